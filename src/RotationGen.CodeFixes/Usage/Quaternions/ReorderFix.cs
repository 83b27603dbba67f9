using Microsoft.CodeAnalysis.CSharp.Syntax;
using RotationGen.Analysis.Rules.Quaternions;
using RotationGen.CodeFixes.Usage.Editing;

namespace RotationGen.CodeFixes.Usage.Quaternions;

/// <summary>Moves W from one end of the four arguments to the other.</summary>
internal sealed class ReorderFix : IUsageFix
{
    public string Kind => ComponentOrderRule.ReorderFix;

    public IEnumerable<Edit[]> Candidates(FixRequest request)
    {
        var arguments = request.Nodes.Select(node => node.FirstAncestorOrSelf<ArgumentSyntax>()).OfType<ArgumentSyntax>().ToList();
        if (arguments.Distinct().Count() != 4)
        {
            yield break;
        }

        var shift = request.Text == "0" ? 3 : 1;
        var hasComments = arguments[0].Parent!.DescendantTrivia(arguments[0].Parent!.Span).Any(trivia => trivia.ToString().Contains('/'));
        if (!hasComments)
        {
            var values = arguments.ConvertAll(argument => argument.Expression);
            yield return [.. values.Select((value, i) => new Edit(value.Span, $"{values[(i + shift) % 4]}") { Reorders = true })];
        }

        // Values that are read from a stream must keep their order, and comments their values, so the arguments are named instead.
        var names = arguments.ConvertAll(argument => Arguments.ParameterOf(argument, request.Scope)?.Name);
        var later = arguments[0].Parent!.ChildNodes().OfType<ArgumentSyntax>()
            .Where(argument => argument.SpanStart > arguments[3].SpanStart && argument.NameColon is null);
        yield return
        [
            .. arguments.Select((argument, i) => Edit.Before(argument, $"{names[(i + 4 - shift) % 4]}: ")),
            .. later.Select(argument => Edit.Before(argument, $"{Arguments.ParameterOf(argument, request.Scope)?.Name}: ")),
        ];
    }
}
