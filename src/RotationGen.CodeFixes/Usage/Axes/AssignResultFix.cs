using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using RotationGen.Analysis.Common;
using RotationGen.Analysis.Rules.LostResults;
using RotationGen.CodeFixes.Usage.Editing;

namespace RotationGen.CodeFixes.Usage.Axes;

/// <summary>Keeps a result: Vector3.Normalize(v); becomes v = Vector3.Normalize(v);</summary>
internal sealed class AssignResultFix : IUsageFix
{
    public string Kind => LostResultRule.AssignResultFix;

    public IEnumerable<Edit[]> Candidates(FixRequest request)
    {
        var (scope, _, call, nodes) = request;
        return WouldBeLostThereToo(nodes[0], call, scope) ? [] : [[Edit.Before(call, $"{nodes[0]} = ")]];
    }

    // A local or a value parameter that is never read again.
    private static bool WouldBeLostThereToo(ExpressionSyntax holder, ExpressionSyntax call, Scope scope)
    {
        while (holder is MemberAccessExpressionSyntax access && scope.TypeOf(access.Expression) is { IsValueType: true })
        {
            holder = access.Expression;
        }

        var variable = scope.Model.GetSymbolInfo(holder).Symbol;
        if (variable is not (ILocalSymbol { RefKind: RefKind.None } or IParameterSymbol { RefKind: RefKind.None, IsThis: false }))
        {
            return false;
        }

        // In a loop or a lambda, code that stands earlier may run later. A primary constructor's parameter is a field.
        var declared = variable.Locations[0].SourceSpan;
        var runsAgain = call.Ancestors().Any(node => node.MayRunAgain() && !node.Span.Contains(declared));
        if (runsAgain || variable.ContainingSymbol.IsPrimaryConstructor())
        {
            return false;
        }

        return !call.EnclosingMember().DescendantNodes().OfType<IdentifierNameSyntax>()
            .Where(name => name.SpanStart >= call.Span.End && name.Identifier.ValueText == variable.Name)
            .Any(name => SymbolEqualityComparer.Default.Equals(scope.Model.GetSymbolInfo(name).Symbol, variable));
    }
}
