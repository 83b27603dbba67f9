using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace RotationGen.Declarations;

/// <summary>The types and namespace around a declaration, which a generated file must open again.</summary>
internal static class Containers
{
    /// <summary>The type and those around it, outermost first.</summary>
    public static List<INamedTypeSymbol> Nesting(INamedTypeSymbol? type) => type is null ? [] : [.. Nesting(type.ContainingType), type];

    /// <summary>False where the compiler already reports a type with no name, an unfinished parameter list, or two things of one name.</summary>
    public static bool AreWellFormed(INamedTypeSymbol type) => Nesting(type).TrueForAll(IsWellFormed) && HasNames(type.ContainingNamespace);

    /// <summary>A warning, such as one about a doc comment, leaves the code whole.</summary>
    public static bool HasSyntaxErrors(SyntaxNode code) =>
        code.ContainsDiagnostics && code.GetDiagnostics().Any(found => found.DefaultSeverity == DiagnosticSeverity.Error);

    public static IEnumerable<TypeDeclarationSyntax> Parts(INamedTypeSymbol type) => type.Declarations().OfType<TypeDeclarationSyntax>();

    public static IEnumerable<SyntaxToken> Modifiers(INamedTypeSymbol type, string text) =>
        Parts(type).SelectMany(declaration => declaration.Modifiers).Where(modifier => modifier.Text == text);

    public static IEnumerable<TypeDeclarationSyntax> NotPartial(INamedTypeSymbol type) =>
        Parts(type).Where(declaration => !declaration.Modifiers.Any(SyntaxKind.PartialKeyword));

    public static string? Namespace(INamedTypeSymbol type) =>
        type.ContainingNamespace.IsGlobalNamespace ? null : type.ContainingNamespace.FullName().Substring("global::".Length);

    /// <summary>The partial declarations that lead to the type, outermost first, its own last.</summary>
    public static EquatableArray<string> Headers(INamedTypeSymbol type) => Nesting(type).Select(Header).ToEquatable();

    /// <summary>A name for a nested type that the user's own members do not have.</summary>
    public static string FreeName(INamedTypeSymbol type, string name) =>
        type.Name == name || type.OwnMembers().Any(member => member.Name == name) ? FreeName(type, name + "_") : name;

    /// <summary>C# allows no class or struct inside an interface with an 'in' or 'out' type parameter.</summary>
    public static bool CanHoldTypes(INamedTypeSymbol type) =>
        Nesting(type).SelectMany(level => level.TypeParameters).All(parameter => parameter.Variance == VarianceKind.None);

    public static bool IsFileLocal(INamedTypeSymbol type) => Modifiers(type, "file").Any();

    private static bool IsWellFormed(INamedTypeSymbol type) =>
        SyntaxFacts.IsValidIdentifier(type.Name)
        && type.Declarations().All(IsFinished)
        && type.ContainingType?.Name != type.Name
        && (IsFileLocal(type) || ((INamespaceOrTypeSymbol)type.ContainingSymbol).GetMembers(type.Name).Count(other => IsRival(other, type)) == 1);

    // Top-level statements declare a part of Program.
    private static bool IsFinished(SyntaxNode declaration) => declaration is TypeDeclarationSyntax or CompilationUnitSyntax
        && !declaration.ChildNodes().Any(part => part is ParameterListSyntax or TypeParameterListSyntax && HasSyntaxErrors(part));

    private static bool IsRival(ISymbol other, INamedTypeSymbol type) =>
        other is not INamedTypeSymbol named || (named.Arity == type.Arity && !IsFileLocal(named));

    private static bool HasNames(INamespaceSymbol space) =>
        space.IsGlobalNamespace || (SyntaxFacts.IsValidIdentifier(space.Name) && HasNames(space.ContainingNamespace));

    private static string Header(INamedTypeSymbol type)
    {
        string keyword = type.TypeKind switch
        {
            TypeKind.Struct => type.IsRecord ? "record struct" : "struct",
            TypeKind.Interface => "interface",
            _ => type.IsRecord ? "record" : "class",
        };
        IEnumerable<string> parameters = type.TypeParameters.Select(parameter =>
            (parameter.Variance == VarianceKind.None ? "" : parameter.Variance.ToString().ToLowerInvariant() + " ") + SymbolFacts.Escaped(parameter.Name));
        return $"partial {keyword} {SymbolFacts.Escaped(type.Name)}{(type.Arity == 0 ? "" : $"<{string.Join(", ", parameters)}>")}";
    }
}
