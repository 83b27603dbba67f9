using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using RotationGen.Analysis.Angles;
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
        var others = Beside(Outermost(limit), scope).Where(other => !other.Contains(limit) && IsIn(request.Unit().Other(), other, scope));
        return AddConversionFix.ConvertAll(others.Prepend(limit), request.Unit(), scope);
    }

    private static ExpressionSyntax Outermost(ExpressionSyntax value) =>
        value.Parent is CastExpressionSyntax or ParenthesizedExpressionSyntax ? Outermost((ExpressionSyntax)value.Parent) : value;

    private static IEnumerable<ExpressionSyntax> Beside(ExpressionSyntax limit, Scope scope)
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
        var limits = test.DescendantNodes().OfType<ExpressionSyntax>().Where(other => IsSubject(SubjectLimitedBy(other))).ToList();
        var whole = test.Parent is IfStatementSyntax or WhileStatementSyntax or ConditionalExpressionSyntax ? test.Parent : test;
        var inside = whole.DescendantNodes().OfType<ExpressionSyntax>().ToList();

        // In a > 45 ? 45 : a the limit stands in for the angle, but not in a > 45 ? 45 : speed.
        var givesSubject = (whole.Parent ?? whole).DescendantNodes().OfType<ExpressionSyntax>().Any(other => IsResult(other) && IsSubject(other));
        var standIns = inside.Where(other => givesSubject && IsResult(other) && limits.Exists(each => AreOfOneSize(each, other)));
        return limits.Concat(standIns).Concat(inside.Where(other => IsSubject(SubjectChangedBy(other)))).Distinct();

        bool IsSubject(ExpressionSyntax? other) => other is not null && SyntaxFactory.AreEquivalent(other, subject, topLevel: false);

        bool AreOfOneSize(ExpressionSyntax one, ExpressionSyntax other) => SizeOf(one, scope) == SizeOf(other, scope);
    }

    private static bool IsResult(ExpressionSyntax value) => value.Parent switch
    {
        ConditionalExpressionSyntax choice => choice.Condition != value,
        SwitchExpressionArmSyntax or ReturnStatementSyntax => true,
        _ => false,
    };

    /// <summary>The a of a = 45, a -= 360 and 180 - a, for the number.</summary>
    private static ExpressionSyntax? SubjectChangedBy(ExpressionSyntax number) => number.Parent switch
    {
        AssignmentExpressionSyntax write when write.Right == number && SetsOrSteps(write) => write.Left,
        BinaryExpressionSyntax sum when Precedences.Of(sum) == Precedence.Additive => sum.Left == number ? sum.Right : sum.Left,
        _ => null,
    };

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

    // Beside degrees, a whole number is in degrees too, however small. A fraction may be a tolerance that suits either unit.
    private static bool IsIn(AngleUnit unit, ExpressionSyntax other, Scope scope)
    {
        if (SizeOf(other, scope) is not (> 0 and var size))
        {
            return false;
        }

        return (size % 1 == 0 ? AngleUnit.Degrees : Evidence.OfLiteral(size)?.Unit) == unit;
    }

    private static double? SizeOf(ExpressionSyntax constant, Scope scope) =>
        scope.Model.GetConstantValue(constant).Value is (int or long or float or double) and var number
            ? Math.Abs(Convert.ToDouble(number, CultureInfo.InvariantCulture))
            : null;
}
