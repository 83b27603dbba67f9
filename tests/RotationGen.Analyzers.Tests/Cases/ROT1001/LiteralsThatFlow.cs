using System;
using System.Collections.Generic;
using System.Linq;
using System.Numerics;
using static System.Math;

namespace Cases.ROT1001_LiteralsThatFlow;

class UnitsTiltLiteralLocal { double Shade(double h) { double tilt = 23.44; return h * Math.Tan({|ROT1001:tilt|}); } }

class UnitsSubtractsFullTurn
{
    float spin;
    void Tick() { spin += 2; if (spin >= 360) spin -= 360; }
    Matrix4x4 World => Matrix4x4.CreateRotationY({|ROT1001:spin|});
}

class UnitsLoopFromMinus90 { void Globe(List<double> z) { for (double lat = -90; lat <= 90; lat += 15) z.Add(Math.Sin({|ROT1001:lat|})); } }

class UnitsSwitchReturnsLiterals
{
    enum Side { N, E, S, W }
    static float Facing(Side s) => s switch { Side.N => 0, Side.E => 90, Side.S => 180, _ => 270 };
    Matrix4x4 Pose(Side s) => Matrix4x4.CreateRotationY({|ROT1001:Facing(s)|});
}

class UnitsQuarterTurnsTimes90 { Matrix3x2 Tile(int turns) => Matrix3x2.CreateRotation({|ROT1001:turns * 90|}); }

class UnitsGaugeSweep
{
    const double Start = -135, Sweep = 270;
    double X(double f) { var angle = Start + f * Sweep; return Math.Sin({|ROT1001:angle|}); }
}

class UnitsZoomClamped
{
    float zoom = 45;
    void Scroll(float d) => zoom = Math.Clamp(zoom - d, 1, 45);
    Matrix4x4 P => Matrix4x4.CreatePerspectiveFieldOfView({|ROT1001:zoom|}, 1, 1, 9);
}

class UnitsLerpOfLimits { float Door(float open) => MathF.Sin({|ROT1001:float.Lerp(0, 90, open)|}); }

class UnitsStaticCtorField
{
    static readonly double Tilt;
    static UnitsStaticCtorField() { Tilt = 23.5; }
    double F() => Math.Sin({|ROT1001:Tilt|});
}

class UnitsArgumentsNamedAtCall
{
    static double Drop(double a) => Math.Sin(a);
    double F() { const int launchAngle = 35; return Drop({|ROT1001:launchAngle|}); }
}

class UnitsConfigClass
{
    static class Limits { public const float MaxSteer = 35; }
    float Radius(float wheelbase) => wheelbase / MathF.Tan({|ROT1001:Limits.MaxSteer|});
}

class UnitsEnumerableRange { double[] Table() => Enumerable.Range(0, 360).Select(d => Math.Sin({|ROT1001:d|})).ToArray(); }

class UnitsSwitchStatement
{
    double East(char side)
    {
        double course;
        switch (side)
        {
            case 'N': course = 0; break; case 'E': course = 90; break; case 'S': course = 180; break; default: course = 270; break;
        }
        return Math.Sin({|ROT1001:course|});
    }
}

class UnitsOnlyFirstConverted
{
    Quaternion F(float yaw, float pitch)
    {
        const float K = MathF.PI / 180;
        yaw %= 360;
        pitch = Math.Clamp(pitch, -90, 90);
        return Quaternion.CreateFromYawPitchRoll(yaw * K, {|ROT1001:pitch|}, 0);
    }
}

class UnitsConstantLocal { double Rise() { const double ramp = 30; return Math.Tan({|ROT1001:ramp|}); } }

class UnitsConstantField { const float Lean = 45f; Matrix4x4 Pose() => Matrix4x4.CreateRotationZ({|ROT1001:Lean|}); }

class UnitsReadonlyField
{
    static readonly float ViewAngle = 60;
    Matrix4x4 Lens() => Matrix4x4.CreatePerspectiveFieldOfView({|ROT1001:ViewAngle|}, 1, 1, 9);
}

class UnitsConditionalLiteral { Matrix3x2 Face(bool left) => Matrix3x2.CreateRotation({|ROT1001:left ? 180 : 0|}); }

class UnitsSwitchExpression
{
    Matrix3x2 Face(int side) => Matrix3x2.CreateRotation({|ROT1001:side switch { 0 => 0f, 1 => 90f, 2 => 180f, _ => 270f }|});
}

class UnitsRandomTurn { double Scatter(Random random) { var direction = random.Next(0, 360); return Math.Cos({|ROT1001:direction|}); } }

class UnitsForeachOverLiterals
{
    double Total() { var total = 0.0; foreach (var a in new[] { 0, 45, 90, 135 }) total += Math.Sin({|ROT1001:a|}); return total; }
}

class UnitsCollectionExpression { double First() { double[] stops = [30, 60, 90]; return Math.Sin({|ROT1001:stops[0]|}); } }

class UnitsFieldWrappedElsewhere
{
    float spin;
    void Tick(float step) { spin += step; if (spin >= 360) spin -= 360; }
    Matrix4x4 World() => Matrix4x4.CreateRotationY({|ROT1001:spin|});
}

class UnitsFieldClampedElsewhere
{
    float pitch;
    void Look(float dy) => pitch = Math.Clamp(pitch + dy, -89f, 89f);
    float Height() => MathF.Sin({|ROT1001:pitch|});
}

class UnitsSetterClamps
{
    float zoom = 1;
    public float Zoom { set => zoom = Clamp(value, 1f, 90f); }
    float fov = 1;
    public float Fov { set => fov = {|ROT1001:Clamp(value, 1f, 90f)|}; }
    Matrix4x4 Lens() => Matrix4x4.CreatePerspectiveFieldOfView(fov, 1, 1, 9);
}

class UnitsListOfLiterals
{
    double Sum()
    {
        var stops = new List<double> { 0, 90, 180, 270 };
        double s = 0;
        foreach (var a in stops) s += Cos({|ROT1001:a|});
        return s;
    }
}

class UnitsStaticTable
{
    static readonly float[] Facings = { 0, 90, 180, 270 };
    Matrix3x2 Face(int i) => Matrix3x2.CreateRotation({|ROT1001:Facings[i]|});
}

// The compiler adds locals of its own here, and the flag of a lock has no name.
class AmongTheCompilersLocals
{
    double M(object gate, IDisposable lease, (int, int)[] pairs)
    {
        lock (gate)
        {
            using (lease)
            {
                foreach (var (_, _) in pairs) { return Math.Sin({|ROT1001:90|}); }
            }
        }

        return 0;
    }
}
