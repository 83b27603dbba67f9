using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;

namespace RotationGen.CodeFixes.Usage;

/// <summary>Fixes the warnings one after another, in the order of the files' paths and of their text.</summary>
internal sealed class OneByOneFixAllProvider : FixAllProvider
{
    private const string Title = "Fix all rotation warnings that have one cure";

    public override Task<CodeAction?> GetFixAsync(FixAllContext fixAllContext) =>
        Task.FromResult<CodeAction?>(CodeAction.Create(Title, token => FixAsync(fixAllContext, token)));

    private static async Task<Solution> FixAsync(FixAllContext context, CancellationToken cancellation)
    {
        var solution = context.Solution;
        var projects = context.Scope == FixAllScope.Solution ? solution.Projects : [context.Project];
        foreach (var project in projects.Where(project => project.Language == LanguageNames.CSharp))
        {
            var warnings = await WarningsAsync(context, project).ConfigureAwait(false);
            if (warnings.IsEmpty || await project.GetCompilationAsync(cancellation).ConfigureAwait(false) is not { } compilation)
            {
                continue;
            }

            var run = new FixRun(compilation, context.CodeActionEquivalenceKey, cancellation);
            var files = warnings.GroupBy(warning => warning.Location.SourceTree);
            foreach (var file in files.OrderBy(file => file.Key?.FilePath, StringComparer.Ordinal))
            {
                if (project.GetDocument(file.Key) is { } document
                    && await document.GetSyntaxTreeAsync(cancellation).ConfigureAwait(false) is { } tree)
                {
                    solution = solution.WithDocumentText(document.Id, await run.FixAsync(tree, file).ConfigureAwait(false));
                }
            }
        }

        return solution;
    }

    private static Task<ImmutableArray<Diagnostic>> WarningsAsync(FixAllContext context, Project project) =>
        context is { Scope: FixAllScope.Document, Document: { } document }
            ? context.GetDocumentDiagnosticsAsync(document)
            : context.GetAllDiagnosticsAsync(project);
}
