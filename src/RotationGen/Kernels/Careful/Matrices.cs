namespace RotationGen.Kernels
{
    using System;
    using System.Runtime.CompilerServices;
    using static RotationGen.Kernels.Forms;

    /// <summary>
    /// Matrices, for every input. Each kind has such a class, which works in doubles, decides the cases that
    /// its formulas decline, and leaves the arithmetic to them.
    /// </summary>
    internal static class Matrices
    {
        public static Quat Read(Matrix m, Form form, Refusal refusal) => MatrixFormulas.ReadUnchecked(Checked(m, refusal), form);

        public static Matrix Write(Quat q, Form form)
        {
            MatrixFormulas.TryWrite(q, form, out Matrix m);
            return m;
        }

        public static Matrix Copy(Matrix m, Form from, Form to, Refusal refusal)
        {
            m = Checked(m, refusal);
            return Has(from, Form.Transposed) == Has(to, Form.Transposed) ? m : m.Transposed();
        }

        public static Matrix Invert(Matrix m, Form form, Refusal refusal) => Checked(m, refusal).Transposed();

        public static Matrix Normalize(Matrix m, Form form, Refusal refusal) => PolarDecomposition.NearestRotation(m, refusal);

        public static bool IsValid(Matrix m, Form form, double tolerance) =>
            Numbers.OrthonormalityDefect(m, form) <= tolerance && Triple.Dot(m.Row1, Numbers.Cross(m.Row2, m.Row3)) > 0;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static Matrix Checked(Matrix m, Refusal refusal) =>
            MatrixFormulas.IsRotation(m) ? m : PolarDecomposition.NearestRotation(m, refusal);
    }
}
