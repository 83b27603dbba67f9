using Microsoft.CodeAnalysis;
using RotationGen.Analysis.Common;
using RotationGen.Analysis.Flow;
using RotationGen.Analysis.Model;

namespace RotationGen.Analysis.Angles;

/// <summary>A comment or name, and the two sides of the code that agree against it.</summary>
internal sealed record Refutation(Evidence Claim, Evidence Stored, Evidence Used);

/// <summary>Finds the comments and names that both what is stored and what is done with it contradict.</summary>
internal sealed class StaleClaims(ProjectContext project)
{
    private readonly DeclaredUnits declared = DeclaredUnits.Of(project);
    private readonly SummaryCache<Refutation> refutations = new(project, maxDepth: 0);

    // Stale comments come in groups. A claim is judged with all claims of its unit ignored, so that none vouches for another.
    private readonly UnitSummaries ignoringDegrees = new(project, AngleUnit.Degrees);
    private readonly UnitSummaries ignoringRadians = new(project, AngleUnit.Radians);

    public static StaleClaims Of(ProjectContext project) => project.Service(static project => new StaleClaims(project));

    /// <summary>Null unless everything that is known on both sides is in the other unit.</summary>
    public static Refutation? Refute(Evidence claim, Func<IEnumerable<Evidence>> stored, Func<IEnumerable<Evidence>> used) =>
        Unanimous(stored(), claim) is { } storedAs && Unanimous(used(), claim) is { } usedAs ? new(claim, storedAs, usedAs) : null;

    public Refutation? About(ISymbol slot, CancellationToken cancellation)
    {
        var holder = slot.Holder();
        if (declared.Claimed(slot) is null or { IsWeak: true } || holder is ILocalSymbol || !holder.IsInSource())
        {
            return null;
        }

        return refutations.Get(holder, depth: 0, () => declared.Stated(holder) is not null ? null : DeclaredUnits.ClaimsOn(holder)
            .Where(claim => claim.IsStrongerThanLiteral)
            .Select(claim => Refute(holder.OriginalDefinition, claim, cancellation))
            .FirstOrDefault(refutation => refutation is not null));
    }

    private static Evidence? Unanimous(IEnumerable<Evidence> signs, Evidence claim)
    {
        // A speed of 30 may be in either unit.
        var telling = signs.Where(sign => !(claim.IsRate && sign is { Strength: Strength.Literal, Unit: AngleUnit.Degrees }));
        var against = new List<Evidence>();
        foreach (var sign in telling)
        {
            // Most claims are true, and the first sign shows it.
            if (sign.Strength == Strength.Contradictory || sign.Unit == claim.Unit)
            {
                return null;
            }

            against.Add(sign);
        }

        return Evidence.CombineUnordered(against);
    }

    private Refutation? Refute(ISymbol slot, Evidence claim, CancellationToken cancellation)
    {
        var traffic = new SlotTraffic(slot, claim.Unit == AngleUnit.Degrees ? ignoringDegrees : ignoringRadians, project, cancellation);

        // A parameter's own method is at hand, so callers are looked for only if it contradicts the claim.
        if (slot is IParameterSymbol { RefKind: not RefKind.Out } && Unanimous(traffic.Used(), claim) is null)
        {
            return null;
        }

        // The name of double Degrees(double a) => a * PI / 180 describes its argument.
        var refutation = Refute(claim, traffic.Stored, traffic.Used);
        var namesArgument = slot is IMethodSymbol { Parameters.Length: > 0 } && UnitNames.ConversionCalled(slot.Name) is null;
        return namesArgument && refutation is { Claim.Strength: Strength.Name, Stored.IsConverted: true } ? null : refutation;
    }
}
