using RotationGen.Declarations;
using static RotationGen.Emit.Names;

namespace RotationGen.Emit;

/// <summary>Writes the members of a codec that touch the type's own storage.</summary>
internal sealed class StorageAccess(CodeWriter code, Rotation type, Layout layout, Features features)
{
    private readonly string self = type.FullName;
    private readonly Kind kind = type.Kind;

    public void Write(bool[] precisions)
    {
        foreach (bool floats in precisions)
        {
            WriteLoadAndStore(floats);
        }

        string components = $"public {Kernels}{kind.KernelValue} {ToleranceAccess.AnyComponents(type)}({self} value, {Kernels}Refusal refusal)";
        if (!layout.CanBeMalformed)
        {
            code.Paragraph(components + " => Load(value);");
            return;
        }

        code.Paragraph(components);
        code.Body(
        [
            .. CodeWriter.If($"{ToleranceAccess.IsReadable(type)}(value)", "return Load(value);"),
            "Refuse(value, refusal);",
            $"return {NaN(kind)};",
        ]);
        WriteIsWellFormed();
        WriteRefuse();
        if (layout.WholeCreation is { } whole)
        {
            WriteMultiply(whole);
        }
    }

    private void WriteLoadAndStore(bool floats)
    {
        string components = KernelsIn(floats) + kind.KernelValue;
        code.Paragraph(
            Inline,
            $"public static {components} {CodecWriter.LoadName(floats)}({self} value) =>",
            $"    new {components}({string.Join(", ", layout.Reads.Select(access => "value" + access))});");
        if (layout.Creation is { } creation)
        {
            string cast = type.Floats && !floats ? "(float)" : "";
            var writer = new CreationWriter(index => $"{cast}value.{kind.KernelFields[index]}", type.Floats);
            code.Function([Inline], $"public static {self} Store({components} value)", writer.Statements, writer.Expression(creation));
        }
    }

    private void WriteIsWellFormed()
    {
        IEnumerable<string> conditions = layout.Guards.Select(guard => GuardText.Passes(guard, "value"));
        if (layout.HasBorder)
        {
            conditions = conditions.Append($"{Kernels}Borders.IsAffine({string.Join(", ", ProjectiveSide.Append(Border.Corner).Select(entry => Read("value", entry)))})");
        }

        code.Paragraph(Inline, $"public static bool {ToleranceAccess.IsReadable(type)}({self} value) => {string.Join(" && ", conditions)};");
    }

    private void WriteRefuse()
    {
        code.Paragraph(
            features.Burst == BurstAttribute.None ? null : "[global::Unity.Burst.BurstDiscard]",
            $"private static void Refuse({self} value, {Kernels}Refusal refusal)");
        List<string> statements = [.. layout.Guards.SelectMany(guard => CodeWriter.If(GuardText.Fails(guard, "value"), Raise(guard), "return;"))];
        if (layout.HasBorder)
        {
            statements.Add($"{Kernels}Borders.Refuse({NewBorder("value", floats: false)}, {(HasRowVectors ? "true" : "false")}, refusal);");
        }

        code.Body(statements);
    }

    private static string Raise(Guard guard) => guard switch
    {
        SizeGuard size => $"refusal.RaiseSize(\"{size.Access.TrimStart('.')}\", value{size.Access}, {size.Size}, {(size.IsExact ? "true" : "false")});",
        { Access: "" } => "refusal.RaiseNull();",
        _ => $"refusal.RaiseNull(\"{guard.Access.TrimStart('.')}\");",
    };

    private void WriteMultiply(Value whole)
    {
        string kernels = KernelsIn(type.Floats), load = CodecWriter.LoadName(type.Floats);
        var writer = new CreationWriter(index => index < Border.First ? "product." + kind.KernelFields[index] : "border." + Border.NameOf(index), type.Floats);
        string result = writer.Expression(whole);
        code.Paragraph($"public static {self} Multiply({self} left, {self} right)");
        code.Body(
        [
            $"{kernels}Border ofLeft = {NewBorder("left", type.Floats)};",
            $"{kernels}Border ofRight = {NewBorder("right", type.Floats)};",
            $"{kernels}Matrix product = {kernels}Border.Multiply({load}(left), ofLeft, {load}(right), ofRight, out {kernels}Border border);",
            .. writer.Statements,
            $"return {result};",
        ]);
    }

    private bool HasRowVectors => type.Representation.Convention == Convention.RowVectors;

    /// <summary>The side of the border that holds zeros in an affine matrix. The other holds the translation.</summary>
    private IEnumerable<int> ProjectiveSide => Enumerable.Range(Border.First, 6).Except(Enumerable.Range(Border.Translation(type.Representation.Convention), 3));

    private string NewBorder(string value, bool floats) =>
        $"new {KernelsIn(floats)}Border({string.Join(", ", Enumerable.Range(Border.First, Border.Cells.Count).Select(entry => Read(value, entry)))})";

    private string Read(string value, int entry)
    {
        string absent = entry == Border.Corner ? "1" : "0";
        return layout.BorderReads[entry - Border.First] is { } access ? value + access : absent;
    }
}
