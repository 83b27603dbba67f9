using System.Collections.Immutable;
using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;
using RotationGen.Declarations;

namespace RotationGen.CodeFixes.Repairing;

/// <summary>Tries repairs of one file on a copy of the project. It runs the generator itself, since an editor may put that off.</summary>
internal sealed class Trial(SemanticModel model, CancellationToken token)
{
    private readonly SyntaxTree file = model.SyntaxTree;
    private readonly Lazy<Compilation> written = new(() => model.Compilation.RemoveSyntaxTrees(model.Compilation.SyntaxTrees.Where(IsGeneratedByUs)));
    private GeneratorDriver? driver;
    private Compilation? before;

    public async Task<List<Repair>> PassingAsync(IEnumerable<Repair> repairs)
    {
        List<Repair> passing = [];
        foreach (Repair repair in repairs)
        {
            if (repair.Proof == Proof.None || await PassesAsync(repair).ConfigureAwait(false))
            {
                passing.Add(repair);
            }
        }

        return passing;
    }

    /// <summary>Whether changes to several files add no error there, in this file, or in any that mentions one of the names.</summary>
    public async Task<bool> AddsNoErrorAsync(ILookup<SyntaxTree, TextChange> changes, IReadOnlyList<string> names)
    {
        bool MayBreak(SyntaxTree tree) => tree == file || changes.Contains(tree) || names.Any(name => Mentions(tree, name));
        List<SyntaxTree> trees = [.. written.Value.SyntaxTrees.Where(MayBreak)];
        List<SyntaxTree> changed = [.. trees.Select(tree => tree.WithChangedText(Repair.Apply(tree.GetText(token), changes[tree])))];
        before ??= Generated(written.Value);
        Compilation after = Generated(written.Value.RemoveSyntaxTrees(trees).AddSyntaxTrees(changed));
        foreach (SyntaxTree tree in changes.Select(each => each.Key))
        {
            IEnumerable<string> now = await OurMessagesAsync(after, changed[trees.IndexOf(tree)], DiagnosticSeverity.Error).ConfigureAwait(false);
            if (HasMore(now, await OurMessagesAsync(before, tree, DiagnosticSeverity.Error).ConfigureAwait(false)))
            {
                return false;
            }
        }

        return !HasMore(CompilerErrors(after, changed), CompilerErrors(before, trees));
    }

    private static bool IsGeneratedByUs(SyntaxTree tree) => tree.FilePath.Contains(typeof(RotationGenerator).FullName);

    private static bool HasMore(IEnumerable<string> now, IEnumerable<string> earlier)
    {
        List<string> left = [.. earlier];
        return !now.All(left.Remove);
    }

    private async Task<bool> PassesAsync(Repair repair)
    {
        SyntaxTree changed = file.WithChangedText(Repair.Apply(await file.GetTextAsync(token).ConfigureAwait(false), repair.Changes));
        before ??= Generated(written.Value);
        Compilation after = Generated(written.Value.ReplaceSyntaxTree(file, changed));
        DiagnosticSeverity least = repair.Proof.HasFlag(Proof.NoNewDeclarationWarning) ? DiagnosticSeverity.Warning : DiagnosticSeverity.Error;
        if (repair.Proof.HasFlag(Proof.NoNewDeclarationError)
            && HasMore(await OurMessagesAsync(after, changed, least).ConfigureAwait(false), await OurMessagesAsync(before, file, least).ConfigureAwait(false)))
        {
            return false;
        }

        if ((repair.Proof & (Proof.NoNewCompilerError | Proof.FewerCompilerErrors)) == 0)
        {
            return true;
        }

        List<SyntaxTree> users = [.. written.Value.SyntaxTrees.Where(other => other != file && Mentions(other, repair.ChangedType))];
        List<string> earlier = CompilerErrors(before, [file, .. users]), now = CompilerErrors(after, [changed, .. users]);
        return !HasMore(now, earlier) && (now.Count < earlier.Count || !repair.Proof.HasFlag(Proof.FewerCompilerErrors));
    }

    private bool Mentions(SyntaxTree tree, string? name) => name is not null && tree.GetText(token).ToString().Contains(name);

    private Compilation Generated(Compilation compilation)
    {
        driver ??= CSharpGeneratorDriver.Create([new RotationGenerator().AsSourceGenerator()], parseOptions: (CSharpParseOptions)file.Options);
        driver = driver.RunGeneratorsAndUpdateCompilation(compilation, out Compilation generated, out _, token);
        return generated;
    }

    // By id alone, since a message may quote the text that changes.
    private List<string> CompilerErrors(Compilation compilation, IEnumerable<SyntaxTree> trees) =>
    [
        .. trees.SelectMany(tree => compilation.GetSemanticModel(tree).GetDiagnostics(cancellationToken: token))
            .Where(found => found.DefaultSeverity == DiagnosticSeverity.Error).Select(found => found.Id),
    ];

    private async Task<IEnumerable<string>> OurMessagesAsync(Compilation compilation, SyntaxTree tree, DiagnosticSeverity least)
    {
        ImmutableArray<Diagnostic> all = await compilation
            .WithAnalyzers(ImmutableArray.Create<DiagnosticAnalyzer>(new DeclarationAnalyzer()), options: null, token)
            .GetAnalyzerSemanticDiagnosticsAsync(compilation.GetSemanticModel(tree), filterSpan: null, token).ConfigureAwait(false);
        return all.Where(found => found.DefaultSeverity >= least).Select(found => found.GetMessage(CultureInfo.InvariantCulture));
    }
}
