using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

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

    /// <summary>Whether it may get another value: a number by n++ too, and anything with parts by v.X = 1 or Fill(v).</summary>
    public static bool MayBeChanged(SyntaxNode place, bool hasParts) => place is not ExpressionSyntax || place.Parent switch
    {
        MemberAccessExpressionSyntax access when access.Name == place => MayBeChanged(access, hasParts),
        MemberBindingExpressionSyntax or ParenthesizedExpressionSyntax => MayBeChanged(place.Parent, hasParts),
        AssignmentExpressionSyntax assignment => assignment.Left == place,
        PostfixUnaryExpressionSyntax or PrefixUnaryExpressionSyntax { OperatorToken.Text: "++" or "--" } => true,
        MemberAccessExpressionSyntax or ElementAccessExpressionSyntax => hasParts && MayBeChanged(place.Parent, hasParts),
        ArgumentSyntax argument => hasParts || argument.RefKindKeyword.RawKind != 0 || argument.Parent is TupleExpressionSyntax,
        InvocationExpressionSyntax or ConditionalAccessExpressionSyntax => hasParts,
        _ => false,
    };
}
