using RotationGen.Analyzers.Tests.Harness;
using static RotationGen.Analyzers.Tests.Harness.Compilations;

namespace RotationGen.Analyzers.Tests;

/// <summary>
/// The fixes for quaternions, ranges, directions, divisions and lost results: what they write, and what it then computes.
/// </summary>
public class RotationFixTests
{
    [Theory]
    [InlineData("object M(Transform t) => Quaternion.Euler(0, «t.rotation.y», 0);", "t.rotation.eulerAngles.y")]
    [InlineData("float M(Quaternion q) => Mathf.Sin(«q.z»);", "q.eulerAngles.z * Mathf.Deg2Rad")]
    [InlineData("float M(Quaternion q) => «q.z * Mathf.Rad2Deg»;", "q.eulerAngles.z")]
    [InlineData("bool M(Quaternion q) => «q.x» < -30;", "Mathf.DeltaAngle(0, q.eulerAngles.x)")]
    [InlineData("object M() => «new Quaternion(0, 90, 0, 0)»;", "Quaternion.Euler(0, 90, 0)")]
    [InlineData("object M(Quaternion q) => «new Quaternion(q.x, q.y + 90, 0, 1)»;",
        "Quaternion.Euler(q.eulerAngles.x, q.eulerAngles.y + 90, 0)")]
    [InlineData("object M() => «new Quaternion(0, 1, 0, 90)»;", "Quaternion.AngleAxis(90, new Vector3(0, 1, 0))")]
    [InlineData("void M(ref Quaternion q) => «q.y -= 45»;", "q *= Quaternion.Euler(0, -45, 0)")]
    [InlineData("Quaternion «goal»; Vector3 M() => goal * Vector3.up;", "goal = Quaternion.identity")]
    [InlineData("bool M(Vector3 e, Transform t) => «t.eulerAngles.z > -9 && t.eulerAngles.z» < 9;",
        "Mathf.DeltaAngle(0, t.eulerAngles.z) > -9 && Mathf.DeltaAngle(0, t.eulerAngles.z)")]
    [InlineData("bool M(Vector3 a, Vector3 b) => «Vector3.Angle(a, b)» < 0;", "Vector3.SignedAngle(a, b, Vector3.up)")]
    [InlineData("object M(Transform t) => «Quaternion.Euler(t.forward)»;", "Quaternion.LookRotation(t.forward)")]
    [InlineData("void M(Transform t, Vector3 v) => t.eulerAngles = «v.normalized»;", "Quaternion.LookRotation(v.normalized).eulerAngles")]
    [InlineData("object M(Transform t) => Quaternion.LookRotation(«t.eulerAngles»);", "t.forward")]
    [InlineData("void M(Transform t) { «t.eulerAngles.Set(0, 0, 45)»; }", "t.eulerAngles = new Vector3(0, 0, 45)")]
    [InlineData("void M(Transform t, Vector3 v) { «t.rotation.SetLookRotation(v)»; }",
        "var changed = t.rotation; changed.SetLookRotation(v); t.rotation = changed")]
    [InlineData("object M(int i) => Quaternion.Euler(0, «360» / 64 * i, 0);", "360f")]
    public async Task TheFixUsesUnitysIdiom(string member, string replacement)
    {
        var parts = $"using UnityEngine; class C {{ {member} }}".Split('«', '»');

        var offers = await Fixer.OffersAsync(string.Concat(parts));

        Assert.Equal(parts[0] + replacement + parts[2], offers[0].Source);
    }

    // A quarter turn about Y takes Z to X, and one about Z takes X to Y.
    [Theory]
    [InlineData("return Math.Sin(3 / 2 * Math.PI);", -1)]
    [InlineData("static double Spoke(int i, int n) => Math.Sin(i / n * Math.Tau); return Spoke(1, 12);", 0.5)]
    [InlineData("var v = new Vector3(3, 4, 0); Vector3.Normalize(v); return v.X;", 0.6)]
    [InlineData("return Vector3.Transform(Vector3.UnitZ, new Quaternion(0, 90, 0, 1)).X;", 1)]
    [InlineData("return Vector3.Transform(Vector3.UnitX, new Quaternion(0, 0, 30, 1)).Y;", 0.5)]
    [InlineData("return Vector3.Transform(Vector3.UnitX, new Quaternion(Vector3.UnitZ, MathF.PI / 6)).Y;", 0.5)]
    [InlineData("return Vector3.Transform(Vector3.UnitX, new Quaternion()).X;", 1)]
    [InlineData("var q = AboutZ(30); return Vector3.Transform(Vector3.UnitX, new Quaternion(q.W, q.X, q.Y, q.Z)).Y;", 0.5)]
    [InlineData("""
        var m = Matrix4x4.CreateScale(1, -1, -1);
        var s = 2 * MathF.Sqrt(1 + m.M11 + m.M22 + m.M33);
        return new Quaternion((m.M23 - m.M32) / s, (m.M31 - m.M13) / s, (m.M12 - m.M21) / s, s / 4).X;
        """, 1)]
    public async Task TheFixMakesAWrongValueRight(string body, double expected)
    {
        var source = $$"""
            using System;
            using System.Numerics;
            public static class P
            {
                public static double Run() { {{body}} }
                static Quaternion AboutZ(float degrees) => Quaternion.CreateFromAxisAngle(Vector3.UnitZ, float.DegreesToRadians(degrees));
            }
            """;

        Assert.False(Math.Abs(Run(source) - expected) <= 1e-6, "The code is right without the fix.");
        Assert.Equal(expected, Run(await Fixer.FixAllAsync(source, Framework)), 1e-6);
    }
}
