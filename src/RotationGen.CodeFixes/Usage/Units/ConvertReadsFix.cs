using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using RotationGen.Analysis.Common;
using RotationGen.Analysis.Rules.Units;
using RotationGen.CodeFixes.Usage.Editing;

namespace RotationGen.CodeFixes.Usage.Units;

/// <summary>Converts a setting wherever it is read, so that its default and its saved values keep their unit.</summary>
internal sealed class ConvertReadsFix : IUsageFix
{
    public string Kind => UnitFixKinds.ConvertReads;

    public IEnumerable<Edit[]> Candidates(FixRequest request)
    {
        var (scope, _, initial, _) = request;
        if (Defaults.SettingStartedBy(initial, request.Unit(), scope) is not { } setting || !setting.ValueType().IsNumber())
        {
            return [];
        }

        // A fix edits one file. Code that writes the setting may compute in either unit.
        var uses = scope.Model.Compilation.SyntaxTrees.SelectMany(file => UsesIn(file, setting, scope)).ToList();
        return uses.Count > 0 && uses.TrueForAll(use => use.Syntax.SyntaxTree == initial.SyntaxTree && IsRead(use))
            ? AddConversionFix.ConvertAll(uses.Select(use => (ExpressionSyntax)use.Syntax), request.Unit(), scope)
            : [];
    }

    private static IEnumerable<IMemberReferenceOperation> UsesIn(SyntaxTree file, ISymbol setting, Scope scope)
    {
        var model = file == scope.Model.SyntaxTree ? scope.Model : scope.Model.Compilation.GetSemanticModel(file);
        return file.GetRoot().DescendantNodes().OfType<IdentifierNameSyntax>()
            .Where(name => name.Identifier.ValueText == setting.Name)
            .Select(name => model.GetOperation(name.Parent is MemberAccessExpressionSyntax access && access.Name == name ? access : name)
                ?? model.GetOperation(name.Parent!))
            .OfType<IMemberReferenceOperation>()
            .Where(use => use.Member.IsDeclaredLike(setting) && use.Parent is not INameOfOperation);
    }

    private static bool IsRead(IMemberReferenceOperation use) => use.Syntax is not MemberBindingExpressionSyntax && use.Parent switch
    {
        IAssignmentOperation assignment => assignment.Target != use,
        IArgumentOperation argument => argument.Parameter?.RefKind is RefKind.None or RefKind.In,
        _ => use.Parent is not (IIncrementOrDecrementOperation or ITupleOperation),
    };
}
