using RotationGen.Analysis.Angles;
using RotationGen.Analysis.Flow;
using RotationGen.Analysis.Model;
using RotationGen.Analysis.Reporting;
using static RotationGen.Analysis.Rules.Units.UnitFixKinds;

namespace RotationGen.Analysis.Rules.Units;

/// <summary>Reports faulty conversions (ROT1004). This part finds those that are repeated, reversed or incomplete.</summary>
internal sealed partial class ConversionChecks(UnitChecks body)
{
    private static readonly double[] BrokenFactors =
        [Math.PI, 2 * Math.PI, 1 / Math.PI, 1.0 / 180, 1.0 / 360, 180 * Math.PI, 1 / (180 * Math.PI)];

    private readonly Resolver resolver = body.Resolver;
    private readonly UnitInference inference = body.Inference;
    private readonly HashSet<Value> explained = [];

    /// <summary>Whether a report on a conversion already covers this value being in the wrong unit.</summary>
    public bool IsExplained(Value value) => explained.Contains(value);

    public void Check(UnitConversion conversion)
    {
        var destination = body.DestinationOf(conversion.Whole);
        var before = UnitBefore(conversion);

        // variance * Deg2Rad * Deg2Rad
        var isSquared = conversion.Factors.Length > 0 && UnitConversion.In(conversion.Operand, conversion.Whole)?.To == conversion.To;
        if (isSquared && destination is null)
        {
            return;
        }

        if (before?.Unit != conversion.To || !(before.IsStrongerThanLiteral || IsTellingLiteral(before, conversion)))
        {
            CheckTrigonometry(conversion);
            return;
        }

        var (unit, other) = (conversion.To.Word(), conversion.To.Other().Word());
        var fault = before.IsConverted ? $"converts to {unit} twice" : $"converts from {other} to {unit}";
        var fixes = IsNeedless(conversion, before, destination)
            ? UnitFixes.Rework(conversion, Remove)
            : UnitFixes.Undo(conversion, destination?.Unit ?? new WantedUnit(body).Of(conversion.Whole));
        explained.Add(conversion.Whole);
        Report(conversion.Whole, fixes, $"{fault}, but the value is in {unit} already: {body.Findings.Cite(before)}", before);
    }

    /// <summary>Reports a value that a conversion on the spot has put in the wrong unit. False if there is no such conversion.</summary>
    public bool ReportAtSink(Value value, Expectation expectation, Evidence evidence)
    {
        if (UnitConversion.Of(value, resolver) is not { } conversion)
        {
            return false;
        }

        // An angle of unknown unit is more often in degrees. So Sin(a * Rad2Deg) is reversed, and Rotate(a * Deg2Rad) needless.
        var isOperandKnown = UnitBefore(conversion) is { Strength: >= Strength.Literal };
        if (!isOperandKnown && expectation.Unit == AngleUnit.Radians)
        {
            var fault = $"converts to degrees, but {body.Findings.Cite(expectation)} expects radians";
            Report(value, UnitFixes.Rework(conversion, Reverse, Remove), fault, ground: expectation.Ground);
            return true;
        }

        var fixes = isOperandKnown ? UnitFixes.Rework(conversion, Remove) : UnitFixes.Rework(conversion, Remove, Reverse);
        body.Findings.AddMismatch(value, evidence, expectation, fixes);
        return true;
    }

    /// <summary>Reports Sin(degrees * PI) and its kin, where half of the factor is missing or misplaced.</summary>
    public bool ReportIncomplete(Value value, Expectation expectation)
    {
        if (expectation.Unit != AngleUnit.Radians || Resolver.StripTemporaries(value) is not Binary { IsProduct: true } whole)
        {
            return false;
        }

        var product = Product.AsWritten(whole, resolver);
        var isBroken = Array.Exists(BrokenFactors, factor => AngleLiterals.IsNear(product.Coefficient, factor, 6e-4));
        if (!isBroken || product.SoleVariable is not { } angle
            || inference.Infer(angle) is not { IsStrongerThanLiteral: true, Unit: AngleUnit.Degrees } evidence)
        {
            return false;
        }

        var attempt = new UnitConversion(AngleUnit.Degrees, whole, product.Without(product.Constants), [.. product.Constants]);
        var fault = $"is not in radians, which {body.Findings.Cite(expectation)} expects: "
            + $"the factor is not π/180, and {Reporter.Quote(angle)} is in degrees: {body.Findings.Cite(evidence)}";
        Report(whole, UnitFixes.Rework(attempt, Reverse), fault, evidence with { Source = null }, expectation.Ground);
        return true;
    }

    // 90 * Rad2Deg, but not 60 * Rad2Deg, which is the number of arc minutes in a radian. 15 and 3600 have such uses too.
    private bool IsTellingLiteral(Evidence literal, UnitConversion conversion)
    {
        if (literal.Strength != Strength.Literal || !conversion.IsUnmistakable)
        {
            return false;
        }

        // var start = -2.0943951; if (given) Parse(out start); ToRadians(start)
        if (conversion.Operand.Variables.Count > 0)
        {
            return literal.IsShareOfPi && conversion.Operand is { SoleVariable: { } variable, Constants.Count: 0 }
                && resolver.StripAliases(variable) is Phi;
        }

        return literal.Unit == AngleUnit.Radians
            ? conversion.Factors.Length <= 1
            : Math.Abs(literal.Number) is 30 or 45 or 90 or 120 or 135 or 180 or 270 or 360;
    }

    // Otherwise the opposite conversion may have been meant.
    private static bool IsNeedless(UnitConversion conversion, Evidence before, Expectation? destination)
    {
        if (destination is not null)
        {
            return destination.Unit == conversion.To;
        }

        return before.IsConverted || before is { Unit: AngleUnit.Degrees, Strength: Strength.Library };
    }

    private Evidence? UnitBefore(UnitConversion conversion) => inference.OfProduct(conversion.Operand, conversion.Whole);

    private void Report(Value conversion, FixDescriptor[]? fixes, string fault, Evidence? cause = null, Evidence? ground = null)
    {
        var cure = FixDescriptor.Advice(fixes, "Correct the conversion") + UnitFindings.OrWords(cause, ground);
        body.Findings.Add(UnitDescriptors.WrongConversion, conversion, [cause, ground], fixes, Reporter.Quote(conversion), fault, cure);
    }
}
