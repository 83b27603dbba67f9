namespace RotationGen.Kernels
{
    using System;

    /// <summary>A way from a span of one type to a span of another. What would be refused gives NaN.</summary>
    internal interface ISpanRoute<TSource, TTarget>
    {
        void ConvertQuietly(ReadOnlySpan<TSource> source, Span<TTarget> destination);
    }

    /// <summary>
    /// Converts a span one element at a time. Each method returns the part of the destination that it wrote.
    /// The arguments 'from' and 'to' are what exceptions call the two spans.
    /// </summary>
    internal static class PlainSpans
    {
        public static Span<TTarget> Many<TSource, TTarget, TRoute>(
            ReadOnlySpan<TSource> source, Span<TTarget> destination, Form forms,
            Argument from = Argument.Source, Argument to = Argument.Destination)
            where TSource : struct
            where TTarget : struct
            where TRoute : struct, IRoute<TSource, TTarget>
        {
            SpanChecks.Require(source, destination, forms, to);
            return Finish<TSource, TTarget, TRoute>(source, destination, 0, from);
        }

        public static Span<T> Many<T, TRoute>(
            ReadOnlySpan<T> source, Span<T> destination, Argument from = Argument.Source, Argument to = Argument.Destination)
            where TRoute : struct, IRoute<T, T>
        {
            SpanChecks.Require(source, destination, to);
            return Finish<T, T, TRoute>(source, destination, 0, from);
        }

        /// <summary>For a class on either side, whose span cannot share memory with one of another type.</summary>
        public static Span<TTarget> ManyObjects<TSource, TTarget, TRoute>(
            ReadOnlySpan<TSource> source, Span<TTarget> destination, Argument from = Argument.Source, Argument to = Argument.Destination)
            where TRoute : struct, IRoute<TSource, TTarget>
        {
            SpanChecks.Require(source.Length, destination.Length, overlap: false, to);
            return Finish<TSource, TTarget, TRoute>(source, destination, 0, from);
        }

        public static Span<TTarget> Finish<TSource, TTarget, TRoute>(
            ReadOnlySpan<TSource> source, Span<TTarget> destination, int done, Argument from)
            where TRoute : struct, IRoute<TSource, TTarget>
        {
            for (int i = done; i < source.Length; i++)
            {
                destination[i] = default(TRoute).Convert(source[i], Refusal.At(from, i));
            }

            return destination.Slice(0, source.Length);
        }
    }
}
