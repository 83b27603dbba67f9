using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using RotationGen.Analysis.Common;
using RotationGen.Analysis.Flow;
using RotationGen.Analysis.Geometry;
using RotationGen.Analysis.Model;
using RotationGen.Analysis.Reporting;

namespace RotationGen.Analysis.Rules.TraceQuaternions;

/// <summary>
/// A matrix that is made a quaternion by dividing by √(1 + trace), with no branch for 180°, where that is zero (ROT3005).
/// </summary>
internal sealed class TraceQuaternionRule : Rule
{
    private static readonly MemberQuestion IsReciprocalRoot = new(Roots.IsReciprocal);

    private static readonly DiagnosticDescriptor Descriptor = new(
        "ROT3005", "A matrix is made a quaternion with no branch for 180°",
        "The quaternion is found by dividing by {0}, which comes from √(1 + trace) and is zero at 180°, and no branch handles that. "
            + "Call a library's conversion, or branch on the largest diagonal entry.",
        "Rotation", DiagnosticSeverity.Warning, isEnabledByDefault: true, helpLinkUri: HelpLinks.For("ROT3005"),
        description: "W = √(1 + trace) / 2 is zero at a half turn, so dividing by it gives NaN there and noise nearby. Call a "
            + "library's conversion or a generated one, or branch on the largest diagonal entry.");

    public override DiagnosticDescriptor[] Descriptors => [Descriptor];

    public override bool CanMatter(BodyOutline body, ProjectContext project, CancellationToken cancellation) =>
        body.Has(BodyTraits.SubtractsReads) && (body.Members.Any(IsReciprocalRoot, cancellation) || DividesByRoot(body));

    public override void Check(BodyFlow flow, Resolver resolver, Reporter reporter)
    {
        var steps = flow.Steps.ConvertAll(step => step.Value);
        var roots = new Roots(flow, resolver);
        foreach (var root in steps)
        {
            if (roots.RadicandOf(root) is not { } radicand || Trace.UnderRoot(radicand, resolver) is not { } trace
                || !steps.Exists(step => IsOfMirroredEntries(step, resolver)))
            {
                continue;
            }

            if (roots.DivisionBy(root) is var (division, divisor)
                && !HasBranch(trace, flow, resolver) && !IsGuardedByCallers(flow, resolver))
            {
                var fixes = new TraceFixes(flow, resolver, reporter).For(division, trace);
                reporter.Report(Descriptor, division, fixes, Reporter.Quote(divisor));
            }
        }
    }

    private static bool DividesByRoot(BodyOutline body) =>
        body.Has(BodyTraits.DividesByVariable) && (body.Has(Role.Sqrt) || body.Has(Role.Power));

    // m.M23 - m.M32, or up.z - forward.y
    private static bool IsOfMirroredEntries(Value step, Resolver resolver)
    {
        if (step is not Binary { Kind: BinaryOperatorKind.Subtract } || step.Operands.Any(operand => operand is Binary))
        {
            return false;
        }

        return MatrixEntry.OfSkew(step, resolver) is not null
            || step.Operands.All(operand => VectorComponents.OwnerOf(resolver.StripAliases(operand)) is not null);
    }

    // Any test of the trace, a diagonal entry or what is computed from them counts, before the division or after it.
    // So does one that is kept for a select, and a method of the project that is asked about the matrix.
    private static bool HasBranch(Trace trace, BodyFlow flow, Resolver resolver)
    {
        var comparisons = flow.Steps.Select(step => step.Value).Where(step => step is Binary { IsComparison: true });
        return flow.Conditions.Concat(comparisons).Any(test => trace.Terms.Exists(term => resolver.Involves(test, term)))
            || flow.Conditions.SelectMany(resolver.TransitiveOperands).Any(part => AsksAboutMatrix(part, trace, resolver))
            || flow.ElementStores.Exists(store => comparisons.Any(test => ReadsElement(test, store.Collection, resolver)));
    }

    private static bool AsksAboutMatrix(Value value, Trace trace, Resolver resolver) => value is Call call && call.Method.IsInSource()
        && resolver.Expand(call) is { } answer && trace.Terms.Exists(term => resolver.Involves(answer, term));

    // if (q[0] < 0.001)
    private static bool ReadsElement(Value test, ISymbol? array, Resolver resolver) => array is not null
        && resolver.TransitiveOperands(test).OfType<Element>().Any(element => element.Collection.Symbol?.IsDeclaredLike(array) == true);

    // A private helper for a positive trace is called once that is known.
    private static bool IsGuardedByCallers(BodyFlow flow, Resolver resolver)
    {
        if (flow.Exits[0].Function is not IMethodSymbol { DeclaredAccessibility: Accessibility.Private } helper)
        {
            return false;
        }

        var callers = resolver.Project.Bodies.Using(helper, onlyInItsType: true, resolver.Cancellation);
        return callers is null || callers.SelectMany(caller => caller.Steps)
            .Any(step => step is { Value: Call call, PathCondition: not null } && call.Method.IsDeclaredLike(helper));
    }
}
