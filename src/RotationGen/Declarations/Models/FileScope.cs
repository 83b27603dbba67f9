namespace RotationGen.Declarations;

/// <summary>The place in the user's code that a generated file opens again.</summary>
/// <param name="Namespace">Null for the global namespace.</param>
/// <param name="Headers">The partial declarations that lead to it, outermost first, its own last.</param>
/// <param name="TakenNames">The simple names that mean something of the user's there, so that the file must qualify its own.</param>
internal sealed record FileScope(string? Namespace, EquatableArray<string> Headers, EquatableArray<string> TakenNames)
{
    /// <summary>Whether a name of the user's there starts as the kernels' names do.</summary>
    public bool UsesKernelPrefix { get; init; }
}
