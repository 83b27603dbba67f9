namespace Trajectory;

/// <summary>
/// Reads KITTI poses (a 3×4 matrix [R t], row by row), TUM poses (time tx ty tz qx qy qz qw), or a table whose heading names its
/// columns, as EuRoC's does.
/// </summary>
public static class PoseFile
{
    // Wide enough for values rounded to two decimals. Without it, conversions would accept columns that hold something else.
    internal const double Tolerance = 0.02;

    private const int KittiColumns = 12;

    // EuRoC counts nanoseconds since 1970, and not every file says so. No count of seconds comes near this.
    private const double LeastNanoseconds = 1e17;

    /// <exception cref="FormatException">A line is bad, and the message gives its number; or there is no pose.</exception>
    public static TimedPose[] Read(IEnumerable<string> lines)
    {
        List<TimedPose> poses = [];
        Heading? heading = null;
        int? width = null;
        foreach ((int index, string line) in lines.Index())
        {
            string[] cells = Cells.Split(line);
            if (poses.Count == 0 && IsHeading(cells))
            {
                heading = Heading.Read(line) ?? heading;
            }
            else if (cells.Length > 0)
            {
                width ??= cells.Length;
                poses.Add(ReadPose(new Row(cells, index + 1), width.Value, heading));
            }
        }

        return poses.Count > 0 ? [.. poses] : throw new FormatException("no line holds a KITTI, TUM or EuRoC pose.");
    }

    // A title starts with a word and may hold a date. A first pose with a typing error must not pass for one.
    private static bool IsHeading(string[] cells) => cells.Length == 0 || (!LooksNumeric(cells[0]) && cells.Count(LooksNumeric) < 4);

    private static bool LooksNumeric(string cell) => Cells.ToNumber(cell) is not null || (cell.Any(char.IsDigit) && !cell.Any(char.IsLetter));

    private static TimedPose ReadPose(Row row, int width, Heading? heading)
    {
        // Some tools add columns, or write qw first, which would otherwise be read as a different, valid rotation.
        if (row.Cells.Length == width && width == heading?.Width)
        {
            return ByHeading(row, heading);
        }

        double[] v = row.Numbers(Enumerable.Range(0, row.Cells.Length));
        if (v.Length != width)
        {
            throw row.Bad($"it has {v.Length} numbers, and the first pose has {width}");
        }

        if (width == KittiColumns)
        {
            var matrix = new KittiPose(v[0], v[1], v[2], v[3], v[4], v[5], v[6], v[7], v[8], v[9], v[10], v[11]);
            return Placement.TryFrom(matrix, out Placement pose) ? new TimedPose(null, pose) : throw row.Bad("R in [R t] is not a rotation matrix");
        }

        if (width != Heading.Tum.Width)
        {
            throw row.Bad($"it has {width} numbers, and a pose has {KittiColumns} (KITTI) or {Heading.Tum.Width} (TUM)");
        }

        return heading is null or { AgreesWithTum: true }
            ? ByHeading(row, Heading.Tum)
            : throw row.Bad($"it has {width} numbers, and the heading has {heading.Width} names");
    }

    private static TimedPose ByHeading(Row row, Heading heading)
    {
        double? time = heading.Time is { } column ? row.Number(column) : null;
        double[] t = row.Numbers(heading.Position ?? throw row.Bad("the heading names no position, such as tx ty tz"));
        double[] q = row.Numbers(heading.Quaternion);
        return Placement.TryFrom(new Placement(q[0], q[1], q[2], q[3], t[0], t[1], t[2]), out Placement pose)
            ? new TimedPose(time > LeastNanoseconds ? time / 1e9 : time, pose)
            : throw row.Bad("qx qy qz qw is not a unit quaternion");
    }

    private sealed record Row(string[] Cells, int LineNumber)
    {
        public double Number(int column) => Trajectory.Cells.ToNumber(Cells[column]) is { } number && double.IsFinite(number)
            ? number
            : throw Bad($"'{Cells[column]}' is not a finite number");

        public double[] Numbers(IEnumerable<int> columns) => [.. columns.Select(Number)];

        public FormatException Bad(string cause) => new($"line {LineNumber}: {cause}.");
    }
}
