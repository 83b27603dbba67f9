using Microsoft.CodeAnalysis;

namespace RotationGen.Declarations;

/// <summary>Unreal's pitch and roll turn against its axes, so its angles need one preset, and all its other numbers another.</summary>
internal static class UnrealAxes
{
    private const string ForAngles = "UnrealRotator", ForOthers = "Unreal";

    /// <param name="description">Null for a vector.</param>
    /// <param name="place">Where to report, since the axes may be stated on another declaration.</param>
    public static void Check(Description? description, StatedAxes? axes, Location? place, Problems problems)
    {
        if (axes is null || PresetOf(axes) is not { } preset)
        {
            return;
        }

        if (Fault(preset, description?.Representation, isPose: description?.Pose is not null) is { } fault)
        {
            problems.Warn(DeclarationWarnings.UnrealAxes, place ?? axes.Place, preset, fault);
        }
    }

    // The letters alone do not count, so that "FRU" can say that the angles are not Unreal's.
    private static string? PresetOf(StatedAxes axes)
    {
        string? name = axes.Place.SourceTree?.GetRoot().FindToken(axes.Place.SourceSpan.End - 1).ValueText;
        return (name, axes.Axes.World) is (ForAngles, "FRD") or (ForOthers, "FRU") ? name : null;
    }

    private static string? Fault(string preset, Representation? numbers, bool isPose)
    {
        if (numbers?.Kind != Kind.Euler)
        {
            return preset == ForAngles ? $"it is only for yaw, pitch and roll, and would turn z round here, so write AxisConvention.{ForOthers}" : null;
        }

        if (isPose)
        {
            return "Unreal's location and its angles have different axes, so convert them apart: "
                + $"the angles with AxisConvention.{ForAngles}, and the location with AxisConvention.{ForOthers}";
        }

        bool isYawPitchRoll = numbers.Order == (numbers.Extrinsic ? "XYZ" : "ZYX");
        string order = "the order EulerOrder.ZYX, with the members listed as yaw, pitch, roll";
        if (preset == ForOthers)
        {
            return $"Unreal's pitch and roll turn against these axes, so write AxisConvention.{ForAngles}{(isYawPitchRoll ? "" : " and " + order)}";
        }

        if (!isYawPitchRoll)
        {
            return "Unreal's angles have " + order;
        }

        return numbers.Degrees ? null : "Unreal's angles are in degrees, so write Units.Degrees. For radians of your own, write the letters \"FRD\"";
    }
}
