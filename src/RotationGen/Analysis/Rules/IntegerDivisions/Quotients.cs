using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using RotationGen.Analysis.Angles;
using RotationGen.Analysis.Common;
using RotationGen.Analysis.Flow;
using RotationGen.Analysis.Model;

namespace RotationGen.Analysis.Rules.IntegerDivisions;

/// <summary>Tells the integer divisions that lose something by mistake from those that snap, or count rows, on purpose.</summary>
internal sealed class Quotients(BodyFlow flow, Resolver resolver)
{
    public const string LostFraction = "the fraction is lost";

    // i / 2 * 180 flips every other pair.
    private const int LargestGroup = 4;

    private static readonly HashSet<string> Wholes = Words.Set("count total max maximum segments steps");
    private static readonly HashSet<string> Rows = Words.Set("columns cols column col row rows width per stride group snap half");

    private SemanticModel? model;

    private enum Fraction
    {
        None,
        OfSomething,
        OfTurn,
    }

    private List<(Binary Whole, Product Product)> Products => field ??= OutermostProducts.In(flow, resolver);

    public static bool IsFullTurn(double scale) => Math.Abs(scale) == 360 || AngleLiterals.IsNear(Math.Abs(scale), 2 * Math.PI, 6e-4);

    public static bool IsNamedAsGroup(ExpressionSyntax divisor) => Words.HasAny(divisor.GetLastToken().ValueText, Rows);

    /// <summary>Whether the value divides one integer variable by another, with no sign that a whole number is wanted.</summary>
    public bool MayBeMeantAsFraction(Value value) =>
        value is Binary { Kind: BinaryOperatorKind.Divide } division && value.Type.IsInteger()
        && division.Operands.All(operand => resolver.NumberOf(operand) is null) && !CountsWholeTurns(division);

    /// <summary>A quick test that reads no other body.</summary>
    public bool MayLose(Value value)
    {
        if (value is Binary { Kind: BinaryOperatorKind.Divide } division && value.Type.IsInteger())
        {
            return IsInexact(division) || FractionIn(division) != Fraction.None;
        }

        return FoldedDivisions(value).Any();
    }

    /// <summary>The division, and words for what it loses.</summary>
    public (SyntaxNode Division, string Loss)? LossIn(Value source, AngleNeed need)
    {
        if (source is not Binary division)
        {
            return FoldedDivisions(source).Select(folded => ConstantLoss(folded, NumbersOf(folded), source))
                .FirstOrDefault(loss => loss is not null);
        }

        if (IsInexact(division))
        {
            return ConstantLoss(division.Syntax, NumbersOf(division), source);
        }

        // Sin(x / width * frequency) may be meant to step.
        var isEnough = FractionIn(division) == Fraction.OfTurn || !need.IsTrigonometry || IsBelowItsDivisor(division);
        return isEnough ? (division.Syntax, LostFraction) : null;
    }

    // The compiler folds 360 / 64, so the flow has only its result.
    private static IEnumerable<BinaryExpressionSyntax> FoldedDivisions(Value value)
    {
        var written = value switch
        {
            Alias { Symbol: ILocalSymbol { IsConst: true } local } => local.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax(),
            Constant { Syntax: not (LiteralExpressionSyntax or IdentifierNameSyntax) } => value.Syntax,
            _ => null,
        };
        return written?.DescendantNodesAndSelf().OfType<BinaryExpressionSyntax>()
            .Where(binary => binary.IsKind(SyntaxKind.DivideExpression)) ?? [];
    }

    private (double Dividend, double Divisor)? NumbersOf(BinaryExpressionSyntax division)
    {
        return (IntegerOf(division.Left), IntegerOf(division.Right)) is ({ } dividend, { } divisor and not 0) ? (dividend, divisor) : null;

        double? IntegerOf(ExpressionSyntax operand)
        {
            var constant = operand is LiteralExpressionSyntax literal ? literal.Token.Value : ConstantOf(operand);
            return constant is int or long or uint or short or byte ? Convert.ToDouble(constant, CultureInfo.InvariantCulture) : null;
        }
    }

