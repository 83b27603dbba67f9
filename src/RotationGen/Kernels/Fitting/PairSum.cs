namespace RotationGen.Kernels
{
    using System;

    /// <summary>Reads a type of vector.</summary>
    internal interface IVectorReader<TVector>
    {
        /// <summary>Floats, or None.</summary>
        Form Form { get; }

        Triple Read(TVector vector);
    }

    /// <summary>Two vectors and their weight, each brought near 1 so that no product overflows.</summary>
    internal readonly struct Pair
    {
        public readonly Triple From, To;
        public readonly double Weight;

        /// <summary>What each of the two vectors was multiplied by.</summary>
        public readonly double FromScale, ToScale;

        /// <summary>The power of two that was taken out of the three together.</summary>
        public readonly int Exponent;

        public Pair(Triple from, Triple to, double weight)
        {
            int ofFrom = Numbers.ExponentOf(Numbers.Largest(from)), ofTo = Numbers.ExponentOf(Numbers.Largest(to));
            int ofWeight = Numbers.ExponentOf(weight);
            FromScale = Numbers.PowerOfTwo(-ofFrom);
            ToScale = Numbers.PowerOfTwo(-ofTo);
            From = from * FromScale;
            To = to * ToScale;
            Weight = weight * Numbers.PowerOfTwo(-ofWeight);
            Exponent = ofFrom + ofTo + ofWeight;
        }

        public bool IsFinite => Numbers.IsFinite(From) && Numbers.IsFinite(To) && Numbers.IsFinite(Weight);

        public bool Counts => Weight != 0 && !Numbers.IsZero(From) && !Numbers.IsZero(To);
    }

    /// <summary>The matrix Σ w to fromᵀ, at the scale of its heaviest pair.</summary>
    internal struct PairSum
    {
        private QuatSum x, y, z;

        public bool HasAny { get; private set; }

        public Pair Heaviest { get; private set; }

        /// <summary>The weighted sum of the terms' uncertainties.</summary>
        public double Uncertainty { get; private set; }

        public Matrix Value => new Matrix(x.Value.Vector, y.Value.Vector, z.Value.Vector);

        /// <summary>Adds two vectors that stand for a pair, with its weight and scale.</summary>
        public void Add(Pair pair, Triple from, Triple to, double uncertainty)
        {
            if (!HasAny || pair.Exponent > Heaviest.Exponent)
            {
                Scale(Numbers.PowerOfTwo(Math.Min(Heaviest.Exponent - pair.Exponent, 0)));
                Heaviest = pair;
                HasAny = true;
            }

            double weight = pair.Weight * Numbers.PowerOfTwo(pair.Exponent - Heaviest.Exponent);
            Quat row = new Quat(from, 0);
            x.Add(row, to.X * weight);
            y.Add(row, to.Y * weight);
            z.Add(row, to.Z * weight);
            Uncertainty += uncertainty * weight;
        }

        private void Scale(double factor)
        {
            x.Scale(factor);
            y.Scale(factor);
            z.Scale(factor);
            Uncertainty *= factor;
        }
    }
}
