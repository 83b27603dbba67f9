using Microsoft.CodeAnalysis.Operations;
using RotationGen.Analysis.Common;
using RotationGen.Analysis.Flow;
using RotationGen.Analysis.Model;

namespace RotationGen.Analysis.Angles;

// This part follows a unit through products and conversions.
internal sealed partial class UnitInference
{
    private const double LargestPlausibleDegrees = 720;
    private const double LargestPlausibleRadians = 7;

    /// <summary>The unit of a product, or of what is left of one without its conversion.</summary>
    public Evidence? OfProduct(Product product, Value whole)
    {
        if (UnitConversion.In(product, whole) is { } conversion)
        {
            return OfConversion(conversion);
        }

        if (Scaling.MainFactor(product, resolver) is { } main && Infer(main.Value) is { } evidence)
        {
            return OfScaledFactor(product, main, evidence);
        }

        // 1.8 * swing: so small a gain converts nothing.
        if (product.SoleVariable is { } scaled && IsGain(product) && Infer(scaled) is { Strength: >= Strength.Arithmetic } unscaled)
        {
            return unscaled;
        }

        // (maxRadians - minRadians) / PointCount
        if (product is { SoleVariable: { } range, Constants.Count: 1 } && IsCount(product.Constants[0]) && HasFirmUnit(range))
        {
            return Infer(range);
        }

        // In i * step, with step = 360.0 / n, both factors look like mere counts.
        var shares = product.Variables.FindAll(factor => !factor.Divides && Infer(factor.Value) is { IsLasting: true });
        if (shares.Count == 1 && AllKeepUnit(product.Without(shares)) && Math.Abs(product.Coefficient) == 1)
        {
            return Infer(shares[0].Value);
        }

        // A named constant can be the angle too, as in 2 * TiltDegrees.
        if (product.Constants.Find(factor => !factor.Divides && HasFirmUnit(factor.Value)) is { } named)
        {
            var rest = product.Without([named]);
            return AngleLiterals.KeepsUnit(rest.Coefficient) && AllKeepUnit(rest) ? Infer(named.Value) : null;
        }

        return OfScaledLiteral(product.Coefficient, product, scaled: null);
    }

    private static Evidence ShareOfTurn(string reason) =>
        new(AngleUnit.Degrees, Strength.Literal, reason) { Number = 360, IsLasting = true };

    private static bool IsCount(Factor factor) =>
        factor.Divides && factor.Value.Symbol?.ValueType().IsInteger() == true && QuantityNames.IsCount(factor.Value.Symbol.Name);

    private static bool IsGain(Product product) => Math.Abs(product.Coefficient) is >= 0.4 and <= 2.5
        && !product.Constants.Exists(factor => AngleLiterals.IsFractionOfPi(factor.Divides ? 1 / factor.Effect : factor.Effect));

    private Evidence? OfScaledFactor(Product product, Factor main, Evidence evidence)
    {
        // In 3 * deg and deg * n, a whole-numbered deg is more likely that of a polynomial.
        var isMultiplied = product.Variables.Count > 1 || product.Constants.Exists(factor => factor.Effect > 2);
        if (evidence.Strength == Strength.Hint && main.Value.Type.IsInteger() && isMultiplied)
        {
            return null;
        }

        // With fov = 60, fov / 2 is judged as the literal 30.
        var isScaled = product.Variables.Count + product.Constants.Count > 1;
        return evidence is { Strength: Strength.Literal, IsLasting: false } && isScaled
            ? OfScaledLiteral(evidence.Number * product.Coefficient, product.Without([main]), evidence)
            : evidence;
    }

    /// <summary>The unit of a number times the product's variables, as in i * 45.</summary>
    private Evidence? OfScaledLiteral(double number, Product product, Evidence? scaled)
    {
        if (IsShareOfTurn(number, product))
        {
            return ShareOfTurn("it is computed as a part of a 360° turn");
        }

        // time.Minute * 6
        if (product.SoleVariable is { } count && StepsOnDial(count) * Math.Abs(number) == 360)
        {
            return ShareOfTurn("it is a clock hand's part of a 360° turn");
        }

        if (Evidence.OfLiteral(number) is not { } literal)
        {
            return null;
        }

        var scales = product.Variables;
        if (scales.Count == 0)
        {
            return literal with { IsFactor = scaled?.IsFactor == true, IsCalledAngle = scaled?.IsCalledAngle == true };
        }

        // time * 15 may be a wave in radians, and 60 / n a rate.
        var rule = scales.Exists(Scaling.IsTime) ? LiteralRule.MultiplesOfFortyFive : LiteralRule.MultiplesOfFifteen;
        var isDivided = scales.Exists(scale => scale.Divides) && Math.Abs(number) != 180;
        var isTelling = literal.Unit == AngleUnit.Radians || (AngleLiterals.LooksLikeDegrees(number, rule) && !isDivided);
        return isTelling && AllKeepUnit(product) ? literal with { IsFactor = literal.Unit == AngleUnit.Degrees } : null;
    }

