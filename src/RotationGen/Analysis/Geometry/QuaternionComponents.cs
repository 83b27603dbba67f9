using Microsoft.CodeAnalysis;
using RotationGen.Analysis.Common;
using RotationGen.Analysis.Flow;
using RotationGen.Analysis.Model;

namespace RotationGen.Analysis.Geometry;

/// <summary>Recognises the reading of one component of a quaternion, and the giving of all four.</summary>
internal static class QuaternionComponents
{
    private static readonly MemberQuestion ConcernsQuaternion = new(Concerns);

    /// <summary>The quaternion and the index, for q.y, q[1] or Unity.Mathematics' q.value.y.</summary>
    public static (Value Quaternion, int Index)? ReadBy(Value value, Resolver resolver)
    {
        // A project's own indexer may count from W.
        if (value is Element { Indices.Length: 1, Collection: { Type: { } type } indexed } element && type.IsOneQuaternion())
        {
            var countsFromX = !type.IsInSource() || type.IsOfGameEngine();
            return countsFromX && resolver.NumberOf(element.Indices[0]) is >= 0 and <= 3 and var at ? (indexed, (int)at) : null;
        }

        if (value is not Member { Instance: { } owner } read)
        {
            return null;
        }

        if (QuaternionTypes.ComponentOf(read.Symbol) is { } index)
        {
            return (owner, index);
        }

        return VectorTypes.ComponentIndex(read.Symbol.Name) is { } lane
            && resolver.StripAliases(owner) is Member { Symbol.Name: "value", Instance: { } outer } && outer.Type.IsOneQuaternion()
            ? (outer, lane)
            : null;
    }

    /// <summary>The arguments for X, Y, Z and W, if the call is a quaternion's constructor or setter that takes just those.</summary>
    public static Value[]? GivenTo(Call call)
    {
        if (call.Arguments.Length != 4)
        {
            return null;
        }

        var indices = call.Method.Parameters.Select(parameter => QuaternionTypes.ComponentOf(parameter) ?? -1).ToList();
        var takesAll = !indices.Contains(-1) && indices.Distinct().Count() == 4 && call.Method.Parameters[0].RefKind != RefKind.Out;
        return takesAll ? [.. Enumerable.Range(0, 4).Select(index => call.Arguments[indices.IndexOf(index)])] : null;
    }

    /// <summary>Whether the method is Quaternion(Vector3 vectorPart, float scalarPart), which looks like an axis and an angle.</summary>
    public static bool TakesVectorAndScalar(IMethodSymbol method) =>
        method is { Name: ".ctor" or "Create", Parameters: { Length: 2 } parameters }
        && parameters[0].Type.IsVector() && QuaternionTypes.ComponentOf(parameters[1]) == QuaternionTypes.W;

    /// <summary>Whether the quaternion is read from an engine's object, as transform.rotation is, and so is a rotation.</summary>
    public static bool IsOfEngineObject(Value quaternion, Resolver resolver) =>
        resolver.StripAliases(quaternion) is Member { Instance: not null } read && read.Symbol.IsOfGameEngine();

    /// <summary>Whether the body names a quaternion type, or a member or variable of one.</summary>
    public static bool MayBeIn(BodyOutline body, CancellationToken cancellation) =>
        body.Members.Any(ConcernsQuaternion, cancellation) || Concerns(body.Owner) || Array.Exists(body.Variables, IsVariableOfOne);

    private static bool IsVariableOfOne(ISymbol variable) => variable is IMethodSymbol ? Concerns(variable) : Holds(variable.ValueType());

    private static bool Concerns(ISymbol symbol)
    {
        if (symbol.ContainingType.IsQuaternion() || Holds(symbol.ValueType()))
        {
            return true;
        }

        return symbol is IMethodSymbol method && method.Parameters.Any(parameter => Holds(parameter.Type));
    }

    private static bool Holds(ITypeSymbol? type) => type switch
    {
        IArrayTypeSymbol array => Holds(array.ElementType),
        INamedTypeSymbol named => named.IsQuaternion() || (named.Arity > 0 && named.TypeArguments.Any(Holds)),
        _ => false,
    };
}
