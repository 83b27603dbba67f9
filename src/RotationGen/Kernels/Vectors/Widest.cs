namespace RotationGen.Kernels
{
    using System;
    using System.Runtime.Intrinsics;

    /// <summary>Hands a span to the widest vectors that the hardware runs well. Returns how many elements they did.</summary>
    internal static class Widest
    {
        public static int Convert<TSource, TTarget, TConversion>(ReadOnlySpan<TSource> source, Span<TTarget> destination, Argument argument)
            where TSource : struct
            where TTarget : struct
            where TConversion : struct, ISpanConversion<TSource, TTarget, Real> =>
            Vector512.IsHardwareAccelerated ? Bits512.Blocks.Convert<TSource, TTarget, TConversion>(source, destination, argument)
            : Vector256.IsHardwareAccelerated ? Bits256.Blocks.Convert<TSource, TTarget, TConversion>(source, destination, argument)
            : Vector128.IsHardwareAccelerated ? Bits128.Blocks.Convert<TSource, TTarget, TConversion>(source, destination, argument)
            : 0;

        public static int Rotate<TVector>(ReadOnlySpan<Real> matrix, ReadOnlySpan<TVector> source, Span<TVector> destination)
            where TVector : struct =>
            Vector512.IsHardwareAccelerated ? Bits512.PackedVectors.Rotate(matrix, source, destination)
            : Vector256.IsHardwareAccelerated ? Bits256.PackedVectors.Rotate(matrix, source, destination)
            : Vector128.IsHardwareAccelerated ? Bits128.PackedVectors.Rotate(matrix, source, destination)
            : 0;
    }
}
