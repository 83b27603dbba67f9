namespace RotationGen.Kernels
{
    using System.Runtime.CompilerServices;

    /// <summary>Gives a converted rotation the position of its source.</summary>
    internal interface IPoseJoint<TSource, TRotation, TTarget>
    {
        void Complete(in TRotation rotation, in TSource source, int index, Argument argument, ref TTarget target);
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

        /// <summary>For a rotation that was converted quietly. What is no pose is converted again, so as to be refused or made NaN.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Complete(in TRotation rotation, in TSource source, int index, Argument argument, ref TTarget target)
        {
            if (!default(TPose).IsNaN(rotation))
            {
                Triple position = default(TPosition).Position(source);
                if (Poses<TTarget, TPose, TRotation>.CanHold(position))
                {
                    target = default(TPose).Create(rotation, position);
                    return;
                }
            }

            Again(source, index, argument, ref target);
        }

        [MethodImpl(MethodImplOptions.NoInlining)]
        private void Again(in TSource source, int index, Argument argument, ref TTarget target) =>
            target = Convert(source, Refusal.At(argument, index));
    }
}
