using Microsoft.CodeAnalysis;
using RotationGen.Analysis.Common;

namespace RotationGen.Analysis.Model;

/// <summary>What an operation needs of a quaternion that it takes as a rotation.</summary>
internal enum QuaternionDemand
{
    None,

    /// <summary>Any length will do but zero.</summary>
    NonZero,
    UnitLength,
}

/// <summary>The methods and properties that take a quaternion as a rotation. Libraries name them alike.</summary>
internal static class RotationUses
{
    private static readonly HashSet<string> Orientations = Words.Set("Quaternion Rotation rotation");
    private static readonly HashSet<string> Inspecting = Words.Set("Equals ToString GetHashCode Deconstruct TryFrom TryFormat");

    public static QuaternionDemand OfCall(IMethodSymbol method)
    {
        if ((method.ContainingType.Shape() ?? method.ReturnType.Shape()) is not null && method.IsGenerated())
        {
            var converts = method.MethodKind is MethodKind.Ordinary or MethodKind.Conversion && !Inspecting.Contains(method.Name);
            return converts && !method.Name.StartsWith("Try", StringComparison.Ordinal) ? QuaternionDemand.NonZero : QuaternionDemand.None;
        }

        // math.mul(q, v) rotates a vector.
        var rotates = method.Is(ApiTrait.Composes) && method.ReturnType.IsVector();
        if (rotates || (method.Is(ApiTrait.NeedsUnitQuaternion) && !method.Is(ApiTrait.NeedsNonZeroQuaternion)))
        {
            return QuaternionDemand.UnitLength;
        }

        // Unity normalizes zero to the identity.
        var normalizes = method.Name.ToLowerInvariant() is "normalize" or "normalized";
        var dividesByLength = normalizes && method.RootNamespace() != Engines.Unity && !method.IsInSource();
        return dividesByLength || method.Is(ApiTrait.NeedsNonZeroQuaternion) ? QuaternionDemand.NonZero : QuaternionDemand.None;
    }

    /// <summary>For an engine's property such as Node3D.Quaternion. Unity's Transform takes any quaternion.</summary>
    public static QuaternionDemand OfProperty(ISymbol member)
    {
        var isOrientation = Orientations.Contains(member.Name) && member.IsOfGameEngine() && member.ContainingType.IsReferenceType;
        var isTolerant = member.RootNamespace() == Engines.Unity && member.ContainingType.Name != "Rigidbody";
        return isOrientation && !isTolerant ? QuaternionDemand.UnitLength : QuaternionDemand.None;
    }

    /// <summary>
    /// False where default is the identity, as in WPF, or where the type computes its components and so might make it that.
    /// </summary>
    public static bool DefaultIsZero(ITypeSymbol type)
    {
        if (!type.IsValueType || type.ContainingNamespace?.Name == "Media3D")
        {
            return false;
        }

        return !type.IsInSource() || type.Shape() is not null || Array.TrueForAll(type.Components(), member => member.IsPlainStorage());
    }
}
