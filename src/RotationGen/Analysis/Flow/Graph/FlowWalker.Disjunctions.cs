namespace RotationGen.Analysis.Flow;

// This part keeps what is known after if (a && b) return: that one of the two failed. Where paths meet, a path condition
// keeps only the tests that they share.
internal sealed partial class FlowWalker
{
    /// <summary>Each test in it is a phi that is true on any of the paths that met.</summary>
    private PathCondition? disjunctions;

    private void EnterDisjunctions(List<Edge> edges)
    {
        disjunctions = edges.Count == 1
            ? edges[0].Disjunctions
            : edges.Select(edge => edge.Disjunctions).Aggregate(PathCondition.Shared);

        // Each test halves the outcomes. Paths that make up the whole, as those of a plain if and else do, tell nothing.
        if (edges.Count == 1 || edges.Sum(edge => Math.Pow(0.5, PathCondition.Since(pathCondition, edge.PathCondition).Count())) >= 1)
        {
            return;
        }

        var anyPath = new Phi(self.Syntax, null);
        anyPath.Paths.AddRange(edges.Select(edge => new Guarded(new Constant(self.Syntax, null, 1), edge.PathCondition)));
        disjunctions = new PathCondition(anyPath, holds: true, disjunctions);
    }
}
