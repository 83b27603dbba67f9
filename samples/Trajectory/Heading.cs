using System.Text.RegularExpressions;

namespace Trajectory;

/// <summary>Which of a table's columns hold a pose.</summary>
/// <param name="Quaternion">Those of x, y, z and w.</param>
/// <param name="Position">Those of x, y and z, or null if they are not named.</param>
internal sealed partial record Heading(int Width, int[] Quaternion, int[]? Position, int? Time)
{
    private static readonly string[] PositionPrefixes = ["", "t", "p", "pos", "position"];
    private static readonly string[] TimeNames = ["t", "time", "timestamp", "stamp"];

    /// <summary>time tx ty tz qx qy qz qw</summary>
    public static Heading Tum { get; } = new(Width: 8, Quaternion: [4, 5, 6, 7], Position: [1, 2, 3], Time: 0);

    /// <summary>Whether the quaternion's names come late and in TUM's order, whatever words stand around them.</summary>
    public bool AgreesWithTum => Quaternion[0] >= 4 && Quaternion.SequenceEqual(Enumerable.Range(Quaternion[0], 4));

    /// <summary>Null for a line that names no quaternion.</summary>
    public static Heading? Read(string line)
    {
        string[] names = Names(line);
        int time = Array.FindIndex(names, TimeNames.Contains);
        int[]? position = PositionPrefixes.Select(prefix => Columns(names, prefix, "xyz")).FirstOrDefault(found => found is not null);
        return Columns(names, "q", "xyzw") is { } quaternion ? new Heading(names.Length, quaternion, position, time < 0 ? null : time) : null;
    }

    // In lower case and without units. EuRoC's "q_RS_w []" becomes "qw".
    private static string[] Names(string line) =>
        [.. Cells.Split(Unit().Replace(line, "").Replace('#', ' ').ToLowerInvariant()).Select(name => Frames().Replace(name, "").Replace("_", ""))];

    private static int[]? Columns(string[] names, string prefix, string axes)
    {
        int[] columns = [.. axes.Select(axis => Array.IndexOf(names, prefix + axis))];
        return columns.Contains(-1) ? null : columns;
    }

    [GeneratedRegex(@"\[[^\]]*\]")]
    private static partial Regex Unit();

    [GeneratedRegex("(?<=^[pq])(_[a-z]+)+(?=_[wxyz]$)")]
    private static partial Regex Frames();
}
