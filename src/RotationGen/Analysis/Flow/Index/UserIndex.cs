using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using RotationGen.Analysis.Common;

namespace RotationGen.Analysis.Flow;

/// <summary>
/// Finds the bodies that use a member. Its name proposes them and symbols decide, so a namesake never counts. Each answer is null
/// where the bodies are too many or one is too large. They come in the order of their full names, which moving code does not change.
/// </summary>
internal sealed class UserIndex(ProjectContext project)
{
    private readonly ConcurrentDictionary<Query, List<BodyOutline>?> answers = new();
    private readonly ConcurrentDictionary<NameQuery, Namesakes> names = new();

    private FileIndex[] Files => field ??=
        [.. project.Compilation.SyntaxTrees.Where(file => !IsGenerated(file)).Select(FileIndex.Of)];

    private ILookup<int, FileIndex> FilesByWord => field ??= Files
        .SelectMany(file => file.Hashes, (file, hash) => (File: file, Hash: hash))
        .ToLookup(word => word.Hash, word => word.File);

    public List<BodyOutline>? Of(ISymbol member, bool onlyInItsType, CancellationToken cancellation) =>
        Find(new Query(member.Implementation(), onlyInItsType, OnlyWriters: false), cancellation);

    /// <summary>Those in the whole project or, where these are too many, those in the member's own type.</summary>
    public List<BodyOutline> Nearest(ISymbol member, CancellationToken cancellation) =>
        Of(member, onlyInItsType: false, cancellation) ?? Of(member, onlyInItsType: true, cancellation) ?? [];

    /// <summary>Every write to a field or property in the project, with its body.</summary>
    public List<(BodyFlow Flow, Store Store)>? StoresTo(ISymbol member, CancellationToken cancellation)
    {
        // Only its own type can write a read-only number or struct.
        var isWrittenAtHome = member.IsFixed() && member.ValueType() is { IsValueType: true };
        var writers = Find(new Query(member.OriginalDefinition, isWrittenAtHome, OnlyWriters: true), cancellation);
        return project.Bodies.FlowsOf(writers, cancellation)?
            .SelectMany(flow => flow.StoresTo(member), (flow, store) => (flow, store))
            .ToList();
    }

    // A private member is out of reach beyond the type around it, and so are the members of a private type.
    private static INamedTypeSymbol? ScopeOf(ISymbol? symbol) =>
        symbol is null or { DeclaredAccessibility: Accessibility.Private } ? symbol?.ContainingType : ScopeOf(symbol.ContainingType);

    private List<BodyOutline>? Find(Query query, CancellationToken cancellation)
    {
        if (answers.TryGetValue(query, out var known))
        {
            return known;
        }

        var users = Candidates(query, cancellation).Distinct()
            .Select(body => project.Bodies.OutlineAt(body, cancellation))
            .OfType<BodyOutline>()
            .Where(body => query.OnlyWriters ? body.MayWrite(query.Member) : body.Uses(query.Member))
            .Take(Limits.Users + 1)
            .ToList();
        var isReadable = users.Count <= Limits.Users && !users.Exists(user => user.IsTooLarge);
        var ordered = users.OrderBy(user => users.Count > 1 ? user.FullName : "", StringComparer.Ordinal);
        return answers.GetOrAdd(query, isReadable ? [.. ordered] : null);
    }

    private IEnumerable<SyntaxNode?> Candidates(Query query, CancellationToken cancellation)
    {
        var (member, type) = (query.Member, query.Member.ContainingType);
        var isConstructor = member is IMethodSymbol { MethodKind: MethodKind.Constructor };
        var mayBeBareAnywhere = member.IsStatic || isConstructor || type.TypeKind == TypeKind.Interface;
        var hasParts = !member.ValueType().IsNumber();
        var name = new NameQuery(isConstructor ? type.Name : member.Name, query.OnlyWriters, hasParts, mayBeBareAnywhere);

        // this(…) names nothing.
        var siblings = type.InstanceConstructors.Where(_ => isConstructor).Select(BodySyntax.Of);
        if ((query.OnlyInItsType || member is IParameterSymbol ? type : ScopeOf(member)) is { } scope)
        {
            return Proposed(Mentions.In(scope, name.Text), name).Select(BodySyntax.Around).Concat(siblings);
        }

        var namesakes = names.TryGetValue(name, out var known) ? known : names.GetOrAdd(name, Gather(name, cancellation));
        var inGeneratedParts = Proposed(Mentions.In(type, name.Text).Where(mention => IsGenerated(mention.SyntaxTree!)), name);
        return namesakes.InTypes[type].Concat(siblings).Concat(inGeneratedParts.Select(BodySyntax.Around))
            .Concat(namesakes.Elsewhere(member, project, cancellation));
    }

