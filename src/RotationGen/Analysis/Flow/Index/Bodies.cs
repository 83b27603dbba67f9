using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using RotationGen.Analysis.Common;

namespace RotationGen.Analysis.Flow;

/// <summary>The outlines and flows of the project's bodies, made on demand and kept.</summary>
internal sealed class Bodies(ProjectContext project)
{
    private readonly Compilation compilation = project.Compilation;
    private readonly ConcurrentDictionary<ISymbol, UsedMember> members = new(SymbolEqualityComparer.Default);
    private readonly ConcurrentDictionary<SyntaxNode, BodyOutline?> outlines = new();
    private readonly ConcurrentDictionary<SyntaxNode, BodyFlow?> flows = new();
    private readonly ConcurrentDictionary<SyntaxNode, bool> generated = new();
    private readonly ConcurrentDictionary<SyntaxTree, SemanticModel> models = new();

    public SemanticModel ModelOf(SyntaxTree tree) => models.GetOrAdd(tree, key => compilation.GetSemanticModel(key));

    /// <summary>The one entry for a member that all outlines share.</summary>
    public UsedMember Share(ISymbol member) =>
        members.TryGetValue(member, out var known) ? known : members.GetOrAdd(member, new UsedMember(member, project));

    /// <summary>The outline of a body that the compiler has bound already. It is kept, so that no filter need bind it again.</summary>
    public BodyOutline OutlineOf(IOperation body, ISymbol owner)
    {
        // Top-level statements and a primary constructor share their syntax with other blocks.
        if (body.Syntax is CompilationUnitSyntax or TypeDeclarationSyntax)
        {
            return Outline(body, owner);
        }

        return outlines.TryGetValue(body.Syntax, out var known) && known is not null
            ? known
            : (outlines[body.Syntax] = Outline(body, owner));
    }

    /// <summary>The outline of the body that holds the method, unless that is generated.</summary>
    public BodyOutline? OutlineOf(IMethodSymbol method, CancellationToken cancellation)
    {
        if (BodySyntax.Of(method) is not { } body)
        {
            return null;
        }

        if (!generated.TryGetValue(body, out var isGenerated))
        {
            generated[body] = isGenerated = GeneratedCode.Is(body.SyntaxTree, compilation, cancellation) || GeneratedCode.IsMarked(method);
        }

        return isGenerated ? null : OutlineAt(body, cancellation);
    }

    public BodyOutline? OutlineOfInitializer(ISymbol member, CancellationToken cancellation) =>
        OutlineAt(BodySyntax.InitializerOf(member), cancellation);

    /// <summary>The flow of a body that the compiler has bound already, and that is not too large.</summary>
    public BodyFlow? FlowOf(IOperation body, ISymbol owner, CancellationToken cancellation)
    {
        if (flows.TryGetValue(body.Syntax, out var known) && known is not null)
        {
            return known;
        }

        project.Work.Graphs.Add();
        return flows.GetOrAdd(body.Syntax, FlowWalker.Walk(body, owner, cancellation));
    }

    /// <summary>The flow that holds the method: its own or, for a local function or lambda, that of the body around it.</summary>
    public BodyFlow? FlowOf(IMethodSymbol method, CancellationToken cancellation) => FlowOf(OutlineOf(method, cancellation), cancellation);

    public BodyFlow? FlowOf(BodyOutline? body, CancellationToken cancellation)
    {
        if (body is null || body.IsTooLarge)
        {
            return null;
        }

        if (flows.TryGetValue(body.Syntax, out var known))
        {
            return known;
        }

        return Bind(body.Syntax, cancellation) is var (root, owner) ? FlowOf(root, owner, cancellation) : null;
    }

    public FunctionExit? ExitOf(IMethodSymbol method, CancellationToken cancellation)
    {
        var exits = FlowOf(method, cancellation)?.Exits;
        return method.IsNestedFunction() ? exits?.Find(exit => exit.Function.IsDeclaredLike(method)) : exits?[0];
    }

    /// <summary>The flow of the initializer of a field or property.</summary>
    public BodyFlow? InitializerOf(ISymbol member, CancellationToken cancellation) =>
        FlowOf(OutlineOfInitializer(member, cancellation), cancellation);

    /// <summary>The flows of the bodies that use a member, or null where they are too many or one is too large.</summary>
    public List<BodyFlow>? Using(ISymbol member, bool onlyInItsType, CancellationToken cancellation) =>
        FlowsOf(project.Users.Of(member, onlyInItsType, cancellation), cancellation);

    public List<BodyFlow>? FlowsOf(IEnumerable<BodyOutline>? bodies, CancellationToken cancellation) =>
        bodies?.Select(body => FlowOf(body, cancellation)).OfType<BodyFlow>().ToList();

    /// <summary>The flows that receive what is passed for a parameter or written to a member.</summary>
    public List<BodyFlow> Reading(ISymbol slot, Func<ISymbol, List<BodyFlow>?> usersOf, CancellationToken cancellation)
    {
        var method = slot switch
        {
            IParameterSymbol when !slot.ContainingSymbol.IsPrimaryConstructor() => slot.ContainingSymbol as IMethodSymbol,
            IPropertySymbol property when !property.IsPlainStorage() => property.SetMethod,
            _ => null,
        };
        if (method is not null)
        {
            return FlowOf(method, cancellation) is { } flow ? [flow] : [];
        }

        var isIndex = slot is IParameterSymbol { ContainingSymbol: IPropertySymbol };
        return isIndex ? [] : usersOf(slot) ?? [];
    }

    public BodyOutline? OutlineAt(SyntaxNode? body, CancellationToken cancellation)
    {
        if (body is null)
        {
            return null;
        }

        if (outlines.TryGetValue(body, out var known))
        {
            return known;
        }

        return outlines.GetOrAdd(body, Bind(body, cancellation) is var (root, owner) ? Outline(root, owner) : null);
    }

    private BodyOutline Outline(IOperation body, ISymbol owner) => OutlineBuilder.Build(body, owner, this);

    private (IOperation Root, ISymbol Owner)? Bind(SyntaxNode body, CancellationToken cancellation)
    {
        // What a form's designer writes to a field is read, since the field would otherwise seem never to be set.
        if (!compilation.ContainsSyntaxTree(body.SyntaxTree) || GeneratedCode.IsOfSourceGenerator(body.SyntaxTree))
        {
            return null;
        }

        var model = ModelOf(body.SyntaxTree);
        var owner = body switch
        {
            ArrowExpressionClauseSyntax => (model.GetDeclaredSymbol(body.Parent!, cancellation) as IPropertySymbol)?.GetMethod,
            EqualsValueClauseSyntax => model.GetDeclaredSymbol(body.Parent!, cancellation),
            _ => model.GetDeclaredSymbol(body, cancellation),
        };
        if (owner is null)
        {
            return null;
        }

        project.Work.BodiesBound.Add();
        return model.GetOperation(body, cancellation) is { Parent: null } root ? (root, owner) : null;
    }
}
