using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using RotationGen.Analysis.Common;
using RotationGen.Analysis.Rules.Quaternions;
using RotationGen.CodeFixes.Usage.Editing;

namespace RotationGen.CodeFixes.Usage.Quaternions;

/// <summary>Puts the identity in place of a zero quaternion, of a parameter's zero default, or of a member's first value.</summary>
internal sealed class IdentityFix : IUsageFix
{
    public string Kind => NonUnitFixKinds.Identity;

    public IEnumerable<Edit[]> Candidates(FixRequest request)
    {
        var (scope, _, zero, _) = request;
        if ((scope.TypeOf(zero) ?? scope.Model.GetTypeInfo(zero).ConvertedType) is not { } type)
        {
            return [];
        }

        var name = scope.NameOf(type, zero);
        var identities = new[] { $"{name}.Identity", $"{name}.identity" }.Where(code => scope.TypeOf(code, zero) is not null);
        return scope.Model.GetSymbolInfo(zero).Symbol switch
        {
            IParameterSymbol parameter => identities.SelectMany(identity => ForDefault(parameter, zero, name, identity, scope)),

            // A struct's default runs no initializer.
            (IFieldSymbol or IPropertySymbol) and { IsStatic: false, ContainingType.IsValueType: true } => [],
            (IFieldSymbol or IPropertySymbol) and var member when member.IsInSource() && member.Name is not ("Zero" or "zero") =>
                identities.Select(identity => Initialize(member, identity, zero.SyntaxTree)).OfType<Edit>().Select(Edit[] (edit) => [edit]),
            _ => identities.Select(Edit[] (identity) => [Edit.Replace(zero, identity)]),
        };
    }

    // Every read must see the identity. Unity's == compares rotations, and so finds zero unequal to itself.
    private static IEnumerable<Edit[]> ForDefault(IParameterSymbol parameter, ExpressionSyntax read, string type, string identity, Scope scope)
    {
        var isZero = $"{read}.Equals(default({type}))";
        if (parameter.ContainingSymbol.Declaration() is not { } function || function.SyntaxTree != read.SyntaxTree)
        {
            yield break;
        }

        var reads = function.DescendantNodes().OfType<IdentifierNameSyntax>()
            .Where(name => SymbolEqualityComparer.Default.Equals(scope.Model.GetSymbolInfo(name).Symbol, parameter)).ToList();
        if (function.ChildNodes().OfType<BlockSyntax>().FirstOrDefault() is { } body && reads.TrueForAll(body.Contains))
        {
            yield return [Statements.InsertBefore(body.Statements[0], $"{read} = {isZero} ? {identity} : {read};")];
        }

        yield return [.. reads.Select(each => Edit.Replace(each, $"{isZero} ? {identity} : {read}"))];
    }

    private static Edit? Initialize(ISymbol member, string identity, SyntaxTree document) =>
        member.DeclaringSyntaxReferences.FirstOrDefault(reference => reference.SyntaxTree == document)?.GetSyntax() switch
        {
            VariableDeclaratorSyntax { Initializer.Value: var first } => Edit.Replace(first, identity),
            PropertyDeclarationSyntax { Initializer.Value: var first } => Edit.Replace(first, identity),
            VariableDeclaratorSyntax field => Edit.After(field, $" = {identity}"),
            PropertyDeclarationSyntax property => Edit.After(property, $" = {identity};"),
            _ => null,
        };
}
