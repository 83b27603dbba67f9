using Microsoft.CodeAnalysis;
using RotationGen.Analysis.Common;
using RotationGen.Analysis.Flow;
using RotationGen.Analysis.Model;
using RotationGen.Analysis.Reporting;

namespace RotationGen.Analysis.Rules.Ranges;

/// <summary>A test or clamp outside the range that its angle can have (ROT1007): transform.eulerAngles.x &lt; -30.</summary>
internal sealed class RangeRule : Rule
{
    private static readonly MemberQuestion MayHaveRange =
        new((member, project, _) => RangeSigns.Of(project).MayHaveRange(member));

    private static readonly DiagnosticDescriptor Descriptor = new(
        "ROT1007", "An angle is tested outside its range",
        "{0} comes from {1}, which gives {2}, so it {3} {4}. {5}.",
        "Rotation", DiagnosticSeverity.Warning, isEnabledByDefault: true, helpLinkUri: HelpLinks.For("ROT1007"),
        description: "The angle's source never gives this value: a tilt of -10° comes back from Unity's eulerAngles as 350°, and the "
            + "angle between two vectors is never negative. Bring the angle into the range that the test expects, or use a "
            + "signed angle.");

    public override DiagnosticDescriptor[] Descriptors => [Descriptor];

    public override bool CanMatter(BodyOutline body, ProjectContext project, CancellationToken cancellation) =>
        body.Members.Any(MayHaveRange, cancellation);

    public override void Check(BodyFlow flow, Resolver resolver, Reporter reporter)
    {
        var angles = new BoundedAngles(resolver, Limits.SummaryDepth);
        var tests = RangeTest.AllIn(flow, angles, resolver);
        foreach (var test in tests)
        {
            var related = tests.FindAll(other => resolver.Same(other.Angle.Origin, test.Angle.Origin));
            if (new RangeFault(test, related, resolver).Exists)
            {
                Report(test, related, resolver, reporter);
            }
        }

        foreach (var (argument, slot, call) in Handover.AllIn(flow).Where(handover => PassesNumberToHelper(handover, resolver)))
        {
            // A helper for any angle may well have a branch that one caller never takes. Unity's Euler angles are read wrongly by it.
            if (angles.Of(argument) is not { Range: AngleRange.FullTurn } angle)
            {
                continue;
            }

            var inner = RangeTest.Behind(call!, (IParameterSymbol)slot, angle, resolver);
            var related = inner.Concat(tests.Where(other => resolver.Same(other.Angle.Origin, angle.Origin))).ToList();
            if (inner.Find(test => test.Degrees is < 0 and > -180 && new RangeFault(test, related, resolver).Exists) is { } fault)
            {
                var atCall = fault with { Step = argument, Tested = argument, Angle = angle };
                Report(atCall, [atCall], resolver, reporter);
            }
        }
    }

    private static bool PassesNumberToHelper(Handover handover, Resolver resolver) =>
        handover.Call is { } call && handover.Type.IsReal() && call.Method.IsInSource() && resolver.RoleOf(call) == Role.None;

    private static void Report(RangeTest test, List<RangeTest> related, Resolver resolver, Reporter reporter)
    {
        var (angle, fixes) = (test.Angle, new RangeFixes(resolver).For(test, related));
        var (min, max) = angle.Range.InDegrees();
        var never = test.Kind switch
        {
            RangeTestKind.Below when test.Degrees <= min => "is never below",
            RangeTestKind.Above when test.Degrees > max - 0.01 && angle.Range != AngleRange.FullTurn => "is never above",
            _ => "never reaches",
        };
        var cure = FixDescriptor.Advice(fixes, "Test it against a limit within that range");
        reporter.Report(
            Descriptor, test.Step, fixes, new Related([angle.Site]), Reporter.Quote(test.Tested),
            reporter.Cite(angle.Api.Describe(), angle.Site), Describe(angle), never, Reporter.Quote(test.Limit), cure);
    }

    private static string Describe(BoundedAngle angle)
    {
        var (min, max) = angle.Range.InDegrees();
        return $"{AngleLiterals.Format(min)}° to {AngleLiterals.Format(max)}°";
    }
}
