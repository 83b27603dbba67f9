using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using RotationGen.Analysis.Common;
using RotationGen.Analysis.Flow;
using RotationGen.Analysis.Model;

namespace RotationGen.Analysis.Rules.Recovery;

/// <summary>Recognises code that lets a NaN arise and then keeps it from doing harm.</summary>
internal sealed class NaNGuards(BodyFlow flow, Resolver resolver)
{
    /// <summary>Whether the body, or a helper that it hands the value to, looks for NaN in what comes of the value.</summary>
    public bool IsTested(Value result) => IsTested(value => value == result, flow, Limits.InliningDepth);

    /// <summary>The same for what a call gives back of a value that its callee computes, and not for its other results.</summary>
    public bool IsTested(Call call, Value inCallee)
    {
        var exit = resolver.Project.Bodies.ExitOf(call.Method, resolver.Cancellation);
        // What no output shows may still come back inside the result, as an array's element does.
        var isReturned = exit is null || exit.Returns.Exists(result => IsComputedFrom(result.Value, inCallee))
            || !exit.Outputs.Values.Any(left => IsComputedFrom(left, inCallee));
        return IsTested(IsResult, flow, Limits.InliningDepth);

        bool IsResult(Value value) => value is Output { Parameter: { } parameter } output
            ? output.Call == call && exit?.OutputAt(parameter.Ordinal) is { } left && IsComputedFrom(left, inCallee)
            : value == call && isReturned;
    }

    /// <summary>var angle = Acos(d); return Abs(d) >= 1 ? 0 : angle;</summary>
    public bool IsDiscardedLater(Call inverse, CosineEvaluators evaluators, double bound)
    {
        var (inside, past) = (evaluators.At(bound * 0.8), evaluators.Past(bound));
        var isTestedLater = flow.Conditions
            .Where(test => test.Syntax.SpanStart > inverse.Syntax.Span.End && !IsComputedFrom(test, inverse))
            .Any(test => inside.Allows(test, true) != past.Allows(test, true) || inside.Allows(test, false) != past.Allows(test, false));
        return isTestedLater && !Escapes(inverse, past);
    }

    /// <summary>NaN fails if (angle > least) as an angle of 0 does, and if (angle &lt; most) as one of 180° does.</summary>
    public bool IsUsedOnlyPastLimit(Call acos, bool isNearZero)
    {
        var tests = flow.Conditions.Select(resolver.StripAliases).OfType<Binary>()
            .Where(test => test.IsOrdering && IsComputedFrom(test.Left, acos))
            .ToList();
        var uses = flow.Steps.Concat(flow.Exits.SelectMany(exit => exit.Returns))
            .Where(step => !tests.Exists(test => IsComputedFrom(test, step.Value)))
            .Concat(flow.Stores.Select(store => new Guarded(store.Value, store.PathCondition)))
            .Where(use => resolver.StripAliases(use.Value) is not Phi && IsComputedFrom(use.Value, acos));
        return tests.Exists(test => IsLowerLimit(test) == isNearZero && uses.All(use => HasPassed(use, test)));
    }

    private static bool IsLowerLimit(Binary test) => test.Kind is BinaryOperatorKind.GreaterThan or BinaryOperatorKind.GreaterThanOrEqual;

    /// <summary>Whether the result is returned or stored on a path that the evaluator can take.</summary>
    private bool Escapes(Call inverse, ConcreteEvaluator evaluator)
    {
        var seen = new HashSet<Value>();
        var stores = flow.Stores.FindAll(store => CanReach(store.PathCondition));
        var lastStores = stores.Where((store, i) => !stores.Skip(i + 1).Any(later => later.Target.IsDeclaredLike(store.Target)));
        return flow.Exits.SelectMany(exit => exit.Returns).Any(IsCarriedOn) || lastStores.Any(store => Carries(store.Value));

        bool CanReach(PathCondition? pathCondition) => evaluator.Outcomes(new Constant(inverse.Syntax, null, 0), pathCondition).Count > 0;

        bool IsCarriedOn(Guarded path) => CanReach(path.PathCondition) && Carries(path.Value);

        bool Carries(Value value)
        {
            value = resolver.StripAliases(value);
            if (value == inverse || !seen.Add(value))
            {
                return value == inverse;
            }

            return value is Phi phi ? phi.Paths.Exists(IsCarriedOn) : value.Operands.Any(Carries);
        }
    }

    private bool HasPassed(Guarded use, Binary test) =>
        Condition.AllOf(use.PathCondition, resolver).Exists(known => known.Holds && resolver.StripAliases(known.Test) == test);

    private bool IsComputedFrom(Value value, Value source) => resolver.TransitiveOperands(value).Contains(source);

    private bool IsTested(Func<Value, bool> isResult, BodyFlow body, int depth)
    {
        foreach (var (step, _) in body.Steps)
        {
            if (IsNaNTest(step) ? Carries(step) : depth > 0 && step is Call call && IsTestedBy(call))
            {
                return true;
            }
        }

        return false;

        // One out argument of a call says nothing of another, so the walk goes past the call to its operands.
        bool Carries(Value value) => resolver.Sources(value, part => part is Output output ? output.Call.Operands : part.Operands)
            .Any(source => isResult(source.Bare));

        bool IsTestedBy(Call call)
        {
            var passed = call.Method.IsInSource() ? call.Operands.Where(Carries).ToList() : [];
            var bodies = resolver.Project.Bodies;

            // A generated helper can be a guard too.
            var outline = passed.Count > 0 ? bodies.OutlineAt(BodySyntax.Of(call.Method), resolver.Cancellation) : null;
            return bodies.FlowOf(outline, resolver.Cancellation) is { } helper
                && IsTested(value => passed.Contains(Passed(value, call)!), helper, depth - 1);
        }
    }

    // What a call passes for a parameter or the receiver of its callee.
    private static Value? Passed(Value inCallee, Call call) => inCallee switch
    {
        Input { Parameter: var parameter } when parameter.IsParameterOf(call.Method) => call.Arguments[parameter.Ordinal],
        _ => inCallee is Self ? call.Instance : null,
    };

    // IsNaN(x), x != x, x.Equals(double.NaN) or x is double.NaN
    private bool IsNaNTest(Value step)
    {
        if (step is Call { Method.Name: "Equals" } equals)
        {
            return equals.Operands.Any(operand => resolver.NumberOf(operand) is double.NaN);
        }

        if (step is not Binary { IsComparison: true } test)
        {
            return resolver.RoleOf(step) == Role.IsNaN;
        }

        return resolver.Same(test.Left, test.Right) || (test.Syntax is PatternSyntax && resolver.NumberOf(test.Right) is double.NaN);
    }
}
