using Microsoft.CodeAnalysis;
using RotationGen.Analysis.Flow;
using RotationGen.Analysis.Geometry;
using RotationGen.Analysis.Model;

namespace RotationGen.Analysis.Rules.Recovery;

internal enum CosineKind
{
    Trace,
    QuaternionW,
    Dot,

    /// <summary>The cosine of the arc between two points on a sphere, from their latitudes and longitudes.</summary>
    GreatCircle,

    /// <summary>The cosine of the bearing from one point on a sphere to another.</summary>
    Bearing,

    /// <summary>The cosine of a triangle's angle, from its three sides.</summary>
    Triangle,

    /// <summary>The cosine of the angle at which an orbit has a given radius.</summary>
    Orbit,

    /// <summary>An entry of a rotation matrix: the sine or cosine of an Euler angle.</summary>
    Entry,

    /// <summary>Such an entry, computed from the parts of a quaternion.</summary>
    QuaternionProducts,
}

/// <summary>A quantity that is bounded in exact arithmetic, and that rounding can push past its bounds.</summary>
/// <param name="Kind">What it is.</param>
/// <param name="Parts">The values that hold it: one, or the three entries of a diagonal.</param>
/// <param name="Bounds">The bounds of each part that it can pass, the upper one first.</param>
internal sealed record Cosine(CosineKind Kind, Value[] Parts, params double[] Bounds)
{
    /// <summary>The factor by which it passes a bound: less than any guard allows for, and more than the analysis rounds away.</summary>
    public double Excess => Kind == CosineKind.Dot ? 1 + 7e-16 : 1 + 1e-14;

    /// <summary>What it is computed from: two vectors, a quaternion, a matrix, lengths or the arc of a bearing.</summary>
    public Value[] Operands { get; init; } = [];

    /// <summary>The diagonal of a trace that is written out.</summary>
    public MatrixEntry[]? Diagonal { get; init; }

    /// <summary>Where it is computed.</summary>
    public Location? Site { get; init; } = Parts.FirstOrDefault()?.Syntax.GetLocation();

    public bool IsOfRotation => Kind is CosineKind.Trace or CosineKind.QuaternionW;

    public bool IsOfQuaternions =>
        Kind == CosineKind.QuaternionW || (Kind == CosineKind.Dot && Array.Exists(Operands, operand => operand.Type.IsQuaternion()));

    /// <summary>Whether it comes from lengths, which can be out of range by far more than rounding.</summary>
    public bool IsOfLengths => Kind is CosineKind.Triangle or CosineKind.Orbit;

    public string Cause => Kind switch
    {
        CosineKind.Triangle => "Sides that lie in a line, or cannot meet,",
        CosineKind.Orbit => "A radius at or beyond the nearest or farthest point",
        _ => "Rounding",
    };

    public string Description => Kind switch
    {
        CosineKind.Trace => "a matrix trace",
        CosineKind.QuaternionW => "a quaternion's W",
        CosineKind.Dot => "a dot product",
        CosineKind.GreatCircle or CosineKind.Bearing => "the spherical law of cosines",
        CosineKind.Triangle => "the law of cosines",
        CosineKind.Orbit => "the equation of an orbit",
        CosineKind.QuaternionProducts => "a sum of products of a quaternion's parts",
        _ => "an entry of a rotation matrix",
    };

    /// <summary>A cosine from -1 to 1 that one value holds.</summary>
    public static Cosine Of(CosineKind kind, Value value, params Value[] operands) => new(kind, [value], 1, -1) { Operands = operands };
}
