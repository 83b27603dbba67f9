using Microsoft.CodeAnalysis;
using RotationGen.Generator.Tests.Harness;

namespace RotationGen.Generator.Tests;

/// <summary>Each type T receives the quaternion (1, 2, 4, 10) / 11. What it then holds, times 11, must be those numbers, and it must give them back.</summary>
public class StorageTests
{
    private const string Xyzw = "t.X, t.Y, t.Z, t.W";

    private static readonly (string Declaration, string Reads)[] Quaternions =
    [
        ("partial struct T { }", Xyzw),
        ("readonly partial record struct T;", Xyzw),
        ("partial record struct T();", Xyzw),
        ("partial struct T { public double W, Z, Y, X; }", Xyzw),
        ("partial record struct T(float W, float X, float Y, float Z);", Xyzw),
        ("readonly partial struct T { readonly double _w, _x, _y, _z; }", "t._x, t._y, t._z, t._w"),
        ("partial struct T { float m_W, m_X, m_Y, m_Z; public float X => m_X; public float Y => m_Y; public float Z => m_Z; public float W => m_W; }", Xyzw),
        ("partial struct T { public double X { get; init; } public double Y { get; private set; } public double Z { get; } public double W; }", Xyzw),
        ("partial struct T { public required double X, Y, Z, W; }", Xyzw),
        ("partial struct T { public double X, Y, Z, W; public T(double w, double x, double y, double z) { X = x; Y = y; Z = z; W = w; } }", Xyzw),
        ("partial struct T { public double X, Y, Z, W; public T(double a, double b, double c, double d) { W = a; X = b; Y = c; Z = d; } }", Xyzw),
        ("partial struct T { public double X, Y, Z, W; public T(in double z, in double y, in double x, in double w, bool mirror = false) { X = mirror ? -x : x; Y = y; Z = z; W = w; } }", Xyzw),
        ("partial struct T { public double X, Y, Z, W; public T(double x, double y, double z, double w, bool keep) { X = keep ? x : 0; Y = y; Z = z; W = w; } }", Xyzw),
        ("partial struct T { public T(double w, double x, double y, double z) { X = x; Y = y; Z = z; W = w; } }", Xyzw),
        ("partial struct T(double w, double x, double y, double z) { public double X => x; public double Y => y; public double Z => z; public double W => w; }", Xyzw),
        ("partial struct T(int id) { public double X, Y, Z, W; public int Id = id; }", Xyzw),
        ("partial struct T { public T() { } public double X, Y, Z, W = 1; public string Label = \"\"; }", Xyzw),
        ("partial struct T { double[] v; public T(double x, double y, double z, double w) => v = [w, z, y, x]; public double X => v[3]; public double Y => v[2]; public double Z => v[1]; public double W => v[0]; }", Xyzw),
        ("partial struct T { System.Numerics.Vector4 v; public float X { get => v.X; set => v.X = value; } public float Y { get => v.Y; set => v.Y = value; } public float Z { get => v.Z; set => v.Z = value; } public float W { get => v.W; set => v.W = value; } }", Xyzw),
        ("[StructLayout(LayoutKind.Explicit)] partial struct T { [FieldOffset(24)] public double X; [FieldOffset(16)] public double Y; [FieldOffset(8)] public double Z; [FieldOffset(0)] public double W; }", Xyzw),
        ("[StructLayout(LayoutKind.Sequential, Size = 48)] partial struct T { public double X, Y, Z, W; }", Xyzw),
        ("[StructLayout(LayoutKind.Sequential, Size = 40)] partial struct T { }", Xyzw),
        ("[StructLayout(LayoutKind.Sequential, Pack = 1)] partial struct T { public byte Flag; public float X, Y, Z, W; }", Xyzw),
        ("[StructLayout(LayoutKind.Auto)] partial struct T { public double X, Y, Z, W; }", Xyzw),
        ("(Members = new[] { \"in\", \"out\", \"größe\", \"class\" })] partial record struct T(double @class, double größe, double @out, double @in);", "t.@in, t.@out, t.größe, t.@class"),
        ("(Members = new[] { \"V.X\", \"V.Y\", \"V.Z\", \"S\" })] partial record struct T(float S, System.Numerics.Vector3 V);", "t.V.X, t.V.Y, t.V.Z, t.S"),
        ("(Members = new[] { \"V.I\", \"V.J\", \"V.K\", \"S\" })] partial struct T { public (double K, double J, double I) V; public double S; }", "t.V.I, t.V.J, t.V.K, t.S"),
        ("(Members = new[] { \"Y\", \"X\", \"W\", \"Z\" })] partial record struct T(double X, double Y, double Z, double W);", "t.Y, t.X, t.W, t.Z"),
    ];

