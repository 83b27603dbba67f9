using System.Globalization;
using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;
using RotationGen.Generator.Tests.Harness;

namespace RotationGen.Generator.Tests;

/// <summary>The places and names where generators usually break.</summary>
public class AwkwardCodeTests
{
    private const string Varied = """
        [RotationGen.EulerAngles(RotationGen.EulerOrder.ZXZ, RotationGen.Units.Degrees)]
        public partial struct Größe { }
        [RotationGen.AxisAngle(Members = new[] { "I", "J", "K", "Incline" })]
        public partial struct Item { public float i, j, k, INCLINE; }
        [RotationGen.RotationMatrix(Convention = RotationGen.MatrixConvention.Attitude)]
        public partial struct item { }
        [RotationGen.UnitQuaternion(Precision = RotationGen.Precision.Single)]
        public partial struct Aa { }
        [RotationGen.RotationVector]
        public partial struct Ä { }
        """;

    [Theory]
    [InlineData("T", "[TURN] partial struct T { }")]
    [InlineData("A.B.T", "namespace A.B; [TURN] partial struct T { }")]
    [InlineData("A.B.C.T", "partial record A { public partial interface B { public static partial class C { [TURN] public partial struct T { } } } }")]
    [InlineData("A.T", "[UnitQuaternion] partial struct A { [TURN] public partial struct T { } }")]
    [InlineData("B.T", "namespace A { [UnitQuaternion] partial struct T { } } namespace B { [TURN] partial struct T { } }")]
    [InlineData("TURn", "[UnitQuaternion] partial struct Turn { } [TURN] partial struct TURn { } [RotationVector] partial struct TUrn { }")]
    [InlineData("A_B.T", "namespace A.B { [UnitQuaternion] partial struct T { } } namespace A_B { [TURN] partial struct T { } }")]
    [InlineData("@namespace.@class.@struct", "namespace @namespace { partial class @class { [TURN] public partial struct @struct { } [UnitQuaternion] public partial struct @record { } } }")]
    [InlineData("@global.@partial", "namespace @global { [TURN] public partial struct @partial { } [UnitQuaternion] public partial struct @scoped { } [RotationVector] public partial struct @file { } }")]
    [InlineData("回転.Drehung_ß", "namespace 回転 { [TURN] partial struct Drehung_ß { } }")]
    [InlineData("Identity", "[TURN] partial struct Identity { } [UnitQuaternion] partial struct From { } [RotationVector] partial struct RotationCodec { }")]
    [InlineData("T", "[TURN] partial struct T { } [UnitQuaternion] partial struct Format { } [RotationVector] partial struct Kind { } [RotationVector] partial struct Load { }")]
    [InlineData("T", "[TURN] partial struct T { } [UnitQuaternion] partial struct String { } [RotationVector] partial struct ToString { } [RotationVector] partial struct Deconstruct { }")]
    [InlineData("T", "[TURN] partial struct T { } [Obsolete, UnitQuaternion] partial struct Old { } [Obsolete(\"\", true), RotationVector] partial struct Gone { }")]
    [InlineData("T", "using Turning = RotationGen.AxisAngleAttribute; [Turning(Units.Degrees)] partial struct T { }")]
    [InlineData("T", "[TURN] partial struct T { } namespace Other { class AxisAngleAttribute : Attribute { } [AxisAngle] class NotOurs { } }")]
    [InlineData("T", "[TURN] public partial struct T { } public partial class A { [UnitQuaternion] private partial struct B { } [RotationVector] protected partial struct C { } [RotationVector] protected internal partial struct D { } [RotationVector] private protected partial struct E { } }")]
    public void ATypeWorksWhereverItIsDeclared(string name, string declarations) => AssertQuarterTurn(Target.Lean, name, declarations);

    [Theory]
    [InlineData("A.T", "namespace A { class System { } class Math { } struct Vector3 { } class RotationGen { } class Kernels { } class Double { } [TURN] partial struct T { } }")]
    [InlineData("T", "class Math { } class MathF { } struct Vector3 { } struct Span<U> { } class Real { } class Lane { } class Quat { } class Form { } class Attribute { } class Type { } class ArgumentException { } [TURN] partial struct T { }")]
    [InlineData("T", "namespace RotationGen { class Math { } class Double { } class System { } } [TURN] partial struct T { }")]
    [InlineData("T", "class @var { } class @nameof { } class _ { } class @dynamic { } class @unmanaged { } class Kernels { } [TURN] partial struct T { }")]
    [InlineData("T", "[TURN] partial struct T { } [System.Diagnostics.CodeAnalysis.Experimental(\"NEW001\"), UnitQuaternion] partial struct New { }")]
    public void NoTypeOfTheUsersDisturbsAnyKernel(string name, string declarations) => AssertQuarterTurn(Target.Optimized, name, declarations);

