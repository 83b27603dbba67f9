using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using RotationGen.Analysis.Common;
using RotationGen.Analysis.Model;

namespace RotationGen.Analysis.Flow;

/// <summary>
/// Evaluates code with some values fixed, such as a dot product just above 1, to see what arrives past the guards.
/// That treats every clamp, early return and sign fold alike. A test of those values that cannot be worked out counts as a guard.
/// </summary>
/// <param name="resolver">The resolver of the body at hand.</param>
/// <param name="fixedNumber">The number of a fixed value, NaN for one that depends on those in an unknown way, or else null.</param>
internal sealed class ConcreteEvaluator(Resolver resolver, Func<Value, double?> fixedNumber)
{
    private const double TypicalTolerance = 1e-4;
    private const double Rounding = 1e-12;

    private readonly List<(Phi Phi, int Path)> choices = [];
    private readonly Dictionary<Value, double?> numbers = [];
    private readonly Dictionary<Value, bool> related = [];
    private readonly HashSet<PathCondition> checkedConditions = [];
    private readonly HashSet<Phi> openTests = [];
    private bool isPossible;

    /// <summary>The numbers that the value can have on the path, as far as they can be worked out.</summary>
    public List<double> Outcomes(Value value, PathCondition? pathCondition) => Run(() =>
    {
        Assume(pathCondition);
        return Evaluate(value);
    });

    /// <summary>Whether the test can come out as given.</summary>
    public bool Allows(Value test, bool holds) => Run(() => CanBe(test, holds) ? 1 : null).Count > 0;

    /// <summary>Whether the value is computed from one of the fixed values.</summary>
    public bool IsRelated(Value value)
    {
        if (!related.TryGetValue(value, out var result))
        {
            related[value] = result = resolver.TransitiveOperands(value).Any(part => fixedNumber(part) is not null || IsRelatedCall(part));
        }

        return result;
    }

    private static bool Compare(BinaryOperatorKind kind, double left, double right) => kind switch
    {
        BinaryOperatorKind.LessThan => left < right,
        BinaryOperatorKind.LessThanOrEqual => left <= right,
        BinaryOperatorKind.GreaterThan => left > right,
        BinaryOperatorKind.GreaterThanOrEqual => left >= right,
        BinaryOperatorKind.Equals => left == right,
        _ => left != right,
    };

    private bool IsRelatedCall(Value value) =>
        value is Call or Member && value.Type.IsNumber() && Expand(value) is { } expansion && IsRelated(expansion);

    private Value? Expand(Value value) => resolver.RoleOf(value) == Role.None ? resolver.Expand(value) : null;

    // Each run takes one path at every phi that it meets, and the runs count through the combinations.
    private List<double> Run(Func<double?> compute)
    {
        var outcomes = new List<double>();
        choices.Clear();
        for (var run = 0; run < Limits.EvaluatedPaths; run++)
        {
            numbers.Clear();
            checkedConditions.Clear();
            isPossible = true;
            if (compute() is { } outcome && isPossible)
            {
                outcomes.Add(outcome);
            }

            var last = choices.FindLastIndex(choice => choice.Path + 1 < choice.Phi.Paths.Count);
            if (last < 0)
            {
                break;
            }

            choices.RemoveRange(last + 1, choices.Count - last - 1);
            choices[last] = (choices[last].Phi, choices[last].Path + 1);
        }

        return outcomes;
    }

    private Guarded Choose(Phi phi)
    {
        var index = choices.FindIndex(choice => choice.Phi == phi);
        if (index < 0)
        {
            choices.Add((phi, 0));
        }

        var path = phi.Paths[index < 0 ? 0 : choices[index].Path];
        Assume(path.PathCondition);
        return path;
    }

    // The false of a && b has no condition of its own. It is taken only if the path to b can be left.
    private bool IsBypassed(Guarded path, Phi test) => test.Paths.Exists(other => other.PathCondition != path.PathCondition
        && PathCondition.Shared(other.PathCondition, path.PathCondition) == path.PathCondition
        && PathCondition.Since(path.PathCondition, other.PathCondition).All(decision => !CanBe(decision.Test, !decision.Holds)));

    private void Assume(PathCondition? pathCondition)
    {
        for (; pathCondition is not null && isPossible && checkedConditions.Add(pathCondition); pathCondition = pathCondition.Earlier)
        {
            var canBe = CanBe(pathCondition.Test, pathCondition.Holds);
            isPossible &= canBe;
        }
    }

    private bool CanBe(Value test, bool holds)
    {
        test = resolver.StripAliases(test);
        switch (test)
        {
            case Constant constant:
                return constant.Number != 0 == holds;
            case Negation not:
                return CanBe(not.Operand, !holds);
            case Binary both when both.Kind == (holds ? BinaryOperatorKind.And : BinaryOperatorKind.Or):
                return CanBe(both.Left, holds) && CanBe(both.Right, holds);
            case Binary { Kind: BinaryOperatorKind.And or BinaryOperatorKind.Or } either:
                return CanBe(either.Left, holds) || CanBe(either.Right, holds);
            case Phi { Paths.Count: > 0 } phi when openTests.Add(phi):
                var path = Choose(phi);
                var canBe = CanBe(path.Value, holds) && !IsBypassed(path, phi);
                openTests.Remove(phi);
                return canBe;
            default:
                return RelatedBodyOf(test) is { } body ? CanBe(body, holds) : !IsRelated(test) || ComesOut(test, holds);
        }
    }

