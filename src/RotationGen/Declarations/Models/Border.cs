namespace RotationGen.Declarations;

/// <summary>
/// The seven entries that make a 3×3 matrix 4×4. They are numbered as components, after the nine:
/// the fourth column, the fourth row, and then the corner.
/// </summary>
internal static class Border
{
    public const int First = 9;
    public const int Corner = 15;

    /// <summary>Counted from zero.</summary>
    public static IReadOnlyList<(int Row, int Column)> Cells { get; } = [(0, 3), (1, 3), (2, 3), (3, 0), (3, 1), (3, 2), (3, 3)];

    /// <summary>The kernels' name for an entry, such as M44.</summary>
    public static string NameOf(int component) => $"M{Cells[component - First].Row + 1}{Cells[component - First].Column + 1}";

    /// <summary>The first of the three entries that hold a translation. The other side holds zeros in an affine matrix.</summary>
    public static int Translation(Convention convention) => convention == Convention.RowVectors ? First + 3 : First;

    public static int IndexOf((int Row, int Column) cell) => Cells.ToList().IndexOf(cell);
}
