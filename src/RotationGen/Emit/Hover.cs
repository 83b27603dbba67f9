using RotationGen.Declarations;

namespace RotationGen.Emit;

/// <summary>The remarks that make an editor show the unit, order and axes of the user's own types and conversion methods.</summary>
internal static class Hover
{
    private const string EndOfRemarks = "</remarks>";

    /// <summary>An editor shows only the first element of each kind that a type's parts have.</summary>
    public static string OnType(DeclaredType type)
    {
        string tag = type.Written.HasRemarks ? "value" : "remarks";
        string axes = type.Rotation.Axes is null ? " It states no axes." : "";
        return $"/// <{tag}>Holds {Describe(type.Rotation, type.Layout)}.{axes}</{tag}>";
    }

    /// <summary>A comment on the body replaces the one on the declaration, so it repeats that. Null where it could not.</summary>
    public static string? OnMethod(ConversionMethod method)
    {
        if (method is not { Plan: { } plan, Comment: { } comment })
        {
            return null;
        }

        string text = plan.Vectors is null
            ? $"Converts {Describe(plan.Source.Type, plan.Source.Layout)} to {Describe(plan.Target.Type, plan.Target.Layout)}."
            : $"Converts a vector{In(plan.Source.Type.Axes)} to one{In(plan.Target.Type.Axes)}.";
        int end = comment.IndexOf(EndOfRemarks, StringComparison.Ordinal);
        string whole = end < 0 ? $"{comment}\n<remarks>{text}{EndOfRemarks}" : comment.Insert(end, $"<para>{text}</para>");
        return "/// " + whole.TrimStart('\n').Replace("\n", "\n/// ");
    }

    private static string Describe(Rotation type, Layout layout) =>
        Phrases.Meaning(type.Representation) + Members(type.Representation, layout) + In(type.Axes) + (type.IsPose ? OfPose(type.Position!, layout) : "");

    private static string OfPose(Position position, Layout layout)
    {
        string members = layout.Position is { } stored ? $" ({string.Join(", ", stored.Reads.Select(read => $"<c>{read.TrimStart('.', '@')}</c>"))})" : "";
        string unit = position.MetersPerUnit is { } meters ? $" in units of {Names.Number(meters)} m" : "";
        return $", with a position{members}{unit}, from {(position.Inverted ? "the world to the body" : "the body to the world")}";
    }

    private static string Members(Representation it, Layout layout)
    {
        if (it.Kind == Kind.Matrix)
        {
            return "";
        }

        IEnumerable<string> names = layout.Reads.Take(it.Kind.Components.Count).Select(read => $"<c>{read.TrimStart('.', '@')}</c>");
        return it.Order is { } order
            ? $" ({string.Join(", then ", names.Select((name, index) => $"{name} about {char.ToLowerInvariant(order[index])}"))})"
            : $" ({string.Join(", ", names)})";
    }

    private static string In(Axes? axes) => axes switch
    {
        null => "",
        _ when axes.World == axes.Body => $" in the axes {SpelledOut(axes.World)}",
        _ => $" in the axes {SpelledOut(axes.World)} with a body of {SpelledOut(axes.Body)}",
    };

    private static string SpelledOut(string axes) => $"{axes} (x {Direction(axes[0])}, y {Direction(axes[1])}, z {Direction(axes[2])})";

    // The models do not keep whether the user wrote "NED" or "FRD".
    private static string Direction(char letter) => letter switch
    {
        'R' => "right/east",
        'L' => "left/west",
        'F' => "forward/north",
        'B' => "back/south",
        'U' => "up",
        _ => "down",
    };
}
