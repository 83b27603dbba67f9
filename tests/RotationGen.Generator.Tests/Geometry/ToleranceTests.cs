using RotationGen.Generator.Tests.Harness;

namespace RotationGen.Generator.Tests;

public class ToleranceTests
{
    private const string Prelude = """
        using System.Numerics;
        [assembly: RotationInterop(typeof(Quaternion), Tolerance = 1e-2)]
        [UnitQuaternion(Tolerance = 1e-3)] partial struct Strict { }
        [AxisAngle(Units.Degrees), Axes("RUF")] partial struct Turn { }
        static partial class P
        {
            [RotationConversion] private static partial Matrix4x4 Loosely([UnitQuaternion(Tolerance = 1.5)] Strict q);
            [RotationConversion] private static partial Matrix4x4 Inherited([UnitQuaternion] Strict q);

            static string Outcome(Func<object> action)
            {
                try { return action().ToString(); } catch (ArgumentException refusal) { return refusal.ParamName; }
            }

        """;

    [Fact]
    public void ATypesToleranceRefusesItAsASourceButLetsItBeTestedAndMended() => Assert.Equal(
        "source rotation next rotation False True 1 1 q source 0",
        Target.Newest.Generate(Prelude + """
            public static object Run()
            {
                var twice = new Strict(0, 0, 0, 2);
                Func<object>[] actions =
                [
                    () => Turn.From(twice), () => twice.Inverse(), () => Strict.Identity.Then(twice), () => twice.Rotate(1, 2, 3),
                    () => Turn.TryFrom(twice, out _), () => twice.IsValid(1.5), () => twice.Normalized().W, () => Loosely(twice).M11, () => Inherited(twice),
                    () => Turn.From(new Quaternion(0, 0, 0, 1.02f)), () => Turn.From(new Quaternion(0, 0, 0, 1.005f)).Angle,
                ];
                return string.Join(" ", Array.ConvertAll(actions, Outcome));
            }
            }
            """).Run());

    [Fact]
    public void AnglesNamedForTheirAxesFollowAMethodsOrder() => Assert.Equal(Math.Sin(0.25), (float)Target.Newest.Generate("""
        [EulerAngles(EulerOrder.ZYX)] partial record struct Angles(double X, double Y, double Z);
        static partial class P
        {
            [RotationConversion] private static partial System.Numerics.Quaternion Of([EulerAngles(EulerOrder.XYZ)] Angles angles);
            public static object Run() => Of(new Angles(0.5, 0, 0)).X;
        }
        """).Run()!, 1e-7);

    [Fact]
    public void ParallelVectorsAreJudgedAtTheirOwnPrecisionAndAnEndlessStepIsRefused() => Assert.Equal(
        "0 0 0 90 seconds",
        Target.Newest.Generate(Prelude + """
            [EulerAngles(EulerOrder.YXZ, Units.Degrees), Axes("RUF")] partial struct Look { }
            public static object Run()
            {
                Vector3 d = new(1, 2, 3), v = Vector3.Normalize(d);
                Look[] looks = [Look.LookRotation(v, v), Look.LookRotation(v, v * 3), Look.LookRotation(d, v), Look.LookRotation(0, 0, 1, -1e-9, 0, 1)];
                return string.Join(" ", Array.ConvertAll(looks, look => Math.Round(look.Third) + 0.0))
                    + " " + Outcome(() => Strict.Identity.IntegrateBody(1e40, 2e40, 3e40, 1.1));
            }
            }
            """).Run());
}
