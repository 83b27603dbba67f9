using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace RotationGen.CodeFixes.Usage.Editing;

internal static class Arguments
{
    /// <summary>An argument's value with the casts and brackets around it, which a rule does not see.</summary>
    public static ExpressionSyntax Around(ExpressionSyntax value) => value.FirstAncestorOrSelf<ArgumentSyntax>()?.Expression ?? value;

    public static bool AreInOrder(ExpressionSyntax[] values) => values.SequenceEqual(values.OrderBy(value => value.SpanStart));

    public static IParameterSymbol? ParameterOf(ArgumentSyntax argument, Scope scope) =>
        (scope.Model.GetOperation(argument) as IArgumentOperation)?.Parameter;

    /// <summary>The arguments that the table of libraries knows to be angles.</summary>
    public static List<ExpressionSyntax> AnglesIn(SyntaxNode? list, Scope scope) =>
    [
        .. from argument in list?.ChildNodes().OfType<ArgumentSyntax>() ?? []
           where scope.UnitOf(ParameterOf(argument, scope)) is not null
           select argument.Expression,
    ];
}
