using System.Collections.Immutable;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace RotationGen.Interop.Tests;

[InlineArray(3)]
internal struct Three
{
    private float element;
}

[InlineArray(3)]
internal struct Columns
{
    private Three column;
}

/// <summary>A matrix whose size is tested, with its indexer one way round and its constructor the other.</summary>
internal sealed class ByColumns(int rows, int columns)
{
    private readonly double[,] cells = new double[rows, columns];

    public int Rows => rows;

    public int Columns => columns;

    public double this[int column, int row] { get => cells[row, column]; set => cells[row, column] = value; }
}

internal static partial class StrictMethods
{
    [RotationConversion]
    public static partial Godot.Quaternion OfTransform([RotationMatrix] Godot.Transform3D transform);

#pragma warning disable ROT0030 // The way round the indexer that programs for 1.1.0 had to take.
    [RotationConversion]
    public static partial Godot.Quaternion OfTransposed([RotationMatrix(Convention = MatrixConvention.RowVectors)] Godot.Transform3D transform);
#pragma warning restore ROT0030

    [RotationConversion]
    public static partial Quaternion OfColumns([RotationMatrix] Columns matrix);

    [RotationConversion]
    [return: RotationMatrix]
    public static partial ByColumns ToColumns(Quaternion q);

    [RotationConversion]
    public static partial Quaternion OfUnityAngles([EulerAngles(EulerOrder.YXZ)] Vector3 angles);

    [RotationConversion]
    public static partial Quaternion OfTarget([EulerAngles(EulerOrder.YXZ)] (float X, float Y, float Z, float RotX, float RotY, float RotZ) target);

    [RotationConversion]
    [return: Axes(AxisConvention.Unity)]
    public static partial Vector3 Scale([Axes(AxisConvention.Ros, Size = true)] Vector3 scale);

    [RotationConversion]
    public static partial void Points(
        [Axes("FLU")] ReadOnlySpan<(double X, double Y, double Z)> points, [Axes("RUF")] Span<(double x, double y, double z)> moved);

    [RotationConversion]
    public static partial void Points([Axes("FLU")] ReadOnlySpan<Vector3> points, [Axes("RUF")] Span<Godot.Vector3> moved);

    [RotationConversion]
    public static partial void Labelled(
        [RotationVector] ReadOnlySpan<(string Name, double X, double Y, double Z)> turns,
        [ModifiedRodrigues] Span<(string name, double x, double y, double z)> results);

    [RotationConversion]
    public static partial bool TryImmutable([RotationVector] ImmutableArray<double> rvec, out Quaternion q);

    [RotationConversion]
    public static partial bool TryGrid([RotationMatrix] double[,] grid, out Quaternion q);

    [RotationConversion]
    public static partial Quaternion OfArray([RotationVector] double[] rvec);

    [RotationConversion]
    public static partial Quaternion OfSpan([RotationMatrix] ReadOnlySpan<double> @in);

    [RotationConversion]
    [return: RotationVector]
    public static partial double[] Follow(Quaternion attitude, double[] previous);

    [RotationConversion]
    public static partial void Many(ReadOnlySpan<Quaternion> attitudes, Span<Matrix4x4> matrices);

    [RotationConversion]
    public static partial Quaternion Strict([RotationMatrix(Tolerance = 1e-3)] double[] m);

    [RotationConversion]
    public static partial bool TryStrict([RotationMatrix(Tolerance = 1e-3)] double[] m, out Quaternion q);

    [RotationConversion]
    [return: Axes("RUF")]
    public static partial Quaternion StrictInAxes([UnitQuaternion(Tolerance = 1e-3), Axes("FLU")] Quaternion q);

    [RotationConversion]
    [return: Axes("RUF")]
    public static partial Quaternion StrictInBodyAxes([AxisAngle(Tolerance = 1e-3), Axes("ENU", Body = "FLU")] double[] turn);

    [RotationConversion]
    public static partial void StrictMany([UnitQuaternion(Tolerance = 1e-3)] ReadOnlySpan<Quaternion> source, Span<Matrix4x4> destination);
}
