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
    private readonly SummaryCache<Evidence> written = new(project);
    private readonly SummaryCache<Evidence> put = new(project);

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

    /// <summary>The writes that can show the unit of a field or property.</summary>
    public List<(BodyFlow Flow, Store Store)> StoresTo(ISymbol member, CancellationToken cancellation) =>
        (member.HasOneMeaning() ? project.Users.StoresTo(member, cancellation) : null) ?? [];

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

        var writes = written.Get(member, depth, () => Written(member.OriginalDefinition, depth, cancellation));
        return Evidence.Combine(writes, claim);
    }

    /// <summary>The unit that a type puts into a holder of its own, as by smoothed.Value = spin.</summary>
    public Evidence? PutInto(ISymbol holder, int depth, CancellationToken cancellation) => depth == 0 ? null : put.Get(holder, depth, () =>
        Evidence.CombineUnordered(
            from flow in project.Bodies.Using(holder, onlyInItsType: true, cancellation) ?? []
            from store in flow.Stores
            where store.Target.IsHeldValue() && store.Instance?.Symbol?.IsDeclaredLike(holder) == true
            select new UnitInference(new Resolver(project, cancellation), depth - 1, this).Infer(store.Value)));

    // As in a constructor that refuses a latitude beyond 90 and then stores it.
    private static Evidence? ShownByUse(Value stored, BodyFlow flow, Resolver resolver)
    {
        if (resolver.StripAliases(stored) is not Input)
        {
            return null;
        }

        var uses = ArithmeticUses.In(flow, resolver).FindAll(use => resolver.Same(Scaling.WithoutAbs(use.Value, resolver), stored));
        var agree = uses.Count > 0 && uses.TrueForAll(use => use.Kind == UseKind.Arithmetic && use.Unit == uses[0].Unit);
        return agree ? uses[0].Evidence with { Reason = "where it is stored " + uses[0].Expectation.Subject } : null;
    }

    // tilt *= Deg2Rad, as on start-up
    private static bool IsConvertedInPlace(Store store, ISymbol member, Resolver resolver) =>
        UnitConversion.Of(resolver.StripAliases(store.Value), resolver) is { } conversion
        && Scaling.MainFactor(conversion.Operand, resolver) is { } operand
        && resolver.StripAliases(operand.Value) is Member read
        && read.IsReadOf(member);

    /// <summary>The unit of the member's writes, or null where a warning belongs at them and not at its readers.</summary>
    private Evidence? Written(ISymbol member, int depth, CancellationToken cancellation)
    {
        var writers = StoresTo(member, cancellation).Select(write => write.Flow.Owner);
        var signs = WithWrappers(member, writers, cancellation).SelectMany(each => WritesTo(each, depth - 1, cancellation)).ToList();
        var writes = Evidence.CombineUnordered(signs);

        // A literal in a member that can change, as in float tilt = 45, is judged where it is written, unless a reader is the odd one.
        if (writes is { IsWeak: true })
        {
            var isLasting = member.IsFixed() || writes.IsLasting || (signs.Count > 1 && ReadersAgainst(writes) == 1);
            return writes.Strength == Strength.Literal && isLasting ? writes : null;
        }

        var isLone = signs.Count == 1 && writes is { Strength: >= Strength.Arithmetic, IsLasting: false };
        return isLone && ReadersAgainst(writes!) > 1 ? null : writes;

        bool IsShownWhereWritten(Evidence stored) => stored.Site is { } site && StoresTo(member, cancellation)
            .Exists(write => Sites.MemberAt(write.Store.Value.Syntax.GetLocation()) == Sites.MemberAt(site));

        // The members that read it, if they all take it for the other unit, and so clearly that the writes would be reported.
        int ReadersAgainst(Evidence stored)
        {
            var isInSight = AngleSigns.Of(project).IsVisible(member, cancellation) || (!stored.IsWeak && IsShownWhereWritten(stored));
            var isOpen = isInSight && Claimed(member, cancellation) is null;
            var uses = isOpen ? UsesOf(member, depth, cancellation) : [];
            if (uses.Count == 0 || uses.Exists(use => use.Kind == UseKind.Either || use.Unit == stored.Unit)
                || FromUses(member, uses, hasHint: false) is not { } wanted)
            {
                return 0;
            }

            var isPlainNumber = stored.IsWeak && !stored.IsShareOfPi && !AngleLiterals.LooksLikeDegrees(stored.Number, wanted.Literals);
            return isPlainNumber ? 0 : uses.Select(use => Sites.MemberAt(use.Value.Syntax.GetLocation())).Distinct().Count();
        }
    }

    /// <summary>The slot, and those of its users that only pass it on: float Tilt { get => tilt; set => tilt = value; }.</summary>
    private IEnumerable<ISymbol> WithWrappers(ISymbol slot, IEnumerable<ISymbol> users, CancellationToken cancellation) => users
        .Select(user => (user as IMethodSymbol)?.AssociatedSymbol)
        .OfType<ISymbol>()
        .Where(property => slot is IFieldSymbol && StorageBehind(property, cancellation)?.IsDeclaredLike(slot) == true)
        .Prepend(slot)
        .Distinct(SymbolEqualityComparer.Default);

    /// <summary>
    /// A chart's Maximum may hold an angle in one place of many. So unless a member is called an angle, what other types do with it
    /// counts only if at least half of the places show a unit, and never for a mere Value or Arg.
    /// </summary>
    private static IEnumerable<T> Telling<T>(ISymbol member, List<(BodyFlow Flow, T[] Signs)> places)
    {
        var isSeldomAngle = 2 * places.Count(place => place.Signs.Length > 0) < places.Count;
        var isGeneral = !AngleNames.SuggestsAngles(member.Name) && (isSeldomAngle || QuantityNames.IsPlainNumber(member.Name));
        return places.Where(place => !isGeneral || place.Flow.Owner.ContainingType.IsDeclaredLike(member.ContainingType))
            .SelectMany(place => place.Signs);
    }

    /// <summary>The field that a property only passes on, to and from.</summary>
    private IFieldSymbol? StorageBehind(ISymbol slot, CancellationToken cancellation)
    {
        if (slot is not IPropertySymbol { IsIndexer: false, GetMethod: { } getter } property
            || project.Bodies.ExitOf(getter, cancellation) is not { Returns.Count: 1 } exit
            || exit.Returns[0].Value is not Member { Symbol: IFieldSymbol field })
        {
            return null;
        }

        if (property.SetMethod is not { } setter || project.Bodies.FlowOf(setter, cancellation) is not { } flow)
        {
            return field;
        }

        return UnitConversion.AllIn(flow, new Resolver(project, cancellation)).Count == 0 && flow.StoresTo(field).Count > 0 ? field : null;
    }

    private List<BodyOutline> UsersOf(ISymbol member, CancellationToken cancellation) =>
        member.HasOneMeaning() ? project.Users.Nearest(member, cancellation) : [];

    // void Remember(float angle) => climbAngle = angle; where the method is private, so that all its callers are known.
    private Evidence? PassedFor(Value stored, int depth, Resolver resolver)
    {
        if (resolver.StripAliases(stored) is not Input { Parameter: var parameter }
            || parameter.ContainingSymbol is not IMethodSymbol { MethodKind: MethodKind.Ordinary } setter
            || setter.DeclaredAccessibility != Accessibility.Private)
        {
            return null;
        }

        var inference = new UnitInference(resolver, depth, this);
        var callers = project.Bodies.Using(setter, onlyInItsType: true, resolver.Cancellation) ?? [];
        var passed = callers.SelectMany(flow => flow.Steps).Select(step => step.Value).OfType<Call>()
            .Where(call => call.Method.IsDeclaredLike(setter))
            .Select(call => inference.Infer(call.Arguments[parameter.Ordinal]));
        return Evidence.CombineUnordered(passed) is { IsStrongerThanLiteral: true } evidence ? evidence : null;
    }

    private IEnumerable<Evidence> WritesTo(ISymbol member, int depth, CancellationToken cancellation)
    {
        var resolver = new Resolver(project, cancellation);
        var inference = new UnitInference(resolver, depth, this);
        var places =
            from write in StoresTo(member, cancellation)
            where resolver.NumberOf(write.Store.Value) != 0 && !resolver.IsOverwritten(write.Store, write.Flow)
            select (write.Flow, OfStore(write.Store, write.Flow) is { } sign ? new[] { sign } : []);
        return Telling(member, [.. places]);

        Evidence? OfStore(Store store, BodyFlow flow)
        {
            // The member holds each unit at some time.
            if (IsConvertedInPlace(store, member, resolver))
            {
                return Evidence.Contradiction;
            }

            var evidence = inference.Infer(store.Value) ?? ShownByUse(store.Value, flow, resolver)
                ?? PassedFor(store.Value, depth, resolver);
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
