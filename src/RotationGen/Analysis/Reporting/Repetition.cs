using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using RotationGen.Analysis.Flow;

namespace RotationGen.Analysis.Reporting;

/// <summary>Finds the values that a fix may write out again later in their body.</summary>
internal sealed class Repetition(BodyFlow flow, Reporter reporter)
{
    /// <summary>The source of a value, if reading it again elsewhere in the body has no effect and gives the same.</summary>
    public string? TextOf(Value value)
    {
        if (IsRepeatable(value))
        {
            return value.Syntax.ToString();
        }

        // The parameter of an inlined method stands for the argument in this body.
        return value is Alias parameter && !reporter.Covers(value) ? TextOf(parameter.Held) : null;
    }

    public bool IsRepeatable(Value value) => reporter.Covers(value)
        && value.Syntax is ExpressionSyntax
        && value.Syntax.DescendantNodesAndSelf().All(HasNoEffect)
        && !MayMeanAnotherLater(value.Syntax);

    private static bool HasNoEffect(SyntaxNode node) => node is IdentifierNameSyntax or ThisExpressionSyntax or LiteralExpressionSyntax
        or MemberAccessExpressionSyntax or ElementAccessExpressionSyntax or BracketedArgumentListSyntax or ArgumentSyntax;

    // A lambda or a local function may run at any time, and a later parameter of one may hide the name.
    private bool MayMeanAnotherLater(SyntaxNode read)
    {
        var names = read.DescendantTokens().Where(token => token.IsKind(SyntaxKind.IdentifierToken)).Select(name => name.ValueText).ToList();
        var member = read.Ancestors().First(node => node is CompilationUnitSyntax or (MemberDeclarationSyntax and not GlobalStatementSyntax));
        var functions = member.DescendantNodes()
            .Where(node => node is AnonymousFunctionExpressionSyntax or LocalFunctionStatementSyntax && !node.Contains(read)).ToList();
        var isHidden = functions.Where(function => function.SpanStart > read.SpanStart).SelectMany(function => function.DescendantNodes())
            .Any(node => node is ParameterSyntax parameter && names.Contains(parameter.Identifier.ValueText));
        return isHidden || flow.Reassignments.Exists(write => names.Contains(write.Variable.Name)
            && (write.Position > read.SpanStart || functions.Exists(function => function.Span.IntersectsWith(write.Position))));
    }
}
