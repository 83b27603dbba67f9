using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using RotationGen.Analysis.Common;
using RotationGen.Analysis.Flow;
using RotationGen.Analysis.Reporting;

namespace RotationGen.Analysis.Rules.LostResults;

/// <summary>Recognises a struct that a method is called on, and that is only a copy.</summary>
internal static class Copies
{
    /// <summary>Why the receiver is a copy, or null where it is a variable whose change lasts.</summary>
    public static string? Describe(Value receiver, ISymbol owner)
    {
        receiver = Resolver.StripTemporaries(receiver);
        return receiver switch
        {
            { Symbol: IPropertySymbol { ReturnsByRef: false } property } => $"'{property.Name}' is a property",
            { Symbol: IFieldSymbol field } => DescribeField(field, receiver, owner),
            { Symbol: IParameterSymbol { RefKind: RefKind.In } parameter } => $"'{parameter.Name}' is an in parameter",
            { Symbol: IParameterSymbol { RefKind: RefKind.None } parameter } when IsLastUse(parameter, receiver.Syntax) =>
                $"'{parameter.Name}' is passed by value and is not used again",
            Alias { Symbol: ILocalSymbol { IsRef: false } local, Innermost: var held }
                when held is Member or Element or Updated && IsLastUse(local, receiver.Syntax) =>
                $"'{local.Name}' is a local variable that is not used again",
            Element element when IsCopiedByIndexer(element) => $"{Reporter.Quote(element)} goes through an indexer",
            Binary or Negation or Call { Method.ReturnsByRef: false } => $"{Reporter.Quote(receiver)} is a temporary value",
            _ => null,
        };
    }

    public static bool CanBeAssigned(Value receiver) =>
        Resolver.StripTemporaries(receiver) is Element or { Symbol: not (IParameterSymbol or ILocalSymbol) };

    private static string? DescribeField(IFieldSymbol field, Value read, ISymbol owner)
    {
        var isInitializing = owner is not IMethodSymbol method
            || method is { MethodKind: MethodKind.Constructor or MethodKind.StaticConstructor } or { IsInitOnly: true };
        if (field.IsReadOnly && !(isInitializing && SymbolEqualityComparer.Default.Equals(owner.ContainingType, field.ContainingType)))
        {
            return $"'{field.Name}' is readonly";
        }

        // body.Pose.Orientation.Normalize(), where Pose is a property of a struct type.
        return read is Member { Instance: { Type.IsValueType: true } whole } ? Describe(whole, owner) : null;
    }

    private static bool IsCopiedByIndexer(Element element)
    {
        if (element.Syntax is not ElementAccessExpressionSyntax || element.Collection.Type is not INamedTypeSymbol collection)
        {
            return false;
        }

        var indexers = collection.GetMembers().OfType<IPropertySymbol>().Where(property => property.IsIndexer).ToList();
        return indexers.Count > 0 && !indexers.Exists(indexer => indexer.ReturnsByRef);
    }

    // Any other mention may be a read: one after the call, one before it in a loop, or one that a closure or a reference keeps.
    private static bool IsLastUse(ISymbol variable, SyntaxNode use)
    {
        if (ScopeOf(variable) is not { } scope || !scope.Span.Contains(use.Span) || Within(scope, use).Any(MayRunAgain))
        {
            return false;
        }

        return scope.DescendantNodes().OfType<IdentifierNameSyntax>().Where(name => name.Identifier.ValueText == variable.Name)
            .All(name => (name.SpanStart < use.Span.End || IsInOtherBranch(name, use)) && !Within(scope, name).Any(KeepsVariable));
    }

    // What stands in an else, or in another section of a switch, never runs after the use.
    private static bool IsInOtherBranch(SyntaxNode later, SyntaxNode use) => use.Ancestors().First(later.Ancestors().Contains) switch
    {
        IfStatementSyntax choice => choice.Statement.Contains(use),
        SwitchStatementSyntax choice => !choice.Expression.Contains(use) && !choice.DescendantNodes().OfType<GotoStatementSyntax>().Any(),
        _ => false,
    };

    private static SyntaxNode? ScopeOf(ISymbol variable) => variable.Declaration() switch
    {
        ParameterSyntax { Parent: LambdaExpressionSyntax lambda } => lambda,
        ParameterSyntax { Parent.Parent: not TypeDeclarationSyntax and var function } => function,
        VariableDeclaratorSyntax { Parent.Parent: LocalDeclarationStatementSyntax { Parent: BlockSyntax block } } => block,
        ForEachStatementSyntax loop => loop,
        _ => null,
    };

    private static IEnumerable<SyntaxNode> Within(SyntaxNode scope, SyntaxNode inner) =>
        inner.Ancestors().TakeWhile(node => node != scope);

    private static bool MayRunAgain(SyntaxNode node) =>
        node is ForStatementSyntax or CommonForEachStatementSyntax or WhileStatementSyntax or DoStatementSyntax;

    private static bool KeepsVariable(SyntaxNode node) => node.IsKind(SyntaxKind.AddressOfExpression)
        || node is AnonymousFunctionExpressionSyntax or LocalFunctionStatementSyntax or RefExpressionSyntax;
}
