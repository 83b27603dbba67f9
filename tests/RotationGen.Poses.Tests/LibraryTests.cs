using System.Globalization;
using System.Numerics;
using MathNet.Spatial.Euclidean;

namespace RotationGen.Poses.Tests;

/// <summary>Other libraries' own code says what their poses mean.</summary>
public class LibraryTests
{
    private static readonly Placement A = Placement.From(new Vec(0.3, -0.5, 1.1), 1, 2, 3), B = Placement.From(new Vec(-2, 0.1, 0.4), -0.5, 4, 0.25);

    public static TheoryData<string> SciPyCases => [.. File.ReadLines(Path.Combine(AppContext.BaseDirectory, "SciPy", "cases.txt")).Where(line => line[0] != '#')];

    [Theory]
    [MemberData(nameof(SciPyCases))]
    public void SciPyAgrees(string line)
    {
        string[] parts = line.Split(" | ");
        double[][] groups = [.. parts.Skip(1).Select(part => part.Split(' ').Select(number => double.Parse(number, CultureInfo.InvariantCulture)).ToArray())];
        Placement[] Poses(int group) => [.. groups[group].Chunk(7).Select(n => new Placement(n[0], n[1], n[2], n[3], n[4], n[5], n[6]))];
        (double X, double Y, double Z)[] Points(int group) => [.. groups[group].Chunk(3).Select(n => (n[0], n[1], n[2]))];
        Placement At((double X, double Y, double Z) point) => Placement.Identity.WithPosition(point.X, point.Y, point.Z);

        Placement found = parts[0] switch
        {
            "Then" => Poses(0)[0].Then(Poses(1)[0]),
            "Inverse" => Poses(0)[0].Inverse(),
            "RelativeTo" => Poses(0)[0].RelativeTo(Poses(1)[0]),
            "TransformPoint" => At(Poses(0)[0].TransformPoint(groups[1][0], groups[1][1], groups[1][2])),
            "InverseTransformPoint" => At(Poses(0)[0].InverseTransformPoint(groups[1][0], groups[1][1], groups[1][2])),
            "FromMatrix" => Methods.FromMathNet(new CoordinateSystem(MathNet.Numerics.LinearAlgebra.Matrix<double>.Build.DenseOfRowMajor(4, 4, groups[0]))),
            "Mean" => Placement.Mean(Poses(0), groups[1]),
            _ => Placement.Align(Points(0), Points(1), groups[2]),
        };

        Placement wanted = Poses(groups.Length - 1)[0];
        Assert.InRange(found.RadiansTo(wanted) + found.DistanceTo(wanted), 0, 1e-13);
    }

    [Fact]
    public void GodotAgrees()
    {
        Godot.Transform3D a = A.ToTransform3D(), b = B.ToTransform3D();
        var point = new Godot.Vector3(0.5f, -1, 2);

        Assert.InRange((a * point).DistanceTo(A.TransformPoint(point)), 0, 2e-6);
        Assert.InRange((a.AffineInverse() * point).DistanceTo(A.InverseTransformPoint(point)), 0, 2e-6);
        AssertNear(A * B, Placement.From(a * b));
        AssertNear(Placement.Slerp(A, B, 0.3), Placement.From(a.InterpolateWith(b, 0.3f)));
        AssertNear(A, Placement.From(a.ScaledLocal(new Godot.Vector3(2, 3, 4))));
    }

    [Fact]
    public void SystemNumericsAgrees()
    {
        Matrix4x4 a = A.ToMatrix4x4(), lookAt = Matrix4x4.CreateLookAt(new Vector3(1, 2, 3), Vector3.Zero, Vector3.UnitY);
        Matrix4x4.Invert(a, out Matrix4x4 inverse);
        var point = new Vector3(0.5f, -1, 2);
        var transforms = new Godot.Transform3D[20];
        Methods.ToGodot([.. Enumerable.Repeat(a, 20)], transforms);

        Assert.InRange(Vector3.Distance(Vector3.Transform(point, a), A.TransformPoint(point)), 0, 2e-6);
        AssertNear(A.Then(B), Placement.From(a * B.ToMatrix4x4()));
        AssertNear(A.Inverse(), Placement.From(inverse));
        AssertNear(A, Placement.From(transforms[19]));
        Assert.InRange(Vector3.Distance(Node.From(lookAt).Inverse().Position, new Vector3(1, 2, 3)), 0, 2e-6);
    }

    [Fact]
    public void MathNetAgrees()
    {
        CoordinateSystem a = Methods.ToMathNet(A);
        (double x, double y, double z) = A.TransformPoint(0.5, -1, 2);

        Assert.InRange(a.Transform(new Point3D(0.5, -1, 2)).DistanceTo(new Point3D(x, y, z)), 0, 1e-14);
        AssertNear(A.Inverse(), Methods.FromMathNet(a.Invert()), 1e-14);
        AssertNear(B.Then(A), Methods.FromMathNet(a.Transform(Methods.ToMathNet(B))), 1e-14);
    }

    private static void AssertNear(Placement wanted, Placement found, double bound = 3e-6) => Assert.InRange(found.RadiansTo(wanted) + found.DistanceTo(wanted), 0, bound);
}