    // The body of a predicate of the project's own, as in if (IsParallel(dot)).
    private Value? RelatedBodyOf(Value test)
    {
        if (test is not (Call or Member) || resolver.RoleOf(test) is not (Role.None or Role.IsClose))
        {
            return null;
        }

        return resolver.Expand(test) is { } body && (IsRelated(test) || IsRelated(body)) ? body : null;
    }

    // False both ways for a test that cannot be worked out, which so counts as a guard.
    private bool ComesOut(Value test, bool holds)
    {
        if (test is Binary { IsComparison: true } comparison)
        {
            var (left, right) = (Evaluate(comparison.Left), Evaluate(comparison.Right));
            (left, right) = (left ?? LimitFor(right, comparison.Left), right ?? LimitFor(left, comparison.Right));
            return left is not null && right is not null && Compare(comparison.Kind, left.Value, right.Value) == holds;
        }

        if (test is Call { Arguments.Length: 1 } call && resolver.RoleOf(call) == Role.IsNaN && Evaluate(call.Arguments[0]) is { } number)
        {
            // IsFinite and IsNormal are true where IsNaN is false.
            var isTrueOfNaN = call.Method.Name.EndsWith("nan", StringComparison.OrdinalIgnoreCase);
            return (double.IsNaN(number) == isTrueOfNaN) == holds;
        }

        return false;
    }

    // A limit that is set elsewhere is taken to lie on the near side of the extreme that is tried, or to be a tolerance around 0.
    private double? LimitFor(double? extreme, Value limit)
    {
        if (IsRelated(limit))
        {
            return null;
        }

        return extreme is > -Rounding and < Rounding ? TypicalTolerance : extreme / 2;
    }

    private double? Evaluate(Value value)
    {
        value = resolver.StripAliases(value);
        if (!numbers.TryGetValue(value, out var number))
        {
            numbers[value] = null;
            numbers[value] = number = fixedNumber(value) switch
            {
                null => resolver.NumberOf(value) ?? Compute(value),
                double.NaN => null,
                var given => given,
            };
        }

        return number;
    }

    private double? Compute(Value value) => value switch
    {
        Phi { Paths.Count: > 0 } phi => Evaluate(Choose(phi).Value),
        Negation negation => -Evaluate(negation.Operand),
        Binary { Kind: BinaryOperatorKind.Add } sum => Evaluate(sum.Left) + Evaluate(sum.Right),
        Binary { Kind: BinaryOperatorKind.Subtract } sum => Evaluate(sum.Left) - Evaluate(sum.Right),
        Binary { Kind: BinaryOperatorKind.Multiply } product => Evaluate(product.Left) * Evaluate(product.Right),
        Binary { Kind: BinaryOperatorKind.Divide } product => Evaluate(product.Left) / Evaluate(product.Right),
        Call or Member or Output when Expand(value) is { } expansion => Evaluate(expansion),
        Member or Input when QuantityNames.IsTolerance(value.Symbol!.Name) => TypicalTolerance,
        Call or Member when resolver.InputsOf(value, Role.Length) is { Length: 1 } vector => IsZero(vector[0]) ? 0 : null,
        Call call when resolver.RoleOf(call) != Role.None => Apply(resolver.RoleOf(call), [.. call.Inputs.Select(Evaluate)]),
        _ => null,
    };

    private bool IsZero(Value vector) => resolver.ComponentsOf(vector)?.All(part => Evaluate(part) == 0) == true;

    private static double? Apply(Role role, double?[] inputs)
    {
        if (inputs.Length == 0 || inputs.Contains(null))
        {
            return null;
        }

        var x = inputs[0]!.Value;
        return (role, inputs.Length) switch
        {
            (Role.Abs, 1) => Math.Abs(x),
            (Role.Sign, 1) => double.IsNaN(x) ? x : Math.Sign(x),
            (Role.Sqrt, 1) => Math.Sqrt(x),
            (Role.CopySign, 2) => inputs[1] < 0 ? -Math.Abs(x) : Math.Abs(x),

            // Rounded, so that the sine of π is the zero that it is on paper.
            (Role.Sine, 1) => Math.Round(Math.Sin(x), 6),
            (Role.Cosine, 1) => Math.Cos(x),
            (Role.ArcCosine, 1) => Math.Acos(x),
            (Role.ArcSine, 1) => Math.Asin(x),
            (Role.ArcTangent, 2) => Math.Atan2(x, inputs[1]!.Value),
            (Role.ToDegrees, 1) => x * 180 / Math.PI,
            (Role.ToRadians, 1) => x * Math.PI / 180,
            (Role.Power, 2) => Math.Pow(x, inputs[1]!.Value),
            (Role.Min, 2) => Math.Min(x, inputs[1]!.Value),
            (Role.Max, 2) => Math.Max(x, inputs[1]!.Value),

            // The middle one, whichever order a library takes them in.
            (Role.Clamp, 3) => inputs.OrderBy(input => input).ElementAt(1),
            _ => null,
        };
    }
}
