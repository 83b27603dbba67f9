using System.Numerics;
using System.Text.RegularExpressions;
using RotationGen.Generator.Tests.Harness;

namespace RotationGen.Generator.Tests;

/// <summary>Each row of the manual's table of Euler conventions is declared as it stands, and held to the product beside it.</summary>
public partial class ConventionTableTests
{
    private static readonly float[] Degrees = [20, 10, 30];

    private static readonly Match[] Rows = Row().Matches(File.ReadAllText(Path.Combine(Build.RepositoryRoot, "docs", "conventions.md"))).ToArray();
    private static readonly Lazy<double[][]> Declared = new(Compile);

    public static TheoryData<string> Systems => [.. Rows.Select(row => row.Groups["system"].Value)];

    [Theory]
    [MemberData(nameof(Systems))]
    public void TheDeclarationGivesTheProduct(string system)
    {
        Match row = Find(system);
        List<string> names = Names(row);
        Quaternion product = Factor().Matches(row.Groups["product"].Value).Aggregate(Quaternion.Identity, (left, factor) =>
            left * Quaternion.CreateFromAxisAngle(Axis(factor.Groups[1].Value), float.DegreesToRadians(Degrees[names.IndexOf(factor.Groups[2].Value)])));

        AssertSame(product, system);
    }

    // The members get 20°, 10° and 30° in alphabetical order.
    [Fact]
    public void TheEnginesOwnCodeAgrees()
    {
        float[] radians = [.. Degrees.Select(float.DegreesToRadians)];
        Godot.Quaternion godot = Godot.Basis.FromEuler(new(radians[0], radians[1], radians[2])).GetRotationQuaternion();

        AssertSame(new(godot.X, godot.Y, godot.Z, godot.W), "Godot");
        AssertSame(Quaternion.CreateFromYawPitchRoll(pitch: radians[0], roll: radians[1], yaw: radians[2]), "System.Numerics");
    }

    private static Match Find(string system) => Rows.Single(row => row.Groups["system"].Value.StartsWith(system, StringComparison.Ordinal));

    private static void AssertSame(Quaternion expected, string system) => Assert.All(
        new[] { expected.X, expected.Y, expected.Z, expected.W }.Zip(Declared.Value[Array.IndexOf(Rows, Find(system))]),
        pair => Assert.Equal(pair.First, pair.Second, 1e-6));

    private static Vector3 Axis(string letter) => new(letter == "x" ? 1 : 0, letter == "y" ? 1 : 0, letter == "z" ? 1 : 0);

    private static List<string> Names(Match row) => [.. row.Groups["members"].Value.Split(", ").Order(StringComparer.Ordinal)];

    private static double[][] Compile()
    {
        IEnumerable<string> types = Rows.Select((row, index) =>
            $"[EulerAngles({row.Groups["order"]}, Units.Degrees{row.Groups["extrinsic"]}, Members = new[] {{ \"{row.Groups["members"].Value.Replace(", ", "\", \"")}\" }})] "
            + $"partial record struct T{index}(double {string.Join(", double ", Names(row))});");
        IEnumerable<string> calls = Rows.Select((_, index) => $"Of(new T{index}({string.Join(", ", Degrees)}).ToQ())");
        return (double[][])Target.Lean.Generate($$"""
            {{string.Join('\n', types)}}
            [UnitQuaternion] partial struct Q { }
            static class P { public static double[][] Run() => [{{string.Join(", ", calls)}}]; static double[] Of(Q q) => [q.X, q.Y, q.Z, q.W]; }
            """).Run()!;
    }

    [GeneratedRegex(@"^\| (?<system>[^|]+) \| `(?<order>EulerOrder\.\w+)(?<extrinsic>, Extrinsic = true)?` \| (?<members>[\w, ]+) \| \w+ \| (?<product>[^|]+) \|", RegexOptions.Multiline)]
    private static partial Regex Row();

    [GeneratedRegex(@"R([xyz])\((\w+)\)")]
    private static partial Regex Factor();
}
