namespace RotationGen.Kernels
{
    using System;
    using static RotationGen.Kernels.Forms;

    /// <summary>What every kind needs to choose, among a rotation's values, the one that continues an earlier value.</summary>
    internal static class Continuation
    {
        /// <summary>What a few dozen products of the source's numbers can lose, in its eps.</summary>
        private const double RoundingInEps = 16;

        public static T Near<T, TCodec>(T value, T near, Form source, Argument argument = Argument.Near)
            where TCodec : struct, IContinuing<T> =>
            default(TCodec).Continue(value, near, source, Refusal.Of(argument));

        /// <summary>An angle this small, in the form's unit, may be nothing but the source's rounding.</summary>
        public static double Rounding(Form form) => RoundingInEps * SourceEpsilon(form) * PerRadian(form);

        /// <summary>
        /// Whether a small turn leaves the previous axis by rounding alone. A path that was itself tiny has
        /// no rounding of that size, so there every digit is real.
        /// </summary>
        public static bool KeepsAxis(Triple axis, double angle, Triple previousAxis, double previousAngle, Form form)
        {
            double small = Math.Sqrt(SourceEpsilon(form)) * PerRadian(form);
            bool arrivesAtIdentity = angle <= small && small < Math.Abs(previousAngle);
            return arrivesAtIdentity && angle * Numbers.Length(Numbers.Cross(axis, Numbers.Unit(previousAxis))) <= Rounding(form);
        }

        /// <summary>Whether the form's numbers of this size still lie within about a thousandth of a radian of any angle.</summary>
        public static bool CanCount(double angle, Form form, Refusal refusal)
        {
            if (Math.Abs(angle) * Epsilon(form) < PerRadian(form) / 512)
            {
                return true;
            }

            refusal.Raise(Cause.TooManyTurns);
            return false;
        }

        /// <summary>The angle, moved to within a degree of its nearest whole turn. It still shows from which side it came.</summary>
        public static double BesideWholeTurn(double angle, Form form)
        {
            double whole = Angles.Nearest(0, angle, form), degree = HalfTurn(form) / 180;
            return whole + Math.Max(-degree, Math.Min(angle - whole, degree));
        }
    }
}
