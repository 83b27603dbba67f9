using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using RotationGen.Declarations;

namespace RotationGen.CodeFixes.Repairing;

/// <summary>Spells RotationGen's attributes and enums at a place in a file. It adds a using only where that can clash with nothing.</summary>
internal sealed class OurNames
{
    private const string Namespace = "RotationGen";

    private readonly SemanticModel model;
    private readonly int position;
    private readonly bool isImported;

    public OurNames(SemanticModel model, int position)
    {
        (this.model, this.position) = (model, position);
        isImported = model.LookupNamespacesAndTypes(position, name: MethodReader.Attribute + "Attribute").Any(IsOurs);
        Import = isImported ? [] : NewUsing(model);
    }

    /// <summary>What a repair that uses these names must change too.</summary>
    public IReadOnlyList<TextChange> Import { get; }

    public string Attribute(string name) =>
        Spell(name, model.LookupNamespacesAndTypes(position, name: name).Concat(model.LookupNamespacesAndTypes(position, name: name + "Attribute")));

    public string Enum(string name) => Spell(name, model.LookupSymbols(position, name: name));

    /// <summary>A place where names mean what they do in an attribute of the assembly. Among the usings, those do not count.</summary>
    public static int OutsideNamespaces(SyntaxTree file) => AfterHeader(file.GetCompilationUnitRoot()).SpanStart;

    /// <summary>An attribute of the assembly, after the file's usings and other such attributes.</summary>
    public static TextChange OnAssembly(SyntaxTree file, string attribute)
    {
        CompilationUnitSyntax root = file.GetCompilationUnitRoot();
        string newLine = Changes.NewLineOf(file), line = $"[assembly: {attribute}]";
        SyntaxToken next = AfterHeader(root);
        int position = next.LeadingTrivia.Where(MustPrecedeCode).Select(trivia => trivia.FullSpan.End).DefaultIfEmpty(next.FullSpan.Start)
            .Last();
        if (position == 0)
        {
            return Changes.Insert(0, line + newLine + newLine);
        }

        bool followsAttribute = root.AttributeLists.Count > 0 && file.GetText()[position - 1] == '\n';
        return Changes.Insert(position, (followsAttribute ? "" : newLine) + line + newLine);
    }

    private static SyntaxToken AfterHeader(CompilationUnitSyntax root) =>
        root.Members.Count > 0 ? root.Members[0].GetFirstToken() : root.EndOfFileToken;

    private static bool MustPrecedeCode(SyntaxTrivia trivia) => trivia.Kind()
        is SyntaxKind.DefineDirectiveTrivia or SyntaxKind.UndefDirectiveTrivia or SyntaxKind.EndIfDirectiveTrivia or SyntaxKind.ShebangDirectiveTrivia;

    private static bool IsOurs(ISymbol symbol) =>
        symbol is INamedTypeSymbol { ContainingType: null } && symbol.ContainingNamespace.ToDisplayString() == Namespace;

    private static List<TextChange> NewUsing(SemanticModel model)
    {
        CompilationUnitSyntax root = model.SyntaxTree.GetCompilationUnitRoot();
        IEnumerable<string> ours = model.Compilation.FindNamespace(Namespace)?.GetTypeMembers().Select(type => type.Name) ?? [];
        HashSet<string> rivals = [.. ours.SelectMany(name => new[] { name, LibraryName.WithoutSuffix(name) })];
        if (root.Usings.Count == 0 || root.Usings.Any(each => each.ContainsDirectives) || root.DescendantTokens().Any(token => MayClash(token, rivals)))
        {
            return [];
        }

        string directive = $"using {Namespace};", newLine = Changes.NewLineOf(model.SyntaxTree);
        return root.Usings.LastOrDefault(SortsBeforeOurs) is { } last
            ? [Changes.Insert(last.FullSpan.End, directive + newLine)]
            : [Changes.Insert(root.Usings[0].SpanStart, directive + newLine)];
    }

    private static bool MayClash(SyntaxToken token, HashSet<string> rivals) =>
        token.Parent is SimpleNameSyntax && rivals.Contains(token.ValueText);

    private static bool SortsBeforeOurs(UsingDirectiveSyntax directive)
    {
        if (directive.GlobalKeyword.RawKind != 0)
        {
            return true;
        }

        string name = directive.Name?.ToString() ?? "";
        bool isPlain = directive.Alias is null && directive.StaticKeyword.RawKind == 0;
        return isPlain && (name.Split('.')[0] == nameof(System) || string.CompareOrdinal(name, Namespace) < 0);
    }

    private string Spell(string name, IEnumerable<ISymbol> inScope) =>
        (isImported || Import.Count > 0) && inScope.All(IsOurs) ? name : $"{Namespace}.{name}";
}
