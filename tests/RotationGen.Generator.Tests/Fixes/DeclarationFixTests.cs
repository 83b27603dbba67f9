using RotationGen.Generator.Tests.Harness;

namespace RotationGen.Generator.Tests;

/// <summary>Every fix of a rotation type is proved by running the result. Each T here holds a quarter turn about z.</summary>
public class DeclarationFixTests
{
    private const string QuarterTurn = "0 0 1 90";
    private const string Root = "0.7071067811865476";

    [Theory]
    [InlineData(
        "public class Outer { [AxisAngle(Units.Degrees)] public readonly record struct T; [UnitQuaternion] /* kept */ partial struct B { } }",
        "public partial class Outer { [AxisAngle(Units.Degrees)] public readonly partial record struct T; [UnitQuaternion] /* kept */ partial struct B { } }",
        "new Outer.T(0, 0, 1, 90)")]
    [InlineData(
        "[AxisAngle(Units.Degrees)] sealed partial class T { } [AxisAngle] partial record B; [AxisAngle] partial record class C; [AxisAngle] ref partial struct D { }",
        "[AxisAngle(Units.Degrees)] partial struct T { } [AxisAngle] partial record struct B; [AxisAngle] partial record struct C; [AxisAngle] partial struct D { }",
        "new T(0, 0, 1, 90)")]
    [InlineData(
        "[RotationVector(Units.Degrees)] file partial struct T { }",
        "[RotationVector(Units.Degrees)] internal partial struct T { }",
        "new T(0, 0, 90)")]
    [InlineData(
        "[AxisAngle, UnitQuaternion] partial record struct T(double X, double Y, double Z, double W);\n[AxisAngle]\n[UnitQuaternion]\n// kept\npartial struct B { double X, Y, Z, Angle; }",
        "[UnitQuaternion] partial record struct T(double X, double Y, double Z, double W);\n[AxisAngle]\n// kept\npartial struct B { double X, Y, Z, Angle; }",
        $"new T(0, 0, {Root}, {Root})")]
    [InlineData(
        "[AxisAngle(Units.Degrees)] partial struct T { public double X, Y, Z, Theta; }",
        "[AxisAngle(Units.Degrees, Members = new[] { nameof(X), nameof(Y), nameof(Z), nameof(Theta) })] partial struct T { public double X, Y, Z, Theta; }",
        "new T { Z = 1, Theta = 90 }")]
    [InlineData(
        "[UnitQuaternion] partial record struct T(double Time, double Qw, double Qx, double Qy, double Qz, double Tx, double Ty, double Tz);",
        "[UnitQuaternion(Members = new[] { nameof(Qx), nameof(Qy), nameof(Qz), nameof(Qw) })] partial record struct T(double Time, double Qw, double Qx, double Qy, double Qz, double Tx, double Ty, double Tz);",
        $"new T(5, {Root}, 0, 0, {Root}, 1, 2, 3)")]
    [InlineData(
        "[EulerAngles(EulerOrder.ZYX, Units.Degrees)] partial record struct T(double Roll, double Pitch, double Yaw);",
        "[EulerAngles(EulerOrder.ZYX, Units.Degrees, Members = new[] { nameof(Yaw), nameof(Pitch), nameof(Roll) })] partial record struct T(double Roll, double Pitch, double Yaw);",
        "new T(0, 0, 90)")]
    [InlineData(
        "[EulerAngles(EulerOrder.XYZ, Units.Degrees, Extrinsic = true)] partial record struct T(double Yaw, double Pitch, double Roll);",
        "[EulerAngles(EulerOrder.XYZ, Units.Degrees, Extrinsic = true, Members = new[] { nameof(Roll), nameof(Pitch), nameof(Yaw) })] partial record struct T(double Yaw, double Pitch, double Roll);",
        "new T(90, 0, 0)")]
    [InlineData(
        "[RotationMatrix()] partial struct T { public double r00, r01, r02, r10, r11, r12, r20, r21, r22; }",
        "[RotationMatrix(Members = new[] { nameof(r00), nameof(r01), nameof(r02), nameof(r10), nameof(r11), nameof(r12), nameof(r20), nameof(r21), nameof(r22) })] partial struct T { public double r00, r01, r02, r10, r11, r12, r20, r21, r22; }",
        "new T { r01 = -1, r10 = 1, r22 = 1 }")]
    [InlineData(
        "[assembly: RotationInterop(typeof(T), Kind = RotationKind.UnitQuaternion)] record struct V(double X, double Y, double Z); record struct T(double Real, V Imag);",
        "[assembly: RotationInterop(typeof(T), Kind = RotationKind.UnitQuaternion, Members = new[] { \"Imag.X\", \"Imag.Y\", \"Imag.Z\", \"Real\" })] record struct V(double X, double Y, double Z); record struct T(double Real, V Imag);",
        $"new T({Root}, new V(0, 0, {Root}))")]
    [InlineData(
        "[AxisAngle(Units.Degrees)] partial record struct T(float X, float Y); [UnitQuaternion] partial struct B { double m_X, m_Y, m_Z; }",
        "[AxisAngle(Units.Degrees)] partial record struct T(float X, float Y, float Z, float Angle); [UnitQuaternion] partial struct B { double m_X, m_Y, m_Z, m_W; }",
        "new T(0, 0, 1, 90)")]
    [InlineData(
        "[RotationVector(Units.Degrees)] partial struct T\r\n{\r\n\tprivate readonly float _x; // east\r\n}\r\n[RotationVector] partial struct B { public double X { get; } public double Y { get; } }",
        "[RotationVector(Units.Degrees)] partial struct T\r\n{\r\n\tprivate readonly float _x; // east\r\n\tprivate readonly float _y;\r\n\tprivate readonly float _z;\r\n}\r\n[RotationVector] partial struct B { public double X { get; } public double Y { get; } public double Z { get; } }",
        "new T(0, 0, 90)")]
    [InlineData(
        "[AxisAngle(Units.Degrees)] partial record struct T(double X, double Y, float Z, int Angle); [RotationVector] partial struct B { int X, Y; decimal Z { get; } }",
        "[AxisAngle(Units.Degrees)] partial record struct T(double X, double Y, double Z, double Angle); [RotationVector] partial struct B { double X, Y; double Z { get; } }",
        "new T(0, 0, 1, 90)")]
    [InlineData(
        "[assembly: RotationInterop(typeof(Lib.Probe), Kind = RotationKind.RotationVector)] namespace Lib { record struct Probe(double X, double Y, double Z); }",
        "[assembly: RotationInterop(typeof(Lib.Probe), Kind = RotationKind.RotationVector, Name = \"LibProbe\")] namespace Lib { record struct Probe(double X, double Y, double Z); }",
        "new Probe(0, 0, 1, 90).ToLibProbe()")]
    [InlineData(
        "[assembly: RotationInterop(typeof(Lib.B), Name = \"Probe\", Kind = RotationKind.RotationVector)] namespace Lib { record struct B(double X, double Y, double Z); }",
        "[assembly: RotationInterop(typeof(Lib.B), Name = \"LibB\", Kind = RotationKind.RotationVector)] namespace Lib { record struct B(double X, double Y, double Z); }",
        "new Probe(0, 0, 1, 90).ToLibB()")]
    public async Task FixAllMakesWhatWasMeant(string source, string expected, string value)
    {
        LightBulb result = await Project(source).FixAll();

        Assert.Equal(expected, result.Source);
        Assert.Equal(QuarterTurn, Run(result, value));
    }

