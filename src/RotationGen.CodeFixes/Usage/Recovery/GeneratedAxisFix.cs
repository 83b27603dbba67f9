using Microsoft.CodeAnalysis.CSharp.Syntax;
using RotationGen.Analysis.Rules.Recovery;
using RotationGen.CodeFixes.Usage.Editing;

namespace RotationGen.CodeFixes.Usage.Recovery;

/// <summary>Replaces an axis, or each of its components, by that of one generated conversion.</summary>
internal sealed class GeneratedAxisFix : IUsageFix
{
    public string Kind => RecoveryFixKinds.UseGeneratedAxis;

    public IEnumerable<Edit[]> Candidates(FixRequest request)
    {
        var (scope, text, target, nodes) = request;
        ExpressionSyntax[] places = [target, .. nodes];
        var lines = scope.Shorten(text, target).Split('\n');
        var (conversion, templates) = (lines[0], lines.Skip(1).ToList());
        var codes = places.Zip(templates, (place, code) =>
            GeneratedMemberFix.CastFor(code.Replace("{0}", conversion), place, scope) + code);
        return SharedValue.Candidates(scope.FreeName("turn", target), conversion, places, [.. codes]);
    }
}
