using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Testing;
using Microsoft.CodeAnalysis.Text;
using RotationGen.Generator.Tests.Harness;

namespace RotationGen.Generator.Tests;

public class DeclarationWarningTests
{
    private const string Look = "[EulerAngles(EulerOrder.ZYX, Members = new[] { \"Pan\", \"Tilt\", \"Bank\" })] partial struct T";
    private const string Cells = "public double X { get => cells[0]; set => cells[0] = value; } public double Y { get => cells[1]; set => cells[1] = value; } "
        + "public double Z { get => cells[2]; set => cells[2] = value; }";

    [Theory]
    [InlineData("ROT0015", "{ \"Rx\", \"Ry\", \"Rz\" }", "[RotationVector] partial record struct [|T|](double X, double Y, double Z, double Rx, double Ry, double Rz);")]
    [InlineData("ROT0015", "{ \"Qx\", \"Qy\", \"Qz\", \"W\" }", "[UnitQuaternion] partial struct [|T|] { double X, Y, Z, Qx, Qy, Qz, W; }")]
    [InlineData("ROT0015", "{ \"q_x\", \"q_y\", \"q_z\", \"q_w\" }", "[UnitQuaternion] partial struct [|T|] { double x, y, z, w, q_w, q_x, q_y, q_z; }")]
    [InlineData("ROT0015", "XRot, YRot, ZRot", "[RotationVector] partial struct [|T|] { float X, Y, Z, XRot, YRot, ZRot; }")]
    [InlineData("ROT0015", "Roll, Pitch, Yaw", "[RotationVector] partial struct [|T|] { float X, Y, Z, Yaw, Pitch, Roll; }")]
    [InlineData("ROT0015", "\"Rotation.X\"", "[RotationVector] partial struct [|T|] { float X, Y, Z; V Rotation; } struct V { public float X, Y, Z; }")]
    [InlineData("ROT0015", "Rx, Ry, Rz", """
        [assembly: RotationInterop([|typeof(Pose)|], Kind = RotationKind.RotationVector)]
        class Pose { public double X, Y, Z, Rx, Ry, Rz; } [AxisAngle] partial struct T { }
        """)]
    [InlineData("ROT0016", "'panDegrees'", Look + " { double Pan, Tilt, Bank; T([Degrees] double [|pan|], double tilt, double bank) { Pan = Tilt = Bank = pan; } }")]
    [InlineData("ROT0016", "takes 'tilt' in degrees", Look + "(double pan, double [|tilt|], double bank) { double Pan = pan, Tilt = tilt * Math.PI / 180, Bank = bank; }")]
    [InlineData("ROT0016", "takes 'angle' in radians", """
        [AxisAngle(Units.Degrees)] partial struct T { T(double x, double y, double z, double [|angle|]) => (X, Y, Z, Angle) = (x, y, z, angle * 57.29578); }
        """)]
    [InlineData("ROT0017", "'T.Inverse'", "[RotationMatrix] partial struct T { } static class E { public static T [|Inverse|](this in T m) => m; }")]
    [InlineData("ROT0017", "'T.Rotate'", "[UnitQuaternion] partial struct T { } static class E { public static int [|Rotate|](this T q, int a, int b, int c) => a; }")]
    [InlineData("ROT0017", "'T.IsValid'", "[UnitQuaternion] partial struct T { } static class E { public static bool [|IsValid|]<U>(this U any) where U : struct => true; }")]
    [InlineData("ROT0018", "all 16", """
        [RotationMatrix(Members = new[] { "a", "b", "c", "e", "f", "g", "j", "k", "m" })]
        partial struct [|T|] { float time, a, b, c, d, e, f, g, h, j, k, m, n, p, q, r, s; }
        """)]
    [InlineData("ROT0019", "no rotation type", "[assembly: [|RotationInterop(typeof(Q), Kind = RotationKind.RotationVector)|]] struct Q { public float X, Y, Z; }")]
    [InlineData("ROT0009", "(x, y, z)", "[RotationVector] partial struct [|T|] { readonly double[] cells; public T(double[] cells) => this.cells = cells; " + Cells + " }")]
    [InlineData("ROT0009", "(x, y, z)", "[RotationVector] partial struct [|T|](double[] cells) { " + Cells + " }")]
    [InlineData("ROT0009", "give 'V' a constructor", "[AxisAngle] partial struct [|T|] { V Axis; double Angle; } struct V { double[] cells; " + Cells + " }")]
    public void PointsAtTheTokenSaysWhatToWriteAndStillGenerates(string id, string advice, string markup)
    {
        TestFileMarkupParser.GetSpan(markup, out string source, out TextSpan span);

        Build build = Target.Lean.Generate(source);

        Diagnostic warning = Assert.Single(build.Errors());
        Assert.Equal((id, DiagnosticSeverity.Warning, span), (warning.Id, warning.Severity, warning.Location.SourceSpan));
        Assert.Contains(advice, warning.GetMessage(CultureInfo.InvariantCulture));
        Assert.Empty(build.Compilation.GetDeclarationDiagnostics().Where(each => each.Severity == DiagnosticSeverity.Error));
        Assert.True(build.Type("T")?.GetMembers("Identity").IsEmpty is null or false);
    }

