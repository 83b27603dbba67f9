namespace RotationGen.Kernels
{
    using System;

    /// <summary>Stands in for the vector code: it leaves every point to the plain loop.</summary>
    internal static class WidestPoints
    {
        public static int Transform<TVector>(ReadOnlySpan<Real> map, ReadOnlySpan<TVector> source, Span<TVector> destination) => 0;
    }
}
