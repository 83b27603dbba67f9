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
            // Unity's == compares rotations, and so finds zero unequal to itself.
            IParameterSymbol => identities.Select(identity => $"{zero}.Equals(default({name})) ? {identity} : {zero}")
                .Select(Edit[] (code) => [Edit.Replace(zero, code)]),

            // A struct's default runs no initializer.
            (IFieldSymbol or IPropertySymbol) and { IsStatic: false, ContainingType.IsValueType: true } => [],
            (IFieldSymbol or IPropertySymbol) and var member when member.IsInSource() && member.Name is not ("Zero" or "zero") =>
                identities.Select(identity => Initialize(member, identity, zero.SyntaxTree)).OfType<Edit>().Select(Edit[] (edit) => [edit]),
            _ => identities.Select(Edit[] (identity) => [Edit.Replace(zero, identity)]),
        };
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
