using Microsoft.CodeAnalysis;

namespace RotationGen.Declarations;

/// <summary>What [Pose], the like options of RotationInterop, or the table of known layouts says about a position.</summary>
/// <param name="Members">The paths of its x, y and z, or the one path of a vector. Null where the usual names apply.</param>
/// <param name="MembersPlace">Where the user wrote them, or else the attribute.</param>
internal sealed record PoseDescription(
    bool Inverted = false, double? MetersPerUnit = null, IReadOnlyList<string>? Members = null, Location? MembersPlace = null)
{
    public const string Attribute = "Pose";

    /// <summary>Nobody wrote it: the type is a known library's pose. A rotation attribute on such a type describes only its rotation.</summary>
    public bool IsOfLibrary { get; init; }

    /// <summary>Whether Inverted was written, as true or as false.</summary>
    private bool StatesDirection { get; init; }

    public static IReadOnlyList<string> InteropOptions { get; } = ["Pose", "PositionMembers", "Inverted", "MetersPerUnit"];

    public static AttributeData? AttributeIn(IEnumerable<AttributeData> attributes) =>
        attributes.FirstOrDefault(attribute => Description.Is(attribute, Attribute));

    /// <summary>Null where there is no [Pose].</summary>
    public static PoseDescription? Read(IEnumerable<AttributeData> attributes, Problems problems) =>
        AttributeIn(attributes) is { } stated ? Read(new Options(stated, problems), "Members") : null;

    public static PoseDescription? OfInterop(Options options) =>
        InteropOptions.Any(option => options.Find(option) is { IsNull: false } given && !IsFalse(given)) ? Read(options, "PositionMembers") : null;

    /// <summary>A side or a RotationInterop line need not repeat what its type says of the position.</summary>
    public PoseDescription CompletedBy(PoseDescription? ofType) => ofType is null ? this : this with
    {
        Members = Members ?? ofType.Members,
        MetersPerUnit = MetersPerUnit ?? ofType.MetersPerUnit,
        Inverted = StatesDirection ? Inverted : ofType.Inverted,
    };

    private static bool IsFalse(TypedConstant given) => given is { Kind: TypedConstantKind.Primitive, Value: false };

    private static PoseDescription Read(Options options, string membersOption)
    {
        string[]? names = options.Find(membersOption) is { Kind: TypedConstantKind.Array, IsNull: false } members
            ? [.. members.Values.Select(value => value.Value as string ?? "")]
            : null;
        if (names is not null && (names.Length is not (1 or 3) || names.Any(name => PathSyntax.Parse(name) is null)))
        {
            options.Refuse(membersOption, "write the names or indices of the position's x, y and z, or the one name of a vector that holds them");
        }

        TypedConstant? inverted = options.Find("Inverted");
        return new PoseDescription(inverted?.Value is true, options.Positive("MetersPerUnit", "0.001 for millimetres"), names, options.PlaceOf(membersOption))
        {
            StatesDirection = inverted is not null,
        };
    }
}
