using RotationGen.Declarations;
using static RotationGen.Emit.Names;

namespace RotationGen.Emit;

/// <summary>What a value does to a vector, which it rotates, or to a point, which a pose also moves.</summary>
/// <param name="Position">Null for vectors.</param>
internal sealed record VectorMap(Rotation Type, PositionLayout? Position, bool IsInverse)
{
    public string Member => (IsInverse ? "Inverse" : "") + (Position is null ? "Rotate" : "TransformPoint");

    public string Noun => Position is null ? "vector" : "point";

    /// <summary>Whether all the numbers that it is made of are floats.</summary>
    public bool Floats => Type.Floats && Position?.Floats != false;

    public static IEnumerable<VectorMap> All(Rotation type, Layout layout)
    {
        VectorMap[] ofVectors = [new(type, null, IsInverse: false), new(type, null, IsInverse: true)];
        return type.IsPose ? [.. ofVectors, .. ofVectors.Select(map => map with { Position = layout.Position })] : ofVectors;
    }

    /// <summary>The kernels' type of what <see cref="Of"/> gives, which multiplies a Triple.</summary>
    public string KernelType(bool floats) => KernelsIn(floats) + (Position is null ? "Matrix" : "PointMap");

    /// <summary>The kernels' method for one of System.Numerics' vectors.</summary>
    public string ForNumerics(bool floats) => KernelsIn(floats) + (Position is null ? "NumericsVectors.Rotate" : "NumericsPoints.Transform");

    public string ForNumericsSpan(bool floats) => KernelsIn(floats) + (Position is null ? "VectorSpans.Rotate" : "PointSpans.Transform");

    public string Of(string value, bool floats)
    {
        string stored = Type.Kind == Kind.Matrix
            ? CodecWriter.Load(Type, value, floats)
            : $"{KernelsIn(floats)}Operator.Of<{Type.FullName}, {Type.Codec}>({value})";
        string matrix = IsInverse == Type.Representation.IsTransposed ? stored : stored + ".Transposed()";
        if (Position is null)
        {
            return matrix;
        }

        string translation = $"new {KernelsIn(floats)}Triple({string.Join(", ", Position.Reads.Select(access => value + access))})";
        return $"new {KernelType(floats)}({matrix}, {(IsInverse ? $"{translation}, default" : $"default, {translation}")})";
    }

    /// <param name="what">Such as "a vector".</param>
    public string Summary(string what)
    {
        string action = (Position is null, IsInverse) switch
        {
            (true, false) => "Rotates",
            (true, true) => "Undoes this rotation on",
            (false, false) => "Rotates and then moves",
            (false, true) => "Undoes this pose on",
        };
        return $"{action} {what}.{(Type.Kind == Kind.Matrix ? " It is a plain multiplication and checks nothing." : "")}";
    }
}
