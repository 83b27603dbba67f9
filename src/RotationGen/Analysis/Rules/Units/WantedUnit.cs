using RotationGen.Analysis.Angles;
using RotationGen.Analysis.Flow;
using RotationGen.Analysis.Model;

namespace RotationGen.Analysis.Rules.Units;

/// <summary>Finds the unit that the rest of a body takes a value to be in, which a fix must leave it in.</summary>
internal sealed class WantedUnit(UnitChecks body)
{
    private readonly Resolver resolver = body.Resolver;

    /// <summary>Null where nothing says, or the uses disagree.</summary>
    public AngleUnit? Of(Value value) => Sole(OfUses(resolver.StripAliases(value)).Concat(OfLimits(resolver.StripAliases(value))));

    /// <summary>The same, going by all but the limits that the value is compared with.</summary>
    public AngleUnit? BesideItsLimits(Value value) => Sole(OfUses(value));

    /// <summary>Whether the body does nothing with the value but compare it, and only with numbers that can be degrees.</summary>
    public bool IsOnlyComparedWithDegrees(Value value)
    {
        var handedOver = Handover.AllIn(body.Flow).Where(handover => handover.Call is not { } call || resolver.RoleOf(call) != Role.Abs);
        var steps = body.Flow.Steps.Select(step => step.Value).OfType<Binary>().ToList();
        var used = handedOver.Select(handover => handover.Value).Concat(body.Flow.Printed)
            .Concat(body.Flow.ElementStores.Select(store => store.Value))
            .Concat(steps.Where(step => !step.IsComparison).SelectMany(step => step.Operands));
        var limits = steps.Where(test => test.IsComparison).Select(test => OtherSide(test, value)).OfType<Value>();
        return !used.Any(use => Reaches(value, use))
            && limits.All(limit => resolver.NumberOf(limit) % 1 == 0 || UnitOfLimit(limit) == AngleUnit.Degrees);
    }

    private static AngleUnit? Sole(IEnumerable<AngleUnit> units) => units.Distinct().ToList() is { Count: 1 } sole ? sole[0] : null;

    private IEnumerable<AngleUnit> OfUses(Value value)
    {
        var sinks = body.Sinks.Where(sink => Reaches(value, sink.Value)).Select(sink => sink.Unit);
        var captions = body.Printed.Where(printed => Reaches(value, printed.Value)).Select(printed => printed.Unit);
        var conversions = UnitConversion.AllIn(body.Flow, resolver).Select(found => found.Conversion)
            .Where(conversion => conversion.Operand.SoleVariable is { } operand && Reaches(value, operand))
            .Select(conversion => conversion.To.Other());
        return sinks.Concat(captions).Concat(conversions).Concat(OfLocals(value));
    }

    private Value? OtherSide(Binary test, Value value) => (Reaches(value, test.Left), Reaches(value, test.Right)) switch
    {
        (true, false) => test.Right,
        (false, true) => test.Left,
        _ => null,
    };

    private bool Reaches(Value value, Value used) => body.Uses.SourcesOf(used).Exists(source => source == value);

    // climb > maxClimb, where that starts at 35
    private IEnumerable<AngleUnit> OfLimits(Value value) =>
        from test in body.Flow.Steps.Select(step => step.Value).OfType<Binary>()
        let unit = test.IsOrdering && OtherSide(test, value) is { } limit ? UnitOfLimit(limit) : null
        where unit is not null
        select unit.Value;

    private AngleUnit? UnitOfLimit(Value limit)
    {
        if (body.Inference.UnitOf(limit) is { IsStrongerThanLiteral: true } evidence)
        {
            return evidence.Unit;
        }

        return resolver.InitialNumberOf(limit) is { } number ? Evidence.OfLiteral(number)?.Unit : null;
    }

    // var degrees = …
    private IEnumerable<AngleUnit> OfLocals(Value value) =>
        from local in body.Flow.Locals
        where local.Symbol is not null && Reaches(value, local)
        let claim = DeclaredUnits.Of(resolver.Project).Claimed(local.Symbol!)
        where claim is { IsStrongerThanLiteral: true }
        select claim.Unit;
}
