using RotationGen.Generator.Tests.Harness;

namespace RotationGen.Generator.Tests;

/// <summary>A program that had its own use for a name keeps its meaning when a member of that name is generated.</summary>
public class GivingWayTests
{
    private static readonly Target WithSpans =
        Target.Standard21 with { Polyfills = Target.Lean.Polyfills, Language = Target.Lean.Language };

    [Theory]
    [InlineData("public int Power(decimal t) => 7;", "", "new T().Power(2)")]
    [InlineData("public int Power => 7;", "", "new T().Power")]
    [InlineData("public static int Mean<U>(T[] all, U weights) => 7;", "", "T.Mean(new T[1], new double[1])")]
    [InlineData("public enum Align { Left = 7 }", "", "(int)T.Align.Left")]
    [InlineData("public static int M() => (int)Align.Left;", "enum Align { Left = 7 }", "T.M()")]
    [InlineData("public static int M() => Spline.Order;", "static class Spline { public const int Order = 7; }", "T.M()")]
    [InlineData("public static int M() => Power.Grid.Volts;", "namespace Power { class Grid { public const int Volts = 7; } }", "T.M()")]
    [InlineData("public class Inner { public static int M() => (int)Align.Left; }", "enum Align { Left = 7 }", "T.Inner.M()")]
    [InlineData("public static int M() => Power(7, 1);", "partial class Mine { public static int Power(int x, int n) => x; }", "T.M()")]
    [InlineData("public static int M() => Random.Range();", "static class Random { public static int Range() => 7; }", "T.M()")]
    [InlineData("", "static class E { public static int Power(this T t, double n) => 7; }", "new T().Power(2)")]
    [InlineData("", "static class E { public static int BodyRateTo(this in T t, T u, float s) => 7; }", "new T().BodyRateTo(default, 1)")]
    [InlineData("", "static class E { public static int Power<U>(this U u, int n) where U : struct => 7; }", "new T().Power(2)")]
    [InlineData("", "static class E { extension(T t) { public int Power(double n) => 7; } }", "new T().Power(2)")]
    [InlineData("", "static class E { extension(T) { public static int CreateRandom(Random r) => 7; } }", "T.CreateRandom(null)")]
    [InlineData("", "static class E { extension(T t) { public int Power => 7; } }", "new T().Power")]
    public void TheUsersMeaningStays(string inside, string outside, string use) => Assert.Equal(7, Generate(inside, outside, use).Run());

    [Theory]
    [InlineData("public Spline Path() => new Spline();", "class Spline { }")]
    [InlineData("public T Half() => Power(0.5);", "")]
    [InlineData("public static int M(int Power) { int Align = Power; return Align; }", "")]
    [InlineData("public static int M() => new Motor { Power = 1 }.Power;", "class Motor { public int Power; }")]
    [InlineData("", "static class E { public static int Power(this int x, int n) => x; }")]
    [InlineData("", "static class E { extension(int x) { public int Power => x; } }")]
    public void AUseThatCannotClashTakesNoName(string inside, string outside) => Assert.Equal(true, Generate(inside, outside, """
        T.Spline(T.Identity, T.Identity.Power(2), T.Identity, T.Align([(1.0, 0, 0)], [(1.0, 0, 0)]), 0.5) == T.Identity
        """).Run());

    private static Build Generate(string inside, string outside, string use) => WithSpans.Generate($$"""
        using static Mine;
        {{outside}}
        static partial class Mine { }
        [UnitQuaternion] partial struct T { {{inside}} }
        static class P { public static object Run() => {{use}}; }
        """);
}
