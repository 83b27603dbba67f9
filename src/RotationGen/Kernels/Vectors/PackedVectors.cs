namespace RotationGen.Kernels
{
    using System;
    using System.Runtime.CompilerServices;
    using System.Runtime.InteropServices;
    using static RotationGen.Kernels.Primitives;

    internal interface IVectorMap
    {
        Triple Apply(Triple vector);
    }

    /// <summary>Rotates vectors that are three floats each, working in this precision.</summary>
    internal readonly struct PackedVectors : IVectorMap
    {
        private readonly Matrix matrix;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private PackedVectors(Matrix matrix) => this.matrix = matrix;

        public static int Rotate<TVector>(ReadOnlySpan<Real> matrix, ReadOnlySpan<TVector> source, Span<TVector> destination)
            where TVector : struct =>
            Map(new PackedVectors(MatrixOf(matrix)), source, destination);

        /// <summary>Returns how many vectors it did, which is as many as fill whole lanes.</summary>
        [MethodImpl(MethodImplOptions.NoInlining)]
        public static int Map<TMap, TVector>(TMap map, ReadOnlySpan<TVector> source, Span<TVector> destination)
            where TMap : struct, IVectorMap
            where TVector : struct
        {
            ReadOnlySpan<Triple> from = MemoryMarshal.Cast<TVector, Triple>(source);
            Span<Triple> to = MemoryMarshal.Cast<TVector, Triple>(destination);

            // Only read, but Widening reinterprets it, and Unsafe.AsRef needs C# 12 on .NET 8.
            ref Triple first = ref MemoryMarshal.GetReference(from);
            for (int i = 0; i < from.Length; i++)
            {
                Map(ref map, ref Unsafe.Add(ref first, i), ref to[i]);
            }

            return from.Length * (Unsafe.SizeOf<Lane>() / sizeof(float));
        }

        public static Matrix MatrixOf(ReadOnlySpan<Real> numbers) => new Matrix(TripleAt(numbers, 0), TripleAt(numbers, 3), TripleAt(numbers, 6));

        public static Triple TripleAt(ReadOnlySpan<Real> numbers, int start) =>
            new Triple(Splat(numbers[start]), Splat(numbers[start + 1]), Splat(numbers[start + 2]));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Triple Apply(Triple vector) => matrix * vector;

        // A test of Arithmetic.IsSingle, which is a constant, would leave unreachable code.
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static void Map<TMap>(ref TMap map, ref Triple floats, ref Triple mapped)
            where TMap : struct, IVectorMap
        {
            if (typeof(Real) == typeof(float))
            {
                mapped = Map(ref map, floats);
            }
            else
            {
                Widening.Narrow(Map(ref map, Widening.Early(ref floats)), Map(ref map, Widening.Late(ref floats)), ref mapped);
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static Triple Map<TMap>(ref TMap map, in Triple packed)
            where TMap : struct, IVectorMap =>
            Transpose.Interleave(map.Apply(Transpose.Separate(packed)));
    }
}
