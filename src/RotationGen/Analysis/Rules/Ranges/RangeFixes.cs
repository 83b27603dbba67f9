using RotationGen.Analysis.Flow;
using RotationGen.Analysis.Geometry;
using RotationGen.Analysis.Model;
using RotationGen.Analysis.Reporting;

namespace RotationGen.Analysis.Rules.Ranges;

internal static class RangeFixKinds
{
    /// <summary>The target and the nodes are the tested uses of one of Unity's Euler angles, in degrees.</summary>
    public const string SignedEuler = "WrapEulerAngle";

    /// <summary>The target is the call that gives the angle between two vectors. The text is the axis, X, Y or Z, or empty in 2D.</summary>
    public const string SignedAngle = "SignedAngle";
}

/// <summary>Describes the fixes for an angle that is tested against a negative limit.</summary>
internal sealed class RangeFixes(Resolver resolver)
{
    // The usual turns first: about the vertical, and in the plane of a 2D game.
    private static readonly int[] Axes = [1, 2, 0];

    /// <param name="test">The test that is at fault.</param>
    /// <param name="related">Every test of the same angle in the body.</param>
    public FixDescriptor[]? For(RangeTest test, List<RangeTest> related)
    {
        // A signed angle lies above -180° and ends at 180°, so it would miss these limits too.
        if (test.Degrees is > 0 or <= -180 || related.Exists(other => other.Degrees > 180))
        {
            return null;
        }

        if (test.Angle is { Range: AngleRange.FullTurn, Unit: AngleUnit.Degrees })
        {
            // Both ends of a window must see the same signed angle. A comparison with another Euler angle is right as it is.
            var angles = new BoundedAngles(resolver, Limits.SummaryDepth);
            var uses = related.Where(other => other == test || angles.Of(other.Limit) is null)
                .Select(other => other.Tested.Syntax).Distinct().ToList();
            return [new(RangeFixKinds.SignedEuler, "Test the angle from -180° to 180°", uses[0]) { Nodes = [.. uses.Skip(1)] }];
        }

        // The angle is made signed where it is computed. That would break an a < 30 that asks how far off it is on either side.
        var needsSize = related.Exists(other => other.Degrees is not <= 0 && other != test && !related.Exists(twin => Mirrors(twin, other)));
        var isBetweenVectors = test.Angle is { Range: AngleRange.Unsigned, Origin: Call call } && call.Method.ContainingType.IsVector();
        return isBetweenVectors && !needsSize ? Signed((Call)test.Angle.Origin) : null;
    }

    private static FixDescriptor About(int axis, Call angle) =>
        new(RangeFixKinds.SignedAngle, $"Use the signed angle about {"XYZ"[axis]}", angle.Syntax) { Text = $"{"XYZ"[axis]}" };

    // a < -limit beside a > limit
    private bool Mirrors(RangeTest negative, RangeTest positive) => positive.Degrees is { } degrees
        ? negative.Degrees == -degrees
        : resolver.StripAliases(negative.Limit) is Negation opposite && resolver.Same(opposite.Operand, positive.Limit);

    // In space the sign needs an axis, which only the plane of a flattened vector shows.
    private FixDescriptor[] Signed(Call angle)
    {
        if (angle.Method.ContainingType.Components().Length == 2)
        {
            return [new(RangeFixKinds.SignedAngle, "Use the signed angle", angle.Syntax)];
        }

        var possible = Array.FindAll(Axes, axis => !angle.Inputs.Any(vector => LiesAlong(vector, axis)));
        var shown = Array.FindAll(possible, axis => angle.Inputs.Any(vector => IsFlatIn(vector, axis)));
        return shown.Length == 1 ? [About(shown[0], angle)] : FixDescriptor.Choice([.. possible.Select(axis => About(axis, angle))]);
    }

    // The angle from an axis is never negative about that axis.
    private bool LiesAlong(Value vector, int axis) =>
        KnownVectors.Of(vector, resolver) is { Length: 3 } parts && parts[axis] != 0 && parts.Count(part => part == 0) == 2;

    // new Vector3(p.x, p.y, 0), or a Vector2 that stands for one
    private bool IsFlatIn(Value vector, int axis)
    {
        vector = resolver.InputsOf(vector, Role.Normalize)?[0] ?? vector;
        if (resolver.StripAliases(vector).Type.Components().Length == 2)
        {
            return axis == 2;
        }

        var numbers = resolver.ComponentsOf(vector)?.Select(resolver.NumberOf).ToList();
        return numbers is { Count: 3 } && numbers[axis] == 0 && numbers.Count(number => number == 0) == 1;
    }
}
