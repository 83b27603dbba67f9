using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Testing;
using Microsoft.CodeAnalysis.Text;
using RotationGen.Generator.Tests.Harness;

namespace RotationGen.Generator.Tests;

public class MethodErrorTests
{
    private const string Types = """
        using System.Numerics;
        public struct Quad { public float X, Y, Z, W; }
        public class Frozen { public readonly float X, Y, Z; }
        static partial class Sound { [RotationConversion] public static partial Matrix4x4 M(Quaternion q); }
        """;

    [Theory]
    [InlineData("ROT0021", "no body", "public static Quaternion [|M|](Matrix4x4 m) => default;")]
    [InlineData("ROT0021", "no body", "public static partial Quaternion [|M|](Matrix4x4 m); public static partial Quaternion M(Matrix4x4 m) => default;")]
    [InlineData("ROT0021", "generic", "public static partial Quaternion M[|<T, U>|](T m, ref U u) where T : struct, IComparable where U : class, new();")]
    [InlineData("ROT0021", "'T M(S source)'", "public static partial Quaternion M[|()|];")]
    [InlineData("ROT0021", "'T M(S source)'", "public static partial [|void|] M(Quaternion q);")]
    [InlineData("ROT0021", "'T M(S source)'", "public static partial [|int|] M(Quaternion q, out Matrix4x4 m);")]
    [InlineData("ROT0021", "'T M(S source)'", "public static partial Quaternion M(Matrix4x4 m, Quaternion near, [|params int[] more|]);")]
    [InlineData("ROT0021", "for many at once", "public static partial Quaternion[] M([|Matrix4x4[]|] m);")]
    [InlineData("ROT0021", "remove the '?'", "public static partial Quaternion M([|Matrix4x4?|] m);")]
    [InlineData("ROT0021", "by value", "public static partial [|ref readonly Quaternion|] M(Matrix4x4 m);")]
    [InlineData("ROT0021", "remove 'out'", "public static partial Quaternion M([|out Matrix4x4 m|]);")]
    [InlineData("ROT0021", "result's type", "public static partial Quaternion M(Matrix4x4 m, [|float|] near = 0);")]
    [InlineData("ROT0021", "only one matrix", "public static partial Matrix4x4 M(Quaternion q, [|Matrix4x4|] near);")]
    [InlineData("ROT0021", "a copy", "public static partial void M(Quaternion q, [|Matrix4x4|] m);")]
    [InlineData("ROT0021", "make it a Span", "public static partial void M(Span<Quaternion> q, [|ReadOnlySpan<Matrix4x4>|] m);")]
    [InlineData("ROT0021", "cannot be set", "public static partial void M(Quaternion q, [RotationVector] [|ReadOnlySpan<float>|] v);")]
    [InlineData("ROT0021", "cannot be set", "public static partial void M(Quaternion q, [RotationVector] [|Frozen|] v);")]
    [InlineData("ROT0021", "destination", "[return: RotationVector] public static partial [|Span<float>|] M(Quaternion q);")]
    [InlineData("ROT0021", "[return: EulerAngles(", "public static partial [|Vector3|] M(Quaternion q);")]
    [InlineData("ROT0021", "'double[,]'", "public static partial Quaternion M([|double[,]|] m);")]
    [InlineData("ROT0021", "say what 'Quad' holds", "[return: Axes(\"RUF\")] public static partial Quad M([Axes(\"FLU\")] [|Quad|] q);")]
    [InlineData("ROT0021", "remove the '?'", "public static partial Quaternion M([UnitQuaternion] [|Quad?|] q);")]
    [InlineData("ROT0021", "Angular is for vectors", "[return: Axes(\"RUF\")] public static partial Quaternion M([Axes(\"FLU\", Angular = true)] [|Quaternion|] q);")]
    [InlineData("ROT0021", "one set of axes", "[return: Axes(\"RUF\")] public static partial Vector3 M([Axes(\"ENU\", Body = \"FLU\")] [|Vector3|] v);")]
    [InlineData("ROT0006", "if W is last", "public static partial Matrix4x4 M([[|UnitQuaternion|]] float[] q);")]
    [InlineData("ROT0006", "about y, about x, about y", "[return: EulerAngles(EulerOrder.YXY)] public static partial [|Vector3|] M(Quaternion q);")]
    [InlineData("ROT0006", "correct the names", "public static partial Quaternion M([RotationVector([|Members = new[] { \"[0]\", \"[1]\", \"[2]\" }|])] float[,] v);")]
    [InlineData("ROT0007", "is int", "public static partial Quaternion M([RotationVector] [|int[]|] v);")]
    [InlineData("ROT0008", "a path", "public static partial Quaternion M([RotationVector([|Members = new[] { \"[0]\", \"[1]\", \"[-2]\" }|])] float[] v);")]
    [InlineData("ROT0005", "remove [AxisAngle]", "public static partial Quaternion M([RotationVector, [|AxisAngle|]] float[] v);")]
    [InlineData("ROT0009", "(x, y, z)", "[return: RotationVector] public static partial [|Frozen|] M(Quaternion q);")]
    [InlineData("ROT0022", "\"RUF\" (right, up, forward)", "public static partial Matrix4x4 M([Axes([|\"XYZ\"|])] Quaternion q);")]
    [InlineData("ROT0022", "\"RRU\"", "[return: Axes([|\"RRU\"|])] public static partial Matrix4x4 M(Quaternion q);")]
    [InlineData("ROT0022", "as in \"FLU\"", "public static partial Matrix4x4 M([Axes(\"ENU\", [|Body = \"FRU\"|])] Quaternion q);")]
    [InlineData("ROT0023", "[return: Axes(…)]", "public static partial [|Matrix4x4|] M([Axes(\"ENU\")] Quaternion q);")]
    public void AMethodGetsOneMessageAtTheTokenAndNoOtherError(string id, string advice, string method) =>
        AssertOnly(id, advice, $"using System.Numerics; static partial class C {{ [RotationConversion] {method} }}");

    [Theory]
    [InlineData("ROT0022", "\"\"", "[UnitQuaternion, Axes([|null|])] partial struct T { }")]
    [InlineData("ROT0022", "\"NEDS\"", "[Axes([|\"NEDS\"|])] struct Position { }")]
    [InlineData("ROT0022", "left-handed", "[assembly: RotationInterop(typeof(Quad), Kind = RotationKind.UnitQuaternion, Axes = \"ruf\", [|BodyAxes = \"flu\"|])]")]
    [InlineData("ROT0024", "[RotationConversion]", "class C { void M([[|RotationMatrix|]] double[,] m) { } }")]
    [InlineData("ROT0006", "for W", """
        [UnitQuaternion] partial record struct [|T|](double X, double Y, double Z);
        static partial class C { [RotationConversion] internal static partial System.Numerics.Quaternion M(T t); }
        """)]
    public void SoDoesADeclarationAroundIt(string id, string advice, string source) => AssertOnly(id, advice, source);

    private static void AssertOnly(string id, string advice, string markup)
    {
        TestFileMarkupParser.GetSpan(markup, out string source, out TextSpan span);

        Build build = Target.Newest.Generate(source, Types);

        Diagnostic found = Assert.Single(build.Errors());
        Assert.Equal((id, span), (found.Id, found.Location.SourceSpan));
        Assert.Contains(advice, found.GetMessage(CultureInfo.InvariantCulture));
        Assert.DoesNotContain(build.Compilation.GetDeclarationDiagnostics(), each => each.Severity == DiagnosticSeverity.Error);
        Assert.Empty(build.ErrorsInOurPartsOfTypes());
    }
}
