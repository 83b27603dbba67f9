using Microsoft.CodeAnalysis;
using RotationGen.Analysis.Common;
using RotationGen.Analysis.Flow;
using RotationGen.Analysis.Model;

namespace RotationGen.Analysis.Rules.Axes;

/// <summary>The lengths of the vectors that the project's members hold, and what its parameters and members ask of an axis.</summary>
internal sealed class AxisSummaries(ProjectContext project)
{
    private static readonly string[] UnitDemands =
    [
        "must be normali", "must be unit", "must be a unit", "must be of unit", "should be normali", "assumed to be normali",
        "assumed to be unit",
    ];

    private readonly SummaryCache<Length> held = new(project);
    private readonly SummaryCache<AxisNeed> needed = new(project);

    public static AxisSummaries Of(ProjectContext project) => project.Service(static project => new AxisSummaries(project));

    public static bool IsMarkedNormalized(ISymbol slot) =>
        slot.ValueType().IsVector() && slot.WithCounterparts().Any(symbol => symbol.HasOurAttribute("NormalizedAttribute"));

    /// <summary>A parameter called unitAxis, or an axis whose comment says "must be normalized".</summary>
    public static bool IsDocumentedAsUnit(ISymbol slot)
    {
        if (slot is not IParameterSymbol || !slot.ValueType().IsVector() || !VectorNames.IsAxis(slot.Name))
        {
            return false;
        }

        return VectorNames.IsNormalized(slot.Name) || Array.Exists(UnitDemands, DocComments.About(slot).ContainsIgnoringCase);
    }

    /// <summary>By an attribute or by the table of libraries.</summary>
    public AxisNeed? Stated(ISymbol slot)
    {
        if (IsMarkedNormalized(slot))
        {
            return new AxisNeed(IsUnit: true, slot.Describe());
        }

        var owner = slot is IParameterSymbol ? slot.ContainingSymbol : slot;
        if (project.Apis.Lists(slot, row => row.UnitAxis))
        {
            return new AxisNeed(IsUnit: true, owner.Describe());
        }

        var takesAnyLength = project.Apis.Lists(slot, row => row.AnyAxis) || (slot is IParameterSymbol axis && RotationTypes.IsAxis(axis));
        return takesAnyLength ? new AxisNeed(IsUnit: false, owner.Describe()) : null;
    }

    /// <summary>What the project's code needs of a vector that is passed for a parameter or written to a member.</summary>
    public AxisNeed? NeededBy(ISymbol slot, int depth, CancellationToken cancellation) =>
        depth == 0 ? null : needed.Get(slot, depth, () => FindNeed(slot.OriginalDefinition, depth, cancellation));

    /// <summary>The length that reading a field or an automatic property gives.</summary>
    public Length? HeldBy(ISymbol member, int depth, CancellationToken cancellation) =>
        depth == 0 ? null : held.Get(member, depth, () => FindLength(member.OriginalDefinition, depth, cancellation));

    /// <summary>Whether the value is what came in through the slot, with its length unchanged on some path.</summary>
    private static bool ComesFrom(Value value, ISymbol slot, Resolver resolver)
    {
        return resolver.Sources(value, OfSameLength).Any(source => source.Bare.IsReadOf(slot) && IsOwn(source.Bare));

        bool IsOwn(Value read) => read is not Member { Instance: { } owner } || resolver.StripAliases(owner) is Self;

        IEnumerable<Value> OfSameLength(Value vector) => vector switch
        {
            Phi phi => phi.Paths.Where(path => !LengthGuards.IsExemptPath(path, phi, resolver)).Select(path => path.Value),
            _ => vector is Negation ? vector.Operands : [],
        };
    }

    private static bool IsUseOf(AxisUse use, ISymbol slot, Resolver resolver)
    {
        if (!slot.ValueType().IsNumber())
        {
            return use.Vector is { } vector && ComesFrom(vector, slot, resolver);
        }

        // In Turn(float x, float y, float z), x stands for the axis.
        var parts = (use.Vector is { } built ? resolver.ComponentsOf(built) : use.Values)?.Select(resolver.StripAliases).ToList();
        return parts is { Count: 3 }
            && parts.TrueForAll(part => part is Input input && VectorNames.AxisIn(input.Parameter.Name) < 3)
            && parts[0].IsReadOf(slot);
    }

