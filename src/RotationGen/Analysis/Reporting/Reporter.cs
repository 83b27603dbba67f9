using System.Collections.Immutable;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using RotationGen.Analysis.Common;
using RotationGen.Analysis.Flow;

namespace RotationGen.Analysis.Reporting;

/// <summary>What a warning rests on, beyond the place where it stands.</summary>
/// <param name="Sites">Where its evidence is. Those in other members become the diagnostic's additional locations.</param>
/// <param name="Marks">What could be marked, if that evidence is wrong.</param>
internal sealed record Related(Location?[] Sites, params MarkHint?[] Marks);

/// <summary>Collects what one rule finds in one body: once for each place, and only inside it, so that the editor shows it live.</summary>
internal sealed class Reporter(SyntaxNode body, Compilation compilation)
{
    private const int MaxQuoteLength = 48;
    private const string Ellipsis = "...";

    private readonly HashSet<TextSpan> reported = [];

    public List<Diagnostic> Diagnostics { get; } = [];

    /// <summary>The source of a value, short enough for a message.</summary>
    public static string Quote(Value value) => Quote(value.Syntax);

    public static string Quote(SyntaxNode code)
    {
        var text = string.Join(" ", code.ToString().Split([' ', '\t', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries));
        return text.Length > MaxQuoteLength ? $"'{text.Substring(0, MaxQuoteLength - Ellipsis.Length)}{Ellipsis}'" : $"'{text}'";
    }

    public bool Covers(Value value) => value.IsWrittenIn(body);

    /// <summary>A part of a message, with the name of the member where its evidence stands if that is another one.</summary>
    public string Cite(string text, Location? site, string joint = ", in ")
    {
        var member = IsElsewhere(site) ? Sites.NameAt(site) : "";
        var isNamed = member.Length == 0 || Regex.IsMatch(text, $@"(?<![\w.]){Regex.Escape(member)}(?!\w)");
        return isNamed ? text : text + joint + member;
    }

    /// <summary>Reports a value, with its fixes best first.</summary>
    public void Report(DiagnosticDescriptor rule, Value at, FixDescriptor[]? fixes, params object[] arguments) =>
        Report(rule, at, fixes, new Related([]), arguments);

    /// <summary>Reports a value whose evidence may stand in other members.</summary>
    public void Report(DiagnosticDescriptor rule, Value at, FixDescriptor[]? fixes, Related related, params object[] arguments)
    {
        if (Covers(at) && reported.Add(at.Syntax.Span))
        {
            var offered = fixes is not null && Array.TrueForAll(fixes, StaysInBody) ? fixes : [];
            Add(rule, at.Syntax.GetLocation(), FixDescriptor.ToProperties(offered), related, arguments);
        }
    }

    /// <summary>Reports a declaration.</summary>
    public void Report(DiagnosticDescriptor rule, ISymbol at, Related related, params object[] arguments) =>
        Add(rule, at.Locations[0], ImmutableDictionary<string, string?>.Empty, related, arguments);

    // In an editor, a referenced project has source too, and a diagnostic may not point into it.
    private void Add(DiagnosticDescriptor rule, Location at, ImmutableDictionary<string, string?> fixes, Related related, object[] texts)
    {
        var sites = related.Sites.Where(site => IsElsewhere(site) && compilation.ContainsSyntaxTree(site!.SourceTree!)).Distinct();
        Diagnostics.Add(Diagnostic.Create(rule, at, sites.OfType<Location>(), MarkHint.AddTo(fixes, related.Marks), texts));
    }

    private bool IsElsewhere(Location? site)
    {
        var own = body is CompilationUnitSyntax ? null : Sites.MemberAt(body.GetLocation());
        var other = site is null ? null : Sites.MemberAt(site);
        var isInBody = other == own || (other is GlobalStatementSyntax && own is null);
        return site?.SourceTree is { } file && !isInBody && !GeneratedCode.Is(file, compilation, default);
    }

    private bool StaysInBody(FixDescriptor fix) =>
        fix.Nodes.Append(fix.Target).All(node => node.SyntaxTree == body.SyntaxTree && body.Span.Contains(node.Span));
}
