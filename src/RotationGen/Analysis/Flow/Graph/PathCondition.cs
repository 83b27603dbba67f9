namespace RotationGen.Analysis.Flow;

/// <summary>The tests decided on the way to a point, latest first. Null is the empty list.</summary>
internal sealed class PathCondition(Value test, bool holds, PathCondition? earlier)
{
    private readonly int count = (earlier?.count ?? 0) + 1;

    public Value Test { get; } = test;

    public bool Holds { get; } = holds;

    public PathCondition? Earlier { get; } = earlier;

    /// <summary>What a caller knows, followed by what its callee then decides.</summary>
    public static PathCondition? Join(PathCondition? earlier, PathCondition? later)
    {
        var decisions = new Stack<PathCondition>();
        for (; later is not null; later = later.Earlier)
        {
            decisions.Push(later);
        }

        return decisions.Aggregate(earlier, (before, decision) => new PathCondition(decision.Test, decision.Holds, before));
    }

    /// <summary>The decisions of a path that were made after one of its earlier points, latest first.</summary>
    public static IEnumerable<PathCondition> Since(PathCondition? earlier, PathCondition? path)
    {
        for (; path != earlier && path is not null; path = path.Earlier)
        {
            yield return path;
        }
    }

    /// <summary>What is still known where two paths meet.</summary>
    public static PathCondition? Shared(PathCondition? a, PathCondition? b)
    {
        while (a != b && a is not null && b is not null)
        {
            if (a.count >= b.count)
            {
                a = a.Earlier;
            }
            else
            {
                b = b.Earlier;
            }
        }

        return a == b ? a : null;
    }
}
