using RotationGen.Analyzers.Tests.Harness;

namespace RotationGen.Analyzers.Tests;

/// <summary>Which rule is reported, where, and with what evidence.</summary>
public class ReportTests
{
    [Theory]
    [InlineData("float M(UnityEngine.Transform t) { var heading = t.eulerAngles.y; return MathF.Sin({|#0:heading|}); }",
        "ROT1001", "Radians are expected by MathF.Sin, but 'heading' is in degrees: it comes from Transform.eulerAngles. Multiply it by π/180.")]
    [InlineData("void M(Godot.Camera3D c, float h) => c.Fov = {|#0:2 * MathF.Atan(h)|};",
        "ROT1002", "Degrees are expected by Camera3D.Fov, but '2 * MathF.Atan(h)' is in radians: it comes from MathF.Atan. Multiply it by 180/π.")]
    [InlineData("bool M(double x, double limitDegrees) => {|#0:Math.Atan(x) > limitDegrees|};",
        "ROT1003", "Degrees and radians are compared: 'limitDegrees' is in degrees (the name 'limitDegrees' says so) and 'Math.Atan(x)' is in radians (it comes from Math.Atan). Convert 'limitDegrees' to radians, or correct the name if it is wrong.")]
    [InlineData("double M(double a) => Math.Cos({|#0:a * 180 / Math.PI|});",
        "ROT1004", "'a * 180 / Math.PI' converts to degrees, but Math.Cos expects radians. Convert to radians instead, or remove the conversion to degrees.")]
    [InlineData("object M() => Quaternion.CreateFromAxisAngle({|#0:new Vector3(0, 3, 4)|}, 1);",
        "ROT2001", "A unit vector is needed by Quaternion.CreateFromAxisAngle, but 'new Vector3(0, 3, 4)' has length 5. Normalize it.")]
    [InlineData("object M(Vector3 a, Vector3 b) => Matrix4x4.CreateFromAxisAngle({|#0:b - a|}, 1);",
        "ROT2002", "A unit vector is needed by Matrix4x4.CreateFromAxisAngle, but 'b - a' is a difference that is never normalized. Normalize the axis.")]
    [InlineData("object M() => Matrix4x4.CreateFromAxisAngle({|#0:Vector3.Zero|}, 1);",
        "ROT2003", "A direction is needed by Matrix4x4.CreateFromAxisAngle, but 'Vector3.Zero' is zero. Pass the direction to turn about.")]
    [InlineData("float M(Quaternion q) => 2 * {|#0:MathF.Acos(q.W)|};",
        "ROT3001", "Rounding can push this cosine, taken from a quaternion's W, past ±1, where MathF.Acos gives NaN. Use Atan2, or clamp the cosine to [-1, 1].")]
    [InlineData("float M(Vector3 a, Vector3 b) => {|#0:MathF.Acos(MathF.Min(1, Vector3.Dot(a, b)))|};",
        "ROT3002", "Rounding can push a dot product below -1, where MathF.Acos gives NaN. Clamp the argument to [-1, 1].")]
    [InlineData("double M(double a, double b, double c) => {|#0:Math.Acos(Math.Sin(a) * Math.Sin(b) + Math.Cos(a) * Math.Cos(b) * Math.Cos(c))|};",
        "ROT3002", "Rounding can push the spherical law of cosines past ±1, where Math.Acos gives NaN. Clamp the argument to [-1, 1].")]
    [InlineData("double M(double a, double b, double c) => {|#0:Math.Acos((a * a + b * b - c * c) / (2 * a * b))|};",
        "ROT3002", "Sides that lie in a line, or cannot meet, can push the law of cosines past ±1, where Math.Acos gives NaN. Clamp the argument to [-1, 1].")]
    [InlineData("float M(Quaternion q) => {|#0:MathF.Asin(2 * (q.W * q.Y - q.Z * q.X))|};",
        "ROT3002", "Rounding can push a sum of products of a quaternion's parts past ±1, where MathF.Asin gives NaN. Clamp the argument to [-1, 1].")]
    [InlineData("double M(double[,] r, double a) => a == 0 ? 1 : {|#0:(r[2, 1] - r[1, 2]) / (2 * Math.Sin(a))|};",
        "ROT3003", "The axis is divided by '2 * Math.Sin(a)', which is zero at 180°, and no branch handles that. Add one, or use a generated conversion.")]
    public Task EachWarningGivesItsEvidence(string member, string id, string message) => Verify.DiagnosticsAsync(InClass(member), Verify.Warning(id, message));

