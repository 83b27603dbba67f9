using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using RotationGen.Analysis.Common;
using RotationGen.Analysis.Model;

namespace RotationGen.Analysis.Flow;

// This part tells whether values are equal, constant or computed from one another.
internal sealed partial class Resolver
{
    private readonly Dictionary<Value, double?> numbers = [];

    /// <summary>Whether two expressions compute the same value.</summary>
    public bool Same(Value? first, Value? second)
    {
        if (first is null || second is null)
        {
            return first == second;
        }

        (first, second) = (StripAliases(first), StripAliases(second));
        if (first == second)
        {
            return true;
        }

        return (first, second) switch
        {
            (Constant a, Constant b) => a.Number == b.Number,
            (Self, Self) => true,
            (Input a, Input b) => SymbolEqualityComparer.Default.Equals(a.Parameter, b.Parameter),
            (Member a, Member b) => SymbolEqualityComparer.Default.Equals(a.Symbol, b.Symbol) && Same(a.Instance, b.Instance),
            (Element a, Element b) => SameElement(a, b),
            (Call a, Call b) => RepeatsCall(a, b),
            (Binary a, Binary b) => a.Kind == b.Kind && SameOperands(a, b),
            (Negation a, Negation b) => Same(a.Operand, b.Operand),
            _ => false,
        };
    }

    /// <summary>The value and all that flows into it, each once, as it is written and without its aliases.</summary>
    /// <param name="value">Where the walk starts.</param>
    /// <param name="carriedInto">The operands of a value that the walk goes on to.</param>
    public IEnumerable<(Value Written, Value Bare)> Sources(Value value, Func<Value, IEnumerable<Value>> carriedInto)
    {
        var seen = new HashSet<Value>();
        var pending = new List<Value> { value };
        while (pending.Count > 0)
        {
            var written = pending[pending.Count - 1];
            pending.RemoveAt(pending.Count - 1);
            if (StripAliases(written) is var bare && seen.Add(bare))
            {
                yield return (written, bare);
                var first = pending.Count;
                pending.AddRange(carriedInto(bare));
                pending.Reverse(first, pending.Count - first);
            }
        }
    }

    /// <summary>The value and everything that it is computed from, each once and without aliases.</summary>
    public IEnumerable<Value> TransitiveOperands(Value value) => Sources(value, static part => part.Operands).Select(source => source.Bare);

    public bool Involves(Value whole, Value part) => TransitiveOperands(whole).Any(operand => Same(operand, part));

    /// <summary>Whether a store is only a step on the way, as the first is in a = Atan2(y, x); a *= Rad2Deg.</summary>
    public bool IsOverwritten(Store store, BodyFlow flow) => flow.StoresTo(store.Target) is { Count: > 1 } stores && stores
        .SkipWhile(other => !ReferenceEquals(other, store))
        .Skip(1)
        .Any(later => AlwaysReplaces(later, store) && TransitiveOperands(later.Value).Contains(StripAliases(store.Value)));

    /// <summary>The number that the value always is.</summary>
    public double? NumberOf(Value value)
    {
        value = StripAliases(value);
        if (value is Constant constant)
        {
            return constant.Number;
        }

        if (value is not (Negation or Binary or Call))
        {
            return IfFinite(Compute(value));
        }

        if (!numbers.TryGetValue(value, out var number))
        {
            numbers[value] = number = IfFinite(Compute(value));
        }

        return number;
    }

    private static double? IfFinite(double? number) =>
        number is { } known && !double.IsNaN(known) && !double.IsInfinity(known) ? known : null;

    private static bool AlwaysReplaces(Store later, Store earlier) =>
        PathCondition.Shared(later.PathCondition, earlier.PathCondition) == later.PathCondition;

    private bool RepeatsCall(Call a, Call b) =>
        SymbolEqualityComparer.Default.Equals(a.Method, b.Method) && RoleOf(a) != Role.Random && SameOperands(a, b);

    // With no index it is any element, and two of those need not be the same.
    private bool SameElement(Element a, Element b) => a.Indices.Length > 0 && a.Indices.Length == b.Indices.Length && SameOperands(a, b);

    private bool SameOperands(Value a, Value b) => a.Operands.Zip(b.Operands, Same).All(same => same);

    private double? Compute(Value value) => value switch
    {
        Negation negation when value.Type.IsNumber() => -NumberOf(negation.Operand),
        Binary binary when binary.IsSum || binary.IsProduct => Compute(binary),
        Call { Arguments.Length: 1 } call when RoleOf(call) == Role.Sqrt && NumberOf(call.Arguments[0]) is { } square => Math.Sqrt(square),
        Member { Symbol: { Name: "One", ContainingType.Name: "INumberBase" } } => 1,
        Member member when value.Type.IsNumber() => Project.Constants.ValueOf(member.Symbol, constantDepth, Cancellation),
        _ => null,
    };

    private double? Compute(Binary arithmetic)
    {
        if (NumberOf(arithmetic.Left) is not { } left || NumberOf(arithmetic.Right) is not { } right)
        {
            return null;
        }

        return arithmetic.Kind switch
        {
            BinaryOperatorKind.Add => left + right,
            BinaryOperatorKind.Subtract => left - right,
            BinaryOperatorKind.Multiply => left * right,
            _ => arithmetic.Type.IsInteger() ? Math.Truncate(left / right) : left / right,
        };
    }
}
