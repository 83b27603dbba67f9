using RotationGen.Analysis.Angles;
using RotationGen.Analysis.Common;
using RotationGen.Analysis.Flow;
using RotationGen.Analysis.Model;

namespace RotationGen.Analysis.Rules.Units;

/// <summary>Evidence from what else is done with a value: a latitude that is converted for one Sin is in degrees for the next.</summary>
internal sealed class UsageEvidence(UnitChecks body)
{
    private readonly Resolver resolver = body.Resolver;
    private readonly UnitUses uses = body.Uses;

    /// <summary>A sign that the value is not in the unit expected.</summary>
    public Evidence? Against(UnitUse sink)
    {
        var (value, expectation) = (sink.Value, sink.Expectation);
        foreach (var source in uses.SourcesOf(value))
        {
            var name = source.Symbol?.Name ?? Resolver.NameOf(value);
            if (source is Negation || Scaling.IsTime(name))
            {
                continue;
            }

            var others = UsesOf(source);
            if (others.Exists(use => use.Kind == UseKind.Either || (use.Kind == UseKind.Arithmetic && use.Unit == expectation.Unit)))
            {
                return null;
            }

            var contrary = others.Where(use => use.Unit != expectation.Unit && !Branches.AreExclusive(use, sink, resolver));
            if (contrary.FirstOrDefault(use => Outweighs(use, source, name)) is { } witness)
            {
                var reason = witness.Kind == UseKind.Sink
                    ? $"it also goes to {witness.Expectation.Origin}"
                    : "elsewhere " + witness.Expectation.Subject;
                var site = witness.Value.Syntax.GetLocation();
                return new Evidence(witness.Unit, Strength.Usage, reason) { Source = source.Symbol, Site = site };
            }
        }

        return null;
    }

    /// <summary>for (var degree = 0.0; degree &lt; 2 * PI; degree += 0.1) is in radians, whatever the name hints at.</summary>
    public bool IsLimitedByPi(Value value) => body.Flow.Steps.Select(step => step.Value).OfType<Binary>().Any(test =>
        test.IsOrdering && resolver.NumberOf(test.Right) is { } limit && AngleLiterals.IsFractionOfPi(limit)
        && uses.Reaches(test.Left, value));

    // Of Euler(0, yaw, 0) and Sin(yaw), the one that wants radians is nearly always the mistake.
    private bool Outweighs(UnitUse use, Value source, string name) =>
        use.Kind == UseKind.Arithmetic
            || (use.Unit == AngleUnit.Degrees && (AngleNames.IsAngle(name) || body.ReachesSineAndCosine(source)));

    private List<UnitUse> UsesOf(Value source) =>
        [.. uses.Arithmetic.Concat(body.Sinks).Where(use => uses.Reaches(source, use.Value)), .. UsesInProject(source)];

    private List<UnitUse> UsesInProject(Value source)
    {
        if (source is not Member { Symbol: var member } || !member.IsInSource())
        {
            return [];
        }

        return AngleSigns.Of(resolver.Project).MayHaveUnit(member, resolver.Cancellation)
            ? UnitSummaries.Of(resolver.Project).UsesOf(member, Limits.SummaryDepth, resolver.Cancellation)
            : [];
    }
}