    // axis = Normalize(axis) in a Start method, or on the line after the one that set the field.
    private static bool MayNormalizeInPlace(BodyFlow flow, ISymbol member, Resolver resolver)
    {
        var stored = flow.StoresTo(member).ConvertAll(store => resolver.StripAliases(store.Value));
        return stored
            .Where(value => value is not (Negation or Binary { IsSum: true }))
            .SelectMany(value => resolver.TransitiveOperands(value).Skip(1))
            .Any(source => (source is Member && source.IsReadOf(member)) || stored.Contains(source));
    }

    // Chosen by what it says, so that the order of the writes does not matter.
    private static Length? Representative(IEnumerable<Length?> lengths) => lengths.OfType<Length>()
        .OrderBy(length => length.Number ?? double.MaxValue)
        .ThenBy(length => length.Origin, StringComparer.Ordinal)
        .FirstOrDefault();

    private AxisNeed? FindNeed(ISymbol slot, int depth, CancellationToken cancellation)
    {
        if (slot is IParameterSymbol parameter && parameter.PropertyBehind() is { } property)
        {
            return NeededBy(property, depth, cancellation);
        }

        var resolver = new Resolver(project, cancellation);
        var flows = project.Bodies.Reading(slot, member => project.Bodies.Using(member, onlyInItsType: true, cancellation), cancellation);
        if (slot.IsPlainStorage() && flows.Exists(flow => MayNormalizeInPlace(flow, slot, resolver)))
        {
            return null;
        }

        var strictest = flows
            .SelectMany(flow => new AxisUses(flow, resolver, depth - 1).Find(value => ComesFrom(value, slot, resolver)))
            .Where(use => IsUseOf(use, slot, resolver))
            .Where(use => use.Need.IsUnit || !LengthGuards.IsTested(use.Values[0], use.PathCondition, resolver))
            .Select(use => use.Need with { Site = use.Need.Site ?? use.Values[0].Syntax.GetLocation() })
            .OrderByDescending(need => need.IsUnit)
            .ThenBy(need => need.Origin, StringComparer.Ordinal)
            .FirstOrDefault();
        if (strictest is not null)
        {
            var member = Sites.NameAt(strictest.Site);
            var where = member == slot.OwningMember().Describe() ? "" : $", in {member}";
            return strictest with { Subject = $"{slot.Describe()} (it reaches {strictest.Origin}{where})" };
        }

        var mayNormalize = flows.SelectMany(flow => flow.Steps).Any(step =>
            resolver.RoleOf(step.Value) is Role.Normalize or Role.Length
            && resolver.TransitiveOperands(step.Value).Any(part => part.IsReadOf(slot)));
        var words = VectorNames.IsNormalized(slot.Name) ? "its name" : "only its comment";
        return IsDocumentedAsUnit(slot) && !mayNormalize
            ? new AxisNeed(IsUnit: true, $"{slot.Describe()} ({words} says so)") { Site = Sites.Of(slot) }
            : null;
    }

    private Length? FindLength(ISymbol member, int depth, CancellationToken cancellation)
    {
        var resolver = new Resolver(project, cancellation);
        var writes = project.Users.StoresTo(member, cancellation) ?? [];
        var stores = writes.ConvertAll(write => write.Store);
        if (stores.Count == 0 || writes.Select(write => write.Flow).Distinct().Any(flow => MayNormalizeInPlace(flow, member, resolver)))
        {
            return null;
        }

        var inference = new LengthInference(resolver, depth - 1);
        var lengths = stores.ConvertAll(StoredLength);
        var isAlwaysZero = member.IsFixed() && lengths.TrueForAll(length => length is { IsZero: true });
        if (isAlwaysZero || lengths.TrueForAll(length => length is { IsUnit: true }))
        {
            return Representative(lengths);
        }

        // other.Axis = a + b says nothing of the next instance, unless no write is of a unit vector.
        var isNeverUnit = lengths.TrueForAll(length => length is { IsUnit: false });
        return Representative(lengths.Where((length, i) => length is { IsWrong: true } && (isNeverUnit || IsOwnWrite(stores[i]))));

        Length? StoredLength(Store store)
        {
            var length = inference.Of(store.Value);
            return length is { IsWrong: true } && LengthGuards.IsTestedAsUnit(store.Value, store.PathCondition, resolver) ? null : length;
        }

        bool IsOwnWrite(Store store) => store.Instance is null || resolver.StripAliases(store.Instance) is Self;
    }
}
