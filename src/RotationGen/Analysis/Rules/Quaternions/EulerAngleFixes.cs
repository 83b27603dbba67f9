using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using RotationGen.Analysis.Angles;
using RotationGen.Analysis.Flow;
using RotationGen.Analysis.Geometry;
using RotationGen.Analysis.Model;
using RotationGen.Analysis.Reporting;

namespace RotationGen.Analysis.Rules.Quaternions;

/// <summary>
/// Describes the fixes for a component that is used as an angle. Unity's Euler angles run from 0° to 360° and other libraries' from
/// -180° to 180°, so what is done with the angle decides which is a cure.
/// </summary>
internal sealed class EulerAngleFixes(List<Arrival<AngleNeed>> arrivals, BodyFlow flow, Resolver resolver)
{
    /// <summary>
    /// The nodes are pairs: a read of the component, and a conversion of just that or else the read again. The text is the unit that
    /// each needs, with commas between.
    /// </summary>
    public const string AsGiven = "EulerAngle";

    /// <summary>The same, with Unity's angle brought into -180° to 180°.</summary>
    public const string Signed = "SignedEulerAngle";

    private enum Range
    {
        Either,
        Signed,
        FullTurn,

        /// <summary>The two ranges give different results, and nothing shows which was meant.</summary>
        Unknown,
        Neither,
    }

    public FixDescriptor[]? For(Value component)
    {
        // Both ends of a window must see the same angle, so all reads of the component change together.
        var uses = arrivals.FindAll(arrival => resolver.Same(arrival.Source, component));
        uses.AddRange([.. OtherLimits(uses)]);
        var reads = uses.GroupBy(use => use.Source, use => use.Need.Unit)
            .Where(read => read.Distinct().Count() == 1 && !IsAlsoUsedAsComponent(read.Key)).ToList();
        if (!reads.Exists(read => read.Key == component))
        {
            return null;
        }

        var asGiven = new FixDescriptor(AsGiven, "Use the Euler angle", component.Syntax)
        {
            Text = string.Join(",", reads.Select(read => read.First())),
            Nodes = [.. reads.SelectMany(read => new[] { read.Key.Syntax, (ConversionOf(read.Key) ?? read.Key).Syntax })],
        };
        var signed = asGiven with { Kind = Signed, Title = "Use the Euler angle from -180° to 180°" };
        var isOfUnity = QuaternionComponents.ReadBy(component, resolver)!.Value.Quaternion.Type?.RootNamespace() == Engines.Unity;
        return (RangeFor(uses), isOfUnity) switch
        {
            (Range.Neither, _) or (Range.FullTurn, false) => null,
            (Range.Signed, true) => [signed],
            (Range.Unknown, true) => FixDescriptor.Choice(signed, asGiven with { Title = "Use the Euler angle from 0° to 360°" }),
            _ => [asGiven],
        };
    }

    private static SyntaxNode? StatementOf(Value test) =>
        test.Syntax.FirstAncestorOrSelf<SyntaxNode>(node => node is StatementSyntax or ArrowExpressionClauseSyntax);

    private static double? InDegrees(double? number, AngleNeed need) =>
        number * (need.Unit == AngleUnit.Radians ? AngleUnit.Degrees.FactorFromOther() : 1);

    private static bool IsUpperLimit(Binary test, Arrival<AngleNeed> use) =>
        (test.Kind is BinaryOperatorKind.LessThan or BinaryOperatorKind.LessThanOrEqual) == (test.Left == use.Used);

    // In q.y > 2 && q.y < 45 the first limit has no warning of its own, but is an angle as the second is.
    private IEnumerable<Arrival<AngleNeed>> OtherLimits(List<Arrival<AngleNeed>> uses) =>
        from test in flow.Steps.Select(step => step.Value).OfType<Binary>()
        where test.IsComparison && Math.Abs(resolver.NumberOf(test.Right) ?? 0) > 1 && !uses.Exists(use => use.Used == test.Left)
        let read = resolver.StripAliases(Scaling.WithoutAbs(test.Left, resolver))
        where resolver.Same(read, uses[0].Source)
        select new Arrival<AngleNeed>(read, test.Left, uses[0].Need with { Limit = resolver.NumberOf(test.Right) }, null);

