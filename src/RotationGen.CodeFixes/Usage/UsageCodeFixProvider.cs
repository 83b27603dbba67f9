using System.Collections.Immutable;
using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using RotationGen.Analysis;
using RotationGen.CodeFixes.Usage.Editing;

namespace RotationGen.CodeFixes.Usage;

/// <summary>Offers the fixes that the usage analyzer attached to its diagnostics.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(UsageCodeFixProvider))]
[Shared]
public sealed class UsageCodeFixProvider : CodeFixProvider
{
    public override ImmutableArray<string> FixableDiagnosticIds => UsageRules.FixableIds;

    public override FixAllProvider GetFixAllProvider() => new OneByOneFixAllProvider();

    public override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        var document = context.Document;
        if (await document.GetSemanticModelAsync(context.CancellationToken).ConfigureAwait(false) is not { } model)
        {
            return;
        }

        var planner = new FixPlanner(model, context.CancellationToken);
        foreach (var diagnostic in context.Diagnostics)
        {
            foreach (var plan in planner.PlansFor(diagnostic))
            {
                var action = CodeAction.Create(plan.Title, token => ApplyAsync(document, plan.Edits, token), plan.EquivalenceKey);
                context.RegisterCodeFix(action, diagnostic);
            }
        }
    }

    private static async Task<Document> ApplyAsync(Document document, IEnumerable<Edit> edits, CancellationToken cancellation) =>
        document.WithText(Edit.Apply(await document.GetTextAsync(cancellation).ConfigureAwait(false), edits));
}
