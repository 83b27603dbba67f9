using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace RotationGen.Analysis.Common;

/// <summary>A site is where a piece of evidence stands. It is named from its syntax, so nothing has to be bound for a message.</summary>
internal static class Sites
{
    public static Location? Of(ISymbol symbol) => symbol.IsInSource() ? symbol.Locations[0] : null;

    /// <summary>The declaration of the method, property or field that holds the site.</summary>
    public static SyntaxNode? MemberAt(Location site) => site.SourceTree?.GetRoot().FindToken(site.SourceSpan.Start).Parent?
        .AncestorsAndSelf().FirstOrDefault(IsMember);

    /// <summary>The name of that member, in the form of <see cref="Symbols.Describe"/>.</summary>
    public static string NameAt(Location? site)
    {
        var member = site is null ? null : MemberAt(site);
        var type = member?.FirstAncestorOrSelf<BaseTypeDeclarationSyntax>()?.Identifier.ValueText;
        return member switch
        {
            null => "",
            GlobalStatementSyntax => "the top-level statements",
            MethodDeclarationSyntax method => $"{type}.{method.Identifier.ValueText}",
            PropertyDeclarationSyntax property => $"{type}.{property.Identifier.ValueText}",
            VariableDeclaratorSyntax field => $"{type}.{field.Identifier.ValueText}",
            ConstructorDeclarationSyntax => $"new {type}",
            IndexerDeclarationSyntax => $"the indexer of {type}",
            OperatorDeclarationSyntax operation => $"operator {operation.OperatorToken} of {type}",
            ConversionOperatorDeclarationSyntax conversion => $"the conversion of {type} to {conversion.Type}",
            EventDeclarationSyntax handler => $"{type}.{handler.Identifier.ValueText}",
            _ => type ?? "",
        };
    }

    private static bool IsMember(SyntaxNode node) =>
        node is MemberDeclarationSyntax or VariableDeclaratorSyntax { Parent.Parent: FieldDeclarationSyntax };
}
