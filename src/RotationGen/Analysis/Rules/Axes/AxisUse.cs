using Microsoft.CodeAnalysis;
using RotationGen.Analysis.Flow;

namespace RotationGen.Analysis.Rules.Axes;

/// <summary>What a parameter or member asks of an axis. The subject completes "a unit vector is needed by …".</summary>
internal sealed record AxisNeed(bool IsUnit, string Subject)
{
    /// <summary>What needs the axis in the end, however many calls away.</summary>
    public string Origin { get; init; } = Subject;

    /// <summary>Where that is, if it lies behind a parameter or member of the project.</summary>
    public Location? Site { get; init; }
}

/// <summary>A place where a body uses a vector, or three numbers, as an axis.</summary>
internal sealed record AxisUse(Value[] Values, AxisNeed Need, PathCondition? PathCondition)
{
    /// <summary>Null where the axis is three numbers.</summary>
    public Value? Vector => Values.Length == 1 ? Values[0] : null;

    /// <summary>The angle is zero, so that no axis is needed.</summary>
    public bool IsIdentity { get; init; }

    /// <summary>What the axis is, where the way its angle is computed shows that its length varies.</summary>
    public string? Origin { get; init; }

    /// <summary>The member that is written, for a store.</summary>
    public ISymbol? Target { get; init; }
}