    private object? ConstantOf(ExpressionSyntax expression)
    {
        model ??= resolver.Project.Compilation.GetSemanticModel(expression.SyntaxTree);
        return model.SyntaxTree == expression.SyntaxTree ? model.GetConstantValue(expression, resolver.Cancellation).Value : null;
    }

    private (double Dividend, double Divisor)? NumbersOf(Binary division) =>
        (resolver.NumberOf(division.Left), resolver.NumberOf(division.Right)) is ({ } left, { } right and not 0) ? (left, right) : null;

    private bool IsInexact(Binary division) => NumbersOf(division) is var (dividend, divisor) && dividend % divisor != 0;

    // 75 / 2 is the middle of a row, and 100 / 45 * 45 snaps. What is less than 1, a part of a round angle, or a multiple of π is lost.
    private (SyntaxNode, string)? ConstantLoss(SyntaxNode division, (double, double)? numbers, Value source)
    {
        if (numbers is not var (dividend, divisor) || dividend % divisor == 0 || Snaps(division, source, divisor))
        {
            return null;
        }

        var isWrittenOut = division is BinaryExpressionSyntax { Left: LiteralExpressionSyntax, Right: LiteralExpressionSyntax };
        var isOfAngle = dividend % 15 == 0 && (divisor > 2 || isWrittenOut || AngleNames.IsAngle(division.ToString()));
        if (!isWrittenOut && !isOfAngle && !(source is Binary && Math.Abs(dividend) < divisor && ScalesOf(source).Any(IsTurn)))
        {
            return null;
        }

        var exact = dividend / divisor;
        return (division, $"it is {AngleLiterals.Format(Math.Truncate(exact))} and not {AngleLiterals.Format(exact)}");
    }

    private bool Snaps(SyntaxNode division, Value source, double divisor)
    {
        var outer = division.Ancestors().FirstOrDefault(node => node is not ParenthesizedExpressionSyntax);
        return source is Constant && outer is BinaryExpressionSyntax product && product.IsKind(SyntaxKind.MultiplyExpression)
            ? NumbersOf(product) is var (left, right) && (left == divisor || right == divisor)
            : ScalesOf(source).Contains(divisor);
    }

    private static bool IsTurn(double scale) => AngleLiterals.TurnOf(scale) is not null;

    private Fraction FractionIn(Binary division)
    {
        var divisor = resolver.NumberOf(division.Right);
        var scales = ScalesOf(division).ToList();
        if (resolver.NumberOf(division) is not null || scales.Contains(divisor ?? double.NaN) || IsMultipliedBack(division)
            || TakesOffWholeTurns(division))
        {
            return Fraction.None;
        }

        // A whole number of full turns is no turn at all, so it cannot be meant. The n / 2 of a spectrum is its middle.
        var isOfFullTurn = scales.Exists(IsFullTurn) && divisor != 2 && !HasOtherCounts(division) && !CountsWholeTurns(division);
        if (isOfFullTurn || IsSexagesimal(division))
        {
            return Fraction.OfTurn;
        }

        if (IsBelowItsDivisor(division) || resolver.NumberOf(division.Left) == 1)
        {
            return Fraction.OfSomething;
        }

        var divisorName = Resolver.NameOf(division.Right);
        if (divisor <= LargestGroup || Words.HasAny(divisorName, Rows) || HasRemainderTaken(division))
        {
            return Fraction.None;
        }

        if (scales.Exists(IsTurn) && !HasOtherCounts(division))
        {
            return Fraction.OfTurn;
        }

        // health / maxHealth * 270, but neither 360 / count nor sweep / count, which are often exact.
        var isShare = Words.HasAny(divisorName, Wholes) && resolver.StripAliases(division.Left) is Input or Member or Phi
            && !AngleNames.IsAngle(Resolver.NameOf(division.Left)) && scales.Exists(scale => Math.Abs(scale) >= 45);
        return isShare ? Fraction.OfSomething : Fraction.None;
    }

