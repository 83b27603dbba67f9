namespace RotationGen.Kernels
{
    using System;

    /// <summary>Converts many at once. Every element gets the very bits that it would get alone.</summary>
    internal struct SpanConversion<TSource, TReader, TTarget, TWriter> : ISpanConversion<TSource, TTarget, Real>, ISpanRoute<TSource, TTarget>
        where TSource : struct
        where TReader : struct, IFastReader<TSource>, IPacker<TSource, Real>
        where TTarget : struct
        where TWriter : struct, IFastCodec<TTarget>, IPacking<TTarget, Real>
    {
        public Kind SourceKind => default(TReader).Kind;

        public Form SourceForm => default(TReader).Form;

        public Kind TargetKind => default(TWriter).Kind;

        public Form TargetForm => default(TWriter).Form;

        public static Span<TTarget> Many(
            ReadOnlySpan<TSource> source, Span<TTarget> destination, Argument from = Argument.Source, Argument to = Argument.Destination)
        {
            SpanChecks.Require(source, destination, default(TReader).Form | default(TWriter).Form, to);
            int done = Widest.Convert<TSource, TTarget, SpanConversion<TSource, TReader, TTarget, TWriter>>(source, destination, from);
            return PlainSpans.Finish<TSource, TTarget, Conversion<TSource, TReader, TTarget, TWriter>>(source, destination, done, from);
        }

        public void ConvertQuietly(ReadOnlySpan<TSource> source, Span<TTarget> destination) => Many(source, destination, Argument.None);

        public void Pack(TSource source, Span<Real> components) => default(TReader).Pack(source, components);

        public TTarget Unpack(Span<Real> components) => default(TWriter).Unpack(components);

        public TTarget One(TSource source, Refusal refusal) =>
            default(Conversion<TSource, TReader, TTarget, TWriter>).Convert(source, refusal);
    }
}
