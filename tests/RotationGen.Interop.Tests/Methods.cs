using System.Numerics;
using System.Runtime.CompilerServices;
using MathNet.Numerics.LinearAlgebra;
using Spatial = MathNet.Spatial.Euclidean;
using Xna = Microsoft.Xna.Framework;

namespace RotationGen.Interop.Tests;

[InlineArray(4)]
internal struct Four
{
    private double element;
}

/// <summary>Stands for a robot's message class.</summary>
internal sealed class QuaternionMessage
{
    public double X { get; set; }

    public double Y { get; set; }

    public double Z { get; set; }

    public double W { get; set; }
}

internal static partial class Methods
{
    [RotationConversion]
    [return: Axes(AxisConvention.Godot)]
    public static partial Godot.Quaternion ToQuaternion(this Godot.Basis basis);

    [RotationConversion]
    [return: EulerAngles(EulerOrder.YXZ, Members = ["Y", "X", "Z"])]
    public static partial Godot.Vector3 ToEuler(this in Godot.Quaternion rotation);

    [RotationConversion]
    public static partial Xna.Matrix ToMatrix(Xna.Quaternion rotation);

    [RotationConversion]
    public static partial Quaternion FromRaylib([RotationMatrix] Matrix4x4 matrix);

#pragma warning disable ROT0034 // Only the rotation is wanted.
    [RotationConversion]
    [return: RotationMatrix]
    public static partial Matrix4x4 ToRaylib(Matrix4x4 matrix);
#pragma warning restore ROT0034

    [RotationConversion]
    [return: RotationMatrix]
    public static partial Matrix<double> ToMathNet(Spatial.Quaternion rotation);

    [RotationConversion]
    public static partial Turn FromMathNet([RotationMatrix] Matrix<double> matrix);

    [RotationConversion]
    [return: AxisAngle(Units.Degrees)]
    public static partial (double X, double Y, double Z, double Angle) ToAxisAngle([RotationMatrix] double[,] r);

    [RotationConversion]
    [return: AxisAngle(Units.Degrees)]
    public static partial (double X, double Y, double Z, double Angle) ToAxisAngle(Mat3 m, (double X, double Y, double Z, double Angle) near);

    [RotationConversion]
    public static partial void Rodrigues([RotationVector] ReadOnlySpan<double> rvec, [RotationMatrix] Span<double> matrix);

    [RotationConversion]
    public static partial void Rodrigues([RotationMatrix] double[,] matrix, [RotationVector] double[] rvec);

    [RotationConversion]
    [return: RotationMatrix]
    public static partial double[][] ToRows([RotationVector] OpenCvSharp.Vec3d rvec);

    [RotationConversion]
    public static partial bool TryToTurn([RotationMatrix] double[][]? rows, out Turn result);

    [RotationConversion]
    public static partial bool TryToTurn([RotationMatrix] ReadOnlySpan<double> entries, out Turn result);

    [RotationConversion]
    [return: UnitQuaternion(Members = ["[1]", "[2]", "[3]", "[0]"])]
    public static partial Four ToScalarFirst(Turn turn);

    [RotationConversion]
    [return: UnitQuaternion(Members = ["[0]", "[1]", "[2]", "[3]"])]
    public static partial List<float> ToList([RotationVector(Members = ["[3]", "[4]", "[5]"])] IReadOnlyList<double> pose);

    [RotationConversion]
    public static partial void ToGl(
        Turn turn,
        [RotationMatrix(Members = ["[0]", "[4]", "[8]", "[12]", "[1]", "[5]", "[9]", "[13]", "[2]", "[6]", "[10]", "[14]", "[3]", "[7]", "[11]", "[15]"])] Span<float> columns);

    [RotationConversion]
    public static partial Turn FromTransposed([RotationMatrix(Convention = MatrixConvention.RowVectors)] Mat3 m);

    [RotationConversion]
    public static partial void ToTurns(ReadOnlySpan<Matrix4x4> source, [AxisAngle(Units.Degrees)] Span<(double X, double Y, double Z, double Angle)> destination);

    [RotationConversion]
    public static partial void ToMessages(ReadOnlySpan<RosAttitude> source, [UnitQuaternion, Axes("NED")] Span<QuaternionMessage> destination);

    [RotationConversion]
    public static partial void Fill(Autopilot attitude, [UnitQuaternion, Axes("ENU", Body = "FLU")] QuaternionMessage message);

    [RotationConversion]
    [return: Axes(AxisConvention.Unity)]
    public static partial Vector3 PositionToUnity([Axes(AxisConvention.Ros)] (double X, double Y, double Z) position);

    [RotationConversion]
    [return: Axes(AxisConvention.Unity)]
    public static partial Vector3 RateToUnity([Axes(AxisConvention.Ros, Angular = true)] double[] rate);

    [RotationConversion]
    public static partial void ToEnu([Axes("NED")] Span<double> ned, [Axes("ENU")] Span<double> enu);

    [RotationConversion]
    public static partial void ToGodot([Axes(AxisConvention.Ros)] ReadOnlySpan<Vector3> points, [Axes(AxisConvention.Godot)] Span<Godot.Vector3> result);
}
