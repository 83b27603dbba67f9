using Microsoft.CodeAnalysis;
using RotationGen.Generator.Tests.Harness;

namespace RotationGen.Generator.Tests;

/// <summary>Valid declarations, cut and mangled as typing does.</summary>
public class TypingTests
{
    private static readonly string[] Declarations =
    [
        "namespace A.B; [AxisAngle(Units.Degrees)] public readonly partial record struct Turn(double X, double Y, double Z, double Angle); [RotationMatrix] partial struct Mat3 { }",
        "partial class Outer { [EulerAngles(EulerOrder.ZYX, Extrinsic = true, Members = new[] { nameof(Yaw), \"Pitch\", \"Roll\" })] internal partial struct Heading { public float Yaw, Pitch; public float Roll { get; set; } } }",
        "[UnitQuaternion] public partial struct Q { readonly double _w, _x, _y, _z; public Q(double w, double x, double y, double z) { _w = w; _x = x; _y = y; _z = z; } public Q Inverse() => this; }",
        "[assembly: RotationInterop(typeof(Lib.V<float>), Kind = RotationKind.RotationVector, Name = \"Vec\")] [AxisAngle(Precision = Precision.Single)] partial struct T { } namespace Lib { public struct V<U> { public U X, Y, Z; } }",
        """[RotationVector, Pose(Inverted = true, MetersPerUnit = 1)] partial record struct T(double X, double Y, double Z, double[] Rvec); partial class C { [RotationConversion] internal static partial T M([AxisAngle, Pose(Members = new[] { "[0]", "[1]", "[2]" })] float[] r, float[] t); }""",
        "[AxisAngle] partial struct T(V axis, double angle) { public V Axis { get; } = axis; public double Angle => angle; } public record struct V(double X, double Y, double Z);",
        """static partial class C { [RotationConversion] [return: AxisAngle(Units.Degrees), Axes("RUF")] public static partial (double X, double Y, double Z, double Angle) M([RotationMatrix, Axes("ENU", Body = "FLU")] this double[,] r); }""",
        """partial class C { [RotationConversion] internal static partial bool Try([UnitQuaternion(Members = new[] { "[1]", "[2]", "[3]", "[0]" })] in float[] q, out T result); [RotationVector] internal partial struct T { } }""",
    ];

    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, Declarations.Length)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void NothingCrashesAndNoErrorLandsInAGeneratedFileUnexplained(int seed)
    {
        var random = new Random(seed);
        int rounds = int.Parse(Environment.GetEnvironmentVariable("ROTATIONGEN_TYPING_ROUNDS") ?? "60", null);
        var failures = new List<string>();
        for (int round = 0; round < rounds; round++)
        {
            string source = Mangle(Declarations[seed], random);
            Build build = Target.Lean.Generate(source);
            IReadOnlyList<Diagnostic> explained = build.Errors();
            IEnumerable<Diagnostic> inGenerated = build.ErrorsInOurPartsOfTypes();
            failures.AddRange((explained.Count > 0 ? explained.Where(found => found.Id == "AD0001") : inGenerated).Take(1).Select(found => $"{source}\n    {found}"));
        }

        Assert.True(failures.Count == 0, string.Join('\n', failures));
    }

    [Theory]
    [InlineData("internal internal static partial void M(Q q, out Q result);")]
    [InlineData("internal static partial void M(this Q q, out Q result);")]
    public void AMethodThatTheCompilerRefusesGetsNoBody(string method) => Assert.Empty(
        Target.Lean.Generate($"[UnitQuaternion] partial struct Q {{ }} partial class C {{ [RotationConversion] {method} }}").ErrorsInOurPartsOfTypes());

    private static string Mangle(string source, Random random)
    {
        int start = random.Next(source.Length), length = random.Next(1, Math.Min(14, source.Length - start) + 1);
        string[] words = source.Split(' ');
        return random.Next(6) switch
        {
            0 => source[..start],
            1 => source.Remove(start, 1),
            2 => source.Remove(start, length),
            3 => source.Insert(start, source.Substring(start, length)),
            4 => source.Insert(start, "(){}[]<>,.;\"@?=*/ "[random.Next(18)].ToString()),
            _ => string.Join(' ', words.Index().Select(word => word.Index == start % words.Length ? words[random.Next(words.Length)] : word.Item)),
        };
    }
}
