using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using RotationGen.Analysis.Common;
using RotationGen.Declarations;

namespace RotationGen.Analysis.Model;

/// <summary>What the rotation attributes say about a type's own members, which carry no attribute themselves.</summary>
internal static class RotationTypes
{
    private static readonly ConditionalWeakTable<ITypeSymbol, StrongBox<RotationShape?>> Shapes = new();

    public static RotationShape? Shape(this ITypeSymbol? type) =>
        type is { SpecialType: SpecialType.None, TypeKind: TypeKind.Struct } and INamedTypeSymbol
            ? Shapes.GetValue(type, key => new(RotationShapes.Of((INamedTypeSymbol)key))).Value
            : null;

    /// <summary>The component that a member holds, or that a parameter of the full constructor gives. An Axis is the first.</summary>
    public static (Representation Representation, int Index)? ComponentOf(ISymbol slot)
    {
        if (slot.IsStatic || slot.ContainingType.Shape() is not { } shape)
        {
            return null;
        }

        var members = shape.Components.Select(path => path.First).ToList();
        if (slot is not (IFieldSymbol or IPropertySymbol) && !IsParameterOfFullConstructor(slot, members))
        {
            return null;
        }

        var index = members.FindIndex(member => AreNamedAlike(slot, member));
        return index < 0 ? null : (shape.Representation, index);
    }

    /// <summary>Whether the parameter is an axis, or a part of one, that generated code normalizes.</summary>
    public static bool IsAxis(IParameterSymbol parameter)
    {
        if (parameter.ContainingType.Shape() is null)
        {
            return false;
        }

        if (parameter.ContainingSymbol.Name is "About" or "SwingTwist")
        {
            return parameter.Name is "x" or "y" or "z" or "axis" && parameter.ContainingSymbol.IsGenerated();
        }

        return ComponentOf(parameter) is (var representation, < 3) && representation.Kind == Kind.AxisAngle;
    }

    /// <summary>False for a member that the user wrote in place of the generated one.</summary>
    public static bool IsGenerated(this ISymbol member) => member.Declaration() is not { } own || GeneratedCode.Is(own.SyntaxTree);

    private static bool IsParameterOfFullConstructor(ISymbol slot, List<ISymbol> members) =>
        slot is IParameterSymbol { ContainingSymbol: IMethodSymbol { MethodKind: MethodKind.Constructor } constructor }
        && members.TrueForAll(member => constructor.Parameters.Any(parameter => AreNamedAlike(parameter, member)));

    private static bool AreNamedAlike(ISymbol a, ISymbol b) =>
        string.Equals(WithoutPrefix(a.Name), WithoutPrefix(b.Name), StringComparison.OrdinalIgnoreCase);

    private static string WithoutPrefix(string name) =>
        name.StartsWith("m_", StringComparison.Ordinal) ? name.Substring(2) : name.TrimStart('_');
}
