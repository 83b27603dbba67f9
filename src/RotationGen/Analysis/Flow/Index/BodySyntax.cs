using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using RotationGen.Analysis.Common;

namespace RotationGen.Analysis.Flow;

/// <summary>Finds a body: a method, an accessor, an initializer, a property's expression or the top-level statements.</summary>
internal static class BodySyntax
{
    /// <summary>The body that holds a method: its own or, for a local function or lambda, the one around it.</summary>
    public static SyntaxNode? Of(IMethodSymbol method, CancellationToken cancellation)
    {
        var definition = method.OriginalDefinition.PartialImplementationPart ?? method.OriginalDefinition;
        var declaration = definition.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax(cancellation);
        if (declaration is not (LocalFunctionStatementSyntax or AnonymousFunctionExpressionSyntax))
        {
            return declaration is null || !IsBody(declaration) ? null : declaration;
        }

        return declaration.Ancestors().FirstOrDefault(IsBody);
    }

    public static SyntaxNode? InitializerOf(ISymbol member, CancellationToken cancellation) =>
        member.OriginalDefinition.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax(cancellation) switch
        {
            VariableDeclaratorSyntax field => field.Initializer,
            PropertyDeclarationSyntax property => property.Initializer,
            _ => null,
        };

    /// <summary>The bodies of a member's declaration.</summary>
    public static IEnumerable<SyntaxNode> In(SyntaxNode declaration)
    {
        IEnumerable<SyntaxNode?> parts = declaration switch
        {
            BaseMethodDeclarationSyntax or CompilationUnitSyntax => [declaration],
            BaseFieldDeclarationSyntax field => field.Declaration.Variables.Select(variable => variable.Initializer),
            BasePropertyDeclarationSyntax property => [.. property.ChildNodes(), .. property.AccessorList?.Accessors ?? default],
            _ => [],
        };
        return parts.OfType<SyntaxNode>().Where(IsBody);
    }

    /// <summary>The name of the member that an initializer writes.</summary>
    public static string? InitializedName(SyntaxNode body) => (body as EqualsValueClauseSyntax)?.Parent switch
    {
        VariableDeclaratorSyntax field => field.Identifier.ValueText,
        PropertyDeclarationSyntax property => property.Identifier.ValueText,
        _ => null,
    };

    private static bool IsBody(SyntaxNode node) => node switch
    {
        BaseMethodDeclarationSyntax method => method.Body is not null || method.ExpressionBody is not null,
        AccessorDeclarationSyntax accessor => accessor.Body is not null || accessor.ExpressionBody is not null,
        ArrowExpressionClauseSyntax => node.Parent is BasePropertyDeclarationSyntax,
        EqualsValueClauseSyntax => node.Parent is PropertyDeclarationSyntax || node.Parent?.Parent?.Parent is BaseFieldDeclarationSyntax,
        CompilationUnitSyntax unit => unit.Members.FirstOrDefault() is GlobalStatementSyntax,
        _ => false,
    };
}
