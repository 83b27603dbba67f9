using Microsoft.CodeAnalysis;
using RotationGen.Analysis.Model;

namespace RotationGen.Analysis.Flow;

/// <summary>What the bodies of one compilation share. All of it is computed on demand and is safe across threads.</summary>
internal sealed class ProjectContext
{
    private static int kindsOfService;

    private readonly object adding = new();
    private volatile object?[] services = [];
    private SyntaxTree? firstFile;

    public ProjectContext(Compilation compilation, bool usesFilter)
    {
        Compilation = compilation;
        UsesFilter = usesFilter;
        Bodies = new Bodies(this);
        Users = new UserIndex(this);
        Constants = new NamedConstants(this);
        Converters = new Converters(this);
    }

    public Compilation Compilation { get; }

    /// <summary>False only in the tests which hold that the filter changes no result.</summary>
    public bool UsesFilter { get; }

    /// <summary>False while all the bodies asked about lie in one file, as in an editor. It decides costs, never results.</summary>
    public bool SpansFiles { get; private set; }

    public KnownApis Apis { get; } = new();

    public Bodies Bodies { get; }

    public UserIndex Users { get; }

    public Work Work { get; } = new();

    public NamedConstants Constants { get; }

    public Converters Converters { get; }

    public void NoteAnalysisOf(SyntaxTree file)
    {
        if ((firstFile ??= file) != file)
        {
            SpansFiles = true;
        }
    }

    /// <summary>The compilation's one instance of a higher layer's service, such as a rule's summaries.</summary>
    public T Service<T>(Func<ProjectContext, T> create)
        where T : class
    {
        // Services are asked for at nearly every step, so they are found by position and not by hashing their type.
        var (index, known) = (ServiceIndex<T>.Value, services);
        return (T)((index < known.Length ? known[index] : null) ?? Add(index, create(this)));
    }

    private object Add(int index, object service)
    {
        lock (adding)
        {
            var grown = new object?[Math.Max(services.Length, index + 1)];
            services.CopyTo(grown, 0);
            grown[index] ??= service;
            services = grown;
            return grown[index]!;
        }
    }

    private static class ServiceIndex<T>
    {
        public static readonly int Value = Interlocked.Increment(ref kindsOfService) - 1;
    }
}