    /// <param name="choices">Each title, and after "=>" a value that is a quarter turn once that one is taken.</param>
    [Theory]
    [InlineData(
        "[AxisAngle(Units.Degrees), RotationVector(Units.Degrees)] partial struct T { }",
        "Remove [RotationVector] from 'T' => new T(0, 0, 1, 90)",
        "Remove [AxisAngle] from 'T' => new T(0, 0, 90)")]
    [InlineData(
        "[AxisAngle(Units.Degrees)] partial struct T { public double X, Y, Z, Amount; }",
        "Name the Members of 'T': X, Y, Z, Amount as Angle => new T { Z = 1, Amount = 90 }",
        "Add Angle to 'T' => new T { Z = 1, Angle = 90, Amount = 5 }")]
    [InlineData(
        "[AxisAngle(Units.Degrees)] partial struct T { public double X, Y, Z, Radians; }",
        "Add Angle to 'T' => new T { Z = 1, Angle = 90 }")]
    [InlineData(
        "[UnitQuaternion] partial record struct T(double Q0, double Q1, double Q2, double Q3);",
        $"Name the Members of 'T': Q0 as X, Q1 as Y, Q2 as Z, Q3 as W => new T(0, 0, {Root}, {Root})",
        $"Name the Members of 'T': Q1 as X, Q2 as Y, Q3 as Z, Q0 as W => new T({Root}, 0, 0, {Root})")]
    [InlineData(
        "[EulerAngles(EulerOrder.ZXY, Units.Degrees)] partial record struct T(double Yaw, double Pitch, double Roll);",
        "Name the Members of 'T': Yaw about z, Pitch about x, Roll about y => new T(90, 0, 0)",
        "Name the Members of 'T': Roll about z, Pitch about x, Yaw about y => new T(0, 0, 90)")]
    [InlineData(
        "[RotationVector(Units.Degrees)] partial record struct T(double X, double Y, double Z, double Rx, double Ry, double Rz);",
        "Add [Pose] to 'T' => new T(1, 2, 3, 0, 0, 90)",
        "Name the Members of 'T': X, Y, Z => new T(0, 0, 90, 1, 2, 3)",
        "Name the Members of 'T': Rx as X, Ry as Y, Rz as Z => new T(1, 2, 3, 0, 0, 90)")]
    [InlineData(
        "[AxisAngle(Units.Degrees)] partial record struct T(float X, float Y, float Z, double Angle);",
        "Declare X, Y, Z of 'T' as double => new T(0.0, 0.0, 1.0, 90.0)",
        "Declare Angle of 'T' as float => new T(0, 0, 1, 90)")]
    public async Task WhereTheEvidenceDoesNotChooseTheUserDoes(string source, params string[] choices)
    {
        LightBulb project = Project(source);

        Assert.Equal(choices.Select(choice => choice.Split(" => ")[0]), (await project.Fixes()).Select(action => action.Title));
        Assert.Equal(source, (await project.FixAll()).Source);
        foreach (string[] choice in choices.Select(each => each.Split(" => ")))
        {
            Assert.Equal(QuarterTurn, Run(await project.Fix(choice[0]), choice[1]));
        }
    }

