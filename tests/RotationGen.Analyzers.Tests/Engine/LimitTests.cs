using System.Globalization;
using RotationGen.Analysis.Flow;
using RotationGen.Analyzers.Tests.Harness;
using static RotationGen.Analyzers.Tests.Engine.Engines;

namespace RotationGen.Analyzers.Tests.Engine;

/// <summary>Each limit is reached: code just within it gets its warning, and the same code past it ends in silence.</summary>
public class LimitTests
{
    private const string Tilt = "tiltDegrees";
    private const string UncheckedAcos = "MathF.Acos(Vector3.Dot(p, q))";

    private static readonly Dictionary<string, (int Within, int Past, Func<int, string> Members)> Shapes = new()
    {
        // A statement is four operations, and the rest of the body fewer than sixteen.
        [nameof(Limits.Operations)] = ((Limits.Operations / 4) - 4, Limits.Operations / 4, n =>
            $"double M(double {Tilt}, double a, double b) {{ {Repeat(n, _ => "a = b;")} return Math.Sin({Tilt}); }}"),
        [nameof(Limits.Branches)] = (Limits.Branches, Limits.Branches + 1, n =>
            $"double M(double {Tilt}, double a) {{ {Repeat(n, _ => "if (a > 0) a = -a;")} return Math.Sin({Tilt}); }}"),
        [nameof(Limits.Nesting)] = (Limits.Nesting - 6, Limits.Nesting - 5, n =>
            $"double M(double {Tilt}, double a) => Math.Sin({Tilt}){Repeat(n, _ => " + a")};"),

        // Each line doubles the terms of the sum.
        [nameof(Limits.Steps)] = (8, 40, n =>
            $"object M(Vector3 v) {{ {Repeat(n, _ => "v = v + v;")} return Quaternion.CreateFromAxisAngle(v, 1); }}"),
        [nameof(Limits.SummaryDepth)] = (Limits.SummaryDepth, Limits.SummaryDepth + 1, n =>
            $"double M(double {Tilt}) => F{n}({Tilt}); double F1(double a) => Math.Sin(a);"
            + Repeat(n - 1, i => $"double F{i + 2}(double a) => F{i + 1}(a);")),
        [nameof(Limits.InliningDepth)] = (Limits.InliningDepth, Limits.InliningDepth + 1, n =>
            $"double M() => Math.Sin(F{n}()); double {Tilt} = 0; double F1() => {Tilt};"
            + Repeat(n - 1, i => $"double F{i + 2}() => F{i + 1}();")),

        // A copy is two values.
        [nameof(Limits.InlinedValues)] = ((Limits.InlinedValues / 2) - 2, Limits.InlinedValues / 2, n =>
            $"double M() => Math.Sin(F()); double {Tilt} = 0;"
            + $"double F() {{ var a0 = {Tilt}; {Repeat(n, i => $"var a{i + 1} = a{i};")} return a{n}; }}"),
        [nameof(Limits.MemberDepth)] = (Limits.MemberDepth, Limits.MemberDepth + 1, n =>
            $"double M(bool b, double {Tilt}) {{ var t = b ? {Nested(n, Tilt)} : {Nested(n, "0.0")};"
            + $"return Math.Sin(t{Repeat(n, _ => ".Item1")}); }}"),
        [nameof(Limits.SummarizedCalls)] = (Limits.SummarizedCalls, Limits.SummarizedCalls + 1, n =>
            "float M(Vector3 p, Vector3 q) => F(Vector3.Dot(p, q));"
            + $"float F(float c) => {Repeat(n - 1, _ => "MathF.Acos(c / 4) + ")} MathF.Acos(c);"),
        [nameof(Limits.ConstantDepth)] = (Limits.ConstantDepth, Limits.ConstantDepth + 1, n =>
            $"object M() => Quaternion.CreateFromAxisAngle(new Vector3(K{n}, 0, 0), 1); static readonly float K1 = 2;"
            + Repeat(n - 1, i => $"static readonly float K{i + 2} = K{i + 1};")),
        [nameof(Limits.ConversionFactors)] = (Limits.ConversionFactors, Limits.ConversionFactors + 1, n =>
            $"double M(double a) => Math.Sin(a * 57.29578{Repeat(n - 1, _ => " * 1")});"),

        [nameof(Limits.Users)] = (Limits.Users, Limits.Users + 1, n =>
            "public class Boat { public double Yaw; } double M(Boat b) => Math.Sin(b.Yaw);"
            + Repeat(n, i => $"void Set{i}(Boat b, double {Tilt}) => b.Yaw = {Tilt};")),

        // Each round moves the angle on by one variable.
        [nameof(Limits.LoopRounds)] = (Limits.LoopRounds, Limits.LoopRounds + 1, n =>
            $"double M(double {Tilt}, bool more) {{ {Repeat(n, i => $"double a{i} = 0;")}"
            + $"while (more) {{ {Repeat(n - 1, i => $"a{i} = a{i + 1};")} a{n - 1} = {Tilt}; }} return Math.Sin(a0); }}"),

        // Only the last path leaves the cosine as it is.
        [nameof(Limits.EvaluatedPaths)] = (Limits.EvaluatedPaths, Limits.EvaluatedPaths + 1, n =>
            "float M(Vector3 p, Vector3 q, int k) { var c = Vector3.Dot(p, q); "
            + $"return MathF.Acos(k switch {{ {Repeat(n - 1, i => $"{i} => c / 4, ")} _ => c }}); }}"),
    };

