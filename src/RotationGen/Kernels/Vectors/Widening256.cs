namespace RotationGen.Kernels
{
    using System.Runtime.CompilerServices;
    using System.Runtime.Intrinsics;
    using System.Runtime.Intrinsics.X86;

    /// <summary>Widening for 256 bits. It loads and stores 128 bits at a time, since splitting and joining registers is slow.</summary>
    internal static class Widening
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Triple Early(ref Triple floats) => new Triple(Load(ref floats, 0), Load(ref floats, 1), Load(ref floats, 2));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Triple Late(ref Triple floats) => new Triple(Load(ref floats, 3), Load(ref floats, 4), Load(ref floats, 5));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static void Narrow(in Triple early, in Triple late, ref Triple floats)
        {
            Store(early.X, ref floats, 0);
            Store(early.Y, ref floats, 1);
            Store(early.Z, ref floats, 2);
            Store(late.X, ref floats, 3);
            Store(late.Y, ref floats, 4);
            Store(late.Z, ref floats, 5);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static Lane Load(ref Triple floats, int group) =>
            Vec.As<double, Real>(Avx.ConvertToVector256Double(Group(ref floats, group)));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static void Store(Lane doubles, ref Triple floats, int group) =>
            Group(ref floats, group) = Avx.ConvertToVector128Single(Vec.AsDouble(doubles));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static ref Vector128<float> Group(ref Triple floats, int index) =>
            ref Unsafe.Add(ref Unsafe.As<Triple, Vector128<float>>(ref floats), index);
    }
}
