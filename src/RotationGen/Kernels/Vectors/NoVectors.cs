namespace RotationGen.Kernels
{
    using System;

    /// <summary>Converts many at once in a build with no vector code: one that is not optimized, or is for an older target.</summary>
    internal struct SpanConversion<TSource, TReader, TTarget, TWriter> : ISpanRoute<TSource, TTarget>
        where TSource : struct
        where TReader : struct, IFastReader<TSource>
        where TTarget : struct
        where TWriter : struct, IFastCodec<TTarget>
    {
        public static Span<TTarget> Many(
            ReadOnlySpan<TSource> source, Span<TTarget> destination, Argument from = Argument.Source, Argument to = Argument.Destination) =>
            PlainSpans.Many<TSource, TTarget, Conversion<TSource, TReader, TTarget, TWriter>>(
                source, destination, default(TReader).Form | default(TWriter).Form, from, to);

        public void ConvertQuietly(ReadOnlySpan<TSource> source, Span<TTarget> destination) => Many(source, destination, Argument.None);
    }

    /// <summary>Stands in for the vector code: it leaves every element to the plain loop.</summary>
    internal static class Widest
    {
        public static int Rotate<TVector>(ReadOnlySpan<Real> matrix, ReadOnlySpan<TVector> source, Span<TVector> destination) => 0;
    }
}
