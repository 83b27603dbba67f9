namespace RotationGen.Declarations;

/// <summary>What the position of a pose means.</summary>
/// <param name="IsImplied">It is the translation of a matrix that is not marked as a pose, and counts only opposite one.</param>
internal sealed record Position(bool Inverted, double? MetersPerUnit, bool Floats, bool IsImplied)
{
    /// <summary>The number of its x among the components, after a matrix's <see cref="Border"/>.</summary>
    public const int First = Border.Corner + 1;

    /// <summary>The names of generated fields, in order. Users store these, so they never change.</summary>
    public static IReadOnlyList<string> Fields { get; } = ["Tx", "Ty", "Tz"];

    public string Real => Floats ? "float" : "double";

    public static bool IsShared(Position? one, Position? other) => one is not null && other is not null && !(one.IsImplied && other.IsImplied);

    /// <summary>Null for a plain rotation with no translation.</summary>
    public static Position? Of(PoseDescription? pose, PositionLayout? layout) => (pose, layout) switch
    {
        (_, null) or (null, { Creation: null }) => null,
        _ => new Position(pose?.Inverted == true, pose?.MetersPerUnit, layout.Floats, IsImplied: pose is null),
    };
}

/// <summary>Where a type keeps its position.</summary>
/// <param name="First">The number of its x among the components: <see cref="Position.First"/>, or that of a matrix's translation.</param>
/// <param name="Creation">Makes the whole pose. Null for a type that is only read.</param>
internal sealed record PositionLayout(EquatableArray<string> Reads, bool Floats, int First, Value? Creation)
{
    /// <summary>The read of a 4×4 matrix's corner, which scales its translation.</summary>
    public string? Corner { get; init; }

    public bool IsInBorder => First != Position.First;
}

/// <summary>All that a conversion's target asks of its source's numbers, apart from their kind.</summary>
/// <param name="Inverted">They go from the world to the body.</param>
internal sealed record Frame(Axes? Axes, bool Inverted, double? MetersPerUnit);
