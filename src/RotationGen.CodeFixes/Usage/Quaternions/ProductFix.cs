using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using RotationGen.Analysis.Rules.Quaternions;
using RotationGen.CodeFixes.Usage.Editing;

namespace RotationGen.CodeFixes.Usage.Quaternions;

/// <summary>Combines rotations by a product: a + b becomes a * b, and a - b becomes a * Inverse(b).</summary>
internal sealed class ProductFix : IUsageFix
{
    public string Kind => NonUnitFixKinds.Product;

    public static IEnumerable<Wrapper> Inverses(ExpressionSyntax term, Scope scope)
    {
        if (scope.TypeOf(term) is not { } type)
        {
            return [];
        }

        var name = scope.NameOf(type, term);
        Wrapper[] inverses = [Wrapper.Call(name + ".Inverse"), Wrapper.Call(name + ".Invert"), Wrapper.Member("Inverse()")];
        return inverses.Where(inverse => scope.KeepsType(inverse, type, term));
    }

    public IEnumerable<Edit[]> Candidates(FixRequest request)
    {
        var (scope, _, sum, _) = request;
        return sum switch
        {
            AssignmentExpressionSyntax assignment =>
                Factor(assignment.Right, sum.IsKind(SyntaxKind.SubtractAssignmentExpression), Precedence.Lowest, scope)
                    .Select(Edit[] (edits) => [new Edit(assignment.OperatorToken.Span, "*="), .. edits]),

            // In a + b + c every + must go, or the first would bind looser than the second.
            BinaryExpressionSyntax binary when Precedences.Of(binary.Left) != Precedence.Additive =>
                Factor(binary.Right, sum.IsKind(SyntaxKind.SubtractExpression), Precedence.Unary, scope)
                    .Select(Edit[] (edits) => [new Edit(binary.OperatorToken.Span, "*"), .. edits]),
            InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax { Name: { Identifier.ValueText: "Add" } name } } =>
                [[new Edit(name.Span, "Multiply")]],
            _ => [],
        };
    }

    private static IEnumerable<Edit[]> Factor(ExpressionSyntax term, bool inverts, Precedence needed, Scope scope)
    {
        if (inverts)
        {
            return Inverses(term, scope).Select(inverse => inverse.Around(term));
        }

        return [Precedences.Of(term) < needed ? [Edit.Before(term, "("), Edit.After(term, ")")] : []];
    }
}