    public static TheoryData<string> Names => [.. Shapes.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public async Task CodeWithinALimitIsAnalyzedAndCodePastItIsNot(string limit)
    {
        var (within, past, members) = Shapes[limit];

        Assert.Single(await WarningsAsync($"class C {{ {members(within)} }}"));
        Assert.Empty(await WarningsAsync($"class C {{ {members(past)} }}"));
    }

    [Fact]
    public void TheManualStatesEachLimit()
    {
        var manual = File.ReadAllText(Path.Combine(Compilations.RepositoryRoot, "docs", "analyzers.md"));
        var rows = manual[manual.IndexOf("## Limits", StringComparison.Ordinal)..].Split('\n').Where(line => line.StartsWith('|'));
        var stated = rows.Skip(2).Select(row => row.Split('|', StringSplitOptions.TrimEntries)[2]);
        var limits = typeof(Limits).GetFields().Select(field => ((int)field.GetValue(null)).ToString("N0", CultureInfo.InvariantCulture));

        Assert.Equal(limits.Order(StringComparer.Ordinal), stated.Order(StringComparer.Ordinal));
    }

    [Fact]
    public async Task ARuleThatRunsOutOfStepsKeepsItsEarlierWarningsAndCostsOtherRulesNone()
    {
        var warnings = await WarningsAsync($$"""
            class C
            {
                object M(Vector3 v, Vector3 p, Vector3 q, float {{Tilt}})
                {
                    var early = Quaternion.CreateFromAxisAngle(Vector3.One, 1);
                    {{Repeat(40, _ => "v = v + v;")}}
                    return (early, Quaternion.CreateFromAxisAngle(v, 1), MathF.Sin({{Tilt}}), {{UncheckedAcos}});
                }
            }
            """);

        Assert.Equal([$"ROT1001 at {Tilt}", "ROT2001 at Vector3.One", $"ROT3002 at {UncheckedAcos}"], warnings);
    }

    [Fact]
    public async Task ABodyThatIsTooLargeCostsItsNeighboursNothing()
    {
        var huge = $"double Huge(double a) => Math.Sin({Repeat(10_000, _ => "a + ")}a);";

        var warnings = await WarningsAsync($"class C {{ {huge} double M(double {Tilt}) => Huge({Tilt}) + Math.Cos({Tilt}); }}");

        Assert.Equal([$"ROT1001 at {Tilt}"], warnings);
    }

    [Theory]
    [InlineData("double A(double angle) => B(angle) + Math.Acos(B(angle)); double B(double x) => Math.Sin(A(x)) + A(x);")]
    [InlineData("Vector3 A(Vector3 axis) => -A(axis); Vector3 P => A(P); object B() => Quaternion.CreateFromAxisAngle(P, 1);")]
    [InlineData("bool Ok(float d) => Ok(d) && Ok(-d); float A(Vector3 v) => Ok(Vector3.Dot(v, W)) ? MathF.Acos(Vector3.Dot(v, W)) : 0;")]
    [InlineData("static readonly double Angle = Other * 2, Other = Angle / 2; double A() => Math.Sin(Angle);")]
    [InlineData("static readonly double K = Scale(1); static double Scale(double a) => a * K; double A() => Math.Sin(Scale(K));")]
    [InlineData("C next; double k; double A(C node) { while (node.next != null) node = node.next; return Math.Sin(node.k); }")]
    public async Task CircularCodeEndsAndHidesNoOtherFault(string members)
    {
        var warnings = await WarningsAsync($"class C {{ Vector3 W => default; {members} double M(double {Tilt}) => Math.Sin({Tilt}); }}");

        Assert.Equal([$"ROT1001 at {Tilt}"], warnings);
    }

    private static string Nested(int depth, string item) => $"{new string('(', depth)}{item}{Repeat(depth, _ => ", 0)")}";
}
