using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using RotationGen.Analysis.Common;

namespace RotationGen.Analysis.Flow;

/// <summary>
/// A filter for a rule that follows a value into what it is handed to. It looks for something that the rule cannot warn without,
/// such as a call of Acos, in a body and in all the source that the body's calls and assignments lead to. Other bodies are read
/// as tokens, and a name there stands for every member that has it, so the search errs only towards yes.
/// </summary>
internal abstract class SignSearch(ProjectContext project)
{
    private readonly ConcurrentDictionary<ISymbol, Lead> leads = new(SymbolEqualityComparer.Default);
    private readonly ConcurrentDictionary<ISymbol, bool> answers = new(SymbolEqualityComparer.Default);

    private enum Lead
    {
        None,
        Sign,
        Source,
    }

    protected ProjectContext Project { get; } = project;

    /// <summary>Whether the member's declaration shows the sign, or the rule follows it into source that may.</summary>
    public bool MayBeBehind(ISymbol member, CancellationToken cancellation) => LeadOf(member) switch
    {
        // The search reads namesakes all over the project. That pays for a build, and one file does better to follow its own calls.
        Lead.Source => !Project.UsesFilter || !Project.SpansFiles || Reaches(member, cancellation),
        var lead => lead == Lead.Sign,
    };

    /// <summary>Whether the declaration of a method, field or property, or of a parameter of it, is a sign.</summary>
    protected abstract bool IsShownBy(ISymbol member);

    /// <summary>Whether a body that is not bound may have a sign: the name of a library's member that is one, or a formula.</summary>
    protected abstract bool IsShownBy(BodyTokens body);

    /// <summary>A second look, for a body whose tokens may show a sign and whose targets show none.</summary>
    protected virtual bool HasFormula(BodyOutline body, CancellationToken cancellation) => false;

    /// <summary>Whether the rule looks into the source of this member of the project.</summary>
    protected abstract bool Follows(ISymbol member);

    private Lead LeadOf(ISymbol member)
    {
        if (leads.TryGetValue(member, out var lead))
        {
            return lead;
        }

        if (IsShownBy(member))
        {
            return leads[member] = Lead.Sign;
        }

        return leads[member] = member.IsInSource() && Follows(member) ? Lead.Source : Lead.None;
    }

    // Only settled answers are kept, so the order of the questions changes none.
    private bool Reaches(ISymbol start, CancellationToken cancellation)
    {
        if (answers.TryGetValue(start, out var known))
        {
            return known;
        }

        var cameFrom = new Dictionary<ISymbol, ISymbol?>(SymbolEqualityComparer.Default) { [start] = null };
        var pending = new Queue<ISymbol>([start]);
        while (pending.Count > 0)
        {
            cancellation.ThrowIfCancellationRequested();
            var member = pending.Dequeue();
            if (FindsSignIn(member))
            {
                for (var step = member; step is not null; step = cameFrom[step])
                {
                    answers[step] = true;
                }

                return true;
            }
        }

        foreach (var member in cameFrom.Keys)
        {
            answers[member] = false;
        }

        return false;

        bool FindsSignIn(ISymbol member) => BodyTokens.Behind(member, cancellation).Any(body => FindsSignInBody(body, member));

        // Few bodies seem to have a sign, and one that only seems to would let in all its callers. So those are bound.
        bool FindsSignInBody(BodyTokens body, ISymbol from)
        {
            if (!IsShownBy(body))
            {
                return Project.Targets.Of(body, cancellation).Any(target => IsSignOrQueue(target, from));
            }

            return Project.Bodies.OutlineAt(body.Syntax, cancellation) is { } outline
                && (Array.Exists(outline.Targets, target => IsSignOrQueue(target.Symbol, from)) || HasFormula(outline, cancellation));
        }

        bool IsSignOrQueue(ISymbol target, ISymbol from)
        {
            var lead = LeadOf(target);
            if (lead != Lead.Source)
            {
                return lead == Lead.Sign;
            }

            if (!answers.TryGetValue(target, out var reaches) && !cameFrom.ContainsKey(target))
            {
                cameFrom[target] = from;
                pending.Enqueue(target);
            }

            return reaches;
        }
    }
}
