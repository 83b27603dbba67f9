using RotationGen.Declarations;
using static RotationGen.Emit.Names;

namespace RotationGen.Emit;

/// <summary>Writes the struct that connects a type to the kernels: it takes the components, calls a kernel and builds the result.</summary>
/// <param name="withSingles">Whether it also serves the kernels that work in floats.</param>
/// <param name="view">For a codec that reaches the storage through another.</param>
internal sealed class CodecWriter(CodeWriter code, Rotation type, Layout layout, bool withSingles, Features features, View? view = null)
{
    private const string Writing = Kernels + "Forms.Writing(Format, source)";

    private readonly string self = type.FullName;
    private readonly Kind kind = type.Kind;
    private readonly string careful = Kernels + type.Kind.CarefulClass;

    private bool[] Precisions => withSingles && type.TurnedFrom is null ? [false, true] : [false];

    private bool IsTarget => layout.Creation is not null;

    private bool CanRefuse => layout.CanBeMalformed || type.Tolerance is not null;

    public static string Load(Rotation type, string value, bool floats = false) => $"{type.Codec}.{LoadName(floats)}({value})";

    public static string LoadName(bool floats) => floats ? "LoadSingles" : "Load";

    /// <summary>Like Load, but a value whose components cannot be read is refused.</summary>
    public static string Components(Rotation type, string value, string refusal) => $"default({type.Codec}).Components({value}, {refusal})";

    /// <summary>The same, with no regard to the type's tolerance.</summary>
    public static string AnyComponents(Rotation type, string value, string refusal) =>
        $"default({type.Codec}).{ToleranceAccess.AnyComponents(type)}({value}, {refusal})";

    public static string Store(Rotation type, string components) => $"{type.Codec}.Store({components})";

    public static string Format(Rotation type) => type.Codec + ".Format";

    /// <summary>Whether the type is wider than a cache line, so that it is handed on through <c>Pass</c>.</summary>
    public static bool IsLarge(Rotation type) => type.Kind == Kind.Matrix && !type.Floats;

    /// <summary>A type's own codec, and one that reads it in each other frame.</summary>
    public static void WriteWithViews(CodeWriter code, Rotation type, Layout layout, bool withSingles, IEnumerable<Frame> targets, Features features)
    {
        new CodecWriter(code, type, layout, withSingles, features).Write();
        foreach (View view in targets.Select(frame => View.Of(type, frame)).OfType<View>().Distinct())
        {
            new CodecWriter(code, view.Seen, ViewAccess.LayoutOf(view, layout), withSingles, features, view).Write();
        }
    }

    public void Write()
    {
        code.Paragraph(
            MemberWriter.Summary($"Connects <c>{Phrases.Xml(type.Name)}</c>{Phrases.In(type.Axes)} to RotationGen's kernels. It may change in any release."),
            Marks.Code,
            Hidden,
            $"internal struct {Simple(type.Codec)} :",
            "    " + string.Join(",\n    ", Interfaces()));
        code.Open();
        code.Paragraph($"public const {Kernels}Form Format = {string.Join(" | ", Flags().DefaultIfEmpty("None").Select(flag => $"{Kernels}Form.{flag}"))};");
        code.Paragraph($"public {Kernels}Kind Kind => {Kernels}Kind.{kind.KernelName};");
        code.Paragraph($"public {Kernels}Form Form => Format;");
        if (view is null)
        {
            new StorageAccess(code, type, layout, features).Write(Precisions);
        }
        else
        {
            new ViewAccess(code, view, layout).Write(Precisions);
        }

        ToleranceAccess.Write(code, type, layout);
        WriteReading();
        if (IsTarget)
        {
            WriteWriting();
        }

        code.Close();
    }

    private IEnumerable<string> Interfaces()
    {
        foreach (bool floats in Precisions)
        {
            yield return $"{KernelsIn(floats)}{(IsTarget ? "IFastCodec" : "IFastReader")}<{self}>";
            if (features.Vectors)
            {
                yield return $"{Kernels}{(IsTarget ? "IPacking" : "IPacker")}<{self}, {Real(floats)}>";
            }
        }

        yield return $"{Kernels}ILoader<{self}, {Kernels}{kind.KernelValue}>";
        foreach (Kind relative in kind.Family.Where(_ => IsTarget))
        {
            yield return $"{Kernels}ICopier<{Kernels}{relative.KernelValue}, {self}>";
        }

        if (IsTarget && kind != Kind.Matrix)
        {
            yield return $"{Kernels}IContinuing<{self}>";
        }
    }

