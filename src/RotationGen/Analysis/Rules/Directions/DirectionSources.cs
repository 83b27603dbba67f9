using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using RotationGen.Analysis.Common;
using RotationGen.Analysis.Flow;
using RotationGen.Analysis.Geometry;
using RotationGen.Analysis.Model;

namespace RotationGen.Analysis.Rules.Directions;

/// <summary>Recognises the vectors that are plainly directions. A variable's name alone does not count.</summary>
internal static class DirectionSources
{
    private static readonly HashSet<string> Directions = Words.Set("forward backward back up down right left normal direction sphere");
    private static readonly HashSet<string> Velocities = Words.Set("velocity linearVelocity Velocity LinearVelocity");

    public static bool MayGiveOne(ISymbol symbol) => symbol.ValueType().IsVector();

    /// <summary>What kind of direction, or part of one, the value is. Null for anything else.</summary>
    public static string? Describe(Value value, Resolver resolver)
    {
        if (VectorComponents.OwnerOf(value) is { } vector && resolver.Unwrap(value) is null)
        {
            return IsUnit(resolver.StripAliases(vector), resolver) ? "a component of a unit vector" : null;
        }

        if (!value.Type.IsVector() || value is Alias)
        {
            return null;
        }

        switch (resolver.RoleOf(value))
        {
            case Role.Normalize:
                return "a normalized direction";
            case Role.Cross when value.Type!.IsOfGameEngine():
                return "a cross product";
        }

        return value switch
        {
            { Symbol: { } symbol } when IsDirection(symbol) => "a direction",
            Member { Symbol: var member } when Velocities.Contains(member.Name) && member.IsOfGameEngine() => "a velocity",
            Call call when call.Is(ApiTrait.KeepsDirections) && call.Method.IsOfGameEngine() =>
                Describe(resolver.StripAliases(Array.Find(call.Inputs, input => input.Type.IsVector()) ?? call.Inputs[0]), resolver),
            Binary { Kind: BinaryOperatorKind.Subtract } when value.Operands.Any(operand => IsPosition(operand, resolver)) =>
                "a difference of positions",
            Binary { Kind: BinaryOperatorKind.Multiply } turned when turned.Left.Type.IsOneQuaternion() =>
                Describe(resolver.StripAliases(turned.Right), resolver) is null ? null : "a rotated direction",
            _ => null,
        };
    }

    public static bool IsPosition(Value value, Resolver resolver) =>
        resolver.StripAliases(value) is Member { Symbol: var member } && member.IsOfGameEngine()
        && (member.Name.EndsWith("position", StringComparison.OrdinalIgnoreCase) || member.Name is "point" or "Origin" or "origin");

    private static bool IsUnit(Value vector, Resolver resolver) =>
        resolver.RoleOf(vector) == Role.Normalize || (vector is Member { Instance: not null } read && IsDirection(read.Symbol));

    // transform.forward, hit.normal, a.DirectionTo(b), and a column of Godot's Basis.
    private static bool IsDirection(ISymbol symbol)
    {
        if (symbol.HasOurAttribute("NormalizedAttribute"))
        {
            return true;
        }

        if (symbol is IParameterSymbol || (symbol.IsInSource() && !symbol.IsOfGameEngine()))
        {
            return false;
        }

        var isColumn = symbol.ContainingType?.Name == "Basis" && VectorTypes.ComponentIndex(symbol.Name) is not null;
        return isColumn || (Words.HasAny(symbol.Name, Directions) && !symbol.Name.StartsWith("inside", StringComparison.Ordinal)
            && !symbol.Is(ApiTrait.MapsDirection));
    }
}
