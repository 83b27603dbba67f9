using System.Text.RegularExpressions;
using RotationGen.Declarations;

namespace RotationGen.Emit;

/// <summary>Lays out a generated file as a person would: with usings, short names, and lines that fit a screen.</summary>
internal static class SourceFile
{
    private static readonly Regex InliningHint = new(@"^ *\[[\w.:]*MethodImpl(?:Attribute)?\([\w.:]+\)\]\n", RegexOptions.Multiline);

    /// <summary>Unless it is told not to, the compiler works out null states in generated code too, which is a sixth of its work.</summary>
    public static string Header(Features features) => EmbeddedSources.Header + (features.NullableContexts ? "#nullable disable\n" : "");

    /// <summary>Nothing is inlined in a build that is not optimized, so there the hints only cost the compiler time.</summary>
    public static string WithoutIdleHints(string code, Features features) => features.IsOptimized ? code : InliningHint.Replace(code, "");

    /// <param name="types">The declarations that go in the scope's namespace.</param>
    public static string Of(FileScope scope, string types, ShortNames names, Features features, KernelAliases? aliases = null)
    {
        string shortened = names.Shorten(WithoutIdleHints(types, features)).TrimEnd('\n');
        var code = new CodeWriter();
        int depth = code.OpenAll(scope.Namespace is null ? [] : ["namespace " + scope.Namespace]);
        if (names.Usings.Any())
        {
            code.Paragraph([.. names.Usings]);
        }

        if (aliases?.Directives.Any() == true)
        {
            code.Paragraph([.. aliases.Directives]);
        }

        code.Paragraph(shortened);
        code.CloseAll(depth);
        return Header(features) + LineBreaks.FitAll(code.ToString());
    }
}
