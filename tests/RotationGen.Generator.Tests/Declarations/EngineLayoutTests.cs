using Microsoft.CodeAnalysis;
using RotationGen.Generator.Tests.Harness;

namespace RotationGen.Generator.Tests;

/// <summary>Engines with no package to test against. Each stand-in has the shape of the real type.</summary>
public class EngineLayoutTests
{
    private const string Engines = """
        #pragma warning disable CS8981
        namespace UnityEngine
        {
            public struct Quaternion { public float x, y, z, w; public Quaternion(float x, float y, float z, float w) => (this.x, this.y, this.z, this.w) = (x, y, z, w); }
            public struct Matrix4x4 { public float m00, m10, m20, m30, m01, m11, m21, m31, m02, m12, m22, m32, m03, m13, m23, m33; }
        }

        namespace Unity.Mathematics
        {
            public struct float4 { public float x, y, z, w; }
            public struct quaternion { public float4 value; }
            public struct float4x4 { public float4 c0, c1, c2, c3; }
        }

        namespace OpenTK.Mathematics
        {
            public struct Vector3d { public double X, Y, Z; }
            public struct Matrix3d
            {
                public Vector3d Row0, Row1, Row2;
                public Matrix3d(double m00, double m01, double m02, double m10, double m11, double m12, double m20, double m21, double m22) : this() =>
                    (M11, M12, M13, M21, M22, M23, M31, M32, M33) = (m00, m01, m02, m10, m11, m12, m20, m21, m22);
                public double M11 { get => Row0.X; set => Row0.X = value; }
                public double M12 { get => Row0.Y; set => Row0.Y = value; }
                public double M13 { get => Row0.Z; set => Row0.Z = value; }
                public double M21 { get => Row1.X; set => Row1.X = value; }
                public double M22 { get => Row1.Y; set => Row1.Y = value; }
                public double M23 { get => Row1.Z; set => Row1.Z = value; }
                public double M31 { get => Row2.X; set => Row2.X = value; }
                public double M32 { get => Row2.Y; set => Row2.Y = value; }
                public double M33 { get => Row2.Z; set => Row2.Z = value; }
            }
        }
        """;

    private static readonly byte[] Library = Target.Oldest.Library(Engines);

    // The quaternion (1, 2, 4, 10) / 11 takes the x axis to (81, 84, −32) / 121.
    [Theory]
    [InlineData("UnityEngine.Quaternion", "e.x * 11, e.y * 11, e.z * 11, e.w * 11", new[] { 1.0, 2, 4, 10 })]
    [InlineData("UnityEngine.Matrix4x4", "e.m00 * 121, e.m10 * 121, e.m20 * 121, e.m33", new[] { 81.0, 84, -32, 1 })]
    [InlineData("Unity.Mathematics.quaternion", "e.value.x * 11, e.value.y * 11, e.value.z * 11, e.value.w * 11", new[] { 1.0, 2, 4, 10 })]
    [InlineData("Unity.Mathematics.float4x4", "e.c0.x * 121, e.c0.y * 121, e.c0.z * 121, e.c3.w", new[] { 81.0, 84, -32, 1 })]
    [InlineData("OpenTK.Mathematics.Matrix3d", "e.Row0.X * 121, e.Row0.Y * 121, e.Row0.Z * 121", new[] { 81.0, 84, -32 })]
    public void ComponentsLandInTheirPlacesAndComeBack(string type, string reads, double[] expected)
    {
        object? found = Target.Oldest.With(MetadataReference.CreateFromImage(Library)).Generate($$"""
            [assembly: RotationGen.RotationInterop(typeof({{type}}), Name = "Engine")]
            [RotationGen.UnitQuaternion] partial struct Q { }
            static class P
            {
                public static double[] Run()
                {
                    var e = new Q(1, 2, 4, 10).ToEngine();
                    return new double[] { {{reads}}, Q.From(e).DegreesTo(new Q(1, 2, 4, 10)) };
                }
            }
            """).Run(Library);

        Assert.Equal([.. expected, 0], ((double[])found!).Select(value => Math.Round(value, 4)));
    }
}
