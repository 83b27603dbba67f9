using System.Globalization;
using Microsoft.CodeAnalysis;
using RotationGen.Generator.Tests.Harness;

namespace RotationGen.Generator.Tests;

public class PoseDeclarationTests
{
    private const string Numerics = "global using System.Numerics;";

    // Unity has no package to test against. These have the shapes of the real types.
    private const string Unity = """
        #pragma warning disable CS8981
        namespace UnityEngine
        {
            public struct Vector3 { public float x, y, z; }
            public struct Quaternion { public float x, y, z, w; }
            public struct Pose { public Vector3 position; public Quaternion rotation; public Pose(Vector3 position, Quaternion rotation) { this.position = position; this.rotation = rotation; } }
        }
        namespace Unity.Mathematics
        {
            public struct float3 { public float x, y, z; }
            public struct float4 { public float x, y, z, w; }
            public struct quaternion { public float4 value; }
            public struct RigidTransform { public quaternion rot; public float3 pos; public RigidTransform(quaternion rotation, float3 translation) { rot = rotation; pos = translation; } }
        }
        """;

    private static readonly Lazy<byte[]> UnityLibrary = new(() => Target.Oldest.Library(Unity));

    // Each is made from a quarter turn about z at (1, 2, 3). Its position, and one number of its rotation, are then read directly.
    private static readonly (string Declaration, string Reads, double Number)[] Storages =
    [
        ("[UnitQuaternion, Pose] partial record struct T(double X, double Y, double Z, double Qx, double Qy, double Qz, double Qw);", "t.X, t.Y, t.Z, t.Qz", Math.Sqrt(0.5)),
        ("[UnitQuaternion, Pose] partial record struct T(float X, float Y, float Z, float W, double Px, double Py, double Pz);", "t.Px, t.Py, t.Pz, t.Z", Math.Sqrt(0.5)),
        ("[UnitQuaternion, Pose] partial record struct T(double X, double Y, double Z, Quaternion Orientation);", "t.X, t.Y, t.Z, t.Orientation.Z", Math.Sqrt(0.5)),
        ("[EulerAngles(EulerOrder.YXZ, Units.Degrees), Pose] partial struct T { public Vector3 position, rotation; }", "t.position.X, t.position.Y, t.position.Z, t.rotation.Z", 90),
        ("[AxisAngle(Units.Degrees), Pose] readonly partial struct T { readonly Vector3 _origin; public Vector3 Origin => _origin; public readonly Vector3 Axis; public readonly float Angle; }", "t.Origin.X, t.Origin.Y, t.Origin.Z, t.Angle", 90),
        ("[RotationVector(Units.Degrees), Pose] partial record struct T(double[] Rvec, double[] Tvec);", "t.Tvec[0], t.Tvec[1], t.Tvec[2], t.Rvec[2]", 90),
        ("[ModifiedRodrigues, Pose(Members = [\"Where\"])] partial record struct T(double X, double Y, double Z, (double X, double Y, double Z) Where);", "t.Where.X, t.Where.Y, t.Where.Z, t.Z", Math.Tan(Math.PI / 8)),
        ("[RotationMatrix, Pose] readonly partial struct T { public readonly float M00, M01, M02, M03, M10, M11, M12, M13, M20, M21, M22, M23; }", "t.M03, t.M13, t.M23, t.M10", 1),
        ("[RotationMatrix(Convention = MatrixConvention.Attitude), Pose] partial record struct T(double[,] Rotation, Vector3 Translation);", "t.Translation.X, t.Translation.Y, t.Translation.Z, t.Rotation[0, 1]", 1),
        ("[RotationVector(Units.Degrees, Members = [\"[0]\", \"[1]\", \"[2]\"]), Pose(Members = [\"[3]\", \"[4]\", \"[5]\"])] partial struct T { double a, b, c, d, e, f; public double this[int i] { get => new[] { a, b, c, d, e, f }[i]; set { switch (i) { case 2: c = value; break; case 3: d = value; break; case 4: e = value; break; case 5: f = value; break; default: a = b = value; break; } } } }", "t[3], t[4], t[5], t[2]", 90),
    ];

