namespace RotationGen.Kernels
{
    using System;
    using System.Runtime.CompilerServices;

    /// <summary>Takes points that are three floats each through a pose, working in this precision.</summary>
    internal readonly struct PackedPoints : IVectorMap
    {
        private readonly PointMap map;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private PackedPoints(PointMap map) => this.map = map;

        /// <summary>The numbers are those of a PointMap, in order.</summary>
        public static int Transform<TVector>(ReadOnlySpan<Real> numbers, ReadOnlySpan<TVector> source, Span<TVector> destination)
            where TVector : struct
        {
            PointMap map = new PointMap(PackedVectors.MatrixOf(numbers), PackedVectors.TripleAt(numbers, 9), PackedVectors.TripleAt(numbers, 12));
            return PackedVectors.Map(new PackedPoints(map), source, destination);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Triple Apply(Triple vector) => map * vector;
    }
}
