using Microsoft.CodeAnalysis;
using RotationGen.Analysis.Model;

namespace RotationGen.Analysis.Rules.Units;

/// <summary>The diagnostics about degrees and radians. Each has a page under docs/rules.</summary>
internal static class UnitDescriptors
{
    private const string Category = "Rotation";

    public static readonly DiagnosticDescriptor DegreesForRadians = new(
        "ROT1001", "Degrees where radians are expected",
        "Radians are expected by {0}, but {1} is in degrees: {2}. {3}.",
        Category, DiagnosticSeverity.Warning, isEnabledByDefault: true, helpLinkUri: HelpLinks.For("ROT1001"),
        description: "An angle in degrees is 57 times too large here, and nothing throws: Math.Sin(30) is -0.988. Multiply it by π/180. "
            + "If it is in radians already, correct the name or comment that the message quotes, or mark it [Radians].");

    public static readonly DiagnosticDescriptor RadiansForDegrees = new(
        "ROT1002", "Radians where degrees are expected",
        "Degrees are expected by {0}, but {1} is in radians: {2}. {3}.",
        Category, DiagnosticSeverity.Warning, isEnabledByDefault: true, helpLinkUri: HelpLinks.For("ROT1002"),
        description: "An angle in radians is 57 times too small here, and nothing throws. Multiply it by 180/π. "
            + "If it is in degrees already, correct the name or comment that the message quotes, or mark it [Degrees].");

    public static readonly DiagnosticDescriptor MixedUnits = new(
        "ROT1003", "Degrees and radians are mixed",
        "{0}: {1} is in degrees ({2}) and {3}. {4}.",
        Category, DiagnosticSeverity.Warning, isEnabledByDefault: true, helpLinkUri: HelpLinks.For("ROT1003"),
        description: "A sum or comparison of degrees and radians means nothing: Math.Atan2(y, x) > 45 is never true. Convert one side. "
            + "If the message has a unit wrong, mark that value [Degrees] or [Radians].");

    public static readonly DiagnosticDescriptor WrongConversion = new(
        "ROT1004", "A conversion is repeated, reversed or misplaced",
        "{0} {1}. {2}.",
        Category, DiagnosticSeverity.Warning, isEnabledByDefault: true, helpLinkUri: HelpLinks.For("ROT1004"),
        description: "The code looks converted, but the angle ends in the wrong unit. Remove, reverse or move the conversion. "
            + "If the message has the value's unit wrong, mark it [Degrees] or [Radians].");

    public static readonly DiagnosticDescriptor StaleWords = new(
        "ROT1005", "A comment or name gives a unit that the code does not use",
        "The {0} {1} says {2}, but the code agrees on {3}, both in what is stored ({4}) and in how it is used ({5}). Make it say {3}.",
        Category, DiagnosticSeverity.Info, isEnabledByDefault: true, helpLinkUri: HelpLinks.For("ROT1005"),
        description: "The code agrees with itself and works, but these words will mislead the next caller. Correct the comment or name. "
            + "If the words are right, mark the declaration [Degrees] or [Radians] to get a warning at each wrong use.");

    public static DiagnosticDescriptor Expecting(AngleUnit unit) => unit == AngleUnit.Radians ? DegreesForRadians : RadiansForDegrees;
}
