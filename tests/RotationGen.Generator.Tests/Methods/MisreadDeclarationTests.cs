using System.Globalization;
using Microsoft.CodeAnalysis;
using RotationGen.Generator.Tests.Harness;

namespace RotationGen.Generator.Tests;

/// <summary>A declaration that may not mean what it says gets a message with what to write, and one that only looks so gets none.</summary>
public class MisreadDeclarationTests
{
    private const string Types = """
        global using System.Numerics;
        global using System.Runtime.CompilerServices;
        global using static RotationGen.EulerOrder;
        [InlineArray(16)] struct Float16 { float element; }
        [InlineArray(12)] struct Float12 { float element; }
        [InlineArray(6)] struct Float6 { float element; }
        [InlineArray(3)] struct Float3 { float element; }
        struct Sixteen { Vector4 a, b, c, d; public float this[int index] => 0; }
        ref struct View { public double X, Y, Z, W; }
        ref struct Own { double x; public double X { get => x; set => x = value; } public double Y { get => x; set => x = value; } public double Z { get => x; set => x = value; } }
        ref struct Window(Span<double> cells) { readonly Span<double> cells = cells; public double this[int i] { get => cells[i]; set => cells[i] = value; } }
        ref struct Refs { public ref double X, Y, Z; }
        class Guarded { readonly double[] cells = new double[3]; public double[] Data => (double[])cells.Clone(); public double[] Listed => [cells[0], 0, 0]; public double[][] Rows => new[] { cells }; }
        struct ByColumn { public double this[int column, int row] => 0; }
        [AxisAngle(Units.Degrees)] partial struct Turn { }
        """;

    private const string ToUnity = "[return: Axes(\"RUF\")] internal static partial Vector3 ";

