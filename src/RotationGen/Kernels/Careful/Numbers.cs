namespace RotationGen.Kernels
{
    using System;
    using System.Runtime.InteropServices;

    /// <summary>Lengths, directions and products of doubles of any size.</summary>
    internal static class Numbers
    {
        public static Triple NaNTriple => new Triple(double.NaN, double.NaN, double.NaN);

        public static Quat NaNQuat => new Quat(NaNTriple, double.NaN);

        // Burst's manual lists Math, but not double's own methods.
        public static bool IsNaN(double value) => !(value <= double.PositiveInfinity);

        public static bool IsFinite(double value) => Math.Abs(value) <= double.MaxValue;

        public static bool IsFinite(Triple v) => IsFinite(v.X) && IsFinite(v.Y) && IsFinite(v.Z);

        public static bool IsZero(Triple v) => v.X == 0 && v.Y == 0 && v.Z == 0;

        public static double Largest(Triple v) => Math.Max(Math.Abs(v.X), Math.Max(Math.Abs(v.Y), Math.Abs(v.Z)));

        public static double Largest(Matrix m) => Largest(new Triple(Largest(m.Row1), Largest(m.Row2), Largest(m.Row3)));

        /// <summary>The power of two that brings a magnitude near 1. Multiplying by it is exact.</summary>
        public static double ScaleFor(double magnitude) => PowerOfTwo(-ExponentOf(magnitude));

        /// <summary>The binary exponent of a magnitude, kept within ±1022.</summary>
        public static int ExponentOf(double magnitude) =>
            (int)Math.Min(Math.Max(new Reinterpreted { Number = magnitude }.Bits >> 52, 1), 2045) - 1023;

        /// <summary>Zero where it would be subnormal.</summary>
        public static double PowerOfTwo(int exponent) => new Reinterpreted { Bits = (long)Math.Max(exponent + 1023, 0) << 52 }.Number;

        public static Triple Rescaled(Triple v) => v * ScaleFor(Largest(v));

        public static double Length(Triple v) => NormOf(v).Length;

        /// <summary>For a vector of any size. Only the square can underflow or overflow.</summary>
        public static Norm NormOf(Triple v)
        {
            if (IsZero(v))
            {
                return default;
            }

            double scale = ScaleFor(Largest(v));
            Norm rough = Arithmetic.NormOf(v * scale);
            double length = rough.Length + rough.Lost;
            return new Norm(rough.Square / scale / scale, length / scale, (rough.Lost - (length - rough.Length)) / scale);
        }

        public static Triple Unit(Triple v)
        {
            v = Rescaled(v);
            return v / Math.Sqrt(Triple.Dot(v, v));
        }

        public static Quat Unit(Quat q)
        {
            double scale = ScaleFor(Math.Max(Largest(q.Vector), Math.Abs(q.W)));
            q = new Quat(q.Vector * scale, q.W * scale);
            double length = Math.Sqrt(Quat.Dot(q, q));
            return new Quat(q.Vector / length, (q.W / length) + 0.0);
        }

        /// <summary>The direction of an axis that the caller names. NaN passes through; zero names none.</summary>
        public static Triple Direction(Triple axis, Argument argument)
        {
            if (IsZero(axis))
            {
                Refusal.Of(argument).Raise(Cause.ZeroDirection);
                return NaNTriple;
            }

            return IsFinite(axis) ? Rescaled(axis) : NaNTriple;
        }

        /// <summary>a·b − c·d, accurate even where the products nearly cancel.</summary>
        public static double DifferenceOfProducts(double a, double b, double c, double d)
        {
            double ab = a * b, cd = c * d;
            return (ab - cd) + (Arithmetic.Residual(cd, c, d) - Arithmetic.Residual(ab, a, b));
        }

        /// <summary>The cross product, accurate even for nearly parallel vectors.</summary>
        public static Triple Cross(Triple a, Triple b) => new Triple(
            DifferenceOfProducts(a.Y, b.Z, a.Z, b.Y),
            DifferenceOfProducts(a.Z, b.X, a.X, b.Z),
            DifferenceOfProducts(a.X, b.Y, a.Y, b.X));

        /// <summary>The largest entry of RᵀR − I.</summary>
        public static double OrthonormalityDefect(Matrix m, Form form)
        {
            Matrix r = Forms.Has(form, Form.Transposed) ? m.Transposed() : m;
            Matrix gram = r.Transposed() * r;
            double diagonal = Largest(new Triple(gram.M11 - 1, gram.M22 - 1, gram.M33 - 1));
            return Math.Max(diagonal, Largest(new Triple(gram.M12, gram.M13, gram.M23)));
        }

        /// <summary>
        /// Whether a rotation vector's angle is lost. A length is known to about 104 bits, which must reach down to eps.
        /// Along a coordinate axis it is exact.
        /// </summary>
        public static bool IsTooLong(Triple turn, Form form)
        {
            const double LongestInEps = (double)(1L << 51) * (1L << 51);
            int zeros = (turn.X == 0 ? 1 : 0) + (turn.Y == 0 ? 1 : 0) + (turn.Z == 0 ? 1 : 0);
            return zeros < 2 && IsFinite(turn) && Largest(turn) > LongestInEps * Forms.Epsilon(form);
        }

        /// <summary>Whether the first component that the form will not store as zero is positive.</summary>
        public static bool LeadsPositive(Triple v, Form form) =>
            (Forms.Stored(v.X, form) != 0 ? v.X : Forms.Stored(v.Y, form) != 0 ? v.Y : v.Z) > 0;

        // BitConverter, which Burst's manual does not list.
        [StructLayout(LayoutKind.Explicit)]
        private struct Reinterpreted
        {
            [FieldOffset(0)]
            public double Number;

            [FieldOffset(0)]
            public long Bits;
        }
    }
}
