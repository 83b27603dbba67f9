using RotationGen.Analyzers.Tests.Harness;

namespace RotationGen.Analyzers.Tests;

/// <summary>What the warnings about quaternions, directions, divisions and lost results say, and where else they point.</summary>
public class RotationMessageTests
{
    // The marked code is the warning's additional location.
    [Theory]
    [InlineData("void Face(float a) => Quaternion.Euler(0, «a», 0).ToString(); void M(Quaternion q) => Face(q.y);",
        "'q.y' is a quaternion's component, which lies within ±1 and is no angle, but it reaches Quaternion.Euler, in C.Face. Convert the rotation to Euler angles, and use the one about Y.")]
    [InlineData("public float «openTo» = 110; object M() => new Quaternion(0, openTo, 0, 1);",
        "'openTo' is an angle (110 is a round number of degrees, in C.openTo), but it becomes the Y of a quaternion, whose components are sines and a cosine. Build the rotation from Euler angles instead.")]
    [InlineData("Quaternion «goal»; Vector3 M() => goal * Vector3.up;",
        "'goal' is never given a value but the zero quaternion, which is no rotation, but it rotates a vector. Start from the identity.")]
    [InlineData("Quaternion Face(Vector3 v) => Quaternion.Euler(«v»); object M(Transform t) => Face(t.forward);",
        "'t.forward' is a direction, but it reaches Quaternion.Euler, in C.Face, which takes Euler angles. Use a look rotation to face it.")]
    [InlineData("Quaternion Face(float angle) => Quaternion.Euler(0, «angle», 0); object M() => Face(45 / 2);",
        "'45 / 2' divides integers, so it is 22 and not 22.5, and it reaches Quaternion.Euler, in C.Face. Make one side a float or a double.")]
    public async Task AWarningNamesItsCureAndACauseInAnotherMember(string members, string message)
    {
        var parts = $"using UnityEngine; class C {{ {members} }}".Split('«', '»');

        var warning = Assert.Single(await Compilations.Create(string.Concat(parts)).AnalyzeAsync());

        Assert.Equal(message, warning.GetMessage(null));
        var site = Assert.Single(warning.AdditionalLocations).SourceSpan;
        Assert.Equal((parts[0].Length, parts[1].Length), (site.Start, site.Length));
    }
}
