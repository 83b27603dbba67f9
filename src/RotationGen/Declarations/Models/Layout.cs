namespace RotationGen.Declarations;

/// <summary>How to take a type apart and put it together.</summary>
/// <param name="Reads">For each component, what follows a value in code to reach it, such as ".X" or "[3]".</param>
/// <param name="Creation">Null for a type that is only read.</param>
/// <param name="IsPacked">In memory the type is its components, in order, and nothing else.</param>
/// <param name="HasPlainConstructor">Creating it runs none of the user's code.</param>
internal sealed record Layout(EquatableArray<string> Reads, Value? Creation, bool IsPacked, bool HasPlainConstructor, bool HoldsReferences)
{
    /// <summary>What must be ruled out before the components are read.</summary>
    public EquatableArray<Guard> Guards { get; init; }

    /// <summary>For a matrix with a fourth row or column, the reads of its <see cref="Border"/>. Null for an entry that it lacks.</summary>
    public EquatableArray<string?> BorderReads { get; init; }

    /// <summary>Creates such a matrix from all sixteen entries.</summary>
    public Value? WholeCreation { get; init; }

    /// <summary>For a pose, and for a matrix with a translation. A pose has no <see cref="Creation"/> from its rotation alone.</summary>
    public PositionLayout? Position { get; init; }

    public bool HasBorder => BorderReads.Count > 0;

    public bool CanBeMalformed => Guards.Count > 0 || HasBorder;
}

/// <param name="Access">What follows a value in code to reach the thing that is tested.</param>
internal abstract record Guard(string Access);

/// <param name="IsWrapped">The thing is a struct around a null array, which says so by IsDefault.</param>
internal sealed record NullGuard(string Access, bool IsWrapped = false) : Guard(Access);

/// <param name="IsExact">False if any greater size will do too.</param>
internal sealed record SizeGuard(string Access, int Size, bool IsExact) : Guard(Access);
