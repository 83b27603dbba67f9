using RotationGen.Analyzers.Tests.Harness;

namespace RotationGen.Analyzers.Tests;

/// <summary>Which fix each warning gets when they are fixed together.</summary>
public class FixAllTests
{
    private const string Source = """
        using System;
        using System.Numerics;
        class C
        {
            float Trace(Matrix4x4 m) => MathF.Acos((m.M11 + m.M22 + m.M33 - 1) / 2);
            float Dot(Vector3 a, Vector3 b) => MathF.Acos(Vector3.Dot(a, b));
            float OnlyClamp(Func<Quaternion> next) => MathF.Acos(next().W);
        }
        """;

    private const string TraceByAtan2 = "float Trace(Matrix4x4 m) => MathF.Atan2(";
    private const string DotClamped = "MathF.Acos(Math.Clamp(Vector3.Dot(a, b), -1, 1))";
    private const string WClamped = "MathF.Acos(Math.Clamp(next().W, -1, 1))";

    // dotnet format takes its key from whichever diagnostic the analyzer's threads happened to report first.
    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(2)]
    public async Task EachWarningGetsItsBestFixWhicheverGivesTheKey(int first)
    {
        var offers = await Fixer.OffersAsync(Source, Compilations.Framework, first);

        var result = await Fixer.FixAllAsync(Source, Compilations.Framework, offers[0].Key);

        Assert.All([TraceByAtan2, DotClamped, WClamped], code => Assert.Contains(code, result));
    }

    [Fact]
    public async Task ASecondChoiceIsAppliedToItsOwnRuleAlone()
    {
        var offers = await Fixer.OffersAsync(Source, Compilations.Framework);
        var clamp = offers.Single(offer => offer.Title.StartsWith("Clamp to [-1, 1]", StringComparison.Ordinal));

        var result = await Fixer.FixAllAsync(Source, Compilations.Framework, clamp.Key);

        Assert.All(["MathF.Acos(Math.Clamp((m.M11", DotClamped, WClamped], code => Assert.Contains(code, result));
    }

    [Fact]
    public async Task AnotherRulesSecondChoiceLeavesEachWarningItsBest()
    {
        var offers = await Fixer.OffersAsync(Source, Compilations.Framework, diagnostic: 1);

        var result = await Fixer.FixAllAsync(Source, Compilations.Framework, offers[1].Key);

        Assert.All([TraceByAtan2, "Vector3 b) => MathF.Atan2(", WClamped], code => Assert.Contains(code, result));
    }

    [Fact]
    public async Task AChoicesKeyTakesNoChoiceAndLeavesTheOthersTheirBest()
    {
        const string Choice = "double Rise(double a) => System.Math.Sin(a * 180 / System.Math.PI);";
        const string Mixed = $"class C {{ {Choice} double Run(double tiltDegrees) => System.Math.Cos(tiltDegrees); }}";
        var offers = await Fixer.OffersAsync(Mixed, Compilations.Framework);

        var results = await Task.WhenAll(offers.Select(offer => Fixer.FixAllAsync(Mixed, Compilations.Framework, offer.Key)));

        var expected = Mixed.Replace("Cos(tiltDegrees)", "Cos(double.DegreesToRadians(tiltDegrees))", StringComparison.Ordinal);
        Assert.Equal([expected, expected], results);
    }

    // In each, one fix cures or changes another warning.
    [Theory]
    [InlineData("float M(Transform t) { float shown = t.rotation.z * Mathf.Rad2Deg; t.rotation = Quaternion.Euler(0, 0, t.rotation.z); return shown; }")]
    [InlineData("object M(float3 a, float3 b) { var n = a - b; math.normalize(n); return quaternion.AxisAngle(n, 90); }")]
    [InlineData("object M(float y, float x) => Quaternion.Euler(0, 0, Mathf.Clamp(Mathf.Atan2(y, x), -60, 60));")]
    [InlineData("float M(int i, int n) => Mathf.Sin(i / n * 360f + Mathf.Sin(45));")]
    public async Task FixAllGivesWhatTheFixesGiveOneByOne(string member)
    {
        var source = $"using Unity.Mathematics; using UnityEngine; class C {{ {member} }}";
        var (oneByOne, steps) = (source, 0);
        while ((await Compilations.Create(oneByOne).AnalyzeAsync()).Count > 0 && steps++ < 9)
        {
            oneByOne = (await Fixer.OffersAsync(oneByOne))[0].Source;
        }

        Assert.Equal(oneByOne, await Fixer.FixAllAsync(source));
    }

    [Fact]
    public async Task EveryFileOfAProjectIsFixed()
    {
        const string Writer = "partial class C { void Read(float y, float x) => Show(System.MathF.Atan2(y, x)); void Show(float degrees) { } }";
        const string Other = "partial class C { float Rise(float tiltDegrees) => System.MathF.Sin(tiltDegrees); }";

        var results = await Fixer.FixAllAsync([Writer, Other], Compilations.Framework);

        Assert.Contains("Show(float.RadiansToDegrees(System.MathF.Atan2(y, x)))", results[0]);
        Assert.Contains("Sin(float.DegreesToRadians(tiltDegrees))", results[1]);
    }
}
