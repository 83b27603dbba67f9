using UnityEngine;
using RotationGen.Analyzers.Tests.Cures;
using static RotationGen.Analyzers.Tests.Cures.Arrow;
using static RotationGen.Analyzers.Tests.Cures.Effects;
using static RotationGen.Analyzers.Tests.Cures.Exact;

class ROT1001_Heading
{
    static float Code(Transform t) => Mathf.Sin(t.eulerAngles.y - 90);
    static double Meant(Spin q) => S(q.AroundY - 90);
}

class ROT1002_AimWithinLimits
{
    static Quaternion Code(float y, float x) => Quaternion.Euler(0, 0, Mathf.Clamp(Mathf.Atan2(y, x), -60, 60));
    static Spin Meant(double y, double x) => Spin.About(AlongZ, System.Math.Min(System.Math.Max(Towards(y, x), -60), 60));
}

class ROT1007_Window
{
    static bool Code(Transform t) => Note("t", t).eulerAngles.z is > -30 and < 30;
    static bool Meant(Spin q) => q.AroundZ is > -30 and < 30;
}

class ROT1007_BesideAnotherEulerAngle
{
    static (bool, bool) Code(Transform t, Transform lead) { var z = t.eulerAngles.z; return (z < -30, z < lead.eulerAngles.z); }
    static (bool, bool) Meant(Spin q, Spin lead) => (q.AroundZ < -30, Positive(q.AroundZ) < Positive(lead.AroundZ));
}

class ROT1007_BeyondAnySignedAngle { static bool Code(Transform t) => t.eulerAngles.y < -200; }

class ROT1007_FlatGame
{
    static bool Code(float x, float y) => Vector3.Angle(new Transform().right, new Vector3(x, y, 0)) < -10;
    static bool Meant(double x, double y) => Towards(y, x) < -10;
}

class ROT1007_OnTheGround
{
    static bool Code(float x, float z) => Vector3.Angle(Vector3.forward, new Vector3(x, 0, z)) < -10;
    static bool Meant(double x, double z) => Towards(x, z) < -10;
}

class ROT1007_InTwoDimensions
{
    static bool Code(float x, float y) => Vector2.Angle(new Vector2(1, 0), new Vector2(x, y)) < -10;
    static bool Meant(double x, double y) => Towards(y, x) < -10;
}

class ROT1007_InSpace
{
    static bool Code(Vector3 a, Vector3 b) => Vector3.Angle(a, b) < -10;
    static bool Meant1(Arrow a, Arrow b) => D(a.Apart(b)) > 10 && a.Outer(b).B < 0;
    static bool Meant2(Arrow a, Arrow b) => D(a.Apart(b)) > 10 && a.Outer(b).C < 0;
    static bool Meant3(Arrow a, Arrow b) => D(a.Apart(b)) > 10 && a.Outer(b).A < 0;
}

class ROT1008_Facing
{
    static Vector3 Code(Vector3 v) { var t = new Transform(); t.eulerAngles = Note("v", v).normalized; return t.forward; }
    static Arrow Meant(Arrow v) => v;
}

class ROT1008_Up
{
    static (Vector3, bool) Code(Transform ground)
    {
        ground.rotation = Quaternion.Euler(9, 0, 0) * ground.rotation;
        var q = Quaternion.Euler(ground.up);
        var stands = Vector3.Angle(q * Vector3.up, ground.up) < 1;
        return (q * (stands ? Vector3.up : Vector3.forward), stands);
    }

    static (Arrow, bool) Meant1(Spin q) => (Spin.About(AlongX, 9).After(q).Turn(AlongY), false);
    static (Arrow, bool) Meant2(Spin q) => (Spin.About(AlongX, 9).After(q).Turn(AlongY), true);
}

class ROT1008_BlendWithAngles { static void Code(Transform t, Vector3 d) => t.eulerAngles = Vector3.Lerp(t.eulerAngles, d.normalized, 0.1f); }

class ROT1008_Sprite { static Quaternion Code(Vector2 v) => Quaternion.Euler(v.normalized); }

class ROT1008_FieldWithOtherReaders
{
    Vector3 aim;
    void Track(Vector3 v) => aim = v.normalized;
    Quaternion Turn() => Quaternion.Euler(aim);
    Vector3 Step() => aim * 2;
}

class ROT1008_AnglesAlsoReadAsAngles
{
    static (Vector3, float) Code(Transform t)
    {
        var angles = t.eulerAngles;
        return (Quaternion.LookRotation(angles) * Vector3.forward, Mathf.Sin(angles.y * Mathf.Deg2Rad));
    }

    static (Arrow, double) Meant(Spin q) => (q.Turn(AlongZ), S(q.AroundY));
}

class ROT1008_InTheObjectsOwnFrame { static void Code(Transform t) => t.Translate(t.eulerAngles); }

