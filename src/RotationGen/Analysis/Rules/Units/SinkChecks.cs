using Microsoft.CodeAnalysis.CSharp.Syntax;
using RotationGen.Analysis.Angles;
using RotationGen.Analysis.Flow;
using RotationGen.Analysis.Model;

namespace RotationGen.Analysis.Rules.Units;

/// <summary>Reports a value in one unit where the other is expected (ROT1001, ROT1002).</summary>
internal sealed class SinkChecks(UnitChecks body, ConversionChecks conversions)
{
    private readonly Resolver resolver = body.Resolver;
    private readonly UnitInference inference = body.Inference;
    private readonly LiteralChecks literals = new(body);
    private readonly UsageEvidence usage = new(body);

    /// <param name="value">The sink's value, or a part of it.</param>
    /// <param name="sink">Where it goes.</param>
    public void Check(Value value, UnitUse sink)
    {
        var expectation = sink.Expectation;
        if (IndependentParts(value, expectation.Unit) is { } parts)
        {
            Array.ForEach(parts, part => Check(part, sink));
            return;
        }

        var evidence = inference.Infer(value);
        if (evidence is null && conversions.ReportIncomplete(value, expectation))
        {
            return;
        }

        if (evidence is null || IsInconclusiveLiteral(evidence, value, expectation))
        {
            evidence = usage.Against(sink with { Value = value }) ?? literals.OfLongDecimal(value, expectation);
        }

        if (evidence is null || evidence.Strength == Strength.Contradictory || evidence.Unit == expectation.Unit)
        {
            return;
        }

        if (evidence is { Strength: Strength.Hint, Unit: AngleUnit.Degrees, IsConverted: false } && usage.IsLimitedByPi(value))
        {
            return;
        }

        if (!conversions.ReportAtSink(value, expectation, evidence))
        {
            Report(value, expectation, evidence);
        }
    }

    private bool IsInconclusiveLiteral(Evidence evidence, Value value, Expectation expectation) =>
        evidence.Strength == Strength.Literal && evidence.Unit != expectation.Unit && !literals.ShowsUnit(evidence, value, expectation);

    /// <summary>The parts of a value that are each judged alone, if it has such.</summary>
    private Value[]? IndependentParts(Value value, AngleUnit expected)
    {
        // new Vector3(pitch, yaw, 0)
        if (Resolver.StripTemporaries(value) is Call { Arguments.Length: > 1 } && resolver.ComponentsOf(value) is { } components)
        {
            return components;
        }

        // rotation.Y = 90, unless the rest is in the wrong unit too.
        if (resolver.StripAliases(value) is Updated updated && inference.UnitOf(value)?.Unit != expected.Other())
        {
            return [.. resolver.ComponentsOf(updated)?.Select(AssignedValue).OfType<Value>() ?? []];
        }

        return ArmsThatDisagree(value);
    }

    // left ? yawDegrees : pitchRadians, unless the arms are one angle in two units.
    private Value[]? ArmsThatDisagree(Value value)
    {
        if (inference.Infer(value)?.Strength != Strength.Contradictory || value.Syntax is not ConditionalExpressionSyntax
            || Resolver.StripTemporaries(value) is not Phi { Paths.Count: 2 } choice)
        {
            return null;
        }

        var (first, second) = (choice.Paths[0].Value, choice.Paths[1].Value);
        if (!inference.HasFirmUnit(first) || !inference.HasFirmUnit(second))
        {
            return null;
        }

        return resolver.Involves(first, second) || resolver.Involves(second, first) ? null : [first, second];
    }

    private Value? AssignedValue(Value component) => resolver.Unwrap(component) switch
    {
        Alias assigned => body.Reporter.Covers(assigned.Held) ? assigned.Held : null,
        Member earlier => AssignedValue(earlier),
        _ => null,
    };

    private void Report(Value value, Expectation expectation, Evidence evidence)
    {
        // In node.Rotation += step, the step is what is wrong. If it is right, the fault lies in an earlier write.
        var isStatement = value.Syntax is AssignmentExpressionSyntax { Parent: not (ArgumentSyntax or ExpressionSyntax) };
        var wrong = isStatement && Resolver.StripTemporaries(value) is Binary { IsSum: true } sum ? sum.Right : value;
        if (wrong != value && inference.UnitOf(wrong)?.Unit == expectation.Unit)
        {
            return;
        }

        var fixes = IsPartlyIn(expectation.Unit, wrong) ? null : UnitFixes.Convert(expectation.Unit, wrong);
        body.Findings.AddMismatch(wrong, evidence, expectation, fixes);
    }

    // Converting a choice or a sum is right only if each alternative or term is in the wrong unit, or zero.
    private bool IsPartlyIn(AngleUnit unit, Value value) => resolver.StripAliases(value) switch
    {
        (Phi or Updated) and var whole => (resolver.ComponentsOf(whole) ?? whole.Operands).Any(part => inference.UnitOf(part)?.Unit == unit),
        Binary { IsSum: true } sum => Product.TermsOf(sum, resolver).Exists(term => inference.Infer(term.Value)?.Unit == unit),
        _ => false,
    };
}
