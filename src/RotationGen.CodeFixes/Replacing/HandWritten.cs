using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using RotationGen.Analysis.Common;
using RotationGen.CodeFixes.Replacing.Running;

namespace RotationGen.CodeFixes.Replacing;

/// <summary>Code that makes one value from one other, and so may be a conversion: a whole method, or an expression and the locals before it.</summary>
/// <param name="Member">The member that it is in.</param>
/// <param name="Result">Null for a whole method.</param>
internal sealed record HandWritten(
    MemberDeclarationSyntax Member,
    INamedTypeSymbol Owner,
    Bundle Source,
    Bundle Target,
    IReadOnlyList<IOperation> Statements,
    IOperation? Result)
{
    public IEnumerable<IOperation> Operations => Result is null ? Statements : [.. Statements, Result];

    public static IEnumerable<HandWritten> WholeMethod(SyntaxNode? inside, SemanticModel model)
    {
        if (inside?.FirstAncestorOrSelf<MethodDeclarationSyntax>() is not { } declaration
            || model.GetDeclaredSymbol(declaration)
                is not { IsGenericMethod: false, IsAsync: false, PartialDefinitionPart: null } method
            || declaration.ParameterList.ContainsDiagnostics
            || model.GetOperation(declaration) is not { } body)
        {
            return [];
        }

        ILookup<bool, ISymbol> parameters = method.Parameters.ToLookup(each => each.RefKind == RefKind.Out, each => (ISymbol)each);
        Bundle source = Bundle.Of([.. parameters[false]], method.ContainingType, model.Compilation);
        Bundle target = Bundle.Of([.. parameters[true]], method.ReturnType, model.Compilation);
        bool hasOneOfEach = (source.Variables.Count > 0 || !method.IsStatic) && (target.Variables.Count > 0) == method.ReturnsVoid;
        bool couldConvert = hasOneOfEach && IsComposite(source.Type) && IsComposite(target.Type) && method.Parameters.All(each => each.RefKind != RefKind.Ref);
        return couldConvert ? [new HandWritten(declaration, method.ContainingType, source, target, [body], Result: null)] : [];
    }

    /// <summary>The values that are created at the node, or in the first statement after it that is not just arithmetic.</summary>
    public static IEnumerable<HandWritten> Parts(SyntaxNode? node, SemanticModel model)
    {
        if (node?.FirstAncestorOrSelf<StatementSyntax>() is not { Parent: BlockSyntax block } first
            || block.FirstAncestorOrSelf<MemberDeclarationSyntax>() is not { Parent: TypeDeclarationSyntax type } member
            || block.Statements.SkipWhile(each => each != first).FirstOrDefault(each => !DeclaresNumbers(each, model)) is not { } last)
        {
            return [];
        }

        List<StatementSyntax> before =
            [.. block.Statements.TakeWhile(each => each != last).Reverse().TakeWhile(each => DeclaresNumbers(each, model))];
        return
            from result in model.GetOperation(last)?.Descendants() ?? []
            where IsCreation(result)
                && result.Syntax.Ancestors().TakeWhile(each => each != last).All(each => each is not (StatementSyntax or LambdaExpressionSyntax))
            let statements = Needed(before, result, model)
            let inputs = InputsOf([.. statements, result])
            where inputs.Count == 1 && IsComposite(inputs[0].ValueType()) && !IsUsedBeside(inputs[0], result.Syntax, last)
            select new HandWritten(
                member, model.GetDeclaredSymbol(type)!, new Bundle(inputs, inputs[0].ValueType()!), new Bundle([], result.Type!), statements, result);
    }

    private static bool IsComposite(ITypeSymbol? type) =>
        type is { SpecialType: SpecialType.None, TypeKind: not (TypeKind.Error or TypeKind.Enum) };

    private static bool IsCreation(IOperation value) =>
        IsComposite(value.Type)
        && (value is IObjectCreationOperation or ITupleOperation or IArrayCreationOperation || Interpreter.IsCollectionExpression(value));

    // Such a statement cannot change the source, nor a number that an earlier one declared.
    private static bool DeclaresNumbers(StatementSyntax statement, SemanticModel model) =>
        statement is LocalDeclarationStatementSyntax { Declaration.Type: var type }
        && model.GetTypeInfo(type).Type?.SpecialType is SpecialType.System_Single or SpecialType.System_Double
        && model.GetOperation(statement) is { } declaration && new Sources(model.Compilation).IsPure(declaration)
        && !declaration.Descendants().Any(each => each is IAssignmentOperation or IIncrementOrDecrementOperation);

    // In `Use(m = next, new Quaternion(…))` the locals were worked out from another value.
    private static bool IsUsedBeside(ISymbol source, SyntaxNode result, StatementSyntax statement) =>
        statement.DescendantTokens().TakeWhile(token => token.SpanStart < result.SpanStart)
            .Any(token => token.ValueText == source.Name && token.Parent?.Parent is not MemberAccessExpressionSyntax);

    /// <param name="before">The statements before the result, the nearest first.</param>
    private static List<IOperation> Needed(List<StatementSyntax> before, IOperation result, SemanticModel model)
    {
        List<IOperation> needed = [];
        foreach (IOperation statement in before.Select(each => model.GetOperation(each)!))
        {
            if (InputsOf([.. needed, result]).Intersect(DeclaredIn(statement), SymbolEqualityComparer.Default).Any())
            {
                needed.Insert(0, statement);
            }
        }

        return needed;
    }

    public static IEnumerable<ISymbol> DeclaredIn(IOperation code) =>
        code.Descendants().OfType<IVariableDeclaratorOperation>().Select(each => each.Symbol);

    private static List<ISymbol> InputsOf(List<IOperation> code) =>
    [
        .. code.SelectMany(each => each.Descendants())
            .Where(each => !each.ConstantValue.HasValue)
            .Select(each => (each as ILocalReferenceOperation)?.Local ?? (ISymbol?)(each as IParameterReferenceOperation)?.Parameter)
            .OfType<ISymbol>()
            .Except<ISymbol>(code.SelectMany(DeclaredIn), SymbolEqualityComparer.Default),
    ];
}
