using Microsoft.CodeAnalysis;

namespace RotationGen.Analysis.Common;

/// <summary>A slot is a place with a unit: a parameter, a method's result, a field or a property.</summary>
internal static class Slots
{
    /// <summary>The method of a parameter, or else the member itself.</summary>
    public static ISymbol OwningMember(this ISymbol slot) => slot is IParameterSymbol ? slot.ContainingSymbol : slot;

    /// <summary>The name by which code uses a member, or the member of a parameter. For a constructor it is that of its type.</summary>
    public static string NameInCode(this ISymbol slot) =>
        slot.OwningMember() is IMethodSymbol { MethodKind: MethodKind.Constructor } ? slot.ContainingType.Name : slot.OwningMember().Name;

    /// <summary>The Value of a holder such as a moving average or an observable, which has a different unit in each instance.</summary>
    public static bool IsHeldValue(this ISymbol member) => member is IPropertySymbol { Name: "Value" or "value", SetMethod: not null };

    /// <summary>The property that a getter, a setter's value or a record's parameter stands for, or else the slot itself.</summary>
    public static ISymbol Holder(this ISymbol slot) => slot switch
    {
        IParameterSymbol parameter => parameter.PropertyBehind() ?? slot,
        IMethodSymbol { MethodKind: MethodKind.PropertyGet, AssociatedSymbol: { } property } => property,
        _ => slot,
    };
}
