using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;

namespace RotationGen.CodeFixes.Repairing;

/// <summary>For fixes that need the user's judgement. With no provider at all, dotnet format would print a warning for each.</summary>
internal sealed class NoFixAll : FixAllProvider
{
    public static NoFixAll Instance { get; } = new();

    public override IEnumerable<string> GetSupportedFixAllDiagnosticIds(CodeFixProvider originalCodeFixProvider) => [];

    public override Task<CodeAction?> GetFixAsync(FixAllContext fixAllContext) =>
        Task.FromResult<CodeAction?>(CodeAction.Create("Change nothing", _ => Task.FromResult(fixAllContext.Solution)));
}
