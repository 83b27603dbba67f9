using Microsoft.CodeAnalysis;
using RotationGen.Generator.Tests.Harness;

namespace RotationGen.Generator.Tests;

public class IncrementalTests
{
    private const string Types = """
        [assembly: RotationInterop(typeof(Other), Kind = RotationKind.RotationVector)]
        [AxisAngle] partial record struct Turn(System.Numerics.Vector3 Axis, float Angle) { int Mine() => 1; }
        [RotationMatrix] partial struct Mat3 { }
        static partial class Methods { [RotationConversion] internal static partial Mat3 Convert([RotationVector] double[] rvec); static int Own() => 2; }
        struct Other { public double X, Y, Z; }
        """;

    [Theory]
    [InlineData("class Unrelated { }", "class Unrelated { int added; }", 0)]
    [InlineData("=> 1", "=> 1 + 1", 0)]
    [InlineData("=> 2", "=> 2 + 2", 0)]
    [InlineData("double[] rvec", "double[] spin", 2)]
    [InlineData("[RotationMatrix]", "// A comment moves what follows.\n[RotationMatrix]", 0)]
    [InlineData("struct Mat3 { }", "struct Mat3 { void Added() { } }", 1)]
    [InlineData("[AxisAngle]", "[AxisAngle(Units.Degrees)]", 2)]
    public void AnEditRegeneratesOnlyTheFilesThatItChanges(string before, string after, int regenerated)
    {
        Target target = Target.Newest;
        Compilation first = target.Compile([target.Parse(Types, "Types.cs"), target.Parse("class Unrelated { }", "Unrelated.cs")]);
        SyntaxTree edited = first.SyntaxTrees.Single(tree => tree.ToString().Contains(before));
        Compilation second = first.ReplaceSyntaxTree(edited, target.Parse(edited.ToString().Replace(before, after), edited.FilePath));

        GeneratorRunResult result = Build.Driver(target.ParseOptions).RunGenerators(first).RunGenerators(second).GetRunResult().Results.Single();

        IncrementalStepRunReason[] reasons = [.. result.TrackedOutputSteps.SelectMany(steps => steps.Value).SelectMany(step => step.Outputs).Select(output => output.Reason)];
        Assert.Equal(6, reasons.Length);
        Assert.Equal(regenerated, reasons.Count(reason => reason != IncrementalStepRunReason.Cached));
    }
}
