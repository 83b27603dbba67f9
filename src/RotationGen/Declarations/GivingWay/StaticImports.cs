using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace RotationGen.Declarations;

/// <summary>
/// Under `using static Turn;`, `Align.Left` would find a generated method before an imported enum. A program that calls the
/// generated member keeps it, so a name counts only where the compiler would really take the one for the other.
/// </summary>
internal static class StaticImports
{
    private static readonly FileFacts<UsingDirectiveSyntax> Directives = new(file => file.GetRoot()
        .DescendantNodes(node => node is CompilationUnitSyntax or BaseNamespaceDeclarationSyntax).OfType<UsingDirectiveSyntax>()
        .Where(directive => directive.StaticKeyword.IsKind(SyntaxKind.StaticKeyword) && directive.Name is not null));

    private static readonly FileFacts<SimpleNameSyntax> Mentions = new(file => file.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>()
        .Where(name => NewerMembers.IsStatic(name.Identifier.ValueText) && !SyntaxFacts.IsInNamespaceOrTypeContext(name)));

    public static IEnumerable<string> NamesCapturedBy(INamedTypeSymbol type, Compilation compilation)
    {
        List<UsingDirectiveSyntax> imports = [.. Directives.In(compilation).Where(directive => directive.Name.GetLastToken().ValueText == type.Name)];
        if (imports.Count == 0)
        {
            return [];
        }

        return from mention in Mentions.In(compilation)
               group mention by mention.Identifier.ValueText into mentions
               let bare = mentions.Where(name => !NamesInUse.IsQualified(name)).Select(name => Resolve(name, type, imports, compilation))
               let meanings = bare.ToList()
               where meanings.Contains(Referent.Captured) && !meanings.Contains(Referent.Ours)
               where !mentions.Any(name => IsQualifiedBy(type, name, compilation))
               select mentions.Key;
    }

    /// <summary>Whether `using static` brings the type's members into scope at a node.</summary>
    public static bool Reach(SyntaxNode node, INamedTypeSymbol type, Compilation compilation) =>
        ScopeOfImport(node, type, Directives.In(compilation), compilation) is not null;

    /// <summary>Whether the name is written as in `Turn.Mean`.</summary>
    public static bool IsQualifiedBy(INamedTypeSymbol type, SimpleNameSyntax name, Compilation compilation) =>
        name.Parent is MemberAccessExpressionSyntax access && access.Name == name && Names(access.Expression, type, compilation);

    private static Referent Resolve(SimpleNameSyntax name, INamedTypeSymbol type, List<UsingDirectiveSyntax> imports, Compilation compilation)
    {
        if (IsNoLookup(name) || ScopeOfImport(name, type, imports, compilation) is not { } scope)
        {
            return Referent.OutOfReach;
        }

        SemanticModel model = compilation.GetSemanticModel(name.SyntaxTree);
        var call = name.Parent as InvocationExpressionSyntax;
        List<ISymbol> found = [.. model.LookupSymbols(name.SpanStart, name: name.Identifier.ValueText).Where(each => call is null || IsInvocable(each))];
        if (found.Count == 0)
        {
            return Referent.Ours;
        }

        if (!found.Exists(symbol => ComesNoEarlierThanImports(symbol, name, scope, model)))
        {
            return Referent.OutOfReach;
        }

        return call is null || MayFit(call, found, type, model) ? Referent.Captured : Referent.Ours;
    }

    // `new Label { Align = 1 }`, `Draw(Align: 1)` and `new { Align = 1 }` name a member or a parameter.
    private static bool IsNoLookup(SimpleNameSyntax name) =>
        name.Parent is NameColonSyntax or NameEqualsSyntax
        || (name.Parent is AssignmentExpressionSyntax { Parent: InitializerExpressionSyntax } assignment && assignment.Left == name);

    /// <summary>The innermost namespace declaration or file around a node that imports the type.</summary>
    private static SyntaxNode? ScopeOfImport(SyntaxNode node, INamedTypeSymbol type, IReadOnlyList<UsingDirectiveSyntax> imports, Compilation compilation) =>
        node.Ancestors().FirstOrDefault(scope => imports.Any(import => Governs(import, scope) && Names(import.Name, type, compilation)));

    private static bool Governs(UsingDirectiveSyntax import, SyntaxNode scope) =>
        import.Parent == scope || (scope is CompilationUnitSyntax && import.GlobalKeyword.IsKind(SyntaxKind.GlobalKeyword));

    private static bool Names(ExpressionSyntax name, INamedTypeSymbol type, Compilation compilation) =>
        SymbolEqualityComparer.Default.Equals(compilation.GetSemanticModel(name.SyntaxTree).GetSymbolInfo(name).Symbol, type);

    // The compiler looks in the inner scopes first, then among the namespace's own members and the scope's aliases, then in its imports.
    private static bool ComesNoEarlierThanImports(ISymbol symbol, SimpleNameSyntax name, SyntaxNode scope, SemanticModel model)
    {
        ISymbol space = scope is CompilationUnitSyntax ? model.Compilation.GlobalNamespace : model.GetDeclaredSymbol(scope)!;
        bool comesEarlier = symbol switch
        {
            IAliasSymbol => symbol.Declarations().OfType<UsingDirectiveSyntax>().Any(alias => Governs(alias, scope)),
            { ContainingSymbol: INamespaceSymbol owner } => owner.ToDisplayString() == space.ToDisplayString(),
            _ => symbol.ContainingSymbol is IMethodSymbol,
        };
        int outsideMembers = (scope.ChildNodes().OfType<MemberDeclarationSyntax>().FirstOrDefault() ?? name as SyntaxNode).SpanStart;
        return !comesEarlier && model.LookupSymbols(outsideMembers, name: symbol.Name).Contains(symbol, SymbolEqualityComparer.Default);
    }

    private static bool IsInvocable(ISymbol symbol) => symbol switch
    {
        IFieldSymbol or IPropertySymbol => symbol.ValueType().TypeKind is TypeKind.Delegate or TypeKind.Dynamic,
        _ => symbol is not (INamespaceOrTypeSymbol or IAliasSymbol),
    };

    // An argument that uses a generated member has no type yet. It is most likely a rotation, so it fits a parameter of that type.
    private static bool MayFit(InvocationExpressionSyntax call, List<ISymbol> candidates, INamedTypeSymbol type, SemanticModel model)
    {
        SeparatedSyntaxList<ArgumentSyntax> arguments = call.ArgumentList.Arguments;
        bool Fits(IParameterSymbol parameter) => model.GetTypeInfo(arguments[parameter.Ordinal].Expression).Type is { TypeKind: not TypeKind.Error } known
            ? model.Compilation.HasImplicitConversion(known, parameter.Type)
            : SymbolEqualityComparer.Default.Equals(parameter.Type, type);

        return model.GetSymbolInfo(call).Symbol is not null
            || candidates.OfType<IMethodSymbol>().Any(method => method.Parameters.Length == arguments.Count && method.Parameters.All(Fits));
    }

    private enum Referent
    {
        /// <summary>Something that the import cannot affect.</summary>
        OutOfReach,

        /// <summary>Something that the generated member would hide or rival.</summary>
        Captured,

        /// <summary>The generated member.</summary>
        Ours,
    }
}
