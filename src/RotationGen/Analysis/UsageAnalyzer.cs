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
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics => UsageRules.All;

    /// <summary>False analyzes every body and follows every member, which must give the same diagnostics.</summary>
    internal bool UsesFilter { get; init; } = true;

    /// <summary>Gives a test each compilation's context, to count its work.</summary>
    internal Action<ProjectContext>? OnStart { get; init; }

    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterCompilationStartAction(start =>
        {
            var project = new ProjectContext(start.Compilation, UsesFilter);
            var rules = new EnabledRules(start.Compilation.Options, start.Options.AnalyzerConfigOptionsProvider);
            OnStart?.Invoke(project);
            start.RegisterOperationBlockAction(block => Analyze(block, rules, project));
            start.RegisterSymbolAction(member => Analyze(member, rules, project), SymbolKind.Field, SymbolKind.Property, SymbolKind.Method);
        });
    }

    /// <summary>What the rules find in one body.</summary>
    internal static List<Diagnostic> Analyze(
        IOperation body, ISymbol owner, Rule[] enabled, ProjectContext project, CancellationToken cancellation)
    {
        using var scope = AnalyzedAssembly.Enter(project.Compilation.Assembly);
        project.NoteAnalysisOf(body.Syntax.SyntaxTree);
        var outline = project.Bodies.OutlineOf(body, owner);
        var rules = outline.IsTooLarge ? null : LargeStack.RunIfNeeded(() => Array.FindAll(enabled, CanMatter));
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

    private static void Analyze(OperationBlockAnalysisContext context, EnabledRules rules, ProjectContext project)
    {
        IOperation? previous = null;
        foreach (var block in context.OperationBlocks)
        {
            // A constructor's initializer and its body are two blocks of one root. An attribute has no flow.
            var body = block.Parent ?? block;
            if (body != previous && FlowWalker.CanWalk(body) && rules.In(body.Syntax.SyntaxTree) is { Length: > 0 } enabled)
            {
                Analyze(body, context.OwningSymbol, enabled, project, context.CancellationToken).ForEach(context.ReportDiagnostic);
            }

            previous = body;
        }
    }

    private static void Analyze(SymbolAnalysisContext context, EnabledRules rules, ProjectContext project)
    {
        using var scope = AnalyzedAssembly.Enter(project.Compilation.Assembly);
        var member = context.Symbol;
        foreach (var rule in member.Locations.FirstOrDefault()?.SourceTree is { } file ? rules.In(file) : [])
        {
            if (rule is IDeclarationRule ofMembers && (!project.UsesFilter || ofMembers.CanMatter(member, project)))
            {
                Check(ofMembers, member, project, context.CancellationToken)?.ForEach(context.ReportDiagnostic);
            }
        }
    }

    private static List<Diagnostic>? Check(IDeclarationRule rule, ISymbol member, ProjectContext project, CancellationToken cancellation) =>
        member.Declaration() is not { } declaration ? null : LargeStack.RunIfNeeded(() =>
        {
            var reporter = new Reporter(declaration, project.Compilation);
            Budget.Try(() => rule.CheckDeclaration(member, new Resolver(project, cancellation), reporter));
            return reporter.Diagnostics;
        });
}
