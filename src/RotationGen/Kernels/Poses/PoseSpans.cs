namespace RotationGen.Kernels
{
    using System;

    /// <summary>Converts many poses a block at a time: first the rotations, with the vector code, and then each gets its position.</summary>
    internal static class PoseSpans<TSource, TSpans, TRotation, TTarget, TJoint>
        where TSource : struct
        where TSpans : struct, ISpanRoute<TSource, TRotation>
        where TRotation : unmanaged
        where TTarget : struct
        where TJoint : struct, IPoseJoint<TSource, TRotation, TTarget>
    {
        private const int BlockLength = 128;

        public static Span<TTarget> Many(
            ReadOnlySpan<TSource> source, Span<TTarget> destination, Form forms,
            Argument from = Argument.Source, Argument to = Argument.Destination)
        {
            SpanChecks.Require(source, destination, forms, to);
            Span<TRotation> rotations = stackalloc TRotation[Math.Min(source.Length, BlockLength)];
            for (int start = 0; start < source.Length; start += Math.Min(BlockLength, source.Length - start))
            {
                ReadOnlySpan<TSource> block = source.Slice(start, Math.Min(BlockLength, source.Length - start));
                default(TSpans).ConvertQuietly(block, rotations);
                Complete(rotations, block, destination.Slice(start), start, from);
            }

            return destination.Slice(0, source.Length);
        }

        // Apart from the stackalloc, so that the JIT can optimize it by its profile.
        private static void Complete(Span<TRotation> rotations, ReadOnlySpan<TSource> block, Span<TTarget> written, int start, Argument from)
        {
            for (int i = 0; i < block.Length; i++)
            {
                default(TJoint).Complete(rotations[i], block[i], start + i, from, ref written[i]);
            }
        }
    }
}
