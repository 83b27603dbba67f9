using RotationGen.Declarations;
using static RotationGen.Emit.Names;

namespace RotationGen.Emit;

/// <summary>Writes the members that fit a rotation to a span: Mean and Align.</summary>
internal sealed class FitMembers(MemberWriter members, Rotation type, Features features)
{
    private const string BadWeights = "a weight is negative, or all are zero";

    private static readonly Parameter Weights = new(ReadOnlySpan("double"), "weights");

    private static readonly Documentation OfVectors = new("The rotation that best takes each vector to its partner, in least squares. "
        + "Longer vectors count for more. Pairs that fix only a direction give the shortest arc.")
    {
        Parameters = ["The vectors before the rotation.", "Their partners, after it."],
        Throws = "The spans are empty or differ in length, or the pairs fix no direction.",
    };

    private static readonly Documentation OfPoints = new("The pose that best takes each point to its partner, in least squares. "
        + "Points in a line give the shortest arc, and one point no rotation.")
    {
        Parameters = ["The points before the pose.", "Their partners, after it."],
        Throws = "The spans are empty or differ in length.",
    };

    private readonly string self = type.FullName;

    private string Fits => members.Kernel("Fits");

    public void Write()
    {
        if (!features.Spans)
        {
            return;
        }

        WriteMean();
        if (features.Tuples)
        {
            WriteAlign("(double X, double Y, double Z)", Kernels + "TupleReader");
        }

        foreach ((VectorType vector, string access) in members.Vectors)
        {
            WriteAlign(vector.FullName, vector == VectorType.Numerics ? Kernels + "NumericsReader" : vector.Reader, access);
        }
    }

    private void WriteMean()
    {
        string position = type.IsPose ? " The position is the mean of theirs." : "";
        Parameter rotations = new(ReadOnlySpan(self), "rotations");
        Documentation plain = new("The chordal mean: the rotation whose matrix is nearest, in least squares, to all of them." + position)
        {
            Throws = "The span is empty, or a value is not a rotation.",
        };
        members.Static(plain, self, "Mean", [rotations], $"{Fits}.Mean(rotations)");
        if (members.GivesWay("Mean"))
        {
            return;
        }

        Documentation weighted = new("The chordal mean, with a weight for each rotation. Only the weights' ratios matter." + position)
        {
            Throws = $"The spans are empty or differ in length, a value is not a rotation, {BadWeights}.",
        };
        members.Static(weighted, self, "Mean", [rotations, Weights], $"{Fits}.Mean(rotations, weights)");
    }

    /// <param name="reader">A struct that implements the kernels' IVectorReader for the vector type.</param>
    private void WriteAlign(string vector, string reader, string access = "public")
    {
        if (members.GivesWay("Align"))
        {
            return;
        }

        Parameter[] pairs = [new(ReadOnlySpan(vector), "from"), new(ReadOnlySpan(vector), "to")];
        Documentation plain = type.IsPose ? OfPoints : OfVectors;
        Documentation weighted = plain with
        {
            Parameters = [.. plain.Parameters, "How much each pair counts."],
            Throws = $"The spans are empty or differ in length, {(type.IsPose ? "" : "the pairs fix no direction, ")}{BadWeights}.",
        };
        members.Static(plain, self, "Align", pairs, $"{Fits}.Align(default({reader}), from, to)", access);
        members.Static(weighted, self, "Align", [.. pairs, Weights], $"{Fits}.Align(default({reader}), from, to, weights)", access);
    }
}
