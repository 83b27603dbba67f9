// Written against release 1.1.0, and never to be edited. Results.txt holds what it gave there.
using System;
using System.Collections.Generic;
using System.Globalization;
using System.Linq;
using System.Numerics;
using System.Runtime.InteropServices;
using System.Text.Json;
using RotationGen;
using static Turn;
using static Words;

[assembly: RotationInterop(typeof(Point))]
[assembly: RotationInterop(typeof(Message), Kind = RotationKind.UnitQuaternion, Axes = AxisConvention.Enu, BodyAxes = AxisConvention.Ros)]

[AxisAngle(Units.Degrees)] public readonly partial struct Turn { }
[ModifiedRodrigues] public readonly partial struct Mrp { }
[ModifiedRodrigues(Precision = Precision.Single)] public readonly partial record struct SmallMrp;
[UnitQuaternion, Axes(AxisConvention.Unity)] public readonly partial struct UnityRotation { }
[EulerAngles(EulerOrder.ZYX, Units.Degrees), Axes("ENU", Body = "FLU")] public readonly partial struct RosAttitude { }
[EulerAngles(EulerOrder.ZYX, Units.Degrees), Axes(AxisConvention.Unreal)] public readonly partial struct Rotator { }
[RotationMatrix, Axes(AxisConvention.Blender, Body = AxisConvention.OpenGL)] public readonly partial struct Lens { }
[RotationVector, Axes(AxisConvention.Gltf)] public readonly partial struct Node { }

// These hold a position, which conversions and operations leave at zero.
[EulerAngles(EulerOrder.ZYX, Units.Degrees, Members = new[] { "A", "B", "C" })]
public partial record struct Kuka(double X, double Y, double Z, double A, double B, double C);

[RotationVector(Members = new[] { "Rx", "Ry", "Rz" })]
public partial record struct Ur(double X, double Y, double Z, double Rx, double Ry, double Rz);

[RotationMatrix]
public partial record struct Mat4(
    double M11, double M12, double M13, double M14, double M21, double M22, double M23, double M24,
    double M31, double M32, double M33, double M34, double M41, double M42, double M43, double M44);

// Names that later releases might want, used for other things.
[UnitQuaternion]
public partial record struct Key(double X, double Y, double Z, double W)
{
    public static int Mix() => Sample.Rate + Pose.Joints;
}

public static class Pose
{
    public const int Joints = 6;
}

public static class Sample
{
    public const int Rate = 50;
}

public static class Words
{
    public static int SampleSpline(double[] times, Turn[] keys, int index) => times.Length + keys.Length + index;

    public static int RotateTowards(this Turn turn, Turn target, float step) => 1;

    public static int TwistDegrees(this Turn turn, int x, int y, int z) => 2;

    public static int TwistRadians(this Turn turn, int x, int y, int z) => 3;

    public static int ClampSwingTwist(this Turn turn, int x, int y, int z, int swing, int least, int most) => 4;

    public static int TransformPoint(this Kuka pose, int x, int y, int z) => 5;

    public static int DistanceTo(this Kuka pose, Kuka other) => 6;

    public static int RelativeTo(this Kuka pose, Kuka other) => 7;
}

public record struct Point(double X, double Y, double Z);

public sealed class Message
{
    public double x, y, z, w;
}

public static partial class Methods
{
    [RotationConversion]
    [return: AxisAngle(Units.Degrees)]
    public static partial (double X, double Y, double Z, double Angle) ToAxisAngle([RotationMatrix] double[,] matrix);

    [RotationConversion]
    public static partial void Rodrigues([RotationVector] ReadOnlySpan<double> rvec, [RotationMatrix] Span<double> matrix);

    [RotationConversion]
    public static partial bool TryRead([UnitQuaternion(Members = new[] { "[1]", "[2]", "[3]", "[0]" })] double[] row, out Turn turn);

    [RotationConversion]
    public static partial Turn Continue(Mrp source, Turn near);

    [RotationConversion]
    public static partial void Many(ReadOnlySpan<Turn> source, Span<Mrp> destination);

    [RotationConversion]
    public static partial void Split(in Turn source, [RotationVector] out double[] result);

    [RotationConversion]
    [return: Axes(AxisConvention.Unity)]
    public static partial Matrix4x4 ToUnity([Axes(AxisConvention.OpenCV)] this Matrix4x4 pose);

    [RotationConversion]
    [return: Axes(AxisConvention.Unity)]
    public static partial Point Position([Axes(AxisConvention.Ned)] double[] position);

    [RotationConversion]
    [return: Axes(AxisConvention.Unity)]
    public static partial Point Rate([Axes(AxisConvention.Ros, Angular = true)] Point rate);

    [RotationConversion]
    [return: Axes(AxisConvention.Godot)]
    public static partial Point Scale([Axes(AxisConvention.Gltf)] Point scale);
}