    [Fact]
    public Task AGuardedRecoveryIsOnlyANote() => Verify.DiagnosticsAsync(InClass("float M(Quaternion q) => 2 * {|ROT3004:MathF.Acos(Math.Clamp(q.W, -1, 1))|};"));

    [Fact]
    public async Task TopLevelStatementsAreFollowed()
    {
        var diagnostics = await Compilations.Create("""
            using System;
            var bearing = Math.Atan2(args.Length, 2) * 180 / Math.PI;
            Console.WriteLine(East(bearing));
            static double East(double a) => Math.Sin(a);
            """).AnalyzeAsync();

        Assert.Equal([("ROT1001", 2)], diagnostics.Select(found => (found.Id, found.Location.GetLineSpan().StartLinePosition.Line)));
    }

    [Fact]
    public async Task ValuesAreFollowedAcrossFiles()
    {
        string[] sources =
        [
            "class Compass { public double Reading; public void Take(double y, double x) => Reading = System.Math.Atan2(y, x) * 57.29578; }",
            "static class Chart { public static double East(double course) => System.Math.Sin(course); }",
            "class Ship { double Drift(Compass compass) => Chart.East(compass.Reading); }",
        ];

        var diagnostic = Assert.Single(await Compilations.Create(sources, Compilations.Framework).AnalyzeAsync());
        Assert.Equal(("ROT1001", "Source2.cs"), (diagnostic.Id, diagnostic.Location.SourceTree.FilePath));
    }

    [Theory]
    [InlineData("Rig.Tilt(System.Math.Atan(2));", "ROT1002")]
    [InlineData("System.Math.Sin(Rig.Pan);", "ROT1001")]
    [InlineData("Rig.Tilt(Rig.Roll());", "ROT1002")]
    [InlineData("Rig.Mount(System.Numerics.Vector3.One);", "ROT2001")]
    [InlineData("Rig.Tilt(Rig.Pan);", null)]
    public async Task AttributesAreReadFromAReferencedProject(string statement, string? id)
    {
        var library = Compilations.Create(["""
            using RotationGen;
            public static class Rig
            {
                [Degrees] public static double Pan { get; set; }
                [return: Radians] public static double Roll() => 0;
                public static void Tilt([Degrees] double by) { }
                public static void Mount([Normalized] System.Numerics.Vector3 on) { }
            }
            """], Compilations.Framework, "Library");

        var diagnostics = await Compilations.Create([statement], [.. Compilations.Framework, Compilations.Reference(library)]).AnalyzeAsync();
        Assert.Equal(id, diagnostics.SingleOrDefault()?.Id);
    }

    [Fact]
    public async Task AnotherLibrarysAttributeOfTheSameNameMeansNothing() => Assert.Empty(await Compilations.Create("""
        class DegreesAttribute : System.Attribute;
        class C { double M([Degrees] double a) => System.Math.Sin(a); }
        """).AnalyzeAsync());

    [Theory]
    [InlineData("// <auto-generated/>\nclass C { double M() => System.Math.Sin(90); }")]
    [InlineData("class C { [System.CodeDom.Compiler.GeneratedCode(\"tool\", \"1\")] double M() => System.Math.Sin(90); }")]
    [InlineData("#pragma warning disable ROT1001\nclass C { double M() => System.Math.Sin(90); }")]
    public async Task GeneratedAndSuppressedCodeIsLeftAlone(string source) => Assert.Empty(await Compilations.Create(source).AnalyzeAsync());

    [Fact]
    public async Task CurrentSyntaxIsFollowed()
    {
        var diagnostics = await Compilations.Create("""
            using System;
            static class Angles
            {
                extension(double tiltDegrees) { public double Rise => Math.Sin(tiltDegrees); }
                static void Set(Godot.Node2D node) => node?.Rotation = 90;
                static double First(params ReadOnlySpan<double> degrees) => Math.Cos(degrees[0]);
            }
            """).AnalyzeAsync();

        Assert.Equal([3, 4, 5], diagnostics.Select(found => found.Location.GetLineSpan().StartLinePosition.Line));
    }

    private static string InClass(string member) => $"using System; using System.Numerics; class C {{ {member} }}";
}
