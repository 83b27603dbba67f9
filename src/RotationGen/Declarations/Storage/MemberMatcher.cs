using System.Collections.Immutable;
using Microsoft.CodeAnalysis;

namespace RotationGen.Declarations;

/// <summary>Finds the member that holds each component, by name.</summary>
/// <param name="place">Where to report a fault that no member of this project stands for.</param>
internal sealed class MemberMatcher(ITypeSymbol type, Description description, Func<ISymbol, bool> canRead, Location place)
{
    private static readonly string[] FromZero = ["M00", "M01", "M02", "M10", "M11", "M12", "M20", "M21", "M22"];
    private static readonly string[] Holders = ["Rotation", "Orientation", "Basis", "Attitude", "Quaternion", "EulerAngles", "Rot", "Rvec"];
    private static readonly string[] WithAxis = ["Axis.X", "Axis.Y", "Axis.Z", "Angle"];

    /// <summary>Only there can a code fix change the members.</summary>
    private bool IsOwnDeclaration => place == type.Locations.FirstOrDefault();

    private Location MembersPlace => description.MembersPlace is { IsInSource: true } written ? written : place;

    /// <summary>The sets of names that the type may use, the likeliest first.</summary>
    public IReadOnlyList<IReadOnlyList<string>> Namings()
    {
        IReadOnlyList<string> usual = description.Kind.Components;
        if (description.Members is not null)
        {
            return [description.Members];
        }

        if (description.Pose is not null && BesidePosition() is { } apart)
        {
            return [apart];
        }

        if (description.Kind == Kind.Matrix)
        {
            return [Has("M00") ? FromZero : usual];
        }

        if (description.Representation.Order is { } order && order[0] != order[2] && !Has(usual[0]))
        {
            return [NamedForAxes(order) ?? usual];
        }

        if (description.Kind != Kind.AxisAngle || !Has("Axis"))
        {
            return [usual];
        }

        bool storesAxis = Candidates(type, "Axis").Any(member => member.IsStored()) || !Has("X");
        return storesAxis ? [WithAxis, usual] : [usual, WithAxis];
    }

    /// <summary>The indices of the components, for storage that has no names: in order, or by row and column.</summary>
    public IReadOnlyList<string>? IndexedNaming()
    {
        // A vector's indexer is no guide to the order of three angles, so a type that names its members must be read by name.
        if (description.Members is not null || Has("X") || Namings().Any(names => Has(names[0].Split('.')[0])))
        {
            return null;
        }

        IEnumerable<int> components = Enumerable.Range(0, description.Kind.Components.Count);
        if (description.Kind == Kind.Matrix && Element(type, 0, 0) is { } entry)
        {
            return [.. Cells(entry).Select(cell => $"[{cell.First}, {cell.Second}]")];
        }

        if (Element(type, 0) is not { } element)
        {
            return null;
        }

        bool holdsLines = description.Kind == Kind.Matrix && Element(element.Type, 0) is not null;
        return holdsLines ? [.. Cells(element).Select(cell => $"[{cell.First}][{cell.Second}]")] : [.. components.Select(index => $"[{index}]")];
    }

    /// <param name="prefer">Which of the type's members to take where several match a name.</param>
    public IReadOnlyList<MemberPath>? Match(IReadOnlyList<string> names, Func<ISymbol, bool> prefer, Problems problems)
    {
        var ambiguities = new Problems();
        MemberPath?[] found = [.. names.Select((name, index) => Resolve(name, new ComponentValue(index), prefer, ambiguities))];
        if (ambiguities.Found.Count > 0)
        {
            problems.AddAll(ambiguities);
            return null;
        }

        List<MemberPath> paths = [.. found.OfType<MemberPath>()];
        if (paths.Count < names.Count)
        {
            ReportMissing([.. names.Where((_, index) => found[index] is null)], paths, problems);
            return null;
        }

        return AreDistinct(paths, problems) && AreOfOnePrecision(paths, problems) ? paths : null;
    }

    /// <summary>The components, for a matrix also the entries of its fourth row and column, and for a pose its position.</summary>
    public Placement? Place(IReadOnlyList<string> names, Func<ISymbol, bool> prefer, Problems problems)
    {
        Placement? rotation = PlaceRotation(names, prefer, problems);
        return rotation is not null && description.Pose is { } pose ? new PositionFinder(type, canRead, place).Add(rotation, pose, prefer, problems) : rotation;
    }

    /// <summary>The paths of the components in a part of the type. Null if there is no such part, or its order cannot be told.</summary>
    public IReadOnlyList<string>? NamesWithin(string path, Description part)
    {
        if (Resolve(path, new ConstantValue(0), _ => true, new Problems())?.Type is not { } partType)
        {
            return null;
        }

        Description? known = Meaning.Own(partType).Description;
        var matcher = new MemberMatcher(partType, known?.Kind == part.Kind ? part with { Members = known.Members } : part, canRead, place);
        IReadOnlyList<string>? indexed = matcher.IndexedNaming();
        if (indexed is not null && part.Kind == Kind.Quaternion)
        {
            return null;
        }

        return [.. (indexed ?? matcher.Namings()[0]).Select(name => name[0] == '[' ? path + name : $"{path}.{name}")];
    }

