using Microsoft.CodeAnalysis;

namespace RotationGen.Declarations;

/// <summary>Plans how a type that holds more than a rotation takes a new one and keeps the rest.</summary>
/// <param name="replaced">The numbers that are taken from the new value: the rotation's, or all of a pose's.</param>
internal sealed class OtherData(INamedTypeSymbol type, Viewpoint viewpoint, Placement placement, IReadOnlyList<MemberPath> replaced)
{
    private readonly List<IGrouping<string, MemberPath>> roots = [.. replaced.GroupBy(path => path.Root.Access)];

    /// <summary>Null if the type has no other data, or if that cannot be told from its rotation.</summary>
    public Replacement? Plan() => Members() is { } members && IsPresent(members) && ConstructorPlanner.CanChain(type)
        ? new Replacement(members, ConstructorPlanner.Chain(type), CreationPlanner.RequiredMembers(type).Any())
        : null;

    /// <summary>False too where that cannot be told.</summary>
    public bool IsAbsent() => Members() is { } members && !IsPresent(members);

    private EquatableArray<ReplacedMember>? Members()
    {
        List<ReplacedMember?> members = [.. roots.SelectMany(root => Replace([.. root])), .. Derived().Select(Whole)];
        return members.Contains(null) ? null : members.OfType<ReplacedMember>().Distinct().ToEquatable();
    }

    private bool IsPresent(EquatableArray<ReplacedMember> members)
    {
        HashSet<string> ofRotation = [.. roots.SelectMany(root => Backing(root.First().First)).Concat(Derived()).Select(member => member.Name)];
        return members.Any(member => member.Parts.Count > 0)
            || placement.All.Count > replaced.Count
            || type.InstanceFields().Any(field => !ofRotation.Contains((field.AssociatedSymbol ?? field).Name));
    }

    private static ReplacedMember Whole(ISymbol member) => new(SymbolFacts.Escaped(member.Name), member.ValueType().FullName(), default);

    private IEnumerable<ReplacedMember?> Replace(List<MemberPath> paths)
    {
        if (paths[0].Root is not { IsIndex: false, Member: { } root })
        {
            return [null];
        }

        // A setter would write into an array that the old value shares.
        List<ISymbol> backing = [.. Backing(root)];
        if (!root.IsStored() && (!viewpoint.CanAssign(root) || backing.Count == 0 || backing.Exists(field => !field.ValueType().IsUnmanagedType)))
        {
            return backing.Count == 0 || backing.Exists(HoldsOtherData) ? [null] : backing.Select<ISymbol, ReplacedMember?>(Whole);
        }

        List<MemberPath> inner = [.. paths.Where(path => path.Steps.Length > 1).Select(path => path.Inner())];
        if (HoldsOnly(inner))
        {
            return [Whole(root)];
        }

        bool canSetInCopy = inner.TrueForAll(path => viewpoint.CanSet(path) && path.Steps.All(step => step.Owner.IsValueType && !(step.IsIndex && step.Member is not null)));
        return [canSetInCopy ? Whole(root) with { Parts = inner.Select(path => path.Access).ToEquatable() } : null];
    }

    // False for the row of a 4×4 matrix, whose W belongs to the translation.
    private static bool HoldsOnly(List<MemberPath> paths)
    {
        List<IGrouping<string, MemberPath>> parts = [.. paths.GroupBy(path => path.Root.Access)];
        return parts.Count == 0
            || (parts.Count >= PartCount([.. parts.Select(part => part.First().Root)])
                && parts.TrueForAll(part => HoldsOnly([.. part.Where(path => path.Steps.Length > 1).Select(path => path.Inner())])));
    }

    private static int PartCount(List<Step> used)
    {
        ITypeSymbol owner = used[0].Owner;
        if (used[0].IsIndex)
        {
            return Indexing.InlineLength(owner) ?? Indexing.Size(used).Aggregate((product, length) => product * length);
        }

        return owner.IsValueType || !owner.DeclaringSyntaxReferences.IsEmpty
            ? owner.InstanceFields().Count()
            : owner.DataMembers().Count(member => member is IFieldSymbol or IPropertySymbol { SetMethod: not null });
    }

    /// <summary>The member itself if it is stored, or else the stored members that its code mentions.</summary>
    private IEnumerable<ISymbol> Backing(ISymbol member)
    {
        if (member.IsStored())
        {
            return [member];
        }

        SyntaxNode[] getter = [.. (member as IPropertySymbol)?.GetMethod?.Declarations() ?? []];
        HashSet<string> mentioned = [.. getter.SelectMany(ConstructorBody.NamesIn)];
        return type.DataMembers().Where(other => other.IsStored() && mentioned.Contains(other.Name));
    }

    // `double Px => cells[0];` beside `double X => cells[3];`
    private bool HoldsOtherData(ISymbol field) => type.DataMembers().Any(member =>
        member is IPropertySymbol && !member.IsStored() && !member.IsOurOutput()
        && !roots.Exists(root => SymbolEqualityComparer.Default.Equals(root.First().First, member))
        && Backing(member).Contains(field, SymbolEqualityComparer.Default));

    // `Inverse = Conjugate(x, y, z, w);` in a constructor caches the rotation, so it must follow the new one.
    private IEnumerable<ISymbol> Derived()
    {
        bool IsComponent(string name) => roots.Exists(root => MemberNames.Match(root.First().First.Name, name));
        HashSet<string> computed = [.. type.OwnConstructors().SelectMany(ConstructorBody.Assignments)
            .Where(assignment => !IsComponent(assignment.Member) && ConstructorBody.UnqualifiedNamesIn(assignment.Value).Any(IsComponent))
            .Select(assignment => assignment.Member)];

        // What a constructor also takes by its own name is the caller's data.
        computed.RemoveWhere(name => type.OwnConstructors().SelectMany(each => each.Parameters).Any(parameter => MemberNames.Match(parameter.Name, name)));
        return type.DataMembers().Where(member => member.IsStored() && computed.Contains(member.Name));
    }
}
