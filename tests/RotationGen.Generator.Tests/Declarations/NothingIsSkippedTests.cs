using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using RotationGen.Declarations;
using RotationGen.Generator.Tests.Harness;

namespace RotationGen.Generator.Tests;

/// <summary>Whatever carries one of our attributes gets its code or one of our diagnostics, and never an error in generated code.</summary>
public class NothingIsSkippedTests
{
    private const int CasesInAProject = 24;

    private const string Shared = """
        global using System.Numerics;
        System.Console.WriteLine();
        public ref struct View { public double X, Y, Z, W; }
        public class Box { public double X, Y, Z, W; }
        """;

    // $ stands for the case's number, and % for what the container holds.
    private static readonly string[] Containers =
    [
        "partial class Program { % }", "partial class Program { partial struct N$ { % } }", "static partial class C$ { % }",
        "partial struct C$ { % }", "readonly partial struct C$ { % }", "ref partial struct C$ { % }", "partial record C$(int A) { % }",
        "partial record struct C$ { % }", "partial interface C$ { % }", "partial interface C$<out T> { % }",
        "partial interface C$<in T> { partial interface D { % } }", "partial class C$<T> where T : class { % }", "class C$ { % }",
        "class C$ { partial class D { % } }", "file partial class C$ { % }", "abstract partial class C$(int a) { % }",
        "namespace A$.@class { partial class @event { private partial class Ü { % } } }", "partial class C$ { } partial class C$ { % }",
        "[Obsolete] partial class C$ { % }", "/// <summary>a < b</summary>\npartial class C$ { % }",
        "partial class C$<\n#warning check\nT> { % }",
    ];

    private static readonly string[] Trivia =
    [
        "", "", "/// <summary>The angle is <= 180 & more.</summary>\n", "\n#warning check the convention\n", "/* a */ // b\n",
        "\n#pragma warning disable nonsense nonsense\n", "\n#if NEVER\n int broken(\n#endif\n", "/// <param name=\"none\"><b></param>\n",
        "[Obsolete] ", "\n#nullable enable\n", "/** <see cref=\"?\"/> */",
    ];

    private static readonly string[] Modifiers = ["public static partial", "internal static partial", "private static partial", "static partial"];

    private static readonly string[] Methods =
    [
        "void M$(Quaternion q, [RotationVector] double[] v);", "void M$(Quaternion q, [UnitQuaternion] Box box);",
        "void M$(Quaternion q, [UnitQuaternion] View view);", "void M$(Quaternion q, [UnitQuaternion] in View view);",
        "void M$(Quaternion q, [UnitQuaternion] ref View view);", "void M$(in Quaternion q, ref Matrix4x4 m);",
        "void M$(ReadOnlySpan<Quaternion> @in, Span<Matrix4x4> @out);", "void M$([RotationVector] scoped Span<float> v, [UnitQuaternion] Box box);",
        "void M$([Axes(\"FLU\")] Vector3 v, [Axes(\"RUF\")] double[] w);", "void M$(Quaternion q, [RotationVector] params double[] v);",
        "void M$(Quaternion q);", "void M$<U>(U u, Box box);", "void M$(Quaternion q, [RotationVector] double[] v = null, long n = 1l);",
    ];

    // These need an access modifier.
    private static readonly string[] Functions =
    [
        "Quaternion M$(Matrix4x4 m);", "Quaternion M$([UnitQuaternion] in View view, Quaternion previous);",
        "bool M$([RotationMatrix] double[,] m, out Quaternion q);", "void M$(ref readonly Matrix4x4 m, out Quaternion q);", "Quaternion M$(string text);",
    ];

