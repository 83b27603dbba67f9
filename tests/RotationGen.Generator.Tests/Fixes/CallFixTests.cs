using Microsoft.CodeAnalysis;
using RotationGen.Generator.Tests.Harness;

namespace RotationGen.Generator.Tests;

/// <summary>Calls of conversions that are not generated: after a rename, and across projects.</summary>
public class CallFixTests
{
    private const string Types = """
        [AxisAngle(Units.Degrees)] partial struct Turn { public double Sine => ToMat3().M21; }
        [RotationMatrix] partial struct Basis { }
        [UnitQuaternion] partial struct Versor { }
        """;

    private static readonly byte[] Library = Target.Lean.Library("namespace Lib { [AxisAngle(Units.Degrees)] public partial struct Spin { } }");
    private static readonly Target WithLibrary = Target.Lean.With(MetadataReference.CreateFromImage(Library));

    [Fact]
    public async Task ARenamedTypesOldCallsAreMendedInEveryFile()
    {
        LightBulb project = LightBulb.Of(
            Target.Lean,
            "static class P { public static object Run() => new Turn(0, 0, 1, 90).ToMat3().M21 + Other.Sum(new Turn(0, 0, 1, 90)); }",
            """
            class Other
            {
                int ToMat3() => 10;
                public static double Sum(Turn? turn)
                {
                    Func<Basis> later = turn.Value.ToVersor().ToMat3;
                    return Math.Round(turn?.ToMat3().M21 + later().M21 + turn.Value.Sine + new Other().ToMat3() ?? 0);
                }
            }
            """,
            Types);

        LightBulb result = await project.Apply(Assert.Single(await project.Fixes(), action => action.Title == "Change 'ToMat3' to 'ToBasis' everywhere"));

        Assert.Single(await project.Fixes());
        Assert.Equal(14.0, result.Run());
    }

    [Fact]
    public async Task WhereACallFitsTwoTypesTheOneThatNothingCallsComesFirst()
    {
        LightBulb project = LightBulb.Of(Target.Lean, "class C { object A(Turn t) => t.ToQuat(); object B(Turn t) => t.ToBasis(); }", Types);

        Assert.Equal(["Change 'ToQuat' to 'ToVersor' everywhere", "Change 'ToQuat' to 'ToBasis' everywhere"], (await project.Fixes()).Select(action => action.Title));
    }

    [Theory]
    [InlineData("Basis.From(new Spin(0, 0, 1, 90)).M21", "Basis.From(new Spin(0, 0, 1, 90)).M21")]
    [InlineData("new Spin(0, 0, 1, 90).ToBasis().M21", "Basis.From(new Spin(0, 0, 1, 90)).M21")]
    [InlineData("new Basis(0, -1, 0, 1, 0, 0, 0, 0, 1).ToSpin().Angle / 90", "new Basis(0, -1, 0, 1, 0, 0, 0, 0, 1).ToSpin().Angle / 90")]
    [InlineData("Spin.From(Basis.Identity * new Basis(0, -1, 0, 1, 0, 0, 0, 0, 1)).Angle / 90", "(Basis.Identity * new Basis(0, -1, 0, 1, 0, 0, 0, 0, 1)).ToSpin().Angle / 90")]
    public async Task AnotherProjectsTypeGetsItsInteropLine(string call, string expected)
    {
        static string Class(string value) => $"static class P {{ public static object Run() => {value}; }}";
        LightBulb project = LightBulb.Of(WithLibrary, "using Lib;\n\n" + Class(call), "[RotationMatrix] partial struct Basis { }");

        LightBulb result = await project.Apply(Assert.Single(await project.Fixes()));

        Assert.Equal("using Lib;\n\n[assembly: RotationInterop(typeof(Spin))]\n\n" + Class(expected), result.Source);
        Assert.Equal(1.0, result.Run(Library));
    }

    [Fact]
    public async Task ANameThatIsTakenIsAvoided()
    {
        LightBulb project = LightBulb.Of(
            WithLibrary, "static class P { public static object Run() => Spin.From(new Lib.Spin(0, 0, 1, 90)).Z; }", "[RotationVector(Units.Degrees)] partial struct Spin { }");

        LightBulb result = await project.Apply(Assert.Single(await project.Fixes()));

        Assert.StartsWith("[assembly: RotationInterop(typeof(Lib.Spin), Name = \"LibSpin\")]", result.Source);
        Assert.Equal(90.0, result.Run(Library));
    }

    [Fact]
    public async Task OtherErrorsGetNoFix() => Assert.Empty(await LightBulb.Of(
        Target.Lean, "class C { object A(Turn t) => (t.Missing(), \"\".ToMat3(), Turn.From(5), Math.Sin(t), ToMat3()); int B(); }", Types).Fixes());
}
