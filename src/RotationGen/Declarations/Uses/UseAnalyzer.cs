using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace RotationGen.Declarations;

/// <summary>Warns where a generated member is used in a way that its declarations cannot serve.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class UseAnalyzer : DiagnosticAnalyzer
{
    private static readonly ImmutableArray<OperationKind> Uses =
        ImmutableArray.Create(OperationKind.Invocation, OperationKind.MethodReference, OperationKind.Binary, OperationKind.CompoundAssignment);

    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
        ImmutableArray.Create(UseWarnings.AxesSkipped, UseWarnings.RelativeRotation, UseWarnings.PositionDropped, DeclarationWarnings.UnitOnOneSide);

    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterCompilationStartAction(start =>
        {
            if (SeesGeneratedMembers(start.Compilation))
            {
                var conversions = new Conversions(start.Compilation);
                start.RegisterOperationAction(use => Check(use, conversions), Uses);
            }
        });
    }

    // Kernels are generated only into a project that has a rotation type or a conversion method.
    private static bool SeesGeneratedMembers(Compilation compilation) =>
        compilation.SyntaxTrees.Any(GeneratedFiles.IsOurs) || compilation.FindNamespace(KernelSet.Namespace) is not null;

    private static void Check(OperationAnalysisContext context, Conversions conversions)
    {
        if (Use.Of(context.Operation) is not { } use)
        {
            return;
        }

        Report(context, new DroppedPositions(conversions).Check(use));
        if (conversions.Of(use.Method) is { } conversion)
        {
            Report(context, AxesChecks.Check(use, conversion, new FrameTracer(conversions)));
            Report(context, UnitChecks.Check(use, conversion, conversions));
        }
    }

    private static void Report(OperationAnalysisContext context, Diagnostic? warning)
    {
        if (warning is not null)
        {
            context.ReportDiagnostic(warning);
        }
    }
}
