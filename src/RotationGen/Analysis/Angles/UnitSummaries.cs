using Microsoft.CodeAnalysis;
using RotationGen.Analysis.Common;
using RotationGen.Analysis.Flow;
using RotationGen.Analysis.Model;

namespace RotationGen.Analysis.Angles;

/// <summary>What the project's code does with its members and parameters. This part finds what it puts into them.</summary>
/// <param name="project">The project.</param>
/// <param name="ignored">A unit whose comments and names do not count, in order to test them against the code.</param>
internal sealed partial class UnitSummaries(ProjectContext project, AngleUnit? ignored = null)
{
    private readonly DeclaredUnits declared = DeclaredUnits.Of(project);
    private readonly SummaryCache<Evidence> written = new();
    private readonly SummaryCache<Evidence> put = new();

    public static UnitSummaries Of(ProjectContext project) => project.Service(static project => new UnitSummaries(project));

    /// <summary>What a comment or the name says of a slot, unless the code refutes it.</summary>
    public Evidence? Claimed(ISymbol slot, CancellationToken cancellation)
    {
        if (declared.Claimed(slot) is not { } claim)
        {
            return null;
        }

        var doubted = slot.IsInSource() ? ignored ?? StaleClaims.Of(project).About(slot, cancellation)?.Claim.Unit : null;
        if (doubted is null)
        {
            return claim;
        }

        // The name may still be right where the comment is not.
        if (claim.Strength == Strength.Contradictory)
        {
            return DeclaredUnits.ClaimsOn(slot).FirstOrDefault(each => each.Unit != doubted);
        }

        return claim.Unit == doubted ? null : claim;
    }

    /// <summary>The bodies that may write a field or property.</summary>
    public List<BodyFlow> Writers(ISymbol member, CancellationToken cancellation) =>
        project.Bodies.FlowsOf(UsersOf(member, cancellation)?.Where(user => user.MayWrite(member)), cancellation) ?? [];

    /// <summary>The bodies that receive a parameter, or that use a field or property.</summary>
    public List<BodyFlow> Readers(ISymbol slot, CancellationToken cancellation)
    {
        var readers = project.Bodies.Reading(slot, Users, cancellation);
        var hasOwnAccessors = slot is IPropertySymbol { IsIndexer: false } && !slot.IsPlainStorage();
        return hasOwnAccessors ? [.. readers.Union(Users(slot) ?? [])] : readers;

        List<BodyFlow>? Users(ISymbol member) => project.Bodies.FlowsOf(UsersOf(member, cancellation), cancellation);
    }

    /// <summary>The unit that reading a field or an automatic property gives.</summary>
    public Evidence? HeldBy(ISymbol member, int depth, CancellationToken cancellation)
    {
        var claim = Claimed(member, cancellation);
        if (depth == 0 || !AngleSigns.Of(project).MayHaveUnit(member, cancellation))
        {
            return claim;
        }

        // A literal in a member that can change, as in float tilt = 45, is judged where it is written.
        var writes = Written(member, depth, cancellation);
        var isLastingLiteral = writes is { Strength: Strength.Literal } && (member.IsFixed() || writes.IsLasting);
        return writes is { IsWeak: true } && !isLastingLiteral ? claim : Evidence.Combine(writes, claim);
    }

    /// <summary>The unit that a type puts into a holder of its own, as by smoothed.Value = spin.</summary>
    public Evidence? PutInto(ISymbol holder, int depth, CancellationToken cancellation) => depth == 0 ? null : put.Get(holder, depth, () =>
        Evidence.CombineUnordered(
            from flow in project.Bodies.Using(holder, onlyInItsType: true, cancellation) ?? []
            from store in flow.Stores
            where store.Target.IsHeldValue() && store.Instance?.Symbol?.IsDeclaredLike(holder) == true
            select new UnitInference(new Resolver(project, cancellation), depth - 1, this).Infer(store.Value)));

    // As in a constructor that refuses a latitude beyond 90 and then stores it.
    private Evidence? ShownByUse(Value stored, BodyFlow flow, Resolver resolver)
    {
        if (resolver.StripAliases(stored) is not Input)
        {
            return null;
        }

        var uses = new UnitUses(flow, resolver, depth: 0, this).Arithmetic
            .FindAll(use => resolver.Same(Scaling.WithoutAbs(use.Value, resolver), stored));
        var agree = uses.Count > 0 && uses.TrueForAll(use => use.Kind == UseKind.Arithmetic && use.Unit == uses[0].Unit);
        return agree ? uses[0].Evidence with { Reason = "where it is stored " + uses[0].Expectation.Subject } : null;
    }

