using Microsoft.CodeAnalysis.Operations;
using RotationGen.Analysis.Angles;
using RotationGen.Analysis.Common;
using RotationGen.Analysis.Flow;
using RotationGen.Analysis.Geometry;
using RotationGen.Analysis.Model;
using RotationGen.Analysis.Reporting;

namespace RotationGen.Analysis.Rules.Quaternions;

/// <summary>The places that treat a number as an angle in a way that no quaternion's component could suit.</summary>
internal sealed class AngleSinks(ProjectContext project) : SinkSearch<AngleNeed>(project)
{
    protected override bool CanTake(Handover handover) => handover.Type.IsNumber() || handover.Type.IsVector();

    protected override AngleNeed? NeedOf(Handover handover, Resolver resolver) => AngleNeed.Of(handover, Project);

    protected override IEnumerable<(Value Value, AngleNeed Need)> OtherSinks(BodyFlow flow, Resolver resolver) =>
        Conversions(flow, resolver).Concat(flow.Steps.SelectMany(step => Tests(step.Value, resolver)));

    // A scaled component may be meant: 2 * q.x is the angle of a small turn, and q.y * gain is a control signal.
    protected override IEnumerable<Value> CarriedInto(Value value, Resolver resolver) => value switch
    {
        Phi or Negation => value.Operands,
        Binary { IsSum: true } sum when !resolver.Same(sum.Left, sum.Right) => sum.Operands,
        Binary { Kind: BinaryOperatorKind.Remainder } remainder => [remainder.Left],
        Binary { IsProduct: true } when Product.AsWritten(value, resolver) is { Coefficient: 1 or -1, SoleVariable: { } sole } => [sole],
        Binary { Kind: BinaryOperatorKind.Multiply } when value.Operands.Any(operand => KnownVectors.Named(operand) is not null) =>
            value.Operands,
        Call step when step.Is(ApiTrait.Approaches) => step.Inputs.Take(2),
        _ when value.Type.IsVector() && resolver.ComponentsOf(value) is { } components => components,
        _ => Scaling.SharedInputs(value, resolver) ?? [],
    };

    private static IEnumerable<(Value, AngleNeed)> Conversions(BodyFlow flow, Resolver resolver)
    {
        var products = OutermostProducts.In(flow, resolver);
        foreach (var (_, product) in products)
        {
            if (product.SoleVariable is { } operand && AngleLiterals.ConversionBy(Math.Abs(product.Coefficient)) is { } to)
            {
                yield return (operand, Converted(to));
            }
        }

        foreach (var call in flow.Steps.Select(step => step.Value).OfType<Call>())
        {
            // 2 * ToDegrees(q.X) is the angle of a small turn.
            if (UnitConversion.Of(call, resolver) is { } conversion && !products.Exists(outer => IsFactor(call, outer.Product)))
            {
                yield return (call.Inputs[0], Converted(conversion.To));
            }
        }

        bool IsFactor(Value value, Product product) => product.Variables.Exists(factor => resolver.StripAliases(factor.Value) == value);

        static AngleNeed Converted(AngleUnit to) => new(to.Other(), $"is converted to {to.Word()}");
    }

    // q.y > 90 and Clamp(q.x, -45, 45), but not q.y > 0.7.
    private static IEnumerable<(Value, AngleNeed)> Tests(Value step, Resolver resolver)
    {
        (Value Tested, Value Limit, string Verb)[] tests = step switch
        {
            Binary { IsComparison: true } test => [(test.Left, test.Right, "compared with"), (test.Right, test.Left, "compared with")],
            Binary { Kind: BinaryOperatorKind.Remainder } wrap => [(wrap.Left, wrap.Right, "taken modulo")],
            Call { Inputs: { Length: 2 } both } when resolver.RoleOf(step) == Role.IsClose => [(both[0], both[1], "compared with")],
            Call { Inputs: { Length: 3 } all } when resolver.RoleOf(step) == Role.Clamp =>
                [(all[0], all[1], "clamped to"), (all[0], all[2], "clamped to")],
            _ => [],
        };
        foreach (var (tested, limit, verb) in tests.Where(test => test.Tested.Type.IsNumber() && IsBounded(test.Tested, resolver)))
        {
            if (UnitOfLimit(limit, resolver) is { } unit)
            {
                yield return (tested,
                    new AngleNeed(unit, $"is {verb} {Reporter.Quote(limit)}") { Limit = resolver.InitialNumberOf(limit) });
            }
        }
    }

    // A running total of components, or a component plus a height, can be as large as it likes.
    private static bool IsBounded(Value tested, Resolver resolver)
    {
        var terms = Product.TermsOf(resolver.InputsOf(tested, Role.Abs)?[0] ?? tested, resolver);
        var hasLoop = resolver.StripAliases(tested) is Phi phi && phi.Operands.Any(path => resolver.StripAliases(path) is Binary);
        return !hasLoop && (terms.Count == 1 || (terms.Count == 2 && terms[1].Sign < 0));
    }

    private static AngleUnit? UnitOfLimit(Value limit, Resolver resolver)
    {
        if (resolver.InitialNumberOf(limit) is { } number)
        {
            var size = Math.Abs(number);
            if (size > 1 && AngleLiterals.IsFractionOfPi(size))
            {
                return AngleUnit.Radians;
            }

            // A bound of 2 or 100 is a test for corrupt data.
            return size is >= 5 and <= 360 and not 100 ? AngleUnit.Degrees : null;
        }

        var symbol = (resolver.StripAliases(limit) as Negation)?.Operand.Symbol ?? limit.Symbol;
        return symbol is not null && AngleNeed.UnitOf(symbol, resolver.Project) is { Unit: AngleUnit.Degrees } ? AngleUnit.Degrees : null;
    }
}
