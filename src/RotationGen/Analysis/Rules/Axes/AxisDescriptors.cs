using Microsoft.CodeAnalysis;

namespace RotationGen.Analysis.Rules.Axes;

/// <summary>The diagnostics about the length of an axis. Each has a page under docs/rules.</summary>
internal static class AxisDescriptors
{
    private const string Category = "Rotation";

    public static readonly DiagnosticDescriptor AxisNotUnit = new(
        "ROT2001", "The axis is not a unit vector",
        "A unit vector is needed by {0}, but {1} has length {2}. Normalize it.",
        Category, DiagnosticSeverity.Warning, isEnabledByDefault: true, helpLinkUri: HelpLinks.For("ROT2001"),
        description: "The axis is used as it is, so any length but 1 turns by the wrong angle and scales or shears the result. "
            + "Normalize the axis; normalizing the quaternion afterwards does not correct the angle.");

    public static readonly DiagnosticDescriptor AxisNeverNormalized = new(
        "ROT2002", "The axis is never normalized",
        "A unit vector is needed by {0}, but {1} is {2}. {3}.",
        Category, DiagnosticSeverity.Warning, isEnabledByDefault: true, helpLinkUri: HelpLinks.For("ROT2002"),
        description: "The axis is used as it is, so any length but 1 turns by the wrong angle and scales or shears the result. "
            + "Normalize it, with a branch for where it can be zero. "
            + "If its length is 1 already, assert that.");

    public static readonly DiagnosticDescriptor AxisZero = new(
        "ROT2003", "The axis is zero",
        "A direction is needed by {0}, but {1} is {2}. Pass the direction to turn about.",
        Category, DiagnosticSeverity.Warning, isEnabledByDefault: true, helpLinkUri: HelpLinks.For("ROT2003"),
        description: "A zero vector has no direction: depending on the library, the result is a scaling, NaN, an exception or no rotation. "
            + "Pass the direction to turn about, not the point to turn around.");
}
