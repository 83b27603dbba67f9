using Microsoft.CodeAnalysis.CSharp;
using RotationGen.Analyzers.Tests.Harness;

namespace RotationGen.Analyzers.Tests;

/// <summary>How fixed code is spelled.</summary>
public class FixTextTests
{
    // As much of .NET Standard 2.0 as the test needs: it has no MathF, Math.Clamp or DegreesToRadians.
    private const string OldFramework = """
        namespace System
        {
            public class Object { } public abstract class ValueType { } public struct Void { } public struct Boolean { } public struct Int32 { } public class String { }
            public struct Single { } public struct Double { } public abstract class Enum : ValueType { } public class Attribute { }
            public static class Math
            {
                public const double PI = 3.141592653589793;
                public static extern double Sin(double a); public static extern double Asin(double d);
                public static extern double Min(double a, double b); public static extern double Max(double a, double b);
            }
        }
        """;

    [Theory]
    [InlineData("UnityEngine", "float M(float aDeg, float bDeg) => Mathf.Sin(«aDeg + bDeg»);", "(aDeg + bDeg) * Mathf.Deg2Rad")]
    [InlineData("UnityEngine", "double M(double degrees) => Math.Sin(«degrees»);", "double.DegreesToRadians(degrees)")]
    [InlineData("UnityEngine", "void M(Transform t, Rigidbody r) => t.Rotate(«r.angularVelocity»);", "r.angularVelocity * Mathf.Rad2Deg")]
    [InlineData("UnityEngine", "object M(float x) => Quaternion.Euler(0, «Mathf.Atan(x) * Mathf.Deg2Rad», 0);", "Mathf.Atan(x) * Mathf.Rad2Deg")]
    [InlineData("UnityEngine", "float M(Vector3 a, Vector3 b) => Mathf.Acos(«Vector3.Dot(a, b)»);", "Mathf.Clamp(Vector3.Dot(a, b), -1, 1)")]
    [InlineData("Unity.Mathematics", "object M(float3 a, float3 b) => quaternion.AxisAngle(«a - b», 1);", "math.normalizesafe(a - b)")]
    [InlineData("Godot", "void M(Node2D n) => n.Rotation = «90»;", "Mathf.DegToRad(90)")]
    [InlineData("Godot", "object M(Vector3 a, Vector3 b) => a.Rotated(«a - b», 1);", "(a - b).Normalized()")]
    [InlineData("Godot", "object M(Vector3 a) => a.Rotated(«new(1, 1, 0)», 1);", "new Vector3(1, 1, 0).Normalized()")]
    [InlineData("Microsoft.Xna.Framework", "object M() => Matrix.CreateRotationX(«MathHelper.ToDegrees(45)»);", "MathHelper.ToRadians(45)")]
    [InlineData("Microsoft.Xna.Framework", "void M(Vector3 a, Vector3 b) { var n = a - b; «Matrix.CreateFromAxisAngle(ref n», 1, out _); }", "var unitN = n != Vector3.Zero ? Vector3.Normalize(n) : n; Matrix.CreateFromAxisAngle(ref unitN")]
    [InlineData("Stride.Core.Mathematics", "object M() => Matrix.RotationX(«45»);", "MathUtil.DegreesToRadians(45)")]
    [InlineData("System.Numerics", "object M(int degrees) => Matrix3x2.CreateRotation(«degrees»);", "float.DegreesToRadians(degrees)")]
    [InlineData("System.Numerics", "const double DegToRad = Math.PI / 180; double M(double degrees) => Math.Sin(«degrees»);", "degrees * DegToRad")]
    [InlineData("System.Numerics", "object M(float fov = «60») => Matrix4x4.CreatePerspectiveFieldOfView(fov, 1, 1, 9);", "60 * (MathF.PI / 180)")]
    [InlineData("System.Numerics", "double M(double aRadians, double b) => aRadians + «b * 180 / Math.PI»;", "b")]
    [InlineData("System.Numerics", "double M(int aDegrees) => Math.Sin(«aDegrees * 180 / Math.PI / 2»);", "double.DegreesToRadians((double)aDegrees / 2)")]
    [InlineData("System.Numerics", "double M(double a) => 1 / «double.RadiansToDegrees(double.RadiansToDegrees(a) + 1)»;", "(double.RadiansToDegrees(a) + 1)")]
    [InlineData("System.Numerics", "double M(double a) { a = double.DegreesToRadians(a);« a *= Math.PI / 180;» return Math.Sin(a); }", " ")]
    [InlineData("System.Numerics", "double M(Func<double> tiltDegrees) { var degrees = tiltDegrees(); return Math.Sin(/* tilt */ «degrees» /* raw */); }", "double.DegreesToRadians(degrees)")]
    [InlineData("System.Numerics", "double M(double a) => Math.Sin(«double.DegreesToRadians(a) /* again */ * Math.PI / 180»);", "double.DegreesToRadians(a) /* again */")]
    [InlineData("System.Numerics", "Quaternion Next() => default; float M() => MathF.Acos(«Next().W»);", "Math.Clamp(Next().W, -1, 1)")]
    [InlineData("System.Numerics", "float M(Quaternion q) { var w = q.W; q = default; return MathF.Acos(«w»); }", "Math.Clamp(w, -1, 1)")]
    [InlineData("System.Numerics", "Quaternion M(float w, float x, float y, float z) => new(«w /* scalar */, x, y, z»);", "w: w /* scalar */, x: x, y: y, z: z")]
    public async Task TheFirstFixUsesTheIdiomAtHand(string library, string member, string replacement)
    {
        var parts = $"using System; using {library}; class C {{ {member} }}".Split('«', '»');

        var offers = await Fixer.OffersAsync(string.Concat(parts));

        Assert.Equal(parts[0] + replacement + parts[2], offers[0].Source);
    }

