using Microsoft.CodeAnalysis;
using RotationGen.Analysis.Common;

namespace RotationGen.Analysis.Flow;

/// <summary>A value that leaves a body: as an argument, into a field or property, or as its result.</summary>
/// <param name="Value">What is handed over.</param>
/// <param name="Slot">The parameter, field, property or method that gets it.</param>
/// <param name="Call">The call, for an argument.</param>
internal sealed record Handover(Value Value, ISymbol Slot, Call? Call = null)
{
    /// <summary>The method that is called, or else the member itself.</summary>
    public ISymbol Receiver => Call?.Method ?? Slot;

    public ITypeSymbol? Type => Slot.ValueType();

    public static IEnumerable<Handover> AllIn(BodyFlow flow)
    {
        var arguments =
            from call in flow.Steps.Select(step => step.Value).OfType<Call>()
            from parameter in call.Method.Parameters
            where parameter.RefKind != RefKind.Out
            select new Handover(call.Arguments[parameter.Ordinal], parameter, call);
        var results =
            from exit in flow.Exits
            from result in exit.Returns
            select new Handover(result.Value, (exit.Function as IMethodSymbol)?.AssociatedSymbol ?? exit.Function);
        return arguments.Concat(flow.Stores.Select(store => new Handover(store.Value, store.Target))).Concat(results);
    }
}
