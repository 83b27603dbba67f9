using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using RotationGen.Generator.Tests.Harness;

namespace RotationGen.Generator.Tests;

public class MethodPlacementTests
{
    private const string Method = "[RotationConversion] [return: RotationMatrix] internal static partial double[] M([AxisAngle(Units.Degrees)] double[] turn);";

    [Theory]
    [InlineData("A.B.C", $"namespace A.B; static partial class C {{ {Method} }}")]
    [InlineData("@class.C<int>", $"partial record @class {{ public partial struct C<T> {{ {Method} class RotationCodecs {{ }} }} }}")]
    [InlineData("T", $"[RotationVector] partial struct T {{ {Method} }} static partial class t_ {{ {Method} }} static partial class T_ {{ {Method} }}")]
    [InlineData("C", """
        partial class C
        {
            private readonly record struct Hidden(double X, double Y, double Z, double Angle);
            [RotationMatrix] private partial struct Own { double m11, m12, m13, m21, m22, m23, m31, m32, m33; }
            [RotationConversion] private partial Own First([AxisAngle(Units.Degrees)] Hidden @ref);
            [RotationConversion, System.Diagnostics.CodeAnalysis.ExcludeFromCodeCoverage]
            [System.Runtime.CompilerServices.MethodImpl(System.Runtime.CompilerServices.MethodImplOptions.NoInlining)]
            static partial void Second(Own filled, [RotationMatrix] double[] result);
            public static double[] M(double[] t)
            {
                var matrix = new double[9];
                Second(new C().First(new(t[0], t[1], t[2], t[3])), matrix);
                return matrix;
            }
        }
        """)]
    public void AMethodWorksWhereverItIsDeclared(string owner, string source) => Assert.Equal(
        [0, -1, 0, 1, 0, 0, 0, 0, 1],
        (double[])Target.Lean.Generate(source, $"static class P {{ public static double[] Run() => {owner}.M([0, 0, 1, 90]); }}").Run()!);

    [Fact]
    public void AVoidMethodNeedsOnlyCSharp73() => Assert.Equal([0, 0, 90], (double[])Target.Oldest.Generate("""
        using RotationGen;
        static partial class P
        {
            [RotationConversion] static partial void M([RotationMatrix] float[,] m, [RotationVector(Units.Degrees)] double[] v);
            public static double[] Run() { var v = new double[3]; M(new float[,] { { 0, -1, 0 }, { 1, 0, 0 }, { 0, 0, 1 } }, v); return v; }
        }
        """).Run()!);

    [Theory]
    [InlineData("Matrix4x4 M(Quaternion q)", "MatrixFormulas Singles", "EulerFormulas AxisAngles Operations Operator Tracking SpanConversion Bits256 Looking")]
    [InlineData("void M(Quaternion q, [EulerAngles(EulerOrder.ZYX)] double[] angles)", "Eulers", "MatrixFormulas Matrices Singles Operations IPacking Bits256")]
    [InlineData("void M(ReadOnlySpan<Quaternion> q, Span<Matrix4x4> m)", "SpanConversion Bits256", "EulerFormulas Operations Tracking ChordalMean")]
    [InlineData("void M([Axes(\"NED\")] Vector3 v, [Axes(\"ENU\")] out Vector3 w)", "", "Kernels")]
    public void AProjectOfMethodsGetsOnlyTheKernelsThatTheyNeed(string method, string needed, string needless)
    {
        Build build = Target.Optimized.Generate($"using System.Numerics; static partial class C {{ [RotationConversion] public static partial {method}; }}");
        bool Has(string name) => build.Compilation.GetSymbolsWithName("Kernel" + name, SymbolFilter.Type).Any();

        Assert.NotEmpty(build.Image());
        Assert.All(needed.Split(' ', StringSplitOptions.RemoveEmptyEntries), name => Assert.True(Has(name), name));
        Assert.All(needless.Split(' '), name => Assert.False(Has(name), name));
    }

    [Fact]
    public void AnEditorsViewOfAnotherProjectGivesWhatABuildDoes()
    {
        Target target = Target.Lean;
        const string Library = """
            [EulerAngles(EulerOrder.ZYZ, Units.Degrees)] public readonly partial struct Wrist { }
            [UnitQuaternion] public readonly partial struct Stamped { public readonly double X, Y, Z, W; }
            """;
        const string Project = """
            [assembly: RotationInterop(typeof(Wrist))]
            [assembly: RotationInterop(typeof(Stamped))]
            [AxisAngle] partial struct Turn { }
            static partial class C { [RotationConversion] public static partial Stamped M(Wrist wrist); }
            """;
        var library = new Build(target.Compile([target.Parse(Library, "Library.cs")], "Library"), target.ParseOptions);

        Build edited = target.With(library.Compilation.ToMetadataReference()).Generate(Project);
        Build built = target.With(MetadataReference.CreateFromImage(library.Image())).Generate(Project);

        Assert.Empty(edited.Errors());
        Assert.Equal(built.Generated.Values.Select(file => file.ToString()), edited.Generated.Values.Select(file => file.ToString()));
    }

    [Fact]
    public void AxesTravelWithAnotherProjectsTypes()
    {
        byte[] library = Target.Lean.Library("""
            [UnitQuaternion, Axes(AxisConvention.Ros)] public partial struct Orientation { }
            [Axes("flu")] public record struct Position(double X, double Y, double Z);
            """);

        Assert.Equal(((0.48, -0.8, -0.36, 0.0), (-2.0, 3.0, 1.0)), (Target.Lean with { Language = LanguageVersion.CSharp9, Polyfills = [] })
            .With(MetadataReference.CreateFromImage(library)).Generate("""
            using RotationGen;
            static partial class P
            {
                [RotationConversion] [return: UnitQuaternion, Axes("RUF")] private static partial (double X, double Y, double Z, double W) M(Orientation q);
                [RotationConversion] [return: Axes("RUF")] private static partial (double X, double Y, double Z) M(Position p);
                public static object Run() => (M(new Orientation(0.36, 0.48, 0.8, 0)), M(new Position(1, 2, 3)));
            }
            """).Run(library));
    }
}
