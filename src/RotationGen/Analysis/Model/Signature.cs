using System.Collections.Immutable;
using Microsoft.CodeAnalysis;

namespace RotationGen.Analysis.Model;

internal enum Operands
{
    Any,

    /// <summary>The first is a vector or a quaternion.</summary>
    Vectors,

    /// <summary>All are numbers, alone or as a vector or collection, and the member is a method.</summary>
    Numbers,
}

/// <summary>What a member must take for its name to mean what it does in a maths library.</summary>
internal sealed record Signature(Operands Operands, params int[] Counts)
{
    public bool Fits(ISymbol member)
    {
        if (member is IMethodSymbol { MethodKind: not (MethodKind.Ordinary or MethodKind.LocalFunction) })
        {
            return false;
        }

        var inputs = InputsOf(member);
        return Counts.Contains(inputs.Count) && Operands switch
        {
            Operands.Vectors => MayBeVector(inputs[0]),
            Operands.Numbers => member is IMethodSymbol && inputs.TrueForAll(input => input.CanHoldAngles()),
            _ => true,
        };
    }

    // The receiver counts in a.Dot(b) and m.Trace, and not in a helper object's maths.Clamp(x, 0, 1).
    private static List<ITypeSymbol> InputsOf(ISymbol member)
    {
        var parameters = (member as IMethodSymbol)?.Parameters ?? ImmutableArray<IParameterSymbol>.Empty;
        var inputs = parameters.Where(parameter => parameter.RefKind != RefKind.Out).Select(parameter => parameter.Type).ToList();
        if (!member.IsStatic && (inputs.Count == 0 || member.ContainingType.Components().Length > 0))
        {
            inputs.Insert(0, member.ContainingType);
        }

        return inputs;
    }

    private static bool MayBeVector(ITypeSymbol type) =>
        type.Components().Length > 0 || type is IArrayTypeSymbol || type.Name.StartsWith("Vec", StringComparison.Ordinal);
}