    // tilt *= Deg2Rad, as on start-up
    private static bool IsConvertedInPlace(Store store, ISymbol member, Resolver resolver) =>
        UnitConversion.Of(resolver.StripAliases(store.Value), resolver) is { } conversion
        && Scaling.MainFactor(conversion.Operand, resolver) is { } operand
        && resolver.StripAliases(operand.Value) is Member read
        && read.IsReadOf(member);

    private Evidence? Written(ISymbol member, int depth, CancellationToken cancellation) => written.Get(member, depth, () =>
        Evidence.CombineUnordered(WithWrappers(member, cancellation)
            .SelectMany(each => Writers(each, cancellation).SelectMany(flow => WritesIn(flow, each, depth - 1, cancellation)))));

    /// <summary>The slot and, for a field, the properties that only pass it on: float Tilt { get => tilt; set => tilt = value; }.</summary>
    private IEnumerable<ISymbol> WithWrappers(ISymbol slot, CancellationToken cancellation)
    {
        var users = slot is IFieldSymbol ? UsersOf(slot, cancellation) : null;
        var getters = users?.Where(user => user is { Owner: IMethodSymbol { MethodKind: MethodKind.PropertyGet }, Members.Length: 1 });
        return (project.Bodies.FlowsOf(getters, cancellation) ?? [])
            .Select(flow => flow.Exits[0])
            .Where(exit => exit.Returns.Count == 1 && exit.Returns[0].Value.IsReadOf(slot))
            .Select(exit => exit.Function.Holder())
            .Where(holder => holder is IPropertySymbol { IsIndexer: false } property && PassesValueOn(property, slot, cancellation))
            .Prepend(slot);
    }

    private bool PassesValueOn(IPropertySymbol property, ISymbol field, CancellationToken cancellation)
    {
        if (property.SetMethod is not { } setter || project.Bodies.FlowOf(setter, cancellation) is not { } flow)
        {
            return true;
        }

        return UnitConversion.AllIn(flow, new Resolver(project, cancellation)).Count == 0
            && flow.Stores.Exists(store => store.Target.IsDeclaredLike(field));
    }

    /// <summary>The bodies that are read for the unit of a field or an automatic property, or null where they are too many.</summary>
    private List<BodyOutline>? UsersOf(ISymbol member, CancellationToken cancellation)
    {
        // A member that other types fill as they please, such as a vector's X, has no unit of its own.
        var isOfAnyKind = member.ContainingType.IsTupleType || member.OriginalDefinition.ValueType() is ITypeParameterSymbol;
        if (isOfAnyKind || VectorTypes.ComponentIndex(member.Name) is not null)
        {
            return [];
        }

        var isShared = member.DeclaredAccessibility > Accessibility.Private && AngleNames.SuggestsAngles(member.Name);
        return (isShared ? project.Bodies.OutlinesUsing(member, onlyInItsType: false, cancellation) : null)
            ?? project.Bodies.OutlinesUsing(member, onlyInItsType: true, cancellation);
    }

    private IEnumerable<Evidence?> WritesIn(BodyFlow flow, ISymbol member, int depth, CancellationToken cancellation)
    {
        var resolver = new Resolver(project, cancellation);
        var inference = new UnitInference(resolver, depth, this);
        return flow.Stores.Where(store => store.Target.IsDeclaredLike(member) && !resolver.IsOverwritten(store, flow)).Select(OfStore);

        Evidence? OfStore(Store store)
        {
            // The member holds each unit at some time.
            if (IsConvertedInPlace(store, member, resolver))
            {
                return Evidence.Contradiction;
            }

            var evidence = inference.Infer(store.Value) ?? ShownByUse(store.Value, flow, resolver);
            if (!resolver.TransitiveOperands(store.Value).Any(part => part is Member && part.IsReadOf(member)))
            {
                return evidence;
            }

            // A step such as yaw += 90 is checked against the member's unit, and gives it one only where nothing else does.
            if (evidence is null or { Strength: Strength.Contradictory }
                || Claimed(member, cancellation) is { IsStrongerThanLiteral: true })
            {
                return null;
            }

            return evidence with { IsLasting = !evidence.IsFactor || resolver.RoleOf(resolver.StripAliases(store.Value)) == Role.Clamp };
        }
    }
}