    [Fact]
    public void ATypeInSeveralFilesBuildsWithoutCS0282() => Assert.Equal(90.0, Target.Lean.Generate(
        "partial struct T { public double X, Y, Z, Angle; }",
        "[AxisAngle(Units.Degrees)] partial struct T { }",
        "partial struct T { public double Degrees => Angle; } static class P { public static object Run() => T.From(new T(0, 0, 1, -90)).Degrees; }").Run());

    [Fact]
    public void APairIsAsAccessibleAsItsLessAccessibleType()
    {
        Build build = Target.Newest.Generate("[AxisAngle] public partial struct Open { } [UnitQuaternion] internal partial struct Shut { }");

        IMethodSymbol[] pair = [.. build.Type("Open").GetMembers().OfType<IMethodSymbol>().Where(method => method.ToDisplayString().Contains("Shut"))];
        Assert.NotEmpty(pair);
        Assert.All(pair, method => Assert.Equal(Accessibility.Internal, method.DeclaredAccessibility));
        Assert.Equal(["Open"], System.Reflection.Assembly.Load(build.Image()).GetExportedTypes().Select(type => type.Name));
    }

    [Fact]
    public void TwoTypesOfOneNameHaveFromButNoTo()
    {
        Build build = Target.Lean.Generate("namespace A { [AxisAngle] partial struct T { } } namespace B { [AxisAngle] partial struct T { } } [UnitQuaternion] partial struct Q { }");

        Assert.Empty(build.Type("Q").GetMembers("ToT"));
        Assert.Contains("A.T.From(Q)", build.Type("A.T").GetMembers("From").Select(member => member.ToDisplayString()));
    }

    [Fact]
    public void TheUsersOwnQuaternionKeepsItsName()
    {
        INamedTypeSymbol turn = Target.Newest.Generate("[UnitQuaternion] partial struct Quaternion { } [AxisAngle] partial struct T { }").Type("T");

        Assert.Equal("Quaternion", ((IMethodSymbol)turn.GetMembers("ToQuaternion").Single()).ReturnType.ToDisplayString());
        Assert.Equal("System.Numerics.Quaternion", ((IMethodSymbol)turn.GetMembers("ToNumericsQuaternion").Single()).ReturnType.ToDisplayString());
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void GeneratedCodeIsCleanCSharp73EvenWithoutItsPragma(bool withVectors)
    {
        Target target = withVectors ? Target.Optimized with { Language = LanguageVersion.CSharp7_3, Polyfills = [] } : Target.Oldest;
        Build build = target.Generate(Varied.Replace("struct item", "struct ITem"));
        Compilation bare = build.Generated.Values.Aggregate(build.Compilation, (all, tree) =>
            all.ReplaceSyntaxTree(tree, target.Parse(tree.ToString().Replace("#pragma warning disable\n", ""), tree.FilePath)));

        Assert.Empty(bare.GetDiagnostics().Where(found => found.Severity >= DiagnosticSeverity.Warning && found.Location.SourceTree?.FilePath != "Source0.cs"));
    }

    [Theory]
    [InlineData("tr-TR", "utf-8", "\n")]
    [InlineData("de-DE", "utf-16", "\r\n")]
    [InlineData("sv-SE", "utf-8", "\r\n")]
    public void CultureEncodingAndLineEndsChangeNoByte(string culture, string encodingName, string newLine)
    {
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        string[] expected = Files(Target.Newest.Generate(Varied));

        CultureInfo.CurrentCulture = new CultureInfo(culture);
        var encoding = Encoding.GetEncoding(encodingName);
        byte[] bytes = [.. encoding.GetPreamble(), .. encoding.GetBytes(Varied.ReplaceLineEndings(newLine))];
        SyntaxTree tree = CSharpSyntaxTree.ParseText(SourceText.From(bytes, bytes.Length), Target.Newest.ParseOptions);

        Assert.Equal("0,5", 0.5.ToString(CultureInfo.CurrentCulture));
        Assert.Equal(expected, Files(new Build(Target.Newest.Compile([tree]), Target.Newest.ParseOptions)));
        Assert.Equal(5, expected.Count(file => file.Contains(".Rotation.g.cs") && !file.Contains("(codec)")));

        static string[] Files(Build build) => [.. build.Generated.Select(file => file.Key + file.Value)];
    }

    private static void AssertQuarterTurn(Target target, string name, string declarations)
    {
        Build build = target.Generate(
            declarations.Replace("[TURN]", "[global::RotationGen.AxisAngle(global::RotationGen.Units.Degrees)]"),
            $"[RotationMatrix] public partial struct M {{ }} static class P {{ public static object Run() => M.From(new {name}(0, 0, 1, 90)).Rotate(1, 0, 0); }}");

        Assert.Equal((0.0, 1.0, 0.0), build.Run());
    }
}
