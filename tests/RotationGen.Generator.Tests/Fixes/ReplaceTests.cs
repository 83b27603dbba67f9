using Microsoft.CodeAnalysis.CodeActions;
using RotationGen.Generator.Tests.Harness;

namespace RotationGen.Generator.Tests;

/// <summary>A replaced conversion gives what the hand-written one gave, and at a half turn what that should have given.</summary>
public class ReplaceTests
{
    /// <summary>Each line of output is a conversion of one seeded rotation.</summary>
    private const string Runner = """
        using System.Numerics;
        using System.Linq;
        static class P
        {
            static double[,] Array(Matrix4x4 m) => new double[,] { { m.M11, m.M21, m.M31 }, { m.M12, m.M22, m.M32 }, { m.M13, m.M23, m.M33 } };
            static double[] Of(Quaternion q) => q.W < 0 ? Of(-q) : [q.X, q.Y, q.Z, q.W];
            static double[] Of(Vector3 v) => [v.X, v.Y, v.Z];
            static double[] Of(double[] v) => v;
            static double[] Of(Matrix4x4 m) => [.. Enumerable.Range(0, 16).Select(i => (double)m[i / 4, i % 4])];
            static double[] Of((double, double, double, double) t) => [t.Item1, t.Item2, t.Item3, t.Item4];
            public static object Run()
            {
                var random = new Random(1);
                float Next() => random.NextSingle() * 2 - 1;
                return Enumerable.Range(0, 50).SelectMany(_ =>
                {
                    var v = new Vector3(Next(), Next(), Next());
                    var q = Quaternion.CreateFromAxisAngle(Vector3.Normalize(v), 1.5f + Next());
                    var m = Matrix4x4.CreateFromQuaternion(q);
                    return Of(CALL);
                }).ToArray();
            }
        }
        """;

    private const string ByTrace = """
        double w = Math.Sqrt(1 + r[0, 0] + r[1, 1] + r[2, 2]) / 2;
                double k = 1 / (4 * w);
        """;

    private const string Creation = "new Quaternion((float)((r[2, 1] - r[1, 2]) * k), (float)((r[0, 2] - r[2, 0]) * k), (float)((r[1, 0] - r[0, 1]) * k), (float)w)";
    private const string FromArray = $"public static Quaternion M(double[,] r) {{ {ByTrace} return {Creation}; }}";

