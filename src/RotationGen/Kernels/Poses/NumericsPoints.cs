namespace RotationGen.Kernels
{
    using System.Numerics;
    using System.Runtime.CompilerServices;

    internal static class NumericsPoints
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Vector3 Transform(in PointMap map, Vector3 point)
        {
            // Read in this order, or the JIT copies the vector through memory.
            Real z = point.Z, y = point.Y, x = point.X;
            Triple moved = map * new Triple(x, y, z);
            return new Vector3((float)moved.X, (float)moved.Y, (float)moved.Z);
        }
    }
}
