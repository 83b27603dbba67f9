using Microsoft.CodeAnalysis;
using RotationGen.Declarations;

namespace RotationGen.Analysis.Model;

/// <summary>What a fix must know before it calls a generated member.</summary>
internal static class GeneratedCalls
{
    /// <summary>A name that holds anywhere. The code fix shortens it.</summary>
    public static string NameOf(ITypeSymbol type) => type.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat);

    public static bool HasMethod(ITypeSymbol? owner, string name, params ITypeSymbol?[] parameters) =>
        owner.Shape() is not null && owner!.GetMembers(name).OfType<IMethodSymbol>().Any(method =>
            method.IsGenerated() && method.Parameters.Select(each => each.Type).SequenceEqual(parameters, SymbolEqualityComparer.Default));

    public static Axes? AxesOf(ITypeSymbol? type) => type is null ? null : AxesReader.Read(type.GetAttributes(), new Problems())?.Axes;

    /// <summary>Whether a conversion surely leaves x, y and z as they are. A library's type may have axes declared elsewhere.</summary>
    public static bool KeepsAxes(ITypeSymbol? from, ITypeSymbol to) => AxesOf(to) is not { } axes || axes == AxesOf(from);
}
