namespace RotationGen.Kernels
{
    using System.Runtime.CompilerServices;

    /// <summary>Reads a rotation type through its formulas, in this precision. False leaves the value to Read.</summary>
    internal interface IFastReader<T> : IReader<T>
    {
        bool TryRead(T value, out Quat q);
    }

    /// <summary>Also writes it so. False leaves the value to Write.</summary>
    internal interface IFastCodec<T> : IFastReader<T>, ICodec<T>
    {
        bool TryWrite(Quat q, Form source, out T value);
    }

    /// <summary>Converts between two kinds. The codecs are structs, so each pair is compiled on its own and inlined.</summary>
    internal struct Conversion<TSource, TReader, TTarget, TWriter> : IRoute<TSource, TTarget>
        where TReader : struct, IFastReader<TSource>
        where TWriter : struct, IFastCodec<TTarget>
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static TTarget One(TSource source, Argument argument = Argument.Source)
        {
            if (!TryFormulas(source, out TTarget target))
            {
                // A variable of its own, so that the usual path's result can stay in registers.
                Carefully(source, argument, out TTarget careful);
                target = careful;
            }

            return target;
        }

        /// <summary>For formulas that need every register: the careful path gets a copy, so no register holds the source.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static TTarget OneWithSpare(TSource source, Argument argument = Argument.Source)
        {
            TSource spare = source;
            if (!TryFormulas(source, out TTarget target))
            {
                CarefullyByReference(spare, argument, out TTarget careful);
                target = careful;
            }

            return target;
        }

        [MethodImpl(MethodImplOptions.NoInlining)]
        public static TTarget ByReference(in TSource source, Argument argument = Argument.Source) =>
            TryFormulas(source, out TTarget target) ? target : Carefully(source, Refusal.Of(argument));

        [MethodImpl(MethodImplOptions.NoInlining)]
        public static bool Try(TSource source, out TTarget target) =>
            TryFormulas(source, out target)
            || Attempt.Carefully<TSource, TReader, TTarget, TWriter, Conversion<TSource, TReader, TTarget, TWriter>>(source, out target);

        [MethodImpl(MethodImplOptions.NoInlining)]
        public TTarget Convert(TSource source, Refusal refusal) =>
            TryFormulas(source, out TTarget target) ? target : Carefully(source, refusal);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static bool TryFormulas(TSource source, out TTarget target)
        {
            target = default;
            return default(TReader).TryRead(source, out Quat q) && default(TWriter).TryWrite(q, default(TReader).Form, out target);
        }

        [MethodImpl(MethodImplOptions.NoInlining)]
        private static void Carefully(TSource source, Argument argument, out TTarget target) => target = Carefully(source, Refusal.Of(argument));

        [MethodImpl(MethodImplOptions.NoInlining)]
        private static void CarefullyByReference(in TSource source, Argument argument, out TTarget target) =>
            Carefully(source, argument, out target);

        [MethodImpl(MethodImplOptions.NoInlining)]
        private static TTarget Carefully(in TSource source, Refusal refusal) =>
            default(TWriter).Write(default(TReader).Read(source, refusal), default(TReader).Form);
    }
}
