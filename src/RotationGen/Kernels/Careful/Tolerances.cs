namespace RotationGen.Kernels
{
    using System;

    /// <summary>Says what is wrong with a value that IsValid rejects at its declared tolerance.</summary>
    internal static class Tolerances
    {
        private const string NotFinite = "it holds NaN or infinity.";

        [global::Unity.Burst.BurstDiscard]
        public static void Refuse(Matrix m, Form form, double tolerance, Refusal refusal)
        {
            double defect = Numbers.OrthonormalityDefect(m, form);
            if (!Numbers.IsFinite(Numbers.Largest(m)))
            {
                refusal.RaiseDefect(NotFinite, defect, tolerance);
            }
            else if (defect <= tolerance)
            {
                refusal.Raise(Triple.Dot(m.Row1, Numbers.Cross(m.Row2, m.Row3)) < 0 ? Cause.Reflection : Cause.Singular);
            }
            else
            {
                refusal.RaiseDefect("the matrix is {0:G3} from orthonormal, which is beyond the tolerance of {1}.", defect, tolerance);
            }
        }

        [global::Unity.Burst.BurstDiscard]
        public static void Refuse(Quat q, Form form, double tolerance, Refusal refusal)
        {
            const string Format = "the quaternion's length is {0:G9}, which is not within {1} of 1.";
            bool isFinite = Numbers.IsFinite(q.Vector) && Numbers.IsFinite(q.W);
            refusal.RaiseDefect(isFinite ? Format : NotFinite, Math.Sqrt(Quat.Dot(q, q)), tolerance);
        }

        [global::Unity.Burst.BurstDiscard]
        public static void Refuse(AxisAngle value, Form form, double tolerance, Refusal refusal)
        {
            const string Format = "the axis's length is {0:G9}, which is not within {1} of 1.";
            bool isFinite = Numbers.IsFinite(value.Axis) && Numbers.IsFinite(value.Angle);
            refusal.RaiseDefect(isFinite ? Format : NotFinite, Numbers.Length(value.Axis), tolerance);
        }

        /// <summary>Any three finite numbers are a rotation, apart from a rotation vector that is too long.</summary>
        [global::Unity.Burst.BurstDiscard]
        public static void Refuse(Triple value, Form form, double tolerance, Refusal refusal)
        {
            if (Numbers.IsFinite(value))
            {
                refusal.Raise(Cause.LongVector);
                return;
            }

            refusal.RaiseDefect(NotFinite, double.NaN, tolerance);
        }
    }
}
