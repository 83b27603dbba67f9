using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using RotationGen.Analysis.Common;
using RotationGen.Analysis.Flow;
using RotationGen.Analysis.Model;

namespace RotationGen.Analysis.Rules.Recovery;

/// <summary>Recognises the law of cosines, and code that keeps its three sides from lying in a line.</summary>
internal sealed class Triangles(Resolver resolver)
{
    private const double NearZero = 0.01;

    /// <summary>(a * a + b * b - c * c) / (2 * a * b)</summary>
    public Cosine? OfQuotient(Value quotient, Fraction fraction)
    {
        var (terms, adjacent, scale) = fraction;
        if (!terms.Exists(term => term.Sign < 0) || !IsLawOfCosines(terms, adjacent, Math.Abs(scale)))
        {
            return null;
        }

        Value[] sides = [.. adjacent.Concat(VariableSquares(terms).Select(SideOf))];
        return Array.Exists(sides, side => MayBeKeptInside(side, sides)) ? null : Cosine.Of(CosineKind.Triangle, quotient, sides);
    }

    /// <summary>Whether a test limits the sides: if (reach >= maxReach) return.</summary>
    /// <param name="cosine">The law of cosines.</param>
    /// <param name="pathCondition">What is known at the Acos.</param>
    /// <param name="otherTests">The rest of the body's tests.</param>
    public bool AreSidesTested(Cosine cosine, PathCondition? pathCondition, IEnumerable<Value> otherTests)
    {
        var known = Condition.AllOf(pathCondition, resolver);
        var ineffective = known.Where(condition => LetsFlatTriangleThrough(condition, cosine.Operands))
            .Select(condition => resolver.StripAliases(condition.Test));
        return known.Select(condition => condition.Test).Concat(otherTests)
            .SelectMany(resolver.TransitiveOperands)
            .Except(ineffective)
            .Any(test => IsLimit(test) && IsOfSides(test));

        bool IsOfSides(Value test) => Array.Exists(cosine.Operands, side => resolver.Involves(test, Measured(side)))
            && !resolver.TransitiveOperands(test).Any(part => IsAngle(part) || resolver.Same(part, cosine.Parts[0]));

        bool IsAngle(Value value) => resolver.RoleOf(value) is Role.ArcCosine or Role.ArcSine or Role.ArcTangent;
    }

    /// <summary>Min(reach, maxReach). With Min(reach, upper + lower), though, the limb is straight if the goal is too far.</summary>
    public bool MayBeKeptInside(Value side, Value[] sides)
    {
        var source = resolver.InlineCalls(side);
        var isCutToStraight = IsClampOrChoice(source) && source.Operands.Any(IsSumOfTwoSides);
        return !isCutToStraight && resolver.TransitiveOperands(source).Any(IsClampOrChoice);

        bool IsSumOfTwoSides(Value limit) =>
            Product.TermsOf(limit, resolver) is { Count: 2 } terms && terms.TrueForAll(term => term.Sign > 0 && IsAmong(term.Value, sides));
    }

    private bool IsLawOfCosines(List<(Value Value, int Sign)> terms, List<Value> adjacent, double scale)
    {
        if (adjacent.Count >= 2)
        {
            return adjacent.Count == 2 && terms.Count >= 3 && scale == 0.5;
        }

        // Sides that are constant are folded into the scale, and their squares into one term.
        var squares = VariableSquares(terms);
        if (squares.Count == terms.Count || squares.Exists(square => SideOf(square) == square))
        {
            return false;
        }

        if (adjacent.Count == 1)
        {
            return squares.Exists(square => resolver.Same(SideOf(square), adjacent[0]) || resolver.Involves(adjacent[0], square));
        }

        // a * a + b * b is at least 2 * a * b.
        return terms.Sum(term => term.Sign * resolver.NumberOf(term.Value)) * scale >= 1 - 1e-6;
    }