class ROT2004_SetOnACopy
{
    static Quaternion Code(Transform t, [From(-80, 80)] float a) { t.eulerAngles.Set(Note("x", a), 0, Note("z", 45)); return t.rotation; }
    static Spin Meant(Spin q, double a) => Spin.Yxz(a, 0, 45);
}

class ROT2004_ChangedCopyTwice
{
    static Vector3 Code(Transform t, Vector3 v) { t.rotation.SetLookRotation(-v); t.rotation.SetLookRotation(Note("v", v)); return t.forward; }
    static Arrow Meant(Spin q, Arrow v) => v;
}

class ROT3005_Matrix
{
    static Quaternion Code(Matrix4x4 m)
    {
        float w = Mathf.Sqrt(1 + m.m00 + m.m11 + m.m22) / 2;
        return new((m.m21 - m.m12) / (4 * w), (m.m02 - m.m20) / (4 * w), (m.m10 - m.m01) / (4 * w), w);
    }

    static Spin Meant(Spin q) => q;
}

class ROT3005_ThreeAxes
{
    static Quaternion Of(Vector3 r, Vector3 u, Vector3 f)
    {
        float w = Mathf.Sqrt(1 + r.x + u.y + f.z) * 0.5f, k = 1 / (4 * w);
        return new((u.z - f.y) * k, (f.x - r.z) * k, (r.y - u.x) * k, w);
    }

    static Quaternion Code(Transform t) => Of(t.right, t.up, t.forward);
    static Spin Meant(Spin q) => q;
}

class ROT4001_UnderAbs
{
    static bool Code(Transform t) => Mathf.Abs(Note("t", t).rotation.z) > 30;
    static bool Meant(Spin q) => q.AroundZ is > 30 or < -30;
}

class ROT4001_WindowAroundZero
{
    static bool Code(Transform t) => t.rotation.z < 30 && t.rotation.z > -30;
    static bool Meant(Spin q) => q.AroundZ is > -30 and < 30;
}

class ROT4001_WindowAroundAHalfTurn
{
    static bool Code(Transform t) => t.rotation.y > 100 && t.rotation.y < 260;
    static bool Meant(Spin q) => q.AroundY is > 100 or < -100;
}

class ROT4001_OneLimit
{
    static bool Code(Transform t) => t.rotation.z > 30;
    static bool Meant1(Spin q) => q.AroundZ > 30;
    static bool Meant2(Spin q) => Positive(q.AroundZ) > 30;
}

class ROT4001_IntoSine
{
    static float Code(Transform t) => Mathf.Sin(t.rotation.y);
    static double Meant(Spin q) => S(q.AroundY);
}

// ROT1002 stands on the second use too.
class ROT4001_WithAnotherRule
{
    static (double, Vector3) Code(Transform t)
    {
        float shown = t.rotation.z * Mathf.Rad2Deg;
        t.rotation = Quaternion.Euler(0, 0, t.rotation.z);
        return (C(shown), t.right);
    }

    static (double, Arrow) Meant(Spin q) => (C(q.AroundZ), Spin.About(AlongZ, q.AroundZ).Turn(AlongX));
}

class ROT4001_DifferenceThatWraps { static bool Code(Transform a, Transform b) => Mathf.Abs(a.rotation.y - b.rotation.y) < 10; }

class ROT4001_AlsoAComponent
{
    static object Code(Quaternion q) { var y = q.y; return (Quaternion.Euler(0, y, 0), new Quaternion(0, y, 0, q.w)); }
}

class ROT4002_AmongComponents
{
    static Quaternion Code(Quaternion q) => new(q.x, q.y + 90, q.z, q.w);
    static Spin Meant(Spin q) => Spin.Yxz(q.AroundX, q.AroundY + 90, q.AroundZ);
}

class ROT4002_OneComponent
{
    static Quaternion Code(Quaternion q, float y, float x) { q.z = Mathf.Atan2(y, x); return q; }
    static Spin Meant(Spin q, double y, double x) => Spin.Yxz(q.AroundX, q.AroundY, Towards(y, x));
}

class ROT4002_Step
{
    static Quaternion Code(Quaternion q) { q.y -= 45; return q; }
    static Spin Meant1(Spin q) => q.After(Spin.About(AlongY, -45));
    static Spin Meant2(Spin q) => Spin.About(AlongY, -45).After(q);
}

class ROT4002_AxisReadFirst
{
    static float TiltDegrees(float a) => Note("angle", a);
    static Quaternion Code([From(-180, 180)] float a) => new(Note("x", 0), 1, 0, TiltDegrees(a));
    static Spin Meant(double a) => Spin.About(AlongY, a);
}

class ROT4002_ComponentByComponent { static Quaternion Code(Quaternion q) { q.x = 0; q.y = 90; q.z = 0; q.w = 1; return q; } }
