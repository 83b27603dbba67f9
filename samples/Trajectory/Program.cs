// Follows the orientation in a KITTI, TUM or EuRoC pose file as an axis and an angle that never flip or jump.
using Trajectory;

if (args is [_, _, ..] or ["" or "-h" or "--help"])
{
    Console.Error.WriteLine("Usage: Trajectory [FILE]\nFILE holds KITTI, TUM or EuRoC poses. Without it, a made-up trajectory is used.");
    return 2;
}

Mat3[] poses;
try
{
    poses = args is [string path] ? PoseFile.Read(File.ReadLines(path)) : Tumble();
}
catch (Exception problem) when (problem is FormatException or IOException or UnauthorizedAccessException)
{
    Console.Error.WriteLine($"{args[0]}: {problem.Message}");
    return 1;
}

var turns = new Turn[poses.Length];
Turn.Track(poses, turns);

var rebuilt = new Mat3[poses.Length];
Mat3.From(turns, rebuilt);

Console.WriteLine("  pose     axis x    axis y    axis z      degrees");
foreach ((int index, Turn turn) in turns.Index())
{
    Console.WriteLine($"{index + 1,6}  {turn.X,9:F6} {turn.Y,9:F6} {turn.Z,9:F6}  {turn.Angle,11:F6}");
}

Console.WriteLine($"poses: {poses.Length}");
Console.WriteLine($"largest step of the angle: {turns.Zip(turns.Skip(1), (a, b) => Math.Abs(b.Angle - a.Angle)).DefaultIfEmpty().Max():F2} degrees");
Console.WriteLine($"largest size of the angle: {turns.Max(turn => Math.Abs(turn.Angle)):F2} degrees");
Console.WriteLine($"worst round-trip error: {poses.Zip(rebuilt, (pose, back) => pose.RadiansTo(back)).Max():0.0e+0} radians");
return 0;

// Two full turns about a drifting axis. The canonical form would flip its axis at every half turn.
static Mat3[] Tumble() => [.. Enumerable.Range(0, 25).Select(step => new Turn(Math.Cos(step / 20.0), Math.Sin(step / 20.0), 1, 30 * step).ToMat3())];
