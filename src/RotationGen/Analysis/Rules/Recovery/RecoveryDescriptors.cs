using Microsoft.CodeAnalysis;

namespace RotationGen.Analysis.Rules.Recovery;

/// <summary>The diagnostics about finding an angle or an axis from a rotation. Each has a page under docs/rules.</summary>
internal static class RecoveryDescriptors
{
    private const string Category = "Rotation";

    public static readonly DiagnosticDescriptor UncheckedRecovery = new(
        "ROT3001", "A rotation's angle comes from an unchecked Acos",
        "{0} can push this cosine, taken from {1}, {2}, where {3} gives NaN. Use Atan2, or clamp the cosine to [-1, 1].",
        Category, DiagnosticSeverity.Warning, isEnabledByDefault: true, helpLinkUri: HelpLinks.For("ROT3001"),
        description: "Near 0° and 180°, rounding takes the cosine past ±1 and the angle is NaN. "
            + "Use Atan2 of the sine and the cosine, or clamp the argument to [-1, 1]. "
            + "A test of a quaternion's X, Y and Z does not keep its W within those limits.");

    public static readonly DiagnosticDescriptor UncheckedCosine = new(
        "ROT3002", "Acos or Asin of a value that can leave [-1, 1]",
        "{0} can push {1} {2}, where {3} gives NaN. Clamp the argument to [-1, 1].",
        Category, DiagnosticSeverity.Warning, isEnabledByDefault: true, helpLinkUri: HelpLinks.For("ROT3002"),
        description: "Acos and Asin give NaN for 1.0000001, which parallel vectors, a pitch of 90° or a straight limb can produce. "
            + "Clamp the argument to [-1, 1], or test both ends before the call.");

    public static readonly DiagnosticDescriptor SingularAxis = new(
        "ROT3003", "A rotation's axis is found by a division that can be 0/0",
        "The axis is divided by {0}, which is zero at {1}, and no branch handles that. Add one, or use a generated conversion.",
        Category, DiagnosticSeverity.Warning, isEnabledByDefault: true, helpLinkUri: HelpLinks.For("ROT3003"),
        description: "At 0°, and for a matrix or a cross product at 180° too, the division is 0/0 and the axis is NaN or noise. "
            + "Add a branch for those angles, or take the axis from a quaternion or a generated conversion.");

    public static readonly DiagnosticDescriptor ImpreciseRecovery = new(
        "ROT3004", "Acos loses small angles",
        "Acos of {0} loses small angles and the sign; Atan2 of the sine and the cosine keeps small angles",
        Category, DiagnosticSeverity.Info, isEnabledByDefault: true, helpLinkUri: HelpLinks.For("ROT3004"),
        description: "In float, every rotation below about 0.02° has the cosine 1, so Acos gives 0. "
            + "Atan2 of the sine and the cosine keeps such angles and needs no clamp. Where they do not matter, the code is fine.");
}