    [Theory]
    [InlineData("double M(double degrees) => System.Math.Sin(«degrees»);", "degrees * (System.Math.PI / 180)")]
    [InlineData("double M(float degrees) => System.Math.Sin(«degrees»);", "degrees * (float)(System.Math.PI / 180)")]
    [InlineData("double M(double m12) => System.Math.Asin(«m12»);", "System.Math.Max(-1, System.Math.Min(1, m12))")]
    public async Task AnOldFrameworkGetsPlainArithmetic(string member, string replacement)
    {
        var parts = $"class C {{ {member} }}".Split('«', '»');
        var framework = CSharpCompilation.Create("Old", [CSharpSyntaxTree.ParseText(OldFramework)], [], Compilations.Options);

        var offers = await Fixer.OffersAsync(string.Concat(parts), [framework.ToMetadataReference()]);

        Assert.Equal(parts[0] + replacement + parts[2], offers[0].Source);
    }

    [Fact]
    public Task FixAllMendsNestedFaultsAndKeepsTheLayout() => Verify.FixAsync(
        """
        using System;
        class C
        {
            double M(double latDegrees, double tiltDegrees) => Math.Cos(
                {|ROT1001:latDegrees // of the site
                    + Math.Sin({|ROT1001:tiltDegrees|})|});
        }
        """,
        """
        using System;
        class C
        {
            double M(double latDegrees, double tiltDegrees) => Math.Cos(
                double.DegreesToRadians(latDegrees // of the site
                    + Math.Sin(double.DegreesToRadians(tiltDegrees))));
        }
        """);

    [Fact]
    public Task ARemovedStatementTakesItsLineAlong() => Verify.FixAsync(
        "class C\r\n{\r\n    double M(double a)\r\n    {\r\n        a *= 0.0174533;\r\n        {|ROT1004:a *= 0.0174533|};\r\n        return a;\r\n    }\r\n}",
        "class C\r\n{\r\n    double M(double a)\r\n    {\r\n        a *= 0.0174533;\r\n        return a;\r\n    }\r\n}");
}
