namespace RotationGen.Analysis.Model;

/// <summary>The values that a library's angle can take, in half turns.</summary>
internal enum AngleRange
{
    /// <summary>0 to 1: the angle between two things.</summary>
    Unsigned,

    /// <summary>-1 to 1.</summary>
    Signed,

    /// <summary>-0.5 to 0.5: Asin and Atan.</summary>
    SignedQuarter,

    /// <summary>0 to 2: Unity's Euler angles.</summary>
    FullTurn,
}

internal static class AngleRanges
{
    /// <summary>The least and the greatest, in degrees.</summary>
    public static (double Min, double Max) InDegrees(this AngleRange range) => range switch
    {
        AngleRange.Unsigned => (0, 180),
        AngleRange.Signed => (-180, 180),
        AngleRange.SignedQuarter => (-90, 90),
        _ => (0, 360),
    };
}
