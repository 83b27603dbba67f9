namespace RotationGen.Tests;

/// <summary>The map p → R p + t, in wide numbers.</summary>
internal sealed record ExactPose(Exact Rotation, Wide[] Translation)
{
    public ExactPose Inverse => new(Rotation.Inverse, [.. Rotate(Rotation.Inverse, Translation).Select(part => -part)]);

    public double Length => Wide.Length(Translation).High;

    public static Exact AnyRotation(Random random) => Exact.OfQuaternion(Signed(random), Signed(random), Signed(random), Signed(random));

    /// <summary>From a millimetre to a kilometre away.</summary>
    public static double[] AnyPoint(Random random)
    {
        double size = Math.Pow(10, 3 * Signed(random));
        return [size * Signed(random), size * Signed(random), size * Signed(random)];
    }

    public static Wide[] Widen(IEnumerable<double> point) => [.. point.Select(part => (Wide)part)];

    public static double Distance(IEnumerable<Wide> a, IEnumerable<Wide> b) => Wide.Length([.. a.Zip(b, (x, y) => x - y)]).High;

    public Wide[] Apply(Wide[] point) => [.. Rotate(Rotation, point).Zip(Translation, (turned, moved) => turned + moved)];

    public ExactPose Then(ExactPose next) => new(Rotation.Then(next.Rotation), next.Apply(Translation));

    public ExactPose Scaled(Wide factor) => this with { Translation = [.. Translation.Select(part => part * factor)] };

    private static Wide[] Rotate(Exact rotation, Wide[] v) => [.. rotation.Matrix().Chunk(3).Select(row => (row[0] * v[0]) + (row[1] * v[1]) + (row[2] * v[2]))];

    private static double Signed(Random random) => (2 * random.NextDouble()) - 1;
}
