using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using RotationGen.Analysis.Common;

namespace RotationGen.Analysis.Flow;

/// <summary>
/// A filter for a rule that follows a value into what it is handed to. It looks for something that the rule cannot warn without,
/// such as a call of Acos, in the outlines of all that a member's calls and assignments lead to.
/// </summary>
internal abstract class SignSearch(ProjectContext project)
{
    private readonly ConcurrentDictionary<ISymbol, bool> answers = new(SymbolEqualityComparer.Default);

    protected ProjectContext Project { get; } = project;

    /// <summary>Whether the member's declaration shows the sign, or the rule follows it into source that may.</summary>
    public bool MayBeBehind(ISymbol member, CancellationToken cancellation)
    {
        // The search binds all that the member leads to. That pays for a build, and one file does better to follow its own calls.
        if (!Project.UsesFilter || !Project.SpansFiles)
        {
            return IsShownBy(member) || IsFollowed(member);
        }

        return Known(member) ?? Reaches(member, cancellation);
    }

    /// <summary>Whether the declaration of a method, field or property, or of a parameter of it, is a sign.</summary>
    protected abstract bool IsShownBy(ISymbol member);

    /// <summary>Whether a body has a sign that is no call or assignment.</summary>
    protected virtual bool HasFormula(BodyOutline body, CancellationToken cancellation) => false;

    /// <summary>Whether the rule looks into the source of this member of the project.</summary>
    protected abstract bool Follows(ISymbol member);

    private bool IsFollowed(ISymbol member) => member.IsInSource() && Follows(member);

    /// <summary>Null where it takes a search to know.</summary>
    private bool? Known(ISymbol member)
    {
        if (answers.TryGetValue(member, out var known))
        {
            return known;
        }

        var isShown = IsShownBy(member);
        return isShown || !IsFollowed(member) ? answers[member] = isShown : null;
    }

    // All that the start leads to is settled at once, so nothing is searched twice and the order of the questions changes no answer.
    private bool Reaches(ISymbol start, CancellationToken cancellation)
    {
        var ledToBy = new Dictionary<ISymbol, List<ISymbol>>(SymbolEqualityComparer.Default) { [start] = [] };
        var (pending, reaching) = (new Stack<ISymbol>([start]), new Stack<ISymbol>());
        while (pending.Count > 0)
        {
            var member = pending.Pop();
            var bodies = BodySyntax.Behind(member).Select(body => Project.Bodies.OutlineAt(body, cancellation));
            foreach (var body in bodies.OfType<BodyOutline>())
            {
                if (HasFormula(body, cancellation) || Array.Exists(body.Targets, target => IsSignOrQueue(target.Symbol, member)))
                {
                    reaching.Push(member);
                }
            }
        }

        while (reaching.Count > 0)
        {
            var member = reaching.Pop();
            if (ledToBy.TryGetValue(member, out var earlier) && ledToBy.Remove(member))
            {
                answers[member] = true;
                earlier.ForEach(reaching.Push);
            }
        }

        foreach (var member in ledToBy.Keys)
        {
            answers[member] = false;
        }

        return answers[start];

        bool IsSignOrQueue(ISymbol target, ISymbol from)
        {
            Project.Work.Lookups.Add();
            if (Known(target) is { } known)
            {
                return known;
            }

            if (!ledToBy.TryGetValue(target, out var earlier))
            {
                ledToBy[target] = earlier = [];
                pending.Push(target);
            }

            earlier.Add(from);
            return false;
        }
    }
}
