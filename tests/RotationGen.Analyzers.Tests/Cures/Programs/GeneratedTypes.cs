using System;
using System.Numerics;
using RotationGen;
using RotationGen.Analyzers.Tests.Cures;
using static RotationGen.Analyzers.Tests.Cures.Arrow;
using static RotationGen.Analyzers.Tests.Cures.Effects;
using static RotationGen.Analyzers.Tests.Cures.Exact;

[AxisAngle(Units.Degrees, Precision = Precision.Single)] partial struct Turn { }

[UnitQuaternion] partial record struct Quat(float X, float Y, float Z, float W);

[UnitQuaternion, Axes(AxisConvention.Ros)] partial struct RosQuat { }

[UnitQuaternion, Axes(AxisConvention.OpenGL)] partial struct GlQuat { }

class ROT3001_ShortWay
{
    static double Code(Quat q) => 2 * Math.Acos(Math.Abs(q.W));
    static double Meant(Spin q) => R(q.Size);
}

class ROT3001_LongWay
{
    static double Angle(Quat q) => 2 * Math.Acos(q.W);
    static double Code(Quat q) => Angle(q with { X = -q.X, Y = -q.Y, Z = -q.Z, W = -q.W });
    static double Meant(Spin q) => R(360 - q.Size);
}

class ROT3003_Vector
{
    static (Vector3 Axis, float Angle) Split(Matrix4x4 m)
    {
        float angle = MathF.Atan2(new Vector3(m.M23 - m.M32, m.M31 - m.M13, m.M12 - m.M21).Length(), m.M11 + m.M22 + m.M33 - 1);
        var axis = new Vector3(m.M23 - m.M32, m.M31 - m.M13, m.M12 - m.M21) / (2 * MathF.Sin(angle));
        return (axis, angle);
    }

    static Quaternion Code(Matrix4x4 m) => Quaternion.CreateFromAxisAngle(Split(m).Axis, Split(m).Angle);
    static Spin Meant(Spin q) => q;
}

class ROT3003_InOneExpression
{
    static Vector3 AxisOf(Matrix4x4 m) => Vector3.Normalize(new Vector3(m.M32 - m.M23, m.M13 - m.M31, m.M21 - m.M12));
    static Quaternion Code(Matrix4x4 m) => Quaternion.CreateFromAxisAngle(AxisOf(m), (float)R(Turn.From(m).Angle));
    static Spin Meant(Spin q) => q.Back;
}

class ROT3003_AngleOfEitherSign
{
    static Vector3 Code(Matrix4x4 m, float angle) => new Vector3(m.M23 - m.M32, m.M31 - m.M13, m.M12 - m.M21) / (2 * MathF.Sin(angle));
}

class ROT3005_FromMatrix
{
    static Quat Code(Matrix4x4 m)
    {
        var s = 2 * MathF.Sqrt(1 + m.M11 + m.M22 + m.M33);
        return new((m.M23 - m.M32) / s, (m.M31 - m.M13) / s, -(m.M12 - m.M21) / s, s / 4);
    }

    static Spin Meant(Spin q) => q with { Vector = q.Vector with { C = -q.Vector.C } };
}

class ROT3005_RosAxes
{
    static RosQuat Of(Vector3 x, Vector3 y, Vector3 z)
    {
        double w = Math.Sqrt(1 + x.X + y.Y + z.Z) / 2;
        return new RosQuat((y.Z - z.Y) / (4 * w), (z.X - x.Z) / (4 * w), (x.Y - y.X) / (4 * w), w);
    }

    static RosQuat Code(Matrix4x4 m) => Of(new(m.M11, m.M12, m.M13), new(m.M21, m.M22, m.M23), new(m.M31, m.M32, m.M33));
    static Spin Meant(Spin q) => q;
}

class ROT3005_OpenGLAxes
{
    static GlQuat Of(Vector3 x, Vector3 y, Vector3 z)
    {
        double w = Math.Sqrt(1 + x.X + y.Y + z.Z) / 2;
        return new GlQuat((y.Z - z.Y) / (4 * w), (z.X - x.Z) / (4 * w), (x.Y - y.X) / (4 * w), w);
    }

    static GlQuat Code(Matrix4x4 m) => Of(new(m.M11, m.M12, m.M13), new(m.M21, m.M22, m.M23), new(m.M31, m.M32, m.M33));
    static Spin Meant(Spin q) => q;
}
