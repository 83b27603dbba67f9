using RotationGen.Declarations;

namespace RotationGen.CodeFixes.Replacing;

/// <summary>What the components of each kind mean, by the textbook. It serves only to compare samples that lie far from any singularity.</summary>
internal static class RotationNumbers
{
    /// <summary>Allows for constants such as 57.2958.</summary>
    private const double Tolerance = 1e-4;

    /// <summary>Rotation vectors. Each axis is the longest in a large turn, which reaches every branch of a matrix's conversion.</summary>
    private static readonly double[][] Turns =
    [
        [0.5, -0.8, 0.3], [-0.4, 0.2, -1.1], [0.9, 0.7, 0.6], [-0.1, -0.15, 0.05],
        [2.7, 0.5, -0.7], [-2.6, -0.8, 0.4], [0.6, 2.6, 0.9], [0.3, -2.7, -0.6], [-0.7, 0.4, 2.7], [0.8, -0.5, -2.6],

        // About 1° and 178°, which a dead zone or a limit would change.
        [0.015, -0.008, 0.005], [3.1, 0.2, -0.1], [-0.2, -3.1, 0.1], [0.1, -0.2, 3.1],
    ];

    public static IEnumerable<double[]> Samples(Representation it) => Turns.Select(turn => Encode(it, turn));

    public static bool AreClose(double[] one, double[] other) => one.Zip(other, (x, y) => Math.Abs(x - y) <= Tolerance).All(isClose => isClose);

    /// <summary>The entries of R, row by row. Components that should be unit are taken as they are.</summary>
    public static double[] ToMatrix(Representation it, double[] x) => it.Kind switch
    {
        var kind when kind == Kind.Matrix => it.IsTransposed ? Transposed(x) : x,
        var kind when kind == Kind.Quaternion => OfQuaternion(x[0], x[1], x[2], x[3]),
        var kind when kind == Kind.AxisAngle => About(x, x[3] * RadiansPer(it)),
        var kind when kind == Kind.RotationVector => About(Scaled(x, 1 / Length(x)), Length(x) * RadiansPer(it)),
        var kind when kind == Kind.ModifiedRodrigues => About(Scaled(x, 1 / Length(x)), 4 * Math.Atan(Length(x))),
        _ =>
            it.Order!.Select((axis, index) => About([.. "XYZ".Select(each => each == axis ? 1.0 : 0.0)], x[index] * RadiansPer(it)))
                .Aggregate(Product),
    };

    /// <summary>Whether these are the numbers that generated code gives for their rotation, apart from a quaternion's sign.</summary>
    public static bool IsCanonical(Representation it, double[] x)
    {
        bool IsWithin(double angle, double least, double most) =>
            angle * RadiansPer(it) / Math.PI is var halfTurns && halfTurns >= least && halfTurns <= most;
        return it.Kind switch
        {
            var kind when kind == Kind.AxisAngle => IsWithin(x[3], 0, 1),
            var kind when kind == Kind.RotationVector => IsWithin(Length(x), 0, 1),
            var kind when kind == Kind.ModifiedRodrigues => Length(x) <= 1,
            _ when it.Order is { } order =>
                IsWithin(x[0], -1, 1) && IsWithin(x[2], -1, 1) && (order[0] == order[2] ? IsWithin(x[1], 0, 1) : IsWithin(x[1], -0.5, 0.5)),
            _ => true,
        };
    }

    // Any three numbers are Euler angles.
    private static double[] Encode(Representation it, double[] turn)
    {
        double angle = Length(turn);
        double[] axis = Scaled(turn, 1 / angle);
        return it.Kind switch
        {
            var kind when kind == Kind.Matrix => it.IsTransposed ? About(axis, -angle) : About(axis, angle),
            var kind when kind == Kind.Quaternion => [.. Scaled(axis, Math.Sin(angle / 2)), Math.Cos(angle / 2)],
            var kind when kind == Kind.AxisAngle => [.. axis, angle / RadiansPer(it)],
            var kind when kind == Kind.ModifiedRodrigues => Scaled(axis, Math.Tan(angle / 4)),
            _ => Scaled(turn, 1 / RadiansPer(it)),
        };
    }

    private static double RadiansPer(Representation it) => it.Degrees ? Math.PI / 180 : 1;

    private static double Length(double[] x) => Math.Sqrt((x[0] * x[0]) + (x[1] * x[1]) + (x[2] * x[2]));

    private static double[] Scaled(double[] x, double factor) => [x[0] * factor, x[1] * factor, x[2] * factor];

    private static double[] About(double[] axis, double angle)
    {
        double[] vector = Scaled(axis, Math.Sin(angle / 2));
        return OfQuaternion(vector[0], vector[1], vector[2], Math.Cos(angle / 2));
    }

    private static double[] OfQuaternion(double x, double y, double z, double w) =>
    [
        (w * w) + (x * x) - (y * y) - (z * z), 2 * ((x * y) - (w * z)), 2 * ((x * z) + (w * y)),
        2 * ((x * y) + (w * z)), (w * w) - (x * x) + (y * y) - (z * z), 2 * ((y * z) - (w * x)),
        2 * ((x * z) - (w * y)), 2 * ((y * z) + (w * x)), (w * w) - (x * x) - (y * y) + (z * z),
    ];

    private static double[] Transposed(double[] m) => [.. Enumerable.Range(0, 9).Select(index => m[(index % 3 * 3) + (index / 3)])];

    private static double[] Product(double[] a, double[] b) =>
        [.. Enumerable.Range(0, 9).Select(index => Enumerable.Range(0, 3).Sum(k => a[(index / 3 * 3) + k] * b[(k * 3) + (index % 3)]))];
}
