using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using RotationGen.CodeFixes.Repairing;
using RotationGen.Declarations;

namespace RotationGen.CodeFixes.Calls;

/// <summary>An editor's rename of a rotation type does not know that To… methods are named after it. This mends their calls.</summary>
internal static class RenamedTarget
{
    /// <summary>One for each type that may have had the old name, and that serves this call as well as any other does.</summary>
    public static IEnumerable<CodeAction> Actions(Project project, Site site, CancellationToken token)
    {
        if (ToCall.At(site.Token.Parent, site.Model) is not { } call || !Description.KindsOf(call.Receiver).Any()
            || site.Model.LookupNamespacesAndTypes(call.Name.SpanStart, name: call.TargetName).Any(type => IsRotation(type, site.Compilation)))
        {
            return [];
        }

        string old = call.Name.Identifier.ValueText;
        int errorsNow = ErrorsWith(old, call, site.Model, token);
        IEnumerable<string> fittest = call.Receiver.GetMembers().OfType<IMethodSymbol>().Where(ConvertsToRenamable)
            .GroupBy(method => ErrorsWith(method.Name, call, site.Model, token), method => method.Name)
            .Where(group => group.Key < errorsNow).OrderBy(group => group.Key).FirstOrDefault() ?? Enumerable.Empty<string>();
        return fittest.OrderBy(name => IsCalled(name, site.Compilation)).Select(name =>
            CodeAction.Create($"Change '{old}' to '{name}' everywhere", cancellation => RenameAsync(project.Solution, old, name, cancellation)));
    }

    private static bool IsRotation(ISymbol symbol, Compilation compilation) =>
        symbol is ITypeSymbol type && Meaning.Of(type, compilation)?.Description is not null;

    // The types of the known libraries keep their names.
    private static bool ConvertsToRenamable(IMethodSymbol method) =>
        method is { IsStatic: false, Parameters.IsEmpty: true, ReturnType: INamedTypeSymbol target }
        && method.Name == ToCall.Prefix + target.Name
        && method.IsMarkedAsOurs()
        && target.SpecialType == SpecialType.None
        && KnownLayouts.Find(target).Description is null;

    private static int ErrorsWith(string name, ToCall call, SemanticModel model, CancellationToken token)
    {
        SyntaxTree file = model.SyntaxTree, changed = file.WithChangedText(file.GetText(token).Replace(call.Name.Span, name));
        MemberDeclarationSyntax? member = changed.GetRoot(token).FindToken(call.Name.SpanStart)
            .Parent?.FirstAncestorOrSelf<MemberDeclarationSyntax>();
        return model.Compilation.ReplaceSyntaxTree(file, changed).GetSemanticModel(changed)
            .GetDiagnostics(member is GlobalStatementSyntax ? null : member?.Span, token)
            .Count(found => found.DefaultSeverity == DiagnosticSeverity.Error);
    }

    // Just after a rename, nothing calls the new name.
    private static bool IsCalled(string name, Compilation compilation) =>
        compilation.SyntaxTrees.Any(tree => !GeneratedFiles.IsOurs(tree) && tree.GetText().ToString().Contains($".{name}("));

    private static async Task<Solution> RenameAsync(Solution solution, string old, string name, CancellationToken token)
    {
        Solution renamed = solution;
        foreach (Document document in solution.Projects.Where(each => each.Language == LanguageNames.CSharp).SelectMany(each => each.Documents))
        {
            SourceText text = await document.GetTextAsync(token).ConfigureAwait(false);
            if (!text.ToString().Contains(old) || await document.GetSemanticModelAsync(token).ConfigureAwait(false) is not { } model)
            {
                continue;
            }

            IEnumerable<TextChange> changes =
                from identifier in (await model.SyntaxTree.GetRootAsync(token).ConfigureAwait(false)).DescendantTokens()
                where identifier.ValueText == old
                let call = ToCall.At(identifier.Parent, model)
                where call is not null && call.Receiver.GetMembers(name).Any(SymbolFacts.IsMarkedAsOurs)
                select new TextChange(identifier.Span, name);
            renamed = renamed.WithDocumentText(document.Id, Repair.Apply(text, changes));
        }

        return renamed;
    }
}
