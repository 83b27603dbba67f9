using Microsoft.CodeAnalysis;

namespace RotationGen.Declarations;

/// <summary>Finds storage that is read by index, and whose type shows that it has another length than its rotation needs.</summary>
internal static class KnownLengths
{
    /// <summary>How many numbers it holds, and how many are used.</summary>
    /// <param name="mayBeLonger">Members names the elements, so any others are other data.</param>
    public static (ITypeSymbol Owner, int Held, int Used)? Mismatch(Placement placement, bool mayBeLonger, Func<ISymbol, bool> canRead)
    {
        // In a flat array, what follows nine entries in a row continues their indices, but is no border.
        bool isFlat = placement.Components[0].Steps.Length == 1 && !mayBeLonger;
        IEnumerable<(ITypeSymbol, int, int)?> found =
            from step in (isFlat ? [.. placement.Components, .. placement.Translation, .. placement.Position] : placement.All).SelectMany(path => path.Steps)
            where step.Indices.Count == 1 && step.Type.IsReal()
            group step by step.Owner.FullName() into elements
            let held = LengthOf(elements.First(), canRead)
            let used = Indexing.Size([.. elements])[0]
            where held > 0 && (held < used || (held > used && !mayBeLonger))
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
