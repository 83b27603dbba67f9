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
    private readonly TargetIndex targets = project.Service(static project => new TargetIndex(project.Compilation));

    /// <summary>By member, and by name for all the members that share it.</summary>
    private readonly ConcurrentDictionary<object, bool> answers = new();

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
        Lead.Source when !Project.UsesFilter || !Project.SpansFiles => true,
        Lead.Source => answers.TryGetValue(member, out var known) ? known : Reaches(member, cancellation),
        var lead => lead == Lead.Sign,
    };

    /// <summary>Whether the declaration of a method, field or property, or of a parameter of it, is a sign.</summary>
    protected abstract bool IsShownBy(ISymbol member);

    /// <summary>Whether a body that calls or assigns these names may have a sign: a library's member that is one, or a formula.</summary>
    protected abstract bool IsShownBy(List<string> names);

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

    // All that the start leads to is settled at once, so nothing is searched twice and the order of the questions changes no answer.
    private bool Reaches(ISymbol start, CancellationToken cancellation)
    {
        var ledToBy = new Dictionary<object, List<object>> { [start] = [] };
        var (pending, reaching) = (new Stack<object>([start]), new Stack<object>());
        while (pending.Count > 0)
        {
            cancellation.ThrowIfCancellationRequested();
            var node = pending.Pop();
            var next = answers.TryGetValue(node, out var reaches) ? (reaches ? null : []) : Next(node, cancellation);
            if (next is null)
            {
                reaching.Push(node);
            }

            foreach (var other in next ?? [])
            {
                Project.Work.Lookups.Add();
                if (!ledToBy.TryGetValue(other, out var earlier))
                {
                    ledToBy[other] = earlier = [];
                    pending.Push(other);
                }

                earlier.Add(node);
            }
        }

        while (reaching.Count > 0)
        {
            var node = reaching.Pop();
            if (ledToBy.TryGetValue(node, out var earlier) && ledToBy.Remove(node))
            {
                answers[node] = true;
                earlier.ForEach(reaching.Push);
            }
        }

        foreach (var node in ledToBy.Keys)
        {
            answers[node] = false;
        }

        return answers[start];
    }

    /// <summary>The members and names that a member or name leads to, or null if it shows the sign itself.</summary>
    private List<object>? Next(object node, CancellationToken cancellation)
    {
        if (node is not ISymbol member)
        {
            return [.. targets.MembersNamed((string)node)];
        }

        if (LeadOf(member) is not Lead.Source and var lead)
        {
            return lead == Lead.Sign ? null : [];
        }

        var next = new List<object>();
        foreach (var body in BodySyntax.Behind(member))
        {
            // Few bodies seem to have a sign, and one that only seems to would let in all its callers. So those are bound.
            if (targets.NamesIn(body) is { } names && !IsShownBy(names))
            {
                next.AddRange(names);
            }
            else if (Project.Bodies.OutlineAt(body, cancellation) is { } outline)
            {
                if (HasFormula(outline, cancellation))
                {
                    return null;
                }

                next.AddRange(outline.Targets.Select(target => target.Symbol));
            }
        }

        return next;
    }
}