    private List<Value> VariableSquares(List<(Value Value, int Sign)> terms) =>
        [.. terms.Select(term => term.Value).Where(term => resolver.NumberOf(term) is null)];

    /// <summary>The c of c * c or Pow(c, 2), or else the square itself.</summary>
    private Value SideOf(Value square) => resolver.StripAliases(square) switch
    {
        Binary { Kind: BinaryOperatorKind.Multiply } product when resolver.Same(product.Left, product.Right) => product.Left,
        Call { Arguments.Length: 2 } power when resolver.RoleOf(power) == Role.Power => power.Arguments[0],
        _ => square,
    };

    // v.Length() and v.LengthSquared() measure one side, and so do Sqrt(s) and s.
    private Value Measured(Value side) => (resolver.InputsOf(side, Role.Length) ?? resolver.InputsOf(side, Role.Sqrt))?[0] ?? side;

    private bool IsClampOrChoice(Value value) => value switch
    {
        _ when !value.Type.IsReal() && !value.Type.IsVector() => false,
        Call call => resolver.RoleOf(call) == Role.Min || call.Method.Name.ContainsIgnoringCase("clamp"),
        _ => value is Phi choice && choice.Paths.Exists(path => IsChosenByTestOfItself(path, choice)),
    };

    // if (reach > most) reach = most; limits the reach, where a choice by a flag or a counter does not.
    private bool IsChosenByTestOfItself(Guarded path, Phi choice)
    {
        var shared = choice.Paths.Select(other => other.PathCondition).Aggregate(PathCondition.Shared);
        var sources = choice.Operands.SelectMany(resolver.TransitiveOperands)
            .Where(part => (part.Type.IsReal() || part.Type.IsVector()) && resolver.NumberOf(part) is null);
        return PathCondition.Since(shared, path.PathCondition).Any(decision => sources.Any(part => resolver.Involves(decision.Test, part)));
    }

    // After if (c > a + b) return, the sides can still lie in a line, where the cosine is ±1 before it is rounded.
    private bool LetsFlatTriangleThrough(Condition condition, Value[] sides)
    {
        if (resolver.StripAliases(condition.Test) is not Binary { IsOrdering: true } test)
        {
            return false;
        }

        var isStrict = test.Kind is BinaryOperatorKind.LessThan or BinaryOperatorKind.GreaterThan;
        var terms = test.Operands.SelectMany(operand => Product.TermsOf(WithoutAbs(operand), resolver)).Select(term => term.Value).ToList();
        return isStrict != condition.Holds && terms.Count == 3 && terms.TrueForAll(term => IsAmong(term, sides) || IsConstantSide(term));
    }

    private bool IsAmong(Value length, Value[] sides) => Array.Exists(sides, side => resolver.Same(Measured(side), Measured(length)))
        || (resolver.InputsOf(length, Role.Sqrt) is { } square && Array.Exists(sides, side => resolver.Involves(square[0], side)));

    // A literal, or a constant that the compiler has folded, may hold a margin.
    private bool IsConstantSide(Value length) => resolver.NumberOf(length) > NearZero && resolver.StripAliases(length) is not Constant;

    private bool IsLimit(Value test) => test switch
    {
        Binary { IsOrdering: true } order => !IsAgainstZero(order.Left, order.Right) && !IsAgainstZero(order.Right, order.Left),
        Call { Type.SpecialType: SpecialType.System_Boolean } call => call.Method.IsInSource(),
        _ => false,
    };

    // reach < 1e-6 only guards the division, where upper + lower - reach < 0 is a limit.
    private bool IsAgainstZero(Value tested, Value limit)
    {
        var isZero = resolver.NumberOf(limit) is > -NearZero and < NearZero || QuantityNames.IsTolerance(Resolver.NameOf(limit));
        return isZero && resolver.StripAliases(WithoutAbs(tested)) is not Binary { Kind: BinaryOperatorKind.Subtract };
    }

    private Value WithoutAbs(Value value) => resolver.InputsOf(value, Role.Abs)?[0] ?? value;
}
