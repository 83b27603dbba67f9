using Microsoft.CodeAnalysis;

namespace RotationGen.Declarations;

/// <summary>Finds storage that is read by index from its start, and whose type shows that it is longer than its rotation.</summary>
internal static class KnownLengths
{
    /// <summary>How many numbers it holds, and how many are used.</summary>
    public static (ITypeSymbol Owner, int Held, int Used)? Excess(Placement placement, Func<ISymbol, bool> canRead)
    {
        IEnumerable<(ITypeSymbol, int, int)?> found =
            from step in placement.All.SelectMany(path => path.Steps)
            where step.Indices.Count == 1 && step.Type.IsReal()
            group step by step.Owner.FullName() into elements
            let held = LengthOf(elements.First(), canRead)
            let used = Indexing.Size([.. elements])[0]
            where held > used
            select ((ITypeSymbol, int, int)?)(elements.First().Owner, held!.Value, used);
        return found.FirstOrDefault();
    }

    // A length that can be read is tested when the program runs.
    private static int? LengthOf(Step element, Func<ISymbol, bool> canRead)
    {
        ITypeSymbol owner = element.Owner;
        if (Indexing.Extent(element, 0, canRead) is not null)
        {
            return null;
        }

        int? constant = owner.GetMembers().OfType<IFieldSymbol>().FirstOrDefault(field => field.Name is "Length" or "Count")?.ConstantValue as int?;
        return Indexing.InlineLength(owner) ?? constant ?? NumbersIn(owner, element.Type, depth: 0);
    }

    // Null for a type that holds anything but such numbers.
    private static int? NumbersIn(ITypeSymbol type, ITypeSymbol real, int depth)
    {
        const int DeepestNesting = 3;
        if (SymbolEqualityComparer.Default.Equals(type, real))
        {
            return 1;
        }

        if (type.SpecialType != SpecialType.None || depth == DeepestNesting || (depth > 0 && !type.IsValueType))
        {
            return null;
        }

        int? count = type.InstanceFields().Aggregate((int?)0, (sum, field) => sum + NumbersIn(field.Type, real, depth + 1));
        return count * (Indexing.InlineLength(type) ?? 1);
    }
}
