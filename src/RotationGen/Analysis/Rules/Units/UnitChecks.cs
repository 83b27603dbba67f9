using Microsoft.CodeAnalysis;
using RotationGen.Analysis.Angles;
using RotationGen.Analysis.Common;
using RotationGen.Analysis.Flow;
using RotationGen.Analysis.Model;
using RotationGen.Analysis.Reporting;

namespace RotationGen.Analysis.Rules.Units;

/// <summary>Runs the checks of units on one body, and holds what they share.</summary>
internal sealed class UnitChecks(BodyFlow flow, Resolver resolver, Reporter reporter)
{
    private readonly UnitInference visible = new(resolver, Limits.SummaryDepth) { OnlyVisible = true };

    public BodyFlow Flow { get; } = flow;

    public Resolver Resolver { get; } = resolver;

    public Reporter Reporter { get; } = reporter;

    public UnitInference Inference { get; } = new(resolver, Limits.SummaryDepth);

    public UnitUses Uses { get; } = new(flow, resolver, Limits.SummaryDepth);

    /// <summary>The places that expect a unit of a value that may have one.</summary>
    public List<UnitUse> Sinks => field ??= [.. Uses.Sinks(MayDisagree)];

    public List<(Value Value, AngleUnit Unit)> Printed => field ??= [.. PrintedUnits.In(Flow, Resolver)];

    public UnitFindings Findings { get; } = new(resolver, reporter);

    public void Run()
    {
        // What is found before the steps run out is still reported.
        try
        {
            CheckAll();
        }
        finally
        {
            Findings.Report();
        }
    }

    /// <summary>A bare 30 does not count: most such numbers are no angles, and following each would read the whole project.</summary>
    public bool HasVisibleUnit(Value value) => visible.Infer(value) is { Strength: not Strength.Literal } or { IsShareOfPi: true };

    /// <summary>What a value is wanted in, if it goes straight somewhere that says.</summary>
    public Expectation? DestinationOf(Value value) =>
        Sinks.Find(sink => Uses.SourcesOf(sink.Value).Contains(value))?.Expectation;

    public bool ReachesSineAndCosine(Value angle) => UnitUse.ReachSineAndCosine(Sinks.Where(sink => Resolver.Same(sink.Value, angle)));

    private void CheckAll()
    {
        var conversions = new ConversionChecks(this);
        foreach (var (conversion, _) in UnitConversion.AllIn(Flow, Resolver))
        {
            conversions.Check(conversion);
        }

        var mixes = new MixChecks(this);
        foreach (var (value, _) in Flow.Steps)
        {
            mixes.Check(value);
            conversions.CheckInverseTrigonometry(value);
        }

        mixes.CheckAlternatives();
        var sinks = new SinkChecks(this, conversions);
        foreach (var sink in Sinks.Where(sink => !conversions.IsExplained(sink.Value)))
        {
            sinks.Check(sink.Value, sink);
        }

        var labels = new LabelChecks(this);
        Flow.Locals.ForEach(labels.CheckLocal);
        foreach (var (value, unit) in Printed)
        {
            labels.CheckPrinted(value, unit);
        }
    }

    // One side must be visible. The other is then followed through any member.
    private bool MayDisagree(Value value, ISymbol slot)
    {
        if (HasVisibleUnit(value))
        {
            return true;
        }

        if (!AngleSigns.Of(Resolver.Project).IsVisible(slot.OwningMember(), Resolver.Cancellation))
        {
            return false;
        }

        var isNumber = visible.Infer(value) is not null
            || (Resolver.NumberOf(value) is { } number && AngleLiterals.IsFarBeyondTurn(number));
        return isNumber || (Resolver.TransitiveOperands(value).Any(ComesFromOtherSource)
            && UnitSummaries.Of(Resolver.Project).ExpectedBy(slot, Limits.SummaryDepth, Resolver.Cancellation) is not null
            && Inference.Infer(value) is not null);
    }

    private bool ComesFromOtherSource(Value part) =>
        part is Member or Call && AngleSigns.Of(Resolver.Project).MayHaveUnit(part.Symbol!, Resolver.Cancellation);
}
