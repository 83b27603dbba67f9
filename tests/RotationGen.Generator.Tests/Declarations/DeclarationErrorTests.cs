using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Testing;
using Microsoft.CodeAnalysis.Text;
using RotationGen.Generator.Tests.Harness;

namespace RotationGen.Generator.Tests;

public class DeclarationErrorTests
{
    private const string Healthy = "[AxisAngle] public partial struct Healthy { } [UnitQuaternion] public partial struct Sound { Healthy M() => ToHealthy(); }";

    [Theory]
    [InlineData("ROT0001", "Add 'partial' to 'T'", "[AxisAngle] struct [|T|] { }")]
    [InlineData("ROT0001", "Add 'partial' to 'Outer'", "class [|Outer|] { [AxisAngle] partial struct T { } }")]
    [InlineData("ROT0002", "is a class", "[AxisAngle] partial [|class|] T { }")]
    [InlineData("ROT0002", "is a class", "[AxisAngle] partial [|record|] T(double X, double Y, double Z, double Angle);")]
    [InlineData("ROT0002", "is a ref struct", "[AxisAngle] [|ref|] partial struct T { }")]
    [InlineData("ROT0003", "type parameters of 'T'", "[AxisAngle] partial struct T[|<U>|] { }")]
    [InlineData("ROT0003", "type parameters of 'Outer'", "partial class Outer[|<U>|] { [AxisAngle] partial struct T { } }")]
    [InlineData("ROT0004", "'internal'", "[AxisAngle] [|file|] partial struct T { }")]
    [InlineData("ROT0004", "'internal'", "[|file|] partial class Outer { [AxisAngle] partial struct T { } }")]
    [InlineData("ROT0005", "remove [UnitQuaternion]", "[AxisAngle] [[|UnitQuaternion|]] partial struct T { }")]
    [InlineData("ROT0005", "remove [RotationVector]", "[AxisAngle] partial struct T { } [[|RotationVector|]] partial struct T { }")]
    [InlineData("ROT0006", "for W", "[UnitQuaternion] partial record struct [|T|](double X, double Y, double Z);")]
    [InlineData("ROT0006", "for X, Y, Z, W", "[UnitQuaternion] partial record struct [|T|](double A, double B, double C, double D);")]
    [InlineData("ROT0006", "for M33", "[RotationMatrix] partial struct [|T|] { float M11, M12, M13, M21, M22, M23, M31, M32; }")]
    [InlineData("ROT0006", "for Z", "[RotationVector] partial struct [|T|] { float X, Y; static float Z; }")]
    [InlineData("ROT0006", "both '_x' and 'm_x'", "[RotationVector] partial struct T { float _x, [|m_x|], y, z; }")]
    [InlineData("ROT0006", "correct the names", "[RotationVector([|Members = new[] { \"A\", \"B\", \"Typo\" }|])] partial record struct T(float A, float B, float C);")]
    [InlineData("ROT0007", "declare it as double", "[RotationVector] partial record struct T(double X, float [|Y|], double Z);")]
    [InlineData("ROT0007", "'Angle' is int: declare it as float", "[AxisAngle] partial struct T { float X, Y, Z; int [|Angle|]; }")]
    [InlineData("ROT0007", "is double?", "[RotationVector] partial record struct T(double X, double Y, double? [|Z|]);")]
    [InlineData("ROT0008", "named values", "[AxisAngle([|(Units)7|])] partial struct T { }")]
    [InlineData("ROT0008", "named values", "[EulerAngles([|(EulerOrder)(-1)|])] partial struct T { }")]
    [InlineData("ROT0008", "write 3 names", "[RotationVector([|Members = new[] { \"A\" }|])] partial record struct T(float A);")]
    [InlineData("ROT0008", "'A' twice", "[RotationVector([|Members = new[] { \"A\", \"B\", \"A\" }|])] partial record struct T(float A, float B);")]
    [InlineData("ROT0008", "name of a field", "[RotationVector([|Members = new[] { \"A\", null, \"B\" }|])] partial record struct T(float A, float B);")]
    [InlineData("ROT0008", "name of a field", "[RotationVector([|Members = new[] { \"A\", \"B\", \"B); Exit(0\" }|])] partial record struct T(float A, float B);")]
    [InlineData("ROT0008", "name of a field", "[RotationVector([|Members = new[] { \"A\", \"B\", \"C</summary>\\n\" }|])] partial record struct T(float A, float B, float C);")]
    [InlineData("ROT0008", "follow \"To\"", "[assembly: RotationInterop(typeof(Q), Kind = RotationKind.RotationVector, [|Name = \"A() => 0; int B\"|])] struct Q { public float X, Y, Z; }")]
    [InlineData("ROT0008", "follow \"To\"", "[assembly: RotationInterop(typeof(Q), Kind = RotationKind.RotationVector, [|Name = \"\"|])] struct Q { public float X, Y, Z; }")]
    [InlineData("ROT0009", "(x, y, z)", "[RotationVector] partial struct [|T|] { double[] v; double X => v[0]; double Y => v[1]; double Z => v[2]; }")]
    [InlineData("ROT0009", "explicit", "[RotationVector, System.Runtime.InteropServices.StructLayout(System.Runtime.InteropServices.LayoutKind.Explicit)] partial struct [|T|] { }")]
    [InlineData("ROT0009", "(x, y, z)", "[assembly: RotationInterop([|typeof(Q)|], Kind = RotationKind.RotationVector)] struct Q { public readonly float X, Y, Z; }")]
    [InlineData("ROT0011", "add Kind", "[assembly: RotationInterop([|typeof(Q)|])] struct Q { public float X, Y, Z, W; }")]
    [InlineData("ROT0011", "add Order", "[assembly: RotationInterop(typeof(Q), [|Kind = RotationKind.EulerAngles|])] struct Q { public float First, Second, Third; }")]
    [InlineData("ROT0011", "type arguments", "[assembly: RotationInterop([|typeof(Q<>)|])] struct Q<U> { }")]
    [InlineData("ROT0011", "struct or class", "[assembly: RotationInterop([|typeof(float[])|])]")]
    [InlineData("ROT0011", "struct or class", "[assembly: RotationInterop([|null|])]")]
    [InlineData("ROT0011", "of this project already", "[assembly: RotationInterop([|typeof(Healthy)|])]")]
    [InlineData("ROT0012", "Name = \"LibHealthy\"", "[assembly: [|RotationInterop(typeof(Lib.Healthy), Kind = RotationKind.RotationVector)|]] namespace Lib { struct Healthy { public float X, Y, Z; } }")]
    [InlineData("ROT0012", "'ToString'", "[assembly: [|RotationInterop(typeof(Q), Kind = RotationKind.RotationVector, Name = \"String\")|]] struct Q { public float X, Y, Z; }")]
    [InlineData("ROT0013", "rename this type", "[AxisAngle] partial struct [|Angle|] { }")]
    [InlineData("ROT0013", "rename this member", "[AxisAngle] partial struct T { double [|Angle|]() => 0; }")]
    [InlineData("ROT0013", "rename this type", "[AxisAngle] partial struct [|Equals|] { }")]
    public void PointsAtTheTokenSaysWhatToWriteAndSparesOtherTypes(string id, string advice, string markup)
    {
        TestFileMarkupParser.GetSpan(markup, out string source, out TextSpan span);

        Build build = Target.Lean.Generate(source, Healthy);

        Diagnostic error = Assert.Single(build.Errors());
        Assert.Equal((id, DiagnosticSeverity.Error, span), (error.Id, error.Severity, error.Location.SourceSpan));
        Assert.Contains(advice, error.GetMessage(CultureInfo.InvariantCulture));
        Assert.Empty(build.Compilation.GetDeclarationDiagnostics().Where(each => each.Severity == DiagnosticSeverity.Error));
        Assert.NotEmpty(build.Type("Sound").GetMembers("ToHealthy"));
    }

