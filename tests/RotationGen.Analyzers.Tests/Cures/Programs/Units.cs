using System;
using System.Numerics;
using RotationGen.Analyzers.Tests.Cures;
using static RotationGen.Analyzers.Tests.Cures.Arrow;
using static RotationGen.Analyzers.Tests.Cures.Effects;
using static RotationGen.Analyzers.Tests.Cures.Exact;

class ROT1001_InsideOtherEffects
{
    static double Code([From(-180, 180)] double tiltDegrees, bool mirrors) =>
        Note("before", 2) * Math.Sin(Note("test", mirrors) ? -tiltDegrees : tiltDegrees + 1) + Note("after", 1);
    static double Meant(double a, bool mirrors) => 2 * S(mirrors ? -a : a + 1) + 1;
}

class ROT1001_CallThatCounts
{
    static double TiltDegrees(double value) => Note("read", value);
    static double Code([From(-180, 180)] double value) { Func<double> lazy = () => Math.Cos(TiltDegrees(value)); return lazy() + lazy(); }
    static double Meant(double a) => 2 * C(a);
}

class ROT1001_WholeNumbers
{
    static double Code([From(-180, 180)] int aDegrees, [From(0, 9)] int bDegrees) => Math.Sin(aDegrees++ - bDegrees) + aDegrees;
    static double Meant(int a, int b) => S(a - b) + a + 1;
}

class ROT1001_StepAsAnArgument
{
    static double Code([From(0, 90)] double headingDegrees, [From(0, 90)] double stepDegrees) => Math.Sin(headingDegrees += stepDegrees) + headingDegrees;
    static double Meant(double a, double b) => S(a + b) + a + b;
}

class ROT1001_AssignmentAsAnArgument
{
    static double Code([From(0, 900)] double headingDegrees) => Math.Cos(headingDegrees = (headingDegrees + 30) % 360) + headingDegrees;
    static double Meant(double a) => C(a + 30) + (a + 30) % 360;
}

class ROT1001_HalfOfWholeDegrees
{
    static double Code([From(0, 180)] int turnDegrees) => Math.Sin(turnDegrees / 2);
    static double Meant(int a) => S(a / 2.0);
}

class ROT1001_PrivateStart
{
    float fieldOfView = 60;
    float Zoom() => Matrix4x4.CreatePerspectiveFieldOfView(fieldOfView, 1, 1, 9).M11;
    static float Code() => new ROT1001_PrivateStart().Zoom();
    static double Meant() => C(30) / S(30);
}

class ROT1001_PublicDefault
{
    public float fieldOfView = 60;
    float Zoom() => MathF.Cos(fieldOfView / 2) / MathF.Sin(this.fieldOfView / 2);
    static float Code([From(20, 90)] float saved) => Inspector.Set(new ROT1001_PublicDefault(), saved).Zoom();
    static double Meant1(double a) => C(a / 2) / S(a / 2);
}

class ROT1001_InspectorDefault
{
    [UnityEngine.SerializeField] float launchAngle = 45;
    float Range() => MathF.Sin(2 * launchAngle);
    static float Code([From(20, 90)] float saved) => Inspector.Set(new ROT1001_InspectorDefault(), saved).Range();
    static double Meant1(double a) => S(2 * a);
}

static class Inspector
{
    public static T Set<T>(T owner, float saved)
    {
        System.Linq.Enumerable.Single(System.Reflection.RuntimeReflectionExtensions.GetRuntimeFields(typeof(T))).SetValue(owner, saved);
        return owner;
    }
}

class ROT1001_DefaultOfAFile
{
    float fieldOfView = 60;
    void Load(string line) => fieldOfView = float.Parse(line);
    Matrix4x4 Lens() => Matrix4x4.CreatePerspectiveFieldOfView(fieldOfView, 1, 1, 9);
}

class ROT1001_DefaultFromConstructor
{
    ROT1001_DefaultFromConstructor() { FieldOfView = 60; }
    public float FieldOfView { get; set; }
    Matrix4x4 Lens() => Matrix4x4.CreatePerspectiveFieldOfView(FieldOfView, 1, 1, 9);
}

class ROT1001_SumWithATermThatMayBeRight { static double Code(double aDeg, double bRad, double cDeg) => Math.Sin(aDeg + bRad + cDeg); }

class ROT1001_DefaultOfARecord { record Shot(float LaunchAngle = 45); static float Range(Shot shot) => MathF.Sin(2 * shot.LaunchAngle); }

class ROT1001_DefaultFromReset
{
    public float LaunchAngle;
    void Reset() { LaunchAngle = 45; }
    float Range() => MathF.Sin(2 * LaunchAngle);
}

class ROT1002_RoundedUnderASign
{
    static double Code(double y, double x) => double.Parse($"{-Math.Abs(Math.Round(Math.Atan2(y, x)))}°".TrimEnd('°'));
    static double Meant(double y, double x) => -Math.Abs(Math.Round(Towards(y, x)));
}

