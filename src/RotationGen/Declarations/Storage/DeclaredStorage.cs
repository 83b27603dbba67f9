using System.Runtime.InteropServices;
using Microsoft.CodeAnalysis;

namespace RotationGen.Declarations;

/// <summary>Decides the storage of an attributed type of this project, which we can give fields and constructors.</summary>
internal sealed class DeclaredStorage(INamedTypeSymbol type, Description description, Viewpoint viewpoint, string codec)
{
    private readonly Location place = type.Locations[0];
    private readonly MemberMatcher matcher = new(type, description, viewpoint.CanRead, type.Locations[0]);
    private readonly CreationPlanner planner = new(viewpoint, description.Kind);
    private readonly StorageChecks checks = new(type, description, type.Locations[0]);

    private readonly IReadOnlyList<(string Name, int Component)> fields = Storage.GeneratedFields(description.Kind, description.Pose is not null);

    public Storage? Read(Problems problems) =>
        HasData() ? Storage.FirstThatWorks(matcher.Namings(), WithOwnFields, problems) : WithGeneratedFields(problems);

    private bool HasData() =>
        (description.Members ?? description.Pose?.Members) is not null
        || type.OwnMembers().Any(IsData)
        || type.InstanceConstructors.Any(constructor => constructor.IsPrimary() && !constructor.Parameters.IsEmpty);

    private bool IsData(ISymbol member) => !member.IsStatic && member switch
    {
        IFieldSymbol or IEventSymbol { AddMethod.IsImplicitlyDeclared: true } => true,
        IPropertySymbol => fields.Any(field => field.Name == member.Name),
        _ => false,
    };

    // A constructor is the way in that goes with the most visible members as the way out.
    private Storage? WithOwnFields(IReadOnlyList<string> names, Problems problems)
    {
        if (matcher.Place(names, _ => true, problems) is not { } visible)
        {
            return null;
        }

        var ambiguities = new Problems();
        Placement? assignable = matcher.Place(names, viewpoint.CanAssign, ambiguities);
        Storage? storage = Build(visible, assignable, problems) ?? Build(visible.WithoutBorder(), assignable?.WithoutBorder(), problems);
        if (storage is null)
        {
            problems.AddAll(ambiguities.Found.Count > 0 ? ambiguities : planner.CannotCreate(type, assignable!.Written, place));
            return null;
        }

        checks.Check(storage, viewpoint, problems);
        Storage whole = WithWholeCreation(storage);
        return checks.RequirePosition(whole.WithPosition(description.Pose is not null, () => whole.Layout.WholeCreation), isCreated: true, problems);
    }

    private Storage? Build(Placement visible, Placement? assignable, Problems problems)
    {
        if (visible.Components.Any(path => path.Root.IsIndex))
        {
            return planner.Build(type, visible.Written) is { } filled ? Of(visible, filled, onlyStores: false) : null;
        }

        Storage? byAssigning = assignable is null ? null : Assigning(assignable);
        if (planner.ThroughConstructor(type, visible.Written) is not var (creation, constructor))
        {
            return byAssigning;
        }

        bool isMisleading = checks.TakesOtherUnits(constructor, visible.Components, problems) || LeavesCornerUnset(creation, constructor, visible);
        return isMisleading && byAssigning is not null
            ? byAssigning
            : Of(visible, creation, MemoryLayout.OnlyStores(type, constructor, visible.Written));
    }

    // `Pose(double m11, …, double m33)`, whose body never mentions the readonly M44.
    private static bool LeavesCornerUnset(Creation creation, IMethodSymbol constructor, Placement placement) =>
        placement.BorderEntries.FirstOrDefault(BorderFinder.IsCorner) is { } corner
        && !creation.WithAllParts().Contains(new ConstantValue(1))
        && !ConstructorBody.MaySet(constructor, corner.First.Name);

