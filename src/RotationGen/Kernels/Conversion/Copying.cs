namespace RotationGen.Kernels
{
    /// <summary>Converts between types whose components mean nearly the same, so that what needs no rounding gets none.</summary>
    internal struct Copying<TSource, TReader, TComponents, TTarget, TWriter> : IRoute<TSource, TTarget>
        where TReader : struct, ILoader<TSource, TComponents>
        where TWriter : struct, ICopier<TComponents, TTarget>
    {
        public static TTarget One(TSource source, Argument argument = Argument.Source) =>
            default(Copying<TSource, TReader, TComponents, TTarget, TWriter>).Convert(source, Refusal.Of(argument));

        public static bool Try(TSource source, out TTarget target) =>
            Attempt.Carefully<TSource, TReader, TTarget, TWriter, Copying<TSource, TReader, TComponents, TTarget, TWriter>>(
                source, out target);

        public TTarget Convert(TSource source, Refusal refusal) =>
            default(TWriter).Copy(default(TReader).Components(source, refusal), default(TReader).Form, refusal);
    }
}
