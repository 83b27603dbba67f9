using RotationGen.Declarations;

namespace RotationGen.Emit;

/// <summary>Writes the class that leads the vector code to the formulas of each kind in use, in the form of a kernel file.</summary>
internal static class PackedKindsWriter
{
    public const string Name = "PackedKinds";

    private const string Inline = "[MethodImpl(MethodImplOptions.AggressiveInlining)]";

    public static string Write(IReadOnlyList<Kind> kinds)
    {
        var code = new CodeWriter();
        code.Paragraph("namespace " + KernelSources.Root);
        code.Open();
        code.Paragraph("using global::System;", "using global::System.Runtime.CompilerServices;");
        code.Paragraph(MemberWriter.Summary("Chooses a kind's formulas."), "internal static class " + Name);
        code.Open();
        WriteSwitch(code, "int Stride(Kind kind)", kinds, kind => $"{kind.Components.Count}");
        WriteSwitch(
            code,
            "ulong Read(Kind kind, Form form, ReadOnlySpan<Lane> packed, Span<Quat> quaternions)",
            kinds,
            kind => $"PackedLoops.Read<{kind.KernelValue}, Packed{kind.KernelName}>(form, packed, quaternions)");
        WriteSwitch(
            code,
            "ulong Write(Kind kind, Form form, ReadOnlySpan<Quat> quaternions, Span<Lane> packed)",
            kinds,
            kind => $"PackedLoops.Write<{kind.KernelValue}, Packed{kind.KernelName}>(form, quaternions, packed)");
        foreach (Kind kind in kinds)
        {
            WriteFormulas(code, kind);
        }

        code.Close();
        code.Close();
        return code.ToString();
    }

    private static void WriteSwitch(CodeWriter code, string signature, IReadOnlyList<Kind> kinds, Func<Kind, string> result)
    {
        code.Paragraph("public static " + signature);
        code.Open();
        code.Line("switch (kind)");
        code.Body(
        [
            .. kinds.SelectMany(kind => new[] { $"case Kind.{kind.KernelName}:", $"    return {result(kind)};" }),
            "default:",
            "    throw new ArgumentOutOfRangeException(nameof(kind));",
        ]);
        code.Close();
    }

    private static void WriteFormulas(CodeWriter code, Kind kind)
    {
        code.Paragraph($"private struct Packed{kind.KernelName} : IPackedFormulas<{kind.KernelValue}>");
        code.Open();
        code.Paragraph(
            Inline,
            $"public Check TryRead(in {kind.KernelValue} packed, Form form, out Quat q) =>",
            $"    {kind.FormulasClass}.TryRead(Transpose.Separate(packed), form, out q);");
        code.Paragraph(Inline, $"public Check TryWrite(in Quat q, Form form, out {kind.KernelValue} packed)");
        code.Body(
            $"Check holds = {kind.FormulasClass}.TryWrite(q, form, out {kind.KernelValue} value);",
            "packed = Transpose.Interleave(value);",
            "return holds;");
        code.Close();
    }
}
