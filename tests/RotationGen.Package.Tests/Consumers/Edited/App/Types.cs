using System.Numerics;
using RotationGen;

/// <summary>Where the nose points.</summary>
[EulerAngles(EulerOrder.ZYX, Units.Degrees, Members = new[] { nameof(Yaw), nameof(Pitch), nameof(Roll) }), Axes("NED")]
public partial record struct Ypr(double Roll, double Pitch, double Yaw);

/// <summary>A turn.</summary>
/// <remarks>Of the user's own.</remarks>
[AxisAngle]
public readonly partial struct Turn;

[RotationMatrix]
public readonly partial struct Mat3;

public static partial class Rotations
{
    /// <summary>For the log.</summary>
    [RotationConversion]
    [return: EulerAngles(EulerOrder.YXZ, Units.Degrees), Axes("RUB")]
    public static partial Vector3 ToEuler([Axes("FLU")] Quaternion q);
}
