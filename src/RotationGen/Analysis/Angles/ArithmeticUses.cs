using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using RotationGen.Analysis.Common;
using RotationGen.Analysis.Flow;
using RotationGen.Analysis.Model;

namespace RotationGen.Analysis.Angles;

/// <summary>The arithmetic of a body that only makes sense in one unit. It needs no summary, so it is found once for all.</summary>
internal sealed class ArithmeticUses
{
    private const int LongestGenericName = 5;

    private readonly BodyFlow flow;
    private readonly Resolver resolver;
    private readonly DeclaredUnits declared;

    private ArithmeticUses(BodyFlow flow, Resolver resolver) =>
        (this.flow, this.resolver, declared) = (flow, resolver, DeclaredUnits.Of(resolver.Project));

    private HashSet<(Value Argument, AngleUnit Unit)> StatedArguments => field ??=
    [
        .. from call in flow.Steps.Select(step => step.Value).OfType<Call>()
           from parameter in call.Method.Parameters
           let stated = declared.Stated(parameter)
           where stated is not null
           select (resolver.StripAliases(call.Arguments[parameter.Ordinal]), stated.Unit),
    ];

    /// <summary>The values that are converted, printed with a unit, wrapped at a turn or compared with an angle.</summary>
    public static List<UnitUse> In(BodyFlow flow, Resolver resolver)
    {
        var known = resolver.Project.Service(static _ => new ConcurrentDictionary<BodyFlow, List<UnitUse>>());
        return known.TryGetValue(flow, out var uses) ? uses : known[flow] = new ArithmeticUses(flow, resolver.Fresh()).Find();
    }

    private static UnitUse Treated(Value value, AngleUnit unit, string how, PathCondition? pathCondition) =>
        new(value, new Expectation(unit, "it is " + how, LiteralRule.MultiplesOfFifteen), UseKind.Arithmetic, pathCondition);

    // bool useDegrees, or AngleMode.Radians
    private static bool MayChooseUnit(Value flag)
    {
        if (flag.Type is not ({ SpecialType: SpecialType.System_Boolean or SpecialType.System_String } or { TypeKind: TypeKind.Enum }))
        {
            return false;
        }

        return flag is Input || UnitNames.IsUnitSwitch(Resolver.NameOf(flag)) || UnitNames.IsUnitSwitch(flag.Type.Name);
    }

    private List<UnitUse> Find() =>
    [
        .. UnitConversion.AllIn(flow, resolver).Select(found => OfConversion(found.Conversion, found.PathCondition))
            .Concat(PrintedUnits.In(flow, resolver).Select(each => Treated(each.Value, each.Unit, $"printed as {each.Unit.Word()}", null)))
            .Concat(flow.Steps.Select(OfOperator))
            .OfType<UnitUse>(),
    ];

    private UnitUse? OfConversion(UnitConversion conversion, PathCondition? pathCondition)
    {
        if (!conversion.IsUnmistakable || IsReversed(conversion) || Scaling.MainFactor(conversion.Operand, resolver) is not { } main)
        {
            return null;
        }

        var literals = Scaling.RuleAfter(conversion.Operand, LiteralRule.MultiplesOfFifteen);
        var expectation = new Expectation(conversion.To.Other(), $"it is converted to {conversion.To.Word()}", literals);
        var kind = IsSwitched(pathCondition, main.Value) ? UseKind.Either : UseKind.Arithmetic;
        return new UnitUse(main.Value, expectation, kind, pathCondition);
    }

    // Sin(a * Rad2Deg) is reported where it stands, and says nothing of what callers should pass.
    private bool IsReversed(UnitConversion conversion) => StatedArguments.Contains((conversion.Whole, conversion.To.Other()));

    // if (useDegrees) a *= Deg2Rad;
    private bool IsSwitched(PathCondition? pathCondition, Value converted) => Condition.AllOf(pathCondition, resolver)
        .Exists(condition => resolver.TransitiveOperands(condition.Test).Any(MayChooseUnit) || GuessesUnit(condition.Test, converted));

    // if (a > 2 * PI) a *= Deg2Rad;
    private bool GuessesUnit(Value condition, Value converted) => resolver.StripAliases(condition) is Binary { IsOrdering: true } test
        && resolver.NumberOf(test.Right) is > 3 and < 11
        && resolver.Involves(test, converted);

