using Microsoft.CodeAnalysis;
using RotationGen.Analysis.Flow;
using RotationGen.Analysis.Geometry;
using RotationGen.Analysis.Model;
using RotationGen.Analysis.Reporting;

namespace RotationGen.Analysis.Rules.Recovery;

/// <summary>An axis that is divided by the sine of its angle, with no branch for where that is zero (ROT3003).</summary>
internal sealed class SingularAxisRule : Rule
{
    private static readonly MemberQuestion IsVectorPart = new(QuaternionParts.IsVectorPart);
    private static readonly MemberQuestion MayGiveEntry = new(MatrixEntry.MayGiveOne);

    public override DiagnosticDescriptor[] Descriptors => [RecoveryDescriptors.SingularAxis];

    public override bool CanMatter(BodyOutline body, ProjectContext project, CancellationToken cancellation)
    {
        var takesSine = body.Has(Role.Sine);
        if (!takesSine && !MayReadSkewPart(body, cancellation) && !body.Members.Any(IsVectorPart, cancellation))
        {
            return false;
        }

        if (body.Has(Role.Normalize))
        {
            return true;
        }

        var divides = body.Has(BodyTraits.DividesByVariable) || body.Has(Role.Divide);
        return divides && (takesSine || MayHaveSineInDisguise(body));
    }

    public override void Check(BodyFlow flow, Resolver resolver, Reporter reporter) =>
        new SingularAxisChecks(flow, resolver, reporter).Run();

    // m.M23 - m.M32, or m[1, 2] - m[2, 1]
    private static bool MayReadSkewPart(BodyOutline body, CancellationToken cancellation) =>
        body.Has(BodyTraits.SubtractsReads) && MayReadEntries(body, cancellation);

    private static bool MayReadEntries(BodyOutline body, CancellationToken cancellation) =>
        body.Has(BodyTraits.IndexesReals) || body.Members.Any(MayGiveEntry, cancellation) || body.Variables.Any(MatrixEntry.MayGiveOne);

    // Sqrt(1 - w * w), skew.Length(), or a parameter called sinAngle
    private static bool MayHaveSineInDisguise(BodyOutline body) =>
        Array.Exists(body.Members, member => member.Role is Role.Sqrt or Role.Length or Role.SineAndCosine)
        || Array.Exists(body.Variables, variable => variable is IParameterSymbol && AngleNames.IsSine(variable.Name));
}