    private static readonly (string Declaration, string Reads)[] AxisAngles =
    [
        ("partial record struct T(System.Numerics.Vector3 Axis, float Angle);", "t.Axis.X, t.Axis.Y, t.Axis.Z"),
        ("partial struct T { public double Angle; public (double Z, double Y, double X) Axis; }", "t.Axis.X, t.Axis.Y, t.Axis.Z"),
        ("partial struct T { public V Axis; public double Angle; } record V(double Z, double X, double Y);", "t.Axis.X, t.Axis.Y, t.Axis.Z"),
        ("partial struct T { public V axis; public float angle; float Angle => angle; } struct V { public float x, y, z; }", "t.axis.x, t.axis.y, t.axis.z"),
        ("partial struct T { public float X, Y, Z, Angle; public System.Numerics.Vector3 Axis => new(X, Y, Z); }", "t.X, t.Y, t.Z"),
        ("partial struct T { public System.Numerics.Vector3 Axis => new((float)X, (float)Y, (float)Z); }", "t.X, t.Y, t.Z"),
    ];

    [Fact]
    public void QuaternionsAreMatchedByName() => Check(Quaternions.Select(row => (
        "[UnitQuaternion" + (row.Declaration[0] == '(' ? "" : "] ") + row.Declaration, $"new double[] {{ {row.Reads} }}")));

    [Fact]
    public void AxesAreMatchedByName() => Check(AxisAngles.Select(row => (
        "[AxisAngle] " + row.Declaration, $"new double[] {{ {row.Reads} }}.Select(x => x * Math.Sin(t.Angle / 2)).Append(Math.Cos(t.Angle / 2)).ToArray()")));

    [Fact]
    public void ATypeWithStorageGainsNoField()
    {
        Build build = Target.Lean.Generate("[UnitQuaternion] partial struct T { public double W, X, Y, Z; }");

        Assert.Equal(["W", "X", "Y", "Z"], build.Type("T").GetMembers().OfType<IFieldSymbol>().Select(field => field.Name));
    }

    [Fact]
    public void TheUsersOwnMembersWin() => Assert.Equal("mine 1 2 3 4 True 90", Target.Lean.Generate("""
        [RotationMatrix] partial struct M { }
        [AxisAngle(Units.Degrees)] partial struct T
        {
            public const int Identity = 1;
            public int Inverse => 2;
            public int ToM() => 3;
            public static int From(in M source) => 4;
            public override string ToString() => "mine";
            public bool Equals(T other) => true;
            public static T Slerp(int unrelated) => default;
            public class RotationCodec { }
        }

        static class P
        {
            public static string Run()
            {
                T t = new(0, 0, 1, 90);
                return $"{t} {T.Identity} {t.Inverse} {t.ToM()} {T.From(default(M))} {t == default} {T.Slerp(t, t, 0).Angle:F0}";
            }
        }
        """).Run());

    [Fact]
    public void AFourByFourMatrixGetsItsCorner() => Assert.Equal((1f, 1f, 0f), Target.Lean.Generate("""
        [RotationMatrix] public partial struct M { public float M11, M12, M13, M14, M21, M22, M23, M24, M31, M32, M33, M34, M41, M42, M43, M44; }
        [AxisAngle(Units.Degrees)] partial struct T { }
        static class P { public static object Run() => new T(0, 0, 1, 90).ToM() is var m ? (m.M21, m.M44, m.M14 + m.M24 + m.M34 + m.M41 + m.M42 + m.M43) : default; }
        """).Run());

    // The values go in through a matrix and come out through a rotation vector, in spans, so that the vector code meets each layout.
    private static void Check(IEnumerable<(string Declaration, string Reads)> rows)
    {
        List<string> parts = ["using System.Linq; using System.Runtime.InteropServices;\n#pragma warning disable CS0649\n"];
        var calls = new List<string>();
        foreach ((string declaration, string reads) in rows)
        {
            calls.Add($"N{calls.Count}.T.Run()");
            parts.Add($$"""
                namespace N{{calls.Count - 1}}
                {
                    {{declaration}}
                    partial {{(declaration.Contains("record struct T") ? "record " : "")}}struct T
                    {
                        public static double[] Run()
                        {
                            var many = new T[37];
                            From(Enumerable.Repeat(P.Given, 37).ToArray(), many);
                            var vectors = new V3[37];
                            V3.From(many, vectors);
                            T t = many[20];
                            var q = vectors[20].ToQuaternion();
                            return [.. {{reads}}, q.X, q.Y, q.Z, q.W];
                        }
                    }
                }

                """);
        }

        parts.Add($$"""
            [RotationMatrix] partial struct M { }
            [RotationVector] partial struct V3 { }
            static class P
            {
                public static M Given = new M(81, -76, 48, 84, 87, -4, -32, 36, 111).Normalized();
                public static double[][] Run() => [{{string.Join(", ", calls)}}];
            }
            """);

        Assert.All((double[][])Target.Newest.Generate(string.Concat(parts)).Run()!, held => Assert.Equal([1, 2, 4, 10, 1, 2, 4, 10], held.Select(value => Math.Round(value * 11, 4))));
    }
}