    [Theory]
    [InlineData("ROT0029", "parameter 'm'", "[return: RotationMatrix] internal static partial bool M(Quaternion q, out Matrix4x4 m);")]
    [InlineData("ROT0029", "parameter 'm'", "[return: Axes(\"RUF\")] internal static partial void M(Quaternion q, out Matrix4x4 m);")]
    [InlineData("ROT0029", "[return: …]", "[return: RotationVector] internal static partial Vector3 M(Quaternion q, [RotationVector(Units.Degrees)] Vector3 near);")]
    [InlineData("ROT0029", "Units.Degrees", "[return: RotationVector] internal static partial Vector3 M(Quaternion q, [Degrees] Vector3 near);")]
    [InlineData("ROT0029", "Units.Degrees", "internal static partial Quaternion M([RotationVector, Degrees] double[] v);")]
    [InlineData("ROT0029", "Units.Radians", "[return: RotationVector(Units.Degrees), Radians] internal static partial Vector3 M(Quaternion q);")]
    [InlineData("ROT0029", "holds no angle", "internal static partial Matrix4x4 M([Degrees] Quaternion q);")]
    [InlineData("ROT0029", "tests the source", "[return: RotationVector(Tolerance = 1e-3)] internal static partial Vector3 M(Quaternion q);")]
    [InlineData("ROT0029", "one unit", "[return: Radians]" + ToUnity + "M([Axes(\"FLU\"), Degrees] Vector3 v);")]
    [InlineData("ROT0031", "holds 16 numbers", "internal static partial Quaternion M([RotationMatrix] Float16 m);")]
    [InlineData("ROT0031", "holds 16 numbers", "internal static partial Quaternion M([RotationMatrix] Sixteen m);")]
    [InlineData("ROT0031", "first 3", "[return: RotationVector] internal static partial Float6 M(Quaternion q);")]
    [InlineData("ROT0031", "12 numbers, but its first 9", "internal static partial Quaternion M([RotationMatrix] Float12 m);")]
    [InlineData("ROT0031", "4 numbers, but its first 5", "internal static partial Matrix4x4 M([UnitQuaternion(Members = [\"[1]\", \"[2]\", \"[3]\", \"[4]\"])] Vector4 q);")]
    [InlineData("ROT0029", "MatrixConvention.RowVectors", "internal static partial Quaternion M([RotationMatrix(Tolerance = 1e-3)] Matrix4x4 m);")]
    [InlineData("ROT0029", "MatrixConvention.RowVectors", "internal static partial Quaternion M([RotationMatrix, Pose] Matrix4x4 m);")]
    [InlineData("ROT0029", "The Units of 'Turn'", "internal static partial Quaternion M([AxisAngle(Tolerance = 1e-3)] Turn t);")]
    [InlineData("ROT0029", "'Precision'", "internal static partial Quaternion M([RotationVector(Precision = Precision.Single)] double[] v);")]
    [InlineData("ROT0015", "[UnitQuaternion]", "internal static partial Matrix4x4 M([RotationVector] Quaternion q);")]
    [InlineData("ROT0021", "'Listed' gives a copy", "internal static partial void M(Quaternion q, [RotationVector(Members = [\"Listed[0]\", \"Listed[1]\", \"Listed[2]\"])] Guarded g);")]
    [InlineData("ROT0030", "first index", "internal static partial Quaternion M([RotationMatrix(Convention = MatrixConvention.RowVectors)] ByColumn m);")]
    [InlineData("ROT0030", "named as the angle,", "internal static partial Quaternion M([AxisAngle(Members = [\"Angle\", \"X\", \"Y\", \"Z\"])] (float Angle, float X, float Y, float Z) a);")]
    [InlineData("ROT0030", "{ \"[1]\", \"[2]\", \"[3]\", \"[0]\" }", "internal static partial Matrix4x4 M([UnitQuaternion(Members = [\"[0]\", \"[1]\", \"[2]\", \"[3]\"])] double[] wxyz);")]
    [InlineData("ROT0030", "'rollPitchYaw[2]'", "internal static partial Quaternion M([EulerAngles(ZYX)] double[] rollPitchYaw);")]
    [InlineData("ROT0030", "forward axis, x", "[return: Axes(\"RUF\")] internal static partial Quaternion M([EulerAngles(ZYX, Members = [\"Yaw\", \"Roll\", \"Pitch\"]), Axes(\"FRD\")] (float Roll, float Pitch, float Yaw) a);")]
    [InlineData("ROT0030", "Angular = true", ToUnity + "M([Axes(\"FLU\")] Vector3 rotationRate);")]
    [InlineData("ROT0031", "first 3", ToUnity + "M([Axes(\"FLU\")] Float6 v);")]
    [InlineData("ROT0006", "[3]", "internal static partial Quaternion M([AxisAngle] Float3 v);")]
    [InlineData("ROT0021", "a copy", "internal static partial void M(Quaternion q, [UnitQuaternion] View destination);")]
    [InlineData("ROT0021", "a copy", "internal static partial void M(Quaternion q, [UnitQuaternion] in View destination);")]
    [InlineData("ROT0021", "a copy", "internal static partial void M(Quaternion q, [RotationVector] Own destination);")]
    [InlineData("ROT0021", "a copy", "internal static partial void M(Quaternion q, [RotationVector] in Window destination);")]
    [InlineData("ROT0021", "'Data' gives a copy", "internal static partial void M(Quaternion q, [RotationVector(Members = [\"Data[0]\", \"Data[1]\", \"Data[2]\"])] Guarded g);")]
    [InlineData("ROT0021", "Size is for vectors", "[return: Axes(\"RUF\")] internal static partial Quaternion M([Axes(\"FLU\", Size = true)] Quaternion q);")]
    [InlineData("ROT0021", "not both", ToUnity + "M([Axes(\"FLU\", Size = true, Angular = true)] Vector3 v);")]
    [InlineData("ROT0008", "above zero", "internal static partial Quaternion M([RotationMatrix(Tolerance = -1)] double[] m);")]
    [InlineData("ROT0030", "{ \"Y\", \"X\", \"Z\" }", "[return: EulerAngles(YXZ, Members = [\"X\", \"Y\", \"Z\"])] internal static partial Vector3 M(Quaternion q);")]
    [InlineData("ROT0030", "'Rx' is named as the angle about x", "internal static partial Quaternion M([EulerAngles(ZYX, Members = [\"Rx\", \"Ry\", \"Rz\"])] (double Rx, double Ry, double Rz) a);")]
    [InlineData("ROT0030", "{ \"X\", \"Y\", \"Z\", \"W\" }", "internal static partial Matrix4x4 M([UnitQuaternion(Members = [\"W\", \"X\", \"Y\", \"Z\"])] View q);")]
    [InlineData("ROT0030", "vertical, y or z", "internal static partial Quaternion M([EulerAngles(ZYX, Members = [\"Roll\", \"Pitch\", \"Yaw\"])] (float Roll, float Pitch, float Yaw) a);")]
    [InlineData("ROT0030", "vertical, y,", "[return: Axes(\"RUF\")] internal static partial Quaternion M([EulerAngles(ZYX, Members = [\"Yaw\", \"Pitch\", \"Roll\"]), Axes(\"RUF\")] (float Roll, float Pitch, float Yaw) a);")]
    [InlineData("ROT0030", "Units.Degrees", "[return: AxisAngle(Members = [\"X\", \"Y\", \"Z\", \"AngleDeg\"])] internal static partial (float X, float Y, float Z, float AngleDeg) M(Quaternion q);")]
    [InlineData("ROT0030", "'radians' is named as radians", "internal static partial Quaternion M([RotationVector(Units.Degrees)] Vector3 radians);")]
    [InlineData("ROT0030", "'ToDegrees'", "[return: RotationVector] internal static partial Vector3 ToDegrees(Quaternion q);")]
    [InlineData("ROT0030", "'FromDegrees'", "internal static partial Quaternion FromDegrees([RotationVector] Vector3 v);")]
    [InlineData("ROT0030", "Size = true", ToUnity + "M([Axes(\"LUF\")] Vector3 localScale);")]
    [InlineData("ROT0030", "Size = true", ToUnity + "Extents([Axes(\"LUF\")] Vector3 v);")]
    [InlineData("ROT0030", "Angular = true", ToUnity + "M([Axes(\"FLU\")] Vector3 angularVelocity);")]
    [InlineData("ROT0030", "remove Angular", ToUnity + "M([Axes(\"FLU\", Angular = true)] Vector3 position);")]
    [InlineData("ROT0030", "[EulerAngles]", ToUnity + "M([Axes(\"FLU\")] Vector3 eulerAngles);")]
    public void AMethodGetsOneMessage(string id, string advice, string method) => AssertOnly(id, advice, $"static partial class C {{ [RotationConversion] {method} }}");

