namespace RotationGen.Analyzers.Tests.Cures;

/// <summary>A vector in double precision. The programs state what was meant with these, which share no code with any library.</summary>
public readonly record struct Arrow(double A, double B, double C)
{
    public static Arrow AlongX => new(1, 0, 0);

    public static Arrow AlongY => new(0, 1, 0);

    public static Arrow AlongZ => new(0, 0, 1);

    public double Size => Math.Sqrt(Inner(this));

    public Arrow Direction => Size == 0 ? this : Times(1 / Size);

    public Arrow Times(double k) => new(A * k, B * k, C * k);

    public Arrow Plus(Arrow v) => new(A + v.A, B + v.B, C + v.C);

    public double Inner(Arrow v) => (A * v.A) + (B * v.B) + (C * v.C);

    public Arrow Outer(Arrow v) => new((B * v.C) - (C * v.B), (C * v.A) - (A * v.C), (A * v.B) - (B * v.A));

    /// <summary>In radians.</summary>
    public double Apart(Arrow v) => Math.Atan2(Outer(v).Size, Inner(v));
}

/// <summary>A rotation as the two parts of its quaternion. Every angle is in degrees.</summary>
public readonly record struct Spin(Arrow Vector, double Scalar)
{
    public static Spin None => new(default, 1);

    public Spin Back => new(Vector.Times(-1), Scalar);

    public double Size => 2 * Exact.D(Math.Atan2(Vector.Size, Scalar));

    // The angles for which Yxz gives this rotation, each within ±180°.
    public double AroundX => Exact.D(Math.Asin(Math.Clamp(-Turn(Arrow.AlongZ).B, -1, 1)));

    public double AroundY => Exact.D(Math.Atan2(Turn(Arrow.AlongZ).A, Turn(Arrow.AlongZ).C));

    public double AroundZ => Exact.D(Math.Atan2(Turn(Arrow.AlongX).B, Turn(Arrow.AlongY).B));

    public static Spin About(Arrow line, double by) => new(line.Direction.Times(Exact.S(by / 2)), Exact.C(by / 2));

    /// <summary>About Z, then X, then Y: the Euler angles of Unity, Godot, and every yaw, pitch and roll.</summary>
    public static Spin Yxz(double x, double y, double z) => About(Arrow.AlongY, y).After(About(Arrow.AlongX, x)).After(About(Arrow.AlongZ, z));

    public Spin After(Spin first) => new(
        first.Vector.Times(Scalar).Plus(Vector.Times(first.Scalar)).Plus(Vector.Outer(first.Vector)),
        (Scalar * first.Scalar) - Vector.Inner(first.Vector));

    public Arrow Turn(Arrow v) => After(new Spin(v, 0)).After(Back).Vector;

    /// <summary>The rotation halfway to another, by the way that their signs give.</summary>
    public Spin Halfway(Spin other)
    {
        var (vector, scalar) = (Vector.Plus(other.Vector), Scalar + other.Scalar);
        var size = Math.Sqrt(vector.Inner(vector) + (scalar * scalar));
        return new Spin(vector.Times(1 / size), scalar / size);
    }
}

/// <summary>Trigonometry in degrees, under names that give the analyzers no hint.</summary>
public static class Exact
{
    public static double S(double x) => double.SinPi(x / 180);

    public static double C(double x) => double.CosPi(x / 180);

    /// <summary>Radians to degrees.</summary>
    public static double D(double x) => x / Math.PI * 180;

    /// <summary>Degrees to radians.</summary>
    public static double R(double x) => x / 180 * Math.PI;

    /// <summary>The direction of (x, y), within ±180°.</summary>
    public static double Towards(double y, double x) => double.Atan2Pi(y, x) * 180;

    /// <summary>The same angle from 0° to 360°.</summary>
    public static double Positive(double x) => x < 0 ? x + 360 : x;
}

/// <summary>Side effects that a test can see.</summary>
public static class Effects
{
    [ThreadStatic]
    private static List<string> log;

    public static T Note<T>(string name, T value)
    {
        log.Add(name);
        return value;
    }

    internal static List<string> Start() => log = [];
}