    private UnitUse? OfOperator(Guarded step)
    {
        // InverseLerp(-PI, PI, longitude)
        if (step.Value is Call { Arguments.Length: 3 } share && share.Is(ApiTrait.InverseBlend)
            && resolver.NumberOf(share.Arguments[1]) is { } end && AngleLiterals.IsFractionOfPi(end))
        {
            return Treated(share.Arguments[2], AngleUnit.Radians, $"compared with {AngleLiterals.Format(end)}", step.PathCondition);
        }

        if (step.Value is not Binary binary)
        {
            return null;
        }

        // heading > 180, or heading % 360
        var hasLimit = binary.IsOrdering || binary.Kind == BinaryOperatorKind.Remainder;
        if (hasLimit && resolver.NumberOf(binary.Right) is { } limit && UnitOfLimit(binary.Left, limit) is { } unit)
        {
            var verb = binary.IsOrdering ? "compared with" : "wrapped at";
            return Treated(binary.Left, unit, $"{verb} {AngleLiterals.Format(limit)}", step.PathCondition);
        }

        if (binary.IsOrdering)
        {
            return LimitOn(binary.Left, binary.Right, step.PathCondition) ?? LimitOn(binary.Right, binary.Left, step.PathCondition);
        }

        return Wrapping.TurnAddedBy(step, resolver) is { } turn && AngleLiterals.TurnOf(turn) is { } wrapped
            ? Treated(binary.Left, wrapped, $"wrapped at {AngleLiterals.Format(turn)}", step.PathCondition)
            : null;
    }

    // In Vector3.Angle(a, b) < limit, the limit is in the library's unit.
    private UnitUse? LimitOn(Value angle, Value limit, PathCondition? pathCondition)
    {
        if (resolver.StripAliases(Scaling.WithoutAbs(angle, resolver)) is not ((Call or Member) and { Symbol: { } source })
            || resolver.StripAliases(limit) is Constant)
        {
            return null;
        }

        return declared.Stated(source) is { IsRate: false } stated
            ? Treated(limit, stated.Unit, $"compared with {source.Describe()}", pathCondition)
            : null;
    }

    // A width can be compared with 360 too, so the value must show that it is an angle, or count its way up to the limit.
    private AngleUnit? UnitOfLimit(Value limited, double limit)
    {
        var tested = Scaling.WithoutAbs(limited, resolver);
        var name = Resolver.NameOf(tested);
        if (QuantityNames.IsRate(name) || !(IsCalledAngle(tested, name) || IsCounter(tested, name, limit)))
        {
            return null;
        }

        return Math.Abs(limit) is 89 or 90 or 359 ? AngleUnit.Degrees : AngleLiterals.TurnOf(limit);
    }

    // A heading, or the a of WrapAngle(a).
    private bool IsCalledAngle(Value value, string name)
    {
        if (AngleNames.IsAngle(name))
        {
            return true;
        }

        return name.Length <= LongestGenericName
            && AngleNames.IsAngle(flow.Exits[0].Function.Name)
            && resolver.TransitiveOperands(value).Any(part => part is Input);
    }

    // for (a = 0; a < 360; a++) or for (a = 0; a < 90; a += 15), unless a factor then spreads the samples out.
    private bool IsCounter(Value tested, string name, double limit)
    {
        var isOtherQuantity = name is "x" or "y" || QuantityNames.IsTime(name) || QuantityNames.IsSize(name);
        if (limit is not (360 or 359 or 180 or 90) || isOtherQuantity || StepOf(tested, name) is not { } step)
        {
            return false;
        }

        var goesRound = limit > 180 || resolver.NumberOf(step) % 5 == 0;
        return goesRound && !flow.Steps.Exists(other =>
            other.Value is Binary { IsProduct: true } scaled && scaled.Operands.Any(factor => resolver.Same(factor, tested)));
    }

    private Value? StepOf(Value tested, string name)
    {
        var counter = resolver.StripAliases(tested);
        var values = counter is Phi loop ? loop.Operands.Select(resolver.StripAliases) : [counter];
        return values.OfType<Binary>()
            .Where(sum => sum.Kind == BinaryOperatorKind.Add && Resolver.NameOf(sum.Left) == name)
            .FirstOrDefault(sum => resolver.StripAliases(sum.Left) is Phi or Member)?.Right;
    }
}
