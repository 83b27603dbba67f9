using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using RotationGen.Analysis.Angles;
using RotationGen.Analysis.Flow;
using RotationGen.Analysis.Model;
using RotationGen.Analysis.Reporting;

namespace RotationGen.Analysis.Rules.Units;

/// <summary>Reports degrees and radians that are added, compared or otherwise combined (ROT1003).</summary>
internal sealed partial class MixChecks(UnitChecks body)
{
    private readonly Resolver resolver = body.Resolver;
    private readonly UnitInference inference = body.Inference;

    public void Check(Value step)
    {
        if (Scaling.Blended(step, resolver) is var (first, second))
        {
            Check(first, second, step, "blended");
        }
        else if (step is Binary binary && VerbFor(binary) is { } verb)
        {
            Check(binary.Left, binary.Right, step, verb);
        }
        else if (Scaling.SharedInputs(step, resolver) is { Length: > 1 } inputs && resolver.RoleOf(step) != Role.Random)
        {
            foreach (var other in inputs.Skip(1))
            {
                Check(inputs[0], other, step, "combined");
            }
        }
        else if (resolver.InputsOf(step, Role.IsClose) is { Length: 2 } pair)
        {
            Check(pair[0], pair[1], step, "compared");
        }
    }

    private static string? VerbFor(Binary binary) => binary switch
    {
        { IsSum: true } => "added or subtracted",
        { IsComparison: true } => "compared",
        { Kind: BinaryOperatorKind.Remainder } => "combined",
        _ => null,
    };

    private static bool IsConclusive(Evidence stronger, Evidence weaker, Value whole)
    {
        if (!stronger.IsStrongerThanLiteral)
        {
            return false;
        }

        return weaker.Strength switch
        {
            // In Vector3.Angle(a, b) < maxRad, the limit is no radius.
            Strength.Hint => weaker is { Unit: AngleUnit.Radians, IsConverted: false }
                && stronger.Strength >= Strength.Library && whole is Binary { IsOrdering: true },
            Strength.Literal => weaker.Unit == AngleUnit.Radians || LooksLikeDegrees(weaker, stronger, whole),
            _ => true,
        };
    }

    private static bool LooksLikeDegrees(Evidence literal, Evidence radians, Value whole)
    {
        // angularVelocity > 30
        if (radians.IsRate)
        {
            return false;
        }

        // Atan2(y, x) > 20
        if (radians.Strength >= Strength.Library && whole is not Binary { IsSum: true })
        {
            return AngleLiterals.LooksLikeDegrees(literal.Number, LiteralRule.MultiplesOfFive);
        }

        var rule = literal.IsFactor ? LiteralRule.MultiplesOfFortyFive : LiteralRule.MultiplesOfFifteen;
        return AngleLiterals.LooksLikeDegrees(literal.Number, rule);
    }

    private void Check(Value left, Value right, Value whole, string verb)
    {
        if (!left.Type.CanHoldAngles() || !right.Type.CanHoldAngles() || !(body.HasVisibleUnit(left) || body.HasVisibleUnit(right)))
        {
            return;
        }

        if (whole is Binary { IsOrdering: true } && (CheckAgainstSine(left, right, whole) || CheckAgainstSine(right, left, whole)))
        {
            return;
        }

        if (SideOf(right, left, whole) is not { } second || SideOf(left, right, whole) is not { } first || first.Unit == second.Unit)
        {
            return;
        }

        var (stronger, weaker) = first.Evidence.Strength >= second.Evidence.Strength ? (first, second) : (second, first);
        if (!IsConclusive(stronger.Evidence, weaker.Evidence, whole))
        {
            return;
        }

        Report(whole is Call ? right : whole, stronger, weaker, verb, new MixFixes(body).For(whole, first, second));
    }

