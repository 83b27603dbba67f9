using Microsoft.CodeAnalysis;
using RotationGen.Analysis.Flow;
using RotationGen.Analysis.Reporting;

namespace RotationGen.Analysis.Rules.Axes;

/// <summary>An axis that is not a unit vector, is never normalized or is zero (ROT2001 to ROT2003).</summary>
internal sealed class AxisRule : Rule
{
    private static readonly MemberQuestion MayNeedAxis =
        new((member, project, cancellation) => AxisSigns.Of(project).MayBeBehind(member, cancellation));

    public override DiagnosticDescriptor[] Descriptors =>
        [AxisDescriptors.AxisNotUnit, AxisDescriptors.AxisNeverNormalized, AxisDescriptors.AxisZero];

    public override DiagnosticDescriptor[] WithoutFix => [AxisDescriptors.AxisZero];

    public override bool CanMatter(BodyOutline body, ProjectContext project, CancellationToken cancellation) =>
        body.Targets.Any(MayNeedAxis, cancellation) || AxisSigns.IsShownBy(body);

    public override void Check(BodyFlow flow, Resolver resolver, Reporter reporter) => new AxisChecks(flow, resolver, reporter).Run();
}
