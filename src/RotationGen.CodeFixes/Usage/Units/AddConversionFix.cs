using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using RotationGen.Analysis.Common;
using RotationGen.Analysis.Model;
using RotationGen.Analysis.Rules.Units;
using RotationGen.CodeFixes.Usage.Editing;

namespace RotationGen.CodeFixes.Usage.Units;

/// <summary>Converts the target and the nodes to the unit in the text: Sin(a) becomes Sin(double.DegreesToRadians(a)).</summary>
internal sealed class AddConversionFix : IUsageFix
{
    public string Kind => UnitFixKinds.Convert;

    public static IEnumerable<Edit[]> Convert(ExpressionSyntax value, AngleUnit to, Scope scope)
    {
        // Whole radians are never meant: Round(Atan2(y, x)) has lost what should be converted.
        if (to == AngleUnit.Degrees && Rounding.OperandOf(value, scope) is { } unrounded)
        {
            return Convert(unrounded, to, scope);
        }

        if (to == AngleUnit.Degrees && Rounding.HappenedEarlier(value, scope))
        {
            return [];
        }

        // In Cos(heading = next), heading keeps its unit unless it says that it has the other.
        if (value.Parent is AssignmentExpressionSyntax store && store.Right == value && IsUsedAsValue(store) && !Takes(to, store, scope))
        {
            return store.IsKind(SyntaxKind.SimpleAssignmentExpression) ? Convert(store, to, scope) : [];
        }

        // The statements x *= k; and x++; have no value to put anything around.
        var isStatement = value is AssignmentExpressionSyntax or PostfixUnaryExpressionSyntax && !IsUsedAsValue(value);
        if (isStatement || scope.TypeOf(value) is not { } type)
        {
            return [];
        }

        Edit[] exact = KeepingHalfDegree(value, scope) is { } halving ? [halving] : [];
        return ConversionIdioms.At(value, type, to, scope).Select(Edit[] (idiom) => [.. exact, .. idiom.Around(value)]);
    }

    /// <summary>Converts all the values or none, each by its best idiom, then by its next, and so on.</summary>
    public static IEnumerable<Edit[]> ConvertAll(IEnumerable<ExpressionSyntax> values, AngleUnit to, Scope scope) => values
        .Select(value => Convert(value, to, scope))
        .Aggregate((some, more) => some.Zip(more, Edit[] (first, second) => [.. first, .. second]));

    public IEnumerable<Edit[]> Candidates(FixRequest request) =>
        Defaults.SettingStartedBy(request.Target, request.Unit(), request.Scope) is null
            ? ConvertAll(request.Nodes.Prepend(request.Target), request.Unit(), request.Scope)
            : [];

    private static bool IsUsedAsValue(ExpressionSyntax write) =>
        write.Parent is ArgumentSyntax or (ExpressionSyntax and not (LambdaExpressionSyntax or InitializerExpressionSyntax));

    private static bool Takes(AngleUnit unit, AssignmentExpressionSyntax store, Scope scope) =>
        scope.Model.GetSymbolInfo(store.Left).Symbol is { } target && (scope.UnitOf(target) == unit || Defaults.StatesUnit(target, unit));

    // Half of 45 whole degrees is not 22.
    private static Edit? KeepingHalfDegree(ExpressionSyntax value, Scope scope)
    {
        if (value is not BinaryExpressionSyntax { OperatorToken.Text: "/", Right: LiteralExpressionSyntax { Token.Text: "2" } two }
            || !scope.TypeOf(value).IsInteger())
        {
            return null;
        }

        return Edit.After(two, scope.Model.GetTypeInfo(value).ConvertedType?.SpecialType == SpecialType.System_Double ? ".0" : "f");
    }
}
