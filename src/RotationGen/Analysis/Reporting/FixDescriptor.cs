using System.Collections.Immutable;
using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace RotationGen.Analysis.Reporting;

/// <summary>One way to fix a fault. It travels in the diagnostic's properties, so that no code fix repeats the analysis.</summary>
/// <param name="Kind">Which edit it is: a constant of the rule's family, which that family's writer in the code fixes knows.</param>
/// <param name="Title">What the editor's menu says, before it quotes the target.</param>
/// <param name="Target">The expression to edit.</param>
internal sealed record FixDescriptor(string Kind, string Title, SyntaxNode Target)
{
    /// <summary>Whatever text the kind of edit needs.</summary>
    public string Text { get; init; } = "";

    /// <summary>Whatever other expressions the kind of edit needs.</summary>
    public SyntaxNode[] Nodes { get; init; } = [];

    /// <summary>The evidence does not say that this is what was meant, so only a person may take it, and Fix All never does.</summary>
    public bool IsChoice { get; init; }

    /// <summary>Cures between which the evidence does not choose.</summary>
    public static FixDescriptor[] Choice(params FixDescriptor[] cures) => Array.ConvertAll(cures, cure => cure with { IsChoice = true });

    /// <summary>The cure for a message: the best fix or, where that is a choice, all of them.</summary>
    public static string Advice(FixDescriptor[]? fixes, string otherwise, Func<FixDescriptor, string>? describe = null)
    {
        var offered = fixes is { Length: > 0 } && !fixes[0].IsChoice ? fixes.Take(1) : fixes ?? [];
        var cures = offered.Select(describe ?? (fix => fix.Title)).Distinct().DefaultIfEmpty(otherwise);
        return string.Join(", or ", cures.Select((cure, i) => i == 0 ? cure : char.ToLowerInvariant(cure[0]) + cure.Substring(1)));
    }

    public static ImmutableDictionary<string, string?> ToProperties(FixDescriptor[] fixes)
    {
        var properties = ImmutableDictionary.CreateBuilder<string, string?>();
        for (var i = 0; i < fixes.Length; i++)
        {
            var fix = fixes[i];
            properties[Key(i, nameof(Kind))] = fix.Kind;
            properties[Key(i, nameof(Title))] = fix.Title;
            properties[Key(i, nameof(Text))] = fix.Text;
            properties[Key(i, nameof(IsChoice))] = fix.IsChoice.ToString();
            properties[Key(i, nameof(Nodes))] = string.Join(" ", fix.Nodes.Prepend(fix.Target).Select(node => Format(node.Span)));
        }

        return properties.ToImmutable();
    }

    /// <summary>The fixes of a diagnostic, best first.</summary>
    public static IEnumerable<FixDescriptor> Read(Diagnostic diagnostic, SyntaxNode root)
    {
        for (var i = 0; diagnostic.Properties.ContainsKey(Key(i, nameof(Kind))); i++)
        {
            var spans = Property(i, nameof(Nodes)).Split(' ').Select(ParseSpan).ToList();
            if (spans.TrueForAll(root.FullSpan.Contains))
            {
                var nodes = spans.ConvertAll(span => root.FindNode(span, getInnermostNodeForTie: true));
                yield return new FixDescriptor(Property(i, nameof(Kind)), Property(i, nameof(Title)), nodes[0])
                {
                    Text = Property(i, nameof(Text)),
                    Nodes = [.. nodes.Skip(1)],
                    IsChoice = Property(i, nameof(IsChoice)) == bool.TrueString,
                };
            }
        }

        string Property(int index, string name) => diagnostic.Properties[Key(index, name)] ?? "";
    }

    private static string Key(int index, string name) => $"Fix{index}.{name}";

    private static string Format(TextSpan span) => $"{span.Start}+{span.Length}";

    private static TextSpan ParseSpan(string text)
    {
        var numbers = Array.ConvertAll(text.Split('+'), number => int.Parse(number, CultureInfo.InvariantCulture));
        return new TextSpan(numbers[0], numbers[1]);
    }
}
