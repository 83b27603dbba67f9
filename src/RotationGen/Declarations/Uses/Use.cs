using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace RotationGen.Declarations;

/// <summary>A call of a generated method, or its use as a delegate, which has no arguments.</summary>
internal sealed record Use(IMethodSymbol Method, IOperation? Instance, ImmutableArray<IArgumentOperation> Arguments, SyntaxNode Syntax)
{
    /// <summary>The method's name, so that each call of a chain has a place of its own.</summary>
    public Location Place => (Syntax is InvocationExpressionSyntax call ? call.Expression : Syntax).GetLastToken().GetLocation();

    /// <summary>Null for any other operation.</summary>
    public static Use? Of(IOperation? operation) => operation switch
    {
        IInvocationOperation call when IsGenerated(call.TargetMethod) => new Use(call.TargetMethod, call.Instance, call.Arguments, call.Syntax),
        IMethodReferenceOperation group when IsGenerated(group.Method) =>
            new Use(group.Method.ReducedFrom ?? group.Method, group.Instance, ImmutableArray<IArgumentOperation>.Empty, group.Syntax),
        _ => null,
    };

    /// <summary>What is passed for a parameter, or for null the instance.</summary>
    public IOperation? ValueOf(IParameterSymbol? parameter) =>
        parameter is null ? Instance : Arguments.FirstOrDefault(argument => argument.Parameter?.Ordinal == parameter.Ordinal)?.Value;

    private static bool IsGenerated(IMethodSymbol method) =>
        method.ContainingNamespace is not { Name: nameof(System) } && (method.IsMarkedAsOurs() || MethodReader.AttributeOn(method) is not null);
}
