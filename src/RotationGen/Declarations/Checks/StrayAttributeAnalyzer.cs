using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;

namespace RotationGen.Declarations;

/// <summary>
/// Reports a conversion method's attributes on a local function, a lambda, a delegate, an indexer or an extension block. It is apart from
/// <see cref="DeclarationAnalyzer"/> because it walks syntax, and so must not look at generated code.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class StrayAttributeAnalyzer : DiagnosticAnalyzer
{
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics => ImmutableArray.Create(DeclarationWarnings.NotRead);

    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterSyntaxNodeAction(Check, SyntaxKind.Attribute);
    }

    private static void Check(SyntaxNodeAnalysisContext context)
    {
        SyntaxNode? marked = context.Node.Parent?.Parent;
        SyntaxNode? owner = marked is ParameterSyntax { Parent: BaseParameterListSyntax list } ? list.Parent : marked;
        bool isReceiver = marked is ParameterSyntax && owner is TypeDeclarationSyntax { Keyword.Text: "extension" };
        if (!isReceiver && owner is not (LocalFunctionStatementSyntax or LambdaExpressionSyntax or DelegateDeclarationSyntax or IndexerDeclarationSyntax))
        {
            return;
        }

        INamedTypeSymbol? type = context.SemanticModel.GetSymbolInfo(context.Node, context.CancellationToken).Symbol?.ContainingType;
        if (UnreadAttributes.OfMethods.FirstOrDefault(name => Description.Is(type, name)) is { } stray)
        {
            const string Remedy = "only a partial method of a partial class or struct can be a conversion method, so declare one";
            context.ReportDiagnostic(Diagnostic.Create(DeclarationWarnings.NotRead, context.Node.GetLocation(), $"[{stray}]", Remedy));
        }
    }
}
