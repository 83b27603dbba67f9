using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using RotationGen.Analysis.Common;
using RotationGen.Analysis.Flow;
using RotationGen.Analysis.Geometry;
using RotationGen.Analysis.Model;

namespace RotationGen.Analysis.Rules.Axes;

/// <summary>Works out the length of a vector from where it comes from. Null means that it may well be 1.</summary>
/// <param name="resolver">The resolver of the body at hand.</param>
/// <param name="depth">How many more members may be followed into other bodies.</param>
internal sealed partial class LengthInference(Resolver resolver, int depth)
{
    private Fixpoint<Length> Lengths => field ??= new(resolver.Budget, Measure);

    public Length? Of(Value value) => value.Type.IsVector() ? Lengths.Of(value) : null;

    // v.Rotated(axis, angle), or Vector3.Transform(v, quaternion)
    private static bool IsRotation(Call call) => call.Inputs is { Length: > 1 } inputs
        && !call.Method.IsInSource()
        && (call.Is(ApiTrait.Rotates) || (call.Is(ApiTrait.Transforms) && inputs[1].Type.IsQuaternion()));

    // A vector of NaNs stands for no value.
    private Length? Measure(Value vector) => Derive(vector) switch
    {
        null or { Number: double.NaN } => null,
        { Site: null } length => length with { Site = vector.Syntax.GetLocation() },
        var length => length,
    };

    private Length? Derive(Value value)
    {
        if (value is Member or Input or Call && AxisSummaries.IsMarkedNormalized(value.Symbol!))
        {
            return Length.Unit;
        }

        if (resolver.Unwrap(value) is { } inner)
        {
            return Of(inner);
        }

        if (KnownVectors.Of(value, resolver) is { } constant)
        {
            return new Length(KnownVectors.LengthOf(constant));
        }

        if (resolver.ComponentsOf(value) is { } components)
        {
            return OfComponents(components) ?? OfFlattened(value);
        }

        return value switch
        {
            Negation negation => Of(negation.Operand),
            Phi phi => OfPaths(phi),
            Binary { IsSum: true } => OfSum(value),
            Binary { Kind: BinaryOperatorKind.Multiply } turn when turn.Left.Type.IsQuaternion() && turn.Right.Type.IsVector() =>
                OfRotated(turn.Right),
            Binary { IsProduct: true } => OfProduct(Product.AsWritten(value, resolver)),
            Element element => OfElement(element),
            Member or Input when IsNamedAsMagnitude(value) => Length.Varying($"a {Words.Of(value.Symbol!.Name).Last()}"),
            Member { Symbol: var member } when member.IsInSource() && member.IsPlainStorage() => HeldBy(member),
            _ => OfResult(value),
        };
    }

    private Length? OfResult(Value value)
    {
        switch (resolver.RoleOf(value))
        {
            case Role.Normalize:
                return Length.Unit;
            case Role.Cross:
                return OfCross([.. value.Operands]);
            case Role.Blend:
                return Length.Varying("a blend of two vectors");
        }

        if (value is Call call && IsRotation(call))
        {
            return OfRotated(call.Inputs[0]);
        }

        // The matrix may undo a fixed length, but not one that varies.
        if (value is Call { Arguments.Length: 2 } mapped && mapped.Is(ApiTrait.MapsDirection) && !mapped.Method.IsInSource())
        {
            return Of(mapped.Arguments[0]) is { Number: null } varying ? varying : null;
        }

        return resolver.Expand(value) is { } expansion ? Of(expansion) : null;
    }

    // The cross product of two perpendicular unit vectors is a unit vector.
    private Length? OfCross(Value[] vectors)
    {
        if (vectors.Length != 2)
        {
            return null;
        }

        var mayBothBeUnit = Array.TrueForAll(vectors, vector => Of(vector) is not { IsUnit: false });
        return mayBothBeUnit && new Perpendiculars(resolver).MayBe(vectors[0], vectors[1]) ? null : Length.Varying("a cross product");
    }

    private Length? OfRotated(Value vector) => Of(vector) is { IsWrong: true } length ? length : null;

    private Length? HeldBy(ISymbol member) => AxisSummaries.Of(resolver.Project).HeldBy(member, depth, resolver.Cancellation);

    // body.AngularVelocity, unless the project's code shows what it holds.
    private bool IsNamedAsMagnitude(Value read)
    {
        var symbol = read.Symbol!;
        if (!LengthNames.IsMagnitude(symbol.Name) || resolver.Expand(read) is not null)
        {
            return false;
        }

        return read is Input || !symbol.IsInSource() || HeldBy(symbol) is not { IsUnit: true };
    }

    private Length? OfElement(Element element)
    {
        var collection = resolver.StripAliases(element.Collection);
        if ((collection as Group ?? ConstantTable(collection)) is not { Items: var items })
        {
            return null;
        }

        if (element.Indices.Length == 1 && resolver.NumberOf(element.Indices[0]) is { } index)
        {
            return index >= 0 && index < items.Length ? Of(items[(int)index]) : null;
        }

        return items.Select(Of).FirstOrDefault(length => length is { IsWrong: true });
    }

    // private readonly Vector3[] axes = { … }, which nothing writes after its initializer.
    private Group? ConstantTable(Value collection)
    {
        if (collection is not Member { Symbol: IFieldSymbol { IsReadOnly: true, Type: IArrayTypeSymbol } field }
            || field.DeclaredAccessibility != Accessibility.Private)
        {
            return null;
        }

        var bodies = resolver.Project.Bodies;
        var users = bodies.Using(field, onlyInItsType: true, resolver.Cancellation);
        if (users?.SelectMany(user => user.Reassignments).Count(write => write.Variable.IsDeclaredLike(field)) != 1)
        {
            return null;
        }

        var initializer = bodies.InitializerOf(field, resolver.Cancellation)?.Stores.LastOrDefault();
        return initializer is null ? null : resolver.StripAliases(initializer.Value) as Group;
    }

    // Direction(Kind.Up) takes one arm of the method's switch.
    private bool MayBeTaken(Guarded path) => !Condition.AllOf(path.PathCondition, resolver).Exists(condition =>
        resolver.StripAliases(condition.Test) is Binary { Kind: BinaryOperatorKind.Equals } test
        && resolver.NumberOf(test.Left) is { } given && resolver.NumberOf(test.Right) is { } wanted
        && condition.Holds != (given == wanted));

    private Length? OfPaths(Phi phi)
    {
        var paths = phi.Paths.FindAll(MayBeTaken);
        var lengths = paths.ConvertAll(path => Of(path.Value));
        var wrong = lengths.Where((length, i) => length is { IsWrong: true } && !LengthGuards.IsExemptPath(paths[i], phi, resolver));
        if (wrong.FirstOrDefault() is { } found)
        {
            // v *= 2 in a loop has another length each time round.
            var isRescaled = phi.IsLoop && found.Number is not null && found != lengths[0]
                && resolver.Involves(paths[lengths.IndexOf(found)].Value, phi);
            return isRescaled ? Length.Varying("a scaled vector") : found;
        }

        var agree = lengths.TrueForAll(length => length is { IsUnit: true }) || lengths.TrueForAll(length => length is { IsZero: true });
        return agree ? lengths.FirstOrDefault() : null;
    }
}
