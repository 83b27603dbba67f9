using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using RotationGen.Analysis.Common;

namespace RotationGen.Analysis.Flow;

/// <summary>Finds a body: a method, an accessor, an initializer, a property's expression or the top-level statements.</summary>
internal static class BodySyntax
{
    /// <summary>The body that holds a method: its own or, for a local function or lambda, the one around it.</summary>
    public static SyntaxNode? Of(IMethodSymbol method)
    {
        var definition = method.OriginalDefinition.PartialImplementationPart ?? method.OriginalDefinition;
        var declaration = definition.Declaration();
        if (declaration is not (LocalFunctionStatementSyntax or AnonymousFunctionExpressionSyntax))
        {
            return declaration is null || !IsBody(declaration) ? null : declaration;
        }

        return declaration.Ancestors().FirstOrDefault(IsBody);
    }

    public static SyntaxNode? InitializerOf(ISymbol member) => InitializerIn(member.OriginalDefinition.Declaration());

    /// <summary>The body in which an identifier refers to something, or the initializer of the member that it declares.</summary>
    public static SyntaxNode? Around(SyntaxToken mention)
    {
        if (mention.Parent is not SimpleNameSyntax name)
        {
            return InitializerIn(mention.Parent) is { } initializer && IsBody(initializer) ? initializer : null;
        }

        var outermost = name.Ancestors().FirstOrDefault(node => node is MemberDeclarationSyntax || IsBody(node));
        var body = outermost is GlobalStatementSyntax ? outermost.Parent : outermost;
        return body is not null && IsBody(body) ? body : null;
    }

    /// <summary>The bodies of a method or property or, for what only stores a value, the bodies of its type that name it.</summary>
    public static IEnumerable<SyntaxNode> Behind(ISymbol member)
    {
        var onlyStores = member.IsPlainStorage() || member.IsPrimaryConstructor() || member is IMethodSymbol { IsImplicitlyDeclared: true };
        ISymbol?[] methods = member is IPropertySymbol property ? [property.GetMethod, property.SetMethod] : [member];
        var bodies = onlyStores && AnalyzedAssembly.Holds(member)
            ? member.Slots().SelectMany(slot => Mentions.In(member.ContainingType, slot.Name)).Select(Around)
            : methods.OfType<IMethodSymbol>().Select(Of);
        return bodies.OfType<SyntaxNode>().Distinct();
    }

    private static EqualsValueClauseSyntax? InitializerIn(SyntaxNode? declaration) =>
        (declaration as VariableDeclaratorSyntax)?.Initializer ?? (declaration as PropertyDeclarationSyntax)?.Initializer;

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
