using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using RotationGen.Analysis.Common;
using RotationGen.Analysis.Reporting;

namespace RotationGen.Analysis.Rules.IntegerDivisions;

/// <summary>Describes the fixes for an integer division, whose operands may hold more of them.</summary>
internal static class DivisionFixes
{
    public static FixDescriptor[] For(SyntaxNode division)
    {
        var inner = division.DescendantNodes(node => node is BinaryExpressionSyntax or ParenthesizedExpressionSyntax)
            .OfType<BinaryExpressionSyntax>().Where(node => node.IsKind(SyntaxKind.DivideExpression)).ToArray();
        var all = new FixDescriptor(IntegerDivisionRule.DivideAsRealsFix, "Divide as real numbers", division) { Nodes = [.. inner] };
        return Array.Exists(inner, MayCountGroups)
            ? FixDescriptor.Choice(all, all with { Title = "Make only the last division real", Nodes = [] })
            : [all];
    }

    // The i / columns of i / columns / rows is a row's number, ms / 1000 counts seconds, and (n + size - 1) / size rounds up.
    private static bool MayCountGroups(BinaryExpressionSyntax division)
    {
        if (division.Left is LiteralExpressionSyntax)
        {
            return false;
        }

        var hasRemainderTaken = division.EnclosingMember().DescendantNodes().OfType<BinaryExpressionSyntax>()
            .Any(other => other.IsKind(SyntaxKind.ModuloExpression) && SyntaxFactory.AreEquivalent(other.Right, division.Right));
        var isOfSum = division.Left is ParenthesizedExpressionSyntax;
        return hasRemainderTaken || isOfSum || division.Right is LiteralExpressionSyntax || Quotients.IsNamedAsGroup(division.Right);
    }
}
