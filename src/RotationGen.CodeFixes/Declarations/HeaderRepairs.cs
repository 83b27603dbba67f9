using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using RotationGen.CodeFixes.Repairing;
using RotationGen.Declarations;

namespace RotationGen.CodeFixes.Declarations;

/// <summary>The repairs of a type's keywords.</summary>
internal static class HeaderRepairs
{
    public static IEnumerable<Repair> AddPartial(Site site) => site.Around<TypeDeclarationSyntax>() is { } type
        ? [new Repair($"Make '{type.Identifier}' partial", Changes.MakeTypesPartial(type))]
        : [];

    public static IEnumerable<Repair> MakeInternal(Site site) => site.Around<TypeDeclarationSyntax>() is { } type
        ? [Reshaping(type, $"Make '{type.Identifier}' internal", new TextChange(site.Token.Span, "internal"))]
        : [];

    public static IEnumerable<Repair> MakeStruct(Site site)
    {
        if (site.Around<TypeDeclarationSyntax>() is not { } type || site.Model.GetDeclaredSymbol(type) is not { } symbol)
        {
            return [];
        }

        if (site.Token.IsKind(SyntaxKind.RefKeyword))
        {
            return [Reshaping(type, $"Remove 'ref' from '{type.Identifier}'", Changes.Remove(site.Token))];
        }

        // As a struct, `var b = a; b.X = 1;` would still compile, and no longer change a. And `new T()` would skip the initializers.
        bool isUsed = IsUsedOutside(symbol, type, site.Compilation);
        bool mayBeChangedWhileShared = isUsed && symbol.InstanceFields().Any(field => !field.IsReadOnly);
        bool hasDefaults = symbol.InstanceConstructors.Any(each => each.IsImplicitlyDeclared && each.Parameters.IsEmpty) && ConstructorBody.Initializers(symbol).Any();
        if (!CouldBeStruct(symbol) || mayBeChangedWhileShared || hasDefaults)
        {
            return [];
        }

        TextChange keyword = type switch
        {
            RecordDeclarationSyntax { ClassOrStructKeyword: { RawKind: not 0 } written } => new TextChange(written.Span, "struct"),
            RecordDeclarationSyntax => Changes.Insert(type.Keyword.Span.End, " struct"),
            _ => new TextChange(type.Keyword.Span, "struct"),
        };
        IEnumerable<TextChange> unseal = type.Modifiers.Where(modifier => modifier.IsKind(SyntaxKind.SealedKeyword)).Select(Changes.Remove);

        // Two structs are equal by their numbers, which only a record's objects already are.
        return [Reshaping(type, $"Make '{type.Identifier}' a struct", [.. unseal, keyword]) with { IsGuess = isUsed && !symbol.IsRecord && symbol.InstanceFields().Any() }];
    }

    private static Repair Reshaping(TypeDeclarationSyntax type, string title, params TextChange[] changes) =>
        new(title, changes) { Proof = Proof.NoNewCompilerError, ChangedType = type.Identifier.ValueText };

    private static bool CouldBeStruct(INamedTypeSymbol type) =>
        type is { IsAbstract: false, IsStatic: false, BaseType.SpecialType: SpecialType.System_Object, DeclaringSyntaxReferences.Length: 1 }
        && !type.GetMembers().Any(member => !member.IsImplicitlyDeclared && IsForDerivedTypes(member));

    private static bool IsForDerivedTypes(ISymbol member) => member.IsVirtual || member.DeclaredAccessibility
        is Accessibility.Protected or Accessibility.ProtectedOrInternal or Accessibility.ProtectedAndInternal;

    private static bool IsUsedOutside(INamedTypeSymbol type, TypeDeclarationSyntax declaration, Compilation compilation) =>
        compilation.SyntaxTrees.Where(tree => tree.GetText().ToString().Contains(type.Name))
            .SelectMany(tree => tree.GetRoot().DescendantNodes(node => node != declaration))
            .OfType<IdentifierNameSyntax>()
            .Any(name => name.Identifier.ValueText == type.Name && !name.Ancestors().OfType<AttributeSyntax>().Any());
}
