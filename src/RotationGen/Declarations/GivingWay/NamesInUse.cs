using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace RotationGen.Declarations;

/// <summary>Finds the names that code written before a generated member existed may use for something else.</summary>
internal static class NamesInUse
{
    private const LanguageVersion CSharp14 = (LanguageVersion)1400;
    private const TypeKind ExtensionBlock = (TypeKind)14;

    private static readonly ConditionalWeakTable<Compilation, List<IMethodSymbol>> Extensions = new();
    private static readonly ConditionalWeakTable<Compilation, List<ISymbol>> Blocks = new();

    public static IEnumerable<string> Of(INamedTypeSymbol type, Compilation compilation)
    {
        IEnumerable<string> extensions =
            from method in Extensions.GetValue(compilation, project => [.. ExtensionsIn(project.Assembly.GlobalNamespace)])
            where method.ReduceExtensionMethod(type) is not null
            select method.Name;
        return extensions.Concat(InExtensionBlocks(type, compilation)).Concat(Mentioned(type, compilation))
            .Concat(StaticImports.NamesCapturedBy(type, compilation)).Concat(MethodGroups.NamesOn(type, compilation))
            .Distinct().OrderBy(name => name, StringComparer.Ordinal);
    }

    public static bool IsQualified(SimpleNameSyntax name) =>
        name.Parent is MemberBindingExpressionSyntax || (name.Parent is MemberAccessExpressionSyntax access && access.Name == name);

    private static IEnumerable<IMethodSymbol> ExtensionsIn(INamespaceSymbol space) =>
        StaticClassesIn(space).Where(type => type.MightContainExtensionMethods)
            .SelectMany(type => type.GetMembers().OfType<IMethodSymbol>())
            .Where(method => (NewerMembers.Contains(method.Name) || method.Name == nameof(ToString)) && method.IsExtensionMethod);

    // C# 14's static extension members and extension properties. The compiler that this is built for knows them only as syntax.
    private static IEnumerable<string> InExtensionBlocks(INamedTypeSymbol type, Compilation compilation) =>
        from member in compilation.Speaks(CSharp14) ? Blocks.GetValue(compilation, MembersOfExtensionBlocks) : []
        let receiver = member.ContainingType.Declarations().SelectMany(block => block.ChildNodes().OfType<ParameterListSyntax>())
        let namesType = receiver.SelectMany(list => list.DescendantTokens()).Any(word => word.ValueText == type.Name)
        where namesType || member.ContainingType.Arity > 0
        select member.Name;

    private static List<ISymbol> MembersOfExtensionBlocks(Compilation compilation) =>
        [.. StaticClassesIn(compilation.Assembly.GlobalNamespace).SelectMany(owner => owner.GetTypeMembers())
            .Where(block => block.TypeKind == ExtensionBlock).SelectMany(block => block.GetMembers())
            .Where(member => NewerMembers.Contains(member.Name))];

    private static IEnumerable<INamedTypeSymbol> StaticClassesIn(INamespaceSymbol space) =>
        space.GetTypeMembers().Where(type => type.IsStatic).Concat(space.GetNamespaceMembers().SelectMany(StaticClassesIn));

    // Inside the type, `Spline.Through(…)` or `Power(x, 2)` would find the new member before a class or a `using static`.
    private static IEnumerable<string> Mentioned(INamedTypeSymbol type, Compilation compilation) =>
        from declaration in type.Declarations()
        where !GeneratedFiles.IsOurs(declaration.SyntaxTree)
        from name in declaration.DescendantNodes().OfType<SimpleNameSyntax>()
        where NewerMembers.Contains(name.Identifier.ValueText) && !IsQualified(name) && !SyntaxFacts.IsInNamespaceOrTypeContext(name)
        where compilation.GetSemanticModel(name.SyntaxTree).LookupSymbols(name.SpanStart, name: name.Identifier.ValueText).Any(IsOutside)
        select name.Identifier.ValueText;

    // A member hides a parameter of a primary constructor, and no other.
    private static bool IsOutside(ISymbol symbol) => symbol.ContainingSymbol is not IMethodSymbol owner || owner.IsPrimary();
}
