namespace RotationGen.Kernels
{
    using System;

    /// <summary>
    /// The rotation whose matrix is nearest, in least squares, to all the given ones: the leading eigenvector
    /// of Σ w q qᵀ (Markley, Cheng, Crassidis and Oshman, "Averaging quaternions", 2007).
    /// </summary>
    internal static class ChordalMean
    {
        public static Quat Of<T, TCodec>(ReadOnlySpan<T> rotations, Weights weights)
            where TCodec : struct, IReader<T>
        {
            if (rotations.IsEmpty)
            {
                throw new ArgumentException("An empty span has no mean.", nameof(rotations));
            }

            double scale = Numbers.IsFinite(weights.Largest) ? Numbers.ScaleFor(weights.Largest) : double.NaN;
            QuatSum x = default, y = default, z = default, w = default;
            for (int i = 0; i < rotations.Length; i++)
            {
                Quat q = default(TCodec).Read(rotations[i], Refusal.At(Argument.Rotations, i));
                double weight = weights[i] * scale / Quat.Dot(q, q);
                x.Add(q, q.X * weight);
                y.Add(q, q.Y * weight);
                z.Add(q, q.Z * weight);
                w.Add(q, q.W * weight);
            }

            return Eigenvector.Leading(x.Value, y.Value, z.Value, w.Value);
        }
    }
}
