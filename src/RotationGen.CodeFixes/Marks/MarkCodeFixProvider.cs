using System.Collections.Immutable;
using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using RotationGen.Analysis;
using RotationGen.Analysis.Reporting;
using RotationGen.CodeFixes.Repairing;
using RotationGen.CodeFixes.Usage;

namespace RotationGen.CodeFixes.Marks;

/// <summary>Offers to state the truth about a member that a warning may have wrong. Only the user knows it, so Fix All never does.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(MarkCodeFixProvider))]
[ExtensionOrder(After = nameof(UsageCodeFixProvider))]
[Shared]
public sealed class MarkCodeFixProvider : CodeFixProvider
{
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = ImmutableArray.CreateRange(UsageRules.All, rule => rule.Id);

    public override FixAllProvider GetFixAllProvider() => NoFixAll.Instance;

    public override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        if (await context.Document.GetSemanticModelAsync(context.CancellationToken).ConfigureAwait(false) is not { } model)
        {
            return;
        }

        var marker = new Marker(context.Document, model.Compilation);
        foreach (Diagnostic warning in context.Diagnostics)
        {
            ImmutableArray<CodeAction> marks = MarkHint.Read(warning, model.Compilation)
                .Select(hint => marker.Action(hint.Slot, hint.Attribute)).OfType<CodeAction>().ToImmutableArray();
            if (!marks.IsEmpty)
            {
                // Two warnings on a line often have one cause, so each gets a menu of its own.
                int column = warning.Location.GetLineSpan().StartLinePosition.Character + 1;
                string title = $"Mark a member, if {warning.Id} at column {column} is mistaken";
                context.RegisterCodeFix(CodeAction.Create(title, marks, isInlinable: false), warning);
            }
        }
    }
}