public static class P
{
    private delegate Turn Weighted(ReadOnlySpan<Turn> rotations, ReadOnlySpan<double> weights);

    public static List<string> Run()
    {
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        var lines = new List<string>();
        void Show(string name, object value) => lines.Add($"{name}: {value}");

        Turn turn = new(1, 2, 3, 100), other = new(0, 1, 0, -40);
        Show("modified Rodrigues", turn.ToMrp());
        Show("float modified Rodrigues", turn.ToSmallMrp());
        Show("power", turn.Power(t: 0.3));
        Show("integrate", (turn.IntegrateBody(0.1, 0.2, 0.3, seconds: 2), turn.IntegrateWorld(new Point(0.1, 0.2, 0.3), 2)));
        Show("rates", (turn.BodyRateTo(other, 2), turn.WorldRateTo(other, seconds: 2)));
        Show("spline", Spline(Identity, turn, other, Identity, 0.25));
        Show("align", Align([(1.0, 0, 0), (0, 1, 0)], [(0.0, 1, 0), (0, 0, 1)], [1.0, 2]));
        Weighted mean = Turn.Mean;
        Show("weighted mean", mean([turn, other], [1, 3]));
        Show("random", Turn.CreateRandom(new Random(1)));
        Show("format", (turn.ToString("F2"), $"{other:F1}"));
        Show("vector type", turn.Rotate(new Point(1, 2, -3)));

        var attitude = new RosAttitude(30, 10, 5);
        Show("axes", attitude.ToUnityRotation());
        Show("inverse, then axes", attitude.Inverse().ToUnityRotation());
        Show("axes skipped", attitude.ToTurn().ToUnityRotation());
        Show("Unreal", new Rotator(30, 10, 5).ToRosAttitude());
        Show("Blender", attitude.ToLens());
        Show("glTF", attitude.ToLens().ToNode());
        Show("interop axes", UnityRotation.From(new Message { x = 0.5, y = -0.5, z = 0.1, w = 0.7 }));
        Show("look", RosAttitude.LookRotation(1, 2, 1, 0, 0, 1));

        var kuka = new Kuka(500, -100, 250, 90, 10, 20);
        Mat4 moved = turn.ToMat4() with { M14 = 1, M24 = 2, M34 = 3 };
        Show("position dropped", (kuka.ToUr(), kuka.Normalized(), Kuka.Slerp(kuka, kuka, 0.5)));
        Show("position kept", kuka.WithRotation(turn));
        Show("translation dropped", moved.Inverse());
        Show("translation kept", moved * moved);

        double[] matrix = new double[9];
        Mrp[] many = new Mrp[2];
        Methods.Rodrigues([0.1, 0.2, 0.3], matrix);
        Methods.Many([turn, other], many);
        Methods.Split(turn, out double[] rvec);
        Show("method, result", Methods.ToAxisAngle(new double[,] { { 0, -2, 0 }, { 2, 0, 0 }, { 0, 0, 2 } }));
        Show("method, destination", string.Join(" ", matrix));
        Show("method, try", (Methods.TryRead([0.8, 0, 0.6, 0], out Turn read), read, Methods.TryRead([0, 0, 0, 0], out _)));
        Show("method, near", Methods.Continue(turn.ToMrp(), near: new Turn(1, 2, 3, 455)));
        Show("method, spans", many[1]);
        Show("method, out", string.Join(" ", rvec));
        Show("float method, matrices", (turn.ToMatrix4x4() * Matrix4x4.CreateTranslation(1, 2, 3)).ToUnity());
        Show("method, vectors", (Methods.Position([1, 2, 3]), Methods.Rate(new(1, 2, 3)), Methods.Scale(new(1, 2, 3))));

        Show("own names", (Key.Mix(), SampleSpline([0.0], [turn], 5), turn.RotateTowards(other, 1), turn.TwistDegrees(0, 0, 1), turn.TwistRadians(0, 0, 1)));
        Show("more own names", (turn.ClampSwingTwist(0, 0, 1, 1, 0, 1), kuka.TransformPoint(1, 2, 3), kuka.DistanceTo(kuka), kuka.RelativeTo(kuka)));

        Store(new Mrp(0.1, 2, 3));
        Store(new SmallMrp(0.1f, 2, 3));
        Store(new UnityRotation(0.1, 2, 3, 4));
        Store(new RosAttitude(0.1, 2, 3));
        Store(new Lens(0.1, 2, 3, 4, 5, 6, 7, 8, 9));
        Store(new Node(0.1, 2, 3));
        Store(new Kuka(0.1, 2, 3, 4, 5, 6));
        return lines;

        void Store<T>(T value) where T : struct =>
            Show("stored", $"{typeof(T).Name}|{value}|{JsonSerializer.Serialize(value)}|{Convert.ToHexString(MemoryMarshal.AsBytes(new[] { value }.AsSpan()))}");
    }
}
