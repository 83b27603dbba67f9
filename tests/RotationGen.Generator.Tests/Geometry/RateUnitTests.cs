using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using RotationGen.Analysis;
using RotationGen.Generator.Tests.Harness;

namespace RotationGen.Generator.Tests;

public class RateUnitTests
{
    [Theory]
    [InlineData("[Degrees]", "ROT1001")]
    [InlineData("[Radians]", "")]
    public async Task AGyroscopesDegreesAreReported(string unit, string expected)
    {
        Build build = Target.Lean.Generate($$"""
            [UnitQuaternion] partial struct T { }
            static class C { static T Step(T attitude, {{unit}} double yawRate) => attitude.IntegrateBody(0, 0, yawRate, 0.01); }
            """);

        IEnumerable<Diagnostic> found = await build.Compilation.WithAnalyzers([new UsageAnalyzer()]).GetAnalyzerDiagnosticsAsync();

        Assert.Equal(expected, string.Join(' ', found.Select(each => each.Id)));
    }
}
