using Microsoft.CodeAnalysis;
using RotationGen.Declarations;

namespace RotationGen.CodeFixes.Repairing;

/// <summary>Where a diagnostic points, and what the analyzer suggests writing there.</summary>
internal sealed record Site(SyntaxToken Token, SemanticModel Model, string? Suggestion = null)
{
    public Compilation Compilation => Model.Compilation;

    public static Site Of(Diagnostic diagnostic, SemanticModel model)
    {
        diagnostic.Properties.TryGetValue(Problems.Suggestion, out string? suggestion);
        return new Site(model.SyntaxTree.GetRoot().FindToken(diagnostic.Location.SourceSpan.Start), model, suggestion);
    }

    public T? Around<T>()
        where T : SyntaxNode => Token.Parent?.FirstAncestorOrSelf<T>();
}