    private static readonly string[] Others =
    [
        "[AxisAngle] public partial struct M$ { }", "[UnitQuaternion] partial record struct M$(float X, float Y, float Z, float W);",
        "[RotationMatrix] struct M$ { }", "[RotationVector] partial class M$ { }", "[RotationConversion] static void M$(Quaternion q, Box b) { }",
        "static void Outer$() { [RotationConversion] static void M$(Quaternion q, Box b) { } }",
        "static object M$() => ([RotationVector] double[] v) => 0;", "delegate void M$([RotationVector] double[] v);",
    ];

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    [InlineData(5)]
    [InlineData(6)]
    public void EachDeclarationGetsItsCodeOrADiagnostic(int seed)
    {
        var random = new Random(seed);
        string[] cases = [.. Enumerable.Range(0, CasesInAProject).Select(number => Case(random, (seed * CasesInAProject) + number).Replace("$", $"{number}"))];

        Build build = Target.Newest.Generate([.. cases, Shared]);

        HashSet<SyntaxTree> explained = [.. build.Errors().Where(found => found.Id.StartsWith("ROT0", StringComparison.Ordinal)).Select(found => found.Location.SourceTree!)];
        Assert.Empty(build.ErrorsInOurPartsOfTypes());
        Assert.Empty(
            from number in Enumerable.Range(0, CasesInAProject)
            let file = build.Compilation.SyntaxTrees.ElementAt(number)
            where !explained.Contains(file) && !HasCode(build, $"M{number}")
            select file.ToString());
    }

    [Fact]
    public void AMethodBesideTopLevelStatementsRuns()
    {
        Build build = Target.Newest.Generate("""
            using System.Numerics;
            Console.WriteLine();
            partial class Program
            {
            #pragma warning disable CS1570
                /// <summary>The angle is <= 180 degrees.</summary>
                [RotationConversion] static partial void ToRvec(Quaternion q, [RotationVector] double[] rvec);
                [AxisAngle] partial struct Turn { }

                public static double Length()
                {
                    var rvec = new double[3];
                    ToRvec(new Turn(0, 0, 1, 1).ToQuaternion(), rvec);
                    return rvec[2];
                }
            }
            static class P { public static object Run() => Program.Length(); }
            """);

        Assert.Equal(1, (double)build.Run()!, 1e-6);
    }

    [Theory]
    [InlineData("ROT0021", "partial class C { [RotationConversion] static partial void M(System.Numerics.Quaternion q, [RotationVector] Message m); }")]
    [InlineData("ROT0029", "")]
    public void WhatAnotherGeneratorWritesIsExplained(string id, string source)
    {
        string theirs = source == "" ? "[RotationVector] partial struct Message { }" : "class Message { public double X, Y, Z; }";

        Build build = Target.Newest.Generate(source);
        build.AddUnseen(Target.Newest.Parse(theirs, "Messages/Messages.MessageGenerator/Message.cs"));

        Assert.Equal(id, Assert.Single(build.Errors()).Id);
    }

    // The compiler's own error about the missing body keeps every analyzer from running.
    [Theory]
    [InlineData("ROT0001", "class Game { static partial class C { % } }")]
    [InlineData("ROT0001", "static class C { % }")]
    [InlineData("ROT0004", "file static partial class C { % }")]
    [InlineData("", "static partial class C { % }")]
    public void TheGeneratorItselfExplainsAMethodThatCanGetNoBody(string id, string container) => Assert.Equal(id, string.Concat(
        Target.Newest.Generate("using System.Numerics;" + container.Replace("%", "[RotationConversion] public static partial Matrix4x4 M(Quaternion q);"))
            .ReportedByGenerator.Select(found => found.Id)));

    [Fact]
    public void AMethodInAnExtensionBlockIsExplained() => Assert.Equal("ROT0021", Assert.Single(Target.Newest.Generate("""
        using System.Numerics;
        static partial class C { extension(Quaternion q) { [RotationConversion] public Matrix4x4 M() => default; } }
        """).Errors()).Id);

    // The containers take turns, so that each is met several times.
    private static string Case(Random random, int turn)
    {
        string Any(string[] choices) => choices[random.Next(choices.Length)];

        string member = random.Next(4) switch
        {
            0 => Any(Others),
            1 => $"[RotationConversion] {Any(Trivia)}{Any(Modifiers[..^1])} {Any(Functions)}",
            _ => $"[RotationConversion] {Any(Modifiers)} {Any(Methods)}",
        };
        return Containers[turn % Containers.Length].Replace("%", $"\n{Any(Trivia)}{member}\n");
    }

    private static bool HasCode(Build build, string name) => build.Generated.Values.Where(GeneratedFiles.IsOurs).SelectMany(file => file.GetRoot().DescendantNodes())
        .Any(node => node switch
        {
            MethodDeclarationSyntax method => method.Identifier.Text == name && method.ExpressionBody?.Expression.IsKind(SyntaxKind.ThrowExpression) != true,
            TypeDeclarationSyntax type => type.Identifier.Text == name,
            _ => false,
        });
}
