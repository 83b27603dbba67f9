using RotationGen.Declarations;
using RotationGen.Generator.Tests.Harness;

namespace RotationGen.Generator.Tests;

/// <summary>Generated files kept for reading, so that a change shows in review. To accept one, rename its .received file to .verified.</summary>
public class SnapshotTests
{
    [Fact]
    public Task GeneratedFields() => Snapshot(Target.Newest, "namespace Game; [AxisAngle(Units.Degrees)] public readonly partial struct Turn { }");

    [Fact]
    public Task OwnStorage() => Snapshot(Target.Lean, "[UnitQuaternion] public partial record struct Reading(long Time, float W, float X, float Y, float Z);");

    [Fact]
    public Task FourByFourInCSharp73() => Snapshot(
        Target.Oldest,
        "[RotationGen.RotationMatrix] public partial struct Pose { public double M11, M12, M13, M14, M21, M22, M23, M24, M31, M32, M33, M34, M41, M42, M43, M44; }");

    [Fact]
    public Task ConversionMethods() => Snapshot(Target.Newest, """
        using System.Numerics;
        public static partial class Rotations
        {
            [RotationConversion]
            [return: Axes(AxisConvention.Unity)]
            public static partial Quaternion ToUnity([RotationVector, Axes(AxisConvention.OpenCV)] ReadOnlySpan<double> rvec);

            [RotationConversion]
            [return: Axes(AxisConvention.Unity)]
            public static partial Vector3 PositionToUnity([Axes(AxisConvention.OpenCV)] double[] tvec);
        }
        """);

    private static VerifyTests.SettingsTask Snapshot(Target target, string source) =>
        Verify(target.Generate(source).Generated.Values.Where(GeneratedFiles.IsOurs).Aggregate("", (text, file) => text + file))
            .UseDirectory("Snapshots").DisableDiff();
}
