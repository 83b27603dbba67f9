using System.Collections;
using System.Composition.Hosting;
using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Completion;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Host;
using Microsoft.CodeAnalysis.Host.Mef;
using Microsoft.CodeAnalysis.MSBuild;
using Microsoft.CodeAnalysis.QuickInfo;
using Microsoft.CodeAnalysis.Text;
using RotationGen.Package.Tests.Harness;

namespace RotationGen.Package.Tests.Editor;

/// <summary>A diagnostic as an editor has it.</summary>
/// <param name="Related">The file names of the other places that it links to.</param>
internal sealed record Squiggle(string Id, string Message, int Line, int Column, string[] Related);

/// <summary>
/// Consumers/Edited, open in the services behind Visual Studio and C# Dev Kit, with no GUI. They load the packed generator,
/// analyzers and fixes themselves. Roslyn keeps some of them internal, so those are called by name.
/// </summary>
internal sealed class EditorServices(CompositionHost parts, Project app, string buildLog)
{
    private const BindingFlags Any = BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance | BindingFlags.Static;

    private static Task<EditorServices> opened;

    public Project App => app;

    public string BuildLog => buildLog;

    /// <summary>Opened once for all tests, whose edits go into copies of the solution.</summary>
    public static Task<EditorServices> Of(PackedPackage package) => opened ??= Open(Path.Combine(package.NewConsumers(), "Edited", "App"));

    public static async Task<string[]> Completions(Document file, int caret)
    {
        // An editor indexes the types of namespaces that are not imported in the background.
        object options = Activator.CreateInstance(Internal("Completion.CompletionOptions"));
        options.GetType().GetProperty("ForceExpandedCompletionIndexCreation").SetValue(options, true);
        MethodInfo complete = typeof(CompletionService).GetMethod(nameof(CompletionService.GetCompletionsAsync), BindingFlags.NonPublic | BindingFlags.Instance);
        object[] arguments = [file, caret, options, file.Project.Solution.Options, CompletionTrigger.Invoke, null, CancellationToken.None];
        CompletionList list = await (Task<CompletionList>)complete.Invoke(CompletionService.GetService(file), arguments);
        return [.. list.ItemsList.Select(item => $"{item.DisplayText} {item.InlineDescription}".Trim())];
    }

    public static async Task<string> Hover(Document file, int caret)
    {
        QuickInfoItem item = await QuickInfoService.GetService(file).GetQuickInfoAsync(file, caret);
        return string.Join("\n", item.Sections.Select(section => section.Text));
    }

    /// <summary>What the editor finds by analyzing this one file, as it does while the user types.</summary>
    public static async Task<List<Squiggle>> Squiggles(Document file)
    {
        Type contract = Internal("Diagnostics.IDiagnosticAnalyzerService");
        object service = typeof(SolutionServices).GetMethod(nameof(SolutionServices.GetRequiredService)).MakeGenericMethod(contract)
            .Invoke(file.Project.Solution.Services, null);
        object all = Enum.Parse(contract.GetMethod("GetDiagnosticsForSpanAsync").GetParameters()[4].ParameterType, "All");
        IEnumerable<object> found = await Items(contract, service, "GetDiagnosticsForSpanAsync", file, null, null, null, all, CancellationToken.None);
        return
        [
            .. from data in found
               let start = PlaceOf(Get(data, "DataLocation")).StartLinePosition
               let related = ((IEnumerable)Get(data, "AdditionalLocations")).Cast<object>().Select(place => Path.GetFileName(PlaceOf(place).Path))
               orderby start
               select new Squiggle((string)Get(data, "Id"), (string)Get(data, "Message"), start.Line + 1, start.Character + 1, [.. related]),
        ];
    }

    public static async Task<Document> Apply(CodeAction action, Document file) =>
        (await action.GetOperationsAsync(default)).OfType<ApplyChangesOperation>().Single().ChangedSolution.GetDocument(file.Id);

    /// <summary>The light bulb's fixes, Roslyn's own too, in its order. The entries that suppress or configure are left out.</summary>
    public async Task<List<CodeAction>> Fixes(Document file, TextSpan span)
    {
        Type contract = Internal("CodeFixes.ICodeFixService");
        var stream = (IAsyncEnumerable<object>)contract.GetMethod("StreamFixesAsync").Invoke(parts.GetExport(contract), [file, span, null, CancellationToken.None]);
        IEnumerable<object> collections = (await stream.ToListAsync()).Where(each => Get(each, "Provider") is CodeFixProvider);
        return [.. collections.SelectMany(each => ((IEnumerable)Get(each, "Fixes")).Cast<object>()).Select(fix => (CodeAction)Get(fix, "Action"))];
    }

    public async Task<List<CodeAction>> Refactorings(Document file, int caret)
    {
        Type contract = Internal("CodeRefactorings.ICodeRefactoringService");
        IEnumerable<object> found = await Items(contract, parts.GetExport(contract), "GetRefactoringsAsync", file, new TextSpan(caret, 0), null, CancellationToken.None);
        return [.. found.SelectMany(each => (IEnumerable<(CodeAction Action, TextSpan?)>)Get(each, "CodeActions")).Select(pair => pair.Action)];
    }

    private static async Task<EditorServices> Open(string folder)
    {
        string log = (await Dotnet.Try(folder, "build", "-m:1")).StandardOutput;
        Assert.True(log.Contains("Build succeeded", StringComparison.Ordinal), log);
        CompositionHost parts = new ContainerConfiguration().WithAssemblies(MefHostServices.DefaultAssemblies).CreateContainer();
        Project app = await MSBuildWorkspace.Create(MefHostServices.Create(parts)).OpenProjectAsync(Path.Combine(folder, "App.csproj"));

        // An editor gets the compiler's own errors from an analyzer too.
        var compiler = new AnalyzerFileReference(typeof(CSharpCompilation).Assembly.Location, new LoadedAlready());
        return new EditorServices(parts, app.Solution.AddAnalyzerReference(compiler).GetProject(app.Id), log);
    }

    private static Type Internal(string name) => typeof(CompletionService).Assembly.GetType("Microsoft.CodeAnalysis." + name, throwOnError: true);

    private static object Get(object owner, string name) =>
        owner.GetType().GetProperty(name, Any) is { } property ? property.GetValue(owner) : owner.GetType().GetField(name, Any).GetValue(owner);

    private static FileLinePositionSpan PlaceOf(object location) => (FileLinePositionSpan)Get(location, "UnmappedFileSpan");

    private static async Task<IEnumerable<object>> Items(Type contract, object service, string method, params object[] arguments)
    {
        var task = (Task)contract.GetMethod(method).Invoke(service, arguments);
        await task;
        return ((IEnumerable)Get(task, "Result")).Cast<object>();
    }

    private sealed class LoadedAlready : IAnalyzerAssemblyLoader
    {
        public void AddDependencyLocation(string fullPath)
        {
        }

        public Assembly LoadFromPath(string fullPath) => Assembly.LoadFrom(fullPath);
    }
}