    [Theory]
    [InlineData("ROT0030", "'T.YawDegrees'", "[EulerAngles(ZYX, Members = [\"YawDegrees\", \"Pitch\", \"Roll\"])] partial record struct T(double YawDegrees, double Pitch, double Roll);")]
    [InlineData("ROT0030", "'T.Angle'", "[AxisAngle] partial struct T { public double X, Y, Z; [Degrees] public double Angle; }")]
    [InlineData("ROT0030", "'EulerDegrees'", "[EulerAngles(ZYX)] partial struct EulerDegrees { }")]
    [InlineData("ROT0030", "about z", "[assembly: RotationInterop(typeof(Vector3), Kind = RotationKind.EulerAngles, Order = ZYX, Members = [\"X\", \"Y\", \"Z\"])] [AxisAngle] partial struct T { }")]
    [InlineData("ROT0029", "'Order'", "[assembly: RotationInterop(typeof(Vector3), Kind = RotationKind.RotationVector, Order = ZYX)] [AxisAngle] partial struct T { }")]
    [InlineData("ROT0008", "'Size'", "[AxisAngle, Axes(\"RUF\", Size = true)] partial struct T { }")]
    [InlineData("ROT0006", "about z, about y, about x", "[EulerAngles(ZYX)] partial record struct T(double X, double Y, double Z, double Omega, double Phi, double Kappa);")]
    [InlineData("ROT0029", "[RotationVector]", "static class C { extension([RotationVector] double[] v) { public int Count() => 0; } }")]
    [InlineData("ROT0006", "about z, about y, about z", "[EulerAngles(ZYZ)] partial record struct T(double X, double Y, double Z);")]
    [InlineData("ROT0021", "move it to a class", "partial interface I<out T> { [RotationConversion] public static partial Quaternion M(Matrix4x4 m); }")]
    public void SoDoesAType(string id, string advice, string source) => AssertOnly(id, advice, source);

