namespace RotationGen.Kernels
{
    using System;
    using System.Globalization;

    /// <summary>The parameter that an exception names.</summary>
    internal enum Argument
    {
        None,
        Source,
        Near,

        /// <summary>The value that an instance method was called on.</summary>
        Rotation,
        Rotations,
        Next,
        Other,
        A,
        B,
        Axis,
        Forward,
        From,
        To,
        Before,
        After,
        Seconds,
        Weights,
        Destination,
    }

    /// <summary>Names the parameters. A generated part adds those of conversion methods, as further values of the enum.</summary>
    internal static partial class Parameters
    {
        public static string NameOf(Argument argument)
        {
            string name = argument.ToString().ToLowerInvariant();
            Find(argument, ref name);
            return name;
        }

        static partial void Find(Argument argument, ref string name);
    }

    /// <summary>Why an argument is refused.</summary>
    internal enum Cause
    {
        Singular,
        Reflection,
        Projection,
        NegativeCorner,
        TranslationInLastRow,
        TranslationInLastColumn,
        ZeroQuaternion,
        ZeroAxis,
        LongVector,
        LongStep,
        ZeroDirection,
        TooManyTurns,
        NoTime,
        NegativeWeight,
        NoDirection,
    }

    /// <summary>
    /// What to do with a bad argument. The default is to go on quietly, with NaN. Unity's Burst compiler allows
    /// no strings, so they all stay behind Raise, which it drops.
    /// </summary>
    internal readonly struct Refusal
    {
        private const int NoIndex = -1;

        private readonly Argument argument;
        private readonly int index;

        private Refusal(Argument argument, int index)
        {
            this.argument = argument;
            this.index = index;
        }

        public static Refusal Quiet => default;

        private string Parameter => Parameters.NameOf(argument);

        private string Place => index == NoIndex ? "" : " at index " + index.ToString(CultureInfo.InvariantCulture);

        public static Refusal Of(Argument argument) => new Refusal(argument, NoIndex);

        public static Refusal At(Argument argument, int index) => new Refusal(argument, index);

        [global::Unity.Burst.BurstDiscard]
        public void Raise(Cause cause)
        {
            if (argument != Argument.None)
            {
                throw new ArgumentException(Message(cause, Place), Parameter);
            }
        }

        /// <summary>For a value that is null, or that has null where a member leads to its components.</summary>
        public void RaiseNull(string member = null)
        {
            if (argument == Argument.None)
            {
                return;
            }

            string message = "Not a rotation" + Place + ": " + (member ?? "it") + " is null.";
            throw member == null ? new ArgumentNullException(Parameter, message) : new ArgumentException(message, Parameter);
        }

        public void RaiseSize(string extent, long actual, int wanted, bool isExact)
        {
            if (argument != Argument.None)
            {
                throw NotRotation("its {0} is {1}, and must be {2}{3}.", extent, actual, isExact ? "" : "at least ", wanted);
            }
        }

        /// <summary>For a value that lies further from a rotation than its declared tolerance.</summary>
        public void RaiseDefect(string format, double found, double tolerance)
        {
            if (argument != Argument.None)
            {
                throw NotRotation(format, found, tolerance);
            }
        }

        private ArgumentException NotRotation(string format, params object[] values) =>
            new ArgumentException("Not a rotation" + Place + ": " + string.Format(CultureInfo.InvariantCulture, format, values), Parameter);

        private static string Message(Cause cause, string place)
        {
            string notRotation = "Not a rotation" + place + ": ";
            switch (cause)
            {
                case Cause.Singular:
                    return notRotation + "the matrix is singular.";
                case Cause.Reflection:
                    return notRotation + "the matrix is a reflection (its determinant is negative).";
                case Cause.Projection:
                    return notRotation + "the matrix is a projection (its fourth row and fourth column are both in use).";
                case Cause.NegativeCorner:
                    return notRotation + "the matrix has a negative corner (its last entry), which makes it a reflection.";
                case Cause.TranslationInLastRow:
                    return notRotation + "the matrix has a translation in its last row, so it seems to be for row vectors. "
                        + "Transpose it, or declare the other convention, MatrixConvention.RowVectors.";
                case Cause.TranslationInLastColumn:
                    return notRotation + "the matrix has a translation in its last column, so it seems to be for column vectors. "
                        + "Transpose it, or declare the other convention, MatrixConvention.ColumnVectors.";
                case Cause.ZeroQuaternion:
                    return notRotation + "the quaternion is zero.";
                case Cause.ZeroAxis:
                    return notRotation + "the axis is zero and the angle is not.";
                case Cause.LongVector:
                    return notRotation + "the rotation vector is too long for its angle to be known.";
                case Cause.LongStep:
                    return "The rate times the time is too long a turn for its angle to be known.";
                case Cause.ZeroDirection:
                    return "A zero vector has no direction.";
                case Cause.TooManyTurns:
                    return "Too many turns to count" + place + ": beside them, the type's numbers are too coarse to hold the rotation.";
                case Cause.NoTime:
                    return "There is no rate over zero seconds.";
                case Cause.NegativeWeight:
                    return "The weight" + place + " is negative.";
                case Cause.NoDirection:
                    return "The pairs fix no direction: their vectors are zero, or cancel.";
                default:
                    throw new ArgumentOutOfRangeException(nameof(cause));
            }
        }
    }
}
