using Microsoft.CodeAnalysis;

namespace RotationGen.Analysis.Common;

/// <summary>
/// The assembly that this thread is analyzing. In an editor the symbols of a referenced project have source too, and in a build
/// they have none. A symbol cannot tell who is asking, so this is how both come to give the same warnings.
/// </summary>
internal readonly struct AnalyzedAssembly(IAssemblySymbol? outer) : IDisposable
{
    [ThreadStatic]
    private static IAssemblySymbol? current;

    /// <summary>Null outside an analysis, as in a code fix.</summary>
    public static IAssemblySymbol? Current => current;

    public static AnalyzedAssembly Enter(IAssemblySymbol? assembly)
    {
        var scope = new AnalyzedAssembly(current);
        current = assembly;
        return scope;
    }

    public static bool Holds(ISymbol symbol) =>
        current is null || SymbolEqualityComparer.Default.Equals(symbol.ContainingAssembly, current);

    public void Dispose() => current = outer;
}
