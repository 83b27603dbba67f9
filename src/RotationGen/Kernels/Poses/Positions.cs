namespace RotationGen.Kernels
{
    /// <summary>What operations on poses do to their positions.</summary>
    internal static class Positions
    {
        public static Triple Rotate(Quat q, Triple v)
        {
            MatrixFormulas.TryWrite(q, Form.None, out Matrix m);
            return (m * v).WithoutNegativeZeros();
        }

        /// <summary>The translation of a pose's inverse, given that inverse's rotation and the pose's own translation.</summary>
        public static Triple OfInverse(Quat inverse, Triple translation) => Rotate(inverse, translation * -1);

        public static Triple Step(Triple from, Triple to) => to + (from * -1);

        /// <summary>Starting from the nearer end makes both ends exact.</summary>
        public static Triple Lerp(Triple a, Triple b, double t) => t > 0.5 ? b + (Step(a, b) * (t - 1)) : a + (Step(a, b) * t);

        /// <summary>Catmull and Rom's spline, in the form that rotations have: the line, bent by what its rate lacks at each end.</summary>
        public static Triple Spline(Triple before, Triple a, Triple b, Triple after, double t)
        {
            Triple line = Step(a, b), lackAtA = Step(line, Step(before, a)), lackAtB = Step(line, Step(b, after));
            double bulge = t * (1 - t) / 2;
            return Lerp(a, b, t) + ((lackAtA * (bulge * (1 - t))) + (lackAtB * (-bulge * t)));
        }
    }
}
