namespace RotationGen.Kernels
{
    using System;

    /// <summary>Moves a type's components, in order, to a buffer of numbers.</summary>
    internal interface IPacker<T, TReal>
    {
        void Pack(T value, Span<TReal> components);
    }

    /// <summary>Also makes the type from such a buffer.</summary>
    internal interface IPacking<T, TReal> : IPacker<T, TReal>
    {
        T Unpack(Span<TReal> components);
    }

    /// <summary>What the vector code needs to know of a conversion.</summary>
    internal interface ISpanConversion<TSource, TTarget, TReal>
    {
        Kind SourceKind { get; }

        Form SourceForm { get; }

        Kind TargetKind { get; }

        Form TargetForm { get; }

        void Pack(TSource source, Span<TReal> components);

        TTarget Unpack(Span<TReal> components);

        TTarget One(TSource source, Refusal refusal);
    }
}
