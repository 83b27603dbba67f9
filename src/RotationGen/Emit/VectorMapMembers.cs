using RotationGen.Declarations;
using static RotationGen.Emit.Names;

namespace RotationGen.Emit;

/// <summary>Writes Rotate, TransformPoint or the inverse of one, for coordinates, vectors and spans of vectors.</summary>
internal sealed class VectorMapMembers(MemberWriter members, VectorMap map, Features features)
{
    private readonly string name = map.Member;
    private readonly string noun = map.Noun;

    public void Write()
    {
        if (features.Tuples && map.Type.Floats)
        {
            WriteForCoordinates(floats: true);
        }

        if (features.Tuples)
        {
            WriteForCoordinates(floats: false);
        }

        foreach ((VectorType vector, string access) in members.Vectors)
        {
            WriteForOne(vector, access);
            if (features.Spans)
            {
                WriteForMany(vector, access);
            }
        }
    }

    private void WriteForCoordinates(bool floats)
    {
        bool inSingles = floats && map.Floats;
        string real = Real(floats), triple = KernelsIn(inSingles) + "Triple", cast = floats && !inSingles ? "(float)" : "";
        members.Method(
            map.Summary("a " + noun),
            $"public {members.ReadOnly}({real} X, {real} Y, {real} Z) {name}",
            name,
            Parameter.Coordinates(real),
            [$"{triple} result = {map.Of("this", inSingles)} * new {triple}(x, y, z);", $"return ({cast}result.X, {cast}result.Y, {cast}result.Z);"],
            Inline);
    }

    private void WriteForOne(VectorType vector, string access)
    {
        bool floats = map.Floats && vector.Floats;
        string[] body = vector == VectorType.Numerics
            ? [$"{map.ForNumerics(floats)}({map.Of("this", floats)}, {noun})"]
            : Mapped(vector, map.Of("this", floats), noun, noun, "return ");
        members.Method(map.Summary("a " + noun), $"{access} {members.ReadOnly}{vector.FullName} {name}", name, [new(vector.FullName, noun)], body, Inline);
    }

    private void WriteForMany(VectorType vector, string access)
    {
        string start = $"{access} {members.ReadOnly}void {name}", many = noun + "s";
        members.Method(
            map.Summary($"many {many}. The spans must not overlap"),
            start,
            name,
            [new(ReadOnlySpan(vector.FullName), "source"), new(Span(vector.FullName), "destination")],
            [$"{Kernels}SpanChecks.Require(source, destination);", .. Loop(vector, "source", "destination")]);
        string[] inPlace = Loop(vector, many, many);
        members.Method(map.Summary($"many {many}, in place"), start, name, [new(Span(vector.FullName), many)], inPlace.Length == 1 ? [inPlace[0].TrimEnd(';')] : inPlace);
    }

    // Only the layout of System.Numerics' vector is known well enough for the vector code.
    private string[] Loop(VectorType vector, string source, string destination)
    {
        bool floats = map.Floats && vector.Floats;
        if (vector == VectorType.Numerics)
        {
            return [$"{map.ForNumericsSpan(floats)}({map.Of("this", floats)}, {source}, {destination});"];
        }

        return
        [
            $"{map.KernelType(floats)} map = {map.Of("this", floats)};",
            .. CodeWriter.Block($"for (int i = 0; i < {source}.Length; i++)", Mapped(vector, "map", source + "[i]", source, destination + "[i] = ")),
        ];
    }

    /// <param name="use">What stands before the new vector in the last statement.</param>
    private string[] Mapped(VectorType vector, string factor, string value, string parameter, string use)
    {
        string triple = KernelsIn(map.Floats && vector.Floats) + "Triple", cast = vector.Floats && !map.Floats ? "(float)" : "";
        var creation = new CreationWriter(index => $"{cast}result.{"XYZ"[index]}", vector.Floats);
        string created = creation.Expression(vector.Layout.Creation!);
        string coordinates = VectorArgument.CoordinatesOf(vector, value, parameter: parameter);
        return [$"{triple} result = {factor} * new {triple}({coordinates});", .. creation.Statements, $"{use}{created};"];
    }
}
