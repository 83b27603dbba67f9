using Microsoft.CodeAnalysis;

namespace RotationGen.Declarations;

/// <summary>Explains a sound declaration that got no code. The analyzer sees what other source generators write, and our generator does not.</summary>
internal static class OtherGenerators
{
    public static void CheckType(INamedTypeSymbol type, Problems problems)
    {
        AttributeData attribute = Description.KindsOf(type).First().Attribute;
        if (IsTheirs(attribute.ApplicationSyntaxReference?.SyntaxTree) && !type.Locations.Any(IsOurs))
        {
            const string Remedy = "another source generator writes it, and ours cannot see that, so put it on a part that you write";
            problems.Warn(DeclarationWarnings.NotRead, attribute.Place(), UnreadAttributes.Bracketed(attribute), Remedy);
        }
    }

    // An editor that runs generators only on saving has no body for a new method either, so there must be evidence.
    public static bool KeptBodyFrom(IMethodSymbol method) =>
        method.PartialImplementationPart is null
        && method.Parameters.Select(parameter => parameter.Type).Append(method.ReturnType).SelectMany(Mentioned).Append<ISymbol>(method)
            .Any(symbol => !symbol.Locations.IsEmpty && symbol.Locations.All(place => IsTheirs(place.SourceTree)));

    private static IEnumerable<ITypeSymbol> Mentioned(ITypeSymbol type) => type switch
    {
        IArrayTypeSymbol array => Mentioned(array.ElementType),
        INamedTypeSymbol named => named.TypeArguments.SelectMany(Mentioned).Prepend(named),
        _ => [],
    };

    private static bool IsOurs(Location place) => place.SourceTree is { } file && GeneratedFiles.IsOurs(file);

    // The compiler puts a generator's files in a folder that has its class's full name.
    private static bool IsTheirs(SyntaxTree? file)
    {
        string[] path = file?.FilePath.Split('/', '\\') ?? [];
        if (path.Length < 3 || GeneratedFiles.IsOurs(file!))
        {
            return false;
        }

        string folder = path[path.Length - 2];
        return folder.Contains("Generator") && (folder.Contains('.') || path[path.Length - 1].EndsWith(".g.cs", StringComparison.Ordinal));
    }
}