    [Theory]
    [InlineData("[UnitQuaternion] partial class T { public double X { get; init; } public double Y { get; init; } public double Z { get; init; } public double W { get; init; } = 1; }")]
    [InlineData("[RotationVector] partial class T { public readonly double X, Y, Z; } class Keys { System.Collections.Generic.HashSet<T> set; }")]
    [InlineData("[AxisAngle] partial struct T { public double X, Y, Z; public int Angle; public double Steps => Angle / 45; }")]
    [InlineData("[AxisAngle] partial struct T { public double X, Y, Z, HalfAngle; }")]
    public async Task FixAllLeavesWhatWouldChangeAResult(string source) => Assert.Equal(source, (await Project(source).FixAll()).Source);

    [Theory]
    [InlineData("[AxisAngle] partial class T : Exception { }", "")]
    [InlineData("[RotationVector] partial class T { public double X, Y, Z; }", "class U { void Clear(T t) => t.X = 0; }")]
    [InlineData("[AxisAngle] partial class T { }", "class U { T none = null; }")]
    [InlineData("[RotationVector] ref partial struct T { public double X, Y, Z; Held held; } ref struct Held { }", "")]
    [InlineData("[AxisAngle] file partial struct T { }", "class T { }")]
    [InlineData("[RotationVector] partial struct T { double X, Y; int Z, Count; }", "")]
    [InlineData("[RotationVector] partial struct T { double X, Y; string Z; }", "")]
    [InlineData("[RotationVector] partial record struct T(double X, double Y);", "class U { T t = new T(1, 2); }")]
    public async Task NoFixBreaksOrChangesOtherCode(string source, string other)
    {
        LightBulb project = LightBulb.Of(Target.Lean, source, other);

        Assert.Contains(await project.Diagnostics(), found => found.Id.StartsWith("ROT0", StringComparison.Ordinal));
        Assert.Empty(await project.Fixes());
    }

    private static LightBulb Project(string source) => LightBulb.Of(Target.Lean, source, "[AxisAngle(Units.Degrees)] partial struct Probe { }");

    private static object? Run(LightBulb project, string value) => Target.Lean.Generate(
    [
        .. project.Sources.Select(source => "#pragma warning disable CS0169, CS0649\n" + source),
        $$"""static class P { public static object Run() { var (x, y, z, angle) = Probe.From({{value}}); return $"{x:0.###} {y:0.###} {z:0.###} {angle:0.###}"; } }""",
    ]).Run();
}
