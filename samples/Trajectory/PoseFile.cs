namespace Trajectory;

/// <summary>
/// Reads the orientations of KITTI poses (a 3×4 matrix [R t], row by row), TUM poses (time tx ty tz qx qy qz qw), or a table whose heading
/// names the quaternion's columns, as EuRoC's does.
/// </summary>
public static class PoseFile
{
    private const int KittiColumns = 12, TumColumns = 8;

    // Wide enough for values rounded to two decimals. Conversions would accept far more, and so hide columns that hold something else.
    private const double Tolerance = 0.02;

    private static readonly string[] QuaternionNames = ["qx", "qy", "qz", "qw"];

    /// <exception cref="FormatException">A line is bad, and the message gives its number; or there is no pose.</exception>
    public static Mat3[] Read(IEnumerable<string> lines)
    {
        List<Mat3> poses = [];
        string[] heading = [];
        int? width = null;
        foreach ((int index, string line) in lines.Index())
        {
            string[] cells = Cells.Split(line);
            if (poses.Count == 0 && IsHeading(cells))
            {
                string[] names = Heading.Names(line);
                heading = QuaternionNames.All(names.Contains) ? names : heading;
            }
            else if (cells.Length > 0)
            {
                width ??= cells.Length;
                poses.Add(ReadPose(cells, width.Value, heading, index + 1));
            }
        }

        return poses.Count > 0 ? [.. poses] : throw new FormatException("no line holds a KITTI or TUM pose.");
    }

    // A title starts with a word and may hold a date. A first pose with a typing error must not pass for one.
    private static bool IsHeading(string[] cells) => cells.Length == 0 || (!LooksNumeric(cells[0]) && cells.Count(LooksNumeric) < 4);

    private static bool LooksNumeric(string cell) => Cells.ToNumber(cell) is not null || (cell.Any(char.IsDigit) && !cell.Any(char.IsLetter));

    private static Mat3 ReadPose(string[] cells, int width, string[] heading, int lineNumber)
    {
        // Some tools add columns, or write qw first, which would otherwise be read as a different, valid rotation.
        if (cells.Length == width && width == heading.Length)
        {
            return FromQuaternion([.. QuaternionNames.Select(name => Number(cells[Array.IndexOf(heading, name)]))]);
        }

        double[] v = [.. cells.Select(Number)];
        if (v.Length != width)
        {
            throw Bad($"it has {v.Length} numbers, and the first pose has {width}");
        }

        return width switch
        {
            KittiColumns => FromMatrix(new Mat3(v[0], v[1], v[2], v[4], v[5], v[6], v[8], v[9], v[10])),
            TumColumns when heading is [] || heading.AsSpan().IndexOf(QuaternionNames) >= 4 => FromQuaternion(v[4..]),
            TumColumns => throw Bad($"it has {width} numbers, and the heading has {heading.Length} names"),
            _ => throw Bad($"it has {width} numbers, and a pose has {KittiColumns} (KITTI) or {TumColumns} (TUM)"),
        };

        double Number(string cell) => Cells.ToNumber(cell) is { } number && double.IsFinite(number) ? number : throw Bad($"'{cell}' is not a finite number");

        Mat3 FromMatrix(Mat3 matrix) => matrix.IsValid(Tolerance) ? matrix : throw Bad("R in [R t] is not a rotation matrix");

        Mat3 FromQuaternion(double[] q)
        {
            var quaternion = new Quat(q[0], q[1], q[2], q[3]);
            return quaternion.IsValid(Tolerance) ? quaternion.ToMat3() : throw Bad("qx qy qz qw is not a unit quaternion");
        }

        FormatException Bad(string cause) => new($"line {lineNumber}: {cause}.");
    }
}
