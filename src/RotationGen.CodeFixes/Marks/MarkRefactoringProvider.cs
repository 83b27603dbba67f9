using System.Collections.Immutable;
using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeRefactorings;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using RotationGen.Analysis.Common;
using RotationGen.Analysis.Model;
using RotationGen.CodeFixes.Repairing;

namespace RotationGen.CodeFixes.Marks;

/// <summary>Offers the marks on the name of a declaration, and on a use of another library's member or parameter.</summary>
[ExportCodeRefactoringProvider(LanguageNames.CSharp, Name = nameof(MarkRefactoringProvider))]
[Shared]
public sealed class MarkRefactoringProvider : CodeRefactoringProvider
{
    public override async Task ComputeRefactoringsAsync(CodeRefactoringContext context)
    {
        if (await context.Document.GetSemanticModelAsync(context.CancellationToken).ConfigureAwait(false) is not { } model)
        {
            return;
        }

        SyntaxNode root = await model.SyntaxTree.GetRootAsync(context.CancellationToken).ConfigureAwait(false);
        var marker = new Marker(context.Document, model.Compilation);
        foreach (ISymbol slot in SlotsAt(Caret.TokenAt(root, context.Span), model).Select(each => each.OriginalDefinition))
        {
            ImmutableArray<CodeAction> marks = MarksFor(slot, model.Compilation).Select(mark => marker.Action(slot, mark)).OfType<CodeAction>()
                .ToImmutableArray();
            if (!marks.IsEmpty)
            {
                context.RegisterRefactoring(CodeAction.Create($"Mark {Marker.Describe(slot)}", marks, isInlinable: false));
            }
        }
    }

    private static IEnumerable<ISymbol> SlotsAt(SyntaxToken token, SemanticModel model)
    {
        if (token.Parent is VariableDeclaratorSyntax or PropertyDeclarationSyntax or MethodDeclarationSyntax or ParameterSyntax)
        {
            ISymbol? declared = model.GetDeclaredSymbol(token.Parent);
            bool isOnName = declared is not (null or ILocalSymbol) && declared.Name == token.ValueText;
            return isOnName && !declared!.ContainingSymbol.IsNestedFunction() ? [declared] : [];
        }

        ISymbol? named = token.Parent is SimpleNameSyntax name ? model.GetSymbolInfo(name).Symbol : null;
        ISymbol? receiving = token.Parent?.FirstAncestorOrSelf<ArgumentSyntax>() is { } argument
            ? (model.GetOperation(argument) as IArgumentOperation)?.Parameter
            : null;
        return new[] { (named as IMethodSymbol)?.ReducedFrom ?? named, receiving }.OfType<ISymbol>()
            .Where(slot => IsOfUnknownLibrary(slot, model.Compilation));
    }

    // The table has all of the framework that deals in angles, and X, Y and Z hold whatever their vector does.
    private static bool IsOfUnknownLibrary(ISymbol slot, Compilation compilation) =>
        slot is { ContainingType: { } type } && !SymbolEqualityComparer.Default.Equals(slot.ContainingAssembly, compilation.Assembly)
        && type.ContainingNamespace.ToDisplayString().Split('.')[0] != nameof(System)
        && !(slot is IFieldSymbol or IPropertySymbol && (type.IsVector() || type.IsQuaternion()));

    private static string[] MarksFor(ISymbol slot, Compilation compilation)
    {
        ITypeSymbol? type = slot.ValueType();
        bool mayBeAngle = type.HoldsFractions() || (type.CanHoldAngles() && AngleNames.IsAngle(slot.Name));
        bool hasLength = type.IsVector() || type.IsQuaternion();
        if (!mayBeAngle && !hasLength)
        {
            return [];
        }

        var annotations = new Annotations(compilation);
        bool IsMarked(params string[] marks) => slot.WithCounterparts().Any(each => marks.Any(mark => annotations.Marks(each, mark)));
        bool hasUnit = IsMarked(Annotations.Degrees, Annotations.Radians) || new KnownApis().UnitOf(slot) is not null
            || RotationTypes.ComponentOf(slot) is not null;
        string[] units = mayBeAngle && !hasUnit ? ["Degrees", "Radians"] : [];
        return hasLength && !IsMarked(Annotations.Normalized) ? [.. units, "Normalized"] : units;
    }
}
