using System.ComponentModel.DataAnnotations;
using System.Numerics;
using RotationGen;

namespace Parts;

[UnitQuaternion, Axes("NED")]
public readonly partial struct Versor;

// A build sees only the names and attributes of all this. An editor also has its comments, initial values and bodies.
public class Arm
{
    public static readonly float Quarter = 90;
    public static readonly Vector3 Diagonal = new(1, 1, 0);

    /// <summary>In degrees.</summary>
    public float Commented;

    [Range(0, 360)]
    public float Heading;

    [Degrees]
    public float Marked;

    public float NamedDegrees;
    public float Angle = 45;
    public Quaternion Rotation;

    public float Computed => MathF.Atan2(Angle, 2) * 180 / MathF.PI;

    /// <param name="angle">In radians.</param>
    public static float Lift(float angle) => MathF.Sin(angle);

    public static float Cosine(Vector3 a, Vector3 b) => Vector3.Dot(Vector3.Normalize(a), Vector3.Normalize(b));

    public static float SafeAcos(float x) => MathF.Acos(x);

    public static Vector3 Normalize(Vector3 v) => v / v.Length();

    public static Quaternion About(Vector3 axis) => Quaternion.CreateFromAxisAngle(axis, 1);
}

public struct Vec
{
    public float X, Y, Z;

    public Vec Normalize()
    {
        float length = MathF.Sqrt(X * X + Y * Y + Z * Z);
        this = new Vec { X = X / length, Y = Y / length, Z = Z / length };
        return this;
    }

    public readonly Vec Rotated(float angle) => new() { X = X * MathF.Cos(angle), Y = Y, Z = Z };
}

public record Joint([Degrees] float Bend);
