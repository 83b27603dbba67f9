using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;

namespace RotationGen.Analysis.Flow;

/// <summary>What one body does, its lambdas and local functions included.</summary>
internal sealed class BodyFlow
{
    /// <summary>Every call and every binary operation, operands first.</summary>
    public List<Guarded> Steps { get; } = [];

    /// <summary>For a step after if (a &amp;&amp; b) return: what its path condition leaves out.</summary>
    public Dictionary<Value, PathCondition> Disjunctions { get; } = [];

    public List<Store> Stores { get; } = [];

    /// <summary>The assignments through an array index or an indexer.</summary>
    public List<(SyntaxNode Target, ISymbol? Collection, Value Value, PathCondition? PathCondition)> ElementStores { get; } = [];

    /// <summary>The numbers that are put into strings.</summary>
    public List<Value> Printed { get; } = [];

    /// <summary>The first value of each local.</summary>
    public List<Alias> Locals { get; } = [];

    /// <summary>Everything that the body branches on or asserts.</summary>
    public List<Value> Conditions { get; } = [];

    /// <summary>The body's own exit comes first.</summary>
    public List<FunctionExit> Exits { get; } = [];

    /// <summary>Every write to a variable or member but that which gives a local its first value.</summary>
    public List<(ISymbol Variable, int Position)> Reassignments { get; } = [];

    /// <summary>The method or accessor, or the member that is initialized.</summary>
    public ISymbol Owner => Exits[0].Function;

    private Dictionary<ISymbol, List<Store>> StoresByTarget => field ??= Stores
        .GroupBy(store => store.Target.OriginalDefinition, SymbolEqualityComparer.Default)
        .ToDictionary(group => group.Key!, group => group.ToList(), (IEqualityComparer<ISymbol>)SymbolEqualityComparer.Default);

    public List<Store> StoresTo(ISymbol member) => StoresByTarget.TryGetValue(member.OriginalDefinition, out var stores) ? stores : [];

    /// <summary>A step with all that is known there, for <see cref="ConcreteEvaluator"/>.</summary>
    public Guarded WithDisjunctions(Guarded step) => Disjunctions.TryGetValue(step.Value, out var known)
        ? step with { PathCondition = PathCondition.Join(known, step.PathCondition) }
        : step;
}

/// <summary>A write to a field, a property or an out parameter, or the default value of a parameter.</summary>
internal sealed record Store(ISymbol Target, Value? Instance, Value Value, PathCondition? PathCondition);

/// <summary>What a method, lambda or local function hands back.</summary>
internal sealed class FunctionExit(ISymbol function)
{
    public ISymbol Function { get; } = function;

    public List<Guarded> Returns { get; } = [];

    /// <summary>Set once a result has proved too large to follow, which it then is for every caller. The return value is at -1.</summary>
    public ConcurrentDictionary<int, bool> TooLarge => field ??= new(concurrencyLevel: 1, capacity: 1);

    /// <summary>The last values of ref and out parameters, by position.</summary>
    public Dictionary<int, Value> Outputs { get; } = [];

    public Value? OutputAt(int position) => Outputs.TryGetValue(position, out var value) ? value : null;
}
