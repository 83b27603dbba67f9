using Microsoft.CodeAnalysis;
using RotationGen.Analysis.Angles;
using RotationGen.Analysis.Common;
using RotationGen.Analysis.Flow;
using RotationGen.Analysis.Geometry;
using RotationGen.Analysis.Model;
using RotationGen.Analysis.Reporting;

namespace RotationGen.Analysis.Rules.Quaternions;

/// <summary>A quaternion's component that is used as an angle (ROT4001): Quaternion.Euler(0, transform.rotation.y, 0).</summary>
internal sealed class ComponentAsAngleRule : Rule
{
    private static readonly MemberQuestion MayGiveComponent = new(MayBeComponent);

    private static readonly DiagnosticDescriptor Descriptor = new(
        "ROT4001", "A quaternion's component is used as an angle",
        "{0} is a quaternion's component, which lies within ±1 and is no angle, but it {1}. {2}.",
        "Rotation", DiagnosticSeverity.Warning, isEnabledByDefault: true, helpLinkUri: HelpLinks.For("ROT4001"),
        description: "A quaternion's X, Y and Z are its axis times the sine of half its angle, and not the angles that an editor "
            + "shows. Read the Euler angles, or compare the component with a number between -1 and 1.");

    public override DiagnosticDescriptor[] Descriptors => [Descriptor];

    public override bool CanMatter(BodyOutline body, ProjectContext project, CancellationToken cancellation) =>
        body.Members.Any(MayGiveComponent, cancellation) && !body.Owner.ContainingType.IsOneQuaternion();

    public override void Check(BodyFlow flow, Resolver resolver, Reporter reporter)
    {
        // A quaternion type's own algebra takes the sines of components, as its exponential does.
        if (flow.Exits[0].Function.ContainingType.IsOneQuaternion())
        {
            return;
        }

        var sinks = resolver.Project.Service(static project => new AngleSinks(project));
        var arrivals = sinks.Find(flow, resolver, IsComponent).ToList();
        arrivals = arrivals.FindAll(arrival => IsFault(arrival) && !ValidatesAllParts(arrival, arrivals));
        var fixes = new EulerAngleFixes(arrivals, flow, resolver);
        foreach (var arrival in arrivals)
        {
            var component = arrival.Source;
            var hasAxis = IndexOf(component) != QuaternionTypes.W;
            var cure = hasAxis
                ? $"Convert the rotation to Euler angles, and use the one about {"XYZ"[IndexOf(component)!.Value]}"
                : "Use the angle about the rotation's axis";
            reporter.Report(Descriptor, component, hasAxis ? fixes.For(component) : null, new Related([arrival.Site]),
                Reporter.Quote(component), reporter.Cite(arrival.Need.Use, arrival.Site), cure);
        }

        // After q.y = 0, that member is whatever was stored.
        bool IsComponent(Value value) => IndexOf(value) is not null && IsUnchanged(value, resolver);

        int? IndexOf(Value value) => QuaternionComponents.ReadBy(value, resolver)?.Index;

        // Sin(q.W) is part of the sine of a quaternion.
        bool IsFault(Arrival<AngleNeed> arrival) => !(arrival.Need.IsTrigonometry && IndexOf(arrival.Source) == QuaternionTypes.W)
            && !HoldsOtherData(arrival.Source, sinks, flow, resolver) && !IsOfNoRotation(arrival.Source, resolver);

        // Abs(q.x) > 10 || … || Abs(q.w) > 10 looks for corrupt data.
        bool ValidatesAllParts(Arrival<AngleNeed> test, List<Arrival<AngleNeed>> all) => test.Need.Limit is not null
            && all.Where(other => other.Need.Limit == test.Need.Limit).Select(other => IndexOf(other.Source)).Distinct().Count() == 4;
    }

    private static bool MayBeComponent(ISymbol member) => member is not IMethodSymbol && member.ContainingType.IsOneQuaternion()
        && (member.ValueType().IsNumber() || member.Name == "value");

    // A quaternion whose X and Y go into a position is only a bag of four numbers, and its Z may well be an angle.
    private static bool HoldsOtherData(Value component, AngleSinks sinks, BodyFlow flow, Resolver resolver)
    {
        var quaternion = QuaternionComponents.ReadBy(component, resolver)?.Quaternion;
        if (quaternion is null || QuaternionComponents.IsOfEngineObject(quaternion, resolver))
        {
            return false;
        }

        return Handover.AllIn(flow)
            .Where(handover => Words.Of(handover.Slot.Name).Contains("position"))
            .Any(handover => sinks.SourcesOf(handover.Value, resolver, IsOfSameQuaternion).Count > 0);

        bool IsOfSameQuaternion(Value other) => resolver.Same(QuaternionComponents.ReadBy(other, resolver)?.Quaternion, quaternion);
    }

    // The parts of a pure quaternion, a derivative or a logarithm are rates and angles.
    private static bool IsOfNoRotation(Value component, Resolver resolver)
    {
        var quaternion = QuaternionComponents.ReadBy(component, resolver)!.Value.Quaternion;
        if (QuaternionComponents.IsOfEngineObject(quaternion, resolver))
        {
            return false;
        }

        return QuantityNames.IsRate(Resolver.NameOf(quaternion))
            || resolver.TransitiveOperands(quaternion).Any(part => LeavesRotations(part, resolver));
    }

    private static bool LeavesRotations(Value value, Resolver resolver) => value switch
    {
        Binary binary when binary.Operands.Any(operand => operand.Type.IsOneQuaternion()) =>
            binary.IsSum || binary.Operands.Any(operand => operand.Type.IsNumber()),
        Call when value.Is(ApiTrait.Logarithm) => value.Type.IsOneQuaternion(),
        Call call when Resolver.IsCreation(call) && call.Type.IsOneQuaternion() && call.Arguments.Length > 1 =>
            resolver.NumberOf((QuaternionComponents.GivenTo(call) ?? call.Arguments).Last()) == 0,
        _ => false,
    };

    private static bool IsUnchanged(Value component, Resolver resolver) => resolver.Unwrap(component) is null;
}
