using Microsoft.CodeAnalysis;
using RotationGen.Analysis.Angles;
using RotationGen.Analysis.Flow;
using RotationGen.Analysis.Reporting;

namespace RotationGen.Analysis.Rules.Units;

/// <summary>Degrees and radians that meet, and conversions that are wrong (ROT1001 to ROT1005).</summary>
internal sealed class UnitRule : Rule, IDeclarationRule
{
    public override DiagnosticDescriptor[] Descriptors =>
    [
        UnitDescriptors.DegreesForRadians, UnitDescriptors.RadiansForDegrees, UnitDescriptors.MixedUnits, UnitDescriptors.WrongConversion,
        UnitDescriptors.StaleWords,
    ];

    public override DiagnosticDescriptor[] WithoutFix => [UnitDescriptors.StaleWords];

    public override bool CanMatter(BodyOutline body, ProjectContext project, CancellationToken cancellation) =>
        AngleSigns.Of(project).MayBeIn(body, cancellation);

    public override void Check(BodyFlow flow, Resolver resolver, Reporter reporter) => new UnitChecks(flow, resolver, reporter).Run();

    public bool CanMatter(ISymbol member, ProjectContext project) => DeclarationChecks.HasClaim(member, DeclaredUnits.Of(project));

    public void CheckDeclaration(ISymbol member, Resolver resolver, Reporter reporter) =>
        DeclarationChecks.Check(member, resolver, reporter);
}
