using Microsoft.CodeAnalysis.Operations;
using RotationGen.Analysis.Common;
using RotationGen.Analysis.Flow;
using RotationGen.Analysis.Geometry;
using RotationGen.Analysis.Model;

namespace RotationGen.Analysis.Angles;

/// <summary>Factors that change the size of an angle and not its unit. Any other factor might be a conversion or a radius.</summary>
internal static class Scaling
{
    private static readonly HashSet<string> Controls = Words.Set("steering throttle ratio");

    public static bool IsTime(Factor factor) => IsTime(Resolver.NameOf(factor.Value));

    /// <summary>A time, as deltaTime is and deltaAngle is not.</summary>
    public static bool IsTime(string name) => QuantityNames.IsTime(name) && !AngleNames.IsAngle(name);

    public static bool KeepsUnit(Factor factor, Resolver resolver)
    {
        var name = Resolver.NameOf(factor.Value);
        var bare = resolver.StripAliases(factor.Value);
        var namesUnit = UnitNames.UnitIn(name, factor.Value.Type) is var (_, isHint) && !(isHint && bare.Type.IsInteger());
        if (AngleNames.IsAngle(name) || namesUnit)
        {
            return false;
        }

        // Vector3.up * angle
        if (bare.Type.IsVector())
        {
            return KnownVectors.Named(bare) is not null || VectorNames.IsFrameAxis(name) || VectorNames.IsAxis(name);
        }

        var isCount = bare.Type.IsInteger() && !QuantityNames.IsSize(name);
        var isCalledPlain = IsTime(name) || QuantityNames.IsFraction(name) || QuantityNames.IsSign(name) || Words.HasAny(name, Controls);
        return isCount || isCalledPlain || IsWithinOne(bare, resolver);
    }

    /// <summary>The one factor whose unit the product has, if every other is known to keep it.</summary>
    public static Factor? MainFactor(Product product, Resolver resolver)
    {
        var variables = product.Variables;
        var candidates = variables.Count == 1 ? variables : variables.FindAll(factor => !KeepsUnit(factor, resolver));
        return candidates.Count == 1 && !candidates[0].Divides && AngleLiterals.KeepsUnit(product.Coefficient) ? candidates[0] : null;
    }

    /// <summary>In speed * dt, the speed can be large in either unit.</summary>
    public static LiteralRule RuleAfter(Product product, LiteralRule rule) =>
        product.Variables.Count > 1 ? LiteralRule.MultiplesOfFortyFive : rule;

    /// <summary>The two values of a weighted mean such as 0.98 * a + 0.02 * b.</summary>
    public static (Value First, Value Second)? Blended(Value value, Resolver resolver)
    {
        if (value is not Binary { Kind: BinaryOperatorKind.Add, Left: Binary { IsProduct: true }, Right: Binary { IsProduct: true } } sum
            || Product.AsWritten(sum.Left, resolver) is not { SoleVariable: { } first, Coefficient: > 0 and < 1 } left
            || Product.AsWritten(sum.Right, resolver) is not { SoleVariable: { } second } right)
        {
            return null;
        }

        return AngleLiterals.IsNear(left.Coefficient + right.Coefficient, 1, 1e-6) ? (first, second) : null;
    }

    /// <summary>The operands that share the unit of a call's result, as both of Min's do.</summary>
    public static Value[]? SharedInputs(Value value, Resolver resolver) => value is not Call call ? null : resolver.RoleOf(call) switch
    {
        Role.Abs or Role.Round or Role.CopySign => [.. call.Inputs.Take(1)],
        Role.Blend => [.. call.Inputs.Take(2)],
        Role.Min or Role.Max or Role.Clamp or Role.Wrap or Role.Snap => call.Inputs,
        Role.Random => call.Arguments,
        _ => null,
    };

    /// <summary>The value, and everything but a constant that reaches it with its unit unchanged.</summary>
    public static IEnumerable<Value> SourcesOf(Value used, Resolver resolver, bool throughVariableFactors = true) => resolver
        .Sources(used, value => OperandsInSameUnit(value, resolver, throughVariableFactors))
        .Select(source => source.Bare)
        .Where(source => source is not Constant);

    public static IEnumerable<Value> OperandsInSameUnit(Value value, Resolver resolver, bool throughVariableFactors = true) => value switch
    {
        Constant => [],
        Phi or Negation or Binary { IsSum: true } => value.Operands,
        Binary { Kind: BinaryOperatorKind.Remainder } remainder => [remainder.Left],
        Binary { IsProduct: true } when Product.AsWritten(value, resolver) is var product =>
            (throughVariableFactors || product.Variables.Count == 1) && MainFactor(product, resolver) is { } main ? [main.Value] : [],
        _ => SharedInputs(value, resolver) ?? resolver.ComponentsOf(value) ?? [],
    };

    /// <summary>The a of Abs(a), or else the value itself.</summary>
    public static Value WithoutAbs(Value value, Resolver resolver) => resolver.InputsOf(value, Role.Abs)?[0] ?? value;

    // Clamp(x, 0, 1), Input.GetAxis("Horizontal"), 1 - x, Sign(x), Sin(t), random.NextDouble() or Random.value
    private static bool IsWithinOne(Value bare, Resolver resolver) => resolver.RoleOf(bare) switch
    {
        Role.Clamp => bare.Operands.Count(limit => resolver.NumberOf(limit) is >= -1 and <= 1) == 2,
        _ when bare is Binary { Kind: BinaryOperatorKind.Subtract } rest => resolver.NumberOf(rest.Left) == 1,
        Role.Sign or Role.Sine or Role.Cosine => true,
        Role.Random => bare is Call { Arguments.Length: 0 },
        _ => bare.Is(ApiTrait.GivesFraction),
    };
}
