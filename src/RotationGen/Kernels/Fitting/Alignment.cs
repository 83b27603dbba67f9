namespace RotationGen.Kernels
{
    using System;

    /// <summary>
    /// Wahba's problem: the rotation that best takes vectors to their partners. It takes the leading right singular vector of
    /// Σ w to fromᵀ to the left one, and then twists about that. The twist is summed afresh from the parts of the vectors
    /// that lie across those two, so it keeps its digits when the pairs are nearly collinear or very unequal in weight.
    /// </summary>
    internal readonly struct Alignment<TVector, TReader>
        where TReader : struct, IVectorReader<TVector>
    {
        // A vector that lies within so many of its eps of a direction may lie along it.
        private const double Rounding = 4;

        private readonly Triple fromCentre, toCentre;

        /// <summary>For points, which are taken as vectors from these centres.</summary>
        public Alignment(Triple fromCentre, Triple toCentre)
        {
            this.fromCentre = fromCentre;
            this.toCentre = toCentre;
        }

        public static Quat Of(ReadOnlySpan<TVector> from, ReadOnlySpan<TVector> to, Weights weights)
        {
            RequirePairs(from, to);
            if (!default(Alignment<TVector, TReader>).TryFind(from, to, weights, out Quat rotation))
            {
                Refusal.Of(Argument.From).Raise(Cause.NoDirection);
            }

            return rotation;
        }

        public static void RequirePairs(ReadOnlySpan<TVector> from, ReadOnlySpan<TVector> to)
        {
            if (from.Length != to.Length)
            {
                throw new ArgumentException("The spans differ in length: each vector needs its partner.", nameof(to));
            }

            if (from.IsEmpty)
            {
                throw new ArgumentException("An empty span has nothing to align.", nameof(from));
            }
        }

        /// <summary>False where the pairs fix no direction. NaN among them gives NaN.</summary>
        public bool TryFind(ReadOnlySpan<TVector> from, ReadOnlySpan<TVector> to, Weights weights, out Quat rotation)
        {
            rotation = Numbers.NaNQuat;
            PairSum all = default;
            for (int i = 0; i < from.Length; i++)
            {
                Pair pair = Read(from[i], to[i], weights[i]);
                if (!pair.IsFinite)
                {
                    return true;
                }

                if (pair.Counts)
                {
                    all.Add(pair, pair.From, pair.To, 0);
                }
            }

            if (Numbers.Largest(all.Value) == 0)
            {
                return false;
            }

            FindLeadingDirections(all.Value, out Triple source, out Triple target);
            PairSum across = SumAcross(from, to, weights, source, target);
            rotation = across.HasAny ? Twisted(Geometry.Between(source, target), target, across) : ShortestArc(all.Heaviest, source, target);
            return true;
        }

        private Pair Read(TVector from, TVector to, double weight) =>
            new Pair(default(TReader).Read(from) + (fromCentre * -1), default(TReader).Read(to) + (toCentre * -1), weight);

        private static void FindLeadingDirections(Matrix sum, out Triple source, out Triple target)
        {
            double scale = Numbers.ScaleFor(Numbers.Largest(sum));
            sum = new Matrix(sum.Row1 * scale, sum.Row2 * scale, sum.Row3 * scale);
            Matrix gram = sum.Transposed() * sum;
            source = Eigenvector.Leading(new Quat(gram.Row1, 0), new Quat(gram.Row2, 0), new Quat(gram.Row3, 0), default).Vector;
            target = Numbers.Unit(sum * source);
        }

        // A pair that lies along the two directions is left out, or its rounding could outweigh all lighter pairs.
        private PairSum SumAcross(
            ReadOnlySpan<TVector> from, ReadOnlySpan<TVector> to, Weights weights, Triple source, Triple target)
        {
            double rounding = Rounding * Forms.Epsilon(default(TReader).Form);

            // A point was rounded where it lies, and not as a vector from the centre.
            double fromDistance = Numbers.Length(fromCentre), toDistance = Numbers.Length(toCentre);
            PairSum sum = default;
            for (int i = 0; i < from.Length; i++)
            {
                Pair pair = Read(from[i], to[i], weights[i]);
                Triple fromAcross = Numbers.Cross(source, pair.From), toAcross = Numbers.Cross(target, pair.To);
                double fromSine = Length(fromAcross), toSine = Length(toAcross);
                double fromRounding = rounding * (Length(pair.From) + (fromDistance * pair.FromScale));
                double toRounding = rounding * (Length(pair.To) + (toDistance * pair.ToScale));
                if (pair.Counts && (fromSine > fromRounding || toSine > toRounding))
                {
                    sum.Add(pair, fromAcross, toAcross, (fromRounding * toSine) + (fromSine * toRounding));
                }
            }

            return sum;
        }

        private static Quat Twisted(Quat swing, Triple axis, PairSum across)
        {
            MatrixFormulas.TryWrite(swing, Form.Transposed, out Matrix undoSwing);
            Matrix m = across.Value * undoSwing;
            double cos = m.M11 + m.M22 + m.M33, sin = Triple.Dot(axis, new Triple(m.M32 - m.M23, m.M13 - m.M31, m.M21 - m.M12));
            double length = Numbers.Length(new Triple(cos, sin, 0));
            if (length <= across.Uncertainty)
            {
                return swing;
            }

            // tan(θ/2) is sin / (1 + cos) and also (1 − cos) / sin. Past 90° the second does not cancel.
            return Numbers.Unit((cos >= 0 ? new Quat(axis * sin, length + cos) : new Quat(axis * (length - cos), sin)) * swing);
        }

        // Where all pairs lie along one line, any of them gives the line with no rounding.
        private static Quat ShortestArc(Pair pair, Triple source, Triple target)
        {
            bool isOutweighed = Triple.Dot(pair.From, source) * Triple.Dot(pair.To, target) < 0;
            return Geometry.Between(pair.From, pair.To * (isOutweighed ? -1 : 1));
        }

        private static double Length(Triple v) => Math.Sqrt(Triple.Dot(v, v));
    }
}
