using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.FlowAnalysis;

namespace RotationGen.Analysis.Flow;

/// <summary>Where variables are written: noted by the first walk of a body, for the second.</summary>
internal sealed class WriteLog
{
    private readonly List<(BasicBlock Block, ControlFlowGraph Graph, ISymbol Variable)> writes = [];
    private readonly HashSet<ISymbol> escaped = new(SymbolEqualityComparer.Default);
    private bool isComplete;
    private bool wasAskedEarly;

    public void Record(ControlFlowGraph graph, BasicBlock block, ISymbol variable)
    {
        if (!isComplete)
        {
            writes.Add((block, graph, variable));
        }
    }

    /// <summary>Notes a variable that a closure, a ref local or a pointer can change unseen.</summary>
    public void RecordEscape(ISymbol variable) => escaped.Add(variable);

    public bool HasEscaped(ISymbol variable) => escaped.Count > 0 && escaped.Contains(variable);

    public IEnumerable<ISymbol> WrittenIn(ControlFlowGraph graph, int firstBlock, int lastBlock)
    {
        wasAskedEarly = true;
        return !isComplete ? [] : writes
            .Where(write => write.Graph == graph && write.Block.Ordinal >= firstBlock && write.Block.Ordinal <= lastBlock)
            .Select(write => write.Variable)
            .Distinct(SymbolEqualityComparer.Default);
    }

    public bool StartSecondWalkIfNeeded()
    {
        isComplete = true;
        return wasAskedEarly || escaped.Count > 0;
    }
}
