using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using RotationGen.Analysis.Rules.Quaternions;
using RotationGen.CodeFixes.Usage.Editing;

namespace RotationGen.CodeFixes.Usage.Quaternions;

/// <summary>Combines rotations in the other order: a + b becomes b * a, and a - b becomes Inverse(b) * a.</summary>
internal sealed class ReversedProductFix : IUsageFix
{
    public string Kind => NonUnitFixKinds.ReversedProduct;

    public IEnumerable<Edit[]> Candidates(FixRequest request)
    {
        var (scope, _, sum, _) = request;
        return sum switch
        {
            AssignmentExpressionSyntax step => Products(step.Left, step.Right).Select(product => Replace($"{step.Left} = {product}")),
            BinaryExpressionSyntax binary when Precedences.Of(binary.Left) != Precedence.Additive =>
                Products(binary.Left, binary.Right).Select(Replace),
            InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax { Name.Identifier.ValueText: "Add" } add } call =>
                [[new Edit(add.Name.Span, "Multiply"), .. Swap(call.ArgumentList.Arguments.Take(2).ToList())]],
            _ => [],
        };

        Edit[] Replace(string code) => [Edit.Replace(sum, code) with { Reorders = true }];

        IEnumerable<string> Products(ExpressionSyntax first, ExpressionSyntax second)
        {
            var factors = sum.Kind() is SyntaxKind.SubtractExpression or SyntaxKind.SubtractAssignmentExpression
                ? ProductFix.Inverses(second, scope).Select(inverse => inverse.AroundCode($"{second}"))
                : [Precedences.Text(second, Precedence.Multiplicative)];
            return factors.Select(factor => $"{factor} * {Precedences.Text(first, Precedence.Unary)}");
        }
    }

    private static IEnumerable<Edit> Swap(List<ArgumentSyntax> pair) =>
        pair.Select((argument, i) => new Edit(argument.Expression.Span, $"{pair[pair.Count - 1 - i].Expression}") { Reorders = true });
}
