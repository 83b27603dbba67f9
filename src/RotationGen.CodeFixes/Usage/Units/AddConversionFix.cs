using Microsoft.CodeAnalysis.CSharp.Syntax;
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

        // In x *= k and x++ there is no expression of the angle to put anything around.
        if (value is AssignmentExpressionSyntax or PostfixUnaryExpressionSyntax || scope.TypeOf(value) is not { } type)
        {
            return [];
        }

        return ConversionIdioms.At(value, type, to, scope).Select(idiom => idiom.Around(value));
    }

    /// <summary>Converts all the values or none, each by its best idiom, then by its next, and so on.</summary>
    public static IEnumerable<Edit[]> ConvertAll(IEnumerable<ExpressionSyntax> values, AngleUnit to, Scope scope) => values
        .Select(value => Convert(value, to, scope))
        .Aggregate((some, more) => some.Zip(more, Edit[] (first, second) => [.. first, .. second]));

    public IEnumerable<Edit[]> Candidates(FixRequest request) =>
        Defaults.SettingStartedBy(request.Target, request.Unit(), request.Scope) is null
            ? ConvertAll(request.Nodes.Prepend(request.Target), request.Unit(), request.Scope)
            : [];
}