    [Theory]
    [InlineData(FromArray, "C.M(Array(m))", "[RotationConversion] public static partial Quaternion M([RotationMatrix] double[,] r);")]
    [InlineData(
        FromArray + " [RotationConversion] private static partial Quaternion Rows([RotationMatrix(Convention = MatrixConvention.RowVectors)] double[,] r);"
        + " [RotationConversion] private static partial Quaternion Columns([RotationMatrix] double[,] r);",
        "C.M(Array(m))",
        "public static Quaternion M(double[,] r) => Columns(r);")]
    [InlineData(
        """
        public static Quaternion M(Matrix4x4 m)
        {
            float s = 2 * MathF.Sqrt(1 + m.M11 + m.M22 + m.M33);
            var q = new Quaternion { W = s / 4 };
            (q.X, q.Y, q.Z) = ((m.M32 - m.M23) / s, (m.M13 - m.M31) / s, (m.M21 - m.M12) / s);
            return Quaternion.Normalize(q);
        }
        """,
        "C.M(m)",
        "M([RotationMatrix] Matrix4x4 m);")]
    [InlineData(
        """
        public static readonly float ToDegrees = 180 / MathF.PI;
        static float Twice(float x) => 2 * x;
        public static Vector3 M(this Quaternion q)
        {
            Vector3 angles;
            float sine = Twice(q.W * q.Y - q.Z * q.X);
            angles.Y = MathF.Abs(sine) >= 1 ? MathF.CopySign(MathF.PI / 2, sine) : MathF.Asin(sine);
            angles.X = MathF.Atan2(Twice(q.W * q.X + q.Y * q.Z), 1 - Twice(q.X * q.X + q.Y * q.Y));
            angles.Z = MathF.Atan2(Twice(q.W * q.Z + q.X * q.Y), 1 - Twice(q.Y * q.Y + q.Z * q.Z));
            return angles * ToDegrees;
        }
        """,
        "C.M(q) / 50",
        "[return: EulerAngles(EulerOrder.ZYX, Units.Degrees)]")]
    [InlineData(
        """
        public static double[] M(Quaternion q) => new[]
        {
            Math.Atan2(2 * (q.W * q.X + q.Y * q.Z), 1 - 2 * (q.X * q.X + q.Y * q.Y)),
            Math.Asin(2 * (q.W * q.Y - q.Z * q.X)),
            Math.Atan2(2 * (q.W * q.Z + q.X * q.Y), 1 - 2 * (q.Y * q.Y + q.Z * q.Z)),
        };
        """,
        "C.M(q)",
        """[return: EulerAngles(EulerOrder.ZYX, Units.Radians, Members = new[] { "[2]", "[1]", "[0]" })]""")]
    [InlineData(
        """
        public static double[] M(double[,] r)
        {
            if (r is null || r.GetLength(0) != 3) throw new ArgumentException("3×3");
            double angle = Math.Acos((r[0, 0] + r[1, 1] + r[2, 2] - 1) / 2);
            double[] v = [r[2, 1] - r[1, 2], r[0, 2] - r[2, 0], r[1, 0] - r[0, 1]];
            for (int i = 0; i < v.Length; i++) v[i] *= angle / (2 * Math.Sin(angle));
            return v;
        }
        """,
        "C.M(Array(m))",
        "[return: RotationVector(Units.Radians)]")]
    [InlineData(
        """
        public static Matrix4x4 M(Quaternion q)
        {
            var m = Matrix4x4.Identity;
            m.M11 = 1 - 2 * (q.Y * q.Y + q.Z * q.Z); m.M12 = 2 * (q.X * q.Y + q.W * q.Z); m.M13 = 2 * (q.X * q.Z - q.W * q.Y);
            m.M21 = 2 * (q.X * q.Y - q.W * q.Z); m.M22 = 1 - 2 * (q.X * q.X + q.Z * q.Z); m.M23 = 2 * (q.Y * q.Z + q.W * q.X);
            m.M31 = 2 * (q.X * q.Z + q.W * q.Y); m.M32 = 2 * (q.Y * q.Z - q.W * q.X); m.M33 = 1 - 2 * (q.X * q.X + q.Y * q.Y);
            return m;
        }
        """,
        "C.M(q)",
        "public static partial Matrix4x4 M(Quaternion q);")]
    [InlineData(
        """
        public static Turn M(Quaternion q)
        {
            double sine = Math.Sqrt(1 - q.W * q.W);
            return sine < 1e-6 ? new Turn(1, 0, 0, 0) : new Turn(q.X / sine, q.Y / sine, q.Z / sine, 2 * Math.Acos(q.W));
        }
        [AxisAngle] public partial struct Turn { public (double, double, double, double) All => (X, Y, Z, Angle); }
        """,
        "C.M(q).All",
        "public static Turn M(Quaternion q) => Turn.From(q);")]
    [InlineData(
        """
        public static Quaternion M(float roll, float pitch, float yaw)
        {
            float cr = MathF.Cos(roll / 2), sr = MathF.Sin(roll / 2), cp = MathF.Cos(pitch / 2), sp = MathF.Sin(pitch / 2), cy = MathF.Cos(yaw / 2), sy = MathF.Sin(yaw / 2);
            return new(sr * cp * cy - cr * sp * sy, cr * sp * cy + sr * cp * sy, cr * cp * sy - sr * sp * cy, cr * cp * cy + sr * sp * sy);
        }
        """,
        "C.M(v.X, v.Y, v.Z)",
        "M(float roll, float pitch, float yaw) => ToQuaternion((roll, pitch, yaw));")]
    [InlineData(
        """
        public partial struct Versor(double x, double y, double z, double w)
        {
            public readonly double X = x, Y = y, Z = z, W = w;
            public void M(out Vector3 axis, out float angle)
            {
                angle = 2 * (float)Math.Acos(W);
                axis = new Vector3((float)X, (float)Y, (float)Z) / MathF.Sin(angle / 2);
            }
        }
        public static Vector3 Both(Quaternion q) { new Versor(q.X, q.Y, q.Z, q.W).M(out Vector3 axis, out float angle); return axis * angle; }
        """,
        "C.Both(q)",
        "=> (axis, angle) = ToAxisAngle(this);")]
    public async Task AWholeMethodKeepsItsResults(string members, string call, string expected)
    {
        LightBulb project = Project(members, call);
        LightBulb result = await project.Apply((await project.Refactorings("M(")).Single(IsReplacement));

        Assert.Contains(expected, result.Source);
        AssertSameResults(project, result);
    }

    [Fact]
    public async Task AtAWarningTheHalfTurnIsCured()
    {
        LightBulb project = Project(FromArray, "C.M(new double[,] { { -1, 0, 0 }, { 0, -1, 0 }, { 0, 0, 1 } })");
        LightBulb result = await project.Apply((await project.Fixes()).Single(IsReplacement));

        Assert.Equal(double.NaN, ((double[])project.Run()!)[2]);
        Assert.Equal([0, 0, 1, 0], ((double[])result.Run()!)[..4]);
        Assert.Empty(await result.Diagnostics());
        Assert.Equal(project.Source, (await project.FixAll()).Source);
    }

