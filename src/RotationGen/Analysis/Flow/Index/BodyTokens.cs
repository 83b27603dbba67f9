using System.Globalization;
using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using RotationGen.Analysis.Common;

namespace RotationGen.Analysis.Flow;

/// <summary>The identifiers and numbers among a body's tokens. They tell where to look, and are never evidence.</summary>
internal sealed class BodyTokens
{
    private readonly List<SyntaxNode> identifiers = [];

    [MethodImpl(OutlineBuilder.OptimizeAtOnce)]
    public BodyTokens(SyntaxNode body)
    {
        Syntax = body;
        if (BodySyntax.InitializedName(body) is { } initialized)
        {
            identifiers.Add(body);
            Names.Add(initialized);
            Targets.Add(initialized);
        }

        var pending = new Stack<SyntaxNode>(body is CompilationUnitSyntax unit ? unit.Members.OfType<GlobalStatementSyntax>() : [body]);
        while (pending.Count > 0)
        {
            var node = pending.Pop();
            if (Visit(node))
            {
                PushChildren(node, pending);
            }
        }
    }

    public SyntaxNode Syntax { get; }

    /// <summary>Every identifier that refers to something, as often as it stands there.</summary>
    public List<string> Names { get; } = [];

    /// <summary>Those of the names that are called, constructed, assigned or passed by reference.</summary>
    public List<string> Targets { get; } = [];

    public List<double> Numbers { get; } = [];

    /// <summary>Whether it has a call with no name to go by: new(…), base(…), this(…), or one through a delegate variable.</summary>
    public bool HasUnnamedCall { get; private set; }

    /// <summary>The bodies of a method or property or, for what only stores a value, the bodies of its type that name it.</summary>
    public static IEnumerable<BodyTokens> Behind(ISymbol member, CancellationToken cancellation)
    {
        if (member.IsPlainStorage())
        {
            return FileIndex.BodiesNaming(member.Name, member.ContainingType);
        }

        if (member is IMethodSymbol method && (method.IsPrimaryConstructor() || method.IsImplicitlyDeclared))
        {
            return method.Parameters.SelectMany(parameter => FileIndex.BodiesNaming(parameter.Name, member.ContainingType));
        }

        ISymbol?[] methods = member is IPropertySymbol property ? [property.GetMethod, property.SetMethod] : [member];
        return methods.OfType<IMethodSymbol>()
            .Select(each => BodySyntax.Of(each, cancellation))
            .OfType<SyntaxNode>()
            .Where(body => !GeneratedCode.Is(body.SyntaxTree))
            .Select(FileIndex.TokensOf);
    }

    /// <summary>Whether the member's name stands anywhere but where its value is only read.</summary>
    public bool MayChange(ISymbol member) => Targets.Contains(member.Name)
        || Mentions(member.Name).Any(mention => MayBeChanged(mention, hasParts: !member.ValueType().IsNumber()));

    /// <summary>Whether the name stands where it can mean a member of another object: a.Name, new T { Name = 1 } or a pattern.</summary>
    public bool Qualifies(string name) => Mentions(name).Any(mention => mention.Parent switch
    {
        MemberAccessExpressionSyntax access when access.Name == mention => true,
        MemberBindingExpressionSyntax or AssignmentExpressionSyntax { Parent: InitializerExpressionSyntax } => true,
        _ => mention.FirstAncestorOrSelf<BaseExpressionColonSyntax>()?.Parent is SubpatternSyntax,
    });

    public IEnumerable<SyntaxNode> Mentions(string name) =>
        identifiers.Where((node, i) => Names[i] == name && node is IdentifierNameSyntax);

