using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using RotationGen.Analysis.Flow;
using RotationGen.Analysis.Geometry;
using RotationGen.Analysis.Model;
using RotationGen.Analysis.Reporting;

namespace RotationGen.Analysis.Rules.Recovery;

/// <summary>Writes, in the user's own spelling, the parts of a rotation that the code did not read. Null where that is not safe.</summary>
internal sealed class SourceExpressions(Repetition repetition)
{
    /// <summary>m[2, 1] - m[1, 2], and the other two.</summary>
    public string[]? SkewPart(Cosine trace)
    {
        string?[] differences = [Difference(2, 1), Difference(0, 2), Difference(1, 0)];
        return differences.Contains(null) ? null : [.. differences.OfType<string>()];

        string? Difference(int row, int column) =>
            (Entry(trace, row, column), Entry(trace, column, row)) is ({ } entry, { } mirrored) ? $"{entry} - {mirrored}" : null;
    }

    /// <summary>q.X, q.Y and q.Z for q.W.</summary>
    public string[]? VectorPart(Cosine scalar)
    {
        if (repetition.TextOf(scalar.Parts[0]) is not { Length: > 0 } w || w[w.Length - 1] is not ('w' or 'W'))
        {
            return null;
        }

        var letters = w[w.Length - 1] == 'w' ? "xyz" : "XYZ";
        return [.. letters.Select(letter => w.Substring(0, w.Length - 1) + letter)];
    }

    /// <summary>Vector3.Cross(a, b).Length() for Vector3.Dot(a, b).</summary>
    public string? LengthOfCross(Cosine dot)
    {
        if (dot.Parts[0] is not Call { Method.ReturnsVoid: false } call
            || call.Syntax is not InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax access })
        {
            return null;
        }

        if (dot.Operands.Length != 2 || dot.Operands[0].Type is not { } vector || vector.Components().Length != 3)
        {
            return null;
        }

        var length = vector.GetMembers()
            .FirstOrDefault(member => member is { IsStatic: false, Name: "Length" or "magnitude" or "Magnitude" });
        if (length is null || repetition.TextOf(dot.Operands[0]) is not { } a || repetition.TextOf(dot.Operands[1]) is not { } b)
        {
            return null;
        }

        var cross = call.Method.Name.Replace("Dot", "Cross").Replace("dot", "cross");
        var product = call.Instance is null ? $"{access.Expression}.{cross}({a}, {b})" : $"{a}.{cross}({b})";
        return length is IMethodSymbol ? $"{product}.{length.Name}()" : $"{product}.{length.Name}";
    }

    // m.M11 and m.M22 give m.M12: the first index from one's text, and the second from the other's.
    private static string? EntryFromDiagonal(MatrixEntry row, MatrixEntry column)
    {
        if (row.Stride > 0)
        {
            var index = (row.Row * row.Stride) + column.Column;
            return row.Read.Syntax is ElementAccessExpressionSyntax item ? $"{item.Expression}[{index}]" : null;
        }

        var (first, second) = (row.Read.Syntax.ToString(), column.Read.Syntax.ToString());
        if (first.Length != second.Length)
        {
            return null;
        }

        var differences = Enumerable.Range(0, first.Length).Where(i => first[i] != second[i]).ToList();
        return differences.Count == 2 ? first.Substring(0, differences[1]) + second.Substring(differences[1]) : null;
    }

    private string? Entry(Cosine trace, int row, int column)
    {
        if (trace.Diagonal is { } diagonal && Array.TrueForAll(diagonal, entry => repetition.IsRepeatable(entry.Read)))
        {
            return EntryFromDiagonal(diagonal[row], diagonal[column]);
        }

        var isOfThreeByThree = trace.Operands.Length == 1 && trace.Bounds[0] != 4;
        return isOfThreeByThree ? EntryFromType(trace.Operands[0], row, column) : null;
    }

    // After m.Trace(), only the matrix's type shows how its entries are read.
    private string? EntryFromType(Value matrix, int row, int column)
    {
        if (repetition.TextOf(matrix) is not { } text || matrix.Type is not { } type)
        {
            return null;
        }

        var firstEntry = type.GetMembers()
            .Where(member => member.DeclaredAccessibility == Accessibility.Public && MatrixEntry.IndicesIn(member.Name) is not null)
            .Select(member => member.Name)
            .OrderBy(name => name, StringComparer.Ordinal)
            .FirstOrDefault();
        if (firstEntry is not null)
        {
            var origin = MatrixEntry.IndicesIn(firstEntry)!.Value.Row;
            return $"{text}.{firstEntry.Substring(0, firstEntry.Length - 2)}{row + origin}{column + origin}";
        }

        return type switch
        {
            IArrayTypeSymbol { ElementType: IArrayTypeSymbol } => $"{text}[{row}][{column}]",
            IArrayTypeSymbol { Rank: 2 } => $"{text}[{row}, {column}]",
            _ => null,
        };
    }
}