class ROT1002_OnlyNamedLikeRounding
{
    static double CeilingPitch(double rise, double run) => Math.Atan2(rise, run);
    static double Code(double y, double x) => double.Parse($"{CeilingPitch(y, x)}°".TrimEnd('°'));
    static double Meant(double y, double x) => Towards(y, x);
}

class ROT1002_Caption
{
    static double Code(double y, double x) => double.Parse($"{Math.Atan2(Note("y", y), Note("x", x))}°".TrimEnd('°'));
    static double Meant(double y, double x) => Towards(y, x);
}

class ROT1002_Rounded
{
    static double Code(double y, double x) => double.Parse($"{Math.Round(Math.Atan2(y, x))}°".TrimEnd('°'));
    static double Meant(double y, double x) => Math.Round(Towards(y, x));
}

class ROT1002_RoundedEarlier { static string Code(double y, double x) { var a = (int)Math.Atan2(y, x); return $"{a}°"; } }

class ROT1003_Rounded
{
    static bool Code([From(-0.02, 0.02)] double c) => Math.Round(Math.Acos(c)) == 90;
    static bool Meant(double c) => Math.Abs(c) < S(0.5);
}

class ROT1003_CutToAWholeNumber
{
    static bool Code([From(-0.02, 0.02)] double c) => (int)Math.Acos(c) == 90;
    static bool Meant(double c) => c <= 0 && c > -S(1);
}

class ROT1003_ComparedWithASetting
{
    public float maxClimb = 35;
    bool IsSteep(float rise, float run)
    {
        float climb;
        if (rise >= run) climb = 90f;
        else climb = MathF.Asin(rise / run);
        return climb > maxClimb;
    }

    static bool Code([From(0, 1.2)] float rise) => new ROT1003_ComparedWithASetting().IsSteep(rise, 1);
    static bool Meant(double rise) => rise > S(35);
}

class ROT1003_AlternativeIntoSine
{
    static double Code([From(0, 2)] double rise) { var climb = rise >= 1 ? 90 : Math.Asin(rise); return Math.Cos(climb / 2); }
    static double Meant(double rise) => rise >= 1 ? C(45) : C(Towards(rise, Math.Sqrt(1 - rise * rise)) / 2);
}

class ROT1003_AlternativeReturned
{
    static double Code([From(0, 2)] double rise) { if (rise >= 1) return 90; return Math.Asin(rise); }
    static double Meant1(double rise) => rise >= 1 ? 90 : Towards(rise, Math.Sqrt(1 - rise * rise));
    static double Meant2(double rise) => R(Meant1(rise));
}

class ROT1003_Pattern
{
    static bool Code(double y, double x) => Math.Atan2(y, x) is > 40 and < 100;
    static bool Meant(double y, double x) => Towards(y, x) is > 40 and < 100;
}

class ROT1003_SwitchWithASmallLimit
{
    static int Code(double y, double x) => Math.Atan2(y, x) switch { > 45 => 3, > 2 => 2, > 0 => 1, _ => 0 };
    static int Meant(double y, double x) => Towards(y, x) switch { > 45 => 3, > 2 => 2, > 0 => 1, _ => 0 };
}

class ROT1003_WindowWithAnOddLimit
{
    static bool Code(double y, double x) { var a = Math.Atan2(y, x); return a < 120 && 52.3 < a; }
    static bool Meant(double y, double x) => Towards(y, x) is > 52.3 and < 120;
}

class ROT1003_LimitsInSeveralStatements
{
    static int Code(double y, double x) { var a = Math.Atan2(y, x); if (a < 2) return 0; if (a > 45) return 2; return 1; }
    static int Meant(double y, double x) => Towards(y, x) switch { < 2 => 0, > 45 => 2, _ => 1 };
}

class ROT1003_LimitReturned
{
    static double Code(double y, double x) { var a = Math.Atan2(y, x); if (a > 45) return 45; return a; }
    static double Meant1(double y, double x) => R(Meant2(y, x));
    static double Meant2(double y, double x) => Math.Min(Towards(y, x), 45);
}

class ROT1003_FoldedIntoSine
{
    static double Code(double y, double x) { var a = Math.Atan2(y, x); return Math.Sin((a > 45 ? 45 : a) / 2) + Math.Cos(a > 90 ? 180 - a : a); }
    static double Meant(double y, double x) => S(Math.Min(Towards(y, x), 45) / 2) + C(Towards(y, x) > 90 ? 180 - Towards(y, x) : Towards(y, x));
}

class ROT1003_StepThatIsRight
{
    static float Code([From(-3, 3)] float yawRadians) { if (yawRadians < -90) yawRadians += MathF.Tau; return yawRadians; }
    static double Meant(double a) => D(a) < -90 ? a + R(360) : a;
}

