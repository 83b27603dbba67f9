using Microsoft.CodeAnalysis;

namespace RotationGen.Declarations;

/// <summary>Works out how to make storage of the right size that is reached by index.</summary>
internal sealed class FillingPlanner(Viewpoint viewpoint)
{
    public Value? Plan(ITypeSymbol type, IReadOnlyList<(Step Step, Value Value)> parts)
    {
        List<Step> elements = [.. parts.Select(part => part.Step).Where(step => step.IsIndex)];
        string size = string.Join(", ", Indexing.Size(elements));
        EquatableArray<NamedValue> values = parts.Select(part => new NamedValue(part.Step.Access, part.Value)).ToEquatable();
        IArrayTypeSymbol array = viewpoint.Compilation.CreateArrayTypeSymbol(elements[0].Type, elements[0].Indices.Count);
        var asArray = new FilledValue(array.FullName(), NewArray(array, size), values);
        bool holdsOnlyElements = elements.Count == parts.Count;
        if (type is not INamedTypeSymbol { TypeKind: not TypeKind.Interface } named)
        {
            return holdsOnlyElements && viewpoint.Compilation.ClassifyCommonConversion(array, type).IsImplicit ? asArray : null;
        }

        if (parts.All(part => viewpoint.CanSet(part.Step)) && Empty(named, elements) is { } empty)
        {
            return new FilledValue(type.FullName(), empty, values);
        }

        // A List<double> is made from its elements.
        IMethodSymbol? copying = Constructors(named).FirstOrDefault(constructor =>
            constructor.Parameters is { Length: 1 } only && only[0].Type.SpecialType != SpecialType.System_Object
            && viewpoint.Compilation.ClassifyCommonConversion(array, only[0].Type).IsImplicit);
        return holdsOnlyElements && copying is not null
            ? new Creation(type.FullName(), new[] { new NamedValue(SymbolFacts.Escaped(copying.Parameters[0].Name), asArray) }.ToEquatable())
            : null;
    }

    // The size goes in the first brackets: new double[3][].
    private static string NewArray(IArrayTypeSymbol array, string size)
    {
        ITypeSymbol innermost = array.ElementType;
        while (innermost is IArrayTypeSymbol inner)
        {
            innermost = inner.ElementType;
        }

        string element = innermost.FullName();
        return $"new {element}[{size}]{array.ElementType.FullName().Substring(element.Length)}";
    }

    // A constructor takes the rows first, whichever way round the indexer is.
    private string? Empty(INamedTypeSymbol type, List<Step> elements)
    {
        int[] extents = Indexing.Size(elements);
        int rank = extents.Length;
        string size = string.Join(", ", Indexing.TakesColumnFirst(elements[0]) ? extents.AsEnumerable().Reverse() : extents);
        if (Constructors(type).Any(constructor => TakesSize(constructor, rank)))
        {
            return $"new {type.FullName()}({size})";
        }

        if (HasDenseBuilder(type, rank))
        {
            return $"{type.FullName()}.Build.Dense({size})";
        }

        // A new collection has no elements to set, and nor has a struct that only wraps an array.
        bool startsEmpty = type.AllInterfaces.Any(each => each.OriginalDefinition.SpecialType == SpecialType.System_Collections_Generic_ICollection_T);
        IMethodSymbol? plain = Constructors(type).FirstOrDefault(constructor => constructor.Parameters.IsEmpty);
        bool wrapsReference = type.IsValueType && plain is { IsImplicitlyDeclared: true } && type.InstanceFields().All(field => field.Type.IsReferenceType);
        return plain is null || startsEmpty || wrapsReference || type.IsRefLikeType ? null : $"new {type.FullName()}()";
    }

    private IEnumerable<IMethodSymbol> Constructors(INamedTypeSymbol type) =>
        type.IsAbstract || CreationPlanner.RequiredMembers(type).Any() ? [] : type.InstanceConstructors.Where(viewpoint.CanUse);

    private static bool TakesSize(IMethodSymbol method, int rank) =>
        Indexing.TakesIntegers(method.Parameters, rank) && method.Parameters[0].Name is "length" or "size" or "count" or "n" or "rows" or "rowCount";

    // MathNet's Matrix<T> and Vector<T> are abstract, and are made by Build.Dense(…).
    private bool HasDenseBuilder(INamedTypeSymbol type, int rank) =>
        type.GetMembers("Build").FirstOrDefault(member => member is IFieldSymbol or IPropertySymbol && member.IsStatic && viewpoint.CanUse(member)) is { } builder
        && builder.ValueType().GetMembers("Dense").OfType<IMethodSymbol>()
            .Any(method => TakesSize(method, rank) && SymbolEqualityComparer.Default.Equals(method.ReturnType, type));
}
