using Microsoft.CodeAnalysis;
using RotationGen.Analysis.Common;
using RotationGen.Analysis.Reporting;
using RotationGen.Analyzers.Tests.Engine;
using RotationGen.Analyzers.Tests.Harness;

namespace RotationGen.Analyzers.Tests;

/// <summary>A warning whose cause lies in another member names that member and carries its location.</summary>
public class EvidenceTests
{
    [Theory]
    [InlineData(
        "class Compass { public double Heading; void Read(double y, double x) => Heading = Math.Atan2(y, x) * 180 / Math.PI; }",
        "double M(Compass c) => Math.Cos(c.Heading);",
        "is in degrees: it is multiplied by 180/π, in Compass.Read.", "Math.Atan2(y, x) * 180 / Math.PI")]
    [InlineData(
        "class Globe { double lat; public void Look(double at) => lat = at; double Scale() => Math.Cos(lat); }",
        "void M(Globe g, double latDegrees) => g.Look(latDegrees);",
        "'at' of Globe.Look (it reaches Math.Cos, in Globe.Scale)", "lat")]
    [InlineData(
        "class Boat {\n /// <summary>In degrees.</summary>\n public double Tilt; }",
        "double M(Boat b) => Math.Sin(b.Tilt);",
        "only the comment on Boat.Tilt says so. Multiply it by π/180, or correct the comment if it is wrong.", "Tilt")]
    [InlineData(
        "class Arc {\n /// <param name=\"sweep\">In radians.</param>\n Arc(double sweep, int n) { } public Arc(double sweep) : this(sweep, 1) { } }",
        "object M() => new Arc(90);",
        "(it is passed on to an overload, where only its comment says so)", "sweep")]
    [InlineData(
        "class Dial { public double H; public double this[int i] { set { H = value * 180 / Math.PI; } } }",
        "bool M(Dial d, double y) => Math.Atan(y) > d.H;",
        "(it is multiplied by 180/π, in the indexer of Dial)", "value * 180 / Math.PI")]
    [InlineData(
        "class Boat { public double Tilt; void Read(double y) => Tilt = Math.Atan(y); }",
        "double M(Boat b) => Math.Sin(b.Tilt * Math.PI / 180);",
        "in radians already: it comes from Math.Atan, in Boat.Read. Remove the conversion", "Math.Atan(y)")]
    [InlineData(
        "class Hinge { public Vector3 Pin; void Aim(Vector3 a, Vector3 b) => Pin = b - a; }",
        "object M(Hinge h) => Quaternion.CreateFromAxisAngle(h.Pin, 1);",
        "is a difference that is never normalized, in Hinge.Aim.", "b - a")]
    [InlineData(
        "class Eye { public float Facing; void Look(Vector3 a, Vector3 b) => Facing = Vector3.Dot(a, b); }",
        "float M(Eye e) => MathF.Acos(e.Facing);",
        "a dot product in Eye.Look past ±1", "Vector3.Dot(a, b)")]
    [InlineData(
        "class Eye { public double Angle; void Look(double c) => Angle = Math.Acos(c); }",
        "bool M(Eye e) => e.Angle < -1;",
        "comes from Math.Acos, in Eye.Look,", "Math.Acos(c)")]
    public async Task TheOtherMemberIsNamedAndLocated(string otherFile, string member, string phrase, string evidence)
    {
        var warning = Assert.Single(await Engines.Project($"class C {{ {member} }}", otherFile).AnalyzeAsync());
        var site = Assert.Single(warning.AdditionalLocations);

        Assert.Contains(phrase, warning.GetMessage(null));
        Assert.Equal(("Source1.cs", evidence), (site.SourceTree.FilePath, site.SourceTree.GetText().ToString(site.SourceSpan)));
    }

    [Theory]
    [InlineData("Math.PI", "3.142 is π.")]
    [InlineData("-3 * Math.PI / 4", "-2.356 is -3π/4.")]
    [InlineData("1.57", "1.57 is π/2.")]
    public async Task AShareOfPiIsWrittenAsAFraction(string angle, string phrase)
    {
        var project = Engines.Project($"class C {{ void Turn([RotationGen.Degrees] double by) {{ }} void M() => Turn({angle}); }}");

        Assert.Contains(phrase, Assert.Single(await project.AnalyzeAsync()).GetMessage(null));
    }

