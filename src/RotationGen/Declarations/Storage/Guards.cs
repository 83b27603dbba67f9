using Microsoft.CodeAnalysis;

namespace RotationGen.Declarations;

/// <summary>Finds what can keep a value's components from being read: a null on the way, or storage of the wrong size.</summary>
internal static class Guards
{
    /// <summary>In the order in which they must be tested: each may rely on those before it.</summary>
    public static IEnumerable<Guard> Of(IReadOnlyList<MemberPath> paths, Func<ISymbol, bool> canRead) => Of("", paths, canRead);

    private static IEnumerable<Guard> Of(string access, IReadOnlyList<MemberPath> paths, Func<ISymbol, bool> canRead)
    {
        ITypeSymbol owner = paths[0].Root.Owner;
        if (owner.IsReferenceType || owner.OriginalDefinition.SpecialType == SpecialType.System_Nullable_T)
        {
            yield return new NullGuard(access);
        }
        else if (Indexing.HasDefaultState(owner))
        {
            yield return new NullGuard(access, IsWrapped: true);
        }

        List<IGrouping<string, MemberPath>> parts = [.. paths.GroupBy(path => path.Root.Access)];
        foreach (Guard guard in OfSize(access, [.. parts.Select(part => part.First().Root).Where(step => step.IsIndex)], canRead))
        {
            yield return guard;
        }

        foreach (IGrouping<string, MemberPath> part in parts.Where(part => part.All(path => path.Steps.Length > 1)))
        {
            foreach (Guard guard in Of(access + part.Key, [.. part.Select(path => path.Inner())], canRead))
            {
                yield return guard;
            }
        }
    }

    // Elements that leave gaps, such as the last three of a pose's six, do not tell how many more there may be.
    private static IEnumerable<Guard> OfSize(string access, List<Step> elements, Func<ISymbol, bool> canRead)
    {
        if (elements.Count == 0)
        {
            return [];
        }

        int[] size = Indexing.Size(elements);
        bool isExact = size.Aggregate(1L, (product, length) => product * length) == elements.Count;
        IEnumerable<Guard> extents =
            from dimension in Enumerable.Range(0, size.Length)
            let extent = Indexing.Extent(elements[0], dimension, canRead)
            where extent is not null
            select new SizeGuard(access + extent, size[dimension], isExact);

        // An array of several dimensions can start at any index, as those from a spreadsheet do.
        return elements[0].Owner is IArrayTypeSymbol { Rank: > 1 }
            ? extents.Concat(size.Select((_, dimension) => new SizeGuard($"{access}.GetLowerBound({dimension})", 0, IsExact: true)))
            : extents;
    }
}
