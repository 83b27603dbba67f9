using Microsoft.CodeAnalysis;
using RotationGen.Analysis.Common;

namespace RotationGen.Declarations;

/// <summary>Warns where a vector's name says that its axes change otherwise than the method declares.</summary>
internal static class VectorNameCheck
{
    private static readonly HashSet<string> Positions = Words.Set("position positions pos point points origin location translation center centre linear force");

    // A gyroscope's bias is angular and its offset may not be, so such a name tells nothing.
    private static readonly HashSet<string> Unclear = Words.Set("offset direction normal arm bias gravity accel acceleration axis");

    private static readonly HashSet<string> Sizes = Words.Set("scale scales scaling size sizes extent extents dimensions");
    private static readonly HashSet<string> Rates = Words.Set("angular ang torque torques gyro gyroscope omega spin rvec");
    private static readonly HashSet<string> Rotations = Words.Set("euler eulers rpy ypr rotation rot");
    private static readonly HashSet<string> OfTurning = Words.Set("rate rates vector vec velocity vel speed");

    /// <param name="names">The parameters' names and the method's, the most telling first.</param>
    /// <param name="plain">The change that a position would get.</param>
    /// <param name="declared">The change that the method makes.</param>
    /// <param name="option">Angular or Size, where one is set.</param>
    public static void Check(IEnumerable<string> names, Swizzle plain, Swizzle declared, string? option, Location place, Problems problems)
    {
        (string name, Claim? claim) = names.Select(each => (each, ClaimOf(each, plain))).FirstOrDefault(each => each.Item2 is not null);
        if (claim is null || claim.Change == declared)
        {
            return;
        }

        string taken = option switch
        {
            null => "a position",
            "Size" => "a size",
            _ => "an angular vector",
        };
        problems.Warn(DeclarationWarnings.ContradictingName, place, name, claim.Meaning, taken, claim.Remedy);
    }

    private static Claim? ClaimOf(string name, Swizzle plain)
    {
        bool isPosition = Words.HasAny(name, Positions), isSize = Words.HasAny(name, Sizes), isRotation = Words.HasAny(name, Rotations);
        bool isRate = Words.HasAny(name, Rates) || (isRotation && Words.HasAny(name, OfTurning));
        if (Words.HasAny(name, Unclear) && !Words.Of(name).Contains("angular"))
        {
            return null;
        }

        if (isRotation && !isRate && !isPosition && !isSize)
        {
            return new Claim("a rotation", null, "it does not change axes as a vector does, so describe both sides with [EulerAngles] or [RotationVector]");
        }

        return (isPosition, isSize, isRate) switch
        {
            (true, false, false) => new Claim("a position", plain, "remove Angular and Size from [Axes]"),
            (false, true, false) => new Claim("a size", plain.Unsigned, "write Size = true in [Axes], so that no component is negated"),
            (false, false, true) => new Claim("an angular vector", plain.Angular, "write Angular = true in [Axes], since a change of handedness turns it round"),
            _ => null,
        };
    }

    /// <param name="Change">Null where no swizzle is right.</param>
    private sealed record Claim(string Meaning, Swizzle? Change, string Remedy);
}
