namespace RotationGen.Analysis.Model;

/// <summary>
/// What is known of a member that does not say all it computes, as a <see cref="Role"/> does. A member can have several, and one
/// of the project's own is still looked into.
/// </summary>
[Flags]
internal enum ApiTrait
{
    None = 0,

    /// <summary>The result lies between -1 and 1.</summary>
    GivesFraction = 1 << 0,

    /// <summary>How far the third input lies from the first to the second.</summary>
    InverseBlend = 1 << 1,

    /// <summary>It moves the first input towards the second.</summary>
    Approaches = 1 << 2,
    Hypotenuse = 1 << 3,
    HourOfClock = 1 << 4,
    MinuteOfClock = 1 << 5,

    /// <summary>It turns a vector and keeps its length.</summary>
    Rotates = 1 << 6,

    /// <summary>It applies a quaternion or a matrix to a vector.</summary>
    Transforms = 1 << 7,

    /// <summary>It applies a matrix to a vector, without its translation.</summary>
    MapsDirection = 1 << 8,

    /// <summary>It gives a direction for a direction.</summary>
    KeepsDirections = 1 << 9,
    MeasuresAngle = 1 << 10,
    LooksAtPoint = 1 << 11,

    /// <summary>It turns an object by a further step.</summary>
    TurnsFurther = 1 << 12,
    Identity = 1 << 13,
    Zero = 1 << 14,

    /// <summary>The product of two quaternions.</summary>
    Composes = 1 << 15,
    Conjugates = 1 << 16,
    Exponential = 1 << 17,
    Logarithm = 1 << 18,

    /// <summary>It takes a quaternion as a rotation, which must have length 1.</summary>
    NeedsUnitQuaternion = 1 << 19,

    /// <summary>It takes a quaternion of any length but zero. That holds over <see cref="NeedsUnitQuaternion"/>.</summary>
    NeedsNonZeroQuaternion = 1 << 20,
}
