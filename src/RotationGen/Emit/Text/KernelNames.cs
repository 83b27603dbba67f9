using System.Collections.Concurrent;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using RotationGen.Declarations;

namespace RotationGen.Emit;

/// <summary>Gives every kernel type the prefix of <see cref="KernelSet"/>, where it is declared and where it is used.</summary>
internal static class KernelNames
{
    /// <summary>How a kernel names one in doubles from another precision, as in Kernels.Quat.</summary>
    private const string Outermost = "Kernels";

    private static readonly Regex Declaration = new(@"^    internal (?:\w+ )*?(?:class|struct|enum|interface) (\w+)", RegexOptions.Multiline);
    private static readonly HashSet<string> Groups = [Outermost, KernelSources.Singles, .. KernelSources.VectorBits.Select(KernelSources.WidthName)];
    private static readonly HashSet<string> Types = [.. Groups, PackedKindsWriter.Name, .. EmbeddedSources.Kernels().SelectMany(DeclaredIn)];

    // Most files are emitted for several precisions and widths.
    private static readonly ConcurrentDictionary<string, string> Renamed = new();

    public static string WithPrefixes(string source) => Renamed.GetOrAdd(source, Rename);

    public static IEnumerable<string> DeclaredIn(string source) =>
        Declaration.Matches(source).Cast<Match>().Select(match => match.Groups[1].Value);

    private static string Rename(string source)
    {
        IEnumerable<TextChange> changes = SyntaxFactory.ParseCompilationUnit(source).DescendantTokens()
            .Where(token => Types.Contains(token.Text) && NamesType(token))
            .Select(token => new TextChange(token.Span, token.Text == Outermost ? KernelSet.Name : KernelSet.Prefix + token.Text));
        return SourceText.From(source).WithChanges(changes).ToString();
    }

    // Members share these names, as in Kind.Matrix and codec.Form, and keep them.
    private static bool NamesType(SyntaxToken token) => token.Parent switch
    {
        BaseTypeDeclarationSyntax or ConstructorDeclarationSyntax => true,
        SimpleNameSyntax { Parent: MemberAccessExpressionSyntax access } name => name == access.Expression || IsGroup(access.Expression),
        SimpleNameSyntax { Parent: QualifiedNameSyntax path } name => name == path.Left || IsGroup(path.Left) || IsImported(path),
        SimpleNameSyntax name => SyntaxFacts.IsInNamespaceOrTypeContext(name),
        _ => false,
    };

    private static bool IsGroup(ExpressionSyntax name) => name is IdentifierNameSyntax simple && Groups.Contains(simple.Identifier.Text);

    private static bool IsImported(NameSyntax path) => path.Parent is UsingDirectiveSyntax { StaticKeyword.RawKind: not 0 };
}
