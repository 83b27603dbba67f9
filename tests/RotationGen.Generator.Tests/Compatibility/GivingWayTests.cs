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

    [Theory]
    [InlineData("using static T; using Ui;", "(int)Align.Left + Spline.Order - 7")]
    [InlineData("global using static T; using Ui;", "(int)Align.Left")]
    [InlineData("using static T; using static Ui.Tools;", "CreateRandom(new Random()) + Spline(Identity, Identity, Identity, Identity, 0.5) - 7")]
    [InlineData("using Ui; namespace Inner { using static T; class C { public const int Left = (int)Align.Left; } }", "Inner.C.Left")]
    [InlineData("enum Align { Left = 7 } namespace Inner { using static T; class C { public const int Left = (int)Align.Left; } }", "Inner.C.Left")]
    public void TheUsersMeaningStaysUnderUsingStatic(string start, string use) => Assert.Equal(7, UnderUsingStatic(start, use).Run());

    // Each program calls the generated member too, as one written for release 1.1.0 may.
    [Theory]
    [InlineData("using static T; using Ui;", "Spline(Identity, Identity, Identity, Identity, 0.5) == Identity")]
    [InlineData("using static T; enum Align { Left }", "Align.Left == 0 && Identity.Then(Align([(1.0, 0, 0)], [(1.0, 0, 0)])) == Identity")]
    [InlineData("using static T; using Align = Ui.Align;", "Align.Left > 0 && T.Align([(1.0, 0, 0)], [(1.0, 0, 0)]) == Identity")]
    [InlineData("using static T; using static Ui.Tools;", "Power(7) == 7 && Identity.Power(2) == Identity")]
    [InlineData("using static T; using static Ui.Tools;", "Spline(7) == 7 && T.Spline(Identity, Identity, Identity, Identity, 0.5) == Identity")]
    [InlineData("using static T; using static Ui.Tools;", "CreateRandom(7) == 7 && Align(\"a\", 1) == 7 && Align([(1.0, 0, 0)], [(1.0, 0, 0)]) == Identity")]
    [InlineData("using static T; using static Ui.Curves;", "Spline(Identity, Identity, Identity, Identity, 0.5) == Identity && Spline(1, 2, 3, 4, 5) == 7")]
    public void UsingStaticTakesNoMemberThatIsCalled(string start, string use) => Assert.Equal(true, UnderUsingStatic(start, use).Run());

    [Theory]
    [InlineData("var mean = T.Mean; var text = T.Identity.ToString;")]
    [InlineData("var mean = Mean; var text = Identity.ToString;")]
    [InlineData("T t = new(0, 0, 0, 1); var mean = global::T.Mean; var text = t.ToString;")]
    [InlineData("var t = T.From(Identity).Inverse(); var mean = Mean; var text = t.ToString;")]
    public void AMethodThatHadNoOverloadIsStillAMethodGroup(string groups) => Assert.Equal(true, WithSpans.Generate($$"""
        using static T;
        [UnitQuaternion] partial struct T { }
        static class P { public static object Run() { {{groups}} return mean([Identity]).ToString() == text(); } }
        """).Run());

    [Fact]
    public void OtherMethodGroupsAndPropertiesLeaveTheOverloads() => Assert.Equal("T { X = 0.0, Y = 0.0, Z = 0.0, W = 1.0 }", WithSpans.Generate("""
        using static T;
        [UnitQuaternion] partial struct T { }
        record Summary(double Mean);
        static class P
        {
            public static object Run()
            {
                var weight = new Summary(1).Mean;
                var text = new object().ToString;
                var foreign = Identity.ToQuaternion().ToString;
                Func<string, string> format = T.Mean([Identity], [weight]).ToString;
                return format("F1");
            }
        }
        """).Run());

    private static Build UnderUsingStatic(string start, string use) => WithSpans.Generate(
        $$"""
        {{start}}
        static class P { public static object Run() => {{use}}; }
        """,
        """
        [UnitQuaternion] partial struct T { }
        namespace Ui
        {
            enum Align { Left = 7 }
            static class Spline { public const int Order = 7; }
            static class Curves { public static int Spline(int before, int a, int b, int after, double t) => 7; }
            static class Tools
            {
                public static int Align(string text, int width) => 7;
                public static int CreateRandom(Random random) => 7;
                public static int CreateRandom(int seed) => 7;
                public static int Power(int x) => x;
                public static int Spline(int x) => x;
                public static int Spline(T before, T a, T b, T after, double t) => 7;
            }
        }
        """);

    private static Build Generate(string inside, string outside, string use) => WithSpans.Generate($$"""
        using static Mine;
        {{outside}}
        static partial class Mine { }
        [UnitQuaternion] partial struct T { {{inside}} }
        static class P { public static object Run() => {{use}}; }
        """);
}
