using Microsoft.CodeAnalysis;
using RotationGen.Analysis.Common;
using RotationGen.Analysis.Flow;
using RotationGen.Analysis.Geometry;
using RotationGen.Analysis.Model;
using RotationGen.Analysis.Reporting;

namespace RotationGen.Analysis.Rules.Quaternions;

/// <summary>A zero, summed or scaled quaternion that is used as a rotation (ROT4003).</summary>
internal sealed class NotARotationRule : Rule
{
    private static readonly DiagnosticDescriptor Descriptor = new(
        "ROT4003", "A zero, summed or scaled quaternion is used as a rotation",
        "{0} is {1}, which is no rotation, but it {2}. {3}.",
        "Rotation", DiagnosticSeverity.Warning, isEnabledByDefault: true, helpLinkUri: HelpLinks.For("ROT4003"),
        description: "Only a quaternion of length 1 is a rotation. Start from the identity and not from default, combine rotations by "
            + "multiplying them, and normalize a blend or an integrated step.");

    public override DiagnosticDescriptor[] Descriptors => [Descriptor];

    public override bool CanMatter(BodyOutline body, ProjectContext project, CancellationToken cancellation) =>
        QuaternionComponents.MayBeIn(body, cancellation);

    public override void Check(BodyFlow flow, Resolver resolver, Reporter reporter)
    {
        // A test passes a zero to see what happens.
        if (!TestCode.IsTest(flow.Exits[0].Function))
        {
            CheckZeros(flow, resolver, reporter);
            CheckLengths(flow, resolver, reporter);
        }
    }

    private static void CheckZeros(BodyFlow flow, Resolver resolver, Reporter reporter)
    {
        var zeros = new ZeroQuaternions(flow, resolver);
        var sinks = resolver.Project.Service(static project => new NonZeroSinks(project));
        var reportedMembers = new HashSet<ISymbol>(SymbolEqualityComparer.Default);

        // Whether a member stays zero takes a look at its whole type, so the cheaper question, of the sink, comes first.
        foreach (var arrival in sinks.Find(flow, resolver, zeros.MayBeZero))
        {
            // A parameter's default is reported where the parameter is used, which is where it can be fixed.
            if (arrival.Handover is { Call: null, Slot: IParameterSymbol })
            {
                continue;
            }

            // One of several results is most often that of a failure.
            if (arrival.Handover is { Slot: IMethodSymbol } && flow.Exits.Exists(exit => exit.Returns.Count > 1))
            {
                continue;
            }

            if (zeros.OriginOf(arrival.Source) is not { } zero || (zero is Member read && !reportedMembers.Add(read.Symbol)))
            {
                continue;
            }

            var what = zero switch
            {
                Input => "the zero quaternion by default",
                Member member when member.Symbol.IsInSource() => "never given a value but the zero quaternion",
                _ => "the zero quaternion",
            };
            var related = new Related([arrival.Site, (zero as Member)?.Symbol.Locations.FirstOrDefault()]);
            reporter.Report(Descriptor, zero, [NonUnitFixes.Identity(zero)], related, Reporter.Quote(zero), what,
                reporter.Cite(arrival.Need.Use, arrival.Site), "Start from the identity");
        }
    }

    private static void CheckLengths(BodyFlow flow, Resolver resolver, Reporter reporter)
    {
        var quaternions = new NonUnitQuaternions(resolver);
        var sinks = resolver.Project.Service(static project => new UnitLengthSinks(project));
        foreach (var arrival in sinks.Find(flow, resolver, value => quaternions.KindOf(value) is not null))
        {
            Report(arrival.Source, arrival.Need.Use, arrival.Site);
        }

        // A step by a sum or a scale is a mistake wherever it goes, unless it is on the way to a mean.
        foreach (var (value, slot, _) in Handover.AllIn(flow).Where(handover => handover.Call is null && handover.Type.IsOneQuaternion()))
        {
            var sums = sinks.SourcesOf(value, resolver, source => quaternions.IsWrongStep(source, slot));
            if (sums.Count > 0 && !IsCalledSum(slot.Name) && !sinks.IsNormalizedByReader(slot, resolver))
            {
                Report(sums[0], slot is IMethodSymbol ? "is returned as it is" : $"is stored in {slot.Describe()} as it is", null);
            }
        }

        void Report(Value source, string use, Location? site)
        {
            if (!NonUnitQuaternions.IsNormalizedIn(flow, value => value == source, resolver) && quaternions.KindOf(source) is { } kind)
            {
                reporter.Report(Descriptor, source, NonUnitFixes.For(source, kind, resolver), new Related([site]),
                    Reporter.Quote(source), Describe(kind), reporter.Cite(use, site), CureFor(kind));
            }
        }
    }

    private static bool IsCalledSum(string name) => Words.Of(name).Exists(word => word is "sum" or "accumulator" or "average" or "mean");

    private static string Describe(NonUnitKind kind) => kind switch
    {
        NonUnitKind.Difference => "a difference of quaternions",
        NonUnitKind.WeightedSum => "a weighted sum of quaternions that is never normalized",
        NonUnitKind.Scaled => "a scaled quaternion",
        NonUnitKind.Constant => "a quaternion whose length is not 1",
        _ => "a sum of quaternions",
    };

    private static string CureFor(NonUnitKind kind) => kind switch
    {
        NonUnitKind.Difference => "Multiply by the inverse instead",
        NonUnitKind.SumWithRotation => "Multiply to combine rotations",
        NonUnitKind.Sum => "Multiply to combine rotations, or normalize for their mean",
        NonUnitKind.Scaled => "Scale the angle for a part of the turn, or normalize for all of it",
        _ => "Normalize it",
    };
}