    /// <summary>The constant that the quotient is multiplied by, in each product that it is part of.</summary>
    private IEnumerable<double> ScalesOf(Value quotient)
    {
        var own = Product.AsComputed(quotient, resolver).Coefficient;
        return Products.Where(outer => outer.Whole != quotient && outer.Product.Operations.Contains(quotient))
            .Select(outer => outer.Product.Coefficient / own);
    }

    // k / columns * Tau / rows
    private bool HasOtherCounts(Binary division) => Products.Exists(outer =>
        outer.Product.Operations.Contains(division) && CountsIn(outer.Product) > CountsIn(Product.AsComputed(division, resolver)));

    private static int CountsIn(Product product) => product.Variables.Count(factor => factor.Value.Type.IsInteger());

    // ticks / ticksPerTurn, outside a loop up to ticksPerTurn, or beside ticks % count
    private bool CountsWholeTurns(Binary division)
    {
        var hasRemainder = flow.Steps.Exists(step => step.Value is Binary { Kind: BinaryOperatorKind.Remainder } remainder
            && resolver.Same(remainder.Left, division.Left) && resolver.Same(remainder.Right, division.Right));
        return (hasRemainder || Words.Of(Resolver.NameOf(division.Right)).Contains("per")) && !IsBelowItsDivisor(division);
    }

    // degrees + minutes / 60
    private bool IsSexagesimal(Binary division) => resolver.NumberOf(division.Right) is 60 or 3600
        && Resolver.NameOf(division.Left).ToLowerInvariant() is "minute" or "minutes" or "min" or "second" or "seconds" or "sec"
        && flow.Steps.Exists(step => step.Value is Binary { IsSum: true } sum && resolver.StripAliases(sum.Right) == division)
        && !HasRemainderTaken(division);

    // angle / step * step
    private bool IsMultipliedBack(Binary division) => Products.Exists(outer => outer.Product.Operations.Contains(division)
        && outer.Product.Variables.Exists(factor => !factor.Divides && resolver.Same(factor.Value, division.Right)));

    // degrees * Deg2Rad - degrees / 360 * Tau wraps the angle.
    private bool TakesOffWholeTurns(Binary division) => ScalesOf(division).Any(IsFullTurn) && !IsBelowItsDivisor(division)
        && flow.Steps.Exists(step => step.Value is Binary { Kind: BinaryOperatorKind.Subtract } difference
            && Product.AsComputed(difference.Right, resolver).Operations.Contains(division)
            && resolver.Involves(difference.Left, division.Left)
            && !resolver.Involves(difference.Left, division));

    // row = i / n beside column = i % n
    private bool HasRemainderTaken(Binary division) => flow.Steps.Exists(step =>
        step.Value is Binary { Kind: BinaryOperatorKind.Remainder } remainder && resolver.Same(remainder.Right, division.Right));

    // for (var i = 0; i < count; i++) … i / count
    private bool IsBelowItsDivisor(Binary division) =>
        Condition.AllOf(flow.Steps.Find(step => step.Value == division).PathCondition, resolver).Exists(condition => condition.Holds
            && resolver.StripAliases(condition.Test) is Binary test
            && test.Kind is BinaryOperatorKind.LessThan or BinaryOperatorKind.LessThanOrEqual
            && resolver.Same(test.Left, division.Left) && IsAbout(division.Right, test.Right));

    // count, or count - 1
    private bool IsAbout(Value divisor, Value bound) => resolver.Same(divisor, bound)
        || (resolver.StripAliases(divisor) is Binary { IsSum: true } sum && resolver.NumberOf(sum.Right) == 1
            && resolver.Same(sum.Left, bound));
}
