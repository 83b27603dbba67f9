using RotationGen.Analyzers.Tests.Harness;

namespace RotationGen.Analyzers.Tests;

/// <summary>An editor lists the fixes of all the warnings on a line together.</summary>
public class FixTitleTests
{
    [Theory]
    [InlineData("float M(float aDeg, float bDeg) => Mathf.Sin(aDeg) * Mathf.Cos(bDeg);", "Convert to radians: 'aDeg'", "Convert to radians: 'bDeg'")]
    [InlineData("float M(float aDeg) => Mathf.Sin(aDeg) * Mathf.Cos(aDeg);", "Convert to radians: 'aDeg' (column 34)", "Convert to radians: 'aDeg' (column 52)")]
    [InlineData("bool M(Vector2 a, Vector2 b) { var t = Vector2.Angle(a, b);\nreturn t < -5 || t < -9; }",
        "Use the signed angle: 'Vector2.Angle(a, b)' (column 8)", "Use the signed angle: 'Vector2.Angle(a, b)' (column 18)")]
    public async Task EachEntrySaysWhatItChanges(string member, string first, string second)
    {
        var project = Fixer.Open([$"using UnityEngine; class C {{\n{member}\n}}"]);

        var offers = await Task.WhenAll((await Fixer.AnalyzeAsync(project)).Select(found => Fixer.OffersAsync(project.Documents.First(), found)));

        Assert.Equal([first, second], offers.SelectMany(list => list).Select(offer => offer.Title));
    }
}
