using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using RotationGen.Analysis.Common;

namespace RotationGen.Analysis.Model;

/// <summary>Looks symbols up in the table, by the full name of their type.</summary>
internal sealed class KnownApis
{
    private static readonly ILookup<string, (Library Library, ApiRow Row)> RowsByMember = ApiTable.Libraries
        .SelectMany(library => library.Rows, (library, row) => (library, row))
        .SelectMany(entry => entry.row.Members.Split(' '), (entry, member) => (member, entry))
        .ToLookup(pair => pair.member, pair => pair.entry);

    private static readonly ILookup<string, ApiRow> RowsByConstructedType = RowsByMember[".ctor"]
        .SelectMany(entry => entry.Row.Types.Split(' '), (entry, type) => (Name: type.Split('.').Last(), entry.Row))
        .ToLookup(pair => pair.Name, pair => pair.Row);

    private readonly ConcurrentDictionary<ISymbol, ApiRow[]> rows = new(SymbolEqualityComparer.Default);
    private readonly ConcurrentDictionary<ISymbol, Role> roles = new(SymbolEqualityComparer.Default);

    /// <summary>For a filter: the rows of every library's members and constructors of this name.</summary>
    public static IEnumerable<ApiRow> RowsNamed(string name) => RowsByMember.Contains(name) || RowsByConstructedType.Contains(name)
        ? RowsByMember[name].Select(entry => entry.Row).Concat(RowsByConstructedType[name])
        : [];

    /// <summary>Whether a row's list of units or axes names the slot.</summary>
    public static bool Lists(string list, ISymbol slot) => list.Length > 0 && Array.Exists(list.Split(' '), name => Means(name, slot));

    public Role RoleOf(ISymbol member)
    {
        if (!roles.TryGetValue(member, out var role))
        {
            roles[member] = role = Array.Find(RowsOf(member), row => row.Role != Role.None)?.Role ?? Vocabulary.RoleOf(member);
        }

        return role;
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

    public bool Lists(ISymbol slot, Func<ApiRow, string> column) =>
        Array.Exists(RowsOf(slot is IParameterSymbol ? slot.ContainingSymbol : slot), row => Lists(column(row), slot));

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

    private static bool HasType(Library library, ApiRow row, string fullName) => library.Namespaces.Split(' ').Any(space =>
        fullName.StartsWith(space + ".", StringComparison.Ordinal) && row.Types.Split(' ').Contains(fullName.Substring(space.Length + 1)));

    private static ApiRow[] Find(ISymbol member)
    {
        var fullName = FullName(member.ContainingType);
        return
        [
            .. RowsByMember[member.Name]
                .Where(entry => HasType(entry.Library, entry.Row, fullName))
                .Select(entry => entry.Row)
                .Where(row => row.SinceVersion <= (member.ContainingAssembly?.Identity.Version.Major ?? 0))
                .Where(row => row.ParameterCount is null || row.ParameterCount == (member as IMethodSymbol)?.Parameters.Length),
        ];
    }

    private ApiRow[] RowsOf(ISymbol member) =>
        member.ContainingType is null || !RowsByMember.Contains(member.Name) ? [] : rows.GetOrAdd(member.OriginalDefinition, Find);
}
