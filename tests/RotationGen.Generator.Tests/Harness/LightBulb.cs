using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CodeRefactorings;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;
using RotationGen.Analysis;
using RotationGen.CodeFixes.Declarations;
using RotationGen.CodeFixes.Usage;
using RotationGen.Declarations;

namespace RotationGen.Generator.Tests.Harness;

/// <summary>A project in a workspace, with the generator, and with every fix and refactoring but those that convert a value.</summary>
internal sealed class LightBulb(Target target, Project project)
{
    private static readonly CodeFixProvider[] Fixers = [.. Providers<CodeFixProvider>().Where(provider => provider is not UsageCodeFixProvider)];
    private static readonly CodeRefactoringProvider[] Refactorers = [.. Providers<CodeRefactoringProvider>()];

    public string[] Sources => [.. project.Documents.Where(file => file.Name != "Polyfills.cs").Select(file => file.GetTextAsync().Result.ToString())];

    public string Source => Sources[0];

    public static LightBulb Of(Target target, params string[] sources)
    {
        Compilation like = target.Compile([]);
        Project project = new AdhocWorkspace().AddProject(ProjectInfo.Create(
            ProjectId.CreateNewId(), VersionStamp.Default, "Test", "Test", LanguageNames.CSharp, compilationOptions: like.Options,
            parseOptions: target.ParseOptions, metadataReferences: target.References, analyzerReferences: [new GeneratorReference()]));
        IEnumerable<(string, string)> files = sources.Select((text, index) => ($"Source{index}.cs", text)).Concat(target.Polyfills.Select(text => ("Polyfills.cs", text)));
        foreach ((string name, string text) in files)
        {
            project = project.AddDocument(name, text, filePath: name).Project;
        }

        return new LightBulb(target, project);
    }

    /// <summary>Builds the sources anew, with no declaration error, and gives what P.Run() returns.</summary>
    public object? Run(params byte[][] libraries) => target.Generate(Sources).Run(libraries);

    /// <summary>What an editor shows in the first file: only what analyzing that one file finds.</summary>
    public async Task<List<Diagnostic>> Diagnostics()
    {
        SemanticModel model = (await project.Documents.First().GetSemanticModelAsync())!;
        ImmutableArray<Diagnostic> ours = await model.Compilation.WithAnalyzers([new DeclarationAnalyzer(), new UseAnalyzer(), new UsageAnalyzer(), new AnnotationAnalyzer()])
            .GetAnalyzerSemanticDiagnosticsAsync(model, filterSpan: null, CancellationToken.None);
        Assert.DoesNotContain(ours, found => found.Id == "AD0001");
        return [.. ours.Concat(model.GetDiagnostics().Where(found => found.Severity == DiagnosticSeverity.Error)).OrderBy(found => found.Location.SourceSpan)];
    }

    /// <summary>The fixes of every diagnostic in the first file, with menus opened.</summary>
    public async Task<List<CodeAction>> Fixes()
    {
        List<CodeAction> actions = [];
        foreach (var alike in (await Diagnostics()).GroupBy(found => found.Location.SourceSpan))
        {
            foreach (CodeFixProvider provider in Fixers)
            {
                ImmutableArray<Diagnostic> fixable = [.. alike.Where(found => provider.FixableDiagnosticIds.Contains(found.Id))];
                if (!fixable.IsEmpty)
                {
                    await provider.RegisterCodeFixesAsync(new CodeFixContext(project.Documents.First(), alike.Key, fixable, (action, _) => actions.Add(action), default));
                }
            }
        }

        return [.. actions.SelectMany(Opened)];
    }

    /// <summary>The refactorings with the caret before the first occurrence of the text.</summary>
    public async Task<List<CodeAction>> Refactorings(string at)
    {
        List<CodeAction> actions = [];
        var caret = new TextSpan(Source.IndexOf(at, StringComparison.Ordinal), 0);
        foreach (CodeRefactoringProvider provider in Refactorers)
        {
            await provider.ComputeRefactoringsAsync(new CodeRefactoringContext(project.Documents.First(), caret, actions.Add, default));
        }

        return [.. actions.SelectMany(Opened)];
    }

    public async Task<LightBulb> Fix(string title)
    {
        List<CodeAction> fixes = await Fixes();
        Assert.Contains(title, fixes.Select(action => action.Title));
        return await Apply(fixes.First(action => action.Title == title));
    }

    public async Task<LightBulb> Apply(CodeAction? action)
    {
        if (action is null)
        {
            return this;
        }

        Solution changed = (await action.GetOperationsAsync(default)).OfType<ApplyChangesOperation>().Single().ChangedSolution;
        return new LightBulb(target, changed.GetProject(project.Id)!);
    }

    /// <summary>Fix All in the first file, for every rule and provider, as dotnet format does it.</summary>
    public async Task<LightBulb> FixAll()
    {
        LightBulb result = this;
        foreach (CodeFixProvider provider in Fixers)
        {
            result = await result.FixAll(provider);
        }

        return result;
    }

    private static IEnumerable<T> Providers<T>() =>
        typeof(DeclarationCodeFixProvider).Assembly.GetExportedTypes().Where(type => type.IsAssignableTo(typeof(T))).Select(type => (T)Activator.CreateInstance(type)!);

    private static IEnumerable<CodeAction> Opened(CodeAction action) => action.NestedActions.IsEmpty ? [action] : action.NestedActions;

    private async Task<LightBulb> FixAll(CodeFixProvider provider)
    {
        var found = new Found(async () => (await Diagnostics()).Where(each => provider.FixableDiagnosticIds.Contains(each.Id)));
        var context = new FixAllContext(project.Documents.First(), provider, FixAllScope.Document, null, provider.FixableDiagnosticIds, found, default);
        return await Apply(await provider.GetFixAllProvider()!.GetFixAsync(context));
    }

    private sealed class Found(Func<Task<IEnumerable<Diagnostic>>> find) : FixAllContext.DiagnosticProvider
    {
        public override Task<IEnumerable<Diagnostic>> GetDocumentDiagnosticsAsync(Document document, CancellationToken cancellationToken) => find();

        public override Task<IEnumerable<Diagnostic>> GetProjectDiagnosticsAsync(Project project, CancellationToken cancellationToken) => find();

        public override Task<IEnumerable<Diagnostic>> GetAllDiagnosticsAsync(Project project, CancellationToken cancellationToken) => find();
    }

    private sealed class GeneratorReference : AnalyzerReference
    {
        private readonly ImmutableArray<ISourceGenerator> generators = [new RotationGenerator().AsSourceGenerator()];

        public override string FullPath => typeof(RotationGenerator).Assembly.Location;

        public override object Id => FullPath;

        public override ImmutableArray<DiagnosticAnalyzer> GetAnalyzersForAllLanguages() => [];

        public override ImmutableArray<DiagnosticAnalyzer> GetAnalyzers(string language) => [];

        public override ImmutableArray<ISourceGenerator> GetGeneratorsForAllLanguages() => generators;

        public override ImmutableArray<ISourceGenerator> GetGenerators(string language) => generators;
    }
}
