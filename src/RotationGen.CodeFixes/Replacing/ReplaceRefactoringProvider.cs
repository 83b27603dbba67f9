using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeRefactorings;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using RotationGen.CodeFixes.Repairing;

namespace RotationGen.CodeFixes.Replacing;

/// <summary>Offers a generated conversion on the name of a hand-written one, or on the 'new' that ends its formula.</summary>
[ExportCodeRefactoringProvider(LanguageNames.CSharp, Name = nameof(ReplaceRefactoringProvider))]
[Shared]
public sealed class ReplaceRefactoringProvider : CodeRefactoringProvider
{
    public override async Task ComputeRefactoringsAsync(CodeRefactoringContext context)
    {
        if (await context.Document.GetSemanticModelAsync(context.CancellationToken).ConfigureAwait(false) is not { } model)
        {
            return;
        }

        SyntaxToken token = Caret.TokenAt(await model.SyntaxTree.GetRootAsync(context.CancellationToken).ConfigureAwait(false), context.Span);
        IEnumerable<HandWritten> pieces = token.Kind() switch
        {
            SyntaxKind.IdentifierToken when token.Parent is MethodDeclarationSyntax => HandWritten.WholeMethod(token.Parent, model),
            SyntaxKind.NewKeyword => HandWritten.Parts(token.Parent, model),
            _ => [],
        };
        if (await Replacement.FindAsync(pieces, model, context.CancellationToken).ConfigureAwait(false) is { } repair)
        {
            context.RegisterRefactoring(repair.ToAction(context.Document));
        }
    }
}
