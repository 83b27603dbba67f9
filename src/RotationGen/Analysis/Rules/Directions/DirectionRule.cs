using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using RotationGen.Analysis.Common;
using RotationGen.Analysis.Flow;
using RotationGen.Analysis.Geometry;
using RotationGen.Analysis.Model;
using RotationGen.Analysis.Reporting;

namespace RotationGen.Analysis.Rules.Directions;

/// <summary>A direction that is used as Euler angles, or the reverse (ROT1008): Quaternion.Euler(transform.forward).</summary>
internal sealed class DirectionRule : Rule
{
    private static readonly MemberQuestion MayGiveDirection = new(DirectionSources.MayGiveOne);

    private static readonly MemberQuestion MayConcernEulerAngles =
        new((member, project, _) => VectorMeanings.Of(project).MayConcernEulerAngles(member));

    private static readonly DiagnosticDescriptor Descriptor = new(
        "ROT1008", "A direction and Euler angles are confused",
        "{0} is {1}, but it reaches {2}, which takes {3}. {4}.",
        "Rotation", DiagnosticSeverity.Warning, isEnabledByDefault: true, helpLinkUri: HelpLinks.For("ROT1008"),
        description: "A direction and three Euler angles are both a Vector3, but neither can stand in for the other. Use a look "
            + "rotation to face a direction, and the forward vector to get the direction of a rotation.");

    public override DiagnosticDescriptor[] Descriptors => [Descriptor];

    public override bool CanMatter(BodyOutline body, ProjectContext project, CancellationToken cancellation)
    {
        if (body.Members.Any(MayConcernEulerAngles, cancellation))
        {
            return true;
        }

        return VectorMeanings.Of(project).HasEngine
            && (body.Members.Any(MayGiveDirection, cancellation) || body.Variables.Any(DirectionSources.MayGiveOne));
    }

    public override void Check(BodyFlow flow, Resolver resolver, Reporter reporter)
    {
        CheckDirections(flow, resolver, reporter);
        CheckEulerAngles(flow, resolver, reporter);
    }

    private static void CheckDirections(BodyFlow flow, Resolver resolver, Reporter reporter)
    {
        var sinks = resolver.Project.Service(static project => new EulerSinks(project));
        var arrivals = sinks.Find(flow, resolver, value => DirectionSources.Describe(value, resolver) is not null);
        foreach (var arrival in arrivals)
        {
            var (source, used, need, handover) = arrival;
            if (IsStep(handover is null ? used as Call : handover.Call, flow, resolver) || IsSettingsDefault(source, handover))
            {
                continue;
            }

            // In radians, a component may be a tilt that is meant. In degrees it is at most one.
            var isComponent = source.Type.IsNumber();
            if (isComponent && need.Unit != AngleUnit.Degrees)
            {
                continue;
            }

            var fixes = isComponent ? null : new DirectionFixes(resolver, reporter).ForDirection(arrival);
            reporter.Report(Descriptor, used, fixes, new Related([arrival.Site]), Reporter.Quote(source),
                DirectionSources.Describe(source, resolver)!, reporter.Cite(need.Subject, arrival.Site), "Euler angles",
                isComponent ? "Find the angle with Atan2" : "Use a look rotation to face it");
        }
    }

    private static void CheckEulerAngles(BodyFlow flow, Resolver resolver, Reporter reporter)
    {
        var vectors = VectorMeanings.Of(resolver.Project);
        var sinks = resolver.Project.Service(static project => new DirectionSinks(project));
        foreach (var arrival in sinks.Find(flow, resolver, value => vectors.UnitOfEulerAngles(value) is not null))
        {
            var fixes = new DirectionFixes(resolver, reporter).ForEulerAngles(arrival);
            reporter.Report(Descriptor, arrival.Source, fixes, new Related([arrival.Site]), Reporter.Quote(arrival.Source),
                "a vector of Euler angles", reporter.Cite(arrival.Need.Subject, arrival.Site), "a direction",
                "Use the rotation's forward vector");
        }
    }

    // public Vector3 turn = Vector3.up;
    private static bool IsSettingsDefault(Value source, Handover? handover) =>
        handover is { Call: null } && !handover.Slot.IsOfGameEngine() && KnownVectors.Named(source) is not null;

    // rotation *= Quaternion.Euler(Vector3.up) turns by a degree each time.
    private static bool IsStep(Call? rotation, BodyFlow flow, Resolver resolver) => rotation is not null && flow.Steps.Exists(step =>
        step.Value is Binary { Kind: BinaryOperatorKind.Multiply } product && product.Type.IsOneQuaternion()
        && product.Operands.Any(operand => resolver.StripAliases(operand) == rotation));
}
