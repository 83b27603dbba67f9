namespace RotationGen.Kernels
{
    using System;
    using System.Numerics;

    internal static class PointSpans
    {
        /// <summary>The destination may be the source itself.</summary>
        public static void Transform(PointMap map, ReadOnlySpan<Vector3> source, Span<Vector3> destination)
        {
            Matrix m = map.M;
            ReadOnlySpan<Real> numbers = stackalloc Real[]
            {
                m.M11, m.M12, m.M13, m.M21, m.M22, m.M23, m.M31, m.M32, m.M33,
                map.From.X, map.From.Y, map.From.Z, map.To.X, map.To.Y, map.To.Z,
            };
            for (int i = WidestPoints.Transform(numbers, source, destination); i < source.Length; i++)
            {
                destination[i] = NumericsPoints.Transform(map, source[i]);
            }
        }
    }
}
