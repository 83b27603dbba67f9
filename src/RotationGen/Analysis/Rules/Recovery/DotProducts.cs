using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using RotationGen.Analysis.Common;
using RotationGen.Analysis.Flow;
using RotationGen.Analysis.Geometry;
using RotationGen.Analysis.Model;

namespace RotationGen.Analysis.Rules.Recovery;

/// <summary>Tells which dot products rounding can push past ±1, and past which of the two.</summary>
internal sealed class DotProducts(Resolver resolver)
{
    /// <summary>a * b as a number, for a class that is no vector by its name, such as Point3D.</summary>
    public static bool IsOperator(Binary product) => product is { Kind: BinaryOperatorKind.Multiply, Left.Type: INamedTypeSymbol type }
        && product.Type.IsReal()
        && SymbolEqualityComparer.Default.Equals(type, product.Right.Type)
        && type.MemberNames.Any(name => VectorTypes.ComponentIndex(name) is not null);

    public Cosine? OfCall(Value dot, Value[] vectors)
    {
        var (a, b) = (vectors[0], vectors[1]);
        var isSquaredLength = resolver.Same(a, b) && KnownVectors.Of(a, resolver) is null;
        if (isSquaredLength || AreConstantAndNotParallel(a, b) || IsComponent(a, b) || IsComponent(b, a) || IsClampedInside(dot))
        {
            return null;
        }

        return Of(dot, vectors, scale: 1);
    }

    /// <summary>The cosine that a dot product is, where each of its terms is multiplied by the scale.</summary>
    public Cosine Of(Value dot, Value[] vectors, double scale) =>
        new(CosineKind.Dot, [dot], Array.Exists(vectors, IsFlippedBySign) ? [scale] : [scale, -scale]) { Operands = vectors };

    /// <summary>Dividing by a length never gives a component above 1, even with rounding.</summary>
    public bool IsJustNormalized(Value vector)
    {
        var source = resolver.InlineCalls(vector);
        return source is Output { Parameter: null } || resolver.RoleOf(source) == Role.Normalize;
    }

    /// <summary>a.Zip(b, (x, y) => x * y).Sum()</summary>
    public bool IsZippedSum(Call sum)
    {
        if (sum is not { Method.Name: "Sum", Arguments.Length: 1 }
            || resolver.StripAliases(sum.Arguments[0]) is not Call { Method.Name: "Zip", Arguments.Length: 3 } zip)
        {
            return false;
        }

        if (resolver.Same(zip.Arguments[0], zip.Arguments[1]) || Function.HeldBy(zip.Arguments[2]) is not { } combine)
        {
            return false;
        }

        return resolver.Project.Bodies.ExitOf(combine, resolver.Cancellation) is { Returns.Count: 1 } exit
            && exit.Returns[0].Value is Binary { Kind: BinaryOperatorKind.Multiply, Left: Input, Right: Input };
    }

    private bool AreConstantAndNotParallel(Value a, Value b) => KnownVectors.Of(a, resolver) is { } first
        && KnownVectors.Of(b, resolver) is { } second
        && Math.Abs(first.Zip(second, (x, y) => x * y).Sum()) < 0.9999 * KnownVectors.LengthOf(first) * KnownVectors.LengthOf(second);

    // Dot(v, UnitY) is v.Y, with no rounding. That of a rotated vector, though, is an entry of the rotation's matrix.
    private bool IsComponent(Value vector, Value axis) => IsCoordinateAxis(axis) && !IsRotated(vector);

    private bool IsCoordinateAxis(Value vector)
    {
        // private Vector3 up = Vector3.UnitY;
        vector = resolver.InlineCalls(vector);
        if (vector is not Member { Symbol: var member } || !member.IsInSource() || !member.IsPlainStorage() || IsConstantAxis(vector))
        {
            return IsConstantAxis(vector);
        }

        return resolver.Project.Users.StoresTo(member, resolver.Cancellation) is { Count: > 0 } writes
            && writes.TrueForAll(write => IsConstantAxis(write.Store.Value));
    }

    private bool IsConstantAxis(Value vector) => KnownVectors.Of(vector, resolver)?.Count(component => component != 0) == 1;

    // rotation * v, Vector3.Transform(v, rotation), or transform.forward
    private bool IsRotated(Value vector) => resolver.StripAliases(vector) switch
    {
        Negation opposite => IsRotated(opposite.Operand),
        Binary { Kind: BinaryOperatorKind.Multiply } product => product.Left.Type.IsQuaternion(),
        Call call => !call.Method.IsInSource() && call.Is(ApiTrait.Rotates | ApiTrait.Transforms | ApiTrait.MapsDirection),
        Member { Instance.Type.Name: "Transform" or "Matrix" or "Basis" } axis => VectorNames.IsFrameAxis(axis.Symbol.Name),
        _ => false,
    };

    // double Dot(Heading other) => Clamp(X * other.X + …, -1, 1)
    private bool IsClampedInside(Value dot)
    {
        if (resolver.Expand(dot) is not { } body)
        {
            return false;
        }

        var result = resolver.InlineCalls(body);
        return resolver.RoleOf(result) is Role.Clamp or Role.Min or Role.Max or Role.Round
            || (result is Phi choice && choice.Operands.Any(path => resolver.NumberOf(path) is 1 or -1));
    }

    // After if (Dot(a, b) < 0) b = -b, the product is not negative.
    private bool IsFlippedBySign(Value vector) =>
        resolver.InlineCalls(vector) is Phi phi && phi.Paths.Exists(path => path.PathCondition is { } latest && TestsDot(latest.Test));

    private bool TestsDot(Value test) => resolver.TransitiveOperands(test).Any(part => resolver.RoleOf(part) == Role.Dot);
}
