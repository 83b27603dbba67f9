using System.Collections.Immutable;
using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using RotationGen.CodeFixes.Declarations;
using RotationGen.CodeFixes.Repairing;
using RotationGen.Declarations;

namespace RotationGen.CodeFixes.Calls;

/// <summary>Mends the compiler's errors that come from a conversion that is not generated.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(CompilerErrorCodeFixProvider))]
[Shared]
public sealed class CompilerErrorCodeFixProvider : CodeFixProvider
{
    private const string NoSuchName =
        "CS0103", NoSuchMember = "CS1061", WrongArgument = "CS1503", NoBody = "CS0501", NoImplementation = "CS8795";

    public override ImmutableArray<string> FixableDiagnosticIds { get; } =
        ImmutableArray.Create(NoSuchName, NoSuchMember, WrongArgument, NoBody, NoImplementation);

    public override FixAllProvider GetFixAllProvider() => NoFixAll.Instance;

    public override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        if (await context.Document.GetSemanticModelAsync(context.CancellationToken).ConfigureAwait(false) is not { } model)
        {
            return;
        }

        Diagnostic error = context.Diagnostics[0];
        Site site = Site.Of(error, model);
        IEnumerable<Repair> repairs = error.Id switch
        {
            NoBody or NoImplementation => MarkAsConversion(site),
            WrongArgument => MissingInterop.ForArgument(site),
            _ => MissingInterop.ForToCall(site),
        };
        List<Repair> passing = await new Trial(model, context.CancellationToken).PassingAsync(repairs).ConfigureAwait(false);
        IEnumerable<CodeAction> actions = passing.Count > 0
            ? [passing[0].ToAction(context.Document)]
            : RenamedTarget.Actions(context.Document.Project, site, context.CancellationToken);
        foreach (CodeAction action in actions)
        {
            context.RegisterCodeFix(action, error);
        }
    }

    // With an attribute on a side, the method has ROT0024 and that warning's fix.
    private static IEnumerable<Repair> MarkAsConversion(Site site)
    {
        if (site.Token.Parent is not MethodDeclarationSyntax declaration
            || site.Model.GetDeclaredSymbol(declaration) is not { Parameters.Length: > 0 } method)
        {
            return [];
        }

        ITypeSymbol source = method.Parameters[0].Type;
        bool isBare = MethodReader.AttributeOn(method) is null && method.GetReturnTypeAttributes().IsEmpty
            && method.Parameters.All(each => each.GetAttributes().IsEmpty);
        return isBare && Meaning.Of(Slot.SpanElement(source) ?? source, site.Compilation)?.Description is not null
            ? MethodRepairs.Mark(declaration, site.Model)
            : [];
    }
}
