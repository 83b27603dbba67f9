using Microsoft.CodeAnalysis;
using RotationGen.Analysis.Angles;
using RotationGen.Analysis.Common;
using RotationGen.Analysis.Flow;
using RotationGen.Analysis.Model;

namespace RotationGen.Analysis.Rules.Units;

/// <summary>Reports, once and at its declaration, a comment or name that the code contradicts.</summary>
internal static class DeclarationChecks
{
    public static IEnumerable<Diagnostic> Check(ISymbol member, ProjectContext project, CancellationToken cancellation)
    {
        var slots = Array.FindAll(member.Slots(), slot => slot.ValueType().CanHoldAngles());

        // An accessor and a record's parameter stand for a property, which has its own turn.
        foreach (var slot in slots.Where(slot => slot.IsInSource() && ReferenceEquals(slot.Holder(), slot)))
        {
            if (StaleClaims.Of(project).About(slot, cancellation) is { } refutation)
            {
                yield return Stale(slot, refutation);
            }
            else if (ContradictedEverywhere(slot, project, cancellation) is var (claim, uses))
            {
                var places = $"{uses[0].Expectation.Origin} and {uses.Count - 1} more uses";
                var rule = UnitDescriptors.Expecting(uses[0].Unit);
                yield return Diagnostic.Create(rule, slot.Locations[0], places, $"'{slot.Name}'", claim.Reason);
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
    public static bool IsReportedOnce(ISymbol source, ProjectContext project, CancellationToken cancellation) =>
        ContradictedEverywhere(source, project, cancellation) is not null;

    public static Diagnostic Stale(ISymbol slot, Refutation refutation) => Diagnostic.Create(
        UnitDescriptors.StaleWords,
        slot.Locations[0],
        refutation.Claim.Strength == Strength.Comment ? "comment on" : "name of",
        slot is IMethodSymbol ? $"the result of '{slot.Name}'" : $"'{slot.Name}'",
        refutation.Claim.Unit.Word(),
        refutation.Stored.Unit.Word(),
        refutation.Stored.Reason,
        refutation.Used.Reason);

    // A field that only its words call degrees, and that many places all take for radians.
    private static (Evidence Claim, List<UnitUse> Uses)? ContradictedEverywhere(
        ISymbol member, ProjectContext project, CancellationToken cancellation)
    {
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
