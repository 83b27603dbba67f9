using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace RotationGen.Declarations;

/// <summary>`var f = Turn.Mean;` compiles only while the method has no overload, as Mean and ToString had none in release 1.0.0.</summary>
internal static class MethodGroups
{
    // Searching the text spares building the nodes of every file in the project.
    private static readonly Regex Candidate = new(@"(Mean|ToString)\s*;");

    private static readonly FileFacts<IdentifierNameSyntax> Inferred = new(file =>
        from Match match in Candidate.Matches(file.GetText().ToString())
        let name = file.GetRoot().FindToken(match.Index).Parent as IdentifierNameSyntax
        where name?.Identifier.ValueText == match.Groups[1].Value && NeedsNaturalType(name)
        select name);

    public static IEnumerable<string> NamesOn(INamedTypeSymbol type, Compilation compilation) =>
        from name in compilation.Speaks(LanguageVersion.CSharp10) ? Inferred.In(compilation) : []
        where IsMemberOf(type, name, compilation)
        select name.Identifier.ValueText;

    private static bool NeedsNaturalType(IdentifierNameSyntax name)
    {
        SyntaxNode group = name.Parent is MemberAccessExpressionSyntax access ? access : name;
        return group.Parent is EqualsValueClauseSyntax { Parent.Parent: VariableDeclarationSyntax declaration }
            && declaration.Type.GetLastToken().ValueText is "var" or nameof(Delegate);
    }

    private static bool IsMemberOf(INamedTypeSymbol type, IdentifierNameSyntax name, Compilation compilation)
    {
        SemanticModel model = compilation.GetSemanticModel(name.SyntaxTree);
        if (name.Parent is not MemberAccessExpressionSyntax access)
        {
            bool isUsersOwn = name.Identifier.ValueText != nameof(ToString) && model.GetSymbolInfo(name).Symbol is not null;
            return !isUsersOwn && IsInScope(type, name, compilation);
        }

        return name.Identifier.ValueText == nameof(ToString) ? Gives(type, access.Expression, model) : StaticImports.IsQualifiedBy(type, name, compilation);
    }

    // In `Turn.Identity.ToString` the receiver is itself generated, so only its spelling tells its type.
    private static bool Gives(INamedTypeSymbol type, ExpressionSyntax value, SemanticModel model)
    {
        if (model.GetTypeInfo(value).Type is { TypeKind: not TypeKind.Error } known)
        {
            return SymbolEqualityComparer.Default.Equals(known, type);
        }

        return value switch
        {
            InvocationExpressionSyntax call => Gives(type, call.Expression, model),
            MemberAccessExpressionSyntax { Name.Identifier.ValueText: "Inverse" or "Normalized" or "Then" } access => Gives(type, access.Expression, model),
            MemberAccessExpressionSyntax access =>
                access.Name.Identifier.ValueText == "To" + type.Name || StaticImports.IsQualifiedBy(type, access.Name, model.Compilation),
            IdentifierNameSyntax name when model.GetSymbolInfo(name).Symbol is ILocalSymbol local => local.Declarations()
                .Any(each => each is VariableDeclaratorSyntax { Initializer: { } first } && first.Span.End < name.SpanStart && Gives(type, first.Value, model)),
            IdentifierNameSyntax name => model.GetSymbolInfo(name).Symbol is null && IsInScope(type, name, model.Compilation),
            _ => false,
        };
    }

    private static bool IsInScope(INamedTypeSymbol type, SyntaxNode node, Compilation compilation) =>
        type.Declarations().Any(part => part.Contains(node)) || StaticImports.Reach(node, type, compilation);
}
