using RotationGen.CodeFixes.Repairing;
using RotationGen.Declarations;

namespace RotationGen.CodeFixes.Descriptions;

/// <summary>Writes a description as an attribute, and in words.</summary>
internal static class DescriptionText
{
    /// <summary>Without its brackets.</summary>
    public static string Attribute(Description description, OurNames names)
    {
        Representation it = description.Representation;
        string?[] options =
        [
            it.Order is null ? null : $"{names.Enum("EulerOrder")}.{it.Order}",
            it.Kind.HasAngles ? $"{names.Enum("Units")}.{(it.Degrees ? "Degrees" : "Radians")}" : null,
            it.Convention == default ? null : $"Convention = {names.Enum("MatrixConvention")}.{it.Convention}",
            description.Members is null ? null : "Members = " + Array(description.Members.Select(Quoted)),
        ];
        string list = string.Join(", ", options.OfType<string>());
        return names.Attribute(it.Kind.Attribute) + (list == "" ? "" : $"({list})");
    }

    public static string Words(Description description) => description.Kind.Meaning(description.Representation)
        + (description.Members is null ? "" : ": " + Roles(description.Representation, description.Members));

    /// <summary>Which path is which component, where the path does not show it: "Theta as Angle", or "Yaw about z, …".</summary>
    public static string Roles(Representation representation, IReadOnlyList<string> paths) => string.Join(", ", paths.Select((path, index) =>
    {
        string component = representation.Kind.Components[index];
        if (representation.Order is { } order)
        {
            return $"{path} about {char.ToLowerInvariant(order[index])}";
        }

        return MemberNames.Match(path, component) ? path : $"{path} as {component}";
    }));

    public static string Array(IEnumerable<string> items) => $"new[] {{ {string.Join(", ", items)} }}";

    public static string Quoted(string path) => $"\"{path}\"";
}
