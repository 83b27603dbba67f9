namespace RotationGen.Analysis.Flow;

/// <summary>
/// Works out a fact about each value, such as its unit, from the facts about its operands. Loops are evaluated in rounds: in
/// round 0 a loop's variable has the value that it enters with, and in each later one what the round before made of it. The
/// answer is that of the last round, or of an earlier one after which nothing changes, so the order of the questions decides nothing.
/// A fact that is still changing then is unknown.
/// </summary>
/// <param name="budget">The steps of the rule or summary that asks.</param>
/// <param name="derive">The fact about one value, or null. It gets those about others from <see cref="Of"/>.</param>
/// <param name="areEqual">Compares two facts, for a type that does not do so itself.</param>
internal sealed class Fixpoint<T>(Budget budget, Func<Value, T?> derive, Func<T?, T?, bool>? areEqual = null)
    where T : class
{
    private readonly Dictionary<Value, T?> settled = [];

    /// <summary>The values that are being derived, the outermost first.</summary>
    private readonly List<(Value Value, int Round)> open = [];
    private int round;
    private int outermostCut = int.MaxValue;
    private int lastRound;
    private int stableLoops;
    private bool dependsOnLoop;

    private Dictionary<(Value Value, int Round), T?> InRounds => field ??= [];

    private List<Phi> Loops { get; } = [];

    public T? Of(Value value)
    {
        if (open.Count > 0)
        {
            return At(value, round);
        }

        var fact = At(value, lastRound);
        while (Loops.Count > 0 && lastRound < Limits.LoopRounds && !AreLoopsStable())
        {
            (lastRound, stableLoops) = (lastRound + 1, 0);
            fact = At(value, lastRound);
        }

        return lastRound < Limits.LoopRounds || AreEqual(fact, At(value, lastRound + 1)) ? fact : null;
    }

    private bool AreEqual(T? one, T? other) => areEqual?.Invoke(one, other) ?? Equals(one, other);

    // Comparing two rounds can bring more loops to light, which then join the list.
    private bool AreLoopsStable()
    {
        for (; stableLoops < Loops.Count; stableLoops++)
        {
            var (now, next) = (At(Loops[stableLoops], lastRound), At(Loops[stableLoops], lastRound + 1));
            if (!AreEqual(now, next))
            {
                return false;
            }
        }

        return true;
    }

    private T? At(Value value, int wanted)
    {
        budget.Spend();
        if (settled.TryGetValue(value, out var fact))
        {
            return fact;
        }

        if (Loops.Count > 0 && InRounds.TryGetValue((value, wanted), out fact))
        {
            dependsOnLoop = true;
            return fact;
        }

        // A rule can define facts by each other, as a vector's unit and that of its parts are. Such a circle adds nothing.
        if (open.LastIndexOf((value, wanted)) is >= 0 and var depth)
        {
            outermostCut = Math.Min(outermostCut, depth);
            return null;
        }

        return Derive(value, wanted);
    }

    private T? Derive(Value value, int wanted)
    {
        var outer = (Round: round, DependsOnLoop: dependsOnLoop, Cut: outermostCut);
        (round, dependsOnLoop, outermostCut) = (wanted, false, int.MaxValue);
        open.Add((value, wanted));
        var fact = value is Phi { IsLoop: true } loop ? AtHeadOf(loop, wanted) : derive(value);
        open.RemoveAt(open.Count - 1);

        // What lies on a circle depends on where that was entered, and so is not kept.
        var liesOnCircle = outermostCut <= open.Count;
        if (!liesOnCircle && dependsOnLoop)
        {
            InRounds[(value, wanted)] = fact;
        }
        else if (!liesOnCircle)
        {
            settled[value] = fact;
        }

        (round, dependsOnLoop, outermostCut) = (outer.Round, outer.DependsOnLoop || dependsOnLoop, Math.Min(outer.Cut, outermostCut));
        return fact;
    }

    // Every loop of the code passes through here, and goes on in an earlier round.
    private T? AtHeadOf(Phi loop, int wanted)
    {
        if (!Loops.Contains(loop))
        {
            Loops.Add(loop);
        }

        (round, dependsOnLoop) = (wanted - 1, true);
        return wanted == 0 ? At(loop.Paths[0].Value, 0) : derive(loop);
    }
}
