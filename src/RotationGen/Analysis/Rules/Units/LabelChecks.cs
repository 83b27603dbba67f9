using Microsoft.CodeAnalysis;
using RotationGen.Analysis.Angles;
using RotationGen.Analysis.Flow;
using RotationGen.Analysis.Model;

namespace RotationGen.Analysis.Rules.Units;

/// <summary>Reports a value that is shown with the wrong unit, by a local's name or by the text after it (ROT1001, ROT1002).</summary>
internal sealed class LabelChecks(UnitChecks body)
{
    private readonly BodyFlow flow = body.Flow;
    private readonly Resolver resolver = body.Resolver;

    // var degrees = Atan2(y, x); Console.WriteLine(degrees);
    public void CheckLocal(Alias local)
    {
        if (local.Symbol is not { } variable
            || DeclaredUnits.Of(resolver.Project).Claimed(variable) is not { Strength: Strength.Name } claim)
        {
            return;
        }

        var held = local.Held;
        var isReassigned = flow.Reassignments.Exists(write => SymbolEqualityComparer.Default.Equals(write.Variable, variable));
        if (isReassigned || body.Inference.UnitOf(held) is not { } evidence || evidence.Unit == claim.Unit)
        {
            return;
        }

        // If the code goes on to compute with it, the local is only misnamed. If not, the name is all that tells its use.
        var value = resolver.StripAliases(held);
        if (IsComputedWith(value))
        {
            CheckMisnamed(variable, claim, evidence, value);
        }
        else if (evidence is { Strength: >= Strength.Library, IsConverted: false })
        {
            var expectation = new Expectation(claim.Unit, $"the name '{variable.Name}'");
            body.Findings.AddMismatch(held, evidence, expectation, UnitFixes.Convert(claim.Unit, held));
        }
    }

    // $"{Atan2(y, x)}°"
    public void CheckPrinted(Value number, AngleUnit unit)
    {
        if (body.Inference.UnitOf(number) is { Strength: >= Strength.Arithmetic } evidence && evidence.Unit != unit)
        {
            var expectation = new Expectation(unit, "the unit that is printed after it");
            body.Findings.AddMismatch(number, evidence, expectation, UnitFixes.BringTo(unit, number, resolver));
        }
    }

    private static bool IsForDisplay(Value step) =>
        step.Type?.SpecialType == SpecialType.System_String || step is Call { Method.ContainingType.Name: "Console" or "Debug" };

    // var degreeStep = 2 * PI / n; Cos(i * degreeStep)
    private void CheckMisnamed(ISymbol variable, Evidence claim, Evidence stored, Value value)
    {
        if (stored.Strength < Strength.Usage && !stored.IsShareOfPi)
        {
            return;
        }

        var traffic = new BodyTraffic(flow, resolver, UnitSummaries.Of(resolver.Project));
        if (StaleClaims.Refute(claim, () => [stored], () => traffic.UsesOf(source => source == value)) is { } refutation)
        {
            DeclarationChecks.ReportStale(variable, refutation, body.Reporter);
        }
    }

    private bool IsComputedWith(Value value) => flow.Stores.Select(store => store.Value)
        .Concat(body.Sinks.Select(sink => sink.Value))
        .Concat(body.Printed.Select(printed => printed.Value))
        .Concat(flow.Steps.Select(step => step.Value).Where(step => step != value && !IsForDisplay(step)))
        .Any(use => resolver.TransitiveOperands(use).Contains(value));
}