    [Theory]
    [InlineData(0)]
    [InlineData(5)]
    public void ThePositionIsFoundInTheUsersOwnStorage(int first)
    {
        (string Declaration, string Reads, double Number)[] rows = Storages[first..(first + 5)];
        IEnumerable<string> types = rows.Select((row, index) => $"namespace N{index} {{ {row.Declaration} }}");
        IEnumerable<string> reads = rows.Select((row, index) => $"N{index}.T.From(matrix).Then(N{index}.T.Identity) is var t{index} ? new double[] {{ {row.Reads} }} : null"
            .Replace(" t.", $" t{index}.").Replace(" t[", $" t{index}["));

        var found = (double[][])Target.Newest.Generate([Numerics, .. types, $$"""
            static class P
            {
                static readonly Matrix4x4 matrix = new(0, 1, 0, 0, -1, 0, 0, 0, 0, 0, 1, 0, 1, 2, 3, 1);
                public static object Run() => new[] { {{string.Join(", ", reads)}} };
            }
            """]).Run()!;

        Assert.All(rows, (row, index) => Assert.Equal([1, 2, 3, Math.Round(row.Number, 4)], found[index].Select(number => Math.Round(number, 4))));
    }

    [Fact]
    public void UnitysPosesNeedNothingAndAnyOtherTypeALineInCSharp73() => Assert.Equal("1 2 3 1 | 0.001 0.002 -0.003 | 1 2 3 1", Target.Oldest
        .With(MetadataReference.CreateFromImage(UnityLibrary.Value)).Generate("""
        using RotationGen;
        using UnityEngine;
        [assembly: RotationInterop(typeof(Pose))]
        [assembly: RotationInterop(typeof(Unity.Mathematics.RigidTransform))]
        [assembly: RotationInterop(typeof(Extrinsics), Kind = RotationKind.RotationVector, PositionMembers = new[] { "U", "V", "W" }, Inverted = true, MetersPerUnit = 1000)]
        public class Extrinsics { public double X, Y, Z, U, V, W; }
        public static partial class P
        {
            [EulerAngles(EulerOrder.ZYX, Units.Degrees), Pose(MetersPerUnit = 1)] private partial struct Target { }
            [RotationMatrix] private partial struct Plain { public double M11, M12, M13, M14, M21, M22, M23, M24, M31, M32, M33, M34; }

            public static object Run()
            {
                var target = new Target(180, 0, 0, 1, 2, 3);
                Pose pose = Plain.From(target).ToPose();
                Extrinsics view = target.ToExtrinsics();
                var rigid = Target.From(view).ToRigidTransform();
                return System.FormattableString.Invariant(
                    $"{pose.position.x} {pose.position.y} {pose.position.z} {pose.rotation.z} | {view.U:0.###} {view.V:0.###} {view.W:0.###} | {rigid.pos.x} {rigid.pos.y} {rigid.pos.z} {System.Math.Abs(rigid.rot.value.z)}");
            }
        }
        """).Run(UnityLibrary.Value));