    private Placement? PlaceRotation(IReadOnlyList<string> names, Func<ISymbol, bool> prefer, Problems problems)
    {
        string[] border = [.. (description.BorderMembers ?? []).OfType<string>()];
        if (Match([.. names, .. border], prefer, problems) is not { } matched)
        {
            return null;
        }

        List<MemberPath> components = [.. matched.Take(names.Count)];
        if (description.Kind != Kind.Matrix)
        {
            return new Placement(components, [], LacksCorner: false);
        }

        bool assumesBorder = description is { Members: null, Pose: { Members: null } } && IsGrid(components[0]);
        var finder = new BorderFinder(components, name => Resolve(name, new ConstantValue(0), prefer, new Problems()), canRead, assumesBorder);
        IReadOnlyList<MemberPath> entries = finder.Find(description.BorderMembers);
        int translation = Border.Translation(description.Representation.Convention);
        return new Placement(components, entries, LacksCorner: !entries.Any(BorderFinder.IsCorner) && finder.LooksFourByFour())
        {
            Translation = [.. entries.Where(entry => ((ComponentValue)entry.Value).Index - translation is >= 0 and < 3)],
            AssumesBorder = assumesBorder,
        };
    }

    // Rows and columns whose number can be tested when the program runs.
    private bool IsGrid(MemberPath entry) =>
        entry.Steps.Sum(step => step.Indices.Count) == 2 && entry.Steps.All(step => step.IsIndex && Indexing.Extent(step, 0, canRead) is not null);

    // In a pose, a bare X, Y and Z are the rotation only where nothing else can be.
    private IReadOnlyList<string>? BesidePosition()
    {
        Kind kind = description.Kind;
        string axes = kind == Kind.Quaternion ? "XYZW" : "XYZ";
        List<ISymbol> members = [.. Members(type).Where(canRead)];
        if ((kind.StartsWithVector || kind == Kind.Quaternion) && AxisNames.Sets(members, AxisNames.OfRotation, axes).ToList() is { Count: 1 } sets)
        {
            return [.. sets[0], .. kind.Components.Skip(axes.Length)];
        }

        bool IsHolder(ISymbol member) => !member.ValueType().IsReal() && (member.HoldsData() || !kind.Components.All(Has));
        string[] holders = [.. Holders.Where(name => Candidates(type, name).Any(IsHolder))];
        return holders.Length == 1 ? NamesWithin(holders[0], description with { Pose = null }) : null;
    }

    /// <summary>The instance fields and properties of a type, and of what it derives from.</summary>
    public static IEnumerable<ISymbol> Members(ITypeSymbol? owner) =>
        owner is null ? [] : owner.DataMembers().Concat(Members(owner.BaseType).Where(inherited => owner.GetMembers(inherited.Name).IsEmpty));

    public static IEnumerable<ISymbol> Named(ITypeSymbol? owner, string name) => Members(owner).Where(member => MemberNames.Match(member.Name, name));

    // The two indices of each of a matrix's entries, row by row. A transposing convention is taken to describe the indices as they come.
    private IEnumerable<(int First, int Second)> Cells(Step element)
    {
        bool swaps = Indexing.TakesColumnFirst(element) && !description.Representation.IsTransposed;
        return Enumerable.Range(0, 9).Select(index => swaps ? (index % 3, index / 3) : (index / 3, index % 3));
    }

    // Beside three more numbers, a bare X, Y and Z may be a position, and beside W a quaternion.
    private string[]? NamedForAxes(string axes)
    {
        List<ISymbol> members = [.. Members(type).Where(canRead)];
        List<string[]> sets = [.. AxisNames.Sets(members, AxisNames.OfRotation, axes)];
        int numbers = type.DistinctData().Where(member => member.ValueType().IsReal() && member.HoldsData())
            .Select(member => MemberNames.Bare(member.Name)).Distinct(StringComparer.OrdinalIgnoreCase).Count();
        bool mayBeOtherData = Has("W") || (numbers >= 6 && description.Pose is null);
        sets = sets.Count > 0 || mayBeOtherData ? sets : [.. AxisNames.Sets(members, AxisNames.Bare, axes)];
        return sets.Count == 1 ? sets[0] : null;
    }

