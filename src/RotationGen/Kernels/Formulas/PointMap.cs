namespace RotationGen.Kernels
{
    using System.Runtime.CompilerServices;
    using static RotationGen.Kernels.Primitives;

    /// <summary>Takes a point p to M (p − from) + to. An inverse pose subtracts first, which keeps the digits of a point near it.</summary>
    internal readonly struct PointMap
    {
        public readonly Matrix M;
        public readonly Triple From, To;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public PointMap(Matrix m, Triple from, Triple to)
        {
            M = m;
            From = from;
            To = to;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Triple operator *(in PointMap map, Triple point)
        {
            Lane x = point.X - map.From.X, y = point.Y - map.From.Y, z = point.Z - map.From.Z;
            return new Triple(
                MulAdd(map.M.M11, x, MulAdd(map.M.M12, y, MulAdd(map.M.M13, z, map.To.X))),
                MulAdd(map.M.M21, x, MulAdd(map.M.M22, y, MulAdd(map.M.M23, z, map.To.Y))),
                MulAdd(map.M.M31, x, MulAdd(map.M.M32, y, MulAdd(map.M.M33, z, map.To.Z))));
        }
    }
}
