using Microsoft.CodeAnalysis;
using RotationGen.Analysis.Common;
using RotationGen.Analysis.Flow;
using RotationGen.Analysis.Model;
using RotationGen.Analysis.Reporting;

namespace RotationGen.Analysis.Rules.Axes;

/// <summary>Reports an axis that is not a unit vector (ROT2001), is never normalized (ROT2002) or is zero (ROT2003).</summary>
internal sealed class AxisChecks(BodyFlow flow, Resolver resolver, Reporter reporter)
{
    private readonly LengthInference inference = new(resolver, Limits.SummaryDepth);

    public void Run()
    {
        // What a callee needs is asked first: it takes one body, where a length can take all that write a member.
        foreach (var use in new AxisUses(flow, resolver, Limits.SummaryDepth).Find(_ => true))
        {
            if (LengthOf(use) is not { IsUnit: false } length || IsReportedWhereRead(use))
            {
                continue;
            }

            if (length.IsZero)
            {
                CheckZero(use, length);
            }
            else
            {
                CheckNotUnit(use, length);
            }
        }
    }

    private static string Quote(AxisUse use) =>
        use.Vector is { } vector ? Reporter.Quote(vector) : $"({string.Join(", ", use.Values.Select(component => component.Syntax))})";

    private Length? LengthOf(AxisUse use)
    {
        var inferred = use.Vector is { } vector ? inference.Of(vector) : inference.OfComponents(use.Values);
        return inferred ?? (use.Origin is { } origin ? Length.Varying(origin) : null);
    }

    // spinAxis = new Vector3(1, 1, 0) is reported where spinAxis is used, if its length is known there.
    private bool IsReportedWhereRead(AxisUse use) => use.Target is { } member
        && member.IsPlainStorage()
        && !AxisSummaries.IsMarkedNormalized(member)
        && AxisSummaries.Of(resolver.Project).HeldBy(member, Limits.SummaryDepth, resolver.Cancellation) is not null;

    private void CheckZero(AxisUse use, Length length)
    {
        // axis = Vector3.Zero in a field, or under if (axis != Vector3.Zero), stands for "no axis yet".
        var isPlaceholder = use.Target is not null
            || (use.Vector is { } vector && LengthGuards.IsTested(vector, use.PathCondition, resolver));
        if (!use.IsIdentity && !isPlaceholder)
        {
            Report(AxisDescriptors.AxisZero, use, length, null, "zero");
        }
    }

    private void CheckNotUnit(AxisUse use, Length length)
    {
        var axis = use.Values[0];
        if (!use.Need.IsUnit || use.IsIdentity || LengthGuards.IsTestedAsUnit(axis, use.PathCondition, resolver))
        {
            return;
        }

        var fixes = use.Vector is null ? DivisionBy(length, use.Values) : AxisFixes.ForVector(use, length, resolver);
        if (length.Number is { } number)
        {
            Report(AxisDescriptors.AxisNotUnit, use, length, fixes, AngleLiterals.Format(number));
        }
        else
        {
            Report(AxisDescriptors.AxisNeverNormalized, use, length, fixes, $"{length.Origin} that is never normalized");
        }
    }

    private void Report(DiagnosticDescriptor rule, AxisUse use, Length length, FixDescriptor[]? fixes, string finding)
    {
        // A mark would only move the warning, unless a name is all the evidence.
        var source = use.Vector is { } vector ? resolver.StripAliases(vector) : null;
        var isOnlyNamed = source is Input or Member && length.Number is null && length.Site == source.Syntax.GetLocation();
        var related = new Related([length.Site, use.Need.Site], isOnlyNamed ? new MarkHint(source!.Symbol!, "Normalized") : null);
        var cure = FixDescriptor.Advice(fixes, "Normalize the axis");
        reporter.Report(rule, use.Values[0], fixes, related, use.Need.Subject, Quote(use), reporter.Cite(finding, length.Site), cure);
    }

    private FixDescriptor[]? DivisionBy(Length length, Value[] components)
    {
        var nonZero = components.Where(component => resolver.NumberOf(component) != 0).Select(component => component.Syntax).ToList();
        return length.Number is { } number && nonZero.Count > 0 ? [AxisFixes.Divide(nonZero, number)] : null;
    }
}
