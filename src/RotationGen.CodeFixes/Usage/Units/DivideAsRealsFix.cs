using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using RotationGen.Analysis.Common;
using RotationGen.Analysis.Rules.IntegerDivisions;
using RotationGen.CodeFixes.Usage.Editing;

namespace RotationGen.CodeFixes.Usage.Units;

/// <summary>Makes the dividend of an integer division real: 3 / 2 becomes 3f / 2, and i / n becomes (double)i / n.</summary>
internal sealed class DivideAsRealsFix : IUsageFix
{
    public string Kind => IntegerDivisionRule.DivideAsRealsFix;

    public IEnumerable<Edit[]> Candidates(FixRequest request)
    {
        if (request.Target is not BinaryExpressionSyntax division)
        {
            return [];
        }

        // A double keeps more digits, but would not compile where a float is needed.
        var real = division.AncestorsAndSelf().OfType<ExpressionSyntax>()
            .Select(outer => request.Scope.Model.GetTypeInfo(outer).ConvertedType).FirstOrDefault(type => type.IsReal());
        var prefersDouble = real?.SpecialType == SpecialType.System_Double;
        (string Type, string Suffix)[] reals = prefersDouble ? [("double", ".0"), ("float", "f")] : [("float", "f")];

        // Once i / n is real, so is i / n / m.
        var divisions = request.Nodes.OfType<BinaryExpressionSyntax>().Prepend(division).ToList();
        var dividends = divisions.Select(each => each.Left).Where(dividend => !divisions.Exists(dividend.Contains)).ToList();
        return reals.Select(to => dividends.SelectMany(dividend => MakeReal(dividend, to.Type, to.Suffix)).ToArray());
    }

    private static Edit[] MakeReal(ExpressionSyntax dividend, string type, string suffix) =>
        dividend is LiteralExpressionSyntax literal && literal.Token.Text.All(char.IsDigit)
            ? [Edit.After(dividend, suffix)]
            : Wrapper.Cast(type).Around(dividend);
}
