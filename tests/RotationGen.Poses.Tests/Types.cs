using System.Numerics;
using RotationGen;

[assembly: RotationInterop(typeof(Godot.Transform3D))]
[assembly: RotationInterop(typeof(Godot.Vector3))]

namespace RotationGen.Poses.Tests;

[UnitQuaternion, Pose]
public readonly partial struct Placement;

[UnitQuaternion, Pose]
public partial record struct Node(long Time, Quaternion Rotation, Vector3 Position);

[EulerAngles(EulerOrder.ZYX, Units.Degrees, Members = ["A", "B", "C"]), Pose(MetersPerUnit = 0.001)]
public partial record struct Kuka(double X, double Y, double Z, double A, double B, double C);

[RotationVector, Pose(MetersPerUnit = 1)]
public partial record struct Ur(double X, double Y, double Z, double Rx, double Ry, double Rz);

[AxisAngle(Precision = Precision.Single), Pose]
public readonly partial struct Screw;

[ModifiedRodrigues, Pose]
public readonly partial struct Orbiter;

[RotationMatrix, Pose]
public partial struct Frame
{
    public double M11, M12, M13, M14, M21, M22, M23, M24, M31, M32, M33, M34, M41, M42, M43, M44;
}

[RotationMatrix(Convention = MatrixConvention.RowVectors), Pose(Inverted = true)]
public readonly partial struct View;

[UnitQuaternion]
public readonly partial struct Quat;

[RotationVector]
public readonly partial struct Vec;

[AxisAngle(Precision = Precision.Single)]
public readonly partial struct Turn;
