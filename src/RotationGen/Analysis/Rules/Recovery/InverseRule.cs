using Microsoft.CodeAnalysis;
using RotationGen.Analysis.Flow;
using RotationGen.Analysis.Reporting;

namespace RotationGen.Analysis.Rules.Recovery;

/// <summary>Acos and Asin of a value that can leave [-1, 1], and Acos that loses small angles (ROT3001, ROT3002, ROT3004).</summary>
internal sealed class InverseRule : Rule
{
    private static readonly MemberQuestion MayLeadToInverse =
        new((member, project, cancellation) => InverseSigns.Of(project).MayBeBehind(member, cancellation));

    public override DiagnosticDescriptor[] Descriptors =>
        [RecoveryDescriptors.UncheckedRecovery, RecoveryDescriptors.UncheckedCosine, RecoveryDescriptors.ImpreciseRecovery];

    public override bool CanMatter(BodyOutline body, ProjectContext project, CancellationToken cancellation) =>
        body.Targets.Any(MayLeadToInverse, cancellation);

    public override void Check(BodyFlow flow, Resolver resolver, Reporter reporter) => new InverseChecks(flow, resolver, reporter).Run();
}
