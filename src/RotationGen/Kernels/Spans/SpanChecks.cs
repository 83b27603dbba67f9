namespace RotationGen.Kernels
{
    using System;
    using System.Runtime.InteropServices;

    /// <summary>Refuses a destination that is too short or overlaps the source, before anything is written.</summary>
    internal static class SpanChecks
    {
        public static void Require<TSource, TTarget>(ReadOnlySpan<TSource> source, Span<TTarget> destination, Form forms, Argument to)
            where TSource : struct
            where TTarget : struct
        {
            // Spans of two types can share memory only if both are plain bytes.
            bool overlap = !source.IsEmpty && !destination.IsEmpty && !Forms.Has(forms, Form.HoldsReferences)
                && (HoldsStartOf<TSource, TTarget>(source, destination) || HoldsStartOf<TTarget, TSource>(destination, source));
            Require(source.Length, destination.Length, overlap, to);
        }

        public static void Require<T>(ReadOnlySpan<T> source, Span<T> destination, Argument to = Argument.Destination) =>
            Require(source.Length, destination.Length, source.Overlaps(destination), to);

        public static void Require(int source, int destination, bool overlap, Argument to)
        {
            if (destination < source)
            {
                throw new ArgumentException(
                    "The destination is too short: it must be at least as long as the source.", Parameters.NameOf(to));
            }

            if (overlap)
            {
                throw new ArgumentException("The destination overlaps the source.", Parameters.NameOf(to));
            }
        }

        private static bool HoldsStartOf<TOuter, TInner>(ReadOnlySpan<TOuter> outer, ReadOnlySpan<TInner> inner)
            where TOuter : struct
            where TInner : struct
        {
            ReadOnlySpan<byte> start = MemoryMarshal.AsBytes(inner.Slice(0, 1));

            // In pieces, because a span of bytes cannot be longer than 2 GB.
            while (!outer.IsEmpty)
            {
                int piece = Math.Min(outer.Length, 1 << 16);
                if (MemoryMarshal.AsBytes(outer.Slice(0, piece)).Overlaps(start))
                {
                    return true;
                }

                outer = outer.Slice(piece);
            }

            return false;
        }
    }
}
