using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using RotationGen.Analysis.Common;
using Kind = RotationGen.Declarations.Kind;

namespace RotationGen.Analysis.Model;

/// <summary>Recognises vectors and quaternions by their shape, so that a project's own types count too.</summary>
internal static class VectorTypes
{
    private static readonly HashSet<string> Holders =
    [
        "List", "IList", "IReadOnlyList", "ICollection", "IReadOnlyCollection", "IEnumerable", "ImmutableArray", "Span", "ReadOnlySpan",
        "Dictionary", "IDictionary", "IReadOnlyDictionary", "Task", "ValueTask",
    ];

    private static readonly string[] ComponentNames = ["X", "Y", "Z", "W"];
    private static readonly ConditionalWeakTable<ITypeSymbol, TypeShape> Shapes = new();

    /// <summary>0 to 3 for X, Y, Z and W, in either case and after a leading _ or m_.</summary>
    public static int? ComponentIndex(string name)
    {
        var isOneLetter = name.Length switch
        {
            1 => true,
            2 => name[0] == '_',
            3 => name[0] == 'm' && name[1] == '_',
            _ => false,
        };
        return isOneLetter && "xyzwXYZW".IndexOf(name[name.Length - 1]) is >= 0 and var index ? index % 4 : null;
    }

    /// <summary>False for a member that everyone fills as they please: a vector's X, a tuple's item, or a T.</summary>
    public static bool HasOneMeaning(this ISymbol member) => ComponentIndex(member.Name) is null
        && member.ContainingType is { IsTupleType: false } && member.OriginalDefinition.ValueType() is not ITypeParameterSymbol;

    /// <summary>A component, or a swizzle such as xzy.</summary>
    public static bool PicksComponents(string name) =>
        ComponentIndex(name) is not null || (name.Length is 2 or 3 && name.All(letter => "xyzXYZ".IndexOf(letter) >= 0));

    /// <summary>The X, Y, Z and W members, as far as the type has them, or none.</summary>
    public static ISymbol[] Components(this ITypeSymbol? type) => ShapeOf(type)?.Components ?? [];

    public static bool IsVector(this ITypeSymbol? type) => ShapeOf(type)?.IsVector == true;

    public static bool IsQuaternion(this ITypeSymbol? type) => ShapeOf(type)?.IsQuaternion == true;

    /// <summary>Whether a value of the type can have an angular unit: a number, or a vector, collection or task of numbers.</summary>
    public static bool CanHoldAngles(this ITypeSymbol? type) => type.IsNumber() || type.IsVector() || ElementOf(type).IsNumber();

    /// <summary>Whether it holds numbers that need not be whole, alone or as a vector or collection.</summary>
    public static bool HoldsFractions(this ITypeSymbol? type) =>
        (type.IsVector() ? type.Components()[0].ValueType() : ElementOf(type) ?? type).IsFractional();

    private static ITypeSymbol? ElementOf(ITypeSymbol? type) => type switch
    {
        IArrayTypeSymbol array => array.ElementType,
        INamedTypeSymbol { Arity: > 0 } holder when Holders.Contains(holder.Name) => holder.TypeArguments[holder.Arity - 1],
        _ => null,
    };

    private static TypeShape? ShapeOf(ITypeSymbol? type)
    {
        if (type is not { SpecialType: SpecialType.None, TypeKind: (TypeKind.Struct or TypeKind.Class) and var kind })
        {
            return null;
        }

        // A class with a position, such as a sprite, is no vector.
        var mayHaveShape = kind == TypeKind.Struct || IsCalledVector(type) || IsCalledQuaternion(type);
        return mayHaveShape ? Shapes.GetValue(type, static key => Measure(key)) : null;
    }

    private static bool IsCalledVector(ITypeSymbol type) => type.Name.StartsWith("Vec", StringComparison.OrdinalIgnoreCase);

    private static bool IsCalledQuaternion(ITypeSymbol type) => type.Name.ContainsIgnoringCase("quat");

    private static TypeShape Measure(ITypeSymbol type)
    {
        var isQuaternion = IsCalledQuaternion(type) || type.Shape()?.Representation.Kind == Kind.Quaternion;
        var components = FindComponents(type);
        var isRotation = isQuaternion || type.Shape() is not null || HasAngleMember(type);
        return new TypeShape(components, IsVector: components.Length > 0 && !isRotation, isQuaternion);
    }

    // struct Turn { public float X, Y, Z, Angle; }
    private static bool HasAngleMember(ITypeSymbol type) =>
        type.IsInSource() && type.GetMembers("Angle").Any(member => member is IFieldSymbol or IPropertySymbol);

    private static ISymbol[] FindComponents(ITypeSymbol type)
    {
        if (!type.IsValueType && !IsCalledVector(type) && !type.Name.StartsWith("Quat", StringComparison.OrdinalIgnoreCase))
        {
            return [];
        }

        ISymbol[] found = [.. ComponentNames.Select(name => Component(type, name)).TakeWhile(each => each is not null).OfType<ISymbol>()];
        return found.Length >= 2 ? found : [];
    }

    private static ISymbol? Component(ITypeSymbol type, string name) => type.GetMembers(name)
        .Concat(type.GetMembers(name.ToLowerInvariant()))
        .FirstOrDefault(member => member is (IFieldSymbol or IPropertySymbol) and { IsStatic: false } && member.ValueType().IsNumber());

    private sealed record TypeShape(ISymbol[] Components, bool IsVector, bool IsQuaternion);
}
