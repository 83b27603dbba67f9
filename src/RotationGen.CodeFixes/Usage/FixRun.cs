using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;
using RotationGen.Analysis;
using RotationGen.CodeFixes.Usage.Editing;
using RotationGen.CodeFixes.Usage.Guards;

namespace RotationGen.CodeFixes.Usage;

/// <summary>Fix All in one project. A fix may cure or change another warning, so each is looked for again first.</summary>
internal sealed class FixRun(Compilation compilation, string? equivalenceKey, CancellationToken cancellation)
{
    private static readonly CompilationWithAnalyzersOptions Options =
        new(new AnalyzerOptions(default), onAnalyzerException: null, concurrentAnalysis: false, logAnalyzerExecutionTime: false);

    private Compilation current = compilation;

    public async Task<SourceText> FixAsync(SyntaxTree tree, IEnumerable<Diagnostic> warnings)
    {
        var pending = warnings.Select(warning => (warning.Id, Span: warning.Location.SourceSpan))
            .OrderBy(warning => warning.Span).ThenBy(warning => warning.Id, StringComparer.Ordinal).ToArray();
        for (var i = 0; i < pending.Length; i++)
        {
            if (await PlanAsync(tree, pending[i].Id, pending[i].Span).ConfigureAwait(false) is not { Edits: var edits })
            {
                continue;
            }

            var edited = tree.WithChangedText(Edit.Apply(await tree.GetTextAsync(cancellation).ConfigureAwait(false), edits));
            (current, tree) = (current.ReplaceSyntaxTree(tree, edited), edited);
            pending = Array.ConvertAll(pending, warning => (warning.Id, Edit.Follow(warning.Span, edits)));
        }

        return await tree.GetTextAsync(cancellation).ConfigureAwait(false);
    }

    private async Task<FixPlan?> PlanAsync(SyntaxTree tree, string rule, TextSpan place)
    {
        var model = current.GetSemanticModel(tree);
        var member = EditedCode.MemberAt(place.Start, await tree.GetRootAsync(cancellation).ConfigureAwait(false));
        var analysis = current.WithAnalyzers(ImmutableArray.Create<DiagnosticAnalyzer>(new UsageAnalyzer()), Options);
        var found = await analysis.GetAnalyzerSemanticDiagnosticsAsync(model, member.Span, cancellation).ConfigureAwait(false);

        // The place has grown by whatever was put around it.
        var warning = found.Where(each => each.Id == rule && place.Contains(each.Location.SourceSpan))
            .OrderByDescending(each => each.Location.SourceSpan.Length).FirstOrDefault();
        return warning is null ? null : new FixPlanner(model, cancellation).PlanFor(warning, equivalenceKey);
    }
}
