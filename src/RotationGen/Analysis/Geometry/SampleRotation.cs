using Microsoft.CodeAnalysis;
using RotationGen.Analysis.Flow;
using RotationGen.Analysis.Model;
using RotationGen.Declarations;
using Value = RotationGen.Analysis.Flow.Value;

namespace RotationGen.Analysis.Geometry;

/// <summary>
/// A rotation whose components all differ in size. Evaluating hand-written code for it shows which component the code computes,
/// and with which sign.
/// </summary>
internal sealed record SampleRotation(double Angle)
{
    private const double Tolerance = 1e-4;

    public static double[] Axis { get; } = [2.0 / 7, 3.0 / 7, 6.0 / 7];

    /// <summary>X, Y, Z and W.</summary>
    public double[] Quaternion => [.. Axis.Select(part => part * Math.Sin(Angle / 2)), Math.Cos(Angle / 2)];

    /// <summary>Which of the components the number is, or its opposite.</summary>
    public static (int Index, bool IsNegated)? Find(double number, double[] components)
    {
        var index = Array.FindIndex(components, component => Math.Abs(Math.Abs(number) - Math.Abs(component)) < Tolerance);
        return index < 0 ? null : (index, number * components[index] < 0);
    }

    /// <summary>How a generated or a library's matrix holds a rotation. Null for any other type.</summary>
    public static Representation? LayoutOf(ITypeSymbol? matrix)
    {
        if (matrix is { Name: "Matrix" } && matrix.RootNamespace() == "SharpDX")
        {
            return new Representation(Kind.Matrix, Convention: Convention.RowVectors);
        }

        var ofLibrary = matrix is INamedTypeSymbol { ContainingNamespace: not null } named ? KnownLayouts.Find(named).Description : null;
        var layout = matrix.Shape()?.Representation ?? ofLibrary?.Representation;
        return layout?.Kind == Kind.Matrix ? layout : null;
    }

    /// <summary>An entry of the matrix that turns column vectors, by Rodrigues' formula.</summary>
    public double Entry(int row, int column)
    {
        if (row == 3 || column == 3)
        {
            return row == column ? 1 : 0;
        }

        var symmetric = Axis[row] * Axis[column] * (1 - Math.Cos(Angle));
        if (row == column)
        {
            return symmetric + Math.Cos(Angle);
        }

        var sign = column == (row + 1) % 3 ? -1 : 1;
        return symmetric + (sign * Axis[3 - row - column] * Math.Sin(Angle));
    }

    /// <summary>The number of a value that reads an entry of the matrix, if the matrix held this rotation.</summary>
    public double? Read(Value value, Value matrix, Resolver resolver)
    {
        if (value is Member { Symbol.Name: "M44" } corner && resolver.Same(corner.Instance, matrix))
        {
            return 1;
        }

        if (MatrixEntry.Of(value, resolver) is not { Matrix: { Type: { } type } owner } entry || !resolver.Same(owner, matrix)
            || LayoutOf(type) is not { } layout || PositionOf(entry, type, resolver) is not var (row, column))
        {
            return null;
        }

        return layout.IsTransposed ? Entry(column, row) : Entry(row, column);
    }

    private static (int Row, int Column)? PositionOf(MatrixEntry entry, ITypeSymbol type, Resolver resolver)
    {
        if (type.Shape() is not null)
        {
            var isOwnMember = entry.Read is Member read && resolver.Same(read.Instance, entry.Matrix);
            return isOwnMember && RotationTypes.ComponentOf(entry.Read.Symbol!) is var (_, index) ? (index / 3, index % 3) : null;
        }

        // M11 is the first entry where there is no M00.
        if (entry.Read is Member { Symbol.Name: var name } && MatrixEntry.IndicesIn(name) is not null)
        {
            var origin = type.GetMembers(name.Substring(0, name.Length - 2) + "00").IsEmpty ? 1 : 0;
            return (entry.Row - origin, entry.Column - origin);
        }

        // Godot's basis.Y.Z and basis[1, 2], and Unity.Mathematics' m.c1.z, give the column first.
        var line = entry.Read.Operands.Select(resolver.StripAliases).First().Symbol?.Name ?? "";
        var isColumnFirst = line.StartsWith("Column", StringComparison.Ordinal)
            || (type.RootNamespace() is Engines.Godot or "Unity" && !line.StartsWith("Row", StringComparison.Ordinal));
        return isColumnFirst ? (entry.Column, entry.Row) : (entry.Row, entry.Column);
    }
}
