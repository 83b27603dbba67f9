namespace RotationGen.Declarations;

/// <param name="Sign">1 or −1.</param>
internal readonly record struct SignedIndex(int Index, int Sign)
{
    public SignedIndex Times(int sign) => this with { Sign = Sign * sign };
}

/// <summary>A change of axes: each new coordinate is an old one, perhaps negated.</summary>
internal sealed record Swizzle(EquatableArray<SignedIndex> Sources)
{
    /// <summary>−1 where the handedness changes.</summary>
    public int Determinant
    {
        get
        {
            bool isCyclic = (Sources[0].Index + 1) % 3 == Sources[1].Index;
            return Sources.Aggregate(isCyclic ? 1 : -1, (product, source) => product * source.Sign);
        }
    }

    /// <summary>The change of an axis of rotation, or of an angular velocity, which a mirror turns round.</summary>
    public Swizzle Angular => new(Sources.Select(source => source.Times(Determinant)).ToEquatable());

    /// <summary>The change of a scale or an extent, which has no direction to turn round.</summary>
    public Swizzle Unsigned => new(Sources.Select(source => source with { Sign = 1 }).ToEquatable());

    /// <summary>The entry of this matrix times the transpose of the other.</summary>
    public int TimesTransposed(Swizzle other, int row, int column) =>
        Sources[row].Index == other.Sources[column].Index ? Sources[row].Sign * other.Sources[column].Sign : 0;
}
