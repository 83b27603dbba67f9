using Microsoft.CodeAnalysis;
using RotationGen.Analysis.Common;

namespace RotationGen.Declarations;

/// <summary>Storage that is reached by index: arrays, inline arrays, and types with an indexer, such as spans and lists.</summary>
internal static class Indexing
{
    private static readonly string[] LengthNames = ["Length", "Count"];
    private static readonly string[] RowCountNames = ["RowCount", "Rows"];
    private static readonly string[] ColumnCountNames = ["ColumnCount", "Columns", "Cols"];
    private static readonly HashSet<string> ColumnWords = Words.Set("column columns col cols");

    /// <summary>The step to an element, or null if the owner takes no such indices.</summary>
    public static Step? Element(ITypeSymbol owner, EquatableArray<int> indices, Func<ISymbol, bool> canRead)
    {
        if (owner is IArrayTypeSymbol array)
        {
            return array.Rank == indices.Count ? new Step(owner, array.ElementType, null, indices) : null;
        }

        if (InlineLength(owner) is { } length)
        {
            bool fits = indices.Count == 1 && indices[0] < length;
            return fits && owner.InstanceFields().FirstOrDefault() is { } element ? new Step(owner, element.Type, null, indices) : null;
        }

        IPropertySymbol? indexer = AllMembers(owner).OfType<IPropertySymbol>()
            .FirstOrDefault(property => property.IsIndexer && TakesIntegers(property.Parameters, indices.Count) && canRead(property));
        return indexer is null ? null : new Step(owner, indexer.Type, indexer, indices);
    }

    /// <summary>Whether the first index chooses a column, by the name of the indexer's parameter or of an inline array's element.</summary>
    public static bool TakesColumnFirst(Step element)
    {
        string[] names = element.Member is IPropertySymbol indexer
            ? [.. indexer.Parameters.Select(parameter => parameter.Name)]
            : [element.Owner.InstanceFields().FirstOrDefault()?.Name ?? ""];
        return Words.HasAny(names[0], ColumnWords) || names.SequenceEqual(["c", "r"]);
    }

    /// <summary>The number of elements, for an inline array.</summary>
    public static int? InlineLength(ITypeSymbol type) =>
        type.FindAttribute("InlineArrayAttribute")?.ConstructorArguments.FirstOrDefault() is { Kind: TypedConstantKind.Primitive, Value: int length }
            ? length
            : null;

    /// <summary>What follows the owner to give its extent in one dimension, or null if it does not tell.</summary>
    public static string? Extent(Step step, int dimension, Func<ISymbol, bool> canRead)
    {
        if (step.Owner is IArrayTypeSymbol array)
        {
            return array.Rank == 1 ? ".Length" : $".GetLength({dimension})";
        }

        string[] names = step.Indices.Count switch
        {
            1 => LengthNames,
            2 => (dimension == 0) == TakesColumnFirst(step) ? ColumnCountNames : RowCountNames,
            _ => [],
        };
        IPropertySymbol? extent = AllMembers(step.Owner).OfType<IPropertySymbol>()
            .FirstOrDefault(property => names.Contains(property.Name) && !property.IsStatic && IsInteger(property.Type) && canRead(property));
        return extent is null || step.Member is null ? null : "." + extent.Name;
    }

    /// <summary>Whether it wraps an array that is null in a default value, as ImmutableArray does.</summary>
    public static bool HasDefaultState(ITypeSymbol owner) => owner is { Name: "ImmutableArray", IsValueType: true } && !owner.GetMembers("IsDefault").IsEmpty;

    /// <summary>The least size, in each dimension, that holds all of these elements of one owner.</summary>
    public static int[] Size(IReadOnlyList<Step> elements) =>
        [.. elements[0].Indices.Select((_, dimension) => elements.Max(step => step.Indices.ElementAtOrDefault(dimension)) + 1)];

    public static bool TakesIntegers(IReadOnlyList<IParameterSymbol> parameters, int count) =>
        parameters.Count == count && parameters.All(parameter => parameter.RefKind == RefKind.None && IsInteger(parameter.Type));

    private static bool IsInteger(ITypeSymbol type) =>
        type.SpecialType is SpecialType.System_Int32 or SpecialType.System_UInt32 or SpecialType.System_Int64;

    private static IEnumerable<ISymbol> AllMembers(ITypeSymbol? type)
    {
        if (type is null)
        {
            return [];
        }

        IEnumerable<ISymbol> inherited = type.TypeKind == TypeKind.Interface
            ? type.AllInterfaces.SelectMany(each => each.GetMembers())
            : AllMembers(type.BaseType);
        return type.GetMembers().Concat(inherited);
    }
}
