using Microsoft.CodeAnalysis.CSharp.Syntax;
using RotationGen.Analysis.Common;
using RotationGen.Analysis.Rules.LostResults;
using RotationGen.CodeFixes.Usage.Editing;

namespace RotationGen.CodeFixes.Usage.Axes;

/// <summary>Writes a changed struct back to the property or indexer that gave a copy of it.</summary>
internal sealed class AssignCopyFix : IUsageFix
{
    public string Kind => LostResultRule.AssignCopyFix;

    public IEnumerable<Edit[]> Candidates(FixRequest request)
    {
        var (scope, _, target, nodes) = request;
        if (target is not InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax access } call
            || scope.TypeOf(nodes[0]) is not { } type)
        {
            yield break;
        }

        var owner = nodes[0].ToString();
        var values = access.Name.Identifier.ValueText switch
        {
            // Only a library's constructor is known to take what its Set takes.
            "Set" when !type.IsInSource() => [$"new {scope.NameOf(type, call)}{call.ArgumentList}"],
            "Normalize" => NormalizeIdioms.For(type, call, scope).Select(idiom => idiom.AroundCode(owner)),
            _ => [],
        };
        foreach (var value in values)
        {
            yield return [Edit.Replace(call, $"{owner} = {value}")];
        }

        if (call.Parent is ExpressionStatementSyntax statement && Statements.IsInList(statement))
        {
            var copy = scope.FreeName("changed", call);
            var separator = Statements.SeparatorAt(statement);
            var steps = $"var {copy} = {owner};{separator}{copy}.{access.Name}{call.ArgumentList};{separator}{owner} = {copy}";
            yield return [new Edit(call.Span, steps)];
        }
    }
}