    private MemberPath? Resolve(string name, Value value, Func<ISymbol, bool> prefer, Problems ambiguities)
    {
        ImmutableArray<Step> steps = ImmutableArray<Step>.Empty;
        foreach (Segment segment in PathSyntax.Parse(name) ?? [])
        {
            ITypeSymbol owner = steps.IsEmpty ? type : steps.Last().Type;
            ISymbol[] best = segment.Name is null ? [] : Best(owner, segment.Name, steps.IsEmpty ? prefer : _ => true);
            if (best.Length > 1 && ambiguities.Found.Count == 0)
            {
                string what = $"both '{best[0].Name}' and '{best[1].Name}' for {name}";
                ambiguities.Add(DeclarationRules.MissingMember, PlaceOf(best[1]), type.ShortName(), what, "choose one with Members");
            }

            Step? step = best.Length == 1 ? Step.To(best[0], owner) : null;
            if ((segment.Name is null ? Indexing.Element(owner, segment.Indices, canRead) : step) is not { } next)
            {
                return null;
            }

            steps = steps.Add(next);
        }

        return steps.IsEmpty ? null : new MemberPath(steps, value);
    }

    private bool Has(string name) => Candidates(type, name).Any();

    private Step? Element(ITypeSymbol owner, params int[] indices) => Indexing.Element(owner, indices.ToEquatable(), canRead);

    private IEnumerable<ISymbol> Candidates(ITypeSymbol owner, string name) => Named(owner, name).Where(canRead);

    // More than one only where two members are equally good and hold separate data, or are a duplicate that the compiler refuses.
    private ISymbol[] Best(ITypeSymbol owner, string name, Func<ISymbol, bool> prefer)
    {
        ISymbol[] best = [.. Candidates(owner, name)
            .GroupBy(member => (prefer(member), member.Name == name, member.DeclaredAccessibility, member.IsStored()))
            .OrderByDescending(group => group.Key)
            .FirstOrDefault() ?? Enumerable.Empty<ISymbol>()];
        ISymbol[] namesakes = best.Length > 0 ? [.. best[0].ContainingType.GetMembers(best[0].Name)] : [];
        return namesakes.Length > 1 || (best.Length > 1 && !best[0].IsStored()) ? namesakes : best;
    }

    private void ReportMissing(List<string> missing, List<MemberPath> found, Problems problems)
    {
        string name = type.ShortName(), what = "no readable field or property for " + string.Join(", ", missing);
        if (Candidates(type, missing[0].Split('.')[0]).FirstOrDefault()?.ValueType() is { } part && HasGeneratedFields(part))
        {
            string advice = $"a source generator cannot see the fields that it gives '{part.Name}', so declare them there yourself";
            problems.Add(DeclarationRules.MissingMember, MembersPlace, name, what, advice);
            return;
        }

        if (description.Members is not null)
        {
            problems.Add(DeclarationRules.MissingMember, MembersPlace, name, what, "correct the names in Members");
            return;
        }

        string remedy = (IsOwnDeclaration ? "add what is missing, or " : "") + "name the type's own members with Members = new[] { … }";
        if (description.Pose is null && Holders.Any(Has))
        {
            remedy = "if it is a pose, add [Pose]; if not, " + remedy;
        }

        if (description.Representation.Order?.ToLowerInvariant() is { } axes)
        {
            remedy += $", in this order: the angle about {axes[0]}, about {axes[1]}, about {axes[2]}";
        }

        if (IsOwnDeclaration && found.Count > 0 && found[0].Type.IsReal() && !missing.Exists(each => each.Contains('.')))
        {
            problems.AddFixable(DeclarationRules.MissingMember, place, string.Join(" ", [found[0].Last.Name, .. missing]), name, what, remedy);
        }
        else
        {
            problems.Add(DeclarationRules.MissingMember, place, name, what, remedy);
        }
    }

    private static bool HasGeneratedFields(ITypeSymbol part) => Description.KindsOf(part).Any() && part.InstanceFields().All(field => field.IsOurOutput());

    private bool AreDistinct(List<MemberPath> paths, Problems problems)
    {
        string? repeated = paths.GroupBy(path => path.Code).FirstOrDefault(group => group.Count() > 1)?.Key;
        if (repeated is not null)
        {
            problems.Add(DeclarationRules.BadOption, MembersPlace, "Members", $"it names '{repeated}' twice; give each component its own member");
        }

        return repeated is null;
    }

    private bool AreOfOnePrecision(List<MemberPath> paths, Problems problems)
    {
        int Count(SpecialType real) => paths.Count(path => path.Type.SpecialType == real);
        (SpecialType wanted, string keyword) = Count(SpecialType.System_Single) > Count(SpecialType.System_Double)
            ? (SpecialType.System_Single, "float")
            : (SpecialType.System_Double, "double");
        MemberPath[] odd = [.. paths.Where(path => path.Type.SpecialType != wanted)];

        // The elements of an array are all wrong for one reason.
        foreach (MemberPath path in odd.Where((path, index) => index == 0 || !path.Steps.Last().IsIndex))
        {
            Location at = PlaceOf(path.Steps.Length == 1 ? path.Root.Member : null);
            problems.AddFixable(DeclarationRules.MixedMembers, at, keyword, path.Code, path.Type.ToDisplayString(), keyword);
        }

        return odd.Length == 0;
    }

    private Location PlaceOf(ISymbol? member) =>
        IsOwnDeclaration && member?.Locations.FirstOrDefault() is { IsInSource: true } own ? own : place;
}
