using Microsoft.CodeAnalysis;
using RotationGen.Analysis.Angles;
using RotationGen.Analysis.Common;
using RotationGen.Analysis.Flow;
using RotationGen.Analysis.Reporting;

namespace RotationGen.Analysis.Rules.IntegerDivisions;

/// <summary>An integer division that loses part of an angle (ROT1006): 3 / 2 * PI, or i / count * Tau.</summary>
internal sealed class IntegerDivisionRule : Rule
{
    /// <summary>The target is the division, and the nodes are those inside it that must be real too.</summary>
    public const string DivideAsRealsFix = "DivideAsReals";

    private static readonly DiagnosticDescriptor Descriptor = new(
        "ROT1006", "An integer division loses part of an angle",
        "{0} divides integers, so {1}, and it {2}. Make one side a float or a double.",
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
        foreach (var arrival in sinks.Find(flow, resolver, quotients.MayLose))
        {
            if (quotients.LossIn(arrival.Source, arrival.Need) is var (division, loss))
            {
                Report(division, loss, arrival);
            }
        }

        var fractions = resolver.Project.Service(static project => new FractionSinks(project));
        foreach (var arrival in fractions.Find(flow, resolver, quotients.MayBeMeantAsFraction))
        {
            Report(arrival.Source.Syntax, Quotients.LostFraction, arrival);
        }

        void Report(SyntaxNode division, string loss, Arrival<AngleNeed> arrival)
        {
            var place = new Opaque(division, null);
            reporter.Report(Descriptor, place, DivisionFixes.For(division), new Related([arrival.Site]),
                Reporter.Quote(place), loss, reporter.Cite(arrival.Need.Use, arrival.Site));
        }
    }

    private static bool MayHaveAngles(BodyOutline body, ProjectContext project, CancellationToken cancellation) =>
        body.Targets.Select(target => target.Symbol).Append(body.Owner).Any(MayTakeQuotient)
        || AngleSigns.Of(project).MayBeIn(body, cancellation);

    private static bool MayTakeQuotient(ISymbol member) =>
        FractionSinks.InterpolatesRotations(member) || member.Slots().Any(QuotientSinks.IsFollowed);
}
