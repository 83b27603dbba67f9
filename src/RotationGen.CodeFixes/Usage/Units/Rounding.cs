using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using RotationGen.Analysis.Common;
using RotationGen.Analysis.Model;
using RotationGen.CodeFixes.Usage.Editing;

namespace RotationGen.CodeFixes.Usage.Units;

/// <summary>Recognises an angle that is rounded or cut to a whole number.</summary>
internal static class Rounding
{
    /// <summary>The a of Round(a, 1), FloorToInt(a) or (int)a.</summary>
    public static ExpressionSyntax? OperandOf(ExpressionSyntax value, Scope scope) => value switch
    {
        ParenthesizedExpressionSyntax brackets => OperandOf(brackets.Expression, scope),
        CastExpressionSyntax cast when scope.TypeOf(cast).IsInteger() && scope.TypeOf(cast.Expression).IsReal() => cast.Expression,
        CastExpressionSyntax cast => OperandOf(cast.Expression, scope),
        PrefixUnaryExpressionSyntax sign => OperandOf(sign.Operand, scope),
        InvocationExpressionSyntax { ArgumentList.Arguments: { Count: > 0 } arguments } call => scope.RoleOf(call) switch
        {
            Role.Round => arguments[0].Expression,
            Role.Abs => OperandOf(arguments[0].Expression, scope),
            _ => null,
        },
        _ => null,
    };

    /// <summary>Whether the value is a whole number, or comes from a local that is given a rounded one, and so is past converting.</summary>
    public static bool HappenedEarlier(ExpressionSyntax value, Scope scope)
    {
        if (scope.TypeOf(value).IsInteger() && !scope.Model.GetConstantValue(value).HasValue)
        {
            return true;
        }

        // The arguments of a call that gives an angle are none themselves.
        var locals = value.DescendantNodesAndSelf(node => node is not InvocationExpressionSyntax call || scope.RoleOf(call) == Role.Abs)
            .OfType<IdentifierNameSyntax>().Where(name => scope.Model.GetSymbolInfo(name).Symbol is ILocalSymbol && scope.TypeOf(name).IsReal())
            .Select(name => name.Identifier.ValueText).ToList();
        return value.EnclosingMember().DescendantNodes().Select(WriteIn)
            .Any(write => write is var (name, given) && locals.Contains(name) && OperandOf(given, scope) is not null);
    }

    private static (string Name, ExpressionSyntax Value)? WriteIn(SyntaxNode node) => node switch
    {
        VariableDeclaratorSyntax { Initializer.Value: var first } local => (local.Identifier.ValueText, first),
        AssignmentExpressionSyntax { Left: IdentifierNameSyntax local } write => (local.Identifier.ValueText, write.Right),
        _ => null,
    };
}