    private bool IsGenerated(SyntaxTree file) => GeneratedCode.Is(file, project.Compilation, default);

    private IEnumerable<SyntaxToken> Proposed(IEnumerable<SyntaxToken> mentions, NameQuery name) => mentions.Where(mention =>
    {
        project.Work.Lookups.Add();
        return !name.OnlyWriters || Mentions.MayBeChanged(mention.Parent!, name.HasParts);
    });

    // A bare name can be an instance member only in a type that inherits it. Elsewhere it is a local, and its body need not be bound.
    private Namesakes Gather(NameQuery name, CancellationToken cancellation)
    {
        // The table of all words pays for a build. One file in an editor asks for few names.
        var files = project.SpansFiles ? FilesByWord[FileIndex.HashOf(name.Text)] : Files;
        var (inTypes, elsewhere) = (new List<(ISymbol Type, SyntaxNode Body)>(), new List<SyntaxNode>());
        foreach (var mention in Proposed(files.SelectMany(file => file.Mentions(name.Text)), name))
        {
            if (BodySyntax.Around(mention) is not { } body)
            {
                continue;
            }

            var declaration = body.FirstAncestorOrSelf<TypeDeclarationSyntax>();
            if (declaration is null || name.MayBeBareAnywhere || Mentions.IsQualified(mention.Parent!))
            {
                elsewhere.Add(body);
                continue;
            }

            var type = project.Bodies.ModelOf(body.SyntaxTree).GetDeclaredSymbol(declaration, cancellation) as INamedTypeSymbol;
            for (; type is not null; type = type.BaseType)
            {
                inTypes.Add((type.OriginalDefinition, body));
            }
        }

        var byType = inTypes.ToLookup(each => each.Type, each => each.Body, (IEqualityComparer<ISymbol>)SymbolEqualityComparer.Default);
        return new Namesakes(name, byType, new Queue<SyntaxNode>(elsewhere.Distinct()));
    }

    private sealed record Query(ISymbol Member, bool OnlyInItsType, bool OnlyWriters);

    private sealed record NameQuery(string Text, bool OnlyWriters, bool HasParts, bool MayBeBareAnywhere);

    /// <summary>The bodies that have one name. Each is bound once, however many members share the name.</summary>
    private sealed class Namesakes(NameQuery name, ILookup<ISymbol, SyntaxNode> inTypes, Queue<SyntaxNode> unbound)
    {
        private readonly Dictionary<ISymbol, HashSet<SyntaxNode>> users = new(SymbolEqualityComparer.Default);

        /// <summary>Those with the bare name, by each type that they inherit from.</summary>
        public ILookup<ISymbol, SyntaxNode> InTypes => inTypes;

        /// <summary>The others that mean the member: all of them, or enough to be too many.</summary>
        public List<SyntaxNode> Elsewhere(ISymbol member, ProjectContext project, CancellationToken cancellation)
        {
            lock (users)
            {
                for (; unbound.Count > 0 && UsersOf(member).Count <= Limits.Users; unbound.Dequeue())
                {
                    var body = project.Bodies.OutlineAt(unbound.Peek(), cancellation);
                    var used = (name.OnlyWriters ? body?.AllTargets : body?.AllMembers) ?? [];
                    foreach (var each in used.Where(each => each.Symbol.NameInCode() == name.Text))
                    {
                        UsersOf(each.Symbol.Implementation()).Add(body!.Syntax);
                    }
                }

                return [.. UsersOf(member)];
            }
        }

        private HashSet<SyntaxNode> UsersOf(ISymbol member) => users.TryGetValue(member, out var found) ? found : users[member] = [];
    }
}
