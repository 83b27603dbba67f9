namespace Trajectory;

/// <summary>The root mean square of the distances and of the angles between two lists of poses.</summary>
public readonly record struct Deviation(double Meters, double Degrees);

/// <summary>An estimated trajectory beside its reference, pose for pose.</summary>
public sealed class Comparison
{
    private const double MostSecondsApart = 0.01;
    private const int FewestPairs = 3;

    private readonly (Placement Reference, Placement Estimate)[] pairs;

    /// <summary>Pairs the poses by time where both files have times, and otherwise by line.</summary>
    /// <exception cref="FormatException">They cannot be paired.</exception>
    public Comparison(TimedPose[] reference, TimedPose[] estimate)
    {
        pairs = reference[0].Seconds is null || estimate[0].Seconds is null ? ByLine(reference, estimate) : [.. ByTime(reference, estimate)];
        if (pairs.Length < FewestPairs)
        {
            throw new FormatException($"only {pairs.Length} of its poses have a partner in the reference, and aligning them needs {FewestPairs}.");
        }
    }

    public int Count => pairs.Length;

    /// <summary>After the estimate is moved as a whole to where its positions best fit the reference's. It is not scaled.</summary>
    public Deviation Absolute()
    {
        Placement alignment = Placement.Align([.. pairs.Select(pair => Position(pair.Estimate))], [.. pairs.Select(pair => Position(pair.Reference))]);
        return Between(pairs.Select(pair => (pair.Reference, pair.Estimate.Then(alignment))));
    }

    /// <summary>Of the step from each pose to the next, as the earlier one sees it. That needs no alignment.</summary>
    public Deviation Relative() => Between(pairs.Zip(pairs.Skip(1), (before, after) =>
        (after.Reference.RelativeTo(before.Reference), after.Estimate.RelativeTo(before.Estimate))));

    private static (double X, double Y, double Z) Position(Placement pose) => (pose.Tx, pose.Ty, pose.Tz);

    private static Deviation Between(IEnumerable<(Placement One, Placement Other)> poses) => new(
        RootMeanSquare(poses.Select(pair => pair.One.DistanceTo(pair.Other))),
        RootMeanSquare(poses.Select(pair => pair.One.DegreesTo(pair.Other))));

    private static double RootMeanSquare(IEnumerable<double> values) => Math.Sqrt(values.Average(value => value * value));

    private static (Placement, Placement)[] ByLine(TimedPose[] reference, TimedPose[] estimate) => reference.Length == estimate.Length
        ? [.. reference.Zip(estimate, (one, other) => (one.Pose, other.Pose))]
        : throw new FormatException($"it has {estimate.Length} poses and the reference {reference.Length}, with no times to pair them by.");

    // Each estimate gets the reference that is nearest in time, if that is near enough.
    private static IEnumerable<(Placement, Placement)> ByTime(TimedPose[] reference, TimedPose[] estimate)
    {
        TimedPose[] sorted = [.. reference.OrderBy(each => each.Seconds)];
        double[] times = [.. sorted.Select(each => each.Seconds!.Value)];
        foreach ((double? seconds, Placement pose) in estimate.OrderBy(each => each.Seconds))
        {
            int nearest = Nearest(times, seconds!.Value);
            if (Math.Abs(times[nearest] - seconds.Value) <= MostSecondsApart)
            {
                yield return (sorted[nearest].Pose, pose);
            }
        }
    }

    private static int Nearest(double[] times, double time)
    {
        int found = Array.BinarySearch(times, time);
        int next = Math.Min(found < 0 ? ~found : found, times.Length - 1);
        return next > 0 && time - times[next - 1] <= times[next] - time ? next - 1 : next;
    }
}
