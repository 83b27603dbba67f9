using System.Collections.Immutable;
using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace RotationGen.Declarations;

/// <summary>
/// Each project has its own copy of the attributes. Before Roslyn 4.14 they cannot be hidden from a project that
/// sees internals, and the compiler warns there although it picks the right copy.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class DuplicateTypeSuppressor : DiagnosticSuppressor
{
    private static readonly SuppressionDescriptor Rule = new("ROTS0436", "CS0436", "Each project has its own copy of RotationGen's attributes.");

    public override ImmutableArray<SuppressionDescriptor> SupportedSuppressions => ImmutableArray.Create(Rule);

    public override void ReportSuppressions(SuppressionAnalysisContext context)
    {
        foreach (Diagnostic diagnostic in context.ReportedDiagnostics)
        {
            // The message names the file of the type, which spares binding for every other clash.
            if (diagnostic.Location.SourceTree is not { } tree
                || !diagnostic.GetMessage(CultureInfo.InvariantCulture).Contains(Emit.EmbeddedSources.AttributesFile))
            {
                continue;
            }

            SyntaxNode name = tree.GetRoot(context.CancellationToken).FindNode(diagnostic.Location.SourceSpan, getInnermostNodeForTie: true);
            ISymbol? symbol = context.GetSemanticModel(tree).GetSymbolInfo(name, context.CancellationToken).Symbol;
            if ((symbol as INamedTypeSymbol ?? symbol?.ContainingType)?.Locations.FirstOrDefault()?.SourceTree?.FilePath.EndsWith(Emit.EmbeddedSources.AttributesFile, StringComparison.Ordinal) == true)
            {
                context.ReportSuppression(Suppression.Create(Rule, diagnostic));
            }
        }
    }
}
