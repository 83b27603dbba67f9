using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace RotationGen.Declarations;

/// <summary>Warns where a generated member is used in a way that its declarations cannot serve.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class UseAnalyzer : DiagnosticAnalyzer
{
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
        ImmutableArray.Create(UseWarnings.AxesSkipped, UseWarnings.RelativeRotation);

    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterCompilationStartAction(start =>
        {
            if (SeesGeneratedMembers(start.Compilation))
            {
                var conversions = new Conversions();
                start.RegisterOperationAction(use => Check(use, conversions), OperationKind.Invocation, OperationKind.MethodReference);
            }
        });
    }

    // Kernels are generated only into a project that has a rotation type or a conversion method.
    private static bool SeesGeneratedMembers(Compilation compilation) =>
        compilation.SyntaxTrees.Any(GeneratedFiles.IsOurs) || compilation.FindNamespace(KernelSet.Namespace) is not null;

    private static void Check(OperationAnalysisContext context, Conversions conversions)
    {
        if (Use.Of(context.Operation) is { } use && conversions.Of(use.Method) is { } conversion
            && AxesChecks.Check(use, conversion, new FrameTracer(conversions)) is { } warning)
        {
            context.ReportDiagnostic(warning);
        }
    }
}
