using System.Numerics;
using BenchmarkDotNet.Attributes;

namespace RotationGen.Benchmarks;

[UnitQuaternion(Precision = Precision.Single), Pose]
public readonly partial struct QuaternionPose;

[AxisAngle(Precision = Precision.Single), Pose]
public readonly partial struct AxisAnglePose;

/// <summary>A pose's conversion beside its rotation's, and its points beside the peers', all in floats.</summary>
public class Poses
{
    private const int Count = Inputs.Count;

    private readonly Vector3[] points = Inputs.Vectors, moved = new Vector3[Count];
    private readonly QuaternionF[] rotations = Inputs.As(QuaternionF.From);
    private readonly QuaternionPose[] poses = [.. Inputs.Rotations.Zip(Inputs.Vectors, (q, t) => QuaternionPose.From(q, t))];
    private readonly AxisAngleF[] rotationResults = new AxisAngleF[Count];
    private readonly AxisAnglePose[] poseResults = new AxisAnglePose[Count];
    private readonly Godot.Vector3[] godotPoints = [.. Inputs.Vectors.Select(v => new Godot.Vector3(v.X, v.Y, v.Z))];
    private readonly Godot.Vector3[] godotMoved = new Godot.Vector3[Count];
    private readonly (Godot.Quaternion Rotation, Godot.Vector3 Position)[] godotPoses =
        [.. Inputs.Rotations.Zip(Inputs.Vectors, (q, t) => (Inputs.ForGodot(q), new Godot.Vector3(t.X, t.Y, t.Z)))];

    [Benchmark(OperationsPerInvoke = Count)]
    public void ConvertOneRotation()
    {
        for (int i = 0; i < Count; i++)
        {
            rotationResults[i] = AxisAngleF.From(rotations[i]);
        }
    }

    [Benchmark(OperationsPerInvoke = Count)]
    public void ConvertOnePose()
    {
        for (int i = 0; i < Count; i++)
        {
            poseResults[i] = AxisAnglePose.From(poses[i]);
        }
    }

    [Benchmark(OperationsPerInvoke = Count)]
    public void ConvertSpanOfRotations() => AxisAngleF.From(rotations, rotationResults);

    [Benchmark(OperationsPerInvoke = Count)]
    public void ConvertSpanOfPoses() => AxisAnglePose.From(poses, poseResults);

    [Benchmark(OperationsPerInvoke = Count)]
    public void PointsByVector3Transform()
    {
        Matrix4x4 matrix = poses[0].ToMatrix4x4();
        for (int i = 0; i < Count; i++)
        {
            moved[i] = Vector3.Transform(points[i], matrix);
        }
    }

    [Benchmark(OperationsPerInvoke = Count)]
    public void SpanOfPoints() => poses[0].TransformPoint(points, moved);

    [Benchmark(OperationsPerInvoke = Count)]
    public void OnePointByGodot()
    {
        for (int i = 0; i < Count; i++)
        {
            godotMoved[i] = (godotPoses[i].Rotation * godotPoints[i]) + godotPoses[i].Position;
        }
    }

    [Benchmark(OperationsPerInvoke = Count)]
    public void OnePoint()
    {
        for (int i = 0; i < Count; i++)
        {
            moved[i] = poses[i].TransformPoint(points[i]);
        }
    }
}
