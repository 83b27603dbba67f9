using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace RotationGen.Declarations;

/// <summary>Turns a method marked [RotationConversion] into its model, or into the reasons why it has none.</summary>
internal static class MethodReader
{
    public const string Attribute = "RotationConversion";

    public static AttributeData? AttributeOn(IMethodSymbol method) => method.GetAttributes().FirstOrDefault(each => Description.Is(each, Attribute));

    /// <summary>Null where no body can be given at all.</summary>
    public static ConversionMethod? Read(IMethodSymbol method, Compilation compilation, Problems problems)
    {
        method = method.PartialDefinitionPart ?? method;
        if (method.Declarations().FirstOrDefault() is not MethodDeclarationSyntax declaration)
        {
            Refuse(method, AttributeOn(method)?.Place() ?? method.Locations[0], "put the attribute on a partial method of a partial type", problems);
            return null;
        }

        if (method.ContainingType.TypeKind is not (TypeKind.Class or TypeKind.Struct or TypeKind.Interface))
        {
            Refuse(method, declaration.Identifier.GetLocation(), "an extension block cannot hold a partial method, so write it with a 'this' parameter", problems);
            return null;
        }

        if (!IsWellFormed(method, declaration) || !CanGetBody(method, declaration, compilation, problems))
        {
            return null;
        }

        INamedTypeSymbol type = method.ContainingType;
        var owner = new MethodOwner(type.FullName(), ScopeReader.Read(type, compilation), Containers.FreeName(type, "RotationCodecs"));
        return new ConversionMethod(
            owner,
            MethodSignature.Of(method, declaration),
            declaration.AttributeLists.SelectMany(list => list.Attributes).Select(AttributeName).ToEquatable(),
            new PlanReader(method, declaration, compilation).Read(problems))
        {
            Comment = MethodComment.Of(method),
        };
    }

    public static void Refuse(IMethodSymbol method, Location place, string remedy, Problems problems) =>
        problems.Add(DeclarationRules.BadMethod, place, method.Name, remedy);

    private static string AttributeName(AttributeSyntax attribute) =>
        attribute.Name.GetLastToken().ValueText is var name && name.EndsWith(nameof(Attribute), StringComparison.Ordinal) ? name : name + nameof(Attribute);

    // The compiler reports half-typed code, and a body for it would only repeat those errors in a generated file.
    private static bool IsWellFormed(IMethodSymbol method, MethodDeclarationSyntax declaration) =>
        !Containers.HasSyntaxErrors(declaration)
        && declaration.Modifiers.Select(modifier => modifier.Text).Distinct().Count() == declaration.Modifiers.Count
        && Containers.AreWellFormed(method.ContainingType)
        && (!method.IsExtensionMethod || CanBeExtension(method))
        && method.Parameters.Select(parameter => parameter.Type).Append(method.ReturnType).All(IsResolved)
        && method.Parameters.Select(parameter => parameter.Name).Distinct().Count() == method.Parameters.Length
        && method.ContainingType.OwnMembers().Count(member => member.Name == method.Name && IsRival(member, method)) == 1;

    private static bool CanBeExtension(IMethodSymbol method) =>
        method is { IsStatic: true, ContainingType: { IsStatic: true, IsGenericType: false, ContainingType: null } };

    private static bool IsRival(ISymbol member, IMethodSymbol method) =>
        member is not IMethodSymbol other
        || (other.Arity == method.Arity && other.Parameters.Select(Key).SequenceEqual(method.Parameters.Select(Key)));

    private static (string, bool) Key(IParameterSymbol parameter) => (parameter.Type.FullName(), parameter.RefKind == RefKind.None);

    private static bool IsResolved(ITypeSymbol type) => type switch
    {
        IArrayTypeSymbol array => IsResolved(array.ElementType),
        INamedTypeSymbol named => named.TypeKind != TypeKind.Error && named.TypeArguments.All(IsResolved),
        _ => true,
    };

    private static bool CanGetBody(IMethodSymbol method, MethodDeclarationSyntax declaration, Compilation compilation, Problems problems)
    {
        Location name = declaration.Identifier.GetLocation();
        bool hasBody = declaration.Body is not null || declaration.ExpressionBody is not null || method.PartialImplementationPart?.IsOurOutput() == false;
        if (hasBody || !declaration.Modifiers.Any(SyntaxKind.PartialKeyword))
        {
            Refuse(method, name, "declare it 'partial' and with no body, so that its body can be generated", problems);
            return false;
        }

        foreach (INamedTypeSymbol level in Containers.Nesting(method.ContainingType))
        {
            foreach (TypeDeclarationSyntax part in Containers.NotPartial(level))
            {
                problems.Add(DeclarationRules.NotPartial, part.Identifier.GetLocation(), level.Name, method.Name);
            }

            foreach (SyntaxToken modifier in Containers.Modifiers(level, "file"))
            {
                problems.Add(DeclarationRules.FileLocal, modifier.GetLocation(), level.Name);
            }
        }

        if (!compilation.Speaks(LanguageVersion.CSharp7_3))
        {
            problems.Add(DeclarationRules.OldLanguage, name, method.Name);
        }

        return problems.Found.Count == 0;
    }
}
