using Microsoft.CodeAnalysis;
using RotationGen.Analysis.Common;

namespace RotationGen.Analysis.Model;

/// <summary>The parameters or members that an attribute on the assembly names, or why it names none.</summary>
internal sealed record AnnotationTarget(ISymbol[] Slots, string? Problem = null)
{
    public static AnnotationTarget Of(AttributeData attribute)
    {
        var arguments = attribute.ConstructorArguments;
        if (attribute.AttributeConstructor is null || arguments.Any(argument => argument.Value is IErrorTypeSymbol))
        {
            // The compiler reports it.
            return new AnnotationTarget([]);
        }

        if (arguments.Length < 2 || arguments[0].Value is not INamedTypeSymbol type || arguments[1].Value is not string name)
        {
            return Unresolved("on the assembly, it needs a type and the name of a member");
        }

        var members = MembersOf(type.OriginalDefinition, name);
        if (members.Length == 0)
        {
            return Unresolved($"{type.Name} has no field, property or method '{name}'");
        }

        var parameter = arguments.Length > 2 ? arguments[2].Value as string : null;
        ISymbol[] slots = parameter is null ? members : [.. members.SelectMany(ParametersOf).Where(each => each.Name == parameter)];
        if (slots.Length == 0)
        {
            return Unresolved($"{type.Name}.{name} has no parameter '{parameter}'");
        }

        var isForLength = attribute.AttributeClass?.Name == Annotations.Normalized;
        var suitable = Array.FindAll(slots, slot => isForLength ? HasLength(slot.ValueType()) : slot.ValueType().CanHoldAngles());
        if (suitable.Length > 0)
        {
            return new AnnotationTarget(suitable);
        }

        var advice = slots[0] is IMethodSymbol { Parameters.Length: > 0 } ? ". To mark a parameter, give its name too" : "";
        return Unresolved($"{slots[0].Describe()} gives no {(isForLength ? "vector" : "number")}{advice}");
    }

    private static AnnotationTarget Unresolved(string problem) => new([], problem);

    private static bool HasLength(ITypeSymbol? type) => type.IsVector() || type.IsQuaternion();

    private static IEnumerable<IParameterSymbol> ParametersOf(ISymbol member) => member.Slots().OfType<IParameterSymbol>();

    private static ISymbol[] MembersOf(INamedTypeSymbol type, string name)
    {
        if (name == type.Name)
        {
            return [.. type.InstanceConstructors];
        }

        var members = Declarations.SymbolFacts.WithAncestors(type).SelectMany(owner => owner.OriginalDefinition.GetMembers(name));
        return [.. members.Where(member => member is IFieldSymbol or IPropertySymbol or IMethodSymbol)];
    }
}
