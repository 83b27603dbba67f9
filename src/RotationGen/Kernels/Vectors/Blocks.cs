namespace RotationGen.Kernels
{
    using System;
    using System.Runtime.CompilerServices;
    using System.Runtime.InteropServices;

    /// <summary>
    /// Runs the formulas over a span, a block at a time: first the source's, into a buffer of quaternions,
    /// then the target's. Elements that either declines are converted alone.
    /// </summary>
    internal static class Blocks
    {
        // One bit of a ulong for each.
        private const int BlockLength = 64;

        public static int Convert<TSource, TTarget, TConversion>(ReadOnlySpan<TSource> source, Span<TTarget> destination, Argument argument)
            where TSource : struct
            where TTarget : struct
            where TConversion : struct, ISpanConversion<TSource, TTarget, Real>
        {
            TConversion conversion = default;
            int length = source.Length - (source.Length % Lane.Count), longest = Math.Min(length, BlockLength);
            int sourceStride = PackedKinds.Stride(conversion.SourceKind), targetStride = PackedKinds.Stride(conversion.TargetKind);
            bool readInPlace = IsPacked<TSource>(conversion.SourceForm, sourceStride);
            bool writeInPlace = IsPacked<TTarget>(conversion.TargetForm, targetStride)
                && Forms.Has(conversion.TargetForm, Form.PlainConstructor);
            Form writeForm = conversion.TargetForm | (conversion.SourceForm & Form.ReadsAsUnit);
            Span<Real> quaternionBuffer = stackalloc Real[longest * 4];
            Span<Real> buffer = stackalloc Real[longest * Math.Max(readInPlace ? 0 : sourceStride, targetStride)];

            for (int start = 0; start < length; start += BlockLength)
            {
                int count = Math.Min(BlockLength, length - start);
                ReadOnlySpan<TSource> from = source.Slice(start, count);
                Span<TTarget> to = destination.Slice(start, count);
                Span<Quat> quaternions = MemoryMarshal.Cast<Real, Quat>(quaternionBuffer.Slice(0, count * 4));
                for (int i = 0; !readInPlace && i < from.Length; i++)
                {
                    conversion.Pack(from[i], buffer.Slice(i * sourceStride, sourceStride));
                }

                ReadOnlySpan<Lane> packed = readInPlace ? MemoryMarshal.Cast<TSource, Lane>(from) : MemoryMarshal.Cast<Real, Lane>(buffer);
                ulong declined = PackedKinds.Read(conversion.SourceKind, conversion.SourceForm, packed, quaternions);

                // A declined source may throw, and then nothing from it onwards may have been written.
                bool direct = writeInPlace && declined == 0;
                Span<Lane> written = direct ? MemoryMarshal.Cast<TTarget, Lane>(to) : MemoryMarshal.Cast<Real, Lane>(buffer);
                declined |= PackedKinds.Write(conversion.TargetKind, writeForm, quaternions, written);
                for (int i = 0; (!direct || declined != 0) && i < to.Length; i++, declined >>= 1)
                {
                    if ((declined & 1) != 0)
                    {
                        to[i] = conversion.One(from[i], Refusal.At(argument, start + i));
                    }
                    else if (!direct)
                    {
                        to[i] = conversion.Unpack(buffer.Slice(i * targetStride, targetStride));
                    }
                }
            }

            return length;
        }

        // The size is checked too, because another generator may have given the type a field.
        private static bool IsPacked<T>(Form form, int stride) =>
            Forms.Has(form, Form.Packed) && Forms.Has(form, Form.Floats) == Arithmetic.IsSingle
            && Unsafe.SizeOf<T>() == stride * sizeof(Real);
    }
}
