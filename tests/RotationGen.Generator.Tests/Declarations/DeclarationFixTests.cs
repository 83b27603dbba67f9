using Microsoft.CodeAnalysis.CSharp.Testing;
using Microsoft.CodeAnalysis.Testing;
using RotationGen.CodeFixes.Declarations;
using RotationGen.Declarations;
using RotationGen.Generator.Tests.Harness;

namespace RotationGen.Generator.Tests;

public class DeclarationFixTests
{
    [Theory]
    [InlineData(
        "public class {|ROT0001:{|ROT0001:Outer|}|} { [AxisAngle] public readonly record struct {|ROT0001:A|}; [UnitQuaternion] /* kept */ partial struct B { } }",
        "public partial class Outer { [AxisAngle] public readonly partial record struct A; [UnitQuaternion] /* kept */ partial struct B { } }")]
    [InlineData(
        "[AxisAngle] sealed partial {|ROT0002:class|} A { } [AxisAngle] partial {|ROT0002:record|} B; [AxisAngle] partial {|ROT0002:record|} class C; [AxisAngle] {|ROT0002:ref|} partial struct D { }",
        "[AxisAngle] partial struct A { } [AxisAngle] partial record struct B; [AxisAngle] partial record struct C; [AxisAngle] partial struct D { }")]
    [InlineData("[AxisAngle] partial {|ROT0002:class|} A : Exception { }", null)]
    [InlineData("[AxisAngle] {|ROT0004:file|} partial struct A { }", "[AxisAngle] internal partial struct A { }")]
    [InlineData(
        "[AxisAngle, {|ROT0005:UnitQuaternion|}] partial struct A { }\n[AxisAngle]\n[{|ROT0005:RotationVector|}]\n// kept\npartial struct B { } [AxisAngle] [{|ROT0005:RotationVector|}, Serializable] partial struct C { }",
        "[AxisAngle] partial struct A { }\n[AxisAngle]\n// kept\npartial struct B { } [AxisAngle] [Serializable] partial struct C { }")]
    [InlineData(
        "[AxisAngle] partial record struct {|ROT0006:A|}(float X, float Y); [UnitQuaternion] partial struct {|ROT0006:B|} { double m_X, m_Y, m_Z; }",
        "[AxisAngle] partial record struct A(float X, float Y, float Z, float Angle); [UnitQuaternion] partial struct B { double m_X, m_Y, m_Z, m_W; }")]
    [InlineData(
        "[RotationVector] partial struct {|ROT0006:A|}\r\n{\r\n\tprivate readonly float _x; // east\r\n}\r\n[RotationVector] partial struct {|ROT0006:B|} { public double X { get; } public double Y { get; } }",
        "[RotationVector] partial struct A\r\n{\r\n\tprivate readonly float _x; // east\r\n\tprivate readonly float _y;\r\n\tprivate readonly float _z;\r\n}\r\n[RotationVector] partial struct B { public double X { get; } public double Y { get; } public double Z { get; } }")]
    [InlineData(
        "[RotationVector] partial record struct A(float X, float Y, double {|ROT0007:Z|}); [RotationVector] partial struct B { int {|ROT0007:X|}, {|ROT0007:Y|}; decimal {|ROT0007:Z|} { get; } }",
        "[RotationVector] partial record struct A(float X, float Y, float Z); [RotationVector] partial struct B { double X, Y; double Z { get; } }")]
    [InlineData(
        "[assembly: {|ROT0012:RotationInterop(typeof(Lib.A), Kind = RotationKind.RotationVector)|}] [AxisAngle] partial struct A { } namespace Lib { record struct A(float X, float Y, float Z); }",
        "[assembly: RotationInterop(typeof(Lib.A), Kind = RotationKind.RotationVector, Name = \"LibA\")] [AxisAngle] partial struct A { } namespace Lib { record struct A(float X, float Y, float Z); }")]
    [InlineData(
        "[assembly: {|ROT0012:RotationInterop(typeof(Lib.B), Name = \"A\", Kind = RotationKind.RotationVector)|}] [AxisAngle] partial struct A { } namespace Lib { record struct B(float X, float Y, float Z); }",
        "[assembly: RotationInterop(typeof(Lib.B), Name = \"LibB\", Kind = RotationKind.RotationVector)] [AxisAngle] partial struct A { } namespace Lib { record struct B(float X, float Y, float Z); }")]
    public Task TheFixedCodeIsServed(string source, string? fixedSource)
    {
        var test = new FixTest
        {
            ReferenceAssemblies = new ReferenceAssemblies("netstandard2.0"),
            TestBehaviors = TestBehaviors.SkipGeneratedSourcesCheck | TestBehaviors.SkipGeneratedCodeCheck | TestBehaviors.SkipSuppressionCheck,
            CodeFixTestBehaviors = CodeFixTestBehaviors.SkipFixAllInProjectCheck | CodeFixTestBehaviors.SkipFixAllInSolutionCheck,
            CodeActionValidationMode = CodeActionValidationMode.None,
            NumberOfIncrementalIterations = -5,
            TestState = { Sources = { source, Target.Lean.Polyfills[0] } },
            FixedState = { Sources = { fixedSource ?? source, Target.Lean.Polyfills[0] }, MarkupHandling = MarkupMode.Allow },
        };
        test.TestState.AdditionalReferences.AddRange(Target.Lean.References);
        return test.RunAsync();
    }

    private sealed class FixTest : CSharpCodeFixTest<DeclarationAnalyzer, DeclarationCodeFixProvider, DefaultVerifier>
    {
        protected override IEnumerable<Type> GetSourceGenerators() => [typeof(RotationGenerator)];
    }
}