    private Storage? Assigning(Placement placement)
    {
        if (PlanConstructor(placement.Written, isMarked: false) is not var (constructor, creation))
        {
            return null;
        }

        return Of(placement, creation, MemoryLayout.OnlyStores(type, null, placement.Written)) with { Constructor = constructor };
    }

    private (GeneratedConstructor, Creation)? PlanConstructor(IReadOnlyList<MemberPath> paths, bool isMarked)
    {
        List<(Step Step, Value? Value)> parts = planner.Parts(paths);
        if (!ConstructorPlanner.CanChain(type) || parts.Exists(part => part.Value is null || part.Step.IsIndex || !viewpoint.CanAssign(part.Step.Member!)))
        {
            return null;
        }

        return ConstructorPlanner.Plan(type, [.. parts.Select(part => (part.Step.Member!.Name, part.Step.Type, part.Value!))], codec, hasOwnFields: true, isMarked);
    }

    // A product has a translation, so it needs a way to set every entry.
    private Storage WithWholeCreation(Storage storage)
    {
        if (storage.Placement is not { BorderEntries.Count: > 0, All: var entries })
        {
            return storage;
        }

        Value? existing = entries[0].Root.IsIndex ? planner.Build(type, entries) : planner.ThroughConstructor(type, entries)?.Creation;
        (GeneratedConstructor Constructor, Creation Creation)? planned = existing is null ? PlanConstructor(entries, isMarked: true) : null;
        return storage with { Layout = storage.Layout with { WholeCreation = existing ?? planned?.Creation }, WholeConstructor = planned?.Constructor };
    }

    private Storage? WithGeneratedFields(Problems problems)
    {
        List<string> names = [.. fields.Select(field => field.Name)];
        ISymbol? clash = type.Name is nameof(Equals) or nameof(GetHashCode)
            ? type
            : type.OwnMembers().Prepend(type).FirstOrDefault(member => names.Contains(member.Name));
        if (clash is not null)
        {
            problems.Add(DeclarationRules.NameClash, clash.Locations[0], type.Name, clash.Name, clash is ITypeSymbol ? "type" : "member");
            return null;
        }

        if (MemoryLayout.Of(type) == LayoutKind.Explicit)
        {
            problems.Add(DeclarationRules.CannotCreate, place, type.Name, "its layout is explicit, so declare its fields with their offsets");
            return null;
        }

        ITypeSymbol real = viewpoint.Compilation.GetSpecialType(description.WantsFloats ? SpecialType.System_Single : SpecialType.System_Double);
        List<(string, ITypeSymbol, Value)> parts = [.. fields.Select(field => (field.Name, real, (Value)new ComponentValue(field.Component)))];
        (GeneratedConstructor? constructor, Creation creation) =
            planner.ThroughConstructorOfComponents(type, real, fields) is var (byUser, own) && !checks.TakesOtherUnits(own, components: null, problems)
                ? (null, byUser)
                : ConstructorPlanner.Plan(type, parts, codec, hasOwnFields: false, isMarked: false);
        bool isPacked = MemoryLayout.Of(type) == LayoutKind.Sequential;
        var layout = new Layout(Reads(description.Kind.Components), creation, isPacked, constructor is { Chained: null }, HoldsReferences: false);
        if (description.Pose is not null)
        {
            var position = new PositionLayout(Reads(Position.Fields), description.WantsFloats, Position.First, creation);
            layout = layout with { Position = position, Creation = null, IsPacked = false };
        }

        return new Storage(layout, description.WantsFloats, Placement: null) { Constructor = constructor };
    }

    private static EquatableArray<string> Reads(IEnumerable<string> names) => names.Select(name => "." + name).ToEquatable();

    private Storage Of(Placement placement, Value creation, bool onlyStores)
    {
        Layout layout = placement.ToLayout(creation, viewpoint) with
        {
            IsPacked = MemoryLayout.IsPacked(type, placement.Components),
            HasPlainConstructor = onlyStores,
        };
        return new Storage(layout, placement.Floats, placement);
    }
}
