using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using RotationGen.Analysis.Reporting;

namespace RotationGen.CodeFixes.Usage;

/// <summary>Words a fix's entry. An editor lists the fixes of all the warnings on a line together, so each says what it changes.</summary>
internal static class FixTitles
{
    private const int MaxQuoteLength = 32;

    public static string Of(FixDescriptor fix, Diagnostic diagnostic)
    {
        var (target, warning) = (fix.Target, diagnostic.Location.SourceSpan);
        var title = $"{fix.Title}: '{Quote(target)}'";
        var lines = target.SyntaxTree.GetText().Lines;
        var span = TextSpan.FromBounds(lines.GetLineFromPosition(warning.Start).Start, lines.GetLineFromPosition(warning.End).End);

        // Code outside the warning may be the cause of its neighbour too.
        var isClear = target.Span.OverlapsWith(warning) && !HasTwin(target, span);
        return isClear ? title : $"{title} (column {lines.GetLinePosition(warning.Start).Character + 1})";
    }

    private static bool HasTwin(SyntaxNode target, TextSpan lines)
    {
        var quote = Quote(target);
        return target.SyntaxTree.GetRoot().DescendantNodes(lines)
            .Any(other => other != target && other.RawKind == target.RawKind && Quote(other) == quote);
    }

    private static string Quote(SyntaxNode code)
    {
        var text = string.Join(" ", code.ToString().Split([' ', '\t', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries));
        return text.Length > MaxQuoteLength ? text.Substring(0, MaxQuoteLength - 1) + "…" : text;
    }
}
