using Microsoft.CodeAnalysis;

namespace RotationGen.Declarations;

/// <summary>Decides the storage of a type that we can add nothing to: another library's, a tuple or an array.</summary>
/// <param name="place">Where to report a fault.</param>
internal sealed class ForeignStorage(ITypeSymbol type, Description description, Viewpoint viewpoint, Location place)
{
    private readonly MemberMatcher matcher = new(type, description, viewpoint.CanRead, place);
    private readonly CreationPlanner planner = new(viewpoint, description.Kind);
    private readonly StorageChecks checks = new(type, description, place);

    /// <param name="isCreated">False where values are only read, or written in place.</param>
    public Storage? Read(Problems problems, bool isCreated = true)
    {
        if (Namings(problems) is not { } namings)
        {
            return null;
        }

        Storage? storage = Storage.FirstThatWorks(namings, isCreated ? Created : Existing, problems);
        if (storage is null)
        {
            return null;
        }

        checks.Check(storage, viewpoint, problems);
        return checks.RequirePosition(storage.WithPosition(description.Pose is not null, () => planner.Build(type, storage.Placement!.All)), isCreated, problems);
    }

    private IReadOnlyList<IReadOnlyList<string>>? Namings(Problems problems)
    {
        if (matcher.IndexedNaming() is not { } indexed)
        {
            return matcher.Namings();
        }

        if (description.Kind == Kind.Quaternion)
        {
            const string Remedy = "say where X, Y, Z and W are, with Members = new[] { \"[0]\", \"[1]\", \"[2]\", \"[3]\" } if W is last, "
                + "or { \"[1]\", \"[2]\", \"[3]\", \"[0]\" } if it is first";
            problems.Add(DeclarationRules.MissingMember, description.MembersPlace ?? place, type.ShortName(), "no names to show the place of W", Remedy);
            return null;
        }

        return [indexed];
    }

    private Storage? Existing(IReadOnlyList<string> names, Problems problems) =>
        matcher.Place(names, _ => true, problems) is { } placement ? Of(placement, creation: null) : null;

    private Storage? Created(IReadOnlyList<string> names, Problems problems)
    {
        if (matcher.Place(names, _ => true, problems) is not { } visible)
        {
            return null;
        }

        var ambiguities = new Problems();
        Placement? settable = matcher.Place(names, viewpoint.CanInitialize, ambiguities);
        Storage? storage = Build(visible, settable, problems) ?? Build(visible.WithoutBorder(), settable?.WithoutBorder(), problems);
        if (storage is null)
        {
            problems.AddAll(ambiguities.Found.Count > 0 ? ambiguities : planner.CannotCreate(type, settable!.Written, place));
        }

        return storage;
    }

    // A constructor is the way in that goes with the most visible members as the way out.
    private Storage? Build(Placement visible, Placement? settable, Problems problems)
    {
        if (type is not INamedTypeSymbol { IsTupleType: false } named || visible.Components.Any(path => path.Root.IsIndex))
        {
            return planner.Build(type, visible.Written) is { } built ? Of(visible, built) : null;
        }

        Storage? byInitializer = settable is not null && planner.ThroughInitializer(named, settable.Written) is { } initialized
            ? Of(settable, initialized)
            : null;
        if (planner.ThroughConstructor(named, visible.Written) is not var (creation, constructor))
        {
            return byInitializer;
        }

        return checks.TakesOtherUnits(constructor, visible.Components, problems) && byInitializer is not null ? byInitializer : Of(visible, creation);
    }

    private Storage Of(Placement placement, Value? creation) => new(placement.ToLayout(creation, viewpoint), placement.Floats, placement);
}
