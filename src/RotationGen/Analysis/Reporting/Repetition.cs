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
        && !IsAssignedLater(value);

    private static bool HasNoEffect(SyntaxNode node) => node is IdentifierNameSyntax or ThisExpressionSyntax or LiteralExpressionSyntax
        or MemberAccessExpressionSyntax or ElementAccessExpressionSyntax or BracketedArgumentListSyntax or ArgumentSyntax;

    private bool IsAssignedLater(Value value)
    {
        var names = value.Syntax.DescendantTokens().Where(token => token.IsKind(SyntaxKind.IdentifierToken));
        return flow.Reassignments.Exists(write =>
            write.Position > value.Syntax.SpanStart && names.Any(name => name.ValueText == write.Variable.Name));
    }
}
