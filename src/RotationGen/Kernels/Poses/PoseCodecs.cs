namespace RotationGen.Kernels
{
    using System;
    using System.Runtime.CompilerServices;

    /// <summary>Reads the translation t of a pose p → R p + t. The value's rotation must have been read first, which tests its storage.</summary>
    internal interface IPositionReader<T>
    {
        Triple Position(T value);
    }

    /// <summary>Takes a pose apart into its position and a plain rotation, which has a codec of its own, and puts it together.</summary>
    internal interface IPoseCodec<T, TRotation> : IPositionReader<T>
    {
        /// <summary>Floats, for the position, and PlainConstructor.</summary>
        Form Form { get; }

        TRotation NaN { get; }

        bool IsNaN(TRotation rotation);

        TRotation Rotation(T value, Refusal refusal);

        T Create(TRotation rotation, Triple position);
    }

    /// <summary>Makes poses. Where either part is NaN or infinite, every number is NaN.</summary>
    internal static class Poses<T, TPose, TRotation>
        where TPose : struct, IPoseCodec<T, TRotation>
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static T Join(TRotation rotation, Triple position) =>
            IsPose(rotation, position) ? default(TPose).Create(rotation, position) : NaN();

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static bool IsPose(TRotation rotation, Triple position) => !default(TPose).IsNaN(rotation) && CanHold(position);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static bool CanHold(Triple position)
        {
            double largest = Forms.Has(default(TPose).Form, Form.Floats) ? float.MaxValue : double.MaxValue;
            return Math.Abs(position.X) <= largest && Math.Abs(position.Y) <= largest && Math.Abs(position.Z) <= largest;
        }

        [MethodImpl(MethodImplOptions.NoInlining)]
        public static T NaN() => default(TPose).Create(default(TPose).NaN, Numbers.NaNTriple);
    }
}
