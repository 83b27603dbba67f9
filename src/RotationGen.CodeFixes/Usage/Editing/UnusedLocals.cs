using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace RotationGen.CodeFixes.Usage.Editing;

/// <summary>Finds the statements that only served an expression which is replaced.</summary>
internal static class UnusedLocals
{
    /// <summary>The declarations and assignments of locals that nothing uses once the new code stands for the expression.</summary>
    public static List<StatementSyntax> After(ExpressionSyntax replaced, string newCode, Scope scope)
    {
        if (replaced.FirstAncestorOrSelf<BlockSyntax>() is not { } block)
        {
            return [];
        }

        var kept = SyntaxFactory.ParseTokens(newCode).Select(token => token.ValueText).ToList();
        var uses = block.DescendantNodes().OfType<IdentifierNameSyntax>()
            .Where(use => scope.Model.GetSymbolInfo(use).Symbol is ILocalSymbol).ToLookup(use => use.Identifier.ValueText);
        var earlier = block.Statements.Where(statement => statement.Span.End <= replaced.SpanStart).ToList();
        var declared = earlier.OfType<LocalDeclarationStatementSyntax>().SelectMany(LocalsSetBy).ToList();

        // All are taken to go, and then each whose local is still used is kept, which may keep others.
        var going = earlier.FindAll(statement => LocalsSetBy(statement) is { Count: > 0 } names && names.TrueForAll(MayGo));
        while (going.Find(statement => !LocalsSetBy(statement).TrueForAll(IsUnused)) is { } needed)
        {
            going.Remove(needed);
        }

        return going;

        bool MayGo(string name) => declared.Contains(name) && !kept.Contains(name) && uses.Contains(name);

        bool IsUnused(string name) => uses[name].All(use => replaced.Contains(use) || going.Exists(statement => statement.Contains(use)));
    }

    private static List<string> LocalsSetBy(StatementSyntax statement) => statement switch
    {
        LocalDeclarationStatementSyntax { UsingKeyword.RawKind: 0, Declaration: { Type: not RefTypeSyntax } declaration } =>
            [.. declaration.Variables.Select(variable => variable.Identifier.ValueText)],
        ExpressionStatementSyntax { Expression: AssignmentExpressionSyntax { Left: IdentifierNameSyntax local } } =>
            [local.Identifier.ValueText],
        _ => [],
    };
}
