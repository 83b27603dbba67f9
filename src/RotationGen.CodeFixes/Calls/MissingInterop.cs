using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using RotationGen.CodeFixes.Repairing;
using RotationGen.Declarations;

namespace RotationGen.CodeFixes.Calls;

/// <summary>
/// Adds the RotationInterop line that a conversion from or to another project's type needs. Only this project's types get members,
/// so a call on the other's is turned round. Of the repairs given, the first that passes is the one.
/// </summary>
internal static class MissingInterop
{
    /// <summary>T.From(source), and every other generated member that takes a rotation.</summary>
    public static IEnumerable<Repair> ForArgument(Site site)
    {
        if (site.Around<ArgumentSyntax>() is not { Parent: ArgumentListSyntax { Parent: InvocationExpressionSyntax call } } argument
            || site.Model.GetSymbolInfo(call).CandidateSymbols.FirstOrDefault(SymbolFacts.IsMarkedAsOurs) is not { } member
            || site.Model.GetTypeInfo(argument.Expression).Type is not { } given)
        {
            return [];
        }

        ITypeSymbol source = (given as IArrayTypeSymbol)?.ElementType ?? Slot.SpanElement(given) ?? given;
        if (member.ContainingType.IsRotationTypeOf(site.Compilation))
        {
            return Joining(site, source, _ => []);
        }

        if (member.Name != "From" || call.ArgumentList.Arguments.Count != 1 || !source.IsRotationTypeOf(site.Compilation))
        {
            return [];
        }

        string receiver = IsPrimary(argument.Expression) ? $"{argument.Expression}" : $"({argument.Expression})";
        return Joining(site, member.ContainingType, name => [new TextChange(call.Span, $"{receiver}.{ToCall.Prefix}{name}()")]);
    }

    public static IEnumerable<Repair> ForToCall(Site site)
    {
        if (ToCall.At(site.Token.Parent, site.Model) is not { } call)
        {
            return [];
        }

        IEnumerable<ITypeSymbol> targets = site.Model.LookupNamespacesAndTypes(call.Name.SpanStart, name: call.TargetName).OfType<ITypeSymbol>();
        if (call.Receiver.IsRotationTypeOf(site.Compilation))
        {
            return targets.SelectMany(target => Joining(site, target, name => [new TextChange(call.Name.Span, ToCall.Prefix + name)]));
        }

        if (call.Name.Parent is not MemberAccessExpressionSyntax { Parent: InvocationExpressionSyntax invocation } access
            || !targets.Any(target => target.IsRotationTypeOf(site.Compilation)))
        {
            return [];
        }

        return Joining(site, call.Receiver, _ => [new TextChange(invocation.Span, $"{call.TargetName}.From({access.Expression})")]);
    }

    private static bool IsPrimary(ExpressionSyntax expression) => expression
        is SimpleNameSyntax or MemberAccessExpressionSyntax or InvocationExpressionSyntax or ElementAccessExpressionSyntax
        or ObjectCreationExpressionSyntax or ParenthesizedExpressionSyntax or ThisExpressionSyntax;

    /// <param name="mendCall">The changes to the call, given what follows "To" in the conversion's name.</param>
    private static IEnumerable<Repair> Joining(Site site, ITypeSymbol type, Func<string, TextChange[]> mendCall)
    {
        if (type.IsRotationTypeOf(site.Compilation) || Meaning.Of(type, site.Compilation)?.Description is null)
        {
            yield break;
        }

        int position = OurNames.OutsideNamespaces(site.Model.SyntaxTree);
        var names = new OurNames(site.Model, position);
        string start = $"{names.Attribute("RotationInterop")}(typeof({type.ToMinimalDisplayString(site.Model, position)})";
        string title =
            $"Add [assembly: RotationInterop(typeof({type.Name}))]", usual = char.ToUpperInvariant(type.Name[0]) + type.Name.Substring(1);
        string library = type.ContainingNamespace.IsGlobalNamespace ? "Other" : type.ContainingNamespace.ToDisplayString().Split('.')[0];
        foreach ((string name, string end) in new[] { (usual, ")"), (library + usual, $", Name = \"{library}{usual}\")") })
        {
            yield return new Repair(title, [.. names.Import, OurNames.OnAssembly(site.Model.SyntaxTree, start + end), .. mendCall(name)])
            {
                Proof = Proof.NoNewDeclarationError | Proof.FewerCompilerErrors,
            };
        }
    }
}
