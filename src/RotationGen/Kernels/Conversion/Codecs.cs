namespace RotationGen.Kernels
{
    /// <summary>Reads a rotation type as a quaternion of doubles, for every input.</summary>
    internal interface IReader<T>
    {
        Kind Kind { get; }

        Form Form { get; }

        Quat Read(T value, Refusal refusal);
    }

    /// <summary>Also makes the type from one.</summary>
    internal interface ICodec<T> : IReader<T>
    {
        T Write(Quat q, Form source);
    }

    /// <summary>Gives a type's components as they are, or NaN where they cannot be read.</summary>
    internal interface ILoader<T, TComponents> : IReader<T>
    {
        TComponents Components(T value, Refusal refusal);
    }

    /// <summary>Makes a type from the components of a kind that is close to its own.</summary>
    internal interface ICopier<TComponents, T> : ICodec<T>
    {
        T Copy(TComponents components, Form source, Refusal refusal);
    }

    /// <summary>A type that has several values for each rotation.</summary>
    internal interface IContinuing<T> : IReader<T>
    {
        bool IsNaN(T value);

        /// <summary>The equivalent of a canonical value, which came from the source's form, that continues the previous one.</summary>
        T Continue(T value, T previous, Form source, Refusal refusal);

        /// <summary>How many radians a canonical value lies from where its numbers are not settled by the rotation.</summary>
        double Clearance(T value);

        /// <summary>A guide for the next value, which takes from this one only what is settled there.</summary>
        T Hold(T value, T guide);
    }

    /// <summary>A way from one type to another.</summary>
    internal interface IRoute<TSource, TTarget>
    {
        TTarget Convert(TSource source, Refusal refusal);
    }
}