    [Fact]
    public void LookAlikesAreQuiet() => Assert.Empty(Target.Newest.Generate(Types, """
        [EulerAngles(YXZ, Members = ["Yaw", "Pitch", "Roll"])] partial record struct Camera(float Yaw, float Pitch, float Roll);
        [EulerAngles(XYZ, Extrinsic = true, Members = ["Roll", "Pitch", "Yaw"]), Axes("ENU", Body = "FLU")] partial record struct Ros(double Roll, double Pitch, double Yaw);
        [EulerAngles(YXZ, Members = ["Yaw", "Pitch", "Roll"]), Axes("ENU", Body = "RDF")] partial record struct Gimbal(double Yaw, double Pitch, double Roll);
        [EulerAngles(ZYZ, Units.Degrees, Members = ["Rx", "Ry", "Rz"])] partial record struct Doosan(double Rx, double Ry, double Rz);
        [RotationVector] partial record struct ThreeDegreesOfFreedom(double X, double Y, double Z, double TemperatureDegrees);
        [AxisAngle] partial record struct Gradient(double X, double Y, double Z, double Angle, double SlopeDegrees);
        partial interface I<out T> { [RotationConversion] [return: Axes("RUF")] public static partial Vector3 M([Axes("FLU")] Vector3 v); }
        static partial class C
        {
            [RotationConversion] [return: RotationVector(Units.Degrees), Degrees] internal static partial Vector3 A(Quaternion q, [RotationVector(Units.Degrees)] Vector3 near);
            [RotationConversion] [return: RotationVector(Units.Degrees)] internal static partial Vector3 RadiansToDegrees([RotationVector] Vector3 v);
            [RotationConversion] [return: RotationVector] internal static partial Vector3 RadiansFromDegrees([RotationVector(Units.Degrees)] Vector3 v);
            [RotationConversion] internal static partial Matrix4x4 B([UnitQuaternion(Members = ["Y", "Z", "W", "X"])] Vector4 wFirst);
            [RotationConversion] internal static partial Quaternion D([RotationVector(Members = ["[0]", "[1]", "[2]"])] Float6 twist);
            [RotationConversion] internal static partial void E(Quaternion q, [RotationVector] Window destination);
            [RotationConversion] internal static partial void F(Quaternion q, [RotationVector] Refs destination);
            [RotationConversion] internal static partial void G(Quaternion q, [UnitQuaternion] ref View destination);
            [RotationConversion] internal static partial Quaternion Raylib([RotationMatrix] Matrix4x4 m);
            [RotationConversion] internal static partial Quaternion Stated([AxisAngle(Units.Radians, Tolerance = 1e-3)] Turn t);
            [RotationConversion] internal static partial Quaternion Ros([EulerAngles(XYZ, Extrinsic = true)] double[] rpy);
            [RotationConversion] internal static partial void Shared(Quaternion q, [RotationVector(Members = ["Rows[0][0]", "Rows[0][1]", "Rows[0][2]"])] Guarded g);
            [RotationConversion] [return: Axes("RUF")] internal static partial Vector3 I([Axes("FLU", Angular = true)] Vector3 spinDirection);
            [RotationConversion] [return: Axes("RUF")] internal static partial Vector3 J([Axes("FLU")] Vector3 gyroGravity);
            [RotationConversion] [return: Axes("RUB")] internal static partial Vector3 SameHands([Axes("FLU")] Vector3 angularVelocity);
            [RotationConversion] [return: Axes("RUF")] internal static partial Vector3 NoSigns([Axes("FRU")] Vector3 scale);
            [RotationConversion] [return: Axes("RUF")] internal static partial Vector3 H([Axes("FLU")] Vector3 gyroPosition);
            [RotationConversion] [return: Axes("RUF")] internal static partial Vector3 ScaledPoint([Axes("FLU")] Vector3 scaled);

            [RotationConversion]
            [return: RotationMatrix]
            internal static partial (double M11, double M21, double M31, double M12, double M22, double M32, double M13, double M23, double M33) Columns(Quaternion q);
        }
        """).Errors());

    private static void AssertOnly(string id, string advice, string source)
    {
        Build build = Target.Newest.Generate(source, Types);

        Diagnostic found = Assert.Single(build.Errors());
        Assert.Equal(id, found.Id);
        Assert.Contains(advice, found.GetMessage(CultureInfo.InvariantCulture));
    }
}
