using Microsoft.CodeAnalysis;

namespace RotationGen.Analysis.Rules.Axes;

/// <summary>What is known of a vector's length: a number, or that nothing holds it to any.</summary>
/// <param name="Number">The length, if it is always the same.</param>
/// <param name="Origin">What the vector is, where the length varies. It completes "the axis is …".</param>
internal sealed record Length(double? Number, string Origin = "")
{
    // Wide enough for (0.71, 0.71, 0), which is how people write a diagonal.
    private const double Tolerance = 0.01;

    public static Length Unit { get; } = new(1);

    /// <summary>Where the vector gets that length.</summary>
    public Location? Site { get; init; }

    public bool IsUnit => Number is { } number && Math.Abs(number - 1) <= Tolerance;

    public bool IsZero => Number == 0;

    /// <summary>Neither unit nor zero. A zero among other values is a placeholder more often than a fault.</summary>
    public bool IsWrong => !IsUnit && !IsZero;

    public static Length Varying(string origin) => new(null, origin);
}
