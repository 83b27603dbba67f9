namespace RotationGen.Kernels
{
    using System;

    /// <summary>Turning at a rate: the exponential and the logarithm of a rotation, and what is built from them.</summary>
    internal static class Motion
    {
        /// <summary>In degrees, so that powers of a quarter turn are exact.</summary>
        public static Quat Power(Quat q, double t, Form form)
        {
            q = Canonical(q, form);
            Norm norm = Numbers.NormOf(q.Vector);
            double degrees = norm.Length == 0 ? 0 : Arctangent.OfRotation(norm, q.W, Form.Degrees), angle = degrees * t;
            return Geometry.Unit(About(q.Vector, angle, -Arithmetic.Residual(angle, degrees, t), Form.Degrees));
        }

        /// <summary>The same as Exp, for a caller's rate, which may be too great.</summary>
        public static Quat Step(Triple rate, double seconds)
        {
            if (Numbers.IsTooLong(rate * seconds, Form.None))
            {
                Refusal.Of(Argument.Seconds).Raise(Cause.LongStep);
                return Numbers.NaNQuat;
            }

            return Exp(rate, seconds);
        }

        /// <summary>The turn that a rate, in radians a second, makes in this time.</summary>
        public static Quat Exp(Triple rate, double seconds)
        {
            Norm speed = Numbers.NormOf(rate);
            double angle = speed.Length * seconds;
            return About(rate, angle, (speed.Lost * seconds) - Arithmetic.Residual(angle, speed.Length, seconds), Form.None);
        }

        /// <summary>The least rate, in radians a second, that makes the step in this time.</summary>
        public static Triple Rate(Quat step, double seconds, Form form)
        {
            if (seconds == 0)
            {
                Refusal.Of(Argument.Seconds).Raise(Cause.NoTime);
                return Numbers.NaNTriple;
            }

            return Numbers.IsFinite(seconds) ? (Log(Canonical(step, form)) / seconds).WithoutNegativeZeros() : Numbers.NaNTriple;
        }

        /// <summary>
        /// Catmull and Rom's spline: at a and at b the rate is the mean of the steps on either side. The shortest arc is bent
        /// by one turn for each end, which vanishes at both ends and makes up what the arc's own rate lacks at its own.
        /// </summary>
        public static Quat Spline(Quat before, Quat a, Quat b, Quat after, double t)
        {
            Triple lackAtA = Log(Geometry.WorldStep(before, a)) + (Log(Geometry.WorldStep(a, b)) * -1);
            Triple lackAtB = Log(Geometry.BodyStep(b, after)) + (Log(Geometry.BodyStep(a, b)) * -1);
            double bulge = t * (1 - t) / 2;
            return Geometry.Unit(Exp(lackAtA, bulge * (1 - t)) * Geometry.Slerp(a, b, t) * Exp(lackAtB, -bulge * t));
        }

        // The rotation vector, in radians. At a half turn it takes the way round that Slerp does.
        private static Triple Log(Quat q)
        {
            if (Numbers.IsZero(q.Vector))
            {
                return q.Vector;
            }

            double angle = Arctangent.OfRotation(Numbers.NormOf(q.Vector), q.W, Form.None);
            Triple axis = Numbers.Rescaled(q.Vector);
            return Arithmetic.Stretch(axis, Arithmetic.NormOf(axis), q.W < 0 ? -angle : angle);
        }

        private static Quat About(Triple axis, double angle, double lost, Form form)
        {
            if (!Numbers.IsFinite(angle))
            {
                return Numbers.NaNQuat;
            }

            Angles.Halve(angle, lost, form, out double sin, out double cos);
            return Numbers.IsZero(axis) ? Geometry.Identity : new Quat(Numbers.Unit(axis) * sin, cos);
        }

        // The quaternion whose vector part lies along the canonical axis, which leads positive at a half turn.
        private static Quat Canonical(Quat q, Form form)
        {
            bool isHalfTurn = 2 * Math.Abs(q.W) <= Forms.Epsilon(form) * Numbers.Length(q.Vector);
            if (isHalfTurn)
            {
                return new Quat(q.Vector * (Numbers.LeadsPositive(q.Vector, form) ? 1 : -1), 0);
            }

            return q.W < 0 ? Quaternions.Negated(q) : q;
        }
    }
}
