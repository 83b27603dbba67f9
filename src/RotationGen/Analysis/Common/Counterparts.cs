using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;

namespace RotationGen.Analysis.Common;

/// <summary>Finds the other declarations of one value, any of which may state its unit.</summary>
internal static class Counterparts
{
    private static readonly ConditionalWeakTable<INamedTypeSymbol, HashSet<string>> InterfaceMembers = new();

    /// <summary>The symbol, then what it overrides, implements or is generated from.</summary>
    public static ISymbol[] WithCounterparts(this ISymbol symbol)
    {
        var parameter = symbol as IParameterSymbol;
        var (twin, member) = (Twin(symbol), parameter?.ContainingSymbol ?? symbol);
        ISymbol[] own = twin is null ? [symbol] : [symbol, twin];
        if (!member.IsOverride && !MayImplement(member))
        {
            return own;
        }

        var inherited = parameter is null
            ? Inherited(member)
            : Inherited(member).OfType<IMethodSymbol>().SelectMany(method => method.Parameters.Skip(parameter.Ordinal).Take(1));
        return [.. own, .. inherited];
    }

    /// <summary>The property that a setter's value, or a parameter of a record's constructor or Deconstruct, stands for.</summary>
    public static IPropertySymbol? PropertyBehind(this IParameterSymbol parameter)
    {
        var method = parameter.ContainingSymbol as IMethodSymbol;
        if (method is { MethodKind: MethodKind.PropertySet } && parameter.Name == "value")
        {
            return method.AssociatedSymbol as IPropertySymbol;
        }

        var isPositional = method is { ContainingType.IsRecord: true } && (method.IsPrimaryConstructor() || method.Name == "Deconstruct");
        return isPositional ? parameter.ContainingType.GetMembers(parameter.Name).OfType<IPropertySymbol>().FirstOrDefault() : null;
    }

    // The same value under another symbol of the same type.
    private static ISymbol? Twin(ISymbol symbol) => symbol switch
    {
        IParameterSymbol parameter => parameter.PropertyBehind(),
        IMethodSymbol { MethodKind: MethodKind.PropertyGet } getter => getter.AssociatedSymbol,
        IPropertySymbol { ContainingType: { IsRecord: true } record } => record.InstanceConstructors
            .SelectMany(constructor => constructor.Parameters)
            .FirstOrDefault(parameter => parameter.Name == symbol.Name),
        _ => null,
    };

    private static IEnumerable<ISymbol> Inherited(ISymbol member)
    {
        for (var overridden = Overridden(member); overridden is not null; overridden = Overridden(overridden))
        {
            yield return overridden;
        }

        if (!MayImplement(member))
        {
            yield break;
        }

        var (type, name) = (member.ContainingType, OwnName(member));
        foreach (var contract in type.AllInterfaces)
        {
            foreach (var declared in contract.GetMembers(name))
            {
                if (SymbolEqualityComparer.Default.Equals(type.FindImplementationForInterfaceMember(declared), member))
                {
                    yield return declared;
                }
            }
        }
    }

    private static bool MayImplement(ISymbol member) =>
        member is { Kind: SymbolKind.Method or SymbolKind.Property, IsStatic: false, ContainingType: { } type }
        && member.IsInSource()
        && InterfaceMembers.GetValue(type, static key => NamesInInterfacesOf(key)).Contains(OwnName(member));

    private static HashSet<string> NamesInInterfacesOf(INamedTypeSymbol type) =>
        [.. type.AllInterfaces.SelectMany(contract => contract.GetMembers(), (_, member) => member.Name)];

    // An explicit implementation is called IShape.Angle.
    private static string OwnName(ISymbol member) => member.Name.Substring(member.Name.LastIndexOf('.') + 1);

    private static ISymbol? Overridden(ISymbol member) => member switch
    {
        { IsOverride: false } => null,
        IMethodSymbol method => method.OverriddenMethod,
        IPropertySymbol property => property.OverriddenProperty,
        _ => null,
    };
}
