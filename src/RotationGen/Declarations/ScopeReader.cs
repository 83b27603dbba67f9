using System.Collections.Immutable;
using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;

namespace RotationGen.Declarations;

/// <summary>Finds which simple names a type's generated part cannot use.</summary>
internal static class ScopeReader
{
    private static readonly ConditionalWeakTable<Compilation, INamespaceSymbol[]> LibraryNamespaces = new();

    public static FileScope Read(INamedTypeSymbol type, Compilation compilation)
    {
        List<INamedTypeSymbol> nesting = Containers.Nesting(type);
        List<INamedTypeSymbol> types = [.. nesting.SelectMany(SymbolFacts.WithAncestors)];
        SyntaxReference declaration = type.DeclaringSyntaxReferences[0];
        ImmutableArray<IImportScope> imports = compilation.GetSemanticModel(declaration.SyntaxTree).GetImportScopes(declaration.Span.Start);
        INamespaceSymbol? home = compilation.GetCompilationNamespace(type.ContainingNamespace);
        INamespaceOrTypeSymbol[] places =
        [
            .. types,
            .. WithParents(home),
            .. imports.SelectMany(scope => scope.Imports).Select(import => import.NamespaceOrType),
            .. LibraryNamespaces.GetValue(compilation, FindLibraryNamespaces),
        ];
        IEnumerable<string> taken =
        [
            .. types.SelectMany(each => each.GetTypeMembers()).Select(nested => nested.Name),
            .. nesting.SelectMany(each => each.TypeParameters).Select(parameter => parameter.Name),
            .. imports.SelectMany(scope => scope.Aliases).Select(alias => alias.Name),
            .. LibraryName.All.Where(name => places.Any(place => HasRival(place, name))).Select(name => name.Name),
        ];
        EquatableArray<string> names = taken.Distinct().OrderBy(name => name, StringComparer.Ordinal).ToEquatable();
        return new FileScope(Containers.Namespace(type), Containers.Headers(type), names)
        {
            UsesKernelPrefix = names.Concat(NamesBeforeAliases(types, home)).Concat(type.ContainingNamespace.IsGlobalNamespace ? ImportedNames(imports) : [])
                .Any(name => name.StartsWith(KernelSet.Prefix, StringComparison.Ordinal)),
        };
    }

    private static INamespaceSymbol[] FindLibraryNamespaces(Compilation compilation) =>
        [.. LibraryName.All.Select(name => name.Namespace).Distinct().Select(compilation.FindNamespace).OfType<INamespaceSymbol>()];

    // In an expression these would hide an alias, or clash with it. What a using directive imports gives way to it.
    private static IEnumerable<string> NamesBeforeAliases(List<INamedTypeSymbol> types, INamespaceSymbol? home) =>
    [
        .. types.SelectMany(type => type.MemberNames),
        .. types.SelectMany(type => type.InstanceConstructors).SelectMany(constructor => constructor.Parameters).Select(parameter => parameter.Name),
        .. home?.GetMembers().Select(member => member.Name) ?? [],
    ];

    // Outside any namespace, the file's own directives rank no higher than the project's global ones.
    private static IEnumerable<string> ImportedNames(ImmutableArray<IImportScope> imports) =>
        imports.SelectMany(scope => scope.Imports).SelectMany(import => import.NamespaceOrType.GetMembers()).Select(member => member.Name);

    private static IEnumerable<INamespaceSymbol> WithParents(INamespaceSymbol? space) =>
        space is null ? [] : [space, .. WithParents(space.ContainingNamespace)];

    private static bool HasRival(INamespaceOrTypeSymbol place, LibraryName name) =>
        place.GetMembers(name.Name).Concat(place.GetMembers(name.ShortName)).Any(found => !IsTheOne(found, name));

    private static bool IsTheOne(ISymbol found, LibraryName name) =>
        found is { ContainingType: null } && found.Name == name.Name && found.ContainingNamespace.ToDisplayString() == name.Namespace;
}