    [Theory]
    [InlineData("[RotationVector(Members = new[] { \"X\", \"Y\", \"Z\" })] partial struct T { double X, Y, Z, Rx, Ry, Rz; }")]
    [InlineData("[RotationVector] partial struct T { double X, Y, Z, Vx, Vy, Vz; double Rx => X; double Ry => Y; double Rz => Z; }")]
    [InlineData("[UnitQuaternion] partial struct T { double X, Y, Z, W, Roll, Pitch, Yaw; }")]
    [InlineData(Look + " { double Pan, Tilt, Bank; T([Radians] double pan, double tilt, double bank) { Pan = pan % (2 * Math.PI); Tilt = tilt; Bank = bank; } }")]
    [InlineData("""
        [AxisAngle(Units.Degrees)] partial struct T
        {
            readonly double radians;
            public T(double x, double y, double z, double angle) => (X, Y, Z, radians) = (x, y, z, angle * Math.PI / 180);
            public double X, Y, Z;
            public double Angle => radians * 180 / Math.PI;
        }
        """)]
    [InlineData("[RotationMatrix] partial struct T { } static class E { static T Inverse(this T m, bool checks) => m; static T Power(this T m, double n) => m; }")]
    [InlineData("[RotationMatrix] partial struct T { } static class E { static int Inverse(this int n) => n; static U Then<U>(this U a, U b) where U : class => a; }")]
    [InlineData("[RotationMatrix] partial struct T { float M11, M12, M13, M21, M22, M23, M31, M32, M33, Px, Py, Pz, Vx, Vy, Vz, Time; }")]
    [InlineData("[RotationVector] partial struct T { readonly double[] cells = new double[3]; public T() { } " + Cells + " }")]
    [InlineData("[RotationVector] partial struct T { double[] made; double[] cells => made ??= new double[3]; " + Cells + " }")]
    public void LookAlikesAreQuiet(string source) => Assert.Empty(Target.Lean.Generate(source).Errors());

    [Fact]
    public void AConstructorInOtherUnitsIsPassedOver() => Assert.Equal(Math.PI / 2, (double)Target.Lean.Generate(Look + """
        {
            public double Pan, Tilt, Bank;
            public T([Degrees] double pan, [Degrees] double tilt, [Degrees] double bank) =>
                (Pan, Tilt, Bank) = (pan * Math.PI / 180, tilt * Math.PI / 180, bank * Math.PI / 180);
        }
        static class P { public static object Run() => T.Between(1, 0, 0, 0, 1, 0).Pan; }
        """).RunDespiteWarnings()!, 1e-15);
}
