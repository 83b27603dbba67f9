using Microsoft.CodeAnalysis;
using RotationGen.Analysis.Common;

namespace RotationGen.Declarations;

/// <summary>Warns where the names in a rotation's declaration say another axis or unit than its attributes do.</summary>
/// <param name="place">Where to report, unless Members is at fault.</param>
internal sealed class ContradictingNames(Description description, Axes? axes, Location place, Problems problems)
{
    private static readonly HashSet<string> DegreeWords = Words.Set("deg degs degree degrees");
    private static readonly HashSet<string> RadianWords = Words.Set("rad rads radian radians");
    private static readonly HashSet<string> AngleWords = Words.Set("angle theta degrees radians");
    private static readonly HashSet<string> YawWords = Words.Set("yaw heading azimuth");

    private readonly Representation representation = description.Representation;

    private Location MembersPlace => description.MembersPlace is { IsInSource: true } written ? written : place;

    /// <param name="parameter">The name of the parameter that holds the value, if any. It may name an array's elements.</param>
    public void CheckMembers(ITypeSymbol type, Storage storage, string? parameter = null)
    {
        if (storage.Placement is not { Components: var paths })
        {
            return;
        }

        List<string> elements = ElementsIn(parameter ?? "");
        string[] names = [.. paths.Select(path => path.Steps.Last()).Select(last => last.IsIndex ? elements.ElementAtOrDefault(last.Indices[0]) ?? "" : last.Member!.Name)];
        string[] labels = [.. paths.Select((path, index) => path.Root.IsIndex ? parameter + path.Code : path.Code)];
        if (description.Kind == Kind.Matrix)
        {
            CheckIndexer(type, paths[0].Root);
        }
        else if (!WarnsOfAxes(paths, names, labels) && !WarnsOfYaw(names, labels))
        {
            CheckRoll(names, labels);
        }

        if (description.Pose is not null && paths[0] is { Steps.Length: > 1, Root: var holder })
        {
            CheckHolder(holder);
        }

        if (paths.Where((_, index) => description.Kind.IsAngle(index)).FirstOrDefault(SaysOtherUnit) is { } angle)
        {
            WarnOfUnit(type.IsTupleType ? angle.Code : $"{type.ShortName()}.{angle.Code}");
        }
    }

    /// <summary>For the name of a type or a parameter, or the part of a method's name that speaks of this side.</summary>
    public bool WarnsOfUnit(string name, IEnumerable<string>? words = null)
    {
        bool isContradicted = description.Kind.HasAngles && SaysDegrees([.. words ?? Words.Of(name)]) == !representation.Degrees;
        if (isContradicted)
        {
            WarnOfUnit(name);
        }

        return isContradicted;
    }

    private static bool? SaysDegrees(List<string> words) =>
        words.Exists(DegreeWords.Contains) is var degrees && degrees != words.Exists(RadianWords.Contains) && !words.Contains("freedom") ? degrees : null;

    // `double[] wxyz` and `double[] rollPitchYaw`.
    private static List<string> ElementsIn(string parameter)
    {
        List<string> words = Words.Of(parameter);
        List<string> angles = words.FindAll(word => word is "roll" or "pitch" or "yaw");
        return words.Find(word => word is "wxyz" or "xyzw" or "rpy" or "ypr") switch
        {
            "rpy" => ["roll", "pitch", "yaw"],
            "ypr" => ["yaw", "pitch", "roll"],
            { } letters => [.. letters.Select(letter => letter.ToString())],
            null => angles.Count == 3 ? angles : [],
        };
    }

    // An axis-angle's angle stands where a quaternion's W does.
    private char? AxisOf(string name) => description.Kind == Kind.AxisAngle && Words.HasAny(name, AngleWords) && AxisNames.AxisOf(name) is null ? 'W' : AxisNames.AxisOf(name);

    private void CheckIndexer(ITypeSymbol type, Step element)
    {
        if (description.Members is null && representation.IsTransposed && element.IsIndex && Indexing.TakesColumnFirst(element))
        {
            const string Remedy = "with this Convention the first index is the row. Remove Convention if it only undoes that, or list the entries in Members";
            problems.Warn(DeclarationWarnings.ContradictingName, place, $"{type.ShortName()}'s first index", "a column", "a row", Remedy);
        }
    }

