using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace RotationGen.Declarations;

/// <summary>
/// A conversion method in a type that cannot be opened again gets no body. The compiler then stops at its own error before any
/// analyzer runs, so this is the one case where the generator must say why.
/// </summary>
internal static class UnreachableMethods
{
    public static bool StopsTheBuild(SyntaxNode node)
    {
        if (node is not MethodDeclarationSyntax { Parent: TypeDeclarationSyntax owner } method || !method.Modifiers.Any(SyntaxKind.PartialKeyword))
        {
            return false;
        }

        bool needsBody = method.Modifiers.Any(modifier => SyntaxFacts.IsAccessibilityModifier(modifier.Kind()));
        return needsBody ? method.Ancestors().OfType<TypeDeclarationSyntax>().Any(IsClosed) : !owner.Modifiers.Any(SyntaxKind.PartialKeyword);
    }

    public static IReadOnlyList<Diagnostic> Explain(IMethodSymbol method, Compilation compilation)
    {
        var problems = new Problems();
        MethodReader.Read(method, compilation, problems);
        return problems.Found;
    }

    private static bool IsClosed(TypeDeclarationSyntax type) =>
        !type.Modifiers.Any(SyntaxKind.PartialKeyword) || type.Modifiers.Any(modifier => modifier.Text == "file");
}
