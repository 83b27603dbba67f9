using Microsoft.CodeAnalysis;

namespace RotationGen.Declarations;

/// <summary>Where a type keeps its components, and how it is built.</summary>
/// <param name="Placement">Null where the fields are yet to be generated.</param>
internal sealed record Storage(Layout Layout, bool Floats, Placement? Placement)
{
    public bool NeedsFields => Placement is null;

    public GeneratedConstructor? Constructor { get; init; }

    public GeneratedConstructor? WholeConstructor { get; init; }

    /// <summary>The same storage with the layout of its position, if it has one.</summary>
    /// <param name="wholeCreation">Creates a matrix from all its entries.</param>
    public Storage WithPosition(bool isPose, Func<Value?> wholeCreation)
    {
        IReadOnlyList<MemberPath> paths = Placement!.Position.Count > 0 ? Placement.Position : Placement.Translation;
        if (paths.Count == 0)
        {
            return this;
        }

        int first = ((ComponentValue)paths[0].Value).Index;
        bool isInBorder = first != Position.First;
        var position = new PositionLayout(
            paths.Select(path => path.Access).ToEquatable(),
            paths[0].Type.SpecialType == SpecialType.System_Single,
            first,
            isInBorder && Layout.Creation is not null ? wholeCreation() : Layout.Creation)
        {
            Corner = isInBorder ? Placement.BorderEntries.FirstOrDefault(BorderFinder.IsCorner)?.Access : null,
        };
        return this with { Layout = Layout with { Position = position, Creation = isPose ? null : Layout.Creation } };
    }

    /// <summary>The fields that a type with no data is given, each with its number among the components.</summary>
    public static IReadOnlyList<(string Name, int Component)> GeneratedFields(Kind kind, bool isPose) =>
    [
        .. kind.Components.Select((name, index) => (name, index)),
        .. Position.Fields.Where(_ => isPose).Select((name, index) => (name, Position.First + index)),
    ];

    /// <summary>The storage for the first set of names that works, or else the problems of the likeliest.</summary>
    public static Storage? FirstThatWorks(
        IEnumerable<IReadOnlyList<string>> namings, Func<IReadOnlyList<string>, Problems, Storage?> read, Problems problems)
    {
        Problems? ofLikeliest = null;
        foreach (IReadOnlyList<string> names in namings)
        {
            var found = new Problems();
            if (read(names, found) is { } storage)
            {
                problems.AddAll(found);
                return storage;
            }

            ofLikeliest ??= found;
        }

        problems.AddAll(ofLikeliest!);
        return null;
    }
}
