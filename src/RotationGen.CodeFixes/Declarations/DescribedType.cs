using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using RotationGen.CodeFixes.Descriptions;
using RotationGen.CodeFixes.Repairing;
using RotationGen.Declarations;

namespace RotationGen.CodeFixes.Declarations;

/// <summary>A rotation type, a side of a conversion method or a RotationInterop line, with the attribute that describes it.</summary>
/// <param name="Name">What a menu calls it.</param>
/// <param name="IsOwn">The attribute is on the type itself.</param>
internal sealed record DescribedType(string Name, ITypeSymbol Type, Description Description, AttributeSyntax Attribute, Viewpoint Viewpoint, bool IsOwn)
{
    public static DescribedType? At(Site site)
    {
        if (SideAt(site) is var (name, slot, method))
        {
            return Of(name, slot.Type, slot.Kinds.FirstOrDefault(), new Viewpoint(site.Compilation, method.ContainingType), isOwn: false);
        }

        if (site.Around<TypeDeclarationSyntax>() is { } declaration && site.Model.GetDeclaredSymbol(declaration) is { } type)
        {
            return Of(type.Name, type, Description.KindsOf(type).FirstOrDefault(), new Viewpoint(site.Compilation, type), isOwn: true);
        }

        return OfInterop(site);
    }

    /// <summary>The parameter or result of a method that the site points into.</summary>
    public static (string Name, Slot Slot, IMethodSymbol Method)? SideAt(Site site)
    {
        if (site.Around<MethodDeclarationSyntax>() is not { } declaration || site.Model.GetDeclaredSymbol(declaration) is not { } method)
        {
            return null;
        }

        IParameterSymbol? parameter = site.Around<ParameterSyntax>() is { } syntax ? site.Model.GetDeclaredSymbol(syntax) : null;
        Slot slot = parameter is null ? Slot.OfResult(method, Location.None) : Slot.Of(parameter, Location.None);
        return (parameter?.Name ?? method.Name, slot with { Type = Slot.SpanElement(slot.Type) ?? slot.Type }, method);
    }

    public IEnumerable<Naming> Namings() => new Namings(Type, Description.Representation, Viewpoint).All();

    private static DescribedType? OfInterop(Site site)
    {
        AttributeSyntax? syntax = site.Around<AttributeSyntax>();
        AttributeData? interop = InteropReader.Attributes(site.Compilation)
            .FirstOrDefault(each => each.ApplicationSyntaxReference?.GetSyntax() == syntax);
        if (interop?.ConstructorArguments.FirstOrDefault() is not { Kind: TypedConstantKind.Type, Value: ITypeSymbol type }
            || Meaning.OfInterop(type, interop, new Problems())?.Description is not { } description)
        {
            return null;
        }

        return new DescribedType(type.Name, type, description, syntax!, new Viewpoint(site.Compilation, site.Compilation.Assembly), IsOwn: false);
    }

    private static DescribedType? Of(string name, ITypeSymbol type, (AttributeData? Attribute, Kind Kind) first, Viewpoint viewpoint, bool isOwn) =>
        first.Attribute?.ApplicationSyntaxReference?.GetSyntax() is AttributeSyntax syntax
        && Description.Read(first.Attribute, first.Kind, new Problems()) is { } description
            ? new DescribedType(name, type, description, syntax, viewpoint, isOwn)
            : null;
}