class ROT1003_Wrap
{
    static double Code([From(0, 900)] double lonDegrees) { while (lonDegrees > Math.PI) lonDegrees -= 2 * Math.PI; return lonDegrees; }
    static double Meant(double a) => Math.IEEERemainder(a, 360);
}

class ROT1003_SumOfTwoUnits
{
    static double Code([From(-90, 90)] double wantedDegrees, double yawRadians) => wantedDegrees - yawRadians;
    static double Meant1(double a, double b) => a - D(b);
    static double Meant2(double a, double b) => R(a) - b;
}

class ROT1003_ConstantAdded
{
    static double Code(double headingRadians) => headingRadians + 180;
    static double Meant(double a) => a + Math.PI;
}

class ROT1003_Compass
{
    static double Code(double y, double x) { var a = Math.Atan2(y, x); if (a < 0) a += 360; return a; }
    static double Meant1(double y, double x) => R(Positive(Towards(y, x)));
    static double Meant2(double y, double x) => Positive(Towards(y, x));
}

class ROT1003_CompassThatIsShown
{
    static double Code(double y, double x) { var a = Math.Atan2(y, x); if (a < 0) a += 360; return double.Parse($"{a}°".TrimEnd('°')); }
    static double Meant(double y, double x) => Positive(Towards(y, x));
}

class ROT1003_Clamped
{
    static double Code(double y, double x) => Math.Clamp(Math.Atan2(y, x), -60, 3);
    static double Meant1(double y, double x) => R(Meant2(y, x));
    static double Meant2(double y, double x) => Math.Min(Math.Max(Towards(y, x), -60), 3);
}

class ROT1004_ReversedOnDegrees
{
    static double Code([From(-180, 180)] int fovDegrees) { var radians = fovDegrees / Math.PI * 180 / 2; return radians; }
    static double Meant(int a) => R(a / 2.0);
}

class ROT1004_ReversedOnAnUnknown
{
    static double Code([From(-9, 9)] double bearing) => Math.Sin(bearing * 180 / Math.PI);
    static double Meant1(double a) => S(a);
    static double Meant2(double a) => S(D(a));
}

class ROT1004_InsideAConverter
{
    static double ToRadians(double d) => d * 180 / Math.PI;
    static double Code([From(-180, 180)] double a) => ToRadians(a);
    static double Meant(double a) => R(a);
}

class ROT1004_Twice
{
    static double Code([From(-180, 180)] double a) { a = double.DegreesToRadians(a); Note("between", 0); a *= Math.PI / 180; return Math.Sin(a); }
    static double Meant(double a) => S(a);
}

class ROT1004_TwiceIntoItself
{
    static double Code([From(-180, 180)] double a) { var r = a * Math.PI / 180; r = r * Math.PI / 180; return Math.Sin(r); }
    static double Meant(double a) => S(a);
}

class ROT1004_ConverterThatCounts
{
    static int calls;
    static double ToRadians(double degrees) { calls++; return degrees * Math.PI / 180; }
    static double Code(double a) => Math.Sin(ToRadians(ToRadians(a)));
}

class ROT1004_BracketTooEarly
{
    static double Code([From(-180, 180)] double tilt) => Math.Sin(tilt) * Math.PI / 180;
    static double Meant(double a) => S(a);
}

class ROT1004_BracketTooLate
{
    static double Code(double ratio) => Math.Atan(Note("read", ratio) * 180 / Math.PI);
    static double Meant(double ratio) => Towards(ratio, 1);
}

class ROT1006_Share
{
    static double Code([From(0, 9)] int i, [From(5, 12)] int n) => Math.Sin(i++ / Note("count", n) * Math.Tau) + i;
    static double Meant(int i, int n) => S(360.0 * i / n) + i + 1;
}

class ROT1006_Chain
{
    static double Code([From(0, 9)] int i, [From(2, 5)] int n, [From(2, 5)] int m) => Math.Sin(i / n / m * Math.Tau);
    static double Meant(int i, int n, int m) => S(360.0 * i / (n * m));
}

class ROT1006_Row
{
    static double Code([From(0, 30)] int i, [From(2, 5)] int columns, [From(5, 9)] int count) => Math.Sin(i / columns / count * Math.Tau);
    static double Meant1(int i, int columns, int count) => S(360.0 * i / (columns * count));
    static double Meant2(int i, int columns, int count) => S(360 * Math.Floor((double)i / columns) / count);
}

class ROT1006_RoundedUp
{
    static double Code([From(1, 30)] int n, [From(2, 5)] int b, [From(5, 9)] int count) => Math.Sin((n + b - 1) / b / count * Math.Tau);
    static double Meant1(int n, int b, int count) => S(360.0 * (n + b - 1) / (b * count));
    static double Meant2(int n, int b, int count) => S(360 * Math.Ceiling((double)n / b) / count);
}
