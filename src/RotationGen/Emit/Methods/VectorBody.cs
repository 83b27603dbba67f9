using RotationGen.Declarations;

namespace RotationGen.Emit;

/// <summary>Writes the body of a method that changes a vector's axes. It only moves and negates coordinates, so it needs no kernel.</summary>
internal sealed class VectorBody(MethodPlan plan, Swizzle change)
{
    private readonly string source = plan.Parameters[0];
    private readonly string second = plan.Parameters[plan.Parameters.Count - 1];
    private readonly string[] coordinates = [.. "xyz".Select(axis => MethodBody.Local(axis.ToString(), plan))];

    public MethodBody Write()
    {
        Layout target = plan.Target.Layout;
        if (plan.Shape == MethodShape.Destination)
        {
            IEnumerable<string> stores = target.Reads.Select((access, index) => $"{second}{access} = {coordinates[index]};");
            return new MethodBody([.. MethodBody.Checks(target, second, second), .. Load(source), .. stores], null);
        }

        var creation = new CreationWriter(index => coordinates[index], plan.Target.Type.Floats, MethodBody.Local("filled", plan));
        string result = creation.Expression(target.Creation!);
        return plan.Shape switch
        {
            MethodShape.Result => new MethodBody([.. Load(source), .. creation.Statements], result),
            MethodShape.Out => new MethodBody([.. Load(source), .. creation.Statements, $"{second} = {result};"], null),
            _ => new MethodBody([.. Loop(creation.Statements, result)], null),
        };
    }

    // All three are read before any is written, so the destination may be the source.
    private IEnumerable<string> Load(string value)
    {
        Side from = plan.Source;
        string real = plan.Target.Type.Real, cast = plan.Target.Type.Floats && !from.Type.Floats ? "(float)" : "";
        return
        [
            .. MethodBody.Checks(from.Layout, value, source),
            .. change.Sources.Select((part, index) => $"{real} {coordinates[index]} = {Names.Signed(cast + value + from.Layout.Reads[part.Index], part.Sign)};"),
        ];
    }

    // Spans of two types can share memory only if both are plain numbers. As bytes, a span could not pass 2 GB.
    // Each element is read before it is written, so the very same memory is safe.
    private string? Overlap()
    {
        const string Overlaps = "global::System.MemoryExtensions.Overlaps";
        static string AsFloats(Side side, string span) => $"global::System.Runtime.InteropServices.MemoryMarshal.Cast<{side.Type.FullName}, float>({span})";

        string written = $"{second}.Slice(0, {source}.Length)";
        if (plan.HasOneType)
        {
            return $"{Overlaps}({source}, {second}) && {source} != {written}";
        }

        bool holdsReferences = plan.Source.Layout.HoldsReferences || plan.Target.Layout.HoldsReferences;
        (string from, string to) = (AsFloats(plan.Source, source), AsFloats(plan.Target, written));
        return holdsReferences ? null : $"{Overlaps}({from}, {to}) && {from} != {to}";
    }

    private IEnumerable<string> Loop(IReadOnlyList<string> creating, string result)
    {
        string index = MethodBody.Local("i", plan), name = second.TrimStart('@');
        IEnumerable<string> Refuse(string condition, string message) =>
            CodeWriter.If(condition, $"throw new global::System.ArgumentException(\"{message}\", \"{name}\");");

        string[] step = [.. Load($"{source}[{index}]"), .. creating, $"{second}[{index}] = {result};"];
        return
        [
            .. Refuse($"{second}.Length < {source}.Length", "The destination is too short: it must be at least as long as the source."),
            .. Overlap() is { } overlap ? Refuse(overlap, "The destination overlaps the source.") : [],
            .. CodeWriter.Block($"for (int {index} = 0; {index} < {source}.Length; {index}++)", step),
        ];
    }
}