    private void Report(Value at, Side stronger, Side weaker, string verb, FixDescriptor[]? fixes)
    {
        var (degrees, radians) = stronger.Unit == AngleUnit.Degrees ? (stronger, weaker) : (weaker, stronger);
        Evidence[] grounds = weaker.Evidence.Source is null ? [stronger.Evidence, weaker.Evidence] : [weaker.Evidence, stronger.Evidence];
        var findings = body.Findings;
        findings.Add(
            UnitDescriptors.MixedUnits, at, grounds, fixes,
            $"Degrees and radians are {verb}", Quote(degrees.Value), findings.Cite(degrees.Evidence),
            $"{Quote(radians.Value)} is in radians ({findings.Cite(radians.Evidence)})",
            FixDescriptor.Advice(fixes, "Convert one of the two", Describe) + UnitFindings.OrWords(grounds));

        static string Describe(FixDescriptor fix) => fix.Kind == UnitFixKinds.Remove
            ? $"Remove the conversion from {Reporter.Quote(fix.Target)}"
            : $"Convert {Reporter.Quote(fix.Target)} to {fix.Text.ToLowerInvariant()}";
    }

    // A part of a tuple has no text of its own in the pattern that tests it.
    private string Quote(Value side) => Reporter.Quote(side.Syntax is PatternSyntax ? resolver.StripAliases(side) : side);

    // Abs(Sin(slope)) > steepestDegrees
    private bool CheckAgainstSine(Value angle, Value other, Value whole)
    {
        var role = resolver.RoleOf(resolver.StripAliases(Scaling.WithoutAbs(other, resolver)));
        if (role is not (Role.Sine or Role.Cosine)
            || inference.UnitOf(angle) is not { Unit: AngleUnit.Degrees, IsStrongerThanLiteral: true } evidence)
        {
            return false;
        }

        var function = role == Role.Sine ? "sine" : "cosine";
        body.Findings.Add(
            UnitDescriptors.MixedUnits, whole, [evidence], null, $"An angle is compared with a {function}", Reporter.Quote(angle),
            body.Findings.Cite(evidence), $"{Reporter.Quote(other)} never exceeds 1", $"Compare two angles, or two {function}s");
        return true;
    }

    private Side? SideOf(Value value, Value other, Value whole)
    {
        var evidence = UnreachableLimit(value, other, whole) ?? inference.Infer(value) ?? UnconvertedSibling(value, other, whole);
        return evidence is { Strength: not Strength.Contradictory } ? new Side(value, evidence) : null;
    }

    // In sweepStart + sweepStep * n * Rad2Deg, two settings of one range have one unit, and the bracket is missing.
    private Evidence? UnconvertedSibling(Value value, Value other, Value whole)
    {
        if (whole is not Binary { IsSum: true } || resolver.StripAliases(value) is not Member { Symbol: var setting }
            || UnitConversion.Of(other, resolver) is not { IsUnmistakable: true } conversion)
        {
            return null;
        }

        var converted = conversion.Operand.Variables.Select(factor => resolver.StripAliases(factor.Value)).OfType<Member>();
        if (converted.FirstOrDefault(read => Settings.AreOfOneRange(setting, read.Symbol)) is not { } sibling
            || !Settings.MayBeIn(conversion.To.Other(), setting, resolver))
        {
            return null;
        }

        return new Evidence(conversion.To.Other(), Strength.Usage, $"it belongs with '{sibling.Symbol.Name}', which is converted");
    }

    // No inverse function comes near 5, so in Acos(x) < 12 the limit can only be meant as degrees.
    private Evidence? UnreachableLimit(Value limit, Value angle, Value whole)
    {
        if (whole is not Binary { IsOrdering: true } || resolver.NumberOf(limit) is not { } number
            || Math.Abs(number) is < 5 or > 180 || number % 0.5 != 0)
        {
            return null;
        }

        var role = resolver.RoleOf(resolver.InlineCalls(Scaling.WithoutAbs(angle, resolver)));
        return role is Role.ArcSine or Role.ArcCosine or Role.ArcTangent && !inference.HasFirmUnit(limit)
            ? new Evidence(AngleUnit.Degrees, Strength.Usage, $"the angle can never reach {AngleLiterals.Format(number)} radians")
            : null;
    }
}
