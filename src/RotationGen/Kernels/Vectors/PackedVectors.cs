namespace RotationGen.Kernels
{
    using System;
    using System.Runtime.CompilerServices;
    using System.Runtime.InteropServices;
    using static RotationGen.Kernels.Primitives;

    /// <summary>Rotates vectors that are three floats each, working in this precision.</summary>
    internal static class PackedVectors
    {
        public static int Rotate<TVector>(ReadOnlySpan<Real> matrix, ReadOnlySpan<TVector> source, Span<TVector> destination)
            where TVector : struct
        {
            Matrix m = new Matrix(
                new Triple(Splat(matrix[0]), Splat(matrix[1]), Splat(matrix[2])),
                new Triple(Splat(matrix[3]), Splat(matrix[4]), Splat(matrix[5])),
                new Triple(Splat(matrix[6]), Splat(matrix[7]), Splat(matrix[8])));
            ReadOnlySpan<Triple> from = MemoryMarshal.Cast<TVector, Triple>(source);
            Span<Triple> to = MemoryMarshal.Cast<TVector, Triple>(destination);

            // Only read, but Widening reinterprets it, and Unsafe.AsRef needs C# 12 on .NET 8.
            ref Triple first = ref MemoryMarshal.GetReference(from);
            for (int i = 0; i < from.Length; i++)
            {
                Rotate(m, ref Unsafe.Add(ref first, i), ref to[i]);
            }

            return from.Length * (Unsafe.SizeOf<Lane>() / sizeof(float));
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static void Rotate(in Matrix m, ref Triple floats, ref Triple rotated)
        {
            if (typeof(Real) == typeof(float))
            {
                rotated = Rotate(m, floats);
            }
            else
            {
                Widening.Narrow(Rotate(m, Widening.Early(ref floats)), Rotate(m, Widening.Late(ref floats)), ref rotated);
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static Triple Rotate(in Matrix m, in Triple packed) => Transpose.Interleave(m * Transpose.Separate(packed));
    }
}
