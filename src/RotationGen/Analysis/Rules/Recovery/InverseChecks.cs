using RotationGen.Analysis.Common;
using RotationGen.Analysis.Flow;
using RotationGen.Analysis.Model;
using RotationGen.Analysis.Reporting;

namespace RotationGen.Analysis.Rules.Recovery;

/// <summary>Reports Acos and Asin of a value that can leave [-1, 1] (ROT3001, ROT3002), and a guarded Acos (ROT3004).</summary>
internal sealed class InverseChecks(BodyFlow flow, Resolver resolver, Reporter reporter)
{
    private readonly CosineFinder finder = new(resolver, Limits.SummaryDepth);
    private readonly NaNGuards guards = new(flow, resolver);
    private readonly InverseFixes fixes = new(flow, resolver, reporter);

    public void Run()
    {
        foreach (var (value, pathCondition) in flow.Steps.Select(flow.WithDisjunctions))
        {
            if (value is not Call call)
            {
                continue;
            }

            if (InverseCall.IsInverse(call, resolver))
            {
                CheckDirect(call, pathCondition);
            }
            else if (call.Method.IsInSource() && InverseSigns.Of(resolver.Project).MayBeBehind(call.Method, resolver.Cancellation))
            {
                CheckWrapper(call, pathCondition);
            }
        }
    }

    private static string SideOf(List<double> overflows)
    {
        if (overflows.TrueForAll(overflow => overflow > 0))
        {
            return "above 1";
        }

        return overflows.TrueForAll(overflow => overflow < 0) ? "below -1" : "past ±1";
    }

    private void CheckDirect(Call call, PathCondition? pathCondition)
    {
        var argument = call.Arguments[0];
        if (new StoredElements(flow, resolver).HeldBy(argument) is { } stored && finder.In(argument).Count == 0)
        {
            argument = stored;
        }

        Check(new InverseCall(call, argument, call, pathCondition) { Argument = argument });
    }

    // AcosDegrees(Dot(a, b))
    private void CheckWrapper(Call call, PathCondition? pathCondition)
    {
        foreach (var inner in InverseSummaries.Of(resolver.Project).Behind(call, Limits.SummaryDepth, resolver.Cancellation))
        {
            foreach (var parameter in call.Method.Parameters.Where(parameter => parameter.Type.IsReal()))
            {
                // What a parameter's name gives away, such as a trace, is reported inside the method.
                if (finder.In(new Input(call.Syntax, parameter)).Count == 0)
                {
                    var conditions = PathCondition.Join(pathCondition, inner.PathCondition);
                    Check(new InverseCall(call, call.Arguments[parameter.Ordinal], (Call)inner.Value, conditions));
                }
            }
        }
    }

    private void Check(InverseCall call)
    {
        var cosines = finder.In(call.Passed);
        if (cosines.Count == 0)
        {
            return;
        }

        var isAcos = resolver.RoleOf(call.Inverse) == Role.ArcCosine;
        if (!guards.IsTested(call.Written) && cosines.Exists(cosine => TryReportOverflow(call, cosine, isAcos)))
        {
            return;
        }

        if (isAcos && cosines.Find(cosine => cosine.IsOfRotation && fixes.IsCosineOfAngle(call.Argument, cosine)) is { } guarded)
        {
            var offered = fixes.For(call, guarded, canClamp: false);
            reporter.Report(RecoveryDescriptors.ImpreciseRecovery, call.Written, offered, guarded.Description);
        }
    }

    private bool TryReportOverflow(InverseCall call, Cosine cosine, bool isAcos)
    {
        if (new Overflows(flow, resolver).Of(call, cosine) is not { Count: > 0 } overflows)
        {
            return false;
        }

        var rule = cosine.IsOfRotation && isAcos ? RecoveryDescriptors.UncheckedRecovery : RecoveryDescriptors.UncheckedCosine;
        var offered = fixes.For(call, cosine, canClamp: true);
        var related = new Related([cosine.Site, call.Inverse.Syntax.GetLocation()]);
        var source = reporter.Cite(cosine.Description, cosine.Site, joint: " in ");
        reporter.Report(rule, call.Written, offered, related, cosine.Cause, source, SideOf(overflows), call.Callee);
        return true;
    }
}
