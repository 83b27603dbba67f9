using Microsoft.CodeAnalysis;

namespace RotationGen.Declarations;

/// <summary>Uses of generated members that give a valid result, but not the one that was meant. Each has a page under docs/rules.</summary>
internal static class UseWarnings
{
    private const string Category = "Rotation";

    public static readonly DiagnosticDescriptor AxesSkipped = new(
        "ROT0027",
        "A conversion skips a change of axes",
        "A value in the axes of {0} is taken to be in those of {1}, because '{2}' states none: {3}",
        Category, DiagnosticSeverity.Warning, isEnabledByDefault: true, helpLinkUri: HelpLinks.For("ROT0027"),
        description: "From and To… change axes only where both types state theirs, and otherwise take the numbers as they are. "
            + "A turn about the vertical may then become a roll.");

    public static readonly DiagnosticDescriptor RelativeRotation = new(
        "ROT0028",
        "An inverse or a relative rotation is converted as an orientation",
        "'{0}' takes a rotation from the body's axes to the world's, but after '{1}' this one goes from {2} to {3}: "
            + "convert first, and call '{1}' on the result",
        Category, DiagnosticSeverity.Warning, isEnabledByDefault: true, helpLinkUri: HelpLinks.For("ROT0028"),
        description: "An orientation goes from the body's axes to the world's. Where those differ, its inverse and the step between two "
            + "orientations join other axes, and a conversion puts them a quarter or a half turn off.");

    public static readonly DiagnosticDescriptor PositionDropped = new(
        "ROT0034",
        "A position is dropped",
        "'{0}' takes only the rotation of '{1}', and drops its position: add [Pose] to {2}",
        Category, DiagnosticSeverity.Warning, isEnabledByDefault: true, helpLinkUri: HelpLinks.For("ROT0034"),
        description: "Without [Pose], generated members know only a value's rotation, and leave zero in their result's position. "
            + "A robot's target then becomes its base, and a camera moves to the origin.");
}
