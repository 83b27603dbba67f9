using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;

namespace RotationGen.Declarations;

/// <summary>Finds the members that hold a pose's position, given those that hold its rotation.</summary>
/// <param name="place">Where to report a fault.</param>
internal sealed class PositionFinder(ITypeSymbol type, Func<ISymbol, bool> canRead, Location place)
{
    private const string Word = "(t|p|pos|position|trans|translation|origin|location)";
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    private static readonly Regex ForVector = new("^(position|translation|origin|location|pos|tvec)$", AnyCase);

    // Tx, p_x, PositionX, XPos and X.
    private static readonly Regex ForCoordinate = new($"^(({Word}_?)?(?<axis>[xyz])|(?<axis>[xyz])_?{Word})$", AnyCase);

    /// <summary>Whether the storage holds a position beside the rotation that is described, which [Pose] would take or ask about.</summary>
    public static bool HasPosition(ITypeSymbol type, Description description, Compilation compilation)
    {
        if (PoseDescription.AttributeIn(type.GetAttributes()) is not null && Description.KindsOf(type).Any())
        {
            return true;
        }

        PositionFinder finder = For(type, compilation);
        return finder.Probe(description) is { AssumesBorder: false } placement
            && (description.Pose is not null || placement.Translation.Count > 0 || FollowsPosition(placement) || finder.Candidates(placement).Count > 0);
    }

    /// <summary>Whether it is a 4×4 or 3×4 matrix.</summary>
    public static bool HasTranslation(ITypeSymbol type, Description description, Compilation compilation) =>
        description.Kind == Kind.Matrix && For(type, compilation).Probe(description) is { Translation.Count: > 0 };

    /// <summary>The three paths for the Members of a pose, which may be the one name of a vector.</summary>
    public static IReadOnlyList<string>? CoordinatesIn(ITypeSymbol type, IReadOnlyList<string>? members, Compilation compilation) =>
        members is { Count: 1 } ? For(type, compilation).CoordinatesOf(members[0]) : members;

    /// <summary>The placement with its position, or null if that is not known.</summary>
    public Placement? Add(Placement rotation, PoseDescription pose, Func<ISymbol, bool> prefer, Problems problems)
    {
        Location at = pose.MembersPlace is { IsInSource: true } written ? written : place;
        if (pose.Members is null && rotation.Translation.Count > 0)
        {
            // A matrix's own Translation property is a view of its entries. Beside a member that holds all of it, a vector is a rival.
            bool isOneMember = rotation.Components[0].Steps.Length > 1 && rotation.All.All(path => path.Root.Access == rotation.Components[0].Root.Access);
            if (!isOneMember || Candidates(Free(rotation).FindAll(member => member.IsStored())).FirstOrDefault() is not { } rival)
            {
                return rotation;
            }

            string choice = $"it could be {string.Join(", ", rival)} or the translation of {rotation.Components[0].First.Name}, so choose one with Members";
            problems.Add(DeclarationRules.NoPosition, at, type.ShortName(), choice);
            return null;
        }

        if ((pose.Members ?? TheOnlyCandidate(rotation, at, problems)) is not { } given)
        {
            return null;
        }

        IReadOnlyList<string> names = given.Count == 1 ? CoordinatesOf(given[0]) : given;
        var matcher = new MemberMatcher(type, VectorReader.Description with { Members = names, MembersPlace = at }, canRead, place);
        if (matcher.Match(names, prefer, problems) is not { } paths)
        {
            return null;
        }

        if (paths.Select(path => path.Code).SequenceEqual(rotation.Translation.Select(path => path.Code)))
        {
            return rotation;
        }

        if (paths.FirstOrDefault(path => rotation.All.Any(taken => taken.Code == path.Code)) is { } shared)
        {
            string remedy = rotation.Components.Any(taken => taken.Code == shared.Code)
                ? $"'{shared.Code}' is taken for the rotation, so name the rotation's own members in the Members of its attribute"
                : $"'{shared.Code}' is not part of the translation in this MatrixConvention, so declare the other one";
            problems.Add(DeclarationRules.NoPosition, at, type.ShortName(), remedy);
            return null;
        }

        return rotation with { Position = [.. paths.Select((path, index) => path with { Value = new ComponentValue(Position.First + index) })] };
    }

