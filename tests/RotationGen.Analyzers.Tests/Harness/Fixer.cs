using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using RotationGen.CodeFixes.Usage;

namespace RotationGen.Analyzers.Tests.Harness;

/// <summary>A fix that is offered, with its equivalence key and the source after it.</summary>
internal sealed record Offer(string Title, string Key, string Source);

/// <summary>Applies the code fixes as an editor would.</summary>
internal static class Fixer
{
    /// <summary>The fixes for one diagnostic, counted in the order of the source.</summary>
    public static async Task<List<Offer>> OffersAsync(string source, IEnumerable<MetadataReference> references = null, int diagnostic = 0)
    {
        var document = Open([source], references).Documents.First();
        return await OffersAsync(document, (await AnalyzeAsync(document.Project))[diagnostic]);
    }

    public static async Task<List<Offer>> OffersAsync(Document document, Diagnostic diagnostic)
    {
        var actions = new List<CodeAction>();
        await new UsageCodeFixProvider().RegisterCodeFixesAsync(new CodeFixContext(document, diagnostic, (action, _) => actions.Add(action), default));

        var offers = new List<Offer>();
        foreach (var action in actions)
        {
            offers.Add(new Offer(action.Title, action.EquivalenceKey, await TextAsync(await ApplyAsync(action), document)));
        }

        return offers;
    }

    public static async Task<string> FixAllAsync(string source, IEnumerable<MetadataReference> references = null, string key = null) =>
        (await FixAllAsync([source], references, key))[0];

    /// <summary>The files after Fix All in their project.</summary>
    public static async Task<string[]> FixAllAsync(string[] sources, IEnumerable<MetadataReference> references = null, string key = null)
    {
        var project = Open(sources, references);
        var provider = new UsageCodeFixProvider();
        var found = new Found(await AnalyzeAsync(project));
        var context = new FixAllContext(project, provider, FixAllScope.Project, key, provider.FixableDiagnosticIds, found, default);
        var solution = await ApplyAsync(await provider.GetFixAllProvider().GetFixAsync(context));
        return await Task.WhenAll(project.Documents.Take(sources.Length).Select(document => TextAsync(solution, document)));
    }

    /// <summary>A project whose first documents are the sources.</summary>
    public static Project Open(string[] sources, IEnumerable<MetadataReference> references = null)
    {
        var compilation = Compilations.Create(sources, references ?? Compilations.WithLibraries);
        var project = new AdhocWorkspace().AddProject("Test", LanguageNames.CSharp)
            .WithParseOptions(Compilations.ParseOptions)
            .WithCompilationOptions(compilation.Options)
            .WithMetadataReferences(compilation.References);
        foreach (var tree in compilation.SyntaxTrees)
        {
            project = project.AddDocument(Path.GetFileName(tree.FilePath), tree.GetText(), filePath: tree.FilePath).Project;
        }

        return project;
    }

    public static async Task<List<Diagnostic>> AnalyzeAsync(Project project) => await (await project.GetCompilationAsync()).AnalyzeAsync();

    private static async Task<Solution> ApplyAsync(CodeAction action) =>
        (await action.GetOperationsAsync(default)).OfType<ApplyChangesOperation>().Single().ChangedSolution;

    private static async Task<string> TextAsync(Solution solution, Document document) =>
        (await solution.GetDocument(document.Id).GetTextAsync()).ToString();

    private sealed class Found(IEnumerable<Diagnostic> diagnostics) : FixAllContext.DiagnosticProvider
    {
        public override Task<IEnumerable<Diagnostic>> GetAllDiagnosticsAsync(Project project, CancellationToken cancellationToken) =>
            Task.FromResult(diagnostics);

        public override Task<IEnumerable<Diagnostic>> GetDocumentDiagnosticsAsync(Document document, CancellationToken cancellationToken) =>
            Task.FromResult(diagnostics);

        public override Task<IEnumerable<Diagnostic>> GetProjectDiagnosticsAsync(Project project, CancellationToken cancellationToken) =>
            Task.FromResult(Enumerable.Empty<Diagnostic>());
    }
}
