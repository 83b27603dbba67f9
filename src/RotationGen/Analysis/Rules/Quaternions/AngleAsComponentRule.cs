using Microsoft.CodeAnalysis;
using RotationGen.Analysis.Common;
using RotationGen.Analysis.Flow;
using RotationGen.Analysis.Geometry;
using RotationGen.Analysis.Model;
using RotationGen.Analysis.Reporting;

namespace RotationGen.Analysis.Rules.Quaternions;

/// <summary>An angle that is used as a quaternion's component (ROT4002): new Quaternion(0, 90, 0, 0).</summary>
internal sealed class AngleAsComponentRule : Rule
{
    private static readonly MemberQuestion MayTakeComponent = new(ComponentSinks.MayLeadToOne);

    private const double UnitTolerance = 0.001;

    private static readonly DiagnosticDescriptor Descriptor = new(
        "ROT4002", "An angle is used as a quaternion's component",
        "{0} is an angle ({1}), but it becomes the {2}, whose components are sines and a cosine. "
            + "Build the rotation from {3} instead.",
        "Rotation", DiagnosticSeverity.Warning, isEnabledByDefault: true, helpLinkUri: HelpLinks.For("ROT4002"),
        description: "A quaternion's constructor takes neither Euler angles nor an axis and an angle: (0, 90, 0, 0) is a half turn "
            + "once normalized. Call a factory such as Euler or CreateFromAxisAngle.");

    public override DiagnosticDescriptor[] Descriptors => [Descriptor];

    public override bool CanMatter(BodyOutline body, ProjectContext project, CancellationToken cancellation) =>
        body.Members.Any(MayTakeComponent, cancellation);

    public override void Check(BodyFlow flow, Resolver resolver, Reporter reporter)
    {
        // A test makes up any four numbers.
        if (TestCode.IsTest(flow.Exits[0].Function))
        {
            return;
        }

        var sinks = resolver.Project.Service(static project => new ComponentSinks(project));
        var angles = new AngleSources(resolver);
        var arrivals = sinks.Find(flow, resolver, value => angles.Of(value) is not null).ToList();
        foreach (var arrival in arrivals)
        {
            var (source, used, need, handover) = arrival;
            var angle = angles.Of(source)!;
            if (handover is null || IsMeant(handover.Call, need.Index, angle, flow, resolver))
            {
                continue;
            }

            var isDirect = QuaternionTypes.ComponentOf(handover.Slot) is not null || handover.Receiver.ContainingType.IsOneQuaternion();
            var place = isDirect && handover.Call is { } call ? call : used;
            var fixes = isDirect ? new FactoryFixes(arrivals, angles, flow, resolver).For(handover, need.Index) : null;
            reporter.Report(Descriptor, place, fixes, new Related([arrival.Site, angle.Site]), Reporter.Quote(source),
                reporter.Cite(angle.Reason, angle.Site), reporter.Cite($"{"XYZW"[need.Index]} of a quaternion", arrival.Site),
                need.Index == QuaternionTypes.W ? "an axis and an angle" : "Euler angles");
        }
    }

    private static bool IsMeant(Call? call, int index, AngleSource angle, BodyFlow flow, Resolver resolver)
    {
        if (call is null || !call.Method.ContainingType.IsOneQuaternion())
        {
            return angle.Kind == AngleSourceKind.WeakName;
        }

        var parts = QuaternionComponents.GivenTo(call) ?? call.Arguments;
        var numbers = Array.ConvertAll(parts, resolver.NumberOf);
        var w = numbers[numbers.Length - 1];
        var isMeant = angle.Kind switch
        {
            AngleSourceKind.Literal => AreMeantAsParts(numbers),

            // A class that saves a quaternion may call its four numbers pitch, yaw, roll and w. (angles, 2) is a first-order step.
            AngleSourceKind.Name when index != QuaternionTypes.W && w is null =>
                QuaternionComponents.ReadBy(resolver.StripAliases(parts[parts.Length - 1]), resolver) is null,
            AngleSourceKind.Name => w == 2,

            // (0, rotY, 0, 1) is the mistake, and (rotX, rotY, rotZ, rotW) is not.
            AngleSourceKind.WeakName => w is not (0 or 1) || !numbers.Take(numbers.Length - 1).Contains(0),

            // A gyroscope's three rates.
            AngleSourceKind.Conversion => w == 0 && numbers.Count(number => number is not null) == 1 && angle.Unit == AngleUnit.Radians,
            _ => false,
        };
        return isMeant || (w == 0 && IsUsedAsVector(call, flow, resolver));
    }

    // (10, 20, 30, 40) tests the algebra, (0, 90, 0, 90) is a quarter turn once normalized, and a unit quaternion is right as it is.
    private static bool AreMeantAsParts(double?[] numbers)
    {
        var isUnit = !numbers.Contains(null) && Math.Abs(KnownVectors.LengthOf(numbers.OfType<double>()) - 1) < UnitTolerance;
        return isUnit || (numbers[numbers.Length - 1] is > 1 or < -1 && numbers.Count(number => number is > 1 or < -1) > 1);
    }

    // A pure quaternion stands for a step or a point in q + 0.5 * q * p and in q * p * Conjugate(q).
    private static bool IsUsedAsVector(Call pure, BodyFlow flow, Resolver resolver) => flow.Steps.Exists(step =>
    {
        var value = resolver.StripAliases(step.Value);
        var isAlgebra = value switch
        {
            Binary { IsSum: true } sum => sum.Left.Type.IsOneQuaternion(),
            Binary { IsProduct: true } product when product.Operands.Any(operand => operand.Type.IsOneQuaternion()) =>
                product.Operands.Any(operand => operand.Type.IsNumber() || IsInverse(operand, resolver)),
            Call call when call.Is(ApiTrait.Exponential) => true,
            _ => false,
        };
        return isAlgebra && resolver.TransitiveOperands(value).Contains(pure);
    });

    private static bool IsInverse(Value value, Resolver resolver) =>
        resolver.StripAliases(value).Symbol?.Name is { } name && (name.ContainsIgnoringCase("conj") || name.ContainsIgnoringCase("inver"));
}
