namespace RotationGen.Kernels
{
    using System;
    using static RotationGen.Kernels.Forms;

    /// <summary>Rotation vectors, for every input.</summary>
    internal static class RotationVectors
    {
        // The cosine of half of 135°. A longer step is no part of a trajectory.
        private const double LeastDotOfStep = 0.38;

        public static Quat Read(Triple value, Form form, Refusal refusal)
        {
            if (RotationVectorFormulas.TryRead(value, form, out Quat q))
            {
                return q;
            }

            if (Numbers.IsZero(value))
            {
                return Geometry.Identity;
            }

            if (Numbers.IsTooLong(value, form))
            {
                refusal.Raise(Cause.LongVector);
                return Numbers.NaNQuat;
            }

            Norm norm = Numbers.NormOf(value);
            Angles.Halve(norm.Length, norm.Lost, form, out double sin, out double cos);
            return new Quat(Numbers.Unit(value) * sin, cos);
        }

        public static Triple Write(Quat q, Form form) =>
            RotationVectorFormulas.TryWrite(q, form, out Triple value) ? value : Of(AxisAngles.Write(q, form));

        public static Triple Copy(AxisAngle value, Form from, Form to, Refusal refusal) => Of(AxisAngles.Copy(value, from, to, refusal));

        public static Triple Copy(Triple value, Form from, Form to, Refusal refusal) =>
            Numbers.Length(value) < 0.99 * HalfTurn(from)
                ? new Triple(Angles.Convert(value.X, from, to), Angles.Convert(value.Y, from, to), Angles.Convert(value.Z, from, to))
                : Of(AxisAngles.Copy(value, from, to, refusal));

        /// <summary>The equivalents lie along the axis, whole turns apart. Those of the identity lie along every axis.</summary>
        public static Triple Continue(Triple value, Triple previous, Form form, Refusal refusal)
        {
            if (!Numbers.IsFinite(previous) || Numbers.IsZero(previous))
            {
                return value;
            }

            double angle = Numbers.Length(value), before = Numbers.Length(previous);
            if (!Continuation.CanCount(before, form, refusal))
            {
                return Numbers.NaNTriple;
            }

            Triple axis = Numbers.Unit(Numbers.IsZero(value) ? previous : value);
            if (before > HalfTurn(form) && angle > 0 && Continuation.KeepsAxis(axis, angle, previous, before, form))
            {
                Triple kept = Numbers.Unit(previous);
                return kept * Angles.Nearest(Triple.Dot(value, kept), before, form);
            }

            // Past a whole turn a small change of axis moves a vector far, and the nearest equivalent can have lost a turn.
            double along = Triple.Dot(axis, previous);
            double nearest = Angles.Nearest(angle, along, form), counted = Angles.Nearest(angle, along < 0 ? -before : before, form);
            double chosen = counted != nearest && IsShortStep(before, counted, along / before, form) ? counted : nearest;
            return chosen == angle ? value : axis * chosen;
        }

        /// <summary>How many radians a canonical value lies from the identity.</summary>
        public static double Clearance(Triple value, Form form) => Math.Sqrt(Triple.Dot(value, value)) / PerRadian(form);

        /// <summary>The guide, moved up to a value that is close to the identity, but with its own direction.</summary>
        public static Triple Hold(Triple value, Triple guide, Form form) =>
            Numbers.IsZero(guide) ? guide : Numbers.Unit(guide) * Continuation.BesideWholeTurn(Numbers.Length(guide), form);

        public static Triple Invert(Triple value, Form form, Refusal refusal) => Copy(value * -1, form, form, refusal);

        public static Triple Normalize(Triple value, Form form, Refusal refusal) => Numbers.IsFinite(value) ? value : Numbers.NaNTriple;

        public static bool IsValid(Triple value, Form form, double tolerance) => Numbers.IsFinite(value) && !Numbers.IsTooLong(value, form);

        // By the dot product of the two quaternions, whose signs tell an odd number of turns from an even one.
        private static bool IsShortStep(double from, double to, double cosineOfAxes, Form form)
        {
            double a = from / PerRadian(form) / 2, b = to / PerRadian(form) / 2;
            return (Math.Cos(a) * Math.Cos(b)) + (Math.Sin(a) * Math.Sin(b) * cosineOfAxes) > LeastDotOfStep;
        }

        // The axis is unit only to rounding, and that error would otherwise go into the angle.
        private static Triple Of(AxisAngle value) => Arithmetic.Stretch(value.Axis, Arithmetic.NormOf(value.Axis), value.Angle);
    }
}
