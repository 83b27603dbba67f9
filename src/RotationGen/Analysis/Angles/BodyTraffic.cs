using RotationGen.Analysis.Common;
using RotationGen.Analysis.Flow;
using RotationGen.Analysis.Model;

namespace RotationGen.Analysis.Angles;

/// <summary>One body's share of a <see cref="SlotTraffic"/>. It follows a unit through any gain and into the elements of a list.</summary>
internal sealed class BodyTraffic(BodyFlow flow, Resolver resolver, UnitSummaries summaries)
{
    private readonly UnitInference inference = new(resolver, Limits.SummaryDepth, summaries);
    private readonly UnitUses uses = new(flow, resolver, Limits.SummaryDepth, summaries);

    public Resolver Resolver { get; } = resolver;

    /// <summary>The unit of a value that is stored.</summary>
    /// <param name="value">The value.</param>
    /// <param name="isOwnValue">Tells the reads of the slot itself, which say nothing.</param>
    public Evidence? UnitOf(Value value, Func<Value, bool> isOwnValue)
    {
        if (inference.Infer(value) is { } evidence and not { Strength: Strength.Hint, IsConverted: false })
        {
            // The turn in yaw -= 2 * PI is what the name is checked against.
            return evidence.IsWeak && SourcesOf(value).Exists(source => isOwnValue(source)) ? null : evidence;
        }

        var sources = SourcesOf(value).FindAll(source => !isOwnValue(source));
        if (Evidence.Combine(sources.Where(inference.HasFirmUnit).Select(inference.Infer)) is { } ofFactor)
        {
            return ofFactor;
        }

        // Turn(headingDegrees): where the code shows nothing, the caller's words side with the callee's.
        var declared = DeclaredUnits.Of(Resolver.Project);
        var named = sources.Append(value).Where(source => source.Symbol is not null && !isOwnValue(Resolver.StripAliases(source)));
        var claims = named.Select(source => declared.Claimed(source.Symbol!));
        if (claims.FirstOrDefault(claim => claim is { IsStrongerThanLiteral: true }) is { } words)
        {
            return words;
        }

        return sources.Exists(IsArcOverRadius) || sources.Exists(HoldsArcOverRadius)
            ? new Evidence(AngleUnit.Radians, Strength.Usage, "it is an arc over a radius")
            : null;
    }

    /// <summary>The units that the body takes a value to be in.</summary>
    public IEnumerable<Evidence> UsesOf(Func<Value, bool> isRead)
    {
        foreach (var use in uses.Sinks((value, _) => Carries(value)).Concat(uses.Arithmetic).Where(use => Carries(use.Value)))
        {
            yield return use.Kind == UseKind.Either ? Evidence.Contradiction : use.Evidence with { Strength = Strength.Usage };
        }

        // longitude - centralMeridian, but not yaw += step, which is a store.
        var storedBack = flow.Stores.Where(store => isRead(new Member(store.Value.Syntax, store.Instance, store.Target)))
            .SelectMany(store => SourcesOf(store.Value));
        var mixes = flow.Steps.Select(step => step.Value).Except(storedBack).OfType<Binary>();
        foreach (var mix in mixes.Where(step => step.IsSum || step.IsComparison))
        {
            var others = mix.Operands.Where(operand => !Carries(operand)).ToList();
            if (others.Count == 1 && inference.UnitOf(others[0]) is { Strength: >= Strength.Literal, IsFactor: false } other)
            {
                yield return new Evidence(other.Unit, Strength.Literal, $"it is combined with a value in {other.Unit.Word()}");
            }
        }

        bool Carries(Value value) => isRead(WithoutSign(value)) || SourcesOf(value).Exists(source => isRead(source));
    }

    // A const is no source, since only its number flows.
    private static Value WithoutSign(Value value) =>
        Resolver.StripTemporaries(value) is var bare && bare is Negation negation ? WithoutSign(negation.Operand) : bare;

    private List<Value> SourcesOf(Value used) =>
    [
        .. Resolver.Sources(used, value => Scaling.OperandsInSameUnit(value, Resolver).Concat(LooseOperandsOf(value)))
            .Select(source => source.Bare)
            .Where(source => source is not Constant),
    ];

    // place[0], or limit * gain
    private IEnumerable<Value> LooseOperandsOf(Value value)
    {
        if (value is Element element)
        {
            return [element.Collection];
        }

        var product = value is Binary { IsProduct: true } ? Product.AsWritten(value, Resolver) : null;
        return product is not null && AngleLiterals.KeepsUnit(product.Coefficient)
            ? product.Variables.Where(factor => !factor.Divides).Select(factor => factor.Value)
            : [];
    }

    // speed / radius * dt
    private bool IsArcOverRadius(Value value) => value is Binary { IsProduct: true } && Product.AsWritten(value, Resolver) is var product
        && Math.Abs(product.Coefficient) == 1
        && product.Variables.Exists(factor => factor.Divides && Words.Of(Resolver.NameOf(factor.Value)).Contains("radius"));

    // turned += spin * dt, where elsewhere spin = speed / radius
    private bool HoldsArcOverRadius(Value value) => value is Member { Symbol: var member } && member.IsInSource()
        && summaries.StoresTo(member, Resolver.Cancellation)
            .Exists(write => Resolver.TransitiveOperands(write.Store.Value).Any(IsArcOverRadius));
}
