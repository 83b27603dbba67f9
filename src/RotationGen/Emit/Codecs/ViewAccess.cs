using RotationGen.Declarations;
using static RotationGen.Emit.Names;

namespace RotationGen.Emit;

/// <summary>Writes the members of a codec that reach the storage through another codec, and move its components.</summary>
/// <param name="layout">That of the view.</param>
internal sealed class ViewAccess(CodeWriter code, View view, Layout layout)
{
    private readonly string self = view.Seen.FullName;
    private readonly string stored = view.Stored.Codec;
    private readonly Kind kind = view.Seen.Kind;

    /// <summary>A view in other axes is only read, and not as bare memory. A turned one makes its checks while it reads.</summary>
    public static Layout LayoutOf(View view, Layout stored) => view.IsTurned
        ? new Layout(default, Creation: null, IsPacked: false, HasPlainConstructor: false, stored.HoldsReferences)
        : stored with { Creation = null, IsPacked = false };

    public void Write(bool[] precisions)
    {
        foreach (bool floats in precisions)
        {
            WriteLoadAndStore(floats);
        }

        string read = view.IsTurned
            ? $"Arrange(default({stored}).Read(value, refusal)) * new {Kernels}Quat({string.Join(", ", view.Turn.Select(Integer))})"
            : $"Arrange({CodecWriter.AnyComponents(view.Stored, "value", "refusal")})";
        code.Paragraph($"public {Kernels}{kind.KernelValue} {ToleranceAccess.AnyComponents(view.Seen)}({self} value, {Kernels}Refusal refusal) => {read};");
        if (layout.CanBeMalformed)
        {
            string test = $"{stored}.{ToleranceAccess.IsReadable(view.Stored)}(value)";
            code.Paragraph(Inline, $"public static bool {ToleranceAccess.IsReadable(view.Seen)}({self} value) => {test};");
        }
    }

    private void WriteLoadAndStore(bool floats)
    {
        string components = KernelsIn(floats) + kind.KernelValue, load = CodecWriter.LoadName(floats);
        IEnumerable<string> arranged = view.Components.Select(source => Signed("own." + kind.KernelFields[source.Index], source.Sign));
        code.Paragraph(Inline, $"private static {components} Arrange({components} own) => new {components}({string.Join(", ", arranged)});");
        string loaded = view.IsTurned ? CodecWriter.Components(view.Seen, "value", Kernels + "Refusal.Quiet") : $"Arrange({stored}.{load}(value))";
        code.Paragraph(Inline, $"public static {components} {load}({self} value) => {loaded};");
        if (layout.Creation is not null)
        {
            code.Paragraph(Inline, $"public static {self} Store({components} value) => {stored}.Store(value);");
        }
    }
}
