namespace RotationGen.Declarations;

internal enum MethodShape
{
    /// <summary>T M(S source)</summary>
    Result,

    /// <summary>T M(S source, T near)</summary>
    Near,

    /// <summary>bool M(S source, out T result)</summary>
    Try,

    /// <summary>void M(S source, out T result)</summary>
    Out,

    /// <summary>void M(S source, T destination)</summary>
    Destination,

    /// <summary>void M(ReadOnlySpan&lt;S&gt; source, Span&lt;T&gt; destination)</summary>
    Many,
}

/// <summary>A partial method marked [RotationConversion].</summary>
/// <param name="Signature">The declaration that its body follows.</param>
/// <param name="Attributes">The class names of those that it has already.</param>
/// <param name="Plan">Null if it cannot be served. It still gets a body, so that the compiler adds no error to ours.</param>
internal sealed record ConversionMethod(MethodOwner Owner, string Signature, EquatableArray<string> Attributes, MethodPlan? Plan)
{
    /// <summary>As <see cref="MethodComment"/> reads it.</summary>
    public string? Comment { get; init; }
}

/// <summary>The type that holds conversion methods.</summary>
/// <param name="CodecsName">The name of the nested class for its methods' codecs.</param>
internal sealed record MethodOwner(string FullName, FileScope Scope, string CodecsName);

/// <param name="Parameters">Their names, escaped.</param>
/// <param name="Vectors">For two vectors and not two rotations: which of the source's coordinates each of the target's is.</param>
internal sealed record MethodPlan(MethodShape Shape, Side Source, Side Target, EquatableArray<string> Parameters, Swizzle? Vectors)
{
    /// <summary>Both sides are one type when the program runs, though a tuple's names may differ.</summary>
    public bool HasOneType { get; init; }

    public IEnumerable<Side> Sides => [Source, Target];
}

/// <summary>The source or the target of a conversion method.</summary>
/// <param name="Type">Its codec has no name yet, unless it is the type's own.</param>
/// <param name="Declared">The type as this project declares it, if it does.</param>
/// <param name="IsCarried">
/// The method moves its numbers through a small struct, because kernels take one value that is no span, and make a new one for a result.
/// </param>
internal sealed record Side(Rotation Type, Layout Layout, Rotation? Declared, bool IsCarried)
{
    /// <summary>For a pose whose position is the next parameter: the layout of that vector. Such a side is carried.</summary>
    public Layout? Apart { get; init; }
}

/// <summary>The conversion methods of one type, which share a file.</summary>
internal sealed record MethodGroup(MethodOwner Owner, string FileName, EquatableArray<ConversionMethod> Methods, Features Features);
