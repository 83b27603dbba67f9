using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.Text;

namespace RotationGen.CodeFixes.Repairing;

/// <summary>What must hold of the changed and regenerated project for a repair to be offered.</summary>
[Flags]
internal enum Proof
{
    None = 0,
    NoNewCompilerError = 1,
    NoNewDeclarationError = 2,
    FewerCompilerErrors = 4,
    NoNewDeclarationWarning = 8,
    NoNewError = NoNewCompilerError | NoNewDeclarationError,
}

/// <summary>Changes to the text of one file, so that comments and layout stay as they are.</summary>
internal sealed record Repair(string Title, params IEnumerable<TextChange> Changes)
{
    public Proof Proof { get; init; }

    /// <summary>The name of a type that other files may use in ways that the change breaks.</summary>
    public string? ChangedType { get; init; }

    /// <summary>Only the user can tell that it is right, even where it is the only one. Fix All leaves it.</summary>
    public bool IsGuess { get; init; }

    /// <summary>The title of the submenu that lists it, if any.</summary>
    public string? Menu { get; init; }

    public static SourceText Apply(SourceText text, IEnumerable<TextChange> changes) =>
        text.WithChanges(changes.Distinct().OrderBy(change => change.Span));

    public static async Task<Document> ApplyAsync(Document document, IEnumerable<TextChange> changes, CancellationToken token) =>
        document.WithText(Apply(await document.GetTextAsync(token).ConfigureAwait(false), changes));

    /// <param name="equivalenceKey">Null keeps an editor from offering Fix All beside one of several choices.</param>
    public CodeAction ToAction(Document document, string? equivalenceKey = null) =>
        CodeAction.Create(Title, token => ApplyAsync(document, Changes, token), equivalenceKey);
}
