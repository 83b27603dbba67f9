using Microsoft.CodeAnalysis;
using RotationGen.Analysis.Common;
using RotationGen.Analysis.Flow;
using RotationGen.Analysis.Model;

namespace RotationGen.Analysis.Angles;

// This part finds the unit that a parameter or member needs, from what is done with it.
internal sealed partial class UnitSummaries
{
    private readonly SummaryCache<List<UnitUse>> used = new(project);
    private readonly SummaryCache<Expectation> expected = new(project);

    /// <summary>The unit that should be passed for a parameter or written to a member.</summary>
    public Expectation? ExpectedBy(ISymbol slot, int depth, CancellationToken cancellation)
    {
        if (declared.Stated(slot) is { } stated)
        {
            return FromStatement(slot, stated);
        }

        return depth == 0 ? null : expected.Get(slot, depth, () => Infer(slot.OriginalDefinition, depth, cancellation));
    }

    /// <summary>The uses of a parameter or member that tell a unit. Their values belong to other bodies.</summary>
    /// <remarks>They are sorted by what they say, so that the first of them does not depend on where code stands.</remarks>
    public List<UnitUse> UsesOf(ISymbol slot, int depth, CancellationToken cancellation) => used.Get(slot, depth, () =>
    {
        var resolver = new Resolver(project, cancellation);
        return WithWrappers(slot, Readers(slot, cancellation).Select(flow => flow.Owner), cancellation)
            .SelectMany(each => Telling(each, Readers(each, cancellation).ConvertAll(flow => (flow, UsesIn(flow, each)))))
            .OrderBy(use => (use.Kind, use.Expectation.Literals))
            .ThenBy(use => use.Evidence.Reason, StringComparer.Ordinal)
            .ThenBy(use => Sites.NameAt(use.Evidence.Site), StringComparer.Ordinal)
            .ToList();

        UnitUse[] UsesIn(BodyFlow flow, ISymbol read) => [.. new UnitUses(flow, resolver, depth - 1, this).Of(read)];
    }) ?? [];

    private static LiteralRule LiteralsFor(ISymbol slot, Evidence stated, bool feedsTrigonometry)
    {
        if (stated.IsRate)
        {
            return LiteralRule.MultiplesOfFortyFive;
        }

        if (feedsTrigonometry)
        {
            return LiteralRule.MultiplesOfFifteen;
        }

        return AngleNames.IsBoundedAngle(slot.Name) ? LiteralRule.AnyShortNumber : LiteralRule.MultiplesOfFive;
    }

    private static Expectation? FromUses(ISymbol slot, List<UnitUse> uses, bool hasHint)
    {
        // float Bob(float x) => Sin(x) takes any number, and float Noise(float seed) => Sin(seed) even one in degrees.
        var mayBeWave = !hasHint && !AngleNames.IsAngle(slot.Name)
            && uses.TrueForAll(use => use.Expectation.OnlyFeedsTrigonometry) && !IsOnCircle(slot, uses);
        if (mayBeWave && IsCalledWave(slot))
        {
            return null;
        }

        var best = uses.OrderBy(use => use.Expectation.Literals).First();
        var literals = best.Expectation.Literals;
        if (literals <= LiteralRule.MultiplesOfFifteen && AngleNames.IsOnlyAngle(slot.Name))
        {
            literals = LiteralRule.AnyShortNumber;
        }

        return new Expectation(best.Unit, slot.Describe(), mayBeWave ? LiteralRule.None : literals)
        {
            Ground = best.Evidence,
            IsFromUses = true,
            Slot = slot,
            Origin = best.Kind == UseKind.Sink ? best.Expectation.Origin : slot.Describe(),
            OnlyFeedsTrigonometry = mayBeWave,
            IsCalledAngle = literals == LiteralRule.AnyShortNumber && AngleNames.IsOnlyAngle(slot.Name),
        };
    }

    // Vector2 Around(float a) => new(Cos(a), Sin(a));
    private static bool IsOnCircle(ISymbol slot, List<UnitUse> uses) => UnitUse.ReachSineAndCosine(uses)
        && !QuantityNames.IsTime(slot.Name)
        && !QuantityNames.IsPlainNumber(slot.Name)
        && !QuantityNames.IsNoise(slot.ContainingSymbol.Name);

    private static bool IsCalledWave(ISymbol slot) => (QuantityNames.IsTime(slot.Name) && slot.Name != "t")
        || QuantityNames.IsNoise(slot.Name)
        || QuantityNames.IsNoise(slot.ContainingSymbol.Name);

    private Expectation FromStatement(ISymbol slot, Evidence stated)
    {
        var isLibraryCall = stated.Strength == Strength.Library && slot is IParameterSymbol;
        var feedsTrigonometry = isLibraryCall
            && project.Apis.RoleOf(slot.ContainingSymbol) is Role.Sine or Role.Cosine or Role.Tangent or Role.SineAndCosine;
        var expectation = Expectation.Of(slot, stated, LiteralsFor(slot, stated, feedsTrigonometry));
        var isStepLimit = stated.IsRate && Words.Of(slot.Name).Contains("delta");
        return expectation with { OnlyFeedsTrigonometry = feedsTrigonometry, IsStepLimit = isStepLimit };
    }

    private Expectation? Infer(ISymbol slot, int depth, CancellationToken cancellation)
    {
        if (slot is IParameterSymbol parameter && parameter.PropertyBehind() is { } property)
        {
            return ExpectedBy(property, depth, cancellation);
        }

        var claim = Claimed(slot, cancellation);

        // A const is a literal wherever it is used, and is judged there.
        var uses = slot.IsInSource() && slot is not IFieldSymbol { IsConst: true } ? UsesOf(slot, depth, cancellation) : [];
        if (claim?.Strength == Strength.Contradictory || (claim?.Unit ?? uses.FirstOrDefault()?.Unit) is not { } unit
            || uses.Exists(use => use.Kind == UseKind.Either || use.Unit != unit))
        {
            return null;
        }

        if (claim is { IsStrongerThanLiteral: true })
        {
            return Expectation.Of(slot, claim, claim.IsRate ? LiteralRule.MultiplesOfFortyFive : LiteralRule.MultiplesOfFifteen);
        }

        // FromHours(hours) may share a constructor with FromDegrees.
        if (uses.Count == 0 || Words.Of(slot.Name).LastOrDefault() is "hours" or "arcminutes" or "arcseconds")
        {
            return null;
        }

        // Where the member holds the other unit, its readers are reported instead.
        var storage = slot.IsPlainStorage() ? slot : StorageBehind(slot, cancellation);
        var held = storage is null ? null : HeldBy(storage, depth, cancellation);
        return held is { Strength: not Strength.Contradictory } && held.Unit != unit
            ? null
            : FromUses(slot, uses, hasHint: claim is not null);
    }
}
