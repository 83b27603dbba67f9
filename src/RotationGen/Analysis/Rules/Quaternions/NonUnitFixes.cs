using RotationGen.Analysis.Angles;
using RotationGen.Analysis.Common;
using RotationGen.Analysis.Flow;
using RotationGen.Analysis.Model;
using RotationGen.Analysis.Reporting;

namespace RotationGen.Analysis.Rules.Quaternions;

internal static class NonUnitFixKinds
{
    /// <summary>The target is the zero, or the read of a parameter or member that holds one.</summary>
    public const string Identity = "QuaternionIdentity";

    /// <summary>The target is the sum or difference.</summary>
    public const string Product = "QuaternionProduct";

    /// <summary>The same, with the terms in the other order.</summary>
    public const string ReversedProduct = "ReversedQuaternionProduct";

    /// <summary>The target is the sum, the product or the creation.</summary>
    public const string Normalize = "NormalizeQuaternion";

    /// <summary>The target is the product of a rotation and numbers.</summary>
    public const string ScaleAngle = "ScaleAngle";
}

/// <summary>Describes the fixes for a quaternion whose length is not 1.</summary>
internal static class NonUnitFixes
{
    public static FixDescriptor Identity(Value zero) => new(NonUnitFixKinds.Identity, "Use the identity", zero.Syntax);

    public static FixDescriptor[]? For(Value source, NonUnitKind kind, Resolver resolver)
    {
        // One order turns about the object's own axes, and the other about the world's. A sum does not say which.
        var product = new FixDescriptor(NonUnitFixKinds.Product, "Multiply, in this order", source.Syntax);
        var reversed = new FixDescriptor(NonUnitFixKinds.ReversedProduct, "Multiply, in the other order", source.Syntax);
        var normalize = new FixDescriptor(NonUnitFixKinds.Normalize, "Normalize the quaternion", source.Syntax);
        return kind switch
        {
            NonUnitKind.Constant or NonUnitKind.WeightedSum => [normalize],

            // Arithmetic that is written out by components could only be normalized, which is seldom what was meant.
            _ when Resolver.IsCreation(source) => null,
            NonUnitKind.Sum => FixDescriptor.Choice(product, reversed, normalize),
            NonUnitKind.Scaled => ForScaled(source, normalize, resolver),
            _ => FixDescriptor.Choice(product, reversed),
        };
    }

    // Normalizing cancels the scale, which is right for a mean and wrong for a part of a turn.
    private static FixDescriptor[]? ForScaled(Value source, FixDescriptor normalize, Resolver resolver)
    {
        var factors = Product.AsComputed(source, resolver).Variables;
        if (factors.Exists(factor => factor.Value.Type.IsOneQuaternion() && IsSum(resolver.StripAliases(factor.Value), resolver)))
        {
            return [normalize];
        }

        // In step = spin * speed; step * dt, the rotation is already scaled where the fix would take it.
        if (Product.AsWritten(source, resolver).Variables.Exists(factor => IsScaledRotation(factor.Value, resolver)))
        {
            return null;
        }

        // A time can only scale the turn. Any other number may also be meant to bring a sum back to length 1.
        var step = ScaledPartOf(source, resolver);
        var scale = new FixDescriptor(NonUnitFixKinds.ScaleAngle, "Scale the rotation's angle", step.Syntax);
        if (!factors.Exists(factor => factor.Value.Type.IsNumber() && !factor.Divides && Scaling.IsTime(factor)))
        {
            return FixDescriptor.Choice(scale, normalize);
        }

        // Of turn * facing * dt, only a rotation fresh from a factory is plainly the turn.
        var rotations = Product.AsWritten(step, resolver).Variables.FindAll(factor => factor.Value.Type.IsOneQuaternion());
        var isPlain = rotations.Count == 1 || rotations.Count(factor => Resolver.StripTemporaries(factor.Value) is Call) == 1;
        return isPlain ? [scale] : null;
    }

    // The spin * dt of q * (spin * dt), or of q *= spin * dt
    private static Value ScaledPartOf(Value product, Resolver resolver)
    {
        if (Resolver.StripTemporaries(product) is not Binary both || !both.Operands.All(operand => operand.Type.IsOneQuaternion()))
        {
            return product;
        }

        var scaled = both.Operands.Where(operand => HasNumber(Product.AsWritten(operand, resolver))).ToList();
        return scaled.Count == 1 ? ScaledPartOf(scaled[0], resolver) : product;
    }

    private static bool HasNumber(Product product) => product.Constants.Concat(product.Variables).Any(factor => factor.Value.Type.IsNumber());

    private static bool IsScaledRotation(Value value, Resolver resolver) =>
        value.Type.IsOneQuaternion() && value is Alias && HasNumber(Product.AsComputed(value, resolver));

    // a + b, or a total that a loop adds to
    private static bool IsSum(Value value, Resolver resolver) =>
        (value is Phi ? value.Operands : [value]).Any(path => resolver.StripAliases(path) is Binary { IsSum: true });
}
