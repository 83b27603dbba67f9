using Microsoft.CodeAnalysis;
using RotationGen.Analysis.Angles;
using RotationGen.Analysis.Common;
using RotationGen.Analysis.Flow;
using RotationGen.Analysis.Reporting;

namespace RotationGen.Analysis.Rules.IntegerDivisions;

/// <summary>An integer division that loses part of an angle (ROT1006): 3 / 2 * PI, or i / count * Tau.</summary>
internal sealed class IntegerDivisionRule : Rule
{
    /// <summary>The target is the division.</summary>
    public const string DivideAsRealsFix = "DivideAsReals";

    private static readonly DiagnosticDescriptor Descriptor = new(
        "ROT1006", "An integer division loses part of an angle", "{0} divides integers, so {1}, and it {2}",
        "Rotation", DiagnosticSeverity.Warning, isEnabledByDefault: true, helpLinkUri: HelpLinks.For("ROT1006"),
        description: "Dividing two integers drops the fraction, so 3 / 2 is 1 and i / count is 0. Make one side a float or a double. "
            + "To round on purpose, divide as real numbers and call Math.Floor.");

    public override DiagnosticDescriptor[] Descriptors => [Descriptor];

    public override bool CanMatter(BodyOutline body, ProjectContext project, CancellationToken cancellation) =>
        body.Has(BodyTraits.DividesIntegers) && MayHaveAngles(body, project, cancellation);

    public override void Check(BodyFlow flow, Resolver resolver, Reporter reporter)
    {
        var sinks = resolver.Project.Service(static project => new QuotientSinks(project));
        var quotients = new Quotients(flow, resolver);
        foreach (var (source, _, need, _) in sinks.Find(flow, resolver, quotients.MayLose))
        {
            if (quotients.LossIn(source, need) is var (division, loss))
            {
                Report(division, loss, need);
            }
        }

        var fractions = resolver.Project.Service(static project => new FractionSinks(project));
        foreach (var (source, _, need, _) in fractions.Find(flow, resolver, quotients.MayBeMeantAsFraction))
        {
            Report(source.Syntax, Quotients.LostFraction, need);
        }

        void Report(SyntaxNode division, string loss, AngleNeed need)
        {
            var place = new Opaque(division, null);
            var fix = new FixDescriptor(DivideAsRealsFix, "Divide as real numbers", division);
            reporter.Report(Descriptor, place, [fix], Reporter.Quote(place), loss, need.Use);
        }
    }

    private static bool MayHaveAngles(BodyOutline body, ProjectContext project, CancellationToken cancellation) =>
        body.Targets.Select(target => target.Symbol).Append(body.Owner).Any(MayTakeQuotient)
        || AngleSigns.Of(project).MayBeIn(body, cancellation);

    private static bool MayTakeQuotient(ISymbol member) =>
        FractionSinks.InterpolatesRotations(member) || member.Slots().Any(QuotientSinks.IsFollowed);
}
