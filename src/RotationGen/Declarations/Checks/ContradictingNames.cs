using Microsoft.CodeAnalysis;
using RotationGen.Analysis.Common;

namespace RotationGen.Declarations;

/// <summary>Warns where the names in a rotation's declaration say another axis or unit than its attributes do.</summary>
/// <param name="place">Where to report, unless Members is at fault.</param>
internal sealed class ContradictingNames(Description description, Axes? axes, Location place, Problems problems)
{
    private static readonly HashSet<string> DegreeWords = Words.Set("deg degs degree degrees");
    private static readonly HashSet<string> RadianWords = Words.Set("rad rads radian radians");
    private static readonly HashSet<string> YawWords = Words.Set("yaw heading azimuth");

    private readonly Representation representation = description.Representation;

    private Location MembersPlace => description.MembersPlace is { IsInSource: true } written ? written : place;

    public void CheckMembers(ITypeSymbol type, Storage storage)
    {
        if (storage.Placement is not { Components: var paths })
        {
            return;
        }

        string[] names = [.. paths.Select(path => path.Steps.Last() is { IsIndex: false, Member: { } member } ? member.Name : "")];
        if (!WarnsOfAxes(paths, names))
        {
            CheckYaw(paths, names);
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
        words.Exists(DegreeWords.Contains) is var degrees && degrees != words.Exists(RadianWords.Contains) ? degrees : null;

    // Where an order repeats an axis, as ZYZ does, X, Y and Z can only be the first, second and third angle.
    private bool WarnsOfAxes(IReadOnlyList<MemberPath> paths, string[] names)
    {
        string declared = representation.Order ?? (description.Kind == Kind.Quaternion ? "XYZW" : "XYZ");
        string named = string.Concat(names.Take(declared.Length).Select(AxisNames.AxisOf));
        bool isReordered = named != declared && named.Length == declared.Length && declared.Distinct().All(named.Contains)
            && declared.Distinct().Count() == declared.Length;

        // A Vector4 may carry w in any of its members, but nobody keeps x in W.
        bool onlyCarries = named.IndexOf('W') is 1 or 2;
        if (!isReordered || onlyCarries || description.Kind == Kind.Matrix)
        {
            return false;
        }

        int first = Enumerable.Range(0, declared.Length).First(index => named[index] != declared[index]);
        string sorted = string.Join(", ", declared.Select(axis => $"\"{paths[named.IndexOf(axis)].Code.Replace("@", "")}\""));
        string remedy = $"Members lists {(description.Kind == Kind.Euler ? "the angles in the order of their axes" : "x first")}, "
            + $"however they are stored, so write Members = new[] {{ {sorted} }}";
        problems.Warn(DeclarationWarnings.ContradictingName, MembersPlace, paths[first].Code, Role(named[first]), Role(declared[first]), remedy);
        return true;
    }

    private string Role(char axis) =>
        description.Kind == Kind.Euler ? $"the angle about {char.ToLowerInvariant(axis)}" : $"the {char.ToLowerInvariant(axis)} component";

    // Pitch and roll go with x in one system and with y or z in another. A yaw is about the vertical in all of them, and that is never x.
    private void CheckYaw(IReadOnlyList<MemberPath> paths, string[] names)
    {
        int index = Array.FindIndex(names, name => Words.HasAny(name, YawWords));
        if (index < 0 || representation.Order is not { } order)
        {
            return;
        }

        string vertical = axes is null ? "YZ" : string.Concat(new[] { axes.World, axes.Body }.Select(each => "XYZ"[Axes.Coordinate(each, 'U').Index]).Distinct());
        if (vertical.Contains(order[index]))
        {
            return;
        }

        string meant = $"a turn about the vertical, {string.Join(" or ", vertical.ToLowerInvariant().AsEnumerable())}";
        string remedy = $"list Members in the order of the axes, {string.Join(", ", order.ToLowerInvariant().AsEnumerable())}, or correct the EulerOrder";
        problems.Warn(DeclarationWarnings.ContradictingName, MembersPlace, paths[index].Code, meant, Role(order[index]), remedy);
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
