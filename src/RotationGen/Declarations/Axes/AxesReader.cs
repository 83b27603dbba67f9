using Microsoft.CodeAnalysis;

namespace RotationGen.Declarations;

/// <param name="IsAngular">A vector with these axes is an angular velocity or a torque.</param>
/// <param name="IsSize">A vector with these axes is a scale or an extent.</param>
internal sealed record StatedAxes(Axes Axes, bool IsAngular, bool IsSize, Location Place)
{
    /// <summary>The name of the option that only a vector may have, if one is set.</summary>
    public string? VectorOption => IsAngular ? "Angular" : IsSize ? "Size" : null;
}

/// <summary>Reads [Axes], and the like options of RotationInterop.</summary>
internal static class AxesReader
{
    public const string Attribute = "Axes";

    /// <summary>Null where there are none, or they are not valid.</summary>
    public static StatedAxes? Read(IEnumerable<AttributeData> attributes, Problems problems) =>
        attributes.FirstOrDefault(attribute => Description.Is(attribute, Attribute)) is { } stated
            ? Read(new Options(stated, problems), "Body", problems)
            : null;

    public static StatedAxes? Read(Options options, string bodyOption, Problems problems)
    {
        (TypedConstant? givenWorld, TypedConstant? givenBody) = (options.Find("Axes"), options.Find(bodyOption));
        if (!options.AreValid || (givenWorld ?? givenBody) is null)
        {
            return null;
        }

        if (Letters(givenWorld, options.PlaceOf(givenWorld is null ? bodyOption : "Axes"), problems) is not { } world)
        {
            return null;
        }

        Location bodyPlace = options.PlaceOf(bodyOption);
        if ((givenBody is { IsNull: false } ? Letters(givenBody, bodyPlace, problems) : world) is not { } body)
        {
            return null;
        }

        if (Axes.IsRightHanded(world) != Axes.IsRightHanded(body))
        {
            string remedy = $"the world is {Handedness(world)} and this body is {Handedness(body)}, so no rotation takes one to the other. "
                + $"Turn one axis round, as in \"{Axes.Mirrored(body)}\"";
            problems.Add(DeclarationRules.BadAxes, bodyPlace, Text(givenBody), remedy);
            return null;
        }

        bool isAngular = options.Find("Angular")?.Value is true, isSize = options.Find("Size")?.Value is true;
        return new StatedAxes(new Axes(world, body), isAngular, isSize, options.PlaceOf("Axes"));
    }

    private static string? Letters(TypedConstant? given, Location place, Problems problems)
    {
        string? letters = Axes.Parse(Text(given));
        if (letters is null)
        {
            const string Remedy = "say where +x, +y and +z point, with one each of R or L, U or D, and F or B, "
                + "as in \"RUF\" (right, up, forward), \"NED\" (north, east, down) or AxisConvention.Ros";
            problems.Add(DeclarationRules.BadAxes, place, Text(given), Remedy);
        }

        return letters;
    }

    private static string Text(TypedConstant? given) => given is { Kind: TypedConstantKind.Primitive, Value: string text } ? text : "";

    private static string Handedness(string axes) => Axes.IsRightHanded(axes) ? "right-handed" : "left-handed";
}
