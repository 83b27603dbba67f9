using RotationGen;

namespace Trajectory;

/// <summary>Where a body is and how it is turned: X, Y, Z and W, then Tx, Ty and Tz.</summary>
[UnitQuaternion(Tolerance = PoseFile.Tolerance), Pose]
public readonly partial struct Placement;

/// <summary>A line of KITTI: the matrix [R t], row by row.</summary>
[RotationMatrix(Tolerance = PoseFile.Tolerance), Pose]
public readonly partial record struct KittiPose(
    double M11, double M12, double M13, double M14,
    double M21, double M22, double M23, double M24,
    double M31, double M32, double M33, double M34);

[AxisAngle(Units.Degrees)]
public readonly partial struct Turn;

/// <param name="Seconds">Null in a file that has no times.</param>
public readonly record struct TimedPose(double? Seconds, Placement Pose);
