using Microsoft.CodeAnalysis;

namespace RotationGen.Declarations;

/// <summary>A rotation type as the other types see it.</summary>
/// <param name="FullName">Its name in code, from the global namespace.</param>
/// <param name="Name">Its simple name, not escaped.</param>
/// <param name="Codec">The full name of the generated struct that connects it to the kernels.</param>
/// <param name="ToName">The name of the methods that convert to it, if it has one to itself.</param>
internal sealed record Rotation(
    string FullName,
    string Name,
    string Codec,
    string? ToName,
    Representation Representation,
    bool Floats,
    bool IsClass,
    Reach Reach)
{
    /// <summary>Null where it states none.</summary>
    public Axes? Axes { get; init; }

    /// <summary>For a <see cref="View"/> that works out a quaternion, in doubles: the kind that is stored.</summary>
    public Kind? TurnedFrom { get; init; }

    /// <summary>Where it is set, a value that IsValid rejects is refused as a source.</summary>
    public double? Tolerance { get; init; }

    /// <summary>Null for a type that holds none.</summary>
    public Position? Position { get; init; }

    public bool IsPose => Position is { IsImplied: false };

    public Frame Frame => new(Axes, Position?.Inverted == true, Position?.MetersPerUnit);

    public Kind Kind => Representation.Kind;

    public string Real => Floats ? "float" : "double";

    public static Rotation Of(ITypeSymbol type, string codec, Description description, Storage storage, Axes? axes) =>
        new(type.FullName(), type.ShortName(), codec, ToName: null, description.Representation, storage.Floats, type.IsReferenceType, Reach.Of(type))
        {
            Axes = axes,
            Tolerance = description.Tolerance,
            Position = Position.Of(description.Pose, storage.Layout.Position),
        };

    /// <summary>Whether a conversion between the two takes a position along.</summary>
    public bool SharesPositionWith(Rotation other) => Position.IsShared(Position, other.Position);
}

/// <summary>Another library's vector type.</summary>
/// <param name="Reader">The full name of the generated struct through which the kernels read a span of it.</param>
internal sealed record VectorType(string FullName, string Reader, Layout Layout, bool Floats, Reach Reach)
{
    /// <summary>It needs no attribute, and has kernels of its own.</summary>
    public static VectorType Numerics { get; } = new(
        "global::System.Numerics.Vector3",
        Reader: "",
        new Layout(new[] { ".X", ".Y", ".Z" }.ToEquatable(), Creation: null, IsPacked: true, HasPlainConstructor: true, HoldsReferences: false),
        Floats: true,
        new Reach(IsPublic: true, Enclosures: default, IsForbidden: false));
}

/// <summary>Another library's type.</summary>
/// <param name="FallbackToName">For a type that needs no RotationInterop line: its To… name when the usual one is taken.</param>
internal sealed record ForeignType(Rotation Rotation, Layout Layout, string? FallbackToName = null);

/// <summary>An attributed type of this project.</summary>
/// <param name="Constructor">The one to generate, where the type has no suitable one.</param>
/// <param name="WholeConstructor">Likewise, for all sixteen entries of a 4×4 matrix.</param>
/// <param name="Replacement">For a type that holds other data too.</param>
internal sealed record DeclaredType(
    Rotation Rotation,
    Layout Layout,
    FileScope Scope,
    bool IsRecord,
    bool NeedsFields,
    GeneratedConstructor? Constructor,
    GeneratedConstructor? WholeConstructor,
    Replacement? Replacement,
    WrittenPart Written)
{
    /// <summary>Whether a value is known to be all made anew from its rotation and its position.</summary>
    public bool HoldsOnlyPose { get; init; }

    /// <summary>The fields that a type with no data is given, each with its number among the components.</summary>
    public IReadOnlyList<(string Name, int Component)> Fields => Storage.GeneratedFields(Rotation.Kind, Rotation.IsPose);
}
