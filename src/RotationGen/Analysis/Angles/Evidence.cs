using Microsoft.CodeAnalysis;
using RotationGen.Analysis.Common;
using RotationGen.Analysis.Model;

namespace RotationGen.Analysis.Angles;

/// <summary>The kinds of evidence, weakest first.</summary>
internal enum Strength
{
    /// <summary>Signs that point both ways. Nothing weaker may fill the gap.</summary>
    Contradictory,

    /// <summary>A unit only if the value is an angle at all, so it counts only where an angle is expected.</summary>
    Hint,
    Literal,
    Name,
    Comment,
    Usage,
    Arithmetic,
    Library,
    Attribute,
}

/// <summary>Why a value is believed to be in a unit. The reason completes "it is in degrees: …".</summary>
internal sealed record Evidence(AngleUnit Unit, Strength Strength, string Reason)
{
    public static Evidence Contradiction { get; } = new(default, Strength.Contradictory, "");

    public bool IsStrongerThanLiteral => Strength > Strength.Literal;

    /// <summary>A literal or a hint.</summary>
    public bool IsWeak => Strength is Strength.Hint or Strength.Literal;

    /// <summary>A comment or a name, which may be what is wrong.</summary>
    public bool IsWords => Strength is Strength.Name or Strength.Comment;

    public bool IsShareOfPi => Strength == Strength.Literal && Unit == AngleUnit.Radians;

    /// <summary>The variable or member that has the unit first. Warnings with the same source and reason have one cause.</summary>
    public ISymbol? Source { get; init; }

    /// <summary>For a declaration: the reason without its name, as in "its comment says so".</summary>
    public string? Brief { get; init; }

    /// <summary>Where the code or the declaration that shows the unit stands.</summary>
    public Location? Site { get; init; }

    /// <summary>The value is the result of a conversion.</summary>
    public bool IsConverted { get; init; }

    /// <summary>The value is a speed or a running total, so it can be large in either unit.</summary>
    public bool IsRate { get; init; }

    /// <summary>The number, for a literal.</summary>
    public double Number { get; init; }

    /// <summary>The literal only scales a value that need not be an angle, as in time * 90.</summary>
    public bool IsFactor { get; init; }

    /// <summary>The literal is held by something that is called an angle, so it need not be round.</summary>
    public bool IsCalledAngle { get; init; }

    /// <summary>The literal holds for the value wherever that goes: it is a share of a turn, or a step or limit of a member.</summary>
    public bool IsLasting { get; init; }

    /// <summary>What a bare number says of its unit.</summary>
    public static Evidence? OfLiteral(double number)
    {
        if (AngleLiterals.LooksLikeDegrees(number, LiteralRule.MultiplesOfFive))
        {
            return Literal(AngleUnit.Degrees, "is a round number of degrees");
        }

        if (AngleLiterals.IsFractionOfPi(number))
        {
            return Literal(AngleUnit.Radians, $"is {AngleLiterals.FormatAsShareOfPi(number)}");
        }

        var isBeyondTurn = AngleLiterals.LooksLikeDegrees(number, LiteralRule.AnyShortNumber);
        return isBeyondTurn ? Literal(AngleUnit.Degrees, "radians would be more than a turn") : null;

        Evidence Literal(AngleUnit unit, string reason) =>
            new(unit, Strength.Literal, $"{AngleLiterals.Format(number)} {reason}") { Number = number };
    }

    /// <summary>The unit of a variable or result, from what it is computed from and what its name or comment claims.</summary>
    public static Evidence? Reconcile(Evidence? computed, Evidence? claim)
    {
        if (computed is null || claim is null)
        {
            return computed ?? claim;
        }

        // var degrees = Atan2(y, x) is in radians, whatever it is called.
        if (!computed.IsWeak)
        {
            return computed;
        }

        // var degreeStep = 2 * PI / n is too.
        if (computed.IsShareOfPi && claim is { Unit: AngleUnit.Degrees, IsStrongerThanLiteral: true })
        {
            return computed;
        }

        // var radians = 90 and var radians = 360 * i / n are as likely misnamed as wrong.
        var isPlainlyDegrees = computed is { Strength: Strength.Literal, Unit: AngleUnit.Degrees }
            && AngleLiterals.LooksLikeDegrees(computed.Number, LiteralRule.MultiplesOfFifteen);
        if (isPlainlyDegrees && claim is { Unit: AngleUnit.Radians, IsRate: false })
        {
            return Contradiction;
        }

        // var turnRadians = 20 is taken at its word.
        if (claim.IsStrongerThanLiteral)
        {
            return claim;
        }

        // var rad = 90 may be a radius.
        return claim.Unit == computed.Unit ? computed : Contradiction;
    }

    public static Evidence? Combine(Evidence? a, Evidence? b) => a is null || b is null ? a ?? b : Combine([a, b]);

    /// <summary>
    /// What several signs about one value say together. The strongest wins, but only against literals and hints, and only if it
    /// is stronger than those. The order of the signs decides nothing but which of two equally strong ones is quoted.
    /// </summary>
    public static Evidence? Combine(IEnumerable<Evidence?> signs)
    {
        List<Evidence>? all = null;
        foreach (var sign in signs)
        {
            if (sign is not null)
            {
                (all ??= []).Add(sign);
            }
        }

        return all is null ? null : Weigh(all.Count == 1 ? all : [.. all.OrderByDescending(sign => sign.Strength)]);
    }

    /// <summary>Combines signs from different bodies, which have no order: what they say settles a tie.</summary>
    public static Evidence? CombineUnordered(IEnumerable<Evidence?> signs) => Combine(signs.OfType<Evidence>()
        .OrderBy(sign => (!sign.IsConverted, sign.IsFactor, !sign.IsCalledAngle, -Math.Abs(sign.Number), sign.Number))
        .ThenBy(sign => sign.Reason, StringComparer.Ordinal)
        .ThenBy(sign => Sites.NameAt(sign.Site), StringComparer.Ordinal));

    private static Evidence Weigh(List<Evidence> all)
    {
        var strongest = all[0];
        var dissent = all.Find(sign => sign.Unit != strongest.Unit);
        var isOverruled = dissent is null || (strongest.IsStrongerThanLiteral && !dissent.IsStrongerThanLiteral);
        if (!isOverruled || all.Exists(sign => sign.Strength == Strength.Contradictory))
        {
            return Contradiction;
        }

        return strongest with { IsRate = all.Exists(sign => sign.IsRate), IsLasting = all.Exists(sign => sign.IsLasting) };
    }
}
