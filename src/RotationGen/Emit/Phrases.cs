using RotationGen.Declarations;

namespace RotationGen.Emit;

/// <summary>The words in which generated documentation states units and conventions. Each kind brings its own.</summary>
internal static class Phrases
{
    public const string NotRotation = "This value is not a rotation.";

    public const string EitherNotRotation = "One of the two is not a rotation.";

    public static string Unit(Representation representation) => representation.Unit;

    public static string Xml(string text) => text.Replace("<", "&lt;").Replace(">", "&gt;");

    /// <summary>A type's name, and what it stores.</summary>
    public static string Of(Rotation type) => $"<c>{type.Name}</c> ({Meaning(type.Representation)})";

    public static string Meaning(Representation it) => it.Kind.Meaning(it);

    /// <summary>Which of the equivalent values a conversion gives.</summary>
    public static string CanonicalForm(Representation it) => it.Kind.CanonicalForm(it);

    public static string In(Axes? axes) => axes is null ? "" : $", in the axes {axes},";

    /// <summary>What a conversion does with the axes, and which of the equivalent values it gives.</summary>
    public static string Result(Rotation source, Rotation target)
    {
        var change = new FrameChange(source.Frame, target.Frame);
        bool carries = source.SharesPositionWith(target);
        string?[] sentences =
        [
            carries ? "The position goes along." : null,
            carries && change.Scale is var (factor, divides) ? $"It is {(divides ? "divided" : "multiplied")} by {Names.Number(factor)}." : null,
            change.Moves ? $"The axes change from {source.Axes} to {target.Axes}." : null,
            change.Inverts ? "The result is inverted, since only one of the two goes from the world to the body." : null,
            CanonicalForm(target.Representation),
        ];
        return string.Join(" ", sentences.OfType<string>());
    }

    /// <summary>What a value is called in its members' documentation.</summary>
    public static string Noun(Rotation type) => type.IsPose ? "pose" : "rotation";

    public static string Component(Rotation type, int index) => index < Position.First
        ? type.Kind.ComponentMeaning(type.Representation, index)
        : $"The {"xyz"[index - Position.First]} coordinate of {(type.Frame.Inverted ? "the world's origin, as the body sees it" : "the body's origin in the world")}.";
}
