using System.Globalization;

namespace RotationGen.Declarations;

/// <summary>What lies between two frames. Axes and the unit of length change only where both state theirs.</summary>
internal sealed record FrameChange(Frame From, Frame To)
{
    private static readonly Swizzle None = Axes.Change("RUF", "RUF");

    public bool Moves => From.Axes is not null && To.Axes is not null && From.Axes != To.Axes;

    public bool Inverts => From.Inverted != To.Inverted;

    public Swizzle World => Moves ? Axes.Change(From.Axes!.World, To.Axes!.World) : None;

    public Swizzle Body => Moves ? Axes.Change(From.Axes!.Body, To.Axes!.Body) : None;

    /// <summary>The translation of an inverted pose lies in the body's axes.</summary>
    public Swizzle OfPosition => From.Inverted ? Body : World;

    /// <summary>Null where lengths stay. Dividing by 1000 rounds once, and multiplying by 0.001 twice.</summary>
    public (double Factor, bool Divides)? Scale
    {
        get
        {
            if (From.MetersPerUnit is not { } from || To.MetersPerUnit is not { } to || from == to)
            {
                return null;
            }

            return from > to ? (AsWritten(from / to), false) : (AsWritten(to / from), true);
        }
    }

    /// <summary>Part of a name in code, which tells the views of one type apart. Empty where the rotation stays.</summary>
    public string RotationSuffix => (Moves ? $"_In{To.Axes!.Name}" : "") + (Inverts ? "_Inverse" : "");

    public string PositionSuffix => Scale is var (factor, divides)
        ? $"{RotationSuffix}_{(divides ? "Over" : "Times")}{string.Concat(factor.ToString("R", CultureInfo.InvariantCulture).Select(AsLetter))}"
        : RotationSuffix;

    private static char AsLetter(char digit) => char.IsLetterOrDigit(digit) ? digit : '_';

    // Units are written as decimals, so 0.0254 / 0.001 is 25.4, though the quotient of the two doubles may be its neighbour.
    private static double AsWritten(double ratio)
    {
        const double Rounding = 3e-16;
        bool isShort = double.TryParse(ratio.ToString("G12", CultureInfo.InvariantCulture), NumberStyles.Float, CultureInfo.InvariantCulture, out double brief);
        return isShort && Math.Abs(brief - ratio) <= Rounding * ratio ? brief : Math.Min(ratio, double.MaxValue);
    }
}
