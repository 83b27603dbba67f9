using Microsoft.CodeAnalysis;

namespace RotationGen.Declarations;

/// <summary>Where a type keeps its numbers.</summary>
/// <param name="BorderEntries">Those that a matrix has of its <see cref="Border"/>.</param>
/// <param name="LacksCorner">The type seems to be a 4×4 matrix, but results cannot be given its corner.</param>
internal sealed record Placement(IReadOnlyList<MemberPath> Components, IReadOnlyList<MemberPath> BorderEntries, bool LacksCorner)
{
    /// <summary>The x, y and z of a pose, unless they are its <see cref="Translation"/>.</summary>
    public IReadOnlyList<MemberPath> Position { get; init; } = [];

    /// <summary>The three of the border's entries that are a translation in the matrix's convention, or none.</summary>
    public IReadOnlyList<MemberPath> Translation { get; init; } = [];

    /// <summary>Only [Pose] says that the matrix is 4×4. Its size is tested when the program runs.</summary>
    public bool AssumesBorder { get; init; }

    public IReadOnlyList<MemberPath> All => [.. Components, .. BorderEntries, .. Position];

    /// <summary>What a new value is given. The rest of the border starts as zero, but an array must have room for it.</summary>
    public IReadOnlyList<MemberPath> Written =>
    [
        .. Components,
        .. Position,
        .. from path in BorderEntries
           let isCorner = BorderFinder.IsCorner(path)
           where isCorner || path.Steps.Any(step => step.IsIndex)
           select path with { Value = new ConstantValue(isCorner ? 1 : 0) },
    ];

    public bool Floats => Components[0].Type.SpecialType == SpecialType.System_Single;

    /// <summary>For a type whose corner cannot be set.</summary>
    public Placement WithoutBorder() => BorderEntries.Count == 0 ? this : this with { BorderEntries = [], Translation = [], LacksCorner = true };

    public Layout ToLayout(Value? creation, Viewpoint viewpoint)
    {
        string? Read(int index) => BorderEntries.FirstOrDefault(path => path.Value == new ComponentValue(Border.First + index))?.Access;
        bool holdsReferences = !Components[0].Root.Owner.IsUnmanagedType;
        return new Layout(Components.Select(path => path.Access).ToEquatable(), creation, IsPacked: false, HasPlainConstructor: false, holdsReferences)
        {
            Guards = Guards.Of(All, viewpoint.CanRead).ToEquatable(),
            BorderReads = BorderEntries.Count == 0 ? default : Border.Cells.Select((_, index) => Read(index)).ToEquatable(),
        };
    }
}
