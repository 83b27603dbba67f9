using System.Text.RegularExpressions;

namespace Trajectory;

/// <summary>Reads the names of a table's columns.</summary>
internal static partial class Heading
{
    /// <summary>The names in lower case and without units. EuRoC's "q_RS_w []" becomes "qw".</summary>
    public static string[] Names(string line) =>
        [.. Cells.Split(Unit().Replace(line, "").Replace('#', ' ').ToLowerInvariant()).Select(name => Frames().Replace(name, "").Replace("_", ""))];

    [GeneratedRegex(@"\[[^\]]*\]")]
    private static partial Regex Unit();

    [GeneratedRegex("(?<=^[pq])(_[a-z]+)+(?=_[wxyz]$)")]
    private static partial Regex Frames();
}
