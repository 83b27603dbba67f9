using System.Runtime.CompilerServices;

namespace RotationGen.Poses.Tests;

/// <summary>The bounds that docs/poses.md states.</summary>
public class AccuracyTests
{
    private static readonly int Rounds = int.Parse(Environment.GetEnvironmentVariable("ROTATIONGEN_POSE_ROUNDS") ?? "150", null);

    [Theory]
    [MemberData(nameof(PoseSubject.Names), MemberType = typeof(PoseSubject))]
    public void AConversionCarriesThePosition(string name)
    {
        var random = new Random(21);
        PoseSubject target = PoseSubject.Named(name);
        foreach (PoseSubject source in PoseSubject.All)
        {
            Wide scale = (source.MetersPerUnit, target.MetersPerUnit) switch
            {
                (1, 0.001) => 1000,
                (0.001, 1) => (Wide)1 / 1000,
                _ => 1,
            };
            bool inverts = source.Inverted != target.Inverted;
            double eps = Math.Max(source.Eps, target.Eps), rounding = target.Eps > source.Eps ? 0.5 : 0;
            double bound = inverts ? 4 : scale.High == 1 ? rounding : 1;
            for (int round = 0; round < Rounds; round++)
            {
                object value = source.Any(random);
                ExactPose own = source.Meaning(value).Scaled(scale), wanted = inverts ? own.Inverse : own;

                ExactPose result = target.Meaning(target.Call("From", value));

                Assert.InRange(ExactPose.Distance(result.Translation, wanted.Translation) / wanted.Length / eps, 0, bound);
                Assert.InRange(result.Rotation.RadiansTo(wanted.Rotation) / eps, 0, 8);
            }
        }
    }

    [Theory]
    [MemberData(nameof(PoseSubject.Names), MemberType = typeof(PoseSubject))]
    public void OperationsAreWithinTheirBounds(string name)
    {
        var random = new Random(22);
        PoseSubject type = PoseSubject.Named(name);
        void Check(string member, object result, ExactPose wanted, double length)
        {
            Within(member, type.Position(result), wanted.Translation, length);
            Assert.InRange(type.Rotation.Meaning(result).RadiansTo(wanted.Rotation) / type.Eps, 0, 8);
        }

        void Within(string member, double[] found, Wide[] wanted, double length)
        {
            double error = ExactPose.Distance(ExactPose.Widen(found), wanted) / length / type.Eps;
            Assert.True(error <= 4, $"{member} is {error:F2} eps off.");
        }

        for (int round = 0; round < Rounds; round++)
        {
            object a = type.Any(random), b = type.Any(random);
            ExactPose first = type.Meaning(a), second = type.Meaning(b);
            double both = first.Length + second.Length, apart = ExactPose.Distance(first.Translation, second.Translation), t = random.NextDouble();
            object[] point = [.. type.Position(b).Cast<object>()];

            Check("Inverse", type.Call("Inverse", a), first.Inverse, first.Length);
            Check("Normalized", type.Call("Normalized", a), first, first.Length);
            Check("Then", type.Call("Then", a, b), first.Then(second), both);
            Check("*", type.Rotation.Transposed ? type.Call("op_Multiply", a, b) : type.Call("op_Multiply", b, a), first.Then(second), both);
            Check("RelativeTo", type.Call("RelativeTo", a, b), first.Then(second.Inverse), apart);
            Within("TransformPoint", Items(type.Call("TransformPoint", [a, .. point])), first.Apply(second.Translation), both);
            Within("InverseTransformPoint", Items(type.Call("InverseTransformPoint", [a, .. point])), first.Inverse.Apply(second.Translation), apart);
            Within("Slerp", type.Position(type.Call("Slerp", a, b, t)), [.. first.Translation.Zip(second.Translation, (x, y) => x + ((y - x) * t))], both);
            Assert.InRange(Math.Abs(Convert.ToDouble(type.Call("DistanceTo", a, b), null) - apart) / apart / type.Eps, 0, 4);
        }
    }

    [Fact]
    public void ASplineAndAMeanAreWithinTheirBounds()
    {
        var random = new Random(23);
        PoseSubject type = PoseSubject.Named(nameof(Placement));
        for (int round = 0; round < Rounds; round++)
        {
            Placement[] keys = [.. Enumerable.Range(0, 4).Select(_ => (Placement)type.Any(random))];
            double[] weights = [.. keys.Select(_ => random.NextDouble())];
            Wide t = random.NextDouble(), total = weights.Aggregate((Wide)0, (sum, weight) => sum + weight);
            double Error(Placement result, Wide[] factors) => ExactPose.Distance(
                type.Meaning(result).Translation,
                Enumerable.Range(0, 3).Select(axis => keys.Zip(factors).Aggregate((Wide)0, (sum, key) => sum + (key.Second * type.Position(key.First)[axis]))))
                / keys.Max(key => type.Meaning(key).Length) / type.Eps;

            // Catmull and Rom's basis, as the textbooks give it.
            Wide[] basis = [((2 - t) * t * t) - t, (((3 * t) - 5) * t * t) + 2, ((4 - (3 * t)) * t * t) + t, (t - 1) * t * t];

            Assert.InRange(Error(Placement.Spline(keys[0], keys[1], keys[2], keys[3], t.High), [.. basis.Select(factor => factor * 0.5)]), 0, 4);
            Assert.InRange(Error(Placement.Mean(keys, weights), [.. weights.Select(weight => weight / total)]), 0, 4);
        }
    }

    private static double[] Items(object tuple) => [.. Enumerable.Range(0, 3).Select(index => (double)((ITuple)tuple)[index]!)];
}
