using System.Collections.Concurrent;
using System.Reflection;
using System.Runtime.Loader;
using Microsoft.CodeAnalysis;
using RotationGen.Analyzers.Tests.Harness;

namespace RotationGen.Analyzers.Tests.Cures;

/// <summary>A file of programs in one state, compiled and loaded.</summary>
internal sealed record Build(string Source, Assembly Assembly, List<Diagnostic> Diagnostics)
{
    private readonly Dictionary<string, Microsoft.CodeAnalysis.Text.TextSpan> spans = CaseFile.CasesIn(Source);

    public SyntaxNode Root => Diagnostics[0].Location.SourceTree.GetRoot();

    public override string ToString() => "A build";

    public string TextOf(string program) => Source.Substring(spans[program].Start, spans[program].Length);

    public List<Diagnostic> DiagnosticsIn(string program) => Diagnostics.FindAll(found => spans[program].Contains(found.Location.SourceSpan));

    public MethodInfo Method(string program, string name) =>
        Assembly.GetType(program).GetMethod(name, BindingFlags.Static | BindingFlags.NonPublic);
}

/// <summary>A file under Cures/Programs.</summary>
/// <param name="Written">As it is written.</param>
/// <param name="AfterFixAll">After Fix All.</param>
/// <param name="Offers">The fixes for each program's first warning.</param>
/// <param name="AfterOneOffer">After each program's first fix, after its second, and so on.</param>
/// <param name="AfterOffers">The same, once Fix All has taken the warnings that are left.</param>
internal sealed record ProgramFile(
    Build Written, Build AfterFixAll, Dictionary<string, List<Offer>> Offers, List<Build> AfterOneOffer, List<Build> AfterOffers)
{
    private static readonly string Folder = Path.Combine(Compilations.ProjectFolder, "Cures", "Programs");
    private static readonly ConcurrentDictionary<string, Lazy<Task<ProgramFile>>> Loaded = new();

    // This assembly has the working stand-ins, in place of the signatures.
    private static readonly MetadataReference[] References =
        [.. Compilations.WithLibraries.SkipLast(1), MetadataReference.CreateFromFile(typeof(ProgramFile).Assembly.Location)];

    public static IEnumerable<string> Names => Directory.GetFiles(Folder).Select(Path.GetFileName).Order(StringComparer.Ordinal);

    public static string Read(string name) => File.ReadAllText(Path.Combine(Folder, name));

    public static Task<ProgramFile> GetAsync(string name) => Loaded.GetOrAdd(name, _ => new(() => LoadAsync(Read(name)))).Value;

    private static async Task<ProgramFile> LoadAsync(string source)
    {
        var written = await BuildAsync(source);
        var document = Fixer.Open([source], References).Documents.First();
        var offers = new Dictionary<string, List<Offer>>();
        foreach (var program in CaseFile.CasesIn(source).Keys.Where(program => written.DiagnosticsIn(program).Count > 0))
        {
            offers[program] = await Fixer.OffersAsync(document, written.DiagnosticsIn(program)[0]);
        }

        var (afterOneOffer, afterOffers) = (new List<Build>(), new List<Build>());
        for (var rank = 0; rank < offers.Values.Max(list => list.Count); rank++)
        {
            var chosen = offers.Where(program => rank < program.Value.Count)
                .Select(program => new Build(program.Value[rank].Source, null, []).TextOf(program.Key));
            var shared = CaseFile.CasesIn(source).Keys.Except(offers.Keys).Select(written.TextOf);
            var usings = source[..CaseFile.CasesIn(source).Values.Min(span => span.Start)];
            var text = usings + string.Join("\n", shared.Concat(chosen));
            afterOneOffer.Add(new Build(text, null, await Compilations.Create([text], References).AnalyzeAsync()));
            afterOffers.Add(await BuildAsync(await Fixer.FixAllAsync(text, References)));
        }

        return new ProgramFile(written, await BuildAsync(await Fixer.FixAllAsync(source, References)), offers, afterOneOffer, afterOffers);
    }

    private static async Task<Build> BuildAsync(string source)
    {
        var compilation = Compilations.Create([source], References);
        var context = new AssemblyLoadContext(null);
        context.Resolving += (_, name) => context.LoadFromAssemblyPath(Path.Combine(AppContext.BaseDirectory, "Libraries", name.Name + ".dll"));
        using var image = new MemoryStream(compilation.ToImage());
        return new Build(source, context.LoadFromStream(image), await compilation.AnalyzeAsync());
    }
}
