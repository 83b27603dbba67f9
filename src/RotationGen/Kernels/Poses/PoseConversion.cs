namespace RotationGen.Kernels
{
    using System.Runtime.CompilerServices;

    /// <summary>Gives a converted rotation the position of its source.</summary>
    internal interface IPoseJoint<TSource, TRotation, TTarget>
    {
        TTarget Complete(TRotation rotation, TSource source, int index, Argument argument);
    }

    /// <summary>
    /// Converts a pose. The rotation takes the route of a plain one, and so gets the same bits. The position is read as the
    /// target's axes, direction and unit want it.
    /// </summary>
    internal struct PoseConversion<TSource, TPosition, TRoute, TRotation, TTarget, TPose>
        : IRoute<TSource, TTarget>, IPoseJoint<TSource, TRotation, TTarget>
        where TPosition : struct, IPositionReader<TSource>
        where TRoute : struct, IRoute<TSource, TRotation>
        where TPose : struct, IPoseCodec<TTarget, TRotation>
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static TTarget Join(TRotation rotation, TSource source) =>
            Poses<TTarget, TPose, TRotation>.Join(rotation, default(TPosition).Position(source));

        /// <summary>A failure gives NaN, unless making it would run a constructor that may throw.</summary>
        public static bool TryJoin(bool isRotation, TRotation rotation, TSource source, out TTarget target)
        {
            Triple position = isRotation ? default(TPosition).Position(source) : Numbers.NaNTriple;
            if (Poses<TTarget, TPose, TRotation>.IsPose(rotation, position))
            {
                target = default(TPose).Create(rotation, position);
                return true;
            }

            target = Forms.Has(default(TPose).Form, Form.PlainConstructor) ? Poses<TTarget, TPose, TRotation>.NaN() : default;
            return false;
        }

        public TTarget Convert(TSource source, Refusal refusal) => Join(default(TRoute).Convert(source, refusal), source);

        /// <summary>For a rotation that was converted quietly. Where it is NaN, it is converted again so as to be refused.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public TTarget Complete(TRotation rotation, TSource source, int index, Argument argument) =>
            default(TPose).IsNaN(rotation) ? Again(source, index, argument) : Join(rotation, source);

        [MethodImpl(MethodImplOptions.NoInlining)]
        private TTarget Again(TSource source, int index, Argument argument) => Convert(source, Refusal.At(argument, index));
    }
}
