using Microsoft.CodeAnalysis.CSharp.Syntax;
using RotationGen.Analysis.Rules.Quaternions;
using RotationGen.CodeFixes.Usage.Editing;

namespace RotationGen.CodeFixes.Usage.Quaternions;

/// <summary>Normalizes a sum, a product or a constant. The step q += d becomes q = Normalize(q + d).</summary>
internal sealed class NormalizeQuaternionFix : IUsageFix
{
    public string Kind => NonUnitFixKinds.Normalize;

    public IEnumerable<Edit[]> Candidates(FixRequest request)
    {
        var (scope, _, target, _) = request;
        if (scope.TypeOf(target) is not { } type)
        {
            return [];
        }

        var idioms = NormalizeIdioms.For(type, target, scope);
        if (target is not AssignmentExpressionSyntax step)
        {
            return idioms.Select(idiom => idiom.Around(target));
        }

        var symbol = step.OperatorToken.Text.TrimEnd('=');
        var right = Precedences.Text(step.Right, symbol is "+" or "-" ? Precedence.Multiplicative : Precedence.Unary);
        return idioms.Select(Edit[] (idiom) => [Edit.Replace(step, $"{step.Left} = {idiom.AroundCode($"{step.Left} {symbol} {right}")}")]);
    }
}
