using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using RotationGen.Analysis.Common;

namespace RotationGen.Analysis.Flow;

/// <summary>What the bodies of a file name, read on demand. It lives as long as the syntax tree, so an edit costs one file.</summary>
internal sealed class FileIndex
{
    private static readonly ConditionalWeakTable<SyntaxTree, FileIndex> Files = new();

    private readonly Dictionary<SyntaxNode, BodyTokens> tokensByBody = [];
    private readonly SyntaxNode root;

    private FileIndex(SyntaxTree tree) => root = tree.GetRoot();

    private Dictionary<string, BodyList> BodiesByName => field ??= IndexBodies();

    public static FileIndex Of(SyntaxTree tree) => Files.GetValue(tree, static key => new FileIndex(key));

    public static BodyTokens TokensOf(SyntaxNode body) => Of(body.SyntaxTree).Read(body);

    /// <summary>The bodies of a type, in all its parts, that have an identifier.</summary>
    public static IEnumerable<BodyTokens> BodiesNaming(string name, INamedTypeSymbol type) => type.DeclaringSyntaxReferences
        .SelectMany(part => Of(part.SyntaxTree).BodiesNaming(name).Where(body => part.Span.Contains(body.Syntax.Span)));

    /// <summary>The bodies that have an identifier. Only their symbols can say which member it means.</summary>
    public IEnumerable<BodyTokens> BodiesNaming(string name) => BodiesByName.TryGetValue(name, out var first) ? first.All() : [];

    private BodyTokens Read(SyntaxNode body)
    {
        lock (tokensByBody)
        {
            return tokensByBody.TryGetValue(body, out var tokens) ? tokens : tokensByBody[body] = new BodyTokens(body);
        }
    }

    private IEnumerable<SyntaxNode> Declarations() =>
        root.DescendantNodesAndSelf(node => node is CompilationUnitSyntax or BaseNamespaceDeclarationSyntax or TypeDeclarationSyntax);

    private Dictionary<string, BodyList> IndexBodies()
    {
        var table = new Dictionary<string, BodyList>();
        foreach (var body in GeneratedCode.Is(root.SyntaxTree) ? [] : Declarations().SelectMany(BodySyntax.In).Select(Read).Reverse())
        {
            foreach (var name in body.Names)
            {
                if (!table.TryGetValue(name, out var later) || later.First != body)
                {
                    table[name] = new BodyList(body, later);
                }
            }
        }

        return table;
    }

    // Most names stand in one or two bodies, and a List for each would double the index.
    private sealed record BodyList(BodyTokens First, BodyList? Rest)
    {
        public IEnumerable<BodyTokens> All()
        {
            for (var list = this; list is not null; list = list.Rest)
            {
                yield return list.First;
            }
        }
    }
}
