using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace RotationGen.Declarations;

/// <summary>
/// The generated class that holds the kernels and codecs. Editors ignore EditorBrowsable on source, so they are hidden in two
/// other ways: completion offers no nested type unasked, and nobody types a name with the prefix in search of a missing using.
/// </summary>
internal static class KernelSet
{
    public const string Namespace = "RotationGen.Internal";

    /// <summary>How the name of each type in it starts, and that of each alias for one.</summary>
    public const string Prefix = "Kernel";

    public const string Name = Prefix + "Set";
    public const string FullName = $"global::{Namespace}.{Name}";
    public const string Header = "internal static partial class " + Name;

    /// <summary>The full name for a type's codec in it. Underscores are doubled so that no two types get one name.</summary>
    public static string CodecOf(INamedTypeSymbol type)
    {
        var name = new StringBuilder($"{FullName}.{Prefix}CodecOf");
        foreach (char letter in type.ToDisplayString().Replace("_", "__"))
        {
            name.Append(SyntaxFacts.IsIdentifierPartCharacter(letter) ? letter : '_');
        }

        return name.ToString();
    }

    public static bool Holds(string fullName) => fullName.StartsWith(FullName + ".", StringComparison.Ordinal);
}