    // 360 / 5, 360f * i / n or 180 / n
    private bool IsShareOfTurn(double number, Product product)
    {
        var scales = product.Variables;
        var isOverCount = scales.Count == 1 && scales[0].Divides && resolver.StripAliases(scales[0].Value).Type.IsInteger();
        var hasTurn = (isOverCount && number == 180) || product.Constants.Exists(factor => factor.Effect == 360);
        var isWithinTurn = scales.Count == 0 ? Math.Abs(number) < 360 : Math.Abs(number) <= 360;
        var hasPi = product.Constants.Exists(factor =>
            AngleLiterals.TurnOf(factor.Divides ? 1 / factor.Effect : factor.Effect) == AngleUnit.Radians);

        // 360 / 343.774 has a scale of its own.
        var hasOddScale = product.Constants.Exists(factor => factor.Divides && !AngleLiterals.IsRound(1 / factor.Effect));
        if (!hasTurn || !isWithinTurn || hasPi || hasOddScale)
        {
            return false;
        }

        var isWave = scales.Exists(scale => Scaling.IsTime(scale) || QuantityNames.IsNoise(Resolver.NameOf(scale.Value)));
        return !isWave && !scales.Exists(scale => HasFirmUnit(scale.Value));
    }

    private int? StepsOnDial(Value count) => resolver.StripAliases(count) switch
    {
        Member part when part.Is(ApiTrait.HourOfClock) => 12,
        Member part when part.Is(ApiTrait.MinuteOfClock) => 60,
        Binary { Kind: BinaryOperatorKind.Remainder or BinaryOperatorKind.Add } moved => StepsOnDial(moved.Left),
        _ => null,
    };

    private bool AllKeepUnit(Product product) =>
        product.Variables.TrueForAll(factor => Scaling.KeepsUnit(factor, resolver) && !HasFirmUnit(factor.Value));

    private Evidence? OfConversion(UnitConversion conversion)
    {
        var operand = conversion.Operand;
        var before = OfProduct(operand, conversion.Whole);
        if (before is { IsStrongerThanLiteral: true } && before.Unit == conversion.To)
        {
            // Reported at the conversion, and once is enough.
            return Evidence.Contradiction;
        }

        // radius * sweepDegrees * Deg2Rad is an arc length.
        var isAngle = before is { IsStrongerThanLiteral: true } || ConvertsPlainAngle(conversion);
        if (!isAngle && (!conversion.IsUnmistakable || operand.Variables.Exists(factor => HasFirmUnit(factor.Value))))
        {
            return null;
        }

        var strength = isAngle && conversion.IsUnmistakable ? Strength.Arithmetic : Strength.Hint;
        var factor = conversion.To == AngleUnit.Degrees ? "180/π" : "π/180";
        var reason = conversion.Whole is Call call ? $"it comes from {call.Method.Describe()}" : $"it is multiplied by {factor}";
        return new Evidence(conversion.To, strength, reason)
        {
            IsConverted = true,
            IsRate = before is { IsRate: true } || operand.Variables.Exists(factor => QuantityNames.IsRate(Resolver.NameOf(factor.Value))),
        };
    }

    // ToRadians(x), x * Deg2Rad or i * 30 * Deg2Rad, but not 6371 * x * Deg2Rad.
    private bool ConvertsPlainAngle(UnitConversion conversion)
    {
        var operand = conversion.Operand;
        if (conversion.Factors.Length == 0 || Scaling.MainFactor(operand, resolver) is not null)
        {
            return true;
        }

        var size = Math.Abs(operand.Coefficient);
        var isPlausible = conversion.To == AngleUnit.Radians ? size <= LargestPlausibleDegrees : size < LargestPlausibleRadians;
        return AllKeepUnit(operand) && isPlausible;
    }
}
