using Microsoft.CodeAnalysis;
using RotationGen.Declarations;

namespace RotationGen.Emit;

/// <summary>All that the file of other libraries' codecs depends on.</summary>
/// <param name="Targets">What the project's own types ask of a source, each with the position that it has, if any.</param>
/// <param name="HasFloats">Whether any of those types holds floats.</param>
internal sealed record InteropNeeds(Surroundings Surroundings, EquatableArray<(Frame Frame, Position? Position)> Targets, bool HasFloats)
{
    public static InteropNeeds Of(RotationSet set) => new(
        set.Surroundings,
        set.Declared.Select(each => (each.Type.Rotation.Frame, each.Type.Rotation.Position)).Distinct().ToEquatable(),
        set.Declared.Any(each => each.Type.Rotation.Floats));
}

/// <summary>The codecs of other libraries' types.</summary>
internal static class InteropFile
{
    public static void Add(SourceProductionContext context, InteropNeeds needs)
    {
        if (needs.Surroundings.Foreign.Count + needs.Surroundings.Vectors.Count > 0)
        {
            context.AddSource(KernelSources.Root + ".Interop.g.cs", CodecFile.Of(needs.Surroundings.Features, code => Write(code, needs)));
        }
    }

    private static void Write(CodeWriter code, InteropNeeds needs)
    {
        (EquatableArray<ForeignType> rotations, EquatableArray<VectorType> vectors, Features features) = needs.Surroundings;
        foreach (ForeignType type in rotations)
        {
            bool withSingles = type.Rotation.Floats && needs.HasFloats;
            CodecWriter.WriteWithViews(code, type.Rotation, type.Layout, withSingles, needs.Targets.Select(target => target.Frame), features);
            List<Frame> poses = [.. needs.Targets.Where(target => Position.IsShared(type.Rotation.Position, target.Position)).Select(target => target.Frame)];
            if (poses.Count > 0)
            {
                PositionCodecWriter.WriteWithViews(code, type.Rotation, type.Layout, withSingles, poses, features);
            }
        }

        foreach (VectorType vector in vectors.Where(_ => features.Spans))
        {
            WriteReader(code, vector);
        }
    }

    private static void WriteReader(CodeWriter code, VectorType vector)
    {
        code.Paragraph(
            MemberWriter.Summary("Reads a vector for RotationGen's kernels. It may change in any release."),
            Marks.Code,
            $"internal struct {Names.Simple(vector.Reader)} : {Names.Kernels}IVectorReader<{vector.FullName}>");
        code.Open();
        code.Paragraph($"public {Names.Kernels}Form Form => {Names.Kernels}Form.{(vector.Floats ? "Floats" : "None")};");
        code.Paragraph(
            $"public {Names.Kernels}Triple Read({vector.FullName} vector) =>",
            $"    new {Names.Kernels}Triple({VectorArgument.CoordinatesOf(vector, "vector")});");
        code.Close();
    }
}
