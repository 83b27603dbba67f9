using Microsoft.CodeAnalysis;
using RotationGen.Analysis.Flow;
using RotationGen.Analysis.Model;

namespace RotationGen.Analysis.Rules.Recovery;

/// <summary>Works out which arguments past ±1 reach an Acos or Asin, and give a NaN that nothing deals with.</summary>
internal sealed class Overflows(BodyFlow flow, Resolver resolver)
{
    // An argument further out than this comes of a formula that was misread, and not of rounding.
    private const double Largest = 1.001;

    private readonly NaNGuards guards = new(flow, resolver);

    public List<double> Of(InverseCall call, Cosine cosine)
    {
        // Asin(Sin(lat) * Sin(dec) + …) gives a latitude or an altitude, which seldom comes near a pole.
        var isAcos = resolver.RoleOf(call.Inverse) == Role.ArcCosine;
        if ((!isAcos && cosine.Kind == CosineKind.GreatCircle) || IsClampedElement(cosine))
        {
            return [];
        }

        var evaluators = new CosineEvaluators(cosine, call.Argument, resolver);
        var bounds = cosine.Bounds.Where(bound => !IsHarmless(bound));
        var overflows = Reaching(new Guarded(call.Argument, call.PathCondition), cosine, bounds, flow.Conditions);

        // Two places are often the same, and hardly ever exactly opposite.
        var needsAntipodes = cosine.Kind == CosineKind.GreatCircle && overflows.TrueForAll(overflow => overflow < 0);
        return overflows.Count == 0 || needsAntipodes || IsGuardedByCallers(call, cosine) ? [] : overflows;

        // For quaternions, q and -q are both at the angle 0.
        bool IsHarmless(double bound) => guards.IsDiscardedLater(call.Written, evaluators, bound)
            || NormalizesItself(cosine, call.Written, evaluators.Past(bound))
            || (isAcos && guards.IsUsedOnlyPastLimit(call.Written, isNearZero: bound > 0 || cosine.IsOfQuaternions));
    }

    private List<double> Reaching(Guarded argument, Cosine cosine, IEnumerable<double> bounds, List<Value> otherTests)
    {
        if (cosine.IsOfLengths && new Triangles(resolver).AreSidesTested(cosine, argument.PathCondition, otherTests))
        {
            return [];
        }

        if (cosine.Kind == CosineKind.Bearing && new Bearings(resolver).IsMeridianTested(cosine, otherTests))
        {
            return [];
        }

        var evaluators = new CosineEvaluators(cosine, argument.Value, resolver);
        return bounds.SelectMany(bound => new[] { evaluators.Past(bound, side: 1), evaluators.Past(bound, side: -1) })
            .SelectMany(evaluator => evaluator.Outcomes(argument.Value, argument.PathCondition))
            .Where(outcome => Math.Abs(outcome) is > 1 and < Largest)
            .ToList();
    }

    // if (IsSymmetric(m)) return …; return GeneralAngle(m); where GeneralAngle is private.
    private bool IsGuardedByCallers(InverseCall call, Cosine cosine)
    {
        var sites = new CallSites(flow, resolver);
        if (sites.FunctionAround(call.Written) is not { MethodKind: MethodKind.Ordinary or MethodKind.LocalFunction } helper)
        {
            return false;
        }

        // No caller can guard a public Angle(a, b) against rounding, but Angle(a, b, c) may rightly ask for a triangle.
        var isUpToCallers = helper.DeclaredAccessibility == Accessibility.Private || cosine.IsOfLengths;
        return sites.Of(helper) is { Count: > 0 } calls && calls.TrueForAll(site =>
            new NaNGuards(site.Caller, resolver).IsTested((Call)site.Call.Value, call.Written) || (isUpToCallers && IsGuarded(site.Call)));

        bool IsGuarded(Guarded site)
        {
            var outer = (Call)site.Value;
            var substitution = new Substitution(helper, outer.Instance, outer.Arguments, level: 1);
            if (substitution.Apply(new Guarded(call.Argument, call.PathCondition)) is not { } inlined)
            {
                return false;
            }

            // With the caller's values put in, a dot product may be a component, and a side may be clamped.
            var cosines = new CosineFinder(resolver, Limits.SummaryDepth).In(inlined.Value);
            if (cosines.Count == 0)
            {
                return cosine.Kind == CosineKind.Dot || cosine.IsOfLengths;
            }

            var argument = inlined with { PathCondition = PathCondition.Join(site.PathCondition, inlined.PathCondition) };
            return cosines.TrueForAll(each => Reaching(argument, each, each.Bounds, []).Count == 0);
        }
    }

    private bool IsClampedElement(Cosine cosine) =>
        cosine.Parts.Length == 1 && cosine.Parts[0] is Element entry && new StoredElements(flow, resolver).IsClamped(entry);

    // Normalize(); angle = 2 * Acos(W); where the evaluator can reach that call.
    private bool NormalizesItself(Cosine cosine, Call inverse, ConcreteEvaluator evaluator)
    {
        if (cosine is not { Kind: CosineKind.QuaternionW, Operands.Length: 1 } || resolver.StripAliases(cosine.Operands[0]) is not Self)
        {
            return false;
        }

        return flow.Steps.TakeWhile(step => step.Value != inverse)
            .Where(step => step.Value is Call { Method.ReturnsVoid: true } call && resolver.Same(call.Instance, cosine.Operands[0]))
            .Where(step => resolver.RoleOf(step.Value) == Role.Normalize)
            .Any(step => evaluator.Outcomes(cosine.Parts[0], step.PathCondition).Count > 0);
    }
}
