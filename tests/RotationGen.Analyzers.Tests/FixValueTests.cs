using RotationGen.Analyzers.Tests.Harness;
using static RotationGen.Analyzers.Tests.Harness.Compilations;

namespace RotationGen.Analyzers.Tests;

/// <summary>Runs code before and after its fix. The expected values are those of school trigonometry.</summary>
public class FixValueTests
{
    // The rotation by t about (2, 3, 6) / 7, by Rodrigues' formula.
    private const string Helpers = """
        static double[,] Rotation(double t)
        {
            double x = 2 / 7.0, y = 3 / 7.0, z = 6 / 7.0, s = Math.Sin(t), v = 2 * Math.Pow(Math.Sin(t / 2), 2);
            return new[,]
            {
                { 1 + v * (x * x - 1), v * x * y - s * z, v * x * z + s * y },
                { v * x * y + s * z, 1 + v * (y * y - 1), v * y * z - s * x },
                { v * x * z - s * y, v * y * z + s * x, 1 + v * (z * z - 1) },
            };
        }
        static int calls;
        static double NextDegrees() => 30 * ++calls;
        static T Hide<T>(T value) => new List<T> { value }[0];
        """;

    [Theory]
    [InlineData("double tiltDegrees = Hide(30); return Math.Sin(tiltDegrees);", 0.5, 1e-15)]
    [InlineData("int aDeg = Hide(40), bDeg = Hide(20); return Math.Cos(aDeg + bDeg);", 0.5, 1e-15)]
    [InlineData("return Math.Sin(NextDegrees());", 0.5, 1e-15)]
    [InlineData("double bearingDegrees = Hide(30); return Math.Sin(bearingDegrees * 180 / Math.PI);", 0.5, 1e-15)]
    [InlineData("int fovDegrees = Hide(45); return 2 * Math.Pow(Math.Sin(fovDegrees / Math.PI * 180 / 2), 2);", 0.29289321881345248, 1e-15)]
    [InlineData("double tilt = Hide(30); return Math.Sin(tilt) * Math.PI / 180;", 0.5, 1e-15)]
    [InlineData("double ratio = Hide(0.5); return Math.Acos(ratio * 180 / Math.PI);", 60, 1e-13)]
    [InlineData("return double.RadiansToDegrees(Math.Atan2(1, 1) * 180 / Math.PI);", 45, 1e-13)]
    [InlineData("return Math.Atan2(Hide(2), 1) > 45 ? 1 : 0;", 1, 0)]
    [InlineData("return Vector3.Transform(Vector3.UnitX, Quaternion.CreateFromAxisAngle(new Vector3(1, 1, 1), MathF.Tau / 3)).Y;", 1, 1e-6)]
    [InlineData("Vector3 a = Hide(new Vector3(3, 0, 0)), b = Hide(new Vector3(0, 2, 0)); return Vector3.Transform(a, Matrix4x4.CreateFromAxisAngle(Vector3.Cross(a, b), MathF.PI / 2)).Y;", 3, 1e-6)]
    [InlineData("static Quaternion About(float x, float y, float z) => Quaternion.CreateFromAxisAngle(new Vector3(x, y, z), MathF.PI); return About(0, 3, 4).Z;", 0.8, 1e-6)]
    [InlineData("double tiltDegrees = Hide(30); return Math.Sin(tiltDegrees / 180);", 0.5, 1e-15)]
    [InlineData("var m = Rotation(1e-9); return Math.Acos((m[0, 0] + m[1, 1] + m[2, 2] - 1) / 2);", 1e-9, 1e-23)]
    [InlineData("var m = Rotation(Math.PI - 1e-9); var trace = m[0, 0] + m[1, 1] + m[2, 2]; return Math.PI - Math.Acos(0.5 * (trace - 1));", 1e-9, 1e-15)]
    [InlineData("var m = Matrix4x4.CreateRotationY(1e-5f); return MathF.Acos(Math.Clamp((m.M11 + m.M22 + m.M33 - 1) / 2, -1, 1));", 1e-5, 1e-11)]
    [InlineData("var q = Quaternion.CreateFromYawPitchRoll(1e-5f, 0, 0); return 2 * MathF.Acos(q.W);", 1e-5, 1e-11)]
    [InlineData("Vector3 a = Hide(new Vector3(1.0000001f, 0, 0)), b = Hide(-a); return MathF.Acos(Vector3.Dot(a, b));", Math.PI, 1e-6)]
    public async Task TheFixMakesAWrongValueRight(string body, double expected, double tolerance)
    {
        var source = Program(body);

        Assert.False(Math.Abs(Run(source) - expected) <= tolerance, "The code is right without the fix.");
        Assert.Equal(expected, Run(await Fixer.FixAllAsync(source, Framework)), tolerance);
    }

    [Fact]
    public async Task Atan2OfADotProductKeepsASmallAngle()
    {
        var source = Program("Vector3 a = Hide(new Vector3(2, 0, 0)), b = Hide(new Vector3(5, 5e-5f, 0)); return MathF.Acos(Vector3.Dot(a, b) / (a.Length() * b.Length()));");

        var offers = await Fixer.OffersAsync(source, Framework);

        Assert.Equal(["Clamp to [-1, 1]", "Use Atan2 of the sine and the cosine"], offers.Select(offer => offer.Title.Split(':')[0]));
        Assert.Equal(1e-5, Run(offers[1].Source), 1e-11);
    }

    private static string Program(string body) =>
        $"using System; using System.Collections.Generic; using System.Numerics; public static class P {{ public static double Run() {{ {body} }} {Helpers} }}";
}
