using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;

namespace RotationGen.Declarations;

/// <summary>Members that are named for a coordinate axis: X, Ry, rotZ, q_w or XDegrees.</summary>
internal static class AxisNames
{
    public const string RotationWord = "(r|q|rot|rotation|quat|quaternion|ori|orient|orientation|att|attitude|axis|angle|theta|rvec|euler)";

    private const string Unit = "(_?(deg|degs|degrees|rad|rads|radians))?";
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    /// <summary>Rx, q_x, RotationX and XRot.</summary>
    public static Regex OfRotation { get; } = new($"^({RotationWord}_?(?<axis>[xyzw])|(?<axis>[xyzw])_?{RotationWord}){Unit}$", AnyCase);

    public static Regex Bare { get; } = new($"^(?<axis>[xyzw]){Unit}$", AnyCase);

    /// <summary>The capital letter of the axis that a component's name says, if it says one.</summary>
    public static char? AxisOf(string name) => AxisOf(name, Bare) ?? AxisOf(name, OfRotation);

    public static char? AxisOf(string name, Regex pattern) =>
        pattern.Match(MemberNames.Bare(name)).Groups["axis"] is { Success: true } axis ? char.ToUpperInvariant(axis.Value[0]) : null;

    /// <summary>Each set of numbers whose names fit the pattern and differ only in their axis, in the order of the axes given.</summary>
    public static IEnumerable<string[]> Sets(IReadOnlyCollection<ISymbol> members, Regex pattern, string axes)
    {
        string? Find(string name) => members.FirstOrDefault(member => member.ValueType().IsReal() && MemberNames.Match(member.Name, name))?.Name;

        return
            from name in members.Select(member => MemberNames.Bare(member.Name)).Distinct(StringComparer.OrdinalIgnoreCase)
            where AxisOf(name, pattern) == axes[0]
            let place = pattern.Match(name).Groups["axis"].Index
            let set = axes.Select(axis => Find(name.Remove(place, 1).Insert(place, axis.ToString()))).OfType<string>().ToArray()
            where set.Length == axes.Length
            select set;
    }
}
