using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using RotationGen.Analysis.Model;
using RotationGen.Analysis.Rules.Units;
using RotationGen.CodeFixes.Usage.Editing;

namespace RotationGen.CodeFixes.Usage.Units;

/// <summary>
/// Converts a constant together with the others that limit the same angle, which may have no warning of their own: both ends of
/// a is > 2 and &lt; 50, and both numbers of while (a > 180) a -= 360.
/// </summary>
internal sealed class ConvertLimitFix : IUsageFix
{
    public string Kind => UnitFixKinds.ConvertLimit;

    public IEnumerable<Edit[]> Candidates(FixRequest request)
    {
        var (scope, _, limit, _) = request;
        var others = Beside(Outermost(limit)).Where(other => !other.Contains(limit) && IsIn(request.Unit().Other(), other, scope));
        return AddConversionFix.ConvertAll(others.Prepend(limit), request.Unit(), scope);
    }

    private static ExpressionSyntax Outermost(ExpressionSyntax value) =>
        value.Parent is CastExpressionSyntax or ParenthesizedExpressionSyntax ? Outermost((ExpressionSyntax)value.Parent) : value;

    private static IEnumerable<ExpressionSyntax> Beside(ExpressionSyntax limit)
    {
        if (limit.Parent is ArgumentSyntax { Parent.Parent: InvocationExpressionSyntax call })
        {
            var clamps = call.Expression.GetLastToken().ValueText is "Clamp" or "clamp";
            return clamps ? call.ArgumentList.Arguments.Select(argument => argument.Expression) : [];
        }

        if (SubjectLimitedBy(limit) is not { } subject)
        {
            return [];
        }

        var test = limit.Ancestors().TakeWhile(IsPartOfTest).Last();
        var branch = (test.Parent as IfStatementSyntax)?.Statement ?? (test.Parent as WhileStatementSyntax)?.Statement;
        var limits = test.DescendantNodes().OfType<ExpressionSyntax>().Where(other => IsSubject(SubjectLimitedBy(other)));
        var repairs = branch?.DescendantNodes().OfType<AssignmentExpressionSyntax>()
            .Where(write => SetsOrSteps(write) && IsSubject(write.Left));
        return limits.Concat(repairs?.Select(write => write.Right) ?? []);

        bool IsSubject(ExpressionSyntax? other) => other is not null && SyntaxFactory.AreEquivalent(other, subject, topLevel: false);
    }

    private static bool SetsOrSteps(AssignmentExpressionSyntax write) => write.Kind()
        is SyntaxKind.SimpleAssignmentExpression or SyntaxKind.AddAssignmentExpression or SyntaxKind.SubtractAssignmentExpression;

    private static bool IsPartOfTest(SyntaxNode node) => node is BinaryExpressionSyntax or ParenthesizedExpressionSyntax or PatternSyntax
        or IsPatternExpressionSyntax or SwitchExpressionArmSyntax or SwitchExpressionSyntax
        or SwitchLabelSyntax or SwitchSectionSyntax or SwitchStatementSyntax;

    /// <summary>The a of a > 5, 5 &lt; a, a is > 5 and a switch { > 5 => … }, for the 5.</summary>
    private static ExpressionSyntax? SubjectLimitedBy(ExpressionSyntax limit)
    {
        if (limit.Parent is BinaryExpressionSyntax test && test.OperatorToken.Text is "<" or "<=" or ">" or ">=" or "==" or "!=")
        {
            return test.Left == limit ? test.Right : test.Left;
        }

        if (limit.Parent is not (RelationalPatternSyntax or ConstantPatternSyntax))
        {
            return null;
        }

        return limit.Ancestors().First(node => node is not PatternSyntax) switch
        {
            IsPatternExpressionSyntax match => match.Expression,
            SwitchExpressionArmSyntax { Parent: SwitchExpressionSyntax choice } => choice.GoverningExpression,
            SwitchLabelSyntax { Parent.Parent: SwitchStatementSyntax choice } => choice.Expression,
            _ => null,
        };
    }

    // Beside degrees, a number below 1 may be a tolerance that suits either unit.
    private static bool IsIn(AngleUnit unit, ExpressionSyntax other, Scope scope)
    {
        if (scope.Model.GetConstantValue(other).Value is not ((int or long or float or double) and var constant))
        {
            return false;
        }

        var number = Math.Abs(Convert.ToDouble(constant, CultureInfo.InvariantCulture));
        var isShareOfPi = AngleLiterals.IsFractionOfPi(number);
        return unit == AngleUnit.Radians ? isShareOfPi : number >= 1 && (number > 2 * Math.PI || number % 0.5 == 0);
    }
}