    private static PositionFinder For(ITypeSymbol type, Compilation compilation) =>
        new(type, new Viewpoint(compilation, type.IsRotationTypeOf(compilation) ? type : compilation.Assembly).CanRead, Location.None);

    private Placement? Probe(Description description)
    {
        var matcher = new MemberMatcher(type, description, canRead, place);
        return matcher.Place(matcher.IndexedNaming() ?? matcher.Namings()[0], _ => true, new Problems());
    }

    // Robots and trajectory files put x, y and z before the rotation.
    private static bool FollowsPosition(Placement rotation) =>
        rotation.Components.Count < 9 && rotation.Components.All(path => path is { Steps.Length: 1, Root.Indices.Count: 1 })
        && rotation.Components.Min(path => path.Root.Indices[0]) == 3;

    private static string WhyNone(Placement rotation)
    {
        MemberPath first = rotation.Components[0];
        if (first.Root.IsIndex)
        {
            string larger = rotation.Components.Count == 9 ? ", or list all 12 or 16 entries in the Members of [RotationMatrix]" : "";
            return $"give its indices, as in [Pose(Members = new[] {{ \"[4]\", \"[5]\", \"[6]\" }})]{larger}";
        }

        string taken = first.Steps.Length == 1 && AxisNames.AxisOf(first.First.Name, AxisNames.Bare) is not null
            ? ". If X, Y and Z are the position, name the rotation's members in the Members of its attribute"
            : "";
        return $"it has no Position, Translation or Origin, and no Tx, Ty and Tz, so name it with [Pose(Members = new[] {{ … }})]{taken}";
    }

    private string[]? TheOnlyCandidate(Placement rotation, Location at, Problems problems)
    {
        List<string[]> candidates = Candidates(rotation);
        if (candidates.Count == 1)
        {
            return candidates[0];
        }

        string remedy = candidates.Count == 0
            ? WhyNone(rotation)
            : $"it could be {string.Join(", ", candidates[0])} or {string.Join(", ", candidates[1])}, so choose one, "
                + $"as in [Pose(Members = new[] {{ {string.Join(", ", candidates[0].Select(name => $"\"{name}\""))} }})]";
        problems.Add(DeclarationRules.NoPosition, at, type.ShortName(), remedy);
        return null;
    }

    // Each is a vector's name, or those of three numbers. A computed property is only a view, if something else is stored.
    private List<string[]> Candidates(Placement rotation)
    {
        List<ISymbol> free = Free(rotation);
        List<string[]> stored = Candidates(free.FindAll(member => member.HoldsData()));
        return stored.Count > 0 ? stored : Candidates(free);
    }

    // The X, Y and Z of a type that is read by index are its elements once more.
    private List<ISymbol> Free(Placement rotation) =>
    [
        .. MemberMatcher.Members(type).Where(canRead)
            .Where(member => !rotation.All.Any(path => MemberNames.Match(path.First.Name, member.Name)))
            .Where(member => !rotation.Components[0].Root.IsIndex || AxisNames.AxisOf(member.Name, AxisNames.Bare) is null),
    ];

    private List<string[]> Candidates(List<ISymbol> members) =>
    [
        .. members.Where(member => ForVector.IsMatch(MemberNames.Bare(member.Name)) && IsVector(member.ValueType()))
            .GroupBy(member => MemberNames.Bare(member.Name), StringComparer.OrdinalIgnoreCase)
            .Select(twins => new[] { twins.OrderByDescending(member => member.DeclaredAccessibility).First().Name }),
        .. AxisNames.Sets(members, ForCoordinate, "XYZ"),
    ];

    private bool IsVector(ITypeSymbol vector) =>
        MemberMatcher.Named(vector, "Z").Any() || Indexing.Element(vector, Enumerable.Repeat(0, 1).ToEquatable(), canRead)?.Type.IsReal() == true;

    private IReadOnlyList<string> CoordinatesOf(string vector)
    {
        var matcher = new MemberMatcher(type, VectorReader.Description, canRead, place);
        return matcher.NamesWithin(vector, VectorReader.Description) ?? [.. "XYZ".Select(axis => $"{vector}.{axis}")];
    }
}
