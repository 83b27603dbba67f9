using Microsoft.CodeAnalysis;
using RotationGen.Generator.Tests.Harness;

namespace RotationGen.Generator.Tests;

/// <summary>A mark is proved by what the analyzers say afterwards.</summary>
public class MarkTests
{
    private static readonly Target Project = (Target.Newest with { Polyfills = ["global using System;"] }).With(MetadataReference.CreateFromImage(Target.Newest.Library("""
        namespace Lib
        {
            public class Servo { public Servo(double home) { } public double Reading; public void MoveTo(double position) { } public void Turn(double radians) { } }
            public class Box<T> { public double Lean; }
        }
        """)));

    [Theory]
    [InlineData(
        "using System.Text;\nusing Z = int;\nclass C { double a, tiltDegrees = 1, b; double M() => Math.Sin(tiltDegrees); }",
        "Mark C.tiltDegrees [Radians]",
        "using System.Text;\nusing RotationGen;\nusing Z = int;\nclass C { double a; [Radians] double tiltDegrees = 1; double b; double M() => Math.Sin(tiltDegrees); }")]
    [InlineData(
        "class C { double M(double tiltDegrees) => Math.Sin(tiltDegrees); }",
        "Mark 'tiltDegrees' of C.M [Radians]",
        "class C { double M([RotationGen.Radians] double tiltDegrees) => Math.Sin(tiltDegrees); }")]
    [InlineData(
        "using Lib;\n\nclass C { void M(Servo servo, double degrees) => servo.Turn(degrees); }",
        "Mark 'radians' of Servo.Turn [Degrees] on the assembly",
        "using Lib;\nusing RotationGen;\n\n[assembly: Degrees(typeof(Servo), nameof(Servo.Turn), \"radians\")]\n\nclass C { void M(Servo servo, double degrees) => servo.Turn(degrees); }")]
    [InlineData(
        "using System.Numerics;\nclass C { object M(Vector3 velocity) => Quaternion.CreateFromAxisAngle(velocity, 1); }",
        "Mark 'velocity' of C.M [Normalized]",
        "using System.Numerics;\nusing RotationGen;\nclass C { object M([Normalized] Vector3 velocity) => Quaternion.CreateFromAxisAngle(velocity, 1); }")]
    [InlineData(
        "using RotationGen;\nclass C\n{\n    double TiltDegrees() => 1;\n    double M() => Math.Sin(TiltDegrees());\n}",
        "Mark the result of C.TiltDegrees [Radians]",
        "using RotationGen;\nclass C\n{\n    [return: Radians]\n    double TiltDegrees() => 1;\n    double M() => Math.Sin(TiltDegrees());\n}")]
    public async Task AMarkEndsAMistakenWarning(string source, string title, string expected)
    {
        LightBulb project = LightBulb.Of(Project, source);
        LightBulb result = await project.Fix(title);

        Assert.Equal(expected, result.Source);
        Assert.Empty(await result.Diagnostics());
        Assert.Equal(source, (await project.FixAll()).Source);
    }

    [Fact]
    public async Task AMemberOfAnotherFileIsMarkedThere()
    {
        LightBulb project = LightBulb.Of(
            Project, "class C { double M(Arm arm) => Math.Sin(arm.Tilt); }", "using System.Text;\nenum Units { A }\nclass Arm\n{\n    Units units;\n\n    /// <summary>In degrees.</summary>\n    public double Tilt { get; set; }\n}");

        LightBulb result = await project.Fix("Mark Arm.Tilt [Radians]");

        Assert.Contains("</summary>\n    [RotationGen.Radians] public double Tilt", result.Sources[1]);
        Assert.Empty(await result.Diagnostics());
    }

    [Theory]
    [InlineData("record C(double Lean) { double M() => Math.Sin(Lean); }", "Lean", "Mark C.Lean [Degrees]", "ROT1001")]
    [InlineData("class C { double Get() => 0; double M() => Math.Sin(Get()); }", "() => 0", "Mark the result of C.Get [Degrees]", "ROT1001")]
    [InlineData("class C { double M(Lib.Servo s) => Math.Sin(s.Reading); }", "Reading", "Mark Servo.Reading [Degrees] on the assembly", "ROT1001")]
    [InlineData("#define A\nclass C { double M(Lib.Box<int> b) => Math.Sin(b.Lean); }", "Lean", "Mark Box.Lean [Degrees] on the assembly", "ROT1001")]
    [InlineData("class C { void M(Lib.Servo s) => s.MoveTo(Math.Atan2(1, 2)); }", "Math", "Mark 'position' of Servo.MoveTo [Degrees] on the assembly", "ROT1002")]
    [InlineData("class C { object M() => new Lib.Servo(Math.Atan2(1, 2)); }", "Math", "Mark 'home' of new Servo [Degrees] on the assembly", "ROT1002")]
    [InlineData("using System.Numerics;\nclass C { void Aim(Vector3 v) { } void M() => Aim(new Vector3(1, 1, 0)); }", "v)", "Mark 'v' of C.Aim [Normalized]", "ROT2001")]
    public async Task AMarkShowsAHiddenMistake(string source, string caret, string title, string warning)
    {
        LightBulb project = LightBulb.Of(Project, source);
        LightBulb result = await project.Apply((await project.Refactorings(caret)).Single(action => action.Title == title));

        Assert.Empty(await project.Diagnostics());
        Assert.Equal(warning, Assert.Single(await result.Diagnostics()).Id);
    }

    [Theory]
    [InlineData("class C { int count; }", "count")]
    [InlineData("class C { string angle; }", "angle")]
    [InlineData("class C { [RotationGen.Degrees] double tilt; }", "tilt")]
    [InlineData("class C { double M() { double tilt = 1; return Math.Max(tilt, 2); } }", "tilt =")]
    [InlineData("class C { double M() { double tilt = 1; return Math.Max(tilt, 2); } }", "tilt,")]
    public async Task NothingIsOfferedWhereAMarkWouldSayNothing(string source, string caret) => Assert.Empty(await LightBulb.Of(Project, source).Refactorings(caret));
}
