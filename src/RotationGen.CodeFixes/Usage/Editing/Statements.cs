using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace RotationGen.CodeFixes.Usage.Editing;

/// <summary>Adds and deletes whole statements, in the layout of their neighbours.</summary>
internal static class Statements
{
    /// <summary>False for the lone body of an if or a loop, which can neither go nor get a neighbour.</summary>
    public static bool IsInList(StatementSyntax statement) =>
        statement.Parent is BlockSyntax or GlobalStatementSyntax or SwitchSectionSyntax;

    /// <summary>The statement before which a part of the expression can be computed, since it always evaluates that once.</summary>
    public static StatementSyntax? AlwaysEvaluating(ExpressionSyntax expression)
    {
        var holder = expression.Ancestors().FirstOrDefault(node => node is StatementSyntax || MaySkipOperand(node));
        var isSimple = holder is ExpressionStatementSyntax or LocalDeclarationStatementSyntax or ReturnStatementSyntax;
        return isSimple && IsInList((StatementSyntax)holder!) ? (StatementSyntax?)holder : null;
    }

    public static Edit InsertBefore(StatementSyntax statement, string code) => Edit.Before(statement, code + SeparatorAt(statement));

    /// <summary>A line break and the statement's indent or, where it shares its line, a space.</summary>
    public static string SeparatorAt(StatementSyntax statement)
    {
        var text = statement.SyntaxTree.GetText();
        var line = text.Lines.GetLineFromPosition(statement.SpanStart);
        var lineWithBreak = text.ToString(line.SpanIncludingLineBreak);
        var indent = lineWithBreak.Substring(0, statement.SpanStart - line.Start);
        var startsItsLine = string.IsNullOrWhiteSpace(indent);
        return startsItsLine ? lineWithBreak.Substring(line.Span.Length) + indent : " ";
    }

    public static Edit Delete(StatementSyntax statement)
    {
        var line = statement.SyntaxTree.GetText().Lines.GetLineFromPosition(statement.SpanStart);
        var hasLineToItself = line.ToString().Trim() == statement.ToString();
        return hasLineToItself
            ? new Edit(line.SpanIncludingLineBreak, "")
            : Edit.Delete(statement, statement.SpanStart, statement.Span.End);
    }

    private static bool MaySkipOperand(SyntaxNode node) =>
        node is ConditionalExpressionSyntax or ConditionalAccessExpressionSyntax or SwitchExpressionSyntax
            or AnonymousFunctionExpressionSyntax
        || node.Kind() is SyntaxKind.LogicalAndExpression or SyntaxKind.LogicalOrExpression or SyntaxKind.CoalesceExpression;
}
