using Microsoft.CodeAnalysis;

namespace RotationGen.Declarations;

/// <summary>Reads a conversion method's documentation comment in a form that means the same in a generated file.</summary>
internal static class MethodComment
{
    /// <summary>Text that is broken, that names what is not generated yet, or that depends on where it stands.</summary>
    private static readonly string[] Unrepeatable = ["<!--", "cref=\"!:", "<include", "<inheritdoc"];

    /// <summary>Its XML elements, which may be none. Null if they cannot be repeated.</summary>
    public static string? Of(IMethodSymbol method)
    {
        string xml = method.GetDocumentationCommentXml() ?? "";
        if (Unrepeatable.Any(xml.Contains))
        {
            return null;
        }

        // The first and last lines are the member element, which indents the rest by four.
        string[] lines = xml.Trim().Split('\n');
        return string.Join("\n", lines.Take(lines.Length - 1).Skip(1).Select(line => Outdented(line.TrimEnd())));
    }

    private static string Outdented(string line) => line.StartsWith("    ", StringComparison.Ordinal) ? line.Substring(4) : line;
}
