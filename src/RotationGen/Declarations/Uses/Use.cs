using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace RotationGen.Declarations;

/// <summary>A call of a generated method or operator, or its use as a delegate.</summary>
/// <param name="Arguments">In the order of the parameters. A delegate has none.</param>
internal sealed record Use(IMethodSymbol Method, IOperation? Instance, IReadOnlyList<IOperation> Arguments, IOperation Operation)
{
    public const string Product = WellKnownMemberNames.MultiplyOperatorName;

    /// <summary>The method's name or the operator, so that each call of a chain has a place of its own.</summary>
    public Location Place => Token.GetLocation();

    public string Name => Token.ValueText;

    private SyntaxToken Token => Operation.Syntax switch
    {
        InvocationExpressionSyntax call => call.Expression.GetLastToken(),
        BinaryExpressionSyntax both => both.OperatorToken,
        AssignmentExpressionSyntax both => both.OperatorToken,
        var group => group.GetLastToken(),
    };

    /// <summary>Null for any other operation.</summary>
    public static Use? Of(IOperation? operation) => operation switch
    {
        IInvocationOperation call when IsGenerated(call.TargetMethod) =>
            new Use(call.TargetMethod, call.Instance, [.. call.Arguments.OrderBy(each => each.Parameter?.Ordinal).Select(each => each.Value)], call),
        IMethodReferenceOperation group when IsGenerated(group.Method) => new Use(group.Method.ReducedFrom ?? group.Method, group.Instance, [], group),
        IBinaryOperation { OperatorMethod: { Name: Product } method } both when IsGenerated(method) =>
            new Use(method, null, [both.LeftOperand, both.RightOperand], both),
        ICompoundAssignmentOperation { OperatorMethod: { Name: Product } method } both when IsGenerated(method) =>
            new Use(method, null, [both.Target, both.Value], both),
        _ => null,
    };

    /// <summary>What is passed for a parameter, or for null the instance.</summary>
    public IOperation? ValueOf(IParameterSymbol? parameter) => parameter is null ? Instance : Arguments.ElementAtOrDefault(parameter.Ordinal);

    private static bool IsGenerated(IMethodSymbol method) =>
        method.ContainingNamespace is not { Name: nameof(System) } && (method.IsMarkedAsOurs() || MethodReader.AttributeOn(method) is not null);
}
