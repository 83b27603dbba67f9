namespace RotationGen.Kernels
{
    using System.Runtime.CompilerServices;

    /// <summary>The translation that goes with a matrix's nearest rotation, so that the body's origin stays whatever the scale.</summary>
    internal static class MatrixPositions
    {
        /// <summary>A 4×4 matrix means the same at any multiple. A zero corner is that of a matrix with no border filled in.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Triple Forward(Triple translation, double corner) => corner == 1 || corner == 0 ? translation : translation / corner;

        /// <summary>From the world to the body, the origin is the point that the matrix takes to zero, −M⁻¹ t.</summary>
        public static Triple Inverted(Triple translation, Matrix stored, Form form)
        {
            if (MatrixFormulas.IsRotation(stored))
            {
                return translation;
            }

            double scale = Numbers.ScaleFor(Numbers.Largest(stored));
            Matrix m = new Matrix(stored.Row1 * scale, stored.Row2 * scale, stored.Row3 * scale);
            m = Forms.Has(form, Form.Transposed) ? m.Transposed() : m;
            Matrix cofactors = new Matrix(Numbers.Cross(m.Row2, m.Row3), Numbers.Cross(m.Row3, m.Row1), Numbers.Cross(m.Row1, m.Row2));
            Triple unscaled = cofactors.Transposed() * translation / Triple.Dot(m.Row1, cofactors.Row1) * scale;
            return PolarDecomposition.NearestRotation(m, Refusal.Quiet) * unscaled;
        }
    }
}
