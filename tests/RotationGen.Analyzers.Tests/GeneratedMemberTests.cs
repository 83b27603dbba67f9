using RotationGen.Analyzers.Tests.Harness;
using static RotationGen.Analyzers.Tests.Harness.Compilations;

namespace RotationGen.Analyzers.Tests;

/// <summary>The analyzers and fixes on attributed types.</summary>
public class GeneratedMemberTests
{
    private const string Matrix = "[RotationMatrix] public readonly partial record struct Mat(double M11, double M12, double M13, double M21, double M22, double M23, double M31, double M32, double M33);";
    private const string Turn = "[AxisAngle] public readonly partial record struct Turn(double X, double Y, double Z, double Angle);";
    private const string Quat = "[UnitQuaternion] public readonly partial record struct Quat(double X, double Y, double Z, double W);";

    // A turn of 1e-9 about Z, and a half turn about Y.
    private const string Tiny = "var m = new Mat(1, -1e-9, 0, 1e-9, 1, 0, 0, 0, 1);";
    private const string Half = "var m = new Mat(-1, 0, 0, 0, 1, 0, 0, 0, -1);";

    [Theory]
    [InlineData(Matrix + Turn, Tiny + "return «Math.Acos((m.M11 + m.M22 + m.M33 - 1) / 2)»;", "m.ToTurn().Angle", 0, 1e-9)]
    [InlineData(Matrix, Tiny + "return «Math.Acos((m.M11 + m.M22 + m.M33 - 1) / 2)»;", "m.RadiansTo(Mat.Identity)", 0, 1e-9)]
    [InlineData(Quat, "Quat a = Quat.Identity, b = Quat.Slerp(a, new(1, 0, 0, 0), 1e-9 / Math.PI); return «2 * Math.Acos(Math.Abs(a.X * b.X + a.Y * b.Y + a.Z * b.Z + a.W * b.W))»;", "a.RadiansTo(b)", 0, 1e-9)]
    [InlineData(Turn, "var m = Matrix4x4.CreateRotationZ(1e-5f); return «MathF.Acos((m.M11 + m.M22 + m.M33 - 1) / 2)»;", "(float)Turn.From(m).Angle", 2, 1e-5)]
    [InlineData(Turn, "Vector3 a = Vector3.UnitX, b = Vector3.Transform(a, Matrix4x4.CreateRotationZ(1e-5f)); return «MathF.Acos(Vector3.Dot(a, b))»;", "(float)Turn.Between(a, b).Angle", 2, 1e-5)]
    [InlineData(Matrix + Turn, Half + "double angle = Math.Atan2(0, -1); return «(m.M13 - m.M31) / (2 * Math.Sin(angle))»;", "m.ToTurn().Y", 0, 1)]
    [InlineData(Turn, "var m = Matrix4x4.CreateRotationX(1); «return Vector3.Normalize(new Vector3(m.M32 - m.M23, m.M13 - m.M31, m.M21 - m.M12))».X;",
        "var turn = Turn.From(m); return new Vector3((float)-turn.X, (float)-turn.Y, (float)-turn.Z)", 0, -1)]
    public async Task AFixOffersTheGeneratedMember(string types, string body, string replacement, int rank, double expected)
    {
        var parts = $"using System; using System.Numerics; using RotationGen; {types} public static class P {{ public static double Run() {{ {body} }} }}".Split('«', '»');

        var offers = await Fixer.OffersAsync(string.Concat(parts), Framework);

        Assert.Equal(parts[0] + replacement + parts[2], offers[rank].Source);
        Assert.StartsWith("Use the generated ", offers[rank].Title);
        Assert.Equal(1, Run(offers[rank].Source) / expected, 1e-6);
    }

    [Fact]
    public async Task TheUnitsOfATypeInAReferencedProjectAreKnown()
    {
        var library = Create(["[RotationGen.AxisAngle(RotationGen.Units.Degrees)] public readonly partial record struct Turn(double X, double Y, double Z, double Angle);"], Framework, "Library");

        var diagnostics = await Create(["System.Math.Sin(new Turn(0, 0, 0, System.Math.PI).Inverse().Angle);"], [.. Framework, Reference(library)]).AnalyzeAsync();

        Assert.Equal(["ROT1001", "ROT2003", "ROT1002"], diagnostics.Select(found => found.Id));
    }
}
