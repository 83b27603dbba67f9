namespace RotationGen.Kernels
{
    using System;
    using System.Runtime.Intrinsics;

    /// <summary>Hands a span of points to the widest vectors that the hardware runs well. Returns how many they did.</summary>
    internal static class WidestPoints
    {
        public static int Transform<TVector>(ReadOnlySpan<Real> map, ReadOnlySpan<TVector> source, Span<TVector> destination)
            where TVector : struct =>
            Vector512.IsHardwareAccelerated ? Bits512.PackedPoints.Transform(map, source, destination)
            : Vector256.IsHardwareAccelerated ? Bits256.PackedPoints.Transform(map, source, destination)
            : Vector128.IsHardwareAccelerated ? Bits128.PackedPoints.Transform(map, source, destination)
            : 0;
    }
}
