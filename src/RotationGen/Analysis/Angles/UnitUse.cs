using RotationGen.Analysis.Flow;
using RotationGen.Analysis.Model;

namespace RotationGen.Analysis.Angles;

internal enum UseKind
{
    /// <summary>Passed, stored or returned where a unit is expected.</summary>
    Sink,

    /// <summary>Converted from the unit, wrapped at a turn or compared with one.</summary>
    Arithmetic,

    /// <summary>Converted only when a flag says so, so that either unit may be right.</summary>
    Either,
}

/// <summary>A place where a body treats a value as being in a unit.</summary>
internal sealed record UnitUse(Value Value, Expectation Expectation, UseKind Kind, PathCondition? PathCondition)
{
    public AngleUnit Unit => Expectation.Unit;

    /// <summary>What the use shows of the value: the place that needs the unit in the end, however many calls away.</summary>
    public Evidence Evidence => Expectation.Ground
        ?? new(Unit, Strength.Usage, Kind == UseKind.Sink ? $"it reaches {Expectation.Subject}" : Expectation.Subject)
        {
            Site = Value.Syntax.GetLocation(),
        };

    /// <summary>A wave takes one of the two. What goes into both is an angle.</summary>
    public static bool ReachSineAndCosine(IEnumerable<UnitUse> uses) => uses
        .Where(use => use.Expectation is { OnlyFeedsTrigonometry: true, Literals: < LiteralRule.MultiplesOfFortyFive })
        .Select(use => use.Expectation.Origin)
        .Distinct()
        .Skip(1)
        .Any();
}
