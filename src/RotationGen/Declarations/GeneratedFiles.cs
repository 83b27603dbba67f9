using Microsoft.CodeAnalysis;

namespace RotationGen.Declarations;

/// <summary>How what we add to the user's own types is told from what the user wrote.</summary>
internal static class GeneratedFiles
{
    /// <summary>The name in each GeneratedCode attribute.</summary>
    public const string Tool = "RotationGen";

    public const string Suffix = ".Rotation.g.cs";

    /// <summary>For a codec that stands outside its type. No type has such a name.</summary>
    public const string CodecSuffix = "(codec)" + Suffix;

    public static bool IsOurs(SyntaxTree file) => file.FilePath.EndsWith(Suffix, StringComparison.Ordinal);
}