    // The general list of children counts from its start for each one, so the commonest nodes are taken apart by name.
    [MethodImpl(OutlineBuilder.OptimizeAtOnce)]
    private static void PushChildren(SyntaxNode node, Stack<SyntaxNode> pending)
    {
        (SyntaxNode? First, SyntaxNode? Second) parts = node switch
        {
            MemberAccessExpressionSyntax access => (access.Expression, access.Name),
            ArgumentSyntax argument => (argument.Expression, argument.NameColon),
            BinaryExpressionSyntax binary => (binary.Left, binary.Right),
            InvocationExpressionSyntax call => (call.Expression, call.ArgumentList),
            AssignmentExpressionSyntax assignment => (assignment.Left, assignment.Right),
            ExpressionStatementSyntax statement => (statement.Expression, null),
            _ => default,
        };
        if (parts.First is null)
        {
            foreach (var child in node.ChildNodes())
            {
                pending.Push(child);
            }

            return;
        }

        pending.Push(parts.First);
        if (parts.Second is not null)
        {
            pending.Push(parts.Second);
        }
    }

    // A number changes by n++, and anything with parts by v.X = 1, v.Normalize() or Fill(v) too.
    private static bool MayBeChanged(SyntaxNode place, bool hasParts) => place.Parent switch
    {
        MemberAccessExpressionSyntax access when access.Name == place => MayBeChanged(access, hasParts),
        MemberBindingExpressionSyntax or ParenthesizedExpressionSyntax => MayBeChanged(place.Parent, hasParts),
        AssignmentExpressionSyntax assignment => assignment.Left == place,
        PostfixUnaryExpressionSyntax or PrefixUnaryExpressionSyntax { OperatorToken.Text: "++" or "--" } => true,
        MemberAccessExpressionSyntax or ElementAccessExpressionSyntax => hasParts && MayBeChanged(place.Parent, hasParts),
        InvocationExpressionSyntax or ArgumentSyntax or ConditionalAccessExpressionSyntax => hasParts,
        _ => false,
    };

    /// <returns>Whether the node has more inside.</returns>
    [MethodImpl(OutlineBuilder.OptimizeAtOnce)]
    private bool Visit(SyntaxNode node)
    {
        switch (node.Kind())
        {
            case SyntaxKind.IdentifierName or SyntaxKind.GenericName:
                identifiers.Add(node);
                Names.Add(((SimpleNameSyntax)node).Identifier.ValueText);
                return false;
            case SyntaxKind.NumericLiteralExpression:
                Numbers.Add(Convert.ToDouble(((LiteralExpressionSyntax)node).Token.Value, CultureInfo.InvariantCulture));
                return false;
            case SyntaxKind.PredefinedType:
                return false;
            case SyntaxKind.InvocationExpression:
                AddTarget(((InvocationExpressionSyntax)node).Expression);
                break;
            case SyntaxKind.ObjectCreationExpression:
                AddTarget(((ObjectCreationExpressionSyntax)node).Type);
                break;
            case SyntaxKind.Argument when (ArgumentSyntax)node is var argument:
                AddTarget(argument.RefKindKeyword.RawKind != 0 || argument.Parent is TupleExpressionSyntax ? argument.Expression : null);
                break;
            case SyntaxKind.ImplicitObjectCreationExpression:
            case SyntaxKind.BaseConstructorInitializer or SyntaxKind.ThisConstructorInitializer:
                HasUnnamedCall |= node.ChildNodes().Any(child => child is ArgumentListSyntax { Arguments.Count: > 0 });
                break;
            case SyntaxKind.VariableDeclaration:
                HasUnnamedCall |= ((VariableDeclarationSyntax)node).Type is GenericNameSyntax { Identifier.Text: "Func" or "Action" };
                break;
            default:
                AddTarget((node as AssignmentExpressionSyntax)?.Left);
                break;
        }

        return true;
    }

    private void AddTarget(ExpressionSyntax? target)
    {
        var name = target switch
        {
            MemberAccessExpressionSyntax access => access.Name,
            MemberBindingExpressionSyntax binding => binding.Name,
            QualifiedNameSyntax qualified => qualified.Right,
            AliasQualifiedNameSyntax qualified => qualified.Name,
            _ => target as SimpleNameSyntax,
        };
        if (name is not null)
        {
            Targets.Add(name.Identifier.ValueText);
        }
    }
}
