using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using RotationGen.Analysis.Common;

namespace RotationGen.Analysis.Model;

/// <summary>Looks symbols up in the table, by the full name of their type.</summary>
internal sealed class KnownApis
{
    private static readonly Signature OfOneAngle = new(Operands.Numbers, 1);

    private static readonly ILookup<string, Entry> ByMember = (
        from library in ApiTable.Libraries
        from row in library.Rows
        let types = library.Namespaces.Split(' ').SelectMany(_ => row.Types.Split(' '), (space, type) => $"{space}.{type}")
        from member in row.Members.Split(' ')
        select new Entry(member, row, [.. types])).ToLookup(entry => entry.Member);

    private static readonly ILookup<string, ApiRow> InAnyLibrary = ApiTable.AnyLibrary
        .SelectMany(row => row.Members.Split(' '), (row, member) => (Member: member, Row: row))
        .ToLookup(entry => entry.Member, entry => entry.Row, StringComparer.OrdinalIgnoreCase);

    private static readonly ILookup<string, Entry> ByConstructedType = ByMember[".ctor"]
        .SelectMany(entry => entry.Types, (entry, type) => (Name: type.Split('.').Last(), Entry: entry with { Types = [type] }))
        .ToLookup(pair => pair.Name, pair => pair.Entry);

    private readonly ConcurrentDictionary<ISymbol, ApiRow[]> rows = new(SymbolEqualityComparer.Default);
    private readonly ConcurrentDictionary<ISymbol, Role> roles = new(SymbolEqualityComparer.Default);

    /// <summary>For a filter: whether a member or constructor of this name has such a row, in a library that the project has.</summary>
    public static bool HasRowNamed(string name, Func<ApiRow, bool> isWanted, Compilation compilation) =>
        (ByMember.Contains(name) || ByConstructedType.Contains(name)) && ByMember[name].Concat(ByConstructedType[name])
            .Any(entry => isWanted(entry.Row) && entry.Types.Any(type => !compilation.GetTypesByMetadataName(type).IsEmpty));

    /// <summary>Whether a row's list of units or axes names the slot.</summary>
    public static bool Lists(string list, ISymbol slot) => list.Length > 0 && Array.Exists(list.Split(' '), name => Means(name, slot));

    public static ApiTrait TraitsOf(ISymbol member) => Find(member).Aggregate(ApiTrait.None, (all, row) => all | row.Traits);

    public Role RoleOf(ISymbol member) => roles.TryGetValue(member, out var role) ? role : roles[member] = FindRole(member);

    public AngleRange? RangeOf(ISymbol member)
    {
        var isDistance = member.Name is "DegreesTo" or "RadiansTo" && member.ContainingType.Shape() is not null && member.IsGenerated();
        return isDistance ? AngleRange.Unsigned : Array.Find(RowsOf(member), row => row.Range is not null)?.Range;
    }

    /// <summary>The unit of a parameter, a method's result, a field or a property.</summary>
    public AngleUnit? UnitOf(ISymbol slot)
    {
        if (!slot.ValueType().CanHoldAngles())
        {
            return null;
        }

        if (Lists(slot, row => row.Degrees))
        {
            return AngleUnit.Degrees;
        }

        return Lists(slot, row => row.Radians) ? AngleUnit.Radians : null;
    }

    public bool Lists(ISymbol slot, Func<ApiRow, string> column)
    {
        foreach (var row in RowsOf(slot.OwningMember()))
        {
            if (Lists(column(row), slot))
            {
                return true;
            }
        }

        return false;
    }

    private static bool Means(string name, ISymbol slot) => slot switch
    {
        IParameterSymbol when name == slot.Name => true,
        IParameterSymbol { RefKind: RefKind.Out } => name == ApiRow.Result && slot.Name == "result",
        IParameterSymbol => name == ApiRow.Inputs,
        IMethodSymbol { MethodKind: MethodKind.Constructor } => false,
        _ => name == ApiRow.Result,
    };

    private static string FullName(INamespaceOrTypeSymbol symbol) =>
        symbol.ContainingSymbol is INamespaceOrTypeSymbol { Name.Length: > 0 } outer
            ? FullName(outer) + "." + symbol.MetadataName
            : symbol.MetadataName;

    private static bool MayBeListed(ISymbol member) =>
        member.ContainingType is not null && (ByMember.Contains(member.Name) || InAnyLibrary.Contains(member.Name));

    // A library's own rows come first.
    private static ApiRow[] Find(ISymbol member) => !MayBeListed(member) ? [] :
    [
        .. OwnRows(member, FullName(member.ContainingType)),
        .. InAnyLibrary[member.Name].Where(row => row.Signature?.Fits(member) != false),
    ];

    private static IEnumerable<ApiRow> OwnRows(ISymbol member, string type) => ByMember[member.Name]
        .Where(entry => entry.Types.Contains(type))
        .Select(entry => entry.Row)
        .Where(row => row.SinceVersion <= (member.ContainingAssembly?.Identity.Version.Major ?? 0))
        .Where(row => row.ParameterCount is null || row.ParameterCount == (member as IMethodSymbol)?.Parameters.Length);

    private Role FindRole(ISymbol member)
    {
        if (Array.Find(RowsOf(member), row => row.Role != Role.None) is { } listed)
        {
            return listed.Role;
        }

        var mayConvert = member.ContainingType is not null && member.ValueType().CanHoldAngles();
        return UnitNames.ConversionCalled(member.Name) is { } to && mayConvert && OfOneAngle.Fits(member)
            ? (to == AngleUnit.Radians ? Role.ToRadians : Role.ToDegrees)
            : Role.None;
    }

    private ApiRow[] RowsOf(ISymbol member) => MayBeListed(member) ? rows.GetOrAdd(member, Find) : [];

    /// <summary>One member of a row, with the full names of its types.</summary>
    private sealed record Entry(string Member, ApiRow Row, string[] Types);
}

internal static class ApiTraits
{
    /// <summary>Whether the table gives the member any of the traits.</summary>
    public static bool Is(this ISymbol? member, ApiTrait any) => member is not null && (KnownApis.TraitsOf(member) & any) != 0;
}
