using Microsoft.CodeAnalysis;
using RotationGen.Analysis.Common;
using RotationGen.Analysis.Model;

namespace RotationGen.Analysis.Flow;

/// <summary>A value that reaches a place which needs something else.</summary>
/// <param name="Source">The value that the rule looked for.</param>
/// <param name="Used">The value at the place in this body, which the source is or flows into.</param>
/// <param name="Need">What the place needs. It may lie in another body.</param>
/// <param name="Handover">How the value leaves the body, if it does.</param>
internal sealed record Arrival<TNeed>(Value Source, Value Used, TNeed Need, Handover? Handover)
{
    /// <summary>Where the place with the need is.</summary>
    public Location Site { get; init; } = Used.Syntax.GetLocation();
}

/// <summary>
/// Follows values forward to sinks, through locals and then through the project's parameters, members and results.
/// A rule says what a sink is and which operations carry a value along. The source is always in the body that is searched,
/// so the rule's filter need only look there, and its fix can be made there.
/// </summary>
internal abstract class SinkSearch<TNeed>(ProjectContext project)
    where TNeed : class
{
    private readonly SummaryCache<Arrival<TNeed>> summaries = new(project);

    protected ProjectContext Project { get; } = project;

    public IEnumerable<Arrival<TNeed>> Find(BodyFlow flow, Resolver resolver, Func<Value, bool> isSource) =>
        Find(flow, resolver, isSource, Limits.SummaryDepth, callee: null);

    /// <summary>The nearest values that pass the test, among the value and whatever is carried into it.</summary>
    public List<Value> SourcesOf(Value used, Resolver resolver, Func<Value, bool> isSource) =>
        NearestSources(resolver, isSource).Of(used) ?? [];

    /// <summary>The nearest sources of each value, or null where it has none.</summary>
    public Fixpoint<List<Value>> NearestSources(Resolver resolver, Func<Value, bool> isSource)
    {
        Fixpoint<List<Value>>? sources = null;
        return sources = new(resolver.Budget, Derive, static (a, b) => a?.Count == b?.Count && a?.Except(b!).Any() != true);

        List<Value>? Derive(Value value)
        {
            if (isSource(value))
            {
                return [value];
            }

            if (resolver.Unwrap(value) is { } inner)
            {
                return sources!.Of(inner);
            }

            var carried = CarriedInto(value, resolver);
            return value is Call call && call.Method.IsInSource() && !carried.Any()
                ? Among(PassedThrough(call, Among(call.Arguments), resolver))
                : Among(carried);
        }

        List<Value>? Among(IEnumerable<Value> values)
        {
            List<Value>? all = null;
            foreach (var value in values)
            {
                all = sources!.Of(value) is { } found ? [.. (all ?? []).Union(found)] : all;
            }

            return all;
        }
    }

    /// <summary>The bodies that get what is handed to a parameter, a member or a result.</summary>
    public List<BodyFlow> ReadersOf(ISymbol slot, CancellationToken cancellation) => slot switch
    {
        IMethodSymbol { MethodKind: MethodKind.LocalFunction } nested =>
            Project.Bodies.FlowOf(nested, cancellation) is { } flow ? [flow] : [],
        IParameterSymbol { RefKind: RefKind.Out } => UsersOf(slot.ContainingSymbol, cancellation) ?? [],
        IPropertySymbol { SetMethod: null } => UsersOf(slot, cancellation) ?? [],
        _ => Project.Bodies.Reading(slot, member => UsersOf(member, cancellation), cancellation),
    };

    /// <summary>A quick test, by its declaration, of whether the slot can be a sink or lead to one.</summary>
    protected abstract bool CanTake(Handover handover);

    /// <summary>What the declaration of a parameter, member or result needs, or null.</summary>
    protected abstract TNeed? NeedOf(Handover handover, Resolver resolver);

    /// <summary>The sinks that have no declaration, such as the operands of an operator.</summary>
    protected virtual IEnumerable<(Value Value, TNeed Need)> OtherSinks(BodyFlow flow, Resolver resolver) => [];

    /// <summary>The operands that are still of their kind in the value, as the a of -a is.</summary>
    protected abstract IEnumerable<Value> CarriedInto(Value value, Resolver resolver);

    /// <summary>Whether to look at what the project does with one of its parameters, members or results.</summary>
    protected virtual bool Follows(ISymbol slot) => true;

    /// <summary>Whether to look for the readers of a member beyond its own type.</summary>
    protected virtual bool IsShared(ISymbol member) => AngleNames.IsAngle(member.Name);

    /// <summary>Whether a body tests or repairs what the slot holds, so that no sink behind it counts.</summary>
    protected virtual bool Guards(ISymbol slot, BodyFlow flow, Resolver resolver) => false;

    private static bool IsResultOf(ISymbol? callee, Handover handover)
    {
        var owner = handover is { Call: null, Slot: IParameterSymbol output } ? output.ContainingSymbol : handover.Slot;
        return callee is not null && callee.IsDeclaredLike(owner);
    }

    // An override may do anything with its parameter.
    private static bool HasOneMeaning(ISymbol slot) => slot is IParameterSymbol
        ? slot.ContainingSymbol is { IsVirtual: false, IsOverride: false }
        : slot.HasOneMeaning() && slot.Name.Length > 0;

    // The q.y of Wrap(q.y), where the project's own Wrap gives it back. Only a call that is passed a source is looked into.
    private List<Value> PassedThrough(Call call, List<Value>? passed, Resolver resolver) =>
        passed is null || resolver.Expand(call) is not { } result || IsRepairedBy(call.Method, resolver)
            ? []
            : SourcesOf(result, resolver, value => call.Arguments.Contains(value) || passed.Contains(value));

    private bool IsRepairedBy(IMethodSymbol method, Resolver resolver) =>
        Project.Bodies.FlowOf(method, resolver.Cancellation) is { } flow
        && method.OriginalDefinition.Parameters.Any(parameter => Guards(parameter, flow, resolver));

    // What a callee makes of a parameter goes back to the one caller that passed it, so its result is not followed to them all.
    private IEnumerable<Arrival<TNeed>> Find(BodyFlow flow, Resolver resolver, Func<Value, bool> isSource, int depth, ISymbol? callee)
    {
        var nearest = NearestSources(resolver, isSource);
        foreach (var (value, need) in OtherSinks(flow, resolver))
        {
            foreach (var source in nearest.Of(value) ?? [])
            {
                yield return new Arrival<TNeed>(source, value, need, null);
            }
        }

        foreach (var handover in Handover.AllIn(flow).Where(handover => CanTake(handover) && !IsResultOf(callee, handover)))
        {
            if (nearest.Of(handover.Value) is not { } sources)
            {
                continue;
            }

            var need = NeedOf(handover, resolver);
            var first = need is null
                ? ArrivalBehind(handover.Slot, depth, resolver.Cancellation)
                : new(sources[0], handover.Value, need, handover);
            foreach (var source in first is null ? [] : sources)
            {
                yield return first! with { Source = source, Used = handover.Value, Handover = handover };
            }
        }
    }

    private Arrival<TNeed>? ArrivalBehind(ISymbol slot, int depth, CancellationToken cancellation)
    {
        slot = ((slot as IParameterSymbol)?.PropertyBehind() ?? slot).OriginalDefinition;
        if (depth == 0 || !slot.IsInSource() || !HasOneMeaning(slot) || !Follows(slot))
        {
            return null;
        }

        return summaries.Get(slot, depth, () =>
        {
            var resolver = new Resolver(Project, cancellation);
            var readers = ReadersOf(slot, cancellation);
            var callee = slot is IParameterSymbol { RefKind: not RefKind.Out } ? slot.ContainingSymbol : null;
            var arrivals = readers.SelectMany(flow => Find(flow, resolver, value => value.ComesFrom(slot), depth - 1, callee));

            // Of several needs, which is told must not depend on the order of the bodies.
            var first = arrivals.OrderBy(arrival => arrival.Need.ToString(), StringComparer.Ordinal)
                .ThenBy(arrival => Sites.NameAt(arrival.Site), StringComparer.Ordinal)
                .FirstOrDefault();
            return first is null || readers.Exists(flow => Guards(slot, flow, resolver)) ? null : first;
        });
    }

    private List<BodyFlow>? UsersOf(ISymbol member, CancellationToken cancellation) => IsShared(member)
        ? Project.Bodies.FlowsOf(Project.Users.Nearest(member, cancellation), cancellation)
        : Project.Bodies.Using(member, onlyInItsType: true, cancellation);
}
