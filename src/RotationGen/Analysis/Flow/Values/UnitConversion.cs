using RotationGen.Analysis.Model;

namespace RotationGen.Analysis.Flow;

/// <summary>A change of unit, by a call or by constant factors anywhere in a product.</summary>
/// <param name="To">The unit of the result.</param>
/// <param name="Whole">The call or product.</param>
/// <param name="Operand">What is converted.</param>
/// <param name="Factors">The factors that convert, or none for a call.</param>
internal sealed record UnitConversion(AngleUnit To, Value Whole, Product Operand, Factor[] Factors)
{
    // As in 2 * PI / 360.
    private const int MostFactors = 3;

    /// <summary>The factors also halve the angle, as π / 360 does, so they cannot simply be removed.</summary>
    public bool Halves { get; private init; }

    /// <summary>A lone 0.0174 may be a coefficient that is close to the factor by chance.</summary>
    public bool IsUnmistakable =>
        Factors.Length != 1 || Halves || AngleLiterals.IsNear(Math.Abs(Factors[0].Effect), To.FactorFromOther(), 2e-4);

    public static UnitConversion? Of(Value value, Resolver resolver) => Resolver.StripTemporaries(value) switch
    {
        Binary { IsProduct: true } product => In(Product.AsWritten(product, resolver), product),
        Call call => ByCall(call, resolver),
        _ => null,
    };

    public static UnitConversion? In(Product product, Value whole)
    {
        // In a * Deg2Rad * Rad2Deg the factors cancel.
        var scale = Math.Abs(product.Coefficient);
        if (product.Constants.Count is 0 or > Limits.ConversionFactors || AngleLiterals.IsNear(scale, 1, 0.005))
        {
            return null;
        }

        if (FewestConverting(product.Constants) is var (unit, factors))
        {
            // The factor alone, as in the definition of Deg2Rad, converts nothing.
            var operand = product.Without(factors);
            return operand.Constants.Count + operand.Variables.Count > 0 ? new UnitConversion(unit, whole, operand, factors) : null;
        }

        // half = degrees * PI / 360
        if (product.Variables.Count > 0 && AngleLiterals.IsNear(scale, Math.PI / 360, 6e-4))
        {
            return new(AngleUnit.Radians, whole, product.Without(product.Constants), [.. product.Constants]) { Halves = true };
        }

        return null;
    }

    /// <summary>The conversions that a body performs, one for each call or outermost product.</summary>
    public static List<(UnitConversion Conversion, PathCondition? PathCondition)> AllIn(BodyFlow flow, Resolver resolver)
    {
        var found = new List<(UnitConversion, PathCondition?)>();
        var inner = new HashSet<Value>();
        for (var i = flow.Steps.Count - 1; i >= 0; i--)
        {
            var (value, pathCondition) = flow.Steps[i];
            var conversion = value is Call call ? ByCall(call, resolver) : null;
            if (value is Binary { IsProduct: true } && value.Type.CanHoldAngles() && !inner.Contains(value))
            {
                var product = Product.AsWritten(value, resolver);
                inner.UnionWith(product.Operations);
                conversion = In(product, value);
            }

            if (conversion is not null)
            {
                found.Add((conversion, pathCondition));
            }
        }

        return found;
    }

    private static UnitConversion? ByCall(Call call, Resolver resolver)
    {
        var role = resolver.RoleOf(call);
        if (role is not (Role.ToRadians or Role.ToDegrees) || call.Inputs.LastOrDefault() is not { } angle)
        {
            return null;
        }

        return new(role == Role.ToRadians ? AngleUnit.Radians : AngleUnit.Degrees, call, Product.AsWritten(angle, resolver), []);
    }

    // Each bit of a subset stands for a constant. Of equally few factors, the last are taken: in 180 * PI / 180, the first is the angle.
    private static (AngleUnit Unit, Factor[] Factors)? FewestConverting(List<Factor> constants)
    {
        (AngleUnit Unit, Factor[] Factors)? best = null;
        for (var subset = (1 << constants.Count) - 1; subset > 0; subset--)
        {
            var factors = constants.Where((_, i) => (subset & (1 << i)) != 0).ToArray();
            var isFewer = factors.Length < (best?.Factors.Length ?? MostFactors + 1);
            if (isFewer && Array.TrueForAll(factors, factor => factor.Effect > 0)
                && AngleLiterals.ConversionBy(factors.Aggregate(1.0, (all, factor) => all * factor.Effect)) is { } unit)
            {
                best = (unit, factors);
            }
        }

        return best;
    }
}
