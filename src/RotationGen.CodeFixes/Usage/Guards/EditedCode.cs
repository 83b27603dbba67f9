using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using RotationGen.Analysis.Common;
using RotationGen.CodeFixes.Usage.Editing;

namespace RotationGen.CodeFixes.Usage.Guards;

/// <summary>The members that a fix touches, before or after it.</summary>
internal sealed record EditedCode(SemanticModel Model, TextSpan Span, CancellationToken Cancellation)
{
    private SyntaxTree Tree => Model.SyntaxTree;

    public static EditedCode Around(Edit[] edits, SemanticModel model, CancellationToken cancellation)
    {
        var root = model.SyntaxTree.GetRoot(cancellation);
        var spans = edits.SelectMany(edit => new[] { edit.Span, MemberAt(edit.Span.Start, root).FullSpan }).ToList();
        return new EditedCode(model, TextSpan.FromBounds(spans.Min(span => span.Start), spans.Max(span => span.End)), cancellation);
    }

    public static SyntaxNode MemberAt(int position, SyntaxNode root) => root.FindToken(position).Parent!.EnclosingMember();

    public EditedCode With(Edit[] edits)
    {
        var edited = Tree.WithChangedText(Edit.Apply(Tree.GetText(Cancellation), edits));
        var model = Model.Compilation.ReplaceSyntaxTree(Tree, edited).GetSemanticModel(edited);
        return this with { Model = model, Span = new TextSpan(Span.Start, Span.Length + edited.Length - Tree.Length) };
    }

    /// <summary>Whether no error or warning is new. Code that is half typed has some already.</summary>
    public bool HasNoNewMessages(EditedCode before)
    {
        var messages = CompilerMessages();
        return messages.Count == 0 || messages.TrueForAll(before.CompilerMessages().Remove);
    }

    /// <summary>The bodies and initializers.</summary>
    public IEnumerable<IOperation> Bodies() => BodiesIn(Tree.GetRoot(Cancellation));

    private IEnumerable<IOperation> BodiesIn(SyntaxNode node) => Model.GetOperation(node, Cancellation) is { } body
        ? [body]
        : node.ChildNodes().Where(child => child.Span.OverlapsWith(Span)).SelectMany(BodiesIn);

    private List<string> CompilerMessages() => Model.GetDiagnostics(Span, Cancellation)
        .Where(found => found.Severity >= DiagnosticSeverity.Warning).Select(found => found.Id).ToList();
}
