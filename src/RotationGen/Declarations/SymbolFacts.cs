using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace RotationGen.Declarations;

/// <summary>Small questions about symbols that reading a declaration keeps asking.</summary>
internal static class SymbolFacts
{
    public static string FullName(this ISymbol type) => string.Concat(type.ToDisplayParts(SymbolDisplayFormat.FullyQualifiedFormat)
        .Select(part => part is { Symbol: INamedTypeSymbol or INamespaceSymbol, Kind: not SymbolDisplayPartKind.Keyword } ? Escaped(part.ToString()) : part.ToString()));

    /// <summary>Contextual keywords count too, since some, such as partial and record, cannot stand bare as names.</summary>
    public static string Escaped(string name) =>
        SyntaxFacts.GetKeywordKind(name) == SyntaxKind.None && SyntaxFacts.GetContextualKeywordKind(name) == SyntaxKind.None ? name : "@" + name;

    public static bool Speaks(this Compilation compilation, LanguageVersion version) => ((CSharpCompilation)compilation).LanguageVersion >= version;

    /// <summary>A public type of a referenced library, if global:: and its name would find it and nothing else.</summary>
    public static INamedTypeSymbol? FindLibraryType(this Compilation compilation, string fullName, int arity = 0)
    {
        int dot = fullName.LastIndexOf('.');
        INamespaceSymbol? space = compilation.FindNamespace(fullName.Substring(0, dot));
        IEnumerable<INamedTypeSymbol> named = space?.GetTypeMembers(fullName.Substring(dot + 1), arity) ?? Enumerable.Empty<INamedTypeSymbol>();
        INamedTypeSymbol[] found = [.. named.Where(type => compilation.IsSymbolAccessibleWithin(type, compilation.Assembly))];
        return found.Length == 1 && found[0].DeclaredAccessibility == Accessibility.Public && !found[0].Locations[0].IsInSource ? found[0] : null;
    }

    public static INamespaceSymbol? FindNamespace(this Compilation compilation, string fullName) => fullName.Split('.').Aggregate(
        (INamespaceSymbol?)compilation.GlobalNamespace, (space, part) => space?.GetMembers(part).OfType<INamespaceSymbol>().FirstOrDefault());

    public static AttributeData? FindAttribute(this ISymbol symbol, string className) =>
        symbol.GetAttributes().FirstOrDefault(attribute => attribute.AttributeClass?.Name == className);

    /// <summary>Whether using the symbol is an error, which no pragma can silence.</summary>
    public static bool IsForbidden(this ISymbol symbol) =>
        symbol.FindAttribute(nameof(ObsoleteAttribute)) is { ConstructorArguments: { Length: 2 } arguments } && arguments[1].Value is true;

    public static ITypeSymbol ValueType(this ISymbol member) => member is IFieldSymbol field ? field.Type : ((IPropertySymbol)member).Type;

    public static bool IsReal(this ITypeSymbol type) => type.SpecialType is SpecialType.System_Single or SpecialType.System_Double;

    public static IEnumerable<IFieldSymbol> InstanceFields(this ITypeSymbol type) => type.GetMembers().OfType<IFieldSymbol>().Where(field => !field.IsStatic);

    /// <summary>Whether the member is a field, or a property with one behind it.</summary>
    public static bool IsStored(this ISymbol member) =>
        member is IFieldSymbol || member.ContainingType.InstanceFields().Any(field => SymbolEqualityComparer.Default.Equals(field.AssociatedSymbol, member));

    /// <summary>Another library does not show which of its properties have a field behind them, so there any with a setter counts.</summary>
    public static bool HoldsData(this ISymbol member) =>
        member.IsStored() || (member.DeclaringSyntaxReferences.IsEmpty && member is IPropertySymbol { SetMethod: not null });

    /// <summary>The instance fields and properties that code can name, in the order of their declaration.</summary>
    public static IEnumerable<ISymbol> DataMembers(this ITypeSymbol type) => type.GetMembers()
        .Where(member => member is IFieldSymbol or IPropertySymbol { IsIndexer: false } && !member.IsStatic && member.CanBeReferencedByName);

    /// <summary>The same, but a tuple's elements only once, and not as Item1 and so on too.</summary>
    public static IEnumerable<ISymbol> DistinctData(this ITypeSymbol type) =>
        type is INamedTypeSymbol { IsTupleType: true } tuple ? tuple.TupleElements : type.DataMembers();

    /// <summary>Whether we generated its source. The generator never sees its own project's, so the analyzer must look past it.</summary>
    public static bool IsOurOutput(this ISymbol symbol) =>
        symbol.Locations.Length > 0 && symbol.Locations.All(place => place.SourceTree is { } file && GeneratedFiles.IsOurs(file));

    /// <summary>Whether we generated it, in this project or in one that it references.</summary>
    public static bool IsMarkedAsOurs(this ISymbol member) =>
        member.FindAttribute("GeneratedCodeAttribute")?.ConstructorArguments.FirstOrDefault() is { Kind: TypedConstantKind.Primitive, Value: GeneratedFiles.Tool };

    /// <summary>The members that the type has before we add ours.</summary>
    public static IEnumerable<ISymbol> OwnMembers(this ITypeSymbol type) => type.GetMembers().Where(member => !member.IsOurOutput());

    public static IEnumerable<IMethodSymbol> OwnConstructors(this INamedTypeSymbol type) =>
        type.InstanceConstructors.Where(constructor => !constructor.IsOurOutput());

    public static bool IsRotationTypeOf(this ITypeSymbol type, Compilation compilation) =>
        SymbolEqualityComparer.Default.Equals(type.ContainingAssembly, compilation.Assembly) && Description.KindsOf(type).Any();

    /// <summary>False for a type whose library has only an extern alias.</summary>
    public static bool HasGlobalName(this ITypeSymbol type, Compilation compilation) =>
        type.ContainingAssembly is null
        || compilation.GetMetadataReference(type.ContainingAssembly)?.Properties.Aliases is not { IsEmpty: false } aliases
        || aliases.Contains("global");

    /// <summary>The name for a message. Arrays and tuples have no simple one.</summary>
    public static string ShortName(this ITypeSymbol type) =>
        type is { Name: not "", IsTupleType: false } ? type.Name : type.ToDisplayString(SymbolDisplayFormat.MinimallyQualifiedFormat);

    public static IEnumerable<SyntaxNode> Declarations(this ISymbol symbol) => symbol.DeclaringSyntaxReferences.Select(reference => reference.GetSyntax());

    public static bool IsPrimary(this IMethodSymbol constructor) => constructor.Declarations().Any(node => node is TypeDeclarationSyntax);

    public static Location Place(this AttributeData attribute) => attribute.ApplicationSyntaxReference?.GetSyntax().GetLocation() ?? Location.None;

    /// <summary>The type, then its base classes or, for an interface, its base interfaces.</summary>
    public static IEnumerable<INamedTypeSymbol> WithAncestors(this INamedTypeSymbol type)
    {
        if (type.TypeKind == TypeKind.Interface)
        {
            return [type, .. type.AllInterfaces];
        }

        return type.BaseType is { } parent ? [type, .. WithAncestors(parent)] : [type];
    }

    /// <summary>The types of a namespace, or a type itself, with all that are nested in them.</summary>
    public static IEnumerable<INamedTypeSymbol> TypesWithin(this INamespaceOrTypeSymbol container) => container switch
    {
        INamedTypeSymbol type => type.GetTypeMembers().SelectMany(TypesWithin).Prepend(type),
        _ => container.GetMembers().OfType<INamespaceOrTypeSymbol>().SelectMany(TypesWithin),
    };
}
