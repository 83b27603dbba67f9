namespace RotationGen.Kernels
{
    using System.Runtime.CompilerServices;

    /// <summary>Between three lanes' worth of floats and the same numbers as doubles, which fill an early and a late triple.</summary>
    internal static class Widening
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Triple Early(ref Triple floats) => new Triple(Lower(floats.X), Upper(floats.X), Lower(floats.Y));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Triple Late(ref Triple floats) => new Triple(Upper(floats.Y), Lower(floats.Z), Upper(floats.Z));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static void Narrow(in Triple early, in Triple late, ref Triple floats) =>
            floats = new Triple(Narrow(early.X, early.Y), Narrow(early.Z, late.X), Narrow(late.Y, late.Z));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static Lane Lower(Lane floats) => Vec.As<double, Real>(Vec.WidenLower(Vec.AsSingle(floats)));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static Lane Upper(Lane floats) => Vec.As<double, Real>(Vec.WidenUpper(Vec.AsSingle(floats)));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static Lane Narrow(Lane lower, Lane upper) => Vec.As<float, Real>(Vec.Narrow(Vec.AsDouble(lower), Vec.AsDouble(upper)));
    }
}