    [Theory]
    [InlineData("ROT0032", "no Position", "[UnitQuaternion, Pose] partial record struct T(Quaternion Rotation, Vector3 Place);")]
    [InlineData("ROT0032", "Translation or Tx, Ty, Tz", "[UnitQuaternion, Pose] partial record struct T(Quaternion Rotation, Vector3 Translation, float Tx, float Ty, float Tz);")]
    [InlineData("ROT0032", "If X, Y and Z are the position", "[RotationVector, Pose] partial record struct T(double X, double Y, double Z, double A, double B, double C);")]
    [InlineData("ROT0032", "'X' is taken for the rotation", "[RotationVector, Pose(Members = [\"X\", \"Y\", \"Z\"])] partial record struct T(double X, double Y, double Z, double A, double B, double C);")]
    [InlineData("ROT0032", "all 12 or 16", "static partial class C { [RotationConversion] internal static partial Matrix4x4 M([RotationMatrix, Pose] double[] m); }")]
    [InlineData("ROT0032", "declare the other", "static partial class C { [RotationConversion] internal static partial Matrix4x4 M([Pose(Members = [\"M14\", \"M24\", \"M34\"])] Matrix4x4 m); }")]
    [InlineData("ROT0006", "correct the names", "[UnitQuaternion, Pose(Members = [\"Place\"])] partial record struct T(Quaternion Rotation, Vector3 Position);")]
    [InlineData("ROT0006", "cannot see the fields", "[UnitQuaternion] partial struct Q { } [UnitQuaternion, Pose] partial record struct T(Q Rotation, Vector3 Position);")]
    [InlineData("ROT0008", "x, y and z", "[UnitQuaternion, Pose(Members = [\"A\", \"B\"])] partial struct T { }")]
    [InlineData("ROT0008", "above zero", "[UnitQuaternion, Pose(MetersPerUnit = 0)] partial struct T { }")]
    [InlineData("ROT0032", "or the translation of Rotation", "[RotationMatrix(Convention = MatrixConvention.RowVectors), Pose] partial record struct T(Matrix4x4 Rotation, Vector3 Position);")]
    [InlineData("ROT0029", "[Axes] on 'V'", "[Axes(\"RUF\")] record struct V(double X, double Y, double Z); [UnitQuaternion, Pose, Axes(\"FLU\")] partial record struct T(Quaternion Rotation, V Position);")]
    [InlineData("ROT0030", "swap 'tvec' and 'rvec'", "static partial class C { [RotationConversion] internal static partial Matrix4x4 M([RotationVector, Pose] double[] tvec, double[] rvec); }")]
    [InlineData("ROT0030", "Inverted = true", "static partial class C { [RotationConversion] internal static partial Matrix4x4 M([RotationMatrix(Convention = MatrixConvention.Attitude), Pose] double[,] m); }")]
    [InlineData("ROT0034", "drops its position", "static partial class C { [RotationConversion] internal static partial Matrix4x4 M([RotationVector(Members = [\"[3]\", \"[4]\", \"[5]\"])] double[] target); }")]
    [InlineData("ROT0006", "add [Pose]", "[UnitQuaternion] partial record struct T(Vector3 Position, Quaternion Rotation);")]
    [InlineData("ROT0013", "'Tx'", "[UnitQuaternion, Pose] partial struct T { static int Tx() => 0; }")]
    [InlineData("ROT0021", "no position is ever made up", "static partial class C { [RotationConversion] [return: Pose] internal static partial Matrix4x4 M(Quaternion q); }")]
    [InlineData("ROT0021", "a copy", "static partial class C { [RotationConversion] internal static partial void M([Pose] Matrix4x4 m, [RotationVector] double[] r, Vector3 t); }")]
    [InlineData("ROT0029", "beside a rotation attribute", "[Pose] struct T { }")]
    [InlineData("ROT0029", "describe its position too", "static partial class C { [RotationConversion] internal static partial Matrix4x4 M([Pose] Quaternion q, [Axes(\"RUF\")] Vector3 t); }")]
    [InlineData("ROT0030", "in degrees", "[AxisAngle(Units.Degrees)] partial record struct A(float X, float Y, float Z, float Angle); [AxisAngle, Pose] partial record struct T(A Rotation, Vector3 Position);")]
    public void APoseThatIsNotUnderstoodGetsOneMessage(string id, string advice, string source)
    {
        Build build = Target.Newest.Generate(source, Numerics);

        Diagnostic found = Assert.Single(build.Errors());
        Assert.Equal(id, found.Id);
        Assert.Contains(advice, found.GetMessage(CultureInfo.InvariantCulture));
    }

    [Fact]
    public void AProjectWithNoPoseGetsNoneOfTheirCode() => Assert.All(
        Target.Optimized.Generate("[RotationMatrix, Axes(\"RUF\")] partial struct T { public float M11, M12, M13, M14, M21, M22, M23, M24, M31, M32, M33, M34; }")
            .Generated.Where(file => !file.Key.Contains("Attributes")),
        file => Assert.DoesNotMatch("Pose|Position|Points|PointMap", file.Value.ToString()));
}
