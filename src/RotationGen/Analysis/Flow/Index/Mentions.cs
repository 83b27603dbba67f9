using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using RotationGen.Analysis.Common;

namespace RotationGen.Analysis.Flow;

/// <summary>What the syntax around an identifier shows. That tells where to look, and is never evidence.</summary>
internal static class Mentions
{
    /// <summary>The identifiers with the name in all the parts of a type.</summary>
    public static IEnumerable<SyntaxToken> In(INamedTypeSymbol type, string name) =>
        type.DeclaringSyntaxReferences.SelectMany(part => FileIndex.Of(part.SyntaxTree).Mentions(name, part.Span));

    /// <summary>Whether it stands where it can mean a member of another object: a.Name, new T { Name = 1 } or a pattern.</summary>
    public static bool IsQualified(SyntaxNode name) => name.Parent switch
    {
        MemberAccessExpressionSyntax access when access.Name == name => true,
        MemberBindingExpressionSyntax => true,
        AssignmentExpressionSyntax { Parent: InitializerExpressionSyntax } entry => entry.Left == name,
        _ => name.FirstAncestorOrSelf<BaseExpressionColonSyntax>()?.Parent is SubpatternSyntax,
    };

    /// <summary>Whether it is called, constructed, assigned or passed by reference.</summary>
    public static bool IsTarget(SyntaxNode name) => WithQualifier(name) is var place && place.Parent switch
    {
        InvocationExpressionSyntax or ObjectCreationExpressionSyntax => true,
        AssignmentExpressionSyntax assignment => assignment.Left == place,
        ArgumentSyntax argument => argument.RefKindKeyword.RawKind != 0 || argument.Parent is TupleExpressionSyntax,
        _ => false,
    };

    /// <summary>Whether it may get another value: a number by n++ too, and anything with parts by v.X = 1 or Fill(v).</summary>
    public static bool MayBeChanged(SyntaxNode name, bool hasParts) => WithQualifier(name).Parent switch
    {
        _ when name is not ExpressionSyntax || IsTarget(name) => true,
        PostfixUnaryExpressionSyntax or PrefixUnaryExpressionSyntax { OperatorToken.Text: "++" or "--" } => true,
        ParenthesizedExpressionSyntax brackets => MayBeChanged(brackets, hasParts),
        (MemberAccessExpressionSyntax or ElementAccessExpressionSyntax) and var part => hasParts && MayBeChanged(part, hasParts),
        ArgumentSyntax or ConditionalAccessExpressionSyntax => hasParts,
        _ => false,
    };

    /// <summary>Whether it is a call with no name to go by: new(…), base(…), this(…), or one through a delegate variable.</summary>
    public static bool IsUnnamedCall(SyntaxNode node) => node switch
    {
        ImplicitObjectCreationExpressionSyntax creation => creation.ArgumentList.Arguments.Count > 0,
        ConstructorInitializerSyntax initializer => initializer.ArgumentList.Arguments.Count > 0,
        _ => node is VariableDeclarationSyntax { Type: GenericNameSyntax { Identifier.Text: "Func" or "Action" } },
    };

    private static SyntaxNode WithQualifier(SyntaxNode name) => name.Parent switch
    {
        MemberAccessExpressionSyntax access when access.Name == name => access,
        QualifiedNameSyntax qualified when qualified.Right == name => qualified,
        MemberBindingExpressionSyntax or AliasQualifiedNameSyntax => name.Parent,
        _ => name,
    };
}
