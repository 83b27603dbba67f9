using RotationGen.Declarations;

namespace RotationGen.Emit;

/// <summary>
/// Gives names, by using directives, to the generic kernels that a type's members call. The calls read better, and the compiler
/// binds each list of type arguments once.
/// </summary>
internal sealed class KernelAliases(DeclaredType owner)
{
    private readonly SortedDictionary<string, string> kernels = new(StringComparer.Ordinal);

    public IEnumerable<string> Directives => kernels.Select(alias => $"using {alias.Key} = {alias.Value};");

    /// <summary>The alias, or the kernel itself where it cannot have one.</summary>
    /// <param name="name">What follows the prefix of every alias.</param>
    /// <param name="other">The other type among the kernel's type arguments, if any.</param>
    public string For(string name, string kernel, Rotation? other = null)
    {
        if (owner.Scope.UsesKernelPrefix || !IsVisibleToDirectives(owner.Rotation) || !IsVisibleToDirectives(other ?? owner.Rotation))
        {
            return kernel;
        }

        string alias = KernelSet.Prefix + name;
        if (!kernels.TryGetValue(alias, out string named))
        {
            kernels[alias] = named = kernel;
        }

        // Two namespaces can each have a type of one name.
        return named == kernel ? alias : kernel;
    }

    private static bool IsVisibleToDirectives(Rotation type) => type.Reach is { IsForbidden: false, Enclosures.Count: 0 };
}
