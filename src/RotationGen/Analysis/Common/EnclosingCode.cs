using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace RotationGen.Analysis.Common;

internal static class EnclosingCode
{
    /// <summary>The member that holds the node. Top-level statements are one body between them, which is their file.</summary>
    public static SyntaxNode EnclosingMember(this SyntaxNode node) =>
        node.AncestorsAndSelf().First(outer => outer.Parent is null || outer is MemberDeclarationSyntax and not GlobalStatementSyntax);

    /// <summary>A loop, a lambda or a local function, in which code that stands later may run earlier.</summary>
    public static bool MayRunAgain(this SyntaxNode node) => node is ForStatementSyntax or CommonForEachStatementSyntax
        or WhileStatementSyntax or DoStatementSyntax or AnonymousFunctionExpressionSyntax or LocalFunctionStatementSyntax;
}
