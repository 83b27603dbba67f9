using System.Globalization;

namespace RotationGen.Analysis.Model;

/// <summary>Which bare numbers give themselves away as degrees, from the most to the fewest.</summary>
internal enum LiteralRule
{
    /// <summary>For what is called an angle, or cannot exceed a turn.</summary>
    AnyShortNumber,

    MultiplesOfFive,

    /// <summary>For Sin and its kin, which also make waves out of any number.</summary>
    MultiplesOfFifteen,

    /// <summary>For speeds, since 15 radians a second is no mistake.</summary>
    MultiplesOfFortyFive,
    None,
}

/// <summary>Numbers that give their unit away.</summary>
internal static class AngleLiterals
{
    // How far 3.14 is from π.
    private const double RoundedPi = 6e-4;

    private static readonly double[] UnitKeepingScales = [1, 2, 3, 4, 0.5, 0.25, 0.75, 1.5, 1.0 / 3, 2.0 / 3];
    private static readonly double[] RoundedHalfTurns = [0.25, 0.5, 1, 1.5, 2];

    public static bool IsNear(double number, double target, double tolerance) => Math.Abs((number / target) - 1) <= tolerance;

    /// <summary>The unit that multiplying by the factor converts to. 0.0175 and 57.3 are close enough.</summary>
    public static AngleUnit? ConversionBy(double factor)
    {
        if (IsNear(factor, Math.PI / 180, 0.0035))
        {
            return AngleUnit.Radians;
        }

        return IsNear(factor, 180 / Math.PI, 0.002) ? AngleUnit.Degrees : null;
    }

    /// <summary>Half or twice an angle is an angle; a 360th or 6371 times it is something else.</summary>
    public static bool KeepsUnit(double scale) => Array.Exists(UnitKeepingScales, known => IsNear(Math.Abs(scale), known, 1e-6));

    /// <summary>Whether the number is a simple fraction of π, or a familiar rounding of one such as 1.57.</summary>
    public static bool IsFractionOfPi(double number)
    {
        var halfTurns = Math.Abs(number) / Math.PI;
        if (halfTurns is not (> 0.02 and < 4.01))
        {
            return false;
        }

        // The denominators divide 72 or 80: π / 2, π / 3, π / 5, π / 16, π / 36 and so on.
        return IsMultiple(halfTurns, 1.0 / 72, 1e-6) || IsMultiple(halfTurns, 1.0 / 80, 1e-6)
            || Array.Exists(RoundedHalfTurns, known => IsNear(halfTurns, known, RoundedPi));
    }

    public static bool LooksLikeDegrees(double number, LiteralRule rule)
    {
        var size = Math.Abs(number);
        if (size is not ((>= 10 and <= 360) or 720))
        {
            return false;
        }

        // 89 is the usual limit of a pitch, and 72 a fifth of a turn. 150, 255 and 300 are more often sizes and colours.
        return rule switch
        {
            LiteralRule.AnyShortNumber => IsMultiple(size, 0.5, 0) || IsShortDecimal(size),
            LiteralRule.MultiplesOfFive => IsMultiple(size, 5, 0) || size is 22.5 or 89 or 72,
            LiteralRule.MultiplesOfFifteen => (IsMultiple(size, 15, 0) && size is not (150 or 255 or 300)) || size is 22.5 or 89,
            LiteralRule.MultiplesOfFortyFive => IsMultiple(size, 45, 0),
            _ => false,
        };
    }

    /// <summary>A whole number of quarters, as a count or the 365.25 days of a year is.</summary>
    public static bool IsRound(double number) => IsMultiple(number, 0.25, 1e-6);

    /// <summary>Whether the number is a likely angle in degrees and an unlikely one in radians, however many digits it has.</summary>
    public static bool IsFarBeyondTurn(double number) =>
        Math.Abs(number) is > 4 * Math.PI and < 360 && !IsMultiple(number, Math.PI / 2, 1e-4) && ConversionBy(Math.Abs(number)) is null;

    /// <summary>The unit in which the number is a whole or half turn.</summary>
    public static AngleUnit? TurnOf(double number) => Math.Abs(number) switch
    {
        360 or 180 => AngleUnit.Degrees,
        var size when IsNear(size, Math.PI, RoundedPi) || IsNear(size, 2 * Math.PI, RoundedPi) => AngleUnit.Radians,
        _ => null,
    };

    public static string Format(double number) => number.ToString("G4", CultureInfo.InvariantCulture);

    /// <summary>π, -2π or 3π/4, for a number that <see cref="IsFractionOfPi"/>.</summary>
    public static string FormatAsShareOfPi(double number)
    {
        var halfTurns = Math.Abs(number) / Math.PI;
        var denominator = Enumerable.Range(1, 80).First(parts => parts == 80 || IsMultiple(halfTurns, 1.0 / parts, RoundedPi));
        var numerator = (int)Math.Round(halfTurns * denominator);
        return $"{(number < 0 ? "-" : "")}{(numerator == 1 ? "" : numerator)}π{(denominator == 1 ? "" : "/" + denominator)}";
    }

    // 23.44 is one, but 12.57 is 4π and 57.3 a factor.
    private static bool IsShortDecimal(double size) =>
        IsMultiple(size, 0.01, 2e-7) && !IsMultiple(size, Math.PI, 2e-3) && ConversionBy(size) is null;

    private static bool IsMultiple(double number, double step, double tolerance) =>
        IsNear(Math.Round(number / step) * step, number, tolerance);
}
