namespace RotationGen.Kernels
{
    using System;

    /// <summary>The weight of each element of a span.</summary>
    internal readonly ref struct Weights
    {
        private readonly ReadOnlySpan<double> values;

        private Weights(ReadOnlySpan<double> values, double largest, int heaviest)
        {
            this.values = values;
            Largest = largest;
            Heaviest = heaviest;
        }

        public static Weights Equal => new Weights(default, 1, 0);

        /// <summary>NaN or infinite where any weight is.</summary>
        public double Largest { get; }

        /// <summary>The index of the first of the largest.</summary>
        public int Heaviest { get; }

        public double this[int index] => values.IsEmpty ? 1 : values[index];

        /// <summary>Checks the caller's weights for so many elements.</summary>
        public static Weights Of(ReadOnlySpan<double> weights, int count)
        {
            if (weights.Length != count)
            {
                throw new ArgumentException("The spans differ in length: there must be one weight for each element.", nameof(weights));
            }

            double largest = 0;
            int heaviest = 0;
            for (int i = 0; i < weights.Length; i++)
            {
                if (weights[i] < 0)
                {
                    Refusal.At(Argument.Weights, i).Raise(Cause.NegativeWeight);
                    return new Weights(weights, double.NaN, i);
                }

                heaviest = weights[i] > largest ? i : heaviest;
                largest = Math.Max(largest, weights[i]);
            }

            if (largest == 0 && count > 0)
            {
                throw new ArgumentException("The weights are all zero.", nameof(weights));
            }

            return new Weights(weights, largest, heaviest);
        }
    }
}
