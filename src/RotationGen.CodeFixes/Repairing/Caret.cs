using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace RotationGen.CodeFixes.Repairing;

internal static class Caret
{
    /// <summary>The token that a refactoring is asked about. A caret just after a name is on that name.</summary>
    public static SyntaxToken TokenAt(SyntaxNode root, TextSpan selection)
    {
        SyntaxToken token = root.FindToken(selection.Start), previous = token.GetPreviousToken();
        return selection.IsEmpty && previous.Span.End == selection.Start && previous.IsKind(SyntaxKind.IdentifierToken) ? previous : token;
    }
}
