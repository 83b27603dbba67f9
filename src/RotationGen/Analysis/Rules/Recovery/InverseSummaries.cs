using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using RotationGen.Analysis.Common;
using RotationGen.Analysis.Flow;

namespace RotationGen.Analysis.Rules.Recovery;

/// <summary>Which of the project's methods pass a parameter on to Acos or Asin, and which members hold an unclamped cosine.</summary>
internal sealed class InverseSummaries(ProjectContext project)
{
    private readonly SummaryCache<List<Guarded>> calls = new(project);
    private readonly SummaryCache<Cosine> held = new(project);

    public static InverseSummaries Of(ProjectContext project) => project.Service(static project => new InverseSummaries(project));

    /// <summary>The calls of Acos and Asin that a call leads to, with its arguments put in.</summary>
    public IEnumerable<Guarded> Behind(Call call, int depth, CancellationToken cancellation)
    {
        if (depth == 0 || !call.Method.IsInSource())
        {
            return [];
        }

        var inverses = calls.Get(call.Method, depth, () => FindCalls(call.Method, depth, cancellation)) ?? [];
        return inverses
            .Select(inverse => new Substitution(call.Method, call.Instance, call.Arguments, call.Level + 1).Apply(inverse))
            .OfType<Guarded>();
    }

    /// <summary>The cosine that reading a field or an automatic property gives, with the bounds that it can pass.</summary>
    public Cosine? HeldBy(ISymbol member, int depth, CancellationToken cancellation) =>
        depth == 0 ? null : held.Get(member, depth, () => FindHeld(member.OriginalDefinition, depth, cancellation));

    private static bool IsComputedFromParameter(Value argument, IMethodSymbol method, Resolver resolver) =>
        argument.Type.IsNumber() && resolver.TransitiveOperands(argument).OfType<Input>()
            .Any(input => input.Type.IsNumber() && input.Parameter.IsParameterOf(method));

    // c = Min(c, 1), or c = Dot(a, b); if (c > 1) c = 1;
    private static bool MayBeClampedInPlace(ISymbol member, List<Store> stores, Resolver resolver) =>
        stores.Exists(store => resolver.TransitiveOperands(store.Value).Any(part => part.IsReadOf(member)))
        || stores.GroupBy(store => store.Value.Syntax.FirstAncestorOrSelf<MemberDeclarationSyntax>()).Any(body => body.Count() > 1);

    // A value that is the same at the bound and past it has been clamped.
    private static double[] BoundsPassed(Cosine cosine, Store store, Resolver resolver)
    {
        var evaluators = new CosineEvaluators(cosine, store.Value, resolver);
        return [.. cosine.Bounds.SelectMany(bound => Stored(evaluators.Past(bound)).Except(Stored(evaluators.At(bound))))];

        List<double> Stored(ConcreteEvaluator evaluator) => evaluator.Outcomes(store.Value, store.PathCondition);
    }

    private List<Guarded> FindCalls(IMethodSymbol method, int depth, CancellationToken cancellation)
    {
        if (project.Bodies.FlowOf(method, cancellation) is not { } flow)
        {
            return [];
        }

        var resolver = new Resolver(project, cancellation);
        return [.. flow.Steps.Select(flow.WithDisjunctions).SelectMany(InversesAt).Take(Limits.SummarizedCalls)];

        IEnumerable<Guarded> InversesAt(Guarded step)
        {
            if (step.Value is not Call call)
            {
                return [];
            }

            var isInverse = InverseCall.IsInverse(call, resolver);
            var mayLeadToOne = isInverse || (call.Method.IsInSource() && InverseSigns.Of(project).MayBeBehind(call.Method, cancellation));
            if (!mayLeadToOne || !Array.Exists(call.Arguments, argument => IsComputedFromParameter(argument, method, resolver)))
            {
                return [];
            }

            if (new NaNGuards(flow, resolver).IsTested(call))
            {
                return [];
            }

            return isInverse
                ? [step]
                : Behind(call, depth - 1, cancellation)
                    .Select(inner => inner with { PathCondition = PathCondition.Join(step.PathCondition, inner.PathCondition) });
        }
    }

    private Cosine? FindHeld(ISymbol member, int depth, CancellationToken cancellation)
    {
        var resolver = new Resolver(project, cancellation);
        var stores = project.Users.StoresTo(member, cancellation)?.ConvertAll(write => write.Store) ?? [];
        if (MayBeClampedInPlace(member, stores, resolver))
        {
            return null;
        }

        // Chosen by what it says, so that the order of the writes does not matter.
        var finder = new CosineFinder(resolver, depth - 1);
        return stores
            .SelectMany(store => finder.In(store.Value).Select(cosine => AsStored(cosine, store)))
            .Where(cosine => cosine.Bounds.Length > 0)
            .OrderBy(cosine => (cosine.Kind, -cosine.Bounds.Length, -cosine.Bounds[0]))
            .FirstOrDefault();

        Cosine AsStored(Cosine cosine, Store store) => new(cosine.Kind, [], BoundsPassed(cosine, store, resolver)) { Site = cosine.Site };
    }
}
