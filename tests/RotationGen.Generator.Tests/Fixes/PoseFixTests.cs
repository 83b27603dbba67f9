using RotationGen.Generator.Tests.Harness;

namespace RotationGen.Generator.Tests;

/// <summary>Each program returns the x of a position, which is zero until the fix.</summary>
public class PoseFixTests
{
    private const string Kuka = """
        [EulerAngles(EulerOrder.ZYX, Units.Degrees, Members = new[] { "A", "B", "C" })]
        partial record struct Kuka(double X, double Y, double Z, double A, double B, double C);
        """;

    private const string Ur = """
        [RotationVector(Members = new[] { "Rx", "Ry", "Rz" })] partial record struct Ur(double X, double Y, double Z, double Rx, double Ry, double Rz);
        """;

    private const string Others = """
        [assembly: RotationInterop(typeof(Target), Kind = RotationKind.RotationVector, Members = new[] { "Rx", "Ry", "Rz" })]
        record Target(double Tx, double Ty, double Tz, double Rx, double Ry, double Rz);
        [RotationMatrix] partial struct Mat4 { public double M11, M12, M13, M14, M21, M22, M23, M24, M31, M32, M33, M34, M41, M42, M43, M44; }
        """;

    private const string Given = "new Kuka(5, 7, 9, 90, 0, 0)";

    [Theory]
    [InlineData(Given + ".ToUr().X", "", "'Kuka' and 'Ur'", 5)]
    [InlineData(Given + ".Inverse().X", "", "'Kuka'", -7)]
    [InlineData(Given + ".ToMat4().M14", "", "'Kuka'", 5)]
    [InlineData(Given + ".ToTarget().Tx", "", "'Kuka' and 'Target'", 5)]
    [InlineData("(Mat4.Identity with { M14 = 5 }).Inverse().M14", "", "'Mat4'", -5)]
    [InlineData($"M({Given}).X", "[RotationConversion] private static partial Ur M(Kuka kuka);", "'kuka' and the result", 5)]
    [InlineData(
        "M(Mat4.Identity with { M14 = 5 }).M14",
        """[RotationConversion] [return: Axes("LUF")] private static partial Mat4 M([Axes("RUF")] Mat4 pose);""",
        "'pose'",
        -5)]
    public async Task TheFixCarriesThePosition(string x, string method, string marked, double expected)
    {
        LightBulb result = await Project(x, method).Fix($"Add [Pose] to {marked}");

        Assert.Equal(expected, result.Run());
        Assert.DoesNotContain(await result.Diagnostics(), found => found.Id == "ROT0034");
    }

    [Fact]
    public async Task ATypeWhoseXYZMayBeAPositionCanBeMadeAPose()
    {
        LightBulb project = LightBulb.Of(Target.Lean, """
            [RotationVector] partial record struct Tool(double X, double Y, double Z, double Rx, double Ry, double Rz);
            static class P { public static object Run() => new Tool(5, 7, 9, 0, 0, 0).Inverse().Y + new Tool(5, 7, 9, 0, 0, 0).DegreesTo(Tool.Identity); }
            """);

        Assert.Equal(-7.0, (await project.Fix("Add [Pose] to 'Tool'")).Run());
    }

    [Theory]
    [InlineData(Given + ".Power(2).X", "")]
    [InlineData(Given + ".Inverse().X", "class Elsewhere { Kuka Home(Plain turn) => turn.ToKuka(); } [AxisAngle] partial struct Plain { }")]
    [InlineData(
        "new Two().Inverse().X",
        """[RotationVector(Members = new[] { "A", "B", "C" })] partial struct Two { public double A, B, C, X, Y, Z, Tx, Ty, Tz; }""")]
    public async Task NoFixIsOfferedThatWouldBreakTheBuild(string x, string otherFile)
    {
        LightBulb project = Project(x, method: "", otherFile);

        Assert.Contains(await project.Diagnostics(), found => found.Id == "ROT0034");
        Assert.Empty(await project.Fixes());
    }

    private static LightBulb Project(string x, string method, string otherFile = "") =>
        LightBulb.Of(Target.Lean, $"static partial class P {{ public static object Run() => {x}; {method} }}", Kuka, Ur, Others, otherFile);
}
