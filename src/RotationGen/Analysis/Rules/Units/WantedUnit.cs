using RotationGen.Analysis.Angles;
using RotationGen.Analysis.Flow;
using RotationGen.Analysis.Model;

namespace RotationGen.Analysis.Rules.Units;

/// <summary>Finds the unit that the rest of a body takes a value to be in, which a fix must leave it in.</summary>
internal sealed class WantedUnit(UnitChecks body)
{
    private readonly Resolver resolver = body.Resolver;

    /// <summary>Null where nothing says, or the uses disagree.</summary>
    public AngleUnit? Of(Value value)
    {
        value = resolver.StripAliases(value);
        var sinks = body.Sinks.Where(sink => Reaches(value, sink.Value)).Select(sink => sink.Unit);
        var captions = body.Printed.Where(printed => Reaches(value, printed.Value)).Select(printed => printed.Unit);
        var conversions = UnitConversion.AllIn(body.Flow, resolver).Select(found => found.Conversion)
            .Where(conversion => conversion.Operand.SoleVariable is { } operand && Reaches(value, operand))
            .Select(conversion => conversion.To.Other());
        var units = sinks.Concat(captions).Concat(conversions).Concat(OfLimits(value)).Concat(OfLocals(value)).Distinct().ToList();
        return units.Count == 1 ? units[0] : null;
    }

    private bool Reaches(Value value, Value used) => body.Uses.SourcesOf(used).Exists(source => source == value);

    // climb > maxClimb, where that starts at 35
    private IEnumerable<AngleUnit> OfLimits(Value value) =>
        from test in body.Flow.Steps.Select(step => step.Value).OfType<Binary>()
        where test.IsOrdering && Reaches(value, test.Left) != Reaches(value, test.Right)
        let unit = UnitOfLimit(Reaches(value, test.Left) ? test.Right : test.Left)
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
        where local.Symbol is not null && resolver.StripAliases(local) == value
        let claim = DeclaredUnits.Of(resolver.Project).Claimed(local.Symbol!)
        where claim is { IsStrongerThanLiteral: true }
        select claim.Unit;
}
