using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using RotationGen.Analysis.Common;
using RotationGen.Analysis.Flow;
using RotationGen.Analysis.Geometry;
using RotationGen.Analysis.Model;
using RotationGen.Analysis.Reporting;

namespace RotationGen.Analysis.Rules.LostResults;

/// <summary>A normalized or rotated result that is thrown away, or a change that is made to a copy (ROT2004).</summary>
internal sealed class LostResultRule : Rule
{
    private static readonly MemberQuestion MayChangeItsReceiver =
        new(member => member is IMethodSymbol method && GeometricMethods.MayChangeItsReceiver(method));

    private static readonly MemberQuestion MayOnlyCompute =
        new(member => member is IMethodSymbol method && GeometricMethods.MayOnlyCompute(method));

    /// <summary>The target is the call, and the node what its result should be assigned to.</summary>
    public const string AssignResultFix = "AssignResult";

    /// <summary>The target is the call, and the node the property or indexer that gave the copy.</summary>
    public const string AssignCopyFix = "AssignCopy";

    private static readonly DiagnosticDescriptor Descriptor = new(
        "ROT2004", "A normalized or rotated result is lost", "The call has no effect: {0} {1}. {2}.",
        "Rotation", DiagnosticSeverity.Warning, isEnabledByDefault: true, helpLinkUri: HelpLinks.For("ROT2004"),
        description: "The call returns a new value that nothing keeps, or changes a struct that is only a copy. Assign the result. To "
            + "drop a result on purpose, assign it to the discard _.");

    public override DiagnosticDescriptor[] Descriptors => [Descriptor];

    public override bool CanMatter(BodyOutline body, ProjectContext project, CancellationToken cancellation) =>
        body.AllTargets.Any(MayChangeItsReceiver, cancellation)
        || (body.Has(BodyTraits.DiscardsResult) && body.AllTargets.Any(MayOnlyCompute, cancellation));

    public override void Check(BodyFlow flow, Resolver resolver, Reporter reporter)
    {
        // A benchmark times a call, and a test sees whether it throws.
        var owner = flow.Exits[0].Function;
        if (TestCode.IsBenchmark(owner) || TestCode.IsTest(owner))
        {
            return;
        }

        foreach (var call in flow.Steps.Select(step => step.Value).OfType<Call>().Where(call => IsStatement(call, owner)))
        {
            if (GeometricMethods.OnlyComputes(call.Method, resolver) && !AwaitsException(call.Syntax))
            {
                reporter.Report(Descriptor, call, FixesForResult(call, resolver), call.Method.Describe(),
                    "returns a new value, and that is thrown away", "Assign the result");
            }
            else if (call.Instance is { } receiver && GeometricMethods.ChangesItsReceiver(call.Method, resolver)
                && Copies.Describe(receiver, owner) is { } copy)
            {
                var fixes = Copies.CanBeAssigned(receiver) ? Fix(AssignCopyFix, "Assign the changed value", call, receiver) : null;
                reporter.Report(Descriptor, call, fixes, call.Method.Describe(), $"changes only a copy, since {copy}",
                    "Change a variable, and store that where the value is kept");
            }
        }
    }

    // A call most often changes its first input. But Slerp(from, to, t) and a product may be meant for either, unless one is an object's.
    private static FixDescriptor[]? FixesForResult(Call call, Resolver resolver)
    {
        var originals = Array.FindAll(call.Inputs, input => SymbolEqualityComparer.Default.Equals(input.Type, call.Type));
        var combines = resolver.RoleOf(call) is Role.Blend or Role.Multiply or Role.Cross
            || call.Method.Name.ContainsIgnoringCase("lerp") || call.Is(ApiTrait.Composes);
        if (originals.Length < 2 || !combines || QuaternionComponents.IsOfEngineObject(originals[0], resolver))
        {
            return originals.Length == 0 ? null : Fix(AssignResultFix, "Assign the result", call, originals[0]);
        }

        var cures = originals.SelectMany(original =>
            Fix(AssignResultFix, $"Assign the result to {Reporter.Quote(original)}", call, original) ?? []);
        return FixDescriptor.Choice([.. cures]);
    }

    // Nothing can be assigned to the a?.b of a?.b.Normalize().
    private static FixDescriptor[]? Fix(string kind, string title, Call call, Value original) =>
        call.Syntax.Parent is ConditionalAccessExpressionSyntax ? null : [new(kind, title, call.Syntax) { Nodes = [original.Syntax] }];

    // The call in Assert.Throws(() => q.Inverse()) is none, and that in list.ForEach(v => v.Normalize()) is one.
    private static bool IsStatement(Call call, ISymbol owner) => call.Syntax is InvocationExpressionSyntax && HolderOf(call.Syntax) switch
    {
        ExpressionStatementSyntax => true,
        LambdaExpressionSyntax => call.Method.ReturnsVoid,
        ArrowExpressionClauseSyntax { Parent: not LocalFunctionStatementSyntax } => owner is IMethodSymbol { ReturnsVoid: true },
        _ => false,
    };

    private static SyntaxNode? HolderOf(SyntaxNode call) =>
        call.Parent is ConditionalAccessExpressionSyntax access && access.WhenNotNull == call ? HolderOf(access) : call.Parent;

    private static bool AwaitsException(SyntaxNode call) => call.Parent?.Parent switch
    {
        BlockSyntax { Statements.Count: 1, Parent: TryStatementSyntax or AnonymousFunctionExpressionSyntax } => true,
        BlockSyntax { Parent: TryStatementSyntax attempt } => attempt.Catches.Any(CatchesOneKind),
        _ => false,
    };

    private static bool CatchesOneKind(CatchClauseSyntax handler) =>
        handler.Declaration?.Type.GetLastToken().ValueText is not (null or nameof(Exception));
}
