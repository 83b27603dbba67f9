using Microsoft.CodeAnalysis;
using RotationGen.Analysis.Common;
using RotationGen.Analysis.Flow;

namespace RotationGen.Analysis.Rules.Recovery;

/// <summary>Finds the calls of a helper, whose callers may have set its special cases aside.</summary>
internal sealed class CallSites(BodyFlow flow, Resolver resolver)
{
    /// <summary>The method or local function that a value is written in.</summary>
    public IMethodSymbol? FunctionAround(Value value) => flow.Exits.Select(exit => exit.Function).OfType<IMethodSymbol>()
        .LastOrDefault(function => function.DeclaringSyntaxReferences.Any(reference => reference.Span.Contains(value.Syntax.Span)));

    /// <summary>The calls in the project, or null where they are too many.</summary>
    public List<(BodyFlow Caller, Guarded Call)>? Of(IMethodSymbol helper)
    {
        var callers = helper.MethodKind == MethodKind.LocalFunction
            ? [flow]
            : resolver.Project.Bodies.Using(helper, onlyInItsType: false, resolver.Cancellation);
        return callers?.SelectMany(caller => caller.Steps.Where(IsCallOfHelper).Select(step => (caller, caller.WithDisjunctions(step))))
            .ToList();

        bool IsCallOfHelper(Guarded step) => step.Value is Call call && call.Method.IsDeclaredLike(helper);
    }
}