    // Where an order repeats an axis, as ZYZ does, X, Y and Z can only be the first, second and third angle.
    private bool WarnsOfAxes(IReadOnlyList<MemberPath> paths, string[] names, string[] labels)
    {
        string declared = representation.Order ?? "XYZW".Substring(0, names.Length);
        string named = string.Concat(names.Select(AxisOf));
        bool isReordered = named != declared && named.Length == declared.Length && declared.Distinct().All(named.Contains)
            && declared.Distinct().Count() == declared.Length;

        // A Vector4 may carry w in any of its members, but nobody keeps x in W.
        bool onlyCarries = named.IndexOf('W') is 1 or 2 && description.Kind == Kind.Quaternion && !paths[0].Root.IsIndex;
        if (!isReordered || onlyCarries)
        {
            return false;
        }

        int first = Enumerable.Range(0, declared.Length).First(index => named[index] != declared[index]);
        string sorted = string.Join(", ", declared.Select(axis => $"\"{paths[named.IndexOf(axis)].Code.Replace("@", "")}\""));
        string remedy = $"Members lists {(description.Kind == Kind.Euler ? "the angles in the order of their axes" : "x first")}, "
            + $"however they are stored, so write Members = new[] {{ {sorted} }}";
        problems.Warn(DeclarationWarnings.ContradictingName, MembersPlace, labels[first], Role(named[first]), Role(declared[first]), remedy);
        return true;
    }

    private string Role(char axis)
    {
        if (description.Kind == Kind.Euler)
        {
            return $"the angle about {char.ToLowerInvariant(axis)}";
        }

        return description.Kind == Kind.AxisAngle && axis == 'W' ? "the angle" : $"the {char.ToLowerInvariant(axis)} component";
    }

    // A yaw is about the vertical, which is y in some systems and z in others, but never x.
    private bool WarnsOfYaw(string[] names, string[] labels)
    {
        int index = Array.FindIndex(names, name => Words.HasAny(name, YawWords));
        if (index < 0 || representation.Order is not { } order)
        {
            return false;
        }

        string vertical = axes is null ? "YZ" : string.Concat(new[] { axes.World, axes.Body }.Select(each => "XYZ"[Axes.Coordinate(each, 'U').Index]).Distinct());
        if (vertical.Contains(order[index]))
        {
            return false;
        }

        string meant = $"a turn about the vertical, {string.Join(" or ", vertical.ToLowerInvariant().AsEnumerable())}";
        WarnOfAngle(labels[index], meant, order, index);
        return true;
    }

    // Where y is forward, as in Blender and on a map, people still call the angle about x the roll.
    private void CheckRoll(string[] names, string[] labels)
    {
        int index = Array.FindIndex(names, name => Words.Of(name).Contains("roll"));
        if (index < 0 || axes is null || axes.World != axes.Body || representation.Order is not { } order || order[0] == order[2])
        {
            return;
        }

        char forward = "XYZ"[Axes.Coordinate(axes.Body, 'F').Index];
        if (forward != 'Y' && forward != order[index])
        {
            WarnOfAngle(labels[index], $"a turn about the forward axis, {char.ToLowerInvariant(forward)}", order, index);
        }
    }

    private void WarnOfAngle(string label, string meant, string order, int index)
    {
        string remedy = $"list Members in the order of the axes, {string.Join(", ", order.ToLowerInvariant().AsEnumerable())}, or correct the EulerOrder";
        problems.Warn(DeclarationWarnings.ContradictingName, MembersPlace, label, meant, Role(order[index]), remedy);
    }

    // A pose's Rotation member has a type, which may say something else of the same numbers.
    private void CheckHolder(Step holder)
    {
        if (Meaning.Own(holder.Type).Description?.Representation is { } own && own != representation)
        {
            string name = holder.Type.ShortName(), remedy = $"describe the pose as '{name}' is described";
            problems.Warn(DeclarationWarnings.ContradictingName, place, name, own.Kind.Meaning(own), representation.Kind.Meaning(representation), remedy);
        }
    }

    private bool SaysOtherUnit(MemberPath path)
    {
        ISymbol[] members = [.. path.Steps.Where(step => !step.IsIndex).Select(step => step.Member!)];
        bool? marked = members.SelectMany(member => member.GetAttributes()).Select(UnreadAttributes.SaysDegrees).LastOrDefault(unit => unit is not null);
        return (marked ?? SaysDegrees([.. members.SelectMany(member => Words.Of(member.Name))])) == !representation.Degrees;
    }

    private void WarnOfUnit(string name)
    {
        string other = representation.Degrees ? "Radians" : "Degrees";
        string remedy = $"write Units.{other} in the [{description.Kind}] attribute, or rename it";
        problems.Warn(DeclarationWarnings.ContradictingName, place, name, other.ToLowerInvariant(), representation.Unit, remedy);
    }
}
