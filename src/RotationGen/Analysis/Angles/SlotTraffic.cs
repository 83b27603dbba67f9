using Microsoft.CodeAnalysis;
using RotationGen.Analysis.Common;
using RotationGen.Analysis.Flow;

namespace RotationGen.Analysis.Angles;

/// <summary>
/// The units that go into a parameter, member or result, and those that it is then used in. This only tests a comment or name
/// and raises no warning, so it accepts looser signs than inference does.
/// </summary>
internal sealed class SlotTraffic(ISymbol slot, UnitSummaries summaries, ProjectContext project, CancellationToken cancellation)
{
    private readonly ISymbol[] counterparts = slot.WithCounterparts();

    private bool IsResult => slot is IMethodSymbol or IParameterSymbol { RefKind: RefKind.Out };

    public IEnumerable<Evidence> Stored() => Stored(Limits.InliningDepth);

    public IEnumerable<Evidence> Used() =>
        Readers().SelectMany(flow => new BodyTraffic(flow, new Resolver(project, cancellation), summaries).UsesOf(IsRead));

    private IEnumerable<Evidence> Stored(int depth) =>
        from flow in Writers()
        let traffic = new BodyTraffic(flow, new Resolver(project, cancellation), summaries)
        from value in ValuesStoredIn(flow, traffic.Resolver)
        from evidence in UnitsOf(value, traffic, depth)
        select evidence;

    // A stale name is handed down a chain of calls, so a caller's words count only where its own callers show nothing.
    private List<Evidence> UnitsOf(Value value, BodyTraffic traffic, int depth)
    {
        var evidence = traffic.UnitOf(value, IsRead);
        if (slot is IParameterSymbol && depth > 0 && evidence is null or { Strength: Strength.Name or Strength.Comment }
            && traffic.Resolver.StripAliases(value) is Input { Parameter: var passedOn } input && !IsRead(input)
            && new SlotTraffic(passedOn, summaries, project, cancellation).Stored(depth - 1).ToList() is { Count: > 0 } fromCallers)
        {
            return fromCallers;
        }

        return evidence is null ? [] : [evidence];
    }

    private IEnumerable<BodyFlow> Writers() => slot switch
    {
        _ when IsResult => OwnFlow(slot.OwningMember() as IMethodSymbol),
        IParameterSymbol => Callers(),
        _ => summaries.StoresTo(slot, cancellation).Select(write => write.Flow).Distinct()
            .Concat(OwnFlow((slot as IPropertySymbol)?.GetMethod)),
    };

    private List<BodyFlow> Readers() => IsResult ? Callers() : summaries.Readers(slot, cancellation);

    private IEnumerable<BodyFlow> OwnFlow(IMethodSymbol? method) =>
        method is not null && project.Bodies.FlowOf(method, cancellation) is { } flow ? [flow] : [];

    // A call of the method that this one overrides or implements counts too.
    private List<BodyFlow> Callers() =>
    [
        .. counterparts.Select(Slots.OwningMember).OfType<IMethodSymbol>()
            .SelectMany(method => project.Bodies.Using(method, onlyInItsType: false, cancellation) ?? [])
            .Distinct(),
    ];

    private IEnumerable<Value> ValuesStoredIn(BodyFlow flow, Resolver resolver)
    {
        var stores = flow.Stores.Where(store => IsSlot(store.Target) && !resolver.IsOverwritten(store, flow)).Select(store => store.Value);
        var results = flow.Exits.Where(exit => IsSlot(exit.Function.Holder())).SelectMany(exit => exit.Returns, (_, each) => each.Value);
        var arguments =
            from call in flow.Steps.Select(step => step.Value).OfType<Call>()
            from parameter in call.Method.Parameters
            where parameter.RefKind != RefKind.Out && IsSlot(parameter)
            select call.Arguments[parameter.Ordinal];
        return stores.Concat(results).Concat(arguments);
    }

    private bool IsSlot(ISymbol symbol) => Array.Exists(counterparts, symbol.IsDeclaredLike);

    private bool IsRead(Value value) => value is Input or Member ? value.IsReadOf(slot) : Array.Exists(counterparts, value.ComesFrom);
}
