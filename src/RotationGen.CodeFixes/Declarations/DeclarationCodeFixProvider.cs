using System.Collections.Immutable;
using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Text;
using RotationGen.CodeFixes.Repairing;
using RotationGen.Declarations;

namespace RotationGen.CodeFixes.Declarations;

/// <summary>Offers each repair of a declaration that passes its trial. Fix All takes one only if it has no rival and is no guess.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(DeclarationCodeFixProvider))]
[Shared]
public sealed class DeclarationCodeFixProvider : CodeFixProvider
{
    private static readonly Dictionary<string, Func<Site, IEnumerable<Repair>>> ByRule = new()
    {
        [DeclarationRules.NotPartial.Id] = HeaderRepairs.AddPartial,
        [DeclarationRules.NotStruct.Id] = HeaderRepairs.MakeStruct,
        [DeclarationRules.FileLocal.Id] = HeaderRepairs.MakeInternal,
        [DeclarationRules.TwoKinds.Id] = AttributeRepairs.RemoveOneKind,
        [DeclarationRules.MissingMember.Id] = MemberRepairs.NameOrAdd,
        [DeclarationRules.MixedMembers.Id] = PrecisionRepairs.Unify,
        [DeclarationRules.NameTaken.Id] = AttributeRepairs.SetName,
        [DeclarationWarnings.PositionAsRotation.Id] = MemberRepairs.Choose,
        [DeclarationRules.BadMethod.Id] = site => [.. MethodRepairs.MakePartial(site), .. MethodRepairs.DescribeSide(site)],
        [DeclarationWarnings.StrayAttribute.Id] = MethodRepairs.MarkForStrayAttribute,
    };

    public override ImmutableArray<string> FixableDiagnosticIds { get; } = ImmutableArray.CreateRange(ByRule.Keys);

    public override FixAllProvider GetFixAllProvider() => FixAllProvider.Create(FixAllAsync);

    public override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        if (await context.Document.GetSemanticModelAsync(context.CancellationToken).ConfigureAwait(false) is not { } model)
        {
            return;
        }

        // The diagnostics of one call share a span, so those of one rule have the same repairs.
        var trial = new Trial(model, context.CancellationToken);
        foreach (IGrouping<string, Diagnostic> alike in context.Diagnostics.GroupBy(diagnostic => diagnostic.Id))
        {
            List<Repair> repairs = await RepairsAsync(alike.First(), model, trial).ConfigureAwait(false);
            foreach (CodeAction action in Actions(context.Document, repairs, IsCertain(repairs) ? alike.Key : null))
            {
                context.RegisterCodeFix(action, alike);
            }
        }
    }

    private static Task<List<Repair>> RepairsAsync(Diagnostic diagnostic, SemanticModel model, Trial trial) =>
        trial.PassingAsync(ByRule[diagnostic.Id](Site.Of(diagnostic, model)));

    private static bool IsCertain(List<Repair> repairs) => repairs.Count == 1 && !repairs[0].IsGuess;

    private static IEnumerable<CodeAction> Actions(Document document, List<Repair> repairs, string? equivalenceKey) => repairs
        .GroupBy(repair => repair.Menu, repair => repair.ToAction(document, equivalenceKey))
        .SelectMany(menu => menu.Key is null ? menu.AsEnumerable() : [CodeAction.Create(menu.Key, menu.ToImmutableArray(), isInlinable: false)]);

    private static async Task<Document?> FixAllAsync(FixAllContext context, Document document, ImmutableArray<Diagnostic> diagnostics)
    {
        if (await document.GetSemanticModelAsync(context.CancellationToken).ConfigureAwait(false) is not { } model)
        {
            return null;
        }

        // Of two repairs that clash, the earlier in the file wins.
        var trial = new Trial(model, context.CancellationToken);
        List<TextChange> changes = [];
        foreach (Diagnostic diagnostic in diagnostics.OrderBy(found => found.Location.SourceSpan).ThenBy(found => found.Id, StringComparer.Ordinal))
        {
            List<Repair> repairs = await RepairsAsync(diagnostic, model, trial).ConfigureAwait(false);
            if (IsCertain(repairs) && !repairs[0].Changes.Any(change => changes.Exists(other => Clash(change, other))))
            {
                changes.AddRange(repairs[0].Changes);
            }
        }

        return await Repair.ApplyAsync(document, changes, context.CancellationToken).ConfigureAwait(false);
    }

    // Two errors can ask for the very same change, such as two types inside a class that is not partial.
    private static bool Clash(TextChange one, TextChange other) => one != other && (one.Span == other.Span || one.Span.OverlapsWith(other.Span));
}
