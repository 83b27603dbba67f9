// With one file of poses, follows its orientation as an axis and an angle that never flip or jump. With two, measures their difference.
using Trajectory;

const string Usage = """
    Usage: Trajectory [FILE]
           Trajectory REFERENCE ESTIMATE
    A file holds KITTI, TUM or EuRoC poses, in metres. Without one, a made-up trajectory is used.
    """;

if (args.Length > 2 || args.Any(argument => argument is "" or "-h" or "--help"))
{
    Console.Error.WriteLine(Usage);
    return 2;
}

List<TimedPose[]> files = [];
try
{
    foreach (string path in args)
    {
        files.Add(PoseFile.Read(File.ReadLines(path)));
    }

    if (files is [var reference, var estimate])
    {
        Compare(new Comparison(reference, estimate));
    }
    else
    {
        Follow(files is [var only] ? [.. only.Select(each => each.Pose)] : Tumble());
    }

    return 0;
}
catch (Exception problem) when (problem is FormatException or IOException or UnauthorizedAccessException)
{
    // The file that was being read, or the estimate if the two do not match.
    Console.Error.WriteLine($"{args[Math.Min(files.Count, args.Length - 1)]}: {problem.Message}");
    return 1;
}

static void Follow(Placement[] poses)
{
    var turns = new Turn[poses.Length];
    Turn.Track(poses, turns);

    Console.WriteLine("  pose     axis x    axis y    axis z      degrees          x          y          z");
    foreach ((int index, (Turn turn, Placement pose)) in turns.Zip(poses).Index())
    {
        Console.WriteLine(
            $"{index + 1,6}  {turn.X,9:F6} {turn.Y,9:F6} {turn.Z,9:F6}  {turn.Angle,11:F6} {pose.Tx,10:F3} {pose.Ty,10:F3} {pose.Tz,10:F3}");
    }

    Console.WriteLine($"poses: {poses.Length}");
    Console.WriteLine($"length of the path: {poses.Zip(poses.Skip(1), (a, b) => a.DistanceTo(b)).Sum():F3} m");
    Console.WriteLine($"largest step of the angle: {turns.Zip(turns.Skip(1), (a, b) => Math.Abs(b.Angle - a.Angle)).DefaultIfEmpty().Max():F2} degrees");
    Console.WriteLine($"largest size of the angle: {turns.Max(turn => Math.Abs(turn.Angle)):F2} degrees");
    Console.WriteLine($"worst round-trip error: {poses.Zip(turns, (pose, turn) => pose.RadiansTo(pose.WithRotation(turn))).Max():0.0e+0} radians");
}

static void Compare(Comparison comparison)
{
    (Deviation absolute, Deviation relative) = (comparison.Absolute(), comparison.Relative());
    Console.WriteLine($"pairs of poses: {comparison.Count}");
    Console.WriteLine($"absolute error after alignment (root mean square): {absolute.Meters:F6} m, {absolute.Degrees:F6} degrees");
    Console.WriteLine($"relative error of each step (root mean square): {relative.Meters:F6} m, {relative.Degrees:F6} degrees");
}

// Two full turns about a drifting axis, along a straight line. The canonical form would flip its axis at every half turn.
static Placement[] Tumble() =>
[
    .. from step in Enumerable.Range(0, 25)
       select Placement.From(new Turn(Math.Cos(step / 20.0), Math.Sin(step / 20.0), 1, 30 * step), 0.5 * step, 0, 0),
];
