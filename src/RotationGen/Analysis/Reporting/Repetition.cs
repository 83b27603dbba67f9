using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using RotationGen.Analysis.Common;
using RotationGen.Analysis.Flow;
using RotationGen.Analysis.Model;

namespace RotationGen.Analysis.Reporting;

/// <summary>Finds the values that a fix may read again at a later place in their body, because they are still the same there.</summary>
internal sealed class Repetition(SyntaxNode place, BodyFlow flow, Resolver resolver, Reporter reporter)
{
    /// <summary>The source of a value that can be repeated.</summary>
    public string? TextOf(Value value)
    {
        if (IsRepeatable(value))
        {
            return value.Syntax.ToString();
        }

        // The parameter of an inlined method stands for the argument in this body.
        return value is Alias parameter && !reporter.Covers(value) ? TextOf(parameter.Held) : null;
    }

    public bool IsRepeatable(Value value)
    {
        if (!reporter.Covers(value) || value.Syntax is not ExpressionSyntax read || !read.DescendantNodesAndSelf().All(IsPlainRead))
        {
            return false;
        }

        return !MayNameAnother(read) && (IsOwnedByBody(value) || !MayBeChangedElsewhere(read));
    }

    private static bool IsPlainRead(SyntaxNode node) => node is IdentifierNameSyntax or ThisExpressionSyntax or LiteralExpressionSyntax
        or MemberAccessExpressionSyntax or ElementAccessExpressionSyntax or BracketedArgumentListSyntax or ArgumentSyntax;

    // A struct in a local or a value parameter, or a part of one, changes only under that name.
    private static bool IsOwnedByBody(Value value) => Resolver.StripTemporaries(value) switch
    {
        { Symbol: ILocalSymbol { RefKind: RefKind.None } or IParameterSymbol { RefKind: RefKind.None } } own => own.Type?.IsValueType == true,
        Member { Instance: { } owner } => IsOwnedByBody(owner),
        Element element => IsOwnedByBody(element.Collection),
        _ => false,
    };

    // A lambda or a local function may run at any time, and a later parameter of one may hide the name.
    private bool MayNameAnother(SyntaxNode read)
    {
        var names = read.DescendantTokens().Where(token => token.IsKind(SyntaxKind.IdentifierToken)).Select(name => name.ValueText).ToList();
        var functions = read.EnclosingMember().DescendantNodes()
            .Where(node => node is AnonymousFunctionExpressionSyntax or LocalFunctionStatementSyntax && !node.Contains(read)).ToList();
        var isHidden = functions.Where(function => function.Contains(place)).SelectMany(function => function.DescendantNodes())
            .Any(node => node is ParameterSyntax parameter && names.Contains(parameter.Identifier.ValueText));
        return isHidden || flow.Reassignments.Exists(write => names.Contains(write.Variable.Name)
            && (write.Position > read.SpanStart || functions.Exists(function => function.Span.IntersectsWith(write.Position))));
    }

    // A field, an object or a reference has other names, so any call or store on the way to the place may change it.
    private bool MayBeChangedElsewhere(SyntaxNode read)
    {
        var last = place.Ancestors().LastOrDefault(node => node.MayRunAgain() && !node.Contains(read)) ?? place;
        var way = TextSpan.FromBounds(read.SpanStart, Math.Max(read.SpanStart, last.Span.End));
        var calls = flow.Steps.Select(step => step.Value).OfType<Call>().Where(call => !OnlyComputes(call));
        var stored = flow.Stores.Select(store => store.Value).Concat(flow.ElementStores.Select(store => store.Value));
        return calls.Concat(stored).Any(change => way.Contains(change.Syntax.Span.End));
    }

    private bool OnlyComputes(Call call) =>
        Resolver.IsCreation(call) || (!call.Method.ReturnsVoid && resolver.RoleOf(call) != Role.None);
}
