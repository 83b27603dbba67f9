using RotationGen.Declarations;
using RotationGen.Emit;
using RotationGen.Generator.Tests.Harness;

namespace RotationGen.Generator.Tests;

/// <summary>Generated code uses short names and short lines, and neither changes what it means.</summary>
public class ReadableCodeTests
{
    private const string Types = """
        [RotationGen.AxisAngle(RotationGen.Units.Degrees)] public partial struct Turn { }
        public static partial class Methods
        {
            [RotationGen.RotationConversion]
            public static partial Turn ToTurn([RotationGen.RotationVector] System.ReadOnlySpan<double> rvec);
        }
        """;

    private static readonly Target Bare = Target.Newest with { Polyfills = [] };

    /// <summary>A type for each spelling of each name that generated code would like to shorten.</summary>
    /// <remarks>The kernels are written with [MethodImpl], so no attribute class can have that very name.</remarks>
    private static readonly string Rivals = string.Concat(LibraryName.All.SelectMany(name => new[] { name.Name, name.ShortName }).Distinct()
        .Select(name => $"public class {name} {(name == "MethodImpl" ? "" : ": System.Attribute")} {{ }} public class {name}<T> {{ }} "));

    [Theory]
    [InlineData("namespace Game { RIVALS TYPES }", "Game.")]
    [InlineData("RIVALS namespace Game { TYPES }", "Game.")]
    [InlineData("RIVALS TYPES", "")]
    [InlineData("global using Other; namespace Other { RIVALS } TYPES", "")]
    [InlineData("global using static Other; class Other { RIVALS } TYPES", "")]
    [InlineData("global using Kernels = System.IO; global using MethodImpl = System.Math; TYPES", "")]
    [InlineData("public class Base { RIVALS } public partial class Outer : Base { TYPES }", "Outer.")]
    [InlineData("public partial class Outer { static int CultureInfo, MethodImplOptions, EditorBrowsableState; TYPES }", "Outer.")]
    [InlineData("public partial class Outer { static int KernelOperations, KernelFromTurn; TYPES }", "Outer.")]
    [InlineData("public class Base { protected static int KernelFromTurn; } public partial class Outer : Base { TYPES }", "Outer.")]
    [InlineData("public partial class Outer(int KernelOperations) { TYPES }", "Outer.")]
    [InlineData("namespace Game { class KernelOperations { } TYPES }", "Game.")]
    [InlineData("namespace KernelTracking { class A { } } TYPES", "")]
    [InlineData("class KernelOperations { } namespace Game { TYPES }", "Game.")]
    [InlineData("global using KernelFits = System.IO; TYPES", "")]
    [InlineData("global using Other; namespace Other { class KernelOperations { } } TYPES", "")]
    [InlineData("global using Other; namespace Other { class KernelQuat { } } TYPES", "")]
    [InlineData("namespace Other { class KernelQuat { } } namespace Game { using Other; TYPES }", "Game.")]
    [InlineData("public partial class Outer { static int KernelForm; TYPES }", "Outer.")]
    [InlineData("class KernelQuat { } class KernelSet { } namespace Game { TYPES }", "Game.")]
    public void NoNameOfTheUsersCapturesAShortOne(string project, string place)
    {
        Build build = Bare.Generate(
            "#pragma warning disable\n" + project.Replace("RIVALS", Rivals).Replace("TYPES", Types),
            $"static class P {{ public static object Run() => {place}Methods.ToTurn([0, 0, System.Math.PI / 2]).ToString(\"F0\"); }}");

        Assert.Equal("Turn { X = 0, Y = 0, Z = 1, Angle = 90 }", build.Run());
    }

    [Fact]
    public void ANestedTypeDoesNotCaptureItsNamesakeOutside() => Assert.Equal(180.0, Target.Lean.Generate("""
        [UnitQuaternion] public partial struct Q { }
        public partial class Outer { class Q { } [AxisAngle(Units.Degrees)] public partial struct T { } }
        static class P { public static object Run() => Outer.T.From(new Q(0, 0, 1, 0)).Angle; }
        """).Run());

    [Fact]
    public void NamesakesInTwoNamespacesEachGetTheirOwnKernel() => Assert.Equal((90.0, 180.0), Target.Lean.Generate("""
        namespace A { [UnitQuaternion] public partial struct Q { } }
        namespace B { [AxisAngle(Units.Degrees)] public partial struct Q { } }
        [AxisAngle(Units.Degrees)] public partial struct T { }
        static class P { public static object Run() => (T.From(new B.Q(1, 0, 0, 90)).Angle, T.From(new A.Q(0, 0, 1, 0)).Angle); }
        """).Run());

    [Fact]
    public void OnlyAnOptimizedBuildHasInliningHints()
    {
        Assert.DoesNotContain(Target.Newest.Generate(Types).Generated.Values, HasHint);
        Assert.Contains(Target.Optimized.Generate(Types).Generated.Values, HasHint);

        static bool HasHint(Microsoft.CodeAnalysis.SyntaxTree file) => file.ToString().Contains("MethodImplOptions");
    }

    [Fact]
    public void TheCompilerIsSparedTheAnalysisOfNullStates() => Assert.All(
        Target.Newest.Generate(Types).Generated.Where(file => file.Key.Contains("Kernels") || GeneratedFiles.IsOurs(file.Value)),
        file => Assert.Contains("\n#nullable disable\n", file.Value.ToString()));

    [Fact]
    public void NoGeneratedLineIsLong()
    {
        Build build = Target.Optimized.Generate("""
            namespace Company.Product.Geometry;
            [RotationMatrix, Axes("ENU", Body = "FLU")] public partial struct OrientationMatrix { }
            [RotationMatrix] public partial struct Pose { public float M11, M12, M13, M14, M21, M22, M23, M24, M31, M32, M33, M34; }
            [EulerAngles(EulerOrder.ZYX, Units.Degrees), Axes("NED")] public partial struct AutopilotAttitude { }
            [AxisAngle(Precision = Precision.Single)] public partial struct AxisAndAngle { }
            [ModifiedRodrigues] public partial struct Parameters { }
            public static partial class Rotations
            {
                [RotationConversion] public static partial AutopilotAttitude ToAttitude([RotationMatrix] double[,] m, AutopilotAttitude near);
            }
            """);

        Assert.All(build.Generated, file =>
        {
            int most = GeneratedFiles.IsOurs(file.Value) ? LineBreaks.Width : 140;
            Assert.DoesNotContain(file.Value.ToString().Split('\n'), line => line.Length > most);
        });
    }
}
