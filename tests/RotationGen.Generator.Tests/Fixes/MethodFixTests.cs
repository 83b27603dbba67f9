using Microsoft.CodeAnalysis.CodeActions;
using RotationGen.Generator.Tests.Harness;

namespace RotationGen.Generator.Tests;

/// <summary>The fixes of conversion methods, proved by converting a quarter turn about z.</summary>
public class MethodFixTests
{
    private const string Usings = "using System.Numerics;\n";
    private const string Start = """
        using System.Numerics;
        static class P { static Quaternion Q = Quaternion.CreateFromAxisAngle(Vector3.UnitZ, MathF.PI / 2); public static object Run() => Math.Round((double)(CALL), 4); }
        """;

    [Theory]
    [InlineData(
        "class O { public static class C { [RotationConversion] public static partial Matrix4x4 M(Quaternion q); } }",
        "Make 'C' partial",
        "partial class O { public static partial class C { [RotationConversion] public static partial Matrix4x4 M(Quaternion q); } }",
        "O.C.M(Q).M12")]
    [InlineData(
        "static class C { [RotationConversion] static Matrix4x4 M(Quaternion q) => throw new NotImplementedException(); public static Matrix4x4 N(Quaternion q) => M(q); }",
        "Make 'M' partial, with no body",
        "static partial class C { [RotationConversion] private static partial Matrix4x4 M(Quaternion q); public static Matrix4x4 N(Quaternion q) => M(q); }",
        "C.N(Q).M12")]
    [InlineData(
        "static partial class C\n{\n    /// <summary>Kept.</summary>\n    public static partial Matrix4x4 M(Quaternion q);\n}",
        "Mark 'M' [RotationConversion]",
        "static partial class C\n{\n    /// <summary>Kept.</summary>\n    [RotationConversion]\n    public static partial Matrix4x4 M(Quaternion q);\n}",
        "C.M(Q).M12")]
    [InlineData(
        "static class C { [return: RotationMatrix] public static double[,] M([UnitQuaternion] Quaternion q); }",
        "Mark 'M' [RotationConversion]",
        "static partial class C { [RotationConversion] [return: RotationMatrix] public static partial double[,] M([UnitQuaternion] Quaternion q); }",
        "C.M(Q)[1, 0]")]
    [InlineData(
        "static partial class C\n{\n    [RotationConversion]\n    public static partial double[,] M(Quaternion q);\n}",
        "Describe the result of 'M' as a matrix for row vectors, v' = v M",
        "static partial class C\n{\n    [RotationConversion]\n    [return: RotationMatrix(Convention = MatrixConvention.RowVectors)]\n    public static partial double[,] M(Quaternion q);\n}",
        "C.M(Q)[0, 1]")]
    [InlineData(
        "static partial class C { [RotationConversion] public static partial Matrix4x4 M(this double[] wxyz); }",
        "Describe 'wxyz' as a Hamilton quaternion: [1] as X, [2] as Y, [3] as Z, [0] as W",
        "static partial class C { [RotationConversion] public static partial Matrix4x4 M([UnitQuaternion(Members = new[] { \"[1]\", \"[2]\", \"[3]\", \"[0]\" })] this double[] wxyz); }",
        "C.M([1, 0, 0, 1]).M12")]
    [InlineData(
        "static partial class C { [RotationConversion] public static partial Matrix4x4 M([UnitQuaternion] double[] q); }",
        "Name the Members of 'q': [0] as X, [1] as Y, [2] as Z, [3] as W",
        "static partial class C { [RotationConversion] public static partial Matrix4x4 M([UnitQuaternion(Members = new[] { \"[0]\", \"[1]\", \"[2]\", \"[3]\" })] double[] q); }",
        "C.M([0, 0, 1, 1]).M12")]
    [InlineData(
        "static partial class C { [RotationConversion] [return: EulerAngles(EulerOrder.ZYX)] public static partial (double Roll, double Pitch, double Yaw) M(Quaternion q); }",
        "Name the Members of 'M': Yaw about z, Pitch about y, Roll about x",
        "static partial class C { [RotationConversion] [return: EulerAngles(EulerOrder.ZYX, Members = new[] { \"Yaw\", \"Pitch\", \"Roll\" })] public static partial (double Roll, double Pitch, double Yaw) M(Quaternion q); }",
        "Math.Sin(C.M(Q).Yaw)")]
    public async Task TheFixedMethodConverts(string source, string title, string expected, string one)
    {
        LightBulb project = Project(source, one);
        LightBulb result = await project.Fix(title);

        Assert.Single(await project.Fixes(), action => action.Title == title);
        Assert.Equal(Usings + expected, result.Source);
        Assert.Equal(1.0, result.Run());
    }

    [Fact]
    public async Task ThreeNumbersAreOfferedWhatFitsThemAndFixAllTakesNone()
    {
        LightBulb project = Project("static partial class C { [RotationConversion] public static partial Vector3 ToEuler(Quaternion q); }", "C.ToEuler(Q).Z");
        List<CodeAction> fixes = await project.Fixes();

        Assert.Contains("[return: EulerAngles(EulerOrder.ZYX, Units.Degrees)] or [return: RotationVector]", Assert.Single(await project.Diagnostics()).ToString());
        Assert.Contains("Euler angles", fixes[0].Title);
        Assert.DoesNotContain(fixes, action => action.Title.Contains("quaternion") || action.Title.Contains("matrix"));
        Assert.Equal(project.Source, (await project.FixAll()).Source);
        Assert.Equal(90.0, (await project.Apply(fixes.Single(action => action.Title.Contains("ZYX Euler angles in degrees")))).Run());
    }

    [Theory]
    [InlineData("static partial class C { [RotationConversion] public static Matrix4x4 M(Quaternion q) => Matrix4x4.Transpose(Matrix4x4.CreateFromQuaternion(q)); }")]
    [InlineData("static partial class C { public static double M([UnitQuaternion] Quaternion q) => q.W; }")]
    [InlineData("static partial class C { public static partial int M(Quaternion q); }")]
    public async Task NoFixDeletesCodeOrLeavesANewError(string source)
    {
        LightBulb project = Project(source, "0");

        Assert.NotEmpty(await project.Diagnostics());
        Assert.Empty(await project.Fixes());
    }

    private static LightBulb Project(string source, string call) => LightBulb.Of(Target.Newest, Usings + source, Start.Replace("CALL", call));
}
