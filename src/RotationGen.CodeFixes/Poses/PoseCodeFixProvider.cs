using System.Collections.Immutable;
using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Text;
using RotationGen.CodeFixes.Declarations;
using RotationGen.CodeFixes.Repairing;
using RotationGen.Declarations;

namespace RotationGen.CodeFixes.Poses;

/// <summary>Adds [Pose] where a position is dropped or may be misread. There is no Fix All, since only the user knows the units of length.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(PoseCodeFixProvider))]
[Shared]
public sealed class PoseCodeFixProvider : CodeFixProvider
{
    // A pose lacks these. Any other call that the change can break spells the type's name, as in Kuka.From and ToKuka.
    private static readonly string[] LostMembers = ["Power", "SwingTwist"];

    public override ImmutableArray<string> FixableDiagnosticIds { get; } =
        ImmutableArray.Create(UseWarnings.PositionDropped.Id, DeclarationWarnings.PositionAsRotation.Id);

    public override FixAllProvider GetFixAllProvider() => NoFixAll.Instance;

    public override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        Diagnostic diagnostic = context.Diagnostics[0];
        if (await context.Document.GetSemanticModelAsync(context.CancellationToken).ConfigureAwait(false) is not { } model)
        {
            return;
        }

        (IReadOnlyList<Location> places, string? marked) = ToMark(diagnostic, Site.Of(diagnostic, model));
        if (PoseMarks.At(places, model.Compilation) is not { Count: > 0 } marks)
        {
            return;
        }

        ILookup<SyntaxTree, TextChange> changes = marks.SelectMany(mark => mark.Changes, (mark, change) => (mark.File, change))
            .ToLookup(each => each.File, each => each.change);
        string[] names = [.. marks.Select(mark => mark.TypeName).OfType<string>(), .. LostMembers];
        if (await new Trial(model, context.CancellationToken).AddsNoErrorAsync(changes, names).ConfigureAwait(false))
        {
            string title = $"Add [Pose] to {marked}";
            context.RegisterCodeFix(CodeAction.Create(title, _ => Task.FromResult(Apply(context.Document.Project, changes)), title), diagnostic);
        }
    }

    private static (IReadOnlyList<Location> Places, string? Names) ToMark(Diagnostic diagnostic, Site site)
    {
        if (diagnostic.Id == UseWarnings.PositionDropped.Id)
        {
            return (diagnostic.AdditionalLocations, site.Suggestion);
        }

        return DescribedType.At(site) is { IsOwn: true } type && PoseDescription.AttributeIn(type.Type.GetAttributes()) is null
            ? ([type.Attribute.GetLocation()], $"'{type.Name}'")
            : ([], null);
    }

    private static Solution Apply(Project project, ILookup<SyntaxTree, TextChange> changes) => changes.Aggregate(
        project.Solution, (solution, file) => solution.WithDocumentText(project.GetDocumentId(file.Key)!, Repair.Apply(file.Key.GetText(), file)));
}
