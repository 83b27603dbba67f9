using Microsoft.CodeAnalysis;
using RotationGen.Declarations;
using RotationGen.Generator.Tests.Harness;

namespace RotationGen.Generator.Tests;

/// <summary>An editor offers every top-level type, and any accessible one whose name is typed. The package tests ask a real one.</summary>
public class HidingTests
{
    [Fact]
    public void EveryKernelAndCodecIsNestedAndHasThePrefix()
    {
        Build build = Target.Optimized.Generate(string.Concat(Kind.All.Select(kind => $$"""
            [{{kind}}{{(kind == Kind.Euler ? "(EulerOrder.ZYX)" : "")}}, Axes("NED")] partial struct Double{{kind}} { }
            [{{kind}}({{(kind == Kind.Euler ? "EulerOrder.ZYX, " : "")}}Precision = Precision.Single), Axes("RUF")] partial struct Single{{kind}} { }
            """)));
        Compilation compilation = build.Compilation;
        INamedTypeSymbol[] visible = [.. compilation.Assembly.GlobalNamespace.TypesWithin()
            .Where(type => compilation.IsSymbolAccessibleWithin(type, compilation.Assembly) && !Description.KindsOf(type).Any())
            .Where(type => type.Locations[0].SourceTree!.FilePath is var file && !file.Contains("Attribute") && !file.Contains("HotReload"))];

        Assert.Equal([KernelSet.Name], visible.Where(type => type.ContainingType is null).Select(type => type.Name));
        Assert.All(visible, type => Assert.True(type.Name == KernelSet.Name || KernelSet.Holds(type.FullName()), type.Name));
        Assert.All(visible, type => Assert.StartsWith("Kernel", type.Name));
    }

    [Theory]
    [InlineData(false, "partial record struct T(double X, double Y, double Z, double W);")]
    [InlineData(false, "partial struct T { public double X { get; private set; } public double Y { get; private set; } public double Z { get; private set; } public double W { get; private set; } }")]
    [InlineData(false, "partial struct T { internal double X, Y, Z, W; }")]
    [InlineData(true, "partial struct T { double X, Y, Z, W; }")]
    [InlineData(true, "partial struct T { public readonly double X, Y, Z, W; T(double x, double y, double z, double w) => (X, Y, Z, W) = (x, y, z, w); }")]
    [InlineData(true, "partial struct T { public double X { private get; set; } public double Y { get; set; } public double Z { get; set; } public double W { get; set; } }")]
    [InlineData(true, "partial struct T { public double X, Y, Z, W; public T(double a, double b, double c, double d) : this() { } }")]
    public void ACodecStaysInItsTypeOnlyToReachWhatIsPrivate(bool isInside, string type)
    {
        Build build = Target.Lean.Generate($$"""
            [UnitQuaternion] {{type}}
            [AxisAngle(Units.Degrees)] partial struct Turn { }
            static class P { public static object Run() => Math.Round(new Turn(0, 0, 1, 40).ToT().ToTurn().Angle, 9); }
            """);

        Assert.Equal(40.0, build.Run());
        Assert.Equal(isInside, build.Type("T").GetTypeMembers().Any());
    }

    [Theory]
    [InlineData("", "Quaternion M([RotationVector] double[] v)", true)]
    [InlineData("Quaternion A([RotationVector] double[] v)", "Matrix4x4 M(Quaternion q)", false)]
    [InlineData("Quaternion A([RotationVector] Vector3 v)", "Matrix4x4 M(Quaternion q)", false)]
    [InlineData("Matrix4x4 A(Quaternion q)", "void M(ReadOnlySpan<Quaternion> q, Span<Matrix4x4> m)", false)]
    [InlineData("Matrix4x4 A(Quaternion q)", "bool M([EulerAngles(EulerOrder.ZYX)] double[] v, out Quaternion q)", false)]
    public void HotReloadIsMadeToRestartJustWhenAnEditAddsConstraints(string before, string added, bool addsConstraints)
    {
        Build first = Project(before), second = Project(before, added);

        Assert.Equal(addsConstraints, Constraints(first) != Constraints(second));
        Assert.Equal(addsConstraints, !Equals(Guard(first), Guard(second)));

        static Build Project(params string[] methods) => Target.Newest.Generate(
            $"using System.Numerics; static partial class C {{ {string.Concat(methods.Where(each => each != "").Select(each => $"[RotationConversion] public static partial {each};"))} }}");
        static object? Guard(Build build) => build.Type("RotationGen.RotationConversionAttribute").GetMembers().OfType<IFieldSymbol>().Single().ConstantValue;
        static int Constraints(Build build) => build.Generated.Values
            .Sum(file => file.GetRoot().DescendantNodes().OfType<Microsoft.CodeAnalysis.CSharp.Syntax.TypeParameterConstraintClauseSyntax>().Count());
    }
}
