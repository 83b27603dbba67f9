using RotationGen.Declarations;

namespace RotationGen.Emit;

/// <summary>Joins the kernels of one precision and vector width into one part of <see cref="KernelSet"/>.</summary>
/// <param name="Name">The kernels' namespace in their sources, followed by the precision and the width, if any.</param>
/// <param name="Sources">Each is one namespace block: its usings, then its types.</param>
internal sealed record KernelFile(string Name, (string Name, string Type)[] Aliases, IReadOnlyList<string> Sources)
{
    private const string Indent = "    ";

    /// <summary>The nested classes that hold its kernels, outermost first.</summary>
    private IEnumerable<string> Groups => Name.Split('.').Skip(KernelSources.Root.Split('.').Length).Select(name => KernelSet.Prefix + name);

    public string Write(Features features)
    {
        List<string[]> blocks = [.. Sources.Select(KernelNames.WithPrefixes).Select(LinesOfBlock)];
        IEnumerable<string> usings = blocks.SelectMany(lines => lines.TakeWhile(IsUsing)).Select(Redirected).Distinct();
        var code = new CodeWriter();
        int depth = code.OpenAll(["namespace " + KernelSet.Namespace]);
        code.Paragraph([.. usings.OrderBy(line => line, StringComparer.Ordinal), .. Aliases.Select(alias => $"using {alias.Name} = {alias.Type};")]);
        depth += code.OpenAll([Heading(), .. Groups.Select(group => "internal static partial class " + group)]);
        foreach (string[] lines in blocks)
        {
            code.Paragraph([.. lines.SkipWhile(line => line == "" || IsUsing(line))]);
        }

        code.CloseAll(depth);
        return SourceFile.Header(features) + LineBreaks.FitAll(SourceFile.WithoutIdleHints(code.ToString(), features));
    }

    private static string[] LinesOfBlock(string source)
    {
        string[] lines = source.TrimEnd().Split('\n');
        return [.. lines.Take(lines.Length - 1).Skip(2).Select(line => line.StartsWith(Indent, StringComparison.Ordinal) ? line.Substring(Indent.Length) : line)];
    }

    private static bool IsUsing(string line) => line.StartsWith("using ", StringComparison.Ordinal);

    // Forms is the same for every precision and width, and is emitted once.
    private string Redirected(string directive)
    {
        bool isShared = directive.EndsWith($".{KernelSet.Prefix}Forms;", StringComparison.Ordinal);
        string owner = string.Join(".", [KernelSet.FullName, .. isShared ? [] : Groups]);
        return directive.Replace($"static {KernelSources.Root}.", $"static {owner}.");
    }

    // Only one part may have the attributes, which cover all that is nested in it.
    private string Heading()
    {
        if (Groups.Any())
        {
            return KernelSet.Header;
        }

        string?[] lines =
        [
            MemberWriter.Summary("The maths behind RotationGen's generated members. It may change in any release."),
            Marks.Code,
            EmbeddedSources.CanHideTypes ? EmbeddedSources.Embedded : null,
            KernelSet.Header,
        ];
        return string.Join("\n", lines.OfType<string>());
    }
}
