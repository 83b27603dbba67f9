using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using RotationGen.Analysis.Reporting;
using RotationGen.CodeFixes.Usage.Editing;
using RotationGen.CodeFixes.Usage.Guards;

namespace RotationGen.CodeFixes.Usage;

/// <summary>A fix that has passed the guards.</summary>
internal sealed record FixPlan(string Title, string EquivalenceKey, Edit[] Edits);

/// <summary>Turns the fixes that a diagnostic carries into edits that compile and keep every side effect.</summary>
internal sealed class FixPlanner(SemanticModel model, CancellationToken cancellation)
{
    // dotnet format takes the key of the first fix of whichever diagnostic was reported first, and runs Fix All with it for every rule.
    // So a first fix's key must mean "the best that each has": were it "Clamp", an Acos that could have Atan2 would get only a clamp.
    private const string BestFixKey = "Best";

    private static readonly Dictionary<string, IUsageFix> Fixes = typeof(IUsageFix).Assembly.GetTypes()
        .Where(type => type.IsClass && typeof(IUsageFix).IsAssignableFrom(type))
        .Select(type => (IUsageFix)Activator.CreateInstance(type))
        .ToDictionary(fix => fix.Kind);

    private readonly Scope scope = new(model);

    /// <summary>All that a person may choose from, best first.</summary>
    public IEnumerable<FixPlan> PlansFor(Diagnostic diagnostic) => Plans(diagnostic, DescriptorsOf(diagnostic));

    /// <summary>What Fix All takes: the fix with the key, or else the best, but never one that is a person's choice.</summary>
    public FixPlan? PlanFor(Diagnostic diagnostic, string? equivalenceKey)
    {
        FixPlan? best = null;
        foreach (var plan in Plans(diagnostic, DescriptorsOf(diagnostic).Where(descriptor => !descriptor.IsChoice)))
        {
            if (equivalenceKey is null || plan.EquivalenceKey == equivalenceKey)
            {
                return plan;
            }

            best ??= plan;
        }

        return best;
    }

    private static string KeyOf(FixDescriptor fix, string rule, int rank) => (fix.IsChoice, rank) switch
    {
        (true, _) => $"{rule}.Choice{rank}",
        (_, 0) => BestFixKey,
        _ => $"{rule}.{fix.Kind}",
    };

    private IEnumerable<FixDescriptor> DescriptorsOf(Diagnostic diagnostic) =>
        FixDescriptor.Read(diagnostic, model.SyntaxTree.GetRoot(cancellation));

    // Each is compiled only when it is asked for.
    private IEnumerable<FixPlan> Plans(Diagnostic diagnostic, IEnumerable<FixDescriptor> descriptors)
    {
        var rank = 0;
        foreach (var descriptor in descriptors)
        {
            if (Fixes.TryGetValue(descriptor.Kind, out var fix) && RequestFor(descriptor) is { } request
                && fix.Candidates(request).FirstOrDefault(PassesGuards) is { } edits)
            {
                yield return new FixPlan(FixTitles.Of(descriptor, diagnostic), KeyOf(descriptor, diagnostic.Id, rank++), edits);
            }
        }
    }

    private FixRequest? RequestFor(FixDescriptor descriptor)
    {
        if (descriptor.Target is not ExpressionSyntax target || !descriptor.Nodes.All(node => node is ExpressionSyntax))
        {
            return null;
        }

        return new FixRequest(scope, descriptor.Text, target, [.. descriptor.Nodes.Cast<ExpressionSyntax>()]);
    }

    private bool PassesGuards(Edit[] edits)
    {
        var before = EditedCode.Around(edits, model, cancellation);
        var (after, effects) = (before.With(edits), new SideEffects(before));
        var reordered = edits.Where(edit => edit.Reorders).Sum(edit => effects.CountIn(edit.Span));
        return reordered < 2 && after.HasNoNewMessages(before) && effects.AreKeptBy(new SideEffects(after));
    }
}
