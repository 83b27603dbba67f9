using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using RotationGen.Analysis.Common;
using RotationGen.Analysis.Flow;
using RotationGen.Analysis.Reporting;
using RotationGen.Analysis.Rules;

namespace RotationGen.Analysis;

/// <summary>Finds mixed angle units, axes that are not normalized and unchecked uses of acos, in any C#.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class UsageAnalyzer : DiagnosticAnalyzer
{
    private static readonly IDeclarationRule[] DeclarationRules = [.. UsageRules.Rules.OfType<IDeclarationRule>()];

    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics => UsageRules.All;

    /// <summary>False analyzes every body and follows every member, which must give the same diagnostics.</summary>
    internal bool UsesFilter { get; init; } = true;

    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterCompilationStartAction(start =>
        {
            var project = new ProjectContext(start.Compilation, UsesFilter);
            start.RegisterOperationBlockAction(block => Analyze(block, project));
            start.RegisterSymbolAction(member => Analyze(member, project), SymbolKind.Field, SymbolKind.Property, SymbolKind.Method);
        });
    }

    /// <summary>What the rules find in one body.</summary>
    internal static List<Diagnostic> Analyze(IOperation body, ISymbol owner, ProjectContext project, CancellationToken cancellation)
    {
        project.NoteAnalysisOf(body.Syntax.SyntaxTree);
        var outline = project.Bodies.OutlineOf(body, owner);
        var rules = outline.IsTooLarge ? null : LargeStack.RunIfNeeded(() => Array.FindAll(UsageRules.Rules, CanMatter));
        var found = new List<Diagnostic>();
        foreach (var rule in rules ?? [])
        {
            found.AddRange(LargeStack.RunIfNeeded(() => Check(rule)) ?? []);
        }

        return found;

        bool CanMatter(Rule rule) => !project.UsesFilter || rule.CanMatter(outline, project, cancellation);

        // What a rule has found before it runs out of steps is sound, and stays.
        List<Diagnostic> Check(Rule rule)
        {
            var reporter = new Reporter(body.Syntax, project.Compilation);
            if (project.Bodies.FlowOf(body, outline.Owner, cancellation) is { } flow)
            {
                Budget.Try(() => rule.Check(flow, new Resolver(project, cancellation), reporter));
            }

            return reporter.Diagnostics;
        }
    }

    private static void Analyze(OperationBlockAnalysisContext context, ProjectContext project)
    {
        IOperation? previous = null;
        foreach (var block in context.OperationBlocks)
        {
            // A constructor's initializer and its body are two blocks of one root. An attribute has no flow.
            var body = block.Parent ?? block;
            if (body != previous && FlowWalker.CanWalk(body))
            {
                Analyze(body, context.OwningSymbol, project, context.CancellationToken).ForEach(context.ReportDiagnostic);
            }

            previous = body;
        }
    }

    private static void Analyze(SymbolAnalysisContext context, ProjectContext project)
    {
        var (member, cancellation) = (context.Symbol, context.CancellationToken);
        foreach (var rule in DeclarationRules)
        {
            if ((!project.UsesFilter || rule.CanMatter(member, project)) && member.Declaration() is { } declaration)
            {
                LargeStack.RunIfNeeded(() => Check(rule, declaration))?.ForEach(context.ReportDiagnostic);
            }
        }

        List<Diagnostic> Check(IDeclarationRule rule, SyntaxNode declaration)
        {
            var reporter = new Reporter(declaration, project.Compilation);
            Budget.Try(() => rule.CheckDeclaration(member, new Resolver(project, cancellation), reporter));
            return reporter.Diagnostics;
        }
    }
}
