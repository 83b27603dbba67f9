namespace RotationGen.Kernels
{
    using System.Runtime.CompilerServices;

    /// <summary>The matrix R that rotates vectors as a value does.</summary>
    internal static class Operator
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Matrix Of<T, TCodec>(T rotation)
            where TCodec : struct, IFastReader<T>
        {
            if (!default(TCodec).TryRead(rotation, out Quat q))
            {
                q = Carefully<T, TCodec>(rotation);
            }

            MatrixFormulas.TryWrite(q, Form.None, out Matrix m);
            return m;
        }

        [MethodImpl(MethodImplOptions.NoInlining)]
        private static Quat Carefully<T, TCodec>(T rotation)
            where TCodec : struct, IFastReader<T>
        {
            Kernels.Quat q = default(TCodec).Read(rotation, Refusal.Of(Argument.Rotation));
            return new Quat((Real)q.X, (Real)q.Y, (Real)q.Z, (Real)q.W);
        }
    }
}
