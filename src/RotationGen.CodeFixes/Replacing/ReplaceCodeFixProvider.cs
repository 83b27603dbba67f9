using System.Collections.Immutable;
using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using RotationGen.CodeFixes.Repairing;
using RotationGen.CodeFixes.Usage;

namespace RotationGen.CodeFixes.Replacing;

/// <summary>At a warning inside a hand-written conversion, offers a generated one for all of it. That deletes code, so Fix All never does.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(ReplaceCodeFixProvider))]
[ExtensionOrder(After = nameof(UsageCodeFixProvider))]
[Shared]
public sealed class ReplaceCodeFixProvider : CodeFixProvider
{
    public override ImmutableArray<string> FixableDiagnosticIds { get; } =
        ImmutableArray.Create("ROT3001", "ROT3002", "ROT3003", "ROT3004", "ROT3005");

    public override FixAllProvider GetFixAllProvider() => NoFixAll.Instance;

    public override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        if (await context.Document.GetSemanticModelAsync(context.CancellationToken).ConfigureAwait(false) is not { } model)
        {
            return;
        }

        Diagnostic warning = context.Diagnostics[0];
        SyntaxNode? node = Site.Of(warning, model).Token.Parent;
        IEnumerable<HandWritten> pieces = HandWritten.WholeMethod(node, model).Concat(HandWritten.Parts(node, model));
        if (await Replacement.FindAsync(pieces, model, context.CancellationToken).ConfigureAwait(false) is { } repair)
        {
            // A line may have two of these warnings, and the refactoring besides.
            context.RegisterCodeFix((repair with { Title = $"{repair.Title} ({warning.Id})" }).ToAction(context.Document), warning);
        }
    }
}