    [Fact]
    public async Task AFormulaInsideOtherCodeGetsAMethodOfItsOwn()
    {
        static string Class(string modifier, string statements, string added) => $$"""
            using System.Numerics;
            static {{modifier}}class C
            {
                static int calls;

                public static Quaternion M(double[,] r, float scale)
                {
                    calls++;
                    {{statements}};
                    return q * (float)(scale + w + calls);
                }{{added}}
            }
            """;
        LightBulb project = LightBulb.Of(Target.Newest, Class("", $"{ByTrace}\n        var q = {Creation}", ""), Runner.Replace("CALL", "C.M(Array(m), 2)"));

        LightBulb result = await project.Apply((await project.Fixes()).Single(IsReplacement));

        string kept = ByTrace.Split('\n')[0], method = "\n\n    [RotationConversion]\n    private static partial Quaternion ToQuaternion([RotationMatrix] double[,] r);";
        Assert.Equal(Class("partial ", $"{kept}\n        var q = ToQuaternion(r)", method), result.Source);
        AssertSameResults(project, result);
    }

    [Theory]
    [InlineData($"public static Quaternion M(double[,] r) {{ {ByTrace} var q = {Creation}; q.Z = -q.Z; return q; }}")]
    [InlineData($"public static Quaternion M(double[,] r) {{ {ByTrace} return {Creation} * 2; }}")]
    [InlineData($"public static Quaternion M(double[,] r) {{ {ByTrace} if (w < 1e-9) Console.WriteLine(); return {Creation}; }}")]
    [InlineData($"static int odd; public static Quaternion M(double[,] r) {{ {ByTrace} if (w < 1e-9) odd++; return {Creation}; }}")]
    [InlineData($"static bool flip; public static Quaternion M(double[,] r) {{ {ByTrace} if (flip) k = -k; return {Creation}; }}")]
    [InlineData($"public static Quaternion M(double[,] r) {{ {ByTrace} var q = {Creation}; r[0, 0] = 0; return q; }}")]
    [InlineData($"public static Quaternion M(double[,] r) {{ {ByTrace} k /= r[3, 3]; return {Creation}; }}")]
    [InlineData("public static Quaternion M(double[,] r) { char axis = 'x'; return new(axis, 0, 0, 1); }")]
    [InlineData("public class Node { public float X, Y, Z, W; public Node Next; } public static Node M(Vector3 v) { var n = new Node(); n.Next = n; return n; }")]
    [InlineData("public static Quaternion M(Quaternion q) => new(q.X, q.Y, q.Z, q.W);")]
    [InlineData("public static Vector3 M(Vector3 degrees) => degrees * (MathF.PI / 180);")]
    [InlineData("""
        public record struct Stamped(double X, double Y, double Z, double Angle, int Frame);
        public static Stamped M(Quaternion q) { double s = Math.Sqrt(1 - q.W * q.W); return new(q.X / s, q.Y / s, q.Z / s, 2 * Math.Acos(q.W), 7); }
        """)]
    [InlineData("""
        static float Positive(float angle) => angle < 0 ? angle + 2 * MathF.PI : angle;
        public static Vector3 M(Quaternion q) => new(
            Positive(MathF.Atan2(2 * (q.W * q.X + q.Y * q.Z), 1 - 2 * (q.X * q.X + q.Y * q.Y))),
            MathF.Asin(2 * (q.W * q.Y - q.Z * q.X)),
            Positive(MathF.Atan2(2 * (q.W * q.Z + q.X * q.Y), 1 - 2 * (q.Y * q.Y + q.Z * q.Z))));
        """)]
    [InlineData("""
        [UnitQuaternion, Pose] public partial record struct Placed(float X, float Y, float Z, float W, float Tx, float Ty, float Tz);
        public static Placed M(Matrix4x4 m)
        {
            float s = 2 * MathF.Sqrt(1 + m.M11 + m.M22 + m.M33);
            return new((m.M23 - m.M32) / s, (m.M31 - m.M13) / s, (m.M12 - m.M21) / s, s / 4, 0, 0, 0);
        }
        """)]
    public async Task CodeThatDoesAnythingElseIsNotReplaced(string members) =>
        Assert.DoesNotContain(await Project(members, "v").Refactorings("M("), IsReplacement);

    private static bool IsReplacement(CodeAction action) => !action.Title.StartsWith("Mark", StringComparison.Ordinal);

    private static LightBulb Project(string members, string call) =>
        LightBulb.Of(Target.Newest, $"using System.Numerics;\nstatic partial class C {{ {members} }}", Runner.Replace("CALL", call));

    private static void AssertSameResults(LightBulb before, LightBulb after) =>
        Assert.Equal((double[])before.Run()!, (double[])after.Run()!, (old, now) => Math.Abs(old - now) < 1e-4);
}