    private IEnumerable<string> Flags()
    {
        Representation it = type.Representation;
        (string Flag, bool IsSet)[] flags =
        [
            ("Floats", type.Floats),
            ("Degrees", it.Degrees),
            ("Transposed", it.IsTransposed),
            ("FirstY", it.Order?[0] == 'Y'),
            ("FirstZ", it.Order?[0] == 'Z'),
            ("Backward", it.Order is not null && !"XYZX".Contains(it.Order.Substring(0, 2))),
            ("Repeated", it.Order is not null && it.Order[0] == it.Order[2]),
            ("Extrinsic", it.Extrinsic),
            ("ReadsAsUnit", kind.HasAngles),
            ("Packed", layout.IsPacked && type.Tolerance is null),
            ("PlainConstructor", layout.HasPlainConstructor),
            ("HoldsReferences", layout.HoldsReferences),
            ("StatesAxes", type.Axes is not null),
        ];
        return flags.Where(each => each.IsSet).Select(each => each.Flag);
    }

    private void WriteReading()
    {
        code.Paragraph($"public {Kernels}Quat Read({self} value, {Kernels}Refusal refusal) => {careful}.Read({Checked("value")}, Format, refusal);");
        if (IsLarge(type))
        {
            WritePass();
        }

        foreach (bool floats in Precisions)
        {
            WriteTryRead(floats);
            if (features.Vectors)
            {
                WritePack(floats);
            }
        }
    }

    // The JIT copies a large argument with one store that can straddle cache lines, which stalls the reads after it.
    private void WritePass() => code.Paragraph(
        MemberWriter.Summary("The same value, copied in the way that is quickest to read."),
        Inline,
        $"public static {self} Pass({self} value) => {(IsTarget && layout is { IsPacked: true, HasPlainConstructor: true } ? "Store(Load(value))" : "value")};");

    private void WriteTryRead(bool floats)
    {
        string declaration = $"public bool TryRead({self} value, out {KernelsIn(floats)}Quat q)";
        string read = $"{Formulas(floats)}.TryRead({LoadName(floats)}(value), Format, out q)";
        if (!CanRefuse)
        {
            code.Paragraph(Inline, $"{declaration} => {read};");
            return;
        }

        code.Paragraph(Inline, declaration);
        code.Body("q = default;", $"return IsWellFormed(value) && {read};");
    }

    // The formulas decline NaN, and so leave a malformed value to Read.
    private void WritePack(bool floats)
    {
        code.Paragraph(type.IsPose ? Inline : null, $"public void Pack({self} value, {Span(Real(floats))} components)");
        code.Body(
        [
            .. CanRefuse ? CodeWriter.If("!IsWellFormed(value)", $"components.Fill({Real(floats)}.NaN);", "return;") : [],
            $"{KernelsIn(floats)}{kind.KernelValue} loaded = {LoadName(floats)}(value);",
            .. kind.KernelFields.Select((field, index) => $"components[{index}] = loaded.{field};"),
        ]);
    }

    private void WriteWriting()
    {
        code.Paragraph($"public {self} Write({Kernels}Quat q, {Kernels}Form source) => Store({careful}.Write(q, {Writing}));");
        foreach (Kind relative in kind.Family)
        {
            code.Paragraph(
                $"public {self} Copy({Kernels}{relative.KernelValue} components, {Kernels}Form source, {Kernels}Refusal refusal) =>",
                $"    Store({careful}.Copy(components, source, Format, refusal));");
        }

        if (kind != Kind.Matrix)
        {
            WriteContinuing();
        }

        foreach (bool floats in Precisions)
        {
            WriteTryWrite(floats);
            if (features.Vectors)
            {
                string components = string.Join(", ", kind.KernelFields.Select((_, index) => $"components[{index}]"));
                code.Paragraph($"public {self} Unpack({Span(Real(floats))} components) => Store(new {KernelsIn(floats)}{kind.KernelValue}({components}));");
            }
        }
    }

    private void WriteContinuing()
    {
        code.Paragraph($"public bool IsNaN({self} value) => {Kernels}Numbers.IsNaN(Load(value).X);");
        code.Paragraph(
            $"public {self} Continue({self} value, {self} previous, {Kernels}Form source, {Kernels}Refusal refusal) =>",
            $"    Store({careful}.Continue(Load(value), {Checked("previous")}, {Writing}, refusal));");
        code.Paragraph($"public double Clearance({self} value) => {careful}.Clearance(Load(value), Format);");
        code.Paragraph($"public {self} Hold({self} value, {self} guide) => Store({careful}.Hold(Load(value), Load(guide), Format));");
    }

    private void WriteTryWrite(bool floats)
    {
        string kernels = KernelsIn(floats);
        code.Paragraph(Inline, $"public bool TryWrite({kernels}Quat q, {Kernels}Form source, out {self} value)");
        code.Body(
            $"bool holds = {Formulas(floats)}.TryWrite(q, Format | (source & {Kernels}Form.ReadsAsUnit), out {kernels}{kind.KernelValue} components);",
            layout.HasPlainConstructor ? "value = Store(components);" : $"value = holds ? Store(components) : default({self});",
            "return holds;");
    }

    private static string Checked(string value) => $"Components({value}, refusal)";

    private string Formulas(bool floats) => KernelsIn(floats) + kind.FormulasClass;
}
