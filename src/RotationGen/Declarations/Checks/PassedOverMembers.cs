using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;

namespace RotationGen.Declarations;

/// <summary>Finds the members that look more like a type's rotation than the X, Y and Z that were taken for it, as in a pose.</summary>
internal static class PassedOverMembers
{
    private static readonly Regex ForWhole = new($"^{AxisNames.RotationWord}$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);

    // Three angles beside a quaternion may be a cache of it. Beside a bare X, Y and Z they are the rest of a pose.
    private static readonly string[][] AngleSets = [["Roll", "Pitch", "Yaw"], ["Heading", "Pitch", "Roll"], ["A", "B", "C"], ["W", "P", "R"]];
    private static readonly string[][] NumberedSets = [["Q0", "Q1", "Q2", "Q3"], ["Q1", "Q2", "Q3", "Q4"]];

    /// <summary>The members as a message lists them, and what to write.</summary>
    public static (string Members, string Suggestion)? Find(ITypeSymbol type, Kind kind, Placement placement)
    {
        if (!placement.Components.Take(3).All(path => path.Steps.Length == 1 && AxisNames.AxisOf(path.First.Name, AxisNames.Bare) is not null))
        {
            return null;
        }

        List<ISymbol> others = [.. type.DataMembers().Where(member => member.HoldsData() && !placement.Components.Any(path => IsTwin(path.First, member)))];
        string axes = string.Concat(placement.Components.Take(3).Select(path => AxisNames.AxisOf(path.First.Name)));
        if (Coordinates(others, axes) is { } coordinates)
        {
            IEnumerable<string> rest = placement.Components.Skip(3).Select(path => Fourth(coordinates[0], path, others));
            string names = string.Join(", ", coordinates.Concat(rest).Select(name => $"\"{name}\""));
            return (string.Join(", ", coordinates), $"Members = new[] {{ {names} }}");
        }

        IEnumerable<string[]> sets = kind.Components.Count == 3 ? AngleSets.Concat(NumberedSets) : NumberedSets;
        if (sets.Select(set => FindAll(set, others)).FirstOrDefault(found => found is not null) is { } angles)
        {
            return (string.Join(", ", angles), "Members, and the attribute of their kind");
        }

        return kind.Components.Count == 3 && Meaning.Own(type).Description?.Kind == Kind.Quaternion ? ("W", "[UnitQuaternion]") : null;
    }

    private static string[]? Coordinates(List<ISymbol> members, string axes)
    {
        // A stored `Quaternion Rotation`. A settable property of that name is more often a view of the components.
        ISymbol? whole = members.Find(member =>
            ForWhole.IsMatch(MemberNames.Bare(member.Name)) && member.IsStored() && MemberMatcher.Named(member.ValueType(), "Z").Any());
        return AxisNames.Sets(members, AxisNames.OfRotation, axes).FirstOrDefault()
            ?? (whole is null ? null : [.. axes.Select(axis => $"{whole.Name}.{axis}")]);
    }

    // Qw goes with Qx, if the type has it.
    private static string Fourth(string forX, MemberPath taken, List<ISymbol> members)
    {
        if (forX.EndsWith(".X", StringComparison.Ordinal) && MemberNames.Match(taken.First.Name, "W"))
        {
            return forX.Substring(0, forX.Length - 1) + "W";
        }

        return AxisNames.Sets(members, AxisNames.OfRotation, "XW").FirstOrDefault(pair => pair[0] == forX)?[1] ?? taken.Code;
    }

    private static string[]? FindAll(string[] names, List<ISymbol> members)
    {
        string[] found = [.. names.Select(name => members.Find(member => member.ValueType().IsReal() && MemberNames.Match(member.Name, name))?.Name).OfType<string>()];
        return found.Length == names.Length ? found : null;
    }

    private static bool IsTwin(ISymbol component, ISymbol member) => MemberNames.Match(component.Name, member.Name);
}
