using RotationGen.Declarations;

namespace RotationGen.Emit;

/// <summary>
/// The small struct that takes numbers to the kernels, or brings them back, where the user's own storage cannot go: a span,
/// a destination, or a pose in two parameters.
/// </summary>
internal static class Carrier
{
    /// <summary>For the components of the carrier's kind, and a pose's position.</summary>
    public static Layout LayoutOf(Rotation carrier)
    {
        IReadOnlyList<(string Name, int Component)> fields = Storage.GeneratedFields(carrier.Kind, carrier.IsPose);
        var creation = new Creation(carrier.FullName, default, fields.Select(field => new NamedValue(field.Name, new ComponentValue(field.Component))).ToEquatable());
        var layout = new Layout(Accesses(carrier.Kind.Components), creation, IsPacked: false, HasPlainConstructor: true, HoldsReferences: false);
        return carrier.IsPose
            ? layout with { Creation = null, Position = new PositionLayout(Accesses(Position.Fields), carrier.Position!.Floats, Position.First, creation) }
            : layout;
    }

    /// <summary>With the border of a matrix too, so that it can be tested.</summary>
    public static Layout LayoutOf(Rotation carrier, Side side)
    {
        Layout layout = LayoutOf(carrier) with
        {
            BorderReads = side.Layout.BorderReads.Select((access, index) => access is null ? null : "." + Border.NameOf(Border.First + index)).ToEquatable(),
        };
        bool hasCorner = carrier.IsPose && side is { Apart: null, Layout.Position.Corner: not null };
        return hasCorner ? layout with { Position = layout.Position! with { Corner = "." + Border.NameOf(Border.Corner) } } : layout;
    }

    public static void Declare(CodeWriter code, Rotation carrier, Layout layout)
    {
        static string Fields(string real, IEnumerable<string> accesses) => $"public {real} {string.Join(", ", accesses.Select(access => access.TrimStart('.')))};";

        code.Paragraph(MemberWriter.Summary($"The numbers of {Phrases.Meaning(carrier.Representation)}."), $"internal struct {carrier.Name}");
        code.Body([Fields(carrier.Real, OfRotation(layout)), .. carrier.IsPose ? [Fields(carrier.Position!.Real, layout.Position!.Reads)] : Array.Empty<string>()]);
    }

    /// <param name="names">The parameter, and then that of its position if it has one apart.</param>
    public static string Load(Side side, Rotation carrier, IReadOnlyList<string> names)
    {
        Layout layout = LayoutOf(carrier, side);
        IEnumerable<string> fields = OfRotation(layout).Concat(layout.Position?.Reads ?? default);
        IEnumerable<string> reads = OfRotation(side.Layout).Select(access => names[0] + access).Concat(PositionIn(side, names));
        return $"new {carrier.FullName} {{ {string.Join(", ", fields.Zip(reads, (field, read) => $"{field.TrimStart('.')} = {read}"))} }}";
    }

    /// <summary>Overwrites a destination. A 4×4 one gets 1 in the corner, and no translation unless it is a pose.</summary>
    public static IEnumerable<string> Store(Side side, string carrier, IReadOnlyList<string> names)
    {
        List<string> position = [.. PositionIn(side, names)];
        return
        [
            .. side.Layout.Reads.Select((access, index) => $"{names[0]}{access} = {carrier}.{side.Type.Kind.Components[index]};"),
            .. side.Layout.BorderReads
                .Select((access, index) => access is null || position.Contains(names[0] + access) ? null : $"{names[0]}{access} = {(Border.First + index == Border.Corner ? 1 : 0)};")
                .OfType<string>(),
            .. position.Select((place, axis) => $"{place} = {carrier}.{Position.Fields[axis]};"),
        ];
    }

    /// <summary>Creates the two out parameters of a pose that is given apart.</summary>
    public static IEnumerable<string> Create(Side side, string carrier, IReadOnlyList<string> names, MethodPlan plan)
    {
        var rotation = new CreationWriter(index => $"{carrier}.{side.Type.Kind.Components[index]}", side.Type.Floats, MethodBody.Local("filled", plan));
        var position = new CreationWriter(axis => $"{carrier}.{Position.Fields[axis]}", side.Type.Position!.Floats, MethodBody.Local("filledPosition", plan));
        string[] results = [$"{names[0]} = {rotation.Expression(side.Layout.Creation!)};", $"{names[1]} = {position.Expression(side.Apart!.Creation!)};"];
        return [.. rotation.Statements, .. position.Statements, .. results];
    }

    private static IEnumerable<string> PositionIn(Side side, IReadOnlyList<string> names)
    {
        if (side.Apart is { } vector)
        {
            return vector.Reads.Select(access => names[1] + access);
        }

        return side.Type.IsPose ? side.Layout.Position!.Reads.Select(access => names[0] + access) : [];
    }

    private static EquatableArray<string> Accesses(IEnumerable<string> fields) => fields.Select(field => "." + field).ToEquatable();

    private static IEnumerable<string> OfRotation(Layout layout) => layout.Reads.Concat(layout.BorderReads.OfType<string>());
}
