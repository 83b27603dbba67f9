using System.Reflection;
using System.Runtime.Loader;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using RotationGen.Declarations;

namespace RotationGen.Generator.Tests.Harness;

/// <summary>A user's project after the generator has run without a crash.</summary>
internal sealed class Build
{
    private const string OffInEverySdkProject = "CS1701";

    public Build(Compilation input, CSharpParseOptions options)
    {
        GeneratorRunResult result = Driver(options).RunGeneratorsAndUpdateCompilation(input, out var output, out _).GetRunResult().Results.Single();
        Assert.Null(result.Exception);
        Assert.All(result.Diagnostics, found => Assert.Matches("ROT000[14]|ROT0021", found.Id));
        ReportedByGenerator = result.Diagnostics;
        Compilation = output;
        Generated = result.GeneratedSources.ToDictionary(source => source.HintName, source => source.SyntaxTree);
    }

    public static string RepositoryRoot { get; } =
        typeof(Build).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().Single(metadata => metadata.Key == nameof(RepositoryRoot)).Value!;

    public Compilation Compilation { get; private set; }

    public IReadOnlyDictionary<string, SyntaxTree> Generated { get; }

    public IReadOnlyList<Diagnostic> ReportedByGenerator { get; }

    public static GeneratorDriver Driver(CSharpParseOptions options) => CSharpGeneratorDriver.Create(
        [new RotationGenerator().AsSourceGenerator()], parseOptions: options, driverOptions: new GeneratorDriverOptions(default, trackIncrementalGeneratorSteps: true));

    /// <summary>Adds a file that our generator did not see, as another generator's would be.</summary>
    public void AddUnseen(SyntaxTree file) => Compilation = Compilation.AddSyntaxTrees(file);

    /// <summary>What the declaration analyzers report, warnings too. A crash shows as AD0001.</summary>
    public IReadOnlyList<Diagnostic> Errors() => ReportedBy(new DeclarationAnalyzer(), new SerializerAnalyzer(), new StrayAttributeAnalyzer());

    /// <summary>What is reported where generated members are used.</summary>
    public IReadOnlyList<Diagnostic> WarningsAtUses() => ReportedBy(new UseAnalyzer());

    /// <summary>The kernels are the same whatever the user types, so only the files that depend on the user are compiled.</summary>
    public IEnumerable<Diagnostic> ErrorsInOurPartsOfTypes() => Generated
        .Where(file => GeneratedFiles.IsOurs(file.Value) || file.Key.Contains("Interop"))
        .SelectMany(file => Compilation.GetSemanticModel(file.Value).GetDiagnostics())
        .Where(found => found.Severity == DiagnosticSeverity.Error);

    /// <summary>The assembly, which must build with no error, and no warning but for the test's own missing comments.</summary>
    public byte[] Image()
    {
        using var image = new MemoryStream();
        IEnumerable<Diagnostic> found = Compilation.Emit(image, xmlDocumentationStream: Stream.Null).Diagnostics
            .Where(each => each.Severity >= DiagnosticSeverity.Warning && each.Id != OffInEverySdkProject && (each.Id != "CS1591" || Generated.Values.Contains(each.Location.SourceTree)));
        Assert.True(!found.Any(), string.Join('\n', found.Take(12)));
        return image.ToArray();
    }

    /// <summary>Builds, with no declaration error, and gives what P.Run() returns.</summary>
    public object? Run(params byte[][] libraries)
    {
        Assert.Empty(Errors());
        return RunDespiteWarnings(libraries);
    }

    public object? RunDespiteWarnings(params byte[][] libraries)
    {
        var context = new AssemblyLoadContext(null);
        foreach (byte[] library in libraries)
        {
            context.LoadFromStream(new MemoryStream(library));
        }

        return context.LoadFromStream(new MemoryStream(Image())).GetType("P")!.GetMethod("Run")!.Invoke(null, null);
    }

    public INamedTypeSymbol Type(string metadataName) => Compilation.Assembly.GetTypeByMetadataName(metadataName)!;

    // The analyzers never look at the kernels, and binding those would take most of the time.
    private Diagnostic[] ReportedBy(params DiagnosticAnalyzer[] analyzers) =>
    [
        .. Compilation.RemoveSyntaxTrees(Generated.Where(file => file.Key.StartsWith("RotationGen.Kernels.", StringComparison.Ordinal)).Select(file => file.Value))
            .WithAnalyzers([.. analyzers])
            .GetAnalyzerDiagnosticsAsync().Result.OrderBy(error => error.Location.SourceSpan),
    ];
}
