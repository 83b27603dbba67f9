using Microsoft.CodeAnalysis;
using RotationGen.Analysis.Angles;
using RotationGen.Analysis.Common;
using RotationGen.Analysis.Flow;
using RotationGen.Analysis.Model;
using RotationGen.Analysis.Reporting;

namespace RotationGen.Analysis.Rules.Units;

/// <summary>Reports, once and at its declaration, a comment or name that the code contradicts.</summary>
internal static class DeclarationChecks
{
    public static void Check(ISymbol member, Resolver resolver, Reporter reporter)
    {
        var slots = Array.FindAll(member.Slots(), slot => slot.ValueType().CanHoldAngles());

        // An accessor and a record's parameter stand for a property, which has its own turn.
        foreach (var slot in slots.Where(slot => slot.IsInSource() && ReferenceEquals(slot.Holder(), slot)))
        {
            if (StaleClaims.Of(resolver.Project).About(slot, resolver.Cancellation) is { } refutation)
            {
                ReportStale(slot, refutation, reporter);
            }
            else if (ContradictedEverywhere(slot, resolver) is var (claim, uses))
            {
                var sites = uses.ConvertAll(use => use.Value.Syntax.GetLocation());
                var places = $"{uses[0].Expectation.Origin} in {Sites.NameAt(sites[0])} and {uses.Count - 1} more uses";
                var related = new Related([.. sites], new MarkHint(slot, uses[0].Unit.ToString()));
                var rule = UnitDescriptors.Expecting(uses[0].Unit);
                var cure = $"Convert it to {uses[0].Unit.Word()} where it is read{UnitFindings.OrWords(claim)}";
                reporter.Report(rule, slot, related, places, $"'{slot.Name}'", claim.Reason, cure);
            }
        }
    }

    /// <summary>Whether a comment or name gives a unit to the member or to one of its parameters.</summary>
    public static bool HasClaim(ISymbol member, DeclaredUnits declared)
    {
        foreach (var slot in member.Slots())
        {
            if (slot.ValueType().CanHoldAngles() && declared.Claimed(slot) is not null)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Whether a warning at the member's declaration stands for those at its uses.</summary>
    public static bool IsReportedOnce(ISymbol source, Resolver resolver) => ContradictedEverywhere(source, resolver) is not null;

    public static void ReportStale(ISymbol slot, Refutation refutation, Reporter reporter)
    {
        var (claim, stored, used) = refutation;
        MarkHint[] marks = [new(slot, stored.Unit.ToString()), new(slot, claim.Unit.ToString())];
        reporter.Report(
            UnitDescriptors.StaleWords, slot, new Related([stored.Site, used.Site], marks),
            claim.Strength == Strength.Comment ? "comment on" : "name of",
            slot is IMethodSymbol ? $"the result of '{slot.Name}'" : $"'{slot.Name}'",
            claim.Unit.Word(), stored.Unit.Word(), reporter.Cite(stored.Reason, stored.Site), reporter.Cite(used.Reason, used.Site));
    }

    // A field that only its words call degrees, and that many places all take for radians.
    private static (Evidence Claim, List<UnitUse> Uses)? ContradictedEverywhere(ISymbol member, Resolver resolver)
    {
        var (project, cancellation) = (resolver.Project, resolver.Cancellation);
        var declared = DeclaredUnits.Of(project);
        if (member is not (IFieldSymbol { IsConst: false } or IPropertySymbol)
            || declared.Claimed(member) is not { IsStrongerThanLiteral: true })
        {
            return null;
        }

        if (!member.IsInSource() || !member.IsPlainStorage() || declared.Stated(member) is not null)
        {
            return null;
        }

        var summaries = UnitSummaries.Of(project);
        if (summaries.HeldBy(member, Limits.SummaryDepth, cancellation) is not { Strength: Strength.Name or Strength.Comment } claim)
        {
            return null;
        }

        var uses = summaries.UsesOf(member, Limits.SummaryDepth, cancellation);
        var areAllAgainst = uses.TrueForAll(use => use.Kind == UseKind.Sink && use.Unit != claim.Unit);
        return uses.Count > UnitFindings.WarningsPerCause && areAllAgainst ? (claim, uses) : null;
    }
}
