using RotationGen.Declarations;

namespace RotationGen.Emit;

/// <summary>One way to pass a vector to an operation: as three coordinates, or whole.</summary>
/// <param name="Coordinates">The arguments that hand it on to a kernel.</param>
/// <param name="Meanings">What each parameter's documentation says.</param>
/// <param name="Access">That of a member which takes it.</param>
internal sealed record VectorArgument(Parameter[] Parameters, string Coordinates, string[] Meanings, string Access = "public")
{
    public bool Floats { get; private init; }

    /// <param name="name">The parameter that takes the vector whole.</param>
    /// <param name="meaning">A noun phrase, such as "the axis".</param>
    /// <param name="prefix">What the names of its coordinates start with.</param>
    /// <param name="attribute">What each parameter carries, with a space after it.</param>
    public static IEnumerable<VectorArgument> Ways(
        MemberWriter members, string name, string meaning, string prefix = "", string attribute = "")
    {
        Parameter[] coordinates = [.. Parameter.Coordinates("double", prefix).Select(each => each with { Attribute = attribute })];
        yield return new(
            coordinates,
            string.Join(", ", coordinates.Select(each => each.Name)),
            [.. "xyz".Select(axis => $"The {axis} component of {meaning}.")]);

        string sentence = char.ToUpperInvariant(meaning[0]) + meaning.Substring(1) + ".";
        foreach ((VectorType vector, string access) in members.Vectors)
        {
            yield return new([new(vector.FullName, name, attribute)], CoordinatesOf(vector, name), [sentence], access) { Floats = vector.Floats };
        }
    }

    /// <summary>Each way to pass two vectors, both alike.</summary>
    public static IEnumerable<(VectorArgument First, VectorArgument Second)> Pairs(
        MemberWriter members, string first, string firstMeaning, string second, string secondMeaning) =>
        Ways(members, first, firstMeaning, prefix: first).Zip(Ways(members, second, secondMeaning, prefix: second), (a, b) => (a, b));

    /// <param name="parameter">What a null value is reported as, if not as the value itself.</param>
    public static string CoordinatesOf(VectorType vector, string value, string cast = "", string? parameter = null)
    {
        string first = vector.Layout.Guards.Contains(new NullGuard(""))
            ? $"({value} ?? throw new global::System.ArgumentNullException(\"{parameter ?? value}\"))"
            : value;
        return string.Join(", ", vector.Layout.Reads.Select((access, index) => cast + (index == 0 ? first : value) + access));
    }
}
