using Microsoft.CodeAnalysis;
using RotationGen.Analysis.Common;
using RotationGen.Analysis.Model;

namespace RotationGen.Analysis.Flow;

internal static class InitialNumbers
{
    /// <summary>The number that the value always is or, for a setting such as public float maxTilt = 30, that it starts as.</summary>
    public static double? InitialNumberOf(this Resolver resolver, Value value)
    {
        if (resolver.NumberOf(value) is { } number)
        {
            return number;
        }

        return resolver.StripAliases(value) switch
        {
            Negation negation => -resolver.InitialNumberOf(negation.Operand),
            Call call when UnitConversion.Of(call, resolver) is { To: var unit } =>
                resolver.InitialNumberOf(call.Inputs.Last()) * unit.FactorFromOther(),
            Member { Symbol: var member } when member.IsInSource() && member.IsPlainStorage() => OfInitializer(member, resolver),
            _ => null,
        };
    }

    private static double? OfInitializer(ISymbol member, Resolver resolver)
    {
        var store = resolver.Project.Bodies.InitializerOf(member, resolver.Cancellation)?.Stores.LastOrDefault();
        return store is null ? null : resolver.NumberOf(store.Value);
    }
}
