using Microsoft.CodeAnalysis;

namespace RotationGen.Declarations;

/// <summary>Warns of storage that we can serve, but may have misunderstood.</summary>
/// <param name="place">Where to report what no member of this project stands for.</param>
internal sealed class StorageChecks(ITypeSymbol type, Description description, Location place)
{
    public void Check(Storage storage, Viewpoint viewpoint, Problems problems)
    {
        Placement placement = storage.Placement!;
        if (description is { Members: null, Pose: null } && PassedOverMembers.Find(type, description.Kind, placement) is var (members, suggestion))
        {
            problems.Warn(DeclarationWarnings.PositionAsRotation, place, type.ShortName(), members, suggestion);
        }

        if (KnownLengths.Mismatch(placement, mayBeLonger: description.Members is not null, viewpoint.CanRead) is var (owner, held, used))
        {
            string hint = description.Kind == Kind.Matrix ? ", such as all 12 or 16 of a larger matrix, row by row" : "";
            problems.Warn(DeclarationWarnings.WrongLength, place, owner.ShortName(), held, used, hint);
        }
        else if (placement.LacksCorner && storage.Layout.Creation is not null)
        {
            problems.Warn(DeclarationWarnings.UnknownCorner, place, type.ShortName());
        }

        if (UnallocatedStorage.Find(storage) is var (unallocated, setter))
        {
            string parameters = string.Join(", ", placement.Components.SelectMany(path => path.Steps)
                .Where(step => SymbolEqualityComparer.Default.Equals(step.Owner, unallocated) && !step.IsIndex)
                .Select(step => MemberNames.Parameter(step.Member!.Name))
                .Distinct());
            string remedy = $"'{setter}' stores into an object that no constructor within our reach allocates, "
                + $"so give '{unallocated.Name}' a constructor with the parameters ({parameters})";
            problems.Warn(DeclarationRules.CannotCreate, place, type.ShortName(), remedy);
        }
    }

    /// <summary>Null for a pose whose translation cannot be set.</summary>
    public Storage? RequirePosition(Storage storage, bool isCreated, Problems problems)
    {
        if (description.Pose is null || !isCreated || storage.Layout.Position?.Creation is not null)
        {
            return storage;
        }

        problems.Add(DeclarationRules.CannotCreate, place, type.ShortName(), "give it a constructor that takes every entry, or make them all settable");
        return null;
    }

    /// <summary>Warns if the constructor that would be called takes an angle in the other unit than its member holds.</summary>
    /// <param name="components">Null where the members are yet to be generated.</param>
    public bool TakesOtherUnits(IMethodSymbol constructor, IReadOnlyList<MemberPath>? components, Problems problems)
    {
        Representation representation = description.Representation;
        IParameterSymbol? parameter = Enumerable.Range(0, description.Kind.Components.Count)
            .Where(description.Kind.IsAngle)
            .Select(index => (Usual: description.Kind.Components[index], Own: components?[index].First.Name))
            .Select(name => ConstructorUnits.Converted(constructor, name.Own ?? name.Usual, name.Usual, representation.Degrees))
            .FirstOrDefault(found => found is not null);
        if (parameter is null)
        {
            return false;
        }

        (string held, string taken) = representation.Degrees ? ("degrees", "Radians") : ("radians", "Degrees");
        Location at = place == type.Locations.FirstOrDefault() ? parameter.Locations[0] : place;
        problems.Warn(DeclarationWarnings.ConstructorUnits, at, type.ShortName(), held, parameter.Name, taken.ToLowerInvariant(), parameter.Name + taken);
        return true;
    }
}
