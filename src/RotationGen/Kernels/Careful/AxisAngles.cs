namespace RotationGen.Kernels
{
    using System;
    using static RotationGen.Kernels.Forms;

    /// <summary>An axis and an angle, for every input.</summary>
    internal static class AxisAngles
    {
        private static AxisAngle Identity => new AxisAngle(1, 0, 0, 0);

        private static AxisAngle NaN => new AxisAngle(Numbers.NaNTriple, double.NaN);

        public static Quat Read(AxisAngle value, Form form, Refusal refusal)
        {
            if (AxisAngleFormulas.TryRead(value, form, out Quat q))
            {
                return q;
            }

            value = Normalize(value, form, refusal);
            Angles.Halve(value.Angle, 0, form, out double sin, out double cos);
            return new Quat(value.Axis * sin, cos);
        }

        public static AxisAngle Write(Quat q, Form form)
        {
            if (AxisAngleFormulas.TryWrite(q, form, out AxisAngle value))
            {
                return value;
            }

            if (Numbers.IsZero(q.Vector))
            {
                return Identity;
            }

            Norm norm = Numbers.NormOf(q.Vector);
            double angle = Arctangent.OfRotation(norm, q.W, form);
            return Settle(Numbers.Unit(q.Vector) * (q.W < 0 ? -1 : 1), angle, 2 * Math.Abs(q.W) / norm.Length, form);
        }

        /// <summary>The canonical form with no trigonometry where it needs none, so that 390° becomes exactly 30°.</summary>
        public static AxisAngle Copy(AxisAngle value, Form from, Form to, Refusal refusal)
        {
            value = Normalize(value, from, refusal);
            if (!Angles.TryWrapExactly(value.Angle, from, out double angle))
            {
                return Write(Read(value, from, refusal), to);
            }

            double size = Math.Abs(angle);
            return Settle(value.Axis * (angle < 0 ? -1 : 1), Angles.Convert(size, from, to), Angles.ShortOfHalfTurn(size, from), to);
        }

        public static AxisAngle Copy(Triple rotationVector, Form from, Form to, Refusal refusal)
        {
            Norm norm = Numbers.NormOf(rotationVector);
            bool isExact = norm.Lost == 0 && !Numbers.IsTooLong(rotationVector, from);
            return isExact || norm.Length < 0.99 * HalfTurn(from)
                ? Copy(new AxisAngle(rotationVector, norm.Length), from, to, refusal)
                : Write(RotationVectors.Read(rotationVector, from, refusal), to);
        }

        public static AxisAngle Continue(AxisAngle value, AxisAngle previous, Form form, Refusal refusal)
        {
            if (!Numbers.IsFinite(previous.Axis) || !Numbers.IsFinite(previous.Angle) || Numbers.IsZero(previous.Axis))
            {
                return value;
            }

            if (!Continuation.CanCount(previous.Angle, form, refusal))
            {
                return NaN;
            }

            if (value.Angle == 0 || Continuation.KeepsAxis(value.Axis, value.Angle, previous.Axis, previous.Angle, form))
            {
                Triple kept = Numbers.Unit(previous.Axis);
                value = new AxisAngle(kept, value.Angle * Triple.Dot(value.Axis, kept));
            }

            double sign = Triple.Dot(value.Axis, previous.Axis) < 0 ? -1 : 1;
            return new AxisAngle(value.Axis * sign, Angles.Nearest(value.Angle * sign, previous.Angle, form));
        }

        /// <summary>How many radians a canonical value lies from the identity, where any axis serves.</summary>
        public static double Clearance(AxisAngle value, Form form) => value.Angle / PerRadian(form);

        /// <summary>The guide, moved up to a value that is close to the identity, but with its own axis.</summary>
        public static AxisAngle Hold(AxisAngle value, AxisAngle guide, Form form) =>
            new AxisAngle(guide.Axis, Continuation.BesideWholeTurn(guide.Angle, form));

        /// <summary>
        /// The signed angle about a chosen axis: atan2(−Tr(N R), Tr R − nᵀR n), which in half angles is twice
        /// the angle of the twist. On the true axis this is the sine extension; on another, the best fit.
        /// </summary>
        public static AxisAngle About(Triple axis, Quat q, Form source, Form form)
        {
            axis = Numbers.Unit(Numbers.Direction(axis, Argument.Axis));
            Quat twist = Geometry.Twist(q, axis, source, out double sin);
            double angle = 2 * Arctangent.Of(sin, twist.W, form);
            return Numbers.IsNaN(angle) ? NaN : new AxisAngle(axis, Angles.WithoutNegativeHalfTurn(angle, form));
        }

        public static AxisAngle Invert(AxisAngle value, Form form, Refusal refusal) =>
            Copy(new AxisAngle(value.Axis, -value.Angle), form, form, refusal);

        public static AxisAngle Normalize(AxisAngle value, Form form, Refusal refusal)
        {
            if (!Numbers.IsFinite(value.Axis) || !Numbers.IsFinite(value.Angle))
            {
                return NaN;
            }

            if (!Numbers.IsZero(value.Axis))
            {
                return new AxisAngle(Numbers.Unit(value.Axis), value.Angle);
            }

            if (value.Angle == 0)
            {
                return Identity;
            }

            refusal.Raise(Cause.ZeroAxis);
            return NaN;
        }

        public static bool IsValid(AxisAngle value, Form form, double tolerance) =>
            Numbers.IsFinite(value.Angle) && Math.Abs(Numbers.Length(value.Axis) - 1) <= tolerance;

        // The two ends of the range, where more than one axis serves. An axis that leads negative is turned
        // round only within one eps of the half turn; beyond that the last number below it is the nearer answer.
        private static AxisAngle Settle(Triple axis, double angle, double shortOfHalfTurn, Form form)
        {
            if (Stored(angle, form) == 0)
            {
                return Identity;
            }

            double halfTurn = Stored(HalfTurn(form), form);
            if (Numbers.LeadsPositive(axis, form))
            {
                return new AxisAngle(axis, angle);
            }

            if (shortOfHalfTurn <= Epsilon(form))
            {
                return new AxisAngle(axis * -1, halfTurn);
            }

            return new AxisAngle(axis, Math.Min(angle, halfTurn - (Epsilon(form) / Numbers.ScaleFor(halfTurn))));
        }
    }
}
