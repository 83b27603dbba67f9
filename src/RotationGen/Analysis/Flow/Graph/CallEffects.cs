using Microsoft.CodeAnalysis;
using RotationGen.Analysis.Common;
using RotationGen.Analysis.Model;

namespace RotationGen.Analysis.Flow;

/// <summary>What a call may do besides returning a value, judged from its signature.</summary>
internal static class CallEffects
{
    private static readonly string[] AssertionPrefixes = ["Assert", "ThrowIf", "Require", "Ensure", "Check", "Validate", "Guard", "Verify"];

    public static bool ChangesReceiver(IMethodSymbol method) =>
        !method.IsReadOnly && (method.ReturnsVoid || (IsCommand(method) && method.ContainingType.IsVector()));

    public static bool ChangesArgument(IMethodSymbol method, IParameterSymbol parameter) => parameter.RefKind switch
    {
        RefKind.Out => true,

        // Older maths libraries pass every input by ref, for speed, and answer through an out parameter.
        RefKind.Ref => method.IsInSource() || !method.Parameters.Any(other => other.RefKind == RefKind.Out),
        RefKind.None => parameter.Type.IsReferenceType && method.IsInSource() && ChangesObject(method, parameter.Type),
        _ => false,
    };

    /// <summary>Whether the method hands each element of a collection to a delegate, as Select does.</summary>
    public static bool VisitsElements(IMethodSymbol method) =>
        method.Name is "Select" or "Sum" or "Average" or "Min" or "Max" or "Where" or "ForEach" or "ConvertAll"
        && method.ContainingType?.Name is "Enumerable" or "List" or "Array";

    /// <summary>Whether the method is a cast in all but name, as Convert.ToDouble and T.CreateChecked are.</summary>
    public static bool OnlyChangesType(IMethodSymbol method)
    {
        var hasNameOfCast = method.Name switch
        {
            "ToDouble" or "ToSingle" or "ToDecimal" => method.ContainingType?.Name == "Convert",
            "CreateChecked" or "CreateSaturating" or "CreateTruncating" => true,
            _ => false,
        };
        return hasNameOfCast && method.Parameters.Length == 1 && method.Parameters[0].Type.IsNumber();
    }

    /// <summary>Whether the result is like any one of a collection's numbers.</summary>
    public static bool PicksFromNumbers(IMethodSymbol method) =>
        method.Name is "Average" or "Min" or "Max" or "First" or "Last"
        && method is { Parameters.Length: 1, ContainingType.Name: "Enumerable" }
        && method.ReturnType.IsNumber();

    /// <summary>ThrowHelper.ThrowOutOfRange() and its kin.</summary>
    public static bool NeverReturns(IMethodSymbol method) => method.ReturnsVoid && StartsWith(method, "Throw") && !ThrowsIfTrue(method);

    /// <summary>Debug.Assert(test), Guard.IsTrue(test) or ThrowIfNegative(value).</summary>
    public static bool IsAssertion(IMethodSymbol method) => method is { ReturnsVoid: true, Parameters.Length: > 0 }
        && Array.Exists(AssertionPrefixes, prefix => StartsWith(method, prefix) || method.ContainingType?.Name == prefix);

    public static bool ThrowsIfTrue(IMethodSymbol method) => StartsWith(method, "ThrowIf");

    private static bool ChangesObject(IMethodSymbol method, ITypeSymbol type)
    {
        if (type.IsVector())
        {
            return method.ReturnsVoid || IsCommand(method);
        }

        return method.ReturnsVoid && type.SpecialType == SpecialType.None;
    }

    // Some vectors change in place and return their old length, a success flag or themselves.
    private static bool IsCommand(IMethodSymbol method) =>
        method.Name is "Normalize" or "Normalise" or "Unitize" or "TryNormalize" or "Scale" or "Set"
        || method.Name.EndsWith("InPlace", StringComparison.Ordinal);

    private static bool StartsWith(IMethodSymbol method, string prefix) => method.Name.StartsWith(prefix, StringComparison.Ordinal);
}
