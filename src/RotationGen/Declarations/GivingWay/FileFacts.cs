using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;

namespace RotationGen.Declarations;

/// <summary>What a search finds in the user's files. Each file is searched once, so an edit costs only the file that it changed.</summary>
internal sealed class FileFacts<T>(Func<SyntaxTree, IEnumerable<T>> search)
{
    private readonly ConditionalWeakTable<SyntaxTree, T[]> ofFiles = new();
    private readonly ConditionalWeakTable<Compilation, T[]> ofProjects = new();

    public IReadOnlyList<T> In(SyntaxTree file) => ofFiles.GetValue(file, Search);

    public IReadOnlyList<T> In(Compilation compilation) => ofProjects.GetValue(compilation, project => [.. project.SyntaxTrees.SelectMany(In)]);

    private T[] Search(SyntaxTree file) => IsGenerated(file) ? [] : [.. search(file)];

    private static bool IsGenerated(SyntaxTree file) =>
        GeneratedFiles.IsOurs(file) || file.FilePath.IndexOf("RotationGen.Kernels.", StringComparison.Ordinal) >= 0;
}
