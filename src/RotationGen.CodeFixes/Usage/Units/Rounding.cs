using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using RotationGen.Analysis.Common;
using RotationGen.CodeFixes.Usage.Editing;

namespace RotationGen.CodeFixes.Usage.Units;

/// <summary>Recognises an angle that is rounded or cut to a whole number.</summary>
internal static class Rounding
{
    private static readonly string[] Functions = ["Round", "Floor", "Ceil", "Truncate"];

    /// <summary>The a of Round(a, 1), FloorToInt(a) or (int)a.</summary>
    public static ExpressionSyntax? OperandOf(ExpressionSyntax value, Scope scope) => value switch
    {
        ParenthesizedExpressionSyntax brackets => OperandOf(brackets.Expression, scope),
        CastExpressionSyntax cast when scope.TypeOf(cast).IsInteger() && scope.TypeOf(cast.Expression).IsReal() => cast.Expression,
        CastExpressionSyntax cast => OperandOf(cast.Expression, scope),
        InvocationExpressionSyntax { ArgumentList.Arguments: { Count: > 0 } arguments } call when Rounds(call, scope) =>
            arguments[0].Expression,
        _ => null,
    };

    /// <summary>Whether the value is a whole number, or a local that starts as a rounded one, and so is past converting.</summary>
    public static bool HappenedEarlier(ExpressionSyntax value, Scope scope)
    {
        var declaration = (scope.Model.GetSymbolInfo(value).Symbol as ILocalSymbol)?.Declaration();
        var startsRounded = declaration is VariableDeclaratorSyntax { Initializer.Value: var first } && OperandOf(first, scope) is not null;
        return startsRounded || (scope.TypeOf(value).IsInteger() && !scope.Model.GetConstantValue(value).HasValue);
    }

    private static bool Rounds(InvocationExpressionSyntax call, Scope scope) =>
        scope.Model.GetSymbolInfo(call).Symbol is IMethodSymbol { IsStatic: true, Name: var name }
        && Array.Exists(Functions, function => name.StartsWith(function, StringComparison.OrdinalIgnoreCase));
}
