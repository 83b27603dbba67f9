namespace RotationGen.Kernels
{
    using System;

    /// <summary>What a pose type's operations on spans forward to.</summary>
    internal static class PoseFits<T, TPose, TRotation, TCodec>
        where TPose : struct, IPoseCodec<T, TRotation>
        where TCodec : struct, ICodec<TRotation>
    {
        public static T Mean(ReadOnlySpan<T> rotations) => Mean(rotations, Weights.Equal);

        public static T Mean(ReadOnlySpan<T> rotations, ReadOnlySpan<double> weights) =>
            Mean(rotations, Weights.Of(weights, rotations.Length));

        /// <summary>The reader is passed only so that its type need not be spelled out.</summary>
        public static T Align<TVector, TReader>(TReader reader, ReadOnlySpan<TVector> from, ReadOnlySpan<TVector> to)
            where TReader : struct, IVectorReader<TVector> =>
            Align<TVector, TReader>(from, to, Weights.Equal);

        public static T Align<TVector, TReader>(
            TReader reader, ReadOnlySpan<TVector> from, ReadOnlySpan<TVector> to, ReadOnlySpan<double> weights)
            where TReader : struct, IVectorReader<TVector> =>
            Align<TVector, TReader>(from, to, Weights.Of(weights, from.Length));

        private static T Mean(ReadOnlySpan<T> poses, Weights weights) =>
            Join(ChordalMean.Of<T, Parts>(poses, weights), Centroid<T, Parts>(poses, weights));

        // Kabsch's method: the centroids go to each other, and the rotation is that of the points about them.
        private static T Align<TVector, TReader>(ReadOnlySpan<TVector> from, ReadOnlySpan<TVector> to, Weights weights)
            where TReader : struct, IVectorReader<TVector>
        {
            Alignment<TVector, TReader>.RequirePairs(from, to);
            Triple fromCentre = Centroid<TVector, TReader>(from, weights), toCentre = Centroid<TVector, TReader>(to, weights);
            bool fixesDirection = new Alignment<TVector, TReader>(fromCentre, toCentre).TryFind(from, to, weights, out Quat found);
            Quat rotation = fixesDirection ? found : Geometry.Identity;
            return Join(rotation, Positions.Step(Positions.Rotate(rotation, fromCentre), toCentre));
        }

        // Summing from one of the points keeps the digits of a cloud that is far away, and is exact for equal points.
        private static Triple Centroid<TPoint, TReader>(ReadOnlySpan<TPoint> points, Weights weights)
            where TReader : struct, IVectorReader<TPoint>
        {
            Triple start = default(TReader).Read(points[weights.Heaviest]);
            double scale = Numbers.ScaleFor(weights.Largest);
            QuatSum sum = default;
            for (int i = 0; i < points.Length; i++)
            {
                sum.Add(new Quat(Positions.Step(start, default(TReader).Read(points[i])), 1), weights[i] * scale);
            }

            return start + (sum.Value.Vector / sum.Value.W);
        }

        private static T Join(Quat rotation, Triple position) =>
            Poses<T, TPose, TRotation>.Join(default(TCodec).Write(rotation, Form.None), position);

        /// <summary>Reads a pose as a rotation, and as a point.</summary>
        private struct Parts : IReader<T>, IVectorReader<T>
        {
            public Kind Kind => default(TCodec).Kind;

            public Form Form => default(TCodec).Form;

            public Quat Read(T value, Refusal refusal) => default(TCodec).Read(default(TPose).Rotation(value, refusal), refusal);

            public Triple Read(T vector) => default(TPose).Position(vector);
        }
    }
}
