using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using RotationGen.Analysis.Rules.Recovery;
using RotationGen.CodeFixes.Usage.Editing;

namespace RotationGen.CodeFixes.Usage.Recovery;

/// <summary>Replaces the target by the text, which calls a generated member.</summary>
internal sealed class GeneratedMemberFix : IUsageFix
{
    public string Kind => RecoveryFixKinds.UseGenerated;

    /// <summary>What must go before the code to give it the type of the expression that it replaces.</summary>
    public static string CastFor(string code, ExpressionSyntax expression, Scope scope) =>
        scope.TypeOf(expression) is { } wanted && !SymbolEqualityComparer.Default.Equals(wanted, scope.TypeOf(code, expression))
            ? $"({scope.NameOf(wanted, expression)})"
            : "";

    public IEnumerable<Edit[]> Candidates(FixRequest request)
    {
        var (scope, text, target, _) = request;
        var code = scope.Shorten(text, target);
        return [[Edit.Replace(target, CastFor(code, target, scope) + code)]];
    }
}