    [Theory]
    [InlineData("double tiltDegrees; double M() => Math.Sin(tiltDegrees);", "Radians C.tiltDegrees")]
    [InlineData("void Turn(double radians) { } void M(double degrees) => Turn(degrees);", "Radians 'degrees' of C.M; Degrees 'radians' of C.Turn")]
    [InlineData("object M(Vector3 velocity) => Quaternion.CreateFromAxisAngle(velocity, 1);", "Normalized 'velocity' of C.M")]
    [InlineData("double TiltDegrees() => 0; double M() => Math.Sin(TiltDegrees());", "Radians C.TiltDegrees")]
    [InlineData("Vector3 Up(Vector3 a) => a + a; object M(Vector3 a) => Quaternion.CreateFromAxisAngle(Up(a), 1);", "")]
    [InlineData("double M([RotationGen.Degrees] double a) => Math.Sin(a);", "")]
    [InlineData("double M(double x) { var degrees = x; return Math.Sin(degrees); }", "")]
    public async Task AWarningSaysWhatCouldBeMarked(string members, string hints)
    {
        var project = Engines.Project($"class C {{ {members} }}");
        var warning = Assert.Single(await project.AnalyzeAsync());

        Assert.Equal(hints, string.Join("; ", MarkHint.Read(warning, project).Select(hint => $"{hint.Attribute} {hint.Slot.Describe()}")));
    }

    [Theory]
    [InlineData("public float Launch = 45; float M() => MathF.Sin(Launch) + MathF.Cos(Launch);", "convert the setting where it is read.")]
    [InlineData("string M(double y) => $\"{Math.Round(Math.Atan(y))}°\";", "Multiply it by 180/π before it is rounded.")]
    [InlineData("double M(double r) => Math.Sin(r * 180 / Math.PI);", "Convert to radians instead, or remove the conversion to degrees.")]
    [InlineData("bool M(double y) => Math.Atan(y) > 45;", "Convert '45' to radians.")]
    [InlineData("bool M(double y) => (Math.Atan(y), y) is ( > 30, > 0);", "and 'Math.Atan(y)' is in radians")]
    [InlineData("double M(double aDegrees) => Math.Cos(aDegrees += 30);", "but 'aDegrees += 30' is in degrees")]
    [InlineData("bool M(double y) => Math.Acos(y) < 0;", "so it is never below '0'.")]
    [InlineData("object M(float speed) => Quaternion.CreateFromAxisAngle(Vector3.UnitY * speed, 1);", "scale the angle by its length")]
    [InlineData("record R(float LaunchAngle = 45) { float F() => MathF.Sin(LaunchAngle); }", "(it reaches MathF.Sin, in R.F)")]
    public async Task TheMessageIsEnoughToActOn(string members, string phrase) =>
        Assert.Contains(phrase, Assert.Single(await Engines.Project($"class C {{ {members} }}").AnalyzeAsync()).GetMessage(null));

    [Theory]
    [InlineData("ROT1005", 2, "void Set(double y) => tiltDegrees = Math.Atan(y); double M() => Math.Sin(tiltDegrees);")]
    [InlineData("ROT1001", 5, "double A() => Math.Sin(tiltDegrees) + Math.Cos(tiltDegrees) + Math.Tan(tiltDegrees);"
        + "double B() => Math.Sin(tiltDegrees) + Math.Cos(tiltDegrees);")]
    public async Task AWarningAtADeclarationLocatesTheCodeAgainstIt(string id, int places, string members)
    {
        var warning = Assert.Single(await Engines.Project($"class C {{ double tiltDegrees; {members} }}").AnalyzeAsync());

        Assert.Equal((id, places), (warning.Id, warning.AdditionalLocations.Count));
    }

    [Fact]
    public async Task NoLocationPointsIntoAReferencedProject()
    {
        var library = Compilations.Create(["public class Boat { public double TiltDegrees; }"], Compilations.Framework, "Library");
        MetadataReference[] references = [.. Compilations.Framework, library.ToMetadataReference()];
        var user = Compilations.Create(["class C { double M(Boat b) => System.Math.Sin(b.TiltDegrees); }"], references);

        Assert.Empty(Assert.Single(await user.AnalyzeAsync()).AdditionalLocations);
    }
}
