namespace RotationGen.Declarations;

/// <summary>
/// A type seen in other axes. With W and B the changes of the world's and the body's axes, its rotation R becomes W R Bᵀ.
/// For a matrix, and for every kind where W is B, that only moves and negates components, so the view is exact.
/// So does inverting it, between numbers that go from the body to the world and numbers that go the other way.
/// </summary>
/// <param name="Stored">The type as it is.</param>
/// <param name="Seen">The type as the kernels are to take it.</param>
/// <param name="Components">For each component that is seen, the stored one that it is.</param>
/// <param name="Turn">Where that is not all: the quaternion of W Bᵀ, not unit, which multiplies the result from the right.</param>
internal sealed record View(Rotation Stored, Rotation Seen, EquatableArray<SignedIndex> Components, EquatableArray<int> Turn = default)
{
    public bool IsTurned => Turn.Count > 0;

    /// <summary>Null where the numbers are taken as they are.</summary>
    public static View? Of(Rotation type, Frame frame)
    {
        var change = new FrameChange(type.Frame, frame);
        if (change.RotationSuffix == "")
        {
            return null;
        }

        Rotation seen = type with { Axes = change.Moves ? frame.Axes : type.Axes, Codec = type.Codec + change.RotationSuffix };
        if (change.Inverts && type.Kind == Kind.Euler)
        {
            // The opposite angles undo the turns in the opposite order, which is the same order about the other set of axes.
            seen = seen with { Representation = type.Representation with { Extrinsic = !type.Representation.Extrinsic } };
        }

        View view = frame.Inverted ? InAxes(type, seen, change.Body, change.World) : InAxes(type, seen, change.World, change.Body);
        return change.Inverts ? view with { Components = view.Components.Select(each => OfInverse(each, view.Seen.Kind)).ToEquatable() } : view;
    }

    /// <summary>The same numbers under another description.</summary>
    public static View Relabelled(Rotation type, Rotation seen) =>
        new(type, seen, type.Kind.Components.Select((_, index) => new SignedIndex(index, 1)).ToEquatable());

    private static SignedIndex OfInverse(SignedIndex component, Kind kind) => kind == Kind.Matrix
        ? component with { Index = (3 * (component.Index % 3)) + (component.Index / 3) }
        : component.Times(component.Index < 3 ? -1 : 1);

    private static View InAxes(Rotation type, Rotation seen, Swizzle world, Swizzle body)
    {
        if (type.Kind == Kind.Matrix)
        {
            return new View(type, seen, type.Representation.IsTransposed ? Entries(body, world) : Entries(world, body));
        }

        if (world != body)
        {
            seen = seen with { Representation = new Representation(Kind.Quaternion), TurnedFrom = type.Kind, Tolerance = null };
            return new View(type, seen, OfAxis(world, Kind.Quaternion), QuaternionOf(world, body));
        }

        return type.Kind == Kind.Euler ? OfEuler(type, seen, world.Angular) : new View(type, seen, OfAxis(world, type.Kind));
    }

    private static EquatableArray<SignedIndex> Entries(Swizzle rows, Swizzle columns) =>
        (from row in rows.Sources from column in columns.Sources select new SignedIndex((3 * row.Index) + column.Index, row.Sign * column.Sign))
        .ToEquatable();

    // The first three components lie along the axis. An angle or a scalar part after them stays.
    private static EquatableArray<SignedIndex> OfAxis(Swizzle change, Kind kind) =>
        change.Angular.Sources.Concat(kind.Components.Skip(3).Select(_ => new SignedIndex(3, 1))).ToEquatable();

    // Each angle keeps its place, and turns about the new name of its axis.
    private static View OfEuler(Rotation type, Rotation seen, Swizzle change)
    {
        int[] newAxes = [.. type.Representation.Order!.Select(axis => change.Sources.ToList().FindIndex(source => source.Index == axis - 'X'))];
        Representation renamed = seen.Representation with { Order = string.Concat(newAxes.Select(axis => "XYZ"[axis])) };
        IEnumerable<SignedIndex> angles = newAxes.Select((axis, index) => new SignedIndex(index, change.Sources[axis].Sign));
        return new View(type, seen with { Representation = renamed }, angles.ToEquatable());
    }

    // The rows of products 4·qᵢ·qⱼ, as in MatrixFormulas. For a rotation of the cube, each is a multiple of zeros and ±1s.
    private static EquatableArray<int> QuaternionOf(Swizzle world, Swizzle body)
    {
        int M(int row, int column) => world.TimesTransposed(body, row - 1, column - 1);
        int[][] rows =
        [
            [M(3, 2) - M(2, 3), M(1, 3) - M(3, 1), M(2, 1) - M(1, 2), 1 + M(1, 1) + M(2, 2) + M(3, 3)],
            [1 + M(1, 1) - M(2, 2) - M(3, 3), M(1, 2) + M(2, 1), M(1, 3) + M(3, 1), M(3, 2) - M(2, 3)],
            [M(1, 2) + M(2, 1), 1 - M(1, 1) + M(2, 2) - M(3, 3), M(2, 3) + M(3, 2), M(1, 3) - M(3, 1)],
            [M(1, 3) + M(3, 1), M(2, 3) + M(3, 2), 1 - M(1, 1) - M(2, 2) + M(3, 3), M(2, 1) - M(1, 2)],
        ];
        return rows.First(row => row.Any(product => product != 0)).Select(Math.Sign).ToEquatable();
    }
}