    private Range RangeFor(List<Arrival<AngleNeed>> uses)
    {
        var ranges = uses.ConvertAll(use => RangeFor(use, uses));
        var (needsSigned, needsFullTurn) = (ranges.Contains(Range.Signed), ranges.Contains(Range.FullTurn));
        if (ranges.Contains(Range.Neither) || (needsSigned && needsFullTurn))
        {
            return Range.Neither;
        }

        return needsSigned ? Range.Signed : needsFullTurn ? Range.FullTurn : ranges.Max();
    }

    private Range RangeFor(Arrival<AngleNeed> use, List<Arrival<AngleNeed>> all)
    {
        var test = TestOf(use);
        if (test is Binary { Kind: BinaryOperatorKind.Remainder })
        {
            return Range.Either;
        }

        if (test is not null && Product.TermsOf(Scaling.WithoutAbs(use.Used, resolver), resolver) is { Count: 2 } terms)
        {
            // Abs(q.y - 90) < 5 is far from where 360° wraps. The difference of two angles wraps anywhere.
            return InDegrees(resolver.NumberOf(terms[1].Value), use.Need) is >= 90 and <= 270 ? Range.FullTurn : Range.Neither;
        }

        var limit = InDegrees(use.Need.Limit, use.Need);
        var steps = resolver.TransitiveOperands(use.Used).OfType<Call>().Where(call => resolver.Involves(call, use.Source)).ToList();
        if (limit < 0 || steps.Exists(step => resolver.RoleOf(step) == Role.Abs))
        {
            return limit < -180 ? Range.Neither : Range.Signed;
        }

        // A signed angle may be clamped to 180°, but never exceeds it.
        var clamps = test is Call { Inputs.Length: 3 };
        if (Math.Round(limit ?? 0) > (clamps ? 180 : 179))
        {
            return Range.FullTurn;
        }

        var isOneSided = test is Binary { IsOrdering: true } && !all.Exists(other => ClosesWindow(other, use));
        var isTestedElsewhere = test is null && limit is not null;
        return isOneSided || isTestedElsewhere || clamps || steps.Exists(MovesTowards) ? Range.Unknown : Range.Either;
    }

    private Value? TestOf(Arrival<AngleNeed> use) => use.Handover is not null ? null : flow.Steps.Select(step => step.Value)
        .FirstOrDefault(step => IsTest(step) && step.Operands.Contains(use.Used) && LimitsTo(step, use.Need.Limit));

    private bool IsTest(Value step) => step is Binary { IsComparison: true } or Binary { Kind: BinaryOperatorKind.Remainder }
        || resolver.RoleOf(step) is Role.Clamp or Role.IsClose;

    private bool LimitsTo(Value test, double? limit) =>
        limit is null || test.Operands.Any(operand => resolver.InitialNumberOf(operand) == limit);

    // a > 45 && a < 135 comes out the same in both ranges.
    private bool ClosesWindow(Arrival<AngleNeed> other, Arrival<AngleNeed> use) =>
        (TestOf(other), TestOf(use)) is (Binary { IsOrdering: true } first, Binary second)
        && other.Need.Limit is not null && StatementOf(first) == StatementOf(second)
        && IsUpperLimit(first, other) != IsUpperLimit(second, use);

    // From 355°, Lerp and its kin go the long way to 0°.
    private bool MovesTowards(Call step) => resolver.RoleOf(step) is Role.Blend or Role.Clamp or Role.Min or Role.Max
        || step.Is(ApiTrait.Approaches);

    // var y = q.y; also goes into a quaternion, or is compared with 0.7.
    private bool IsAlsoUsedAsComponent(Value component)
    {
        var sinks = resolver.Project.Service(static project => new ComponentSinks(project));
        return sinks.Find(flow, resolver, value => value == component).Any() || flow.Steps.Exists(step =>
            step.Value is Binary { IsComparison: true } test
            && resolver.StripAliases(Scaling.WithoutAbs(test.Left, resolver)) == component
            && resolver.NumberOf(test.Right) is >= -1 and <= 1 and not 0);
    }

    private Value? ConversionOf(Value component) => UnitConversion.AllIn(flow, resolver)
        .Select(found => found.Conversion)
        .FirstOrDefault(conversion => conversion.Operand is { Coefficient: 1 } operand && operand.SoleVariable == component)?.Whole;
}
