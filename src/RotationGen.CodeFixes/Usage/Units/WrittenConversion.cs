using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using RotationGen.Analysis.Common;
using RotationGen.Analysis.Model;
using RotationGen.CodeFixes.Usage.Editing;

namespace RotationGen.CodeFixes.Usage.Units;

/// <summary>A conversion in the user's code: a product with the factors given or, with none, a call.</summary>
internal sealed class WrittenConversion(ExpressionSyntax conversion, ExpressionSyntax[] factors, Scope scope)
{
    private Wrapper CastToItsType => Wrapper.Cast(scope.NameOf(scope.TypeOf(conversion)!, conversion));

    /// <summary>The edits that leave the value as it was before the conversion, or null if there are none.</summary>
    public Edit[]? Remove()
    {
        // a *= Math.PI / 180;
        if (conversion is AssignmentExpressionSyntax { Parent: ExpressionStatementSyntax statement } assignment
            && Statements.IsInList(statement) && IsAllFactors(assignment.Right))
        {
            return [Statements.Delete(statement)];
        }

        // a = a * Math.PI / 180; would leave a = a.
        if (conversion.Parent is AssignmentExpressionSyntax { Parent: ExpressionStatementSyntax line } store && Statements.IsInList(line)
            && store.IsKind(SyntaxKind.SimpleAssignmentExpression) && SyntaxFactory.AreEquivalent(store.Left, SoleOperand(conversion)))
        {
            return [Statements.Delete(line)];
        }

        if (factors.Length > 0)
        {
            return DeleteFactors(isConvertedAgain: false);
        }

        if (CallOperand() is not { } operand)
        {
            return null;
        }

        // ToRadians(i) / 2 must not become i / 2.
        var needsCast = IsInteger(operand) && IsInDivision(conversion);
        return (needsCast ? CastToItsType : Wrapper.Empty(Precedences.Of(operand))).Replacing(conversion, operand);
    }

    public IEnumerable<Edit[]> MoveTo(ExpressionSyntax destination, AngleUnit to)
    {
        if (Remove() is not { } removal)
        {
            return [];
        }

        return AddConversionFix.Convert(destination, to, scope).Select(Edit[] (addition) => [.. removal, .. addition]);
    }

    /// <summary>Whether the expression holds nothing but factors of the conversion, as (float)(Math.PI / 180) does.</summary>
    public bool IsAllFactors(ExpressionSyntax expression) => factors.Contains(expression) || expression switch
    {
        ParenthesizedExpressionSyntax brackets => IsAllFactors(brackets.Expression),
        CastExpressionSyntax cast => IsAllFactors(cast.Expression),
        BinaryExpressionSyntax binary => IsAllFactors(binary.Left) && IsAllFactors(binary.Right),
        _ => false,
    };

    /// <summary>The a of ToRadians(a) or a.ToRadians(), with any brackets of its own.</summary>
    public ExpressionSyntax? CallOperand()
    {
        if (scope.Model.GetOperation(conversion) is not IInvocationOperation call)
        {
            return null;
        }

        // An implicit this, or a default argument, has no text of its own.
        var input = call.Arguments.Length == 1 ? call.Arguments[0].Value : call.Instance;
        if (input?.Syntax is not ExpressionSyntax operand || operand == conversion || !conversion.Span.Contains(operand.Span))
        {
            return null;
        }

        while (operand.Parent is ParenthesizedExpressionSyntax brackets)
        {
            operand = brackets;
        }

        return operand;
    }

    /// <param name="isConvertedAgain">Whether what is left is about to be multiplied by a real number.</param>
    public Edit[]? DeleteFactors(bool isConvertedAgain)
    {
        var groups = factors.Select(WidestGroupOf).Distinct().ToList();
        var edits = new List<Edit>();
        foreach (var group in groups)
        {
            if (DeleteWithOperator(group) is not { } deletion)
            {
                return null;
            }

            edits.Add(deletion);
        }

        if (OperandToKeepReal(groups, isConvertedAgain) is { } operand)
        {
            edits.Add(Edit.Before(operand, CastToItsType.Prefix));
        }

        return [.. edits];
    }

    private static Edit? DeleteWithOperator(ExpressionSyntax factor)
    {
        if (factor.Parent is not BinaryExpressionSyntax binary)
        {
            return null;
        }

        if (binary.Right == factor)
        {
            return Edit.Delete(binary, binary.Left.Span.End, binary.Span.End);
        }

        // The k of k / a cannot go.
        return binary.IsKind(SyntaxKind.MultiplyExpression) ? Edit.Delete(binary, binary.SpanStart, binary.Right.SpanStart) : null;
    }

    private static bool IsInDivision(ExpressionSyntax expression) => expression.Ancestors()
        .TakeWhile(node => node is ParenthesizedExpressionSyntax or BinaryExpressionSyntax or PrefixUnaryExpressionSyntax)
        .Any(node => node.IsKind(SyntaxKind.DivideExpression));

    private static bool IsArithmetic(SyntaxNode node) => node is BinaryExpressionSyntax or ParenthesizedExpressionSyntax;

    private ExpressionSyntax? SoleOperand(ExpressionSyntax product) => product switch
    {
        _ when factors.Length == 0 => CallOperand(),
        BinaryExpressionSyntax binary when IsAllFactors(binary.Right) => SoleOperand(binary.Left),
        BinaryExpressionSyntax binary when IsAllFactors(binary.Left) && binary.IsKind(SyntaxKind.MultiplyExpression) => binary.Right,
        _ => product,
    };

    private ExpressionSyntax WidestGroupOf(ExpressionSyntax factor) =>
        factor.AncestorsAndSelf().OfType<ExpressionSyntax>().TakeWhile(IsAllFactors).Last();

    // Without its real factors, i * Math.PI / 180 / 2 would divide whole numbers, and var would declare one.
    private ExpressionSyntax? OperandToKeepReal(List<ExpressionSyntax> deleted, bool isConvertedAgain)
    {
        var kept = conversion.DescendantNodesAndSelf(node => IsArithmetic(node) && !deleted.Contains(node))
            .OfType<ExpressionSyntax>().Except(deleted).ToList();
        var operands = kept.FindAll(node => !IsArithmetic(node));
        var stillDivides = kept.OfType<BinaryExpressionSyntax>()
            .Any(binary => binary.IsKind(SyntaxKind.DivideExpression) && !deleted.Contains(binary.Right));
        if (stillDivides)
        {
            return operands.Take(2).All(IsInteger) ? operands.FirstOrDefault() : null;
        }

        var givesVarItsType = conversion.Parent
            is EqualsValueClauseSyntax { Parent.Parent: VariableDeclarationSyntax { Type.IsVar: true } };
        var typeMatters = !isConvertedAgain && (givesVarItsType || IsInDivision(conversion));
        return typeMatters && operands.TrueForAll(IsInteger) ? operands.FirstOrDefault() : null;
    }

    private bool IsInteger(ExpressionSyntax expression) => scope.TypeOf(expression).IsInteger();
}