    [Fact]
    public void AComponentDeclaredTwiceIsNamed() => Assert.Contains(
        "both 'X' and 'X'", Assert.Single(Target.Lean.Generate("[RotationVector] partial struct T { public float X, Y, Z; public float X => 0; }").Errors()).GetMessage(CultureInfo.InvariantCulture));

    [Fact]
    public void APragmaSilencesAnError() => Assert.Empty(Target.Lean.Generate("#pragma warning disable ROT0001\n[AxisAngle] struct T { }").Errors());

    [Fact]
    public void AnOlderLanguageIsNamedAndStillBuilds()
    {
        Build build = (Target.Oldest with { Language = LanguageVersion.CSharp6 }).Generate("[RotationGen.AxisAngle] partial struct T { }");

        Assert.Equal("ROT0014", Assert.Single(build.Errors()).Id);
        Assert.NotEmpty(build.Image());
    }

    [Fact]
    public void PastAHundredTypesNothingIsGenerated()
    {
        Build build = Target.Lean.Generate(string.Concat(Enumerable.Range(0, 101).Select(number => $"[AxisAngle] partial struct T{number} {{ }}")));

        Assert.Contains("101 rotation types and the limit is 100", Assert.Single(build.Errors()).GetMessage(CultureInfo.InvariantCulture));
        Assert.Equal(Target.Lean.Generate("").Generated.Keys, build.Generated.Keys);
    }

    [Fact]
    public void AHundredTypesAreServed()
    {
        Build build = Target.Lean.Generate(string.Concat(Enumerable.Range(0, 100).Select(number => $"[RotationMatrix] partial struct T{number} {{ }}")));

        Assert.Equal(100, Enumerable.Range(0, 101).Count(number => build.Generated.ContainsKey($"T{number}.Rotation.g.cs")));
    }
}
