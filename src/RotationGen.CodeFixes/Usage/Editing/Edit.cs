using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace RotationGen.CodeFixes.Usage.Editing;

/// <summary>A change to the text. Working on text, and on as little of it as possible, keeps comments and layout as they are.</summary>
/// <param name="Span">What is replaced.</param>
/// <param name="Text">What replaces it.</param>
/// <param name="Order">Sorts insertions at one position, so that brackets around nested expressions nest too.</param>
internal sealed record Edit(TextSpan Span, string Text, int Order = 0)
{
    /// <summary>The text evaluates the pieces of what it replaces in another order. Two calls of one method would not show that.</summary>
    public bool Reorders { get; init; }

    public static Edit Before(SyntaxNode node, string text) => new(new TextSpan(node.SpanStart, 0), text, int.MaxValue - node.Span.Length);

    public static Edit After(SyntaxNode node, string text) => new(new TextSpan(node.Span.End, 0), text, int.MinValue + node.Span.Length);

    /// <summary>Deletes the code between two positions in a node, and keeps the comments there.</summary>
    public static Edit Delete(SyntaxNode node, int start, int end)
    {
        var span = TextSpan.FromBounds(start, end);
        var comments = CommentsIn(node, span);
        var followsCodeOnItsLine = start > node.SpanStart && !comments.Contains("\n");
        return new Edit(span, followsCodeOnItsLine ? comments.TrimEnd() : comments);
    }

    /// <summary>Puts other code in place of an expression, in brackets if the place needs them, and keeps its comments.</summary>
    public static Edit Replace(ExpressionSyntax expression, string code)
    {
        var needsBrackets = Precedences.Of(SyntaxFactory.ParseExpression(code)) < Precedences.NeededAt(expression);
        return new Edit(expression.Span, CommentsIn(expression, expression.Span).TrimStart() + (needsBrackets ? $"({code})" : code));
    }

    public static SourceText Apply(SourceText text, IEnumerable<Edit> edits)
    {
        var changes = new List<TextChange>();
        foreach (var group in edits.GroupBy(edit => edit.Span.Start).OrderBy(group => group.Key))
        {
            var insertionsFirst = group.OrderBy(edit => edit.Span.Length).ThenBy(edit => edit.Order);
            var span = new TextSpan(group.Key, group.Max(edit => edit.Span.Length));
            changes.Add(new TextChange(span, string.Concat(insertionsFirst.Select(edit => edit.Text))));
        }

        return text.WithChanges(changes);
    }

    /// <summary>Where a span is after the edits, with whatever they insert at its ends or put in place of them.</summary>
    public static TextSpan Follow(TextSpan span, Edit[] edits)
    {
        var start = edits.Where(edit => edit.Span.Contains(span.Start)).Select(edit => edit.Span.Start).Append(span.Start).Min();
        var end = edits.Where(edit => edit.Span.Contains(span.End - 1)).Select(edit => edit.Span.End).Append(span.End).Max();
        return TextSpan.FromBounds(start + Growth(edit => edit.Span.Start < start), end + Growth(edit => edit.Span.End <= end));

        int Growth(Func<Edit, bool> isEarlier) => edits.Where(isEarlier).Sum(edit => edit.Text.Length - edit.Span.Length);
    }

    // With the space and line breaks around them, or nothing where there is no comment.
    private static string CommentsIn(SyntaxNode node, TextSpan span)
    {
        var trivia = node.DescendantTrivia(span).Where(item => span.Contains(item.Span)).ToList();
        if (trivia.TrueForAll(item => IsSpace(item) || item.IsKind(SyntaxKind.EndOfLineTrivia)))
        {
            return "";
        }

        var withSingleSpaces = trivia.Where((item, i) => i == 0 || !IsSpace(item) || !IsSpace(trivia[i - 1]));
        return string.Concat(withSingleSpaces.Select(item => item.ToFullString()));
    }

    private static bool IsSpace(SyntaxTrivia trivia) => trivia.IsKind(SyntaxKind.WhitespaceTrivia);
}
