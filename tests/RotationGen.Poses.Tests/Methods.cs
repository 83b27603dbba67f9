using System.Numerics;
using MathNet.Spatial.Euclidean;
using Quaternion = System.Numerics.Quaternion;

namespace RotationGen.Poses.Tests;

/// <summary>With the shapes of ROS's messages.</summary>
public sealed class PoseMessage
{
    public PointMessage Position { get; set; }

    public QuaternionMessage Orientation { get; set; }
}

public sealed record PointMessage(double X, double Y, double Z);

public sealed record QuaternionMessage(double X, double Y, double Z, double W);

internal static partial class Methods
{
    [RotationConversion]
    [return: Axes(AxisConvention.Unity)]
    public static partial Placement FromColmap(
        [UnitQuaternion(Members = ["[1]", "[2]", "[3]", "[0]"])]
        [Pose(Members = ["[4]", "[5]", "[6]"], Inverted = true), Axes(AxisConvention.OpenCV)] ReadOnlySpan<double> row);

    [RotationConversion]
    public static partial Placement FromPnp([RotationVector, Pose] double[] rvec, double[] tvec);

    [RotationConversion]
    public static partial Ur FollowPnp([RotationVector, Pose(MetersPerUnit = 0.001)] double[] rvec, double[] tvec, Ur previous);

    [RotationConversion]
    public static partial bool TryFromPnp([RotationMatrix, Pose] double[,] r, double[] t, out Turn turn, out Vector3 position);

    [RotationConversion]
    public static partial void ToPnp(Placement pose, [RotationVector, Pose(Inverted = true)] Span<double> rvec, Span<double> tvec);

    [RotationConversion]
    public static partial void Split(Matrix4x4 matrix, [Pose] out Quaternion rotation, out Vector3 position);

    [RotationConversion]
    public static partial Godot.Transform3D Join(Quat rotation, Vector3 position);

    [RotationConversion]
    [return: Axes(AxisConvention.Unity)]
    public static partial Matrix4x4 ToUnity([Pose, Axes(AxisConvention.OpenCV)] Matrix4x4 pose);

    [RotationConversion]
    [return: UnitQuaternion, Pose]
    public static partial PoseMessage ToMessage(Placement pose);

    [RotationConversion]
    public static partial bool TryFromMessage([UnitQuaternion, Pose] PoseMessage message, out Placement pose);

    [RotationConversion]
    public static partial void FromMessages([UnitQuaternion, Pose] ReadOnlySpan<PoseMessage> messages, Span<Matrix4x4> matrices);

    [RotationConversion]
    public static partial void ToGodot(ReadOnlySpan<Matrix4x4> matrices, Span<Godot.Transform3D> transforms);

    [RotationConversion]
    public static partial void Overwrite(Placement pose, [RotationMatrix, Pose] double[,] matrix);

    [RotationConversion]
    public static partial Placement Undo([Pose(Inverted = true)] Placement pose);

    [RotationConversion]
    [return: RotationMatrix, Pose]
    public static partial CoordinateSystem ToMathNet(Placement pose);

    [RotationConversion]
    public static partial Placement FromMathNet([RotationMatrix, Pose] CoordinateSystem system);
}
