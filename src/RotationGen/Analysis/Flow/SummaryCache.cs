using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;

namespace RotationGen.Analysis.Flow;

/// <summary>
/// Keeps what was learned about a symbol from other bodies. A summary may use only those of a smaller depth, which ends
/// recursion, and depth is part of the key, so that no answer depends on which thread asked first. A summary that takes too
/// many steps is the default. One that is cancelled, or runs out of stack, is not kept.
/// </summary>
internal sealed class SummaryCache<T>(ProjectContext project, int maxDepth = Limits.SummaryDepth)
{
    private readonly ConcurrentDictionary<ISymbol, T?>[] byDepth =
        [.. Enumerable.Range(0, maxDepth + 1).Select(_ => new ConcurrentDictionary<ISymbol, T?>(SymbolEqualityComparer.Default))];

    public T? Get(ISymbol symbol, int depth, Func<T?> compute)
    {
        if (TryGet(symbol, depth, out var summary))
        {
            return summary;
        }

        project.Work.Summaries.Add();
        return byDepth[depth].GetOrAdd(symbol.OriginalDefinition, Budget.Try(compute));
    }

    /// <summary>For a summary that is asked for at nearly every step, where making the delegate would cost more than the answer.</summary>
    public bool TryGet(ISymbol symbol, int depth, out T? summary) => byDepth[depth].TryGetValue(symbol.OriginalDefinition, out summary);
}
