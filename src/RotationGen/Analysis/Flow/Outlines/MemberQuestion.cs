using Microsoft.CodeAnalysis;

namespace RotationGen.Analysis.Flow;

/// <summary>A filter's question about a member. It is answered once for each member, so keep it in a static field.</summary>
internal sealed class MemberQuestion(Func<ISymbol, ProjectContext, CancellationToken, bool> ask)
{
    private static int count;

    public MemberQuestion(Func<ISymbol, bool> ask)
        : this((member, _, _) => ask(member))
    {
    }

    public static int Count => Volatile.Read(ref count);

    public int Index { get; } = Interlocked.Increment(ref count) - 1;

    public Func<ISymbol, ProjectContext, CancellationToken, bool> Ask { get; } = ask;
}

internal static class MemberQuestions
{
    public static bool Any(this UsedMember[] members, MemberQuestion question, CancellationToken cancellation)
    {
        foreach (var member in members)
        {
            if (member.Satisfies(question, cancellation))
            {
                return true;
            }
        }

        return false;
    }
}
