using RotationGen.Declarations;
using static RotationGen.Emit.Names;

namespace RotationGen.Emit;

/// <summary>Writes the structs that connect a pose's position to the kernels. Its rotation is read by the codec that any rotation has.</summary>
internal sealed class PositionCodecWriter(CodeWriter code, Rotation type, Layout layout)
{
    private const string Triple = Kernels + "Triple";

    private readonly string self = type.FullName;
    private readonly PositionLayout position = layout.Position!;
    private readonly Rotation rotation = type.RotationPart();

    private bool IsTarget => position.Creation is not null;

    /// <summary>A pose's own codec, and a reader of its position for each other frame.</summary>
    public static void WriteWithViews(CodeWriter code, Rotation type, Layout layout, bool withSingles, IEnumerable<Frame> targets, Features features)
    {
        new PositionCodecWriter(code, type, layout).Write(withSingles, features);
        foreach (Frame target in targets.GroupBy(frame => type.PositionCodec(frame)).Where(view => view.Key != type.PositionCodec()).Select(view => view.First()))
        {
            WriteView(code, type.PositionCodec(target), type, View.Of(type, target)?.Seen ?? type, target);
        }
    }

    /// <param name="seen">The type as the target sees its rotation.</param>
    public static void WriteView(CodeWriter code, string name, Rotation type, Rotation seen, Frame target)
    {
        var change = new FrameChange(type.Frame, target);
        string moved = $"new {Triple}({string.Join(", ", change.OfPosition.Sources.Select(source => Signed("own." + "XYZ"[source.Index], source.Sign)))})";
        if (change.Scale is var (factor, divides))
        {
            moved += $" {(divides ? "/" : "*")} {Number(factor)}";
        }

        if (change.Inverts)
        {
            moved = $"{Kernels}Positions.OfInverse(default({seen.Codec}).Read(value, {Kernels}Refusal.Quiet), {moved})";
        }

        Open(code, $"Reads the position of <c>{Phrases.Xml(type.Name)}</c> for another frame.", name, $"IPositionReader<{type.FullName}>");
        code.Function([Inline], $"public {Triple} Position({type.FullName} value)", [$"{Triple} own = default({type.PositionCodec()}).Position(value);"], moved);
        code.Close();
    }

    /// <param name="stored">For a type that a conversion method describes anew: the type as it is declared, whose codec reaches its storage.</param>
    public void Write(bool withSingles, Features features, Rotation? stored = null)
    {
        if (IsTarget)
        {
            Layout numbers = Carrier.LayoutOf(rotation) with { IsPacked = true };
            Carrier.Declare(code, rotation, numbers);
            new CodecWriter(code, rotation, numbers, withSingles, features).Write();
        }

        string face = IsTarget ? $"IPoseCodec<{self}, {rotation.FullName}>" : $"IPositionReader<{self}>";
        Open(code, $"Connects the position of <c>{Phrases.Xml(type.Name)}</c> to RotationGen's kernels.", type.PositionCodec(), face);
        WriteReading(stored?.PositionCodec());
        if (IsTarget)
        {
            WriteParts();
            WriteCreate(stored);
        }

        code.Close();
    }

    private static void Open(CodeWriter code, string summary, string name, string face)
    {
        code.Paragraph(MemberWriter.Summary(summary + " It may change in any release."), Marks.Code, Hidden, $"internal struct {Simple(name)} : {Kernels}{face}");
        code.Open();
    }

    private void WriteReading(string? stored)
    {
        string translation = stored is null ? $"new {Triple}({string.Join(", ", position.Reads.Select(access => "value" + access))})" : $"{stored}.Load(value)";
        code.Paragraph(Inline, $"public static {Triple} Load({self} value) => {translation};");
        if (position.Corner is { } corner)
        {
            code.Paragraph(Inline, $"public static double Corner({self} value) => {(stored is null ? "value" + corner : $"{stored}.Corner(value)")};");
        }

        code.Paragraph(Inline, $"public {Triple} Position({self} value) => {Rigid()};");
    }

    // A matrix can have a scale, which must not move the body's origin.
    private string Rigid()
    {
        if (type.Kind == Kind.Matrix && type.Frame.Inverted)
        {
            return $"{Kernels}MatrixPositions.Inverted(Load(value), {CodecWriter.Load(type, "value")}, {CodecWriter.Format(type)})";
        }

        return position.Corner is null ? "Load(value)" : $"{Kernels}MatrixPositions.Forward(Load(value), Corner(value))";
    }

    private void WriteParts()
    {
        string[] flags = [position.Floats ? "Floats" : "None", .. layout.HasPlainConstructor && !position.IsInBorder ? ["PlainConstructor"] : Array.Empty<string>()];
        code.Paragraph($"public {Kernels}Form Form => {string.Join(" | ", flags.Select(flag => $"{Kernels}Form.{flag}"))};");
        code.Paragraph($"public {rotation.FullName} NaN => {CodecWriter.Store(rotation, Names.NaN(type.Kind))};");
        code.Paragraph(Inline, $"public bool IsNaN({rotation.FullName} rotation) => {Kernels}Numbers.IsNaN(rotation.{type.Kind.Components[0]});");
        code.Paragraph(
            $"public {rotation.FullName} Rotation({self} value, {Kernels}Refusal refusal) =>",
            $"    {CodecWriter.Store(rotation, CodecWriter.Components(type, "value", "refusal"))};");
    }

    private void WriteCreate(Rotation? stored)
    {
        string declaration = $"public {self} Create({rotation.FullName} rotation, {Triple} position)";
        if (stored is not null)
        {
            string own = CodecWriter.Store(stored.RotationPart(), CodecWriter.Load(rotation, "rotation"));
            code.Paragraph(Inline, $"{declaration} => default({stored.PositionCodec()}).Create({own}, position);");
            return;
        }

        var writer = new CreationWriter(Component, type.Floats);
        string result = writer.Expression(position.Creation!);
        code.Function([Inline], declaration, writer.Statements, result);
    }

    private string Component(int index)
    {
        if (index - position.First is >= 0 and < 3)
        {
            return $"{(position.Floats ? "(float)" : "")}position.{"XYZ"[index - position.First]}";
        }

        return index < Border.First ? "rotation." + type.Kind.Components[index] : (index == Border.Corner ? "1" : "0") + (type.Floats ? "f" : ".0");
    }
}
