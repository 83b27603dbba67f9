using Microsoft.CodeAnalysis;
using RotationGen.Analysis.Angles;
using RotationGen.Analysis.Common;
using RotationGen.Analysis.Flow;
using RotationGen.Analysis.Model;
using RotationGen.Analysis.Reporting;

namespace RotationGen.Analysis.Rules.Units;

/// <summary>Words a body's warnings, and holds them back so that many with one cause can be given as one.</summary>
internal sealed class UnitFindings(Resolver resolver, Reporter reporter)
{
    /// <summary>Up to this many places are each reported, with a fix.</summary>
    public const int WarningsPerCause = 4;

    private readonly List<Finding> findings = [];

    /// <summary>The other cure, where a comment or a name is all the evidence on one side.</summary>
    public static string OrWords(params Evidence?[] grounds) => Array.Find(grounds, ground => ground is { IsWords: true })?.Strength switch
    {
        Strength.Comment => ", or correct the comment if it is wrong",
        Strength.Name => ", or correct the name if it is wrong",
        _ => "",
    };

    /// <summary>The sites of the evidence, and the declarations that could be marked as having the other unit.</summary>
    public static Related RelatedTo(params Evidence?[] grounds) => new(
        Array.ConvertAll(grounds, ground => ground?.Site),
        Array.ConvertAll(grounds, ground => ground is { Source: { } slot, Strength: < Strength.Library }
            ? new MarkHint(slot, ground.Unit.Other().ToString())
            : null));

    public string Cite(Evidence evidence) => reporter.Cite(evidence.Reason, evidence.Site);

    /// <summary>What expects a unit, and why if the reader may not know.</summary>
    public string Cite(Expectation expectation)
    {
        var subject = expectation.Subject;
        if (expectation is not { Ground: { } ground, Slot: { } slot })
        {
            return subject;
        }

        if (!expectation.IsFromUses)
        {
            var isOwn = ground.Site is null || ground.Site == Sites.Of(slot) || ground.Site == Sites.Of(slot.Holder());
            return $"{subject} ({(isOwn ? ground.Brief ?? ground.Reason : ground.Reason)})";
        }

        // A parameter and that of an overload have one description.
        var reason = ground switch
        {
            { Brief: { } brief } when expectation.Origin == subject => $"it is passed on to an overload, where {brief}",
            { Strength: not Strength.Usage } => $"it is passed on, and {Cite(ground)}",
            _ => Sites.NameAt(ground.Site) == slot.OwningMember().Describe() ? ground.Reason : Cite(ground),
        };
        return $"{subject} ({reason})";
    }

    /// <summary>Adds a value that is not in the unit expected (ROT1001, ROT1002).</summary>
    public void AddMismatch(Value value, Evidence evidence, Expectation expectation, FixDescriptor[]? fixes)
    {
        var ground = expectation.Ground is { } given ? given with { Source = expectation.Slot } : null;
        Add(UnitDescriptors.Expecting(expectation.Unit), value, [evidence, ground], fixes,
            Cite(expectation), Reporter.Quote(value), Cite(evidence), CureFor(value, evidence, fixes) + OrWords(evidence, ground));
    }

    /// <summary>Adds a warning. The first of its grounds is its cause: the evidence for the unit of the value at fault.</summary>
    public void Add(DiagnosticDescriptor rule, Value at, Evidence?[] grounds, FixDescriptor[]? fixes, params string[] arguments)
    {
        var isAtDeclaration = grounds[0]?.Source is { } source && DeclarationChecks.IsReportedOnce(source, resolver);
        if (reporter.Covers(at) && !isAtDeclaration && !findings.Exists(other => other.At.Syntax.Span == at.Syntax.Span))
        {
            findings.Add(new Finding(rule, at, grounds, fixes, arguments));
        }
    }

    public void Report()
    {
        foreach (var finding in findings)
        {
            var (rule, at, grounds, fixes, arguments) = finding;
            var alike = findings.FindAll(finding.SharesCauseWith);
            if (alike.Count <= WarningsPerCause)
            {
                reporter.Report(rule, at, fixes, RelatedTo(grounds), [.. arguments]);
            }
            else if (ReferenceEquals(finding, alike.OrderBy(each => each.At.Syntax.SpanStart).First()))
            {
                // A fix for one place in many would leave the code half converted.
                var ending = $"{arguments.Last()}. {alike.Count - 1} more places in this member have the same cause";
                reporter.Report(rule, at, null, RelatedTo(grounds), [.. arguments.Take(arguments.Length - 1), ending]);
            }
        }
    }

    private string CureFor(Value value, Evidence evidence, FixDescriptor[]? fixes)
    {
        var convert = evidence.Unit == AngleUnit.Degrees ? "Multiply it by π/180" : "Multiply it by 180/π";
        if (fixes is null)
        {
            return $"Convert the part that is in {evidence.Unit.Word()}";
        }

        if (fixes[0].Kind != UnitFixKinds.Convert)
        {
            return FixDescriptor.Advice(fixes, convert);
        }

        if (Array.Exists(fixes, fix => fix.Kind == UnitFixKinds.ConvertReads))
        {
            return $"{convert} or, if it is the default of a setting, convert the setting where it is read";
        }

        if (Scaling.SourcesOf(value, resolver).Any(source => resolver.RoleOf(source) is Role.Round or Role.Snap))
        {
            return $"{convert} before it is rounded";
        }

        return evidence.IsConverted ? "Use the value from before that conversion, or convert it back" : convert;
    }

    private sealed record Finding(DiagnosticDescriptor Rule, Value At, Evidence?[] Grounds, FixDescriptor[]? Fixes, string[] Arguments)
    {
        public bool SharesCauseWith(Finding other) => (Grounds[0], other.Grounds[0]) is ({ Source: not null } cause, { } otherCause)
            && SymbolEqualityComparer.Default.Equals(cause.Source, otherCause.Source)
            && cause.Reason == otherCause.Reason;
    }
}
