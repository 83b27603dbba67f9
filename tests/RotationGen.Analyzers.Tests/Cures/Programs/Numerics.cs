using System;
using System.Collections.Generic;
using System.Numerics;
using RotationGen.Analyzers.Tests.Cures;
using static RotationGen.Analyzers.Tests.Cures.Arrow;
using static RotationGen.Analyzers.Tests.Cures.Effects;
using static RotationGen.Analyzers.Tests.Cures.Exact;

class ROT2001_Constant
{
    static Quaternion Code([From(-3, 3)] float a) => Quaternion.CreateFromAxisAngle(new Vector3(1, 1, 0), Note("angle", a));
    static Spin Meant(double a) => Spin.About(new Arrow(1, 1, 0), D(a));
}

class ROT2001_Components
{
    static Quaternion About(float x, float y, float z, float a) => Quaternion.CreateFromAxisAngle(new Vector3(x, y, z), a);
    static Quaternion Code([From(-3, 3)] float a) => About(0, 3, 4, a);
    static Spin Meant(double a) => Spin.About(new Arrow(0, 3, 4), D(a));
}

// For equal vectors the old code is right, and a plain Normalize would give NaN.
class ROT2002_Arc
{
    static Quaternion Code(Vector3 a, Vector3 b)
    {
        var angle = MathF.Atan2(Vector3.Cross(a, b).Length(), Vector3.Dot(a, b));
        return Quaternion.CreateFromAxisAngle(Vector3.Cross(Note("a", a), Note("b", b)), angle);
    }

    static Spin Meant(Arrow a, Arrow b) => Spin.About(a.Outer(b), D(a.Apart(b)));
}

class ROT2002_UsedAgain
{
    static (Vector3, Vector3) Code(Vector3 a, Vector3 b)
    {
        var hinge = b - a;
        return (Vector3.Transform(a, Quaternion.CreateFromAxisAngle(hinge, Vector3.Distance(a, b))), hinge);
    }

    static (Arrow, Arrow) Meant(Arrow a, Arrow b)
    {
        var line = b.Plus(a.Times(-1));
        return (Spin.About(line, D(line.Size)).Turn(a), line);
    }
}

class ROT2002_Scaled
{
    static Quaternion Code([From(2, 5)] float speed, float dt) => Quaternion.CreateFromAxisAngle(Vector3.UnitY * speed, dt + 1);
    static Spin Meant1(double k, double t) => Spin.About(AlongY, D(t + 1));
    static Spin Meant2(double k, double t) => Spin.About(AlongY, D(k * (t + 1)));
}

class ROT2004_Result
{
    static Vector3 Code(Vector3 v, Quaternion q, bool turns) { if (turns) Vector3.Transform(v, Note("q", q)); return v; }
    static Arrow Meant(Arrow v, Spin q, bool turns) => turns ? q.Turn(v) : v;
}

class ROT2004_EitherEnd
{
    static (Vector3, Vector3) Code(Quaternion from, Quaternion to)
    {
        Quaternion.Slerp(from, to, 0.5f);
        return (Vector3.Transform(Vector3.UnitX, from), Vector3.Transform(Vector3.UnitX, to));
    }

    static (Arrow, Arrow) Meant1(Spin a, Spin b) => (Middle(a, b).Turn(AlongX), b.Turn(AlongX));
    static (Arrow, Arrow) Meant2(Spin a, Spin b) => (a.Turn(AlongX), Middle(a, b).Turn(AlongX));
    static Spin Middle(Spin a, Spin b) => a.Halfway(a.Back.After(b).Scalar < 0 ? new Spin(b.Vector.Times(-1), -b.Scalar) : b);
}

class ROT2004_IndexThatMoves { static void Code(Vector3[] all, int i) { Vector3.Normalize(all[i++]); } }

class ROT2004_GetterThatCounts
{
    class Ship { public Vector3 Heading; }
    static Ship Next => Note("next", new Ship());
    static void Code() { Vector3.Normalize(Next.Heading); }
}

class ROT2004_NeverReadAgain { static void Code(Vector3 v) { Vector3.Normalize(v); } }

class ROT3001_Trace
{
    static float Code(Matrix4x4 m) => MathF.Acos((m.M11 + m.M22 + m.M33 - 1) / 2);
    static double Meant(Spin q) => R(q.Size);
}

class ROT3001_LongWayRound
{
    static float Code(Quaternion q, bool flips) { if (flips) q = -q; return 2 * MathF.Acos(q.W); }
    static double Meant(Spin q, bool flips) => R(flips ? 360 - q.Size : q.Size);
}

class ROT3001_ChangedByACall
{
    static Quaternion facing;
    static void Reset() => facing = Quaternion.Identity;
    static float Angle() { var w = facing.W; Reset(); return 2 * facing.W * MathF.Acos(w); }
    static float Code(Quaternion q) { facing = q; return Angle(); }
    static double Meant(Spin q) => R(q.Size);
}

class ROT3001_ChangedByALocalFunction
{
    static float Code(Quaternion q) { void Reset() => q = Quaternion.Identity; var w = q.W; Reset(); return 2 * MathF.Acos(w); }
    static double Meant(Spin q) => R(q.Size);
}

class ROT3001_NameHiddenByALambda
{
    static float Code(Quaternion q) { var w = q.W; Func<Quaternion, float> angle = q => 2 * MathF.Acos(w); return angle(Quaternion.Identity); }
    static double Meant(Spin q) => R(q.Size);
}

class ROT3001_GetterThatCounts
{
    class Sensor(Quaternion held) { public Quaternion Attitude => Note("read", held); }
    static float Angle(Sensor sensor) => 2 * MathF.Acos(sensor.Attitude.W);
    static float Code(Quaternion q) => Angle(new Sensor(q));
    static double Meant(Spin q) => R(q.Size);
}

class ROT3002_Dot
{
    static float Code(Vector3 a, Vector3 b) => MathF.Acos(Vector3.Dot(a, b));
    static double Meant(Arrow a, Arrow b) => a.Apart(b);
}

class ROT3002_DotOfCalls
{
    static float Code(Vector3 a, Vector3 b) => MathF.Acos(Vector3.Dot(Note("a", a), Note("b", b)));
    static double Meant(Arrow a, Arrow b) => a.Apart(b);
}

class ROT3004_SmallAngle
{
    static float Angle(Quaternion q) => 2 * MathF.Acos(Math.Clamp(q.W, -1, 1));
    static float Code([From(1, 2)] float a) => 1e5f * Angle(Quaternion.CreateFromAxisAngle(Vector3.UnitX, a * 1e-5f));
    static double Meant(double a) => a;
}

class ROT3005_Plain
{
    static Quaternion Code(Matrix4x4 m)
    {
        float w = MathF.Sqrt(1 + m.M11 + m.M22 + m.M33) / 2;
        Note("between", 0);
        return new Quaternion((m.M23 - m.M32) / (4 * w), (m.M31 - m.M13) / (4 * w), (m.M12 - m.M21) / (4 * w), w);
    }

    static Spin Meant(Spin q) => q;
}

class ROT3005_OtherHandedness
{
    static Quaternion Code(Matrix4x4 m)
    {
        float w = MathF.Sqrt(1 + m.M11 + m.M22 + m.M33) / 2;
        float x = (m.M23 - m.M32) / (4 * w), y = (m.M31 - m.M13) / (4 * w), z = (m.M12 - m.M21) / (4 * w);
        return new Quaternion(x, z, y, -w);
    }

    static Spin Meant(Spin q) => new(new Arrow(q.Vector.A, q.Vector.C, q.Vector.B), -q.Scalar);
}

class ROT3005_Transposed
{
    static Quaternion Code(Matrix4x4 m, bool turns)
    {
        var s = 2 * MathF.Sqrt(1 + m.M11 + m.M22 + m.M33);
        return turns | !turns ? new((m.M32 - m.M23) / s, (m.M13 - m.M31) / s, (m.M21 - m.M12) / s, s / 4) : Quaternion.Identity;
    }

    static Spin Meant(Spin q) => q.Back;
}

class ROT3005_SignChangedLater
{
    static Quaternion Code(Matrix4x4 m)
    {
        float w = MathF.Sqrt(1 + m.M11 + m.M22 + m.M33) / 2;
        float x = (m.M23 - m.M32) / (4 * w), y = (m.M31 - m.M13) / (4 * w), z = (m.M12 - m.M21) / (4 * w);
        z = -z;
        return new Quaternion(x, y, z, w);
    }

    static Spin Meant(Spin q) => q with { Vector = q.Vector with { C = -q.Vector.C } };
}

class ROT3005_MatrixAssignedAgain
{
    static Quaternion Code(Matrix4x4 m, Matrix4x4 next)
    {
        float w = MathF.Sqrt(1 + m.M11 + m.M22 + m.M33) / 2;
        float x = (m.M23 - m.M32) / (4 * w), y = (m.M31 - m.M13) / (4 * w), z = (m.M12 - m.M21) / (4 * w);
        m = next;
        return new Quaternion(x, y, z, w);
    }
}

class ROT3005_MatrixChangedByACall
{
    Matrix4x4 m;
    void Advance() => m = Matrix4x4.Identity;
    (Quaternion, float) Code()
    {
        float w = MathF.Sqrt(1 + m.M11 + m.M22 + m.M33) / 2;
        float x = (m.M23 - m.M32) / (4 * w), y = (m.M31 - m.M13) / (4 * w), z = (m.M12 - m.M21) / (4 * w);
        Advance();
        return (new Quaternion(x, y, z, w), m.M41);
    }
}

class ROT3005_MatrixChangedUnderAnotherName
{
    class Body { public Matrix4x4 World; }
    static Quaternion Code(ref Matrix4x4 m, Body body)
    {
        float w = MathF.Sqrt(1 + m.M11 + m.M22 + m.M33) / 2;
        float x = (m.M23 - m.M32) / (4 * w), y = (m.M31 - m.M13) / (4 * w), z = (m.M12 - m.M21) / (4 * w);
        body.World = Matrix4x4.Identity;
        return new Quaternion(x, y, z, w);
    }
}

class ROT3005_AnotherFormula
{
    static Quaternion Code(Matrix4x4 m)
    {
        float w = MathF.Sqrt(1 + m.M11 + m.M22 + m.M33) / 2;
        return new Quaternion((m.M23 - m.M32) / (4 * w), MathF.Abs(m.M31 - m.M13) / (4 * w), (m.M12 - m.M21) / (4 * w), w);
    }
}

class ROT4002_InOrder
{
    static Quaternion Code([From(-80, 80)] float pitchDegrees, [From(-3, 3)] float yawRadians) => new(pitchDegrees, yawRadians, 0, 1);
    static Spin Meant(double x, double y) => Spin.Yxz(x, D(y), 0);
}

class ROT4002_NamesAgainstPositions
{
    static Quaternion Code(float yaw, float pitch, float roll) => new(yaw, pitch, roll, 1);
    static Spin Meant1(double a, double b, double c) => Spin.Yxz(D(b), D(a), D(c));
    static Spin Meant2(double a, double b, double c) => Spin.Yxz(D(a), D(b), D(c));
}

class ROT4002_ReadFromAStream
{
    static float PitchDegrees(float a) => Note("pitch", a);
    static float YawDegrees(float a) => Note("yaw", a);
    static Quaternion Code([From(-80, 80)] float a, [From(-180, 180)] float b) => new(PitchDegrees(a), YawDegrees(b), 0, 1);
    static Spin Meant(double x, double y) => Spin.Yxz(x, y, 0);
}

class ROT4002_OneCallThreeTimes
{
    static Queue<float> packet;
    static float ReadDegrees() => packet.Dequeue();
    static Quaternion Code([From(-80, 80)] float a, [From(-180, 180)] float b) { packet = new([a, b, 7]); return new(ReadDegrees(), ReadDegrees(), ReadDegrees(), 0); }
    static Spin Meant(double x, double y) => Spin.Yxz(x, y, 7);
}

class ROT4002_IndexThatMoves
{
    static Quaternion Read(float[] degrees, int i) => new(degrees[i++], degrees[i++], degrees[i++], 0);
    static Quaternion Code([From(-80, 80)] float a, [From(-180, 180)] float b) => Read([a, b, 7], 0);
    static Spin Meant(double x, double y) => Spin.Yxz(x, y, 7);
}

class ROT4002_AxisAndAngle
{
    static Quaternion Code(Vector3 axis, [From(-180, 180)] double turnDegrees) => new(Note("axis", axis), (float)turnDegrees);
    static Spin Meant(Arrow line, double a) => Spin.About(line, a);
}

class ROT4002_KeptComponentsWithNoEulerAngles { static Quaternion Code(Quaternion q) => new(q.X, 90, q.Z, q.W); }

class ROT4002_NoAxis { static Quaternion Code() => new(0, 0, 0, 90); }

class ROT4002_UnlistedLibrary { static object Code() => new UnlistedEngine.Quaternion(0, 90, 0, 0); }

class ROT4002_UnlistedLibrarysAxis { static object Code() => new UnlistedEngine.Quaternion(0, 1, 0, 90); }

class ROT4003_Zero
{
    static Quaternion Code(Quaternion a, Quaternion b) { var all = new Quaternion(); foreach (var step in new[] { a, b }) all *= step; return all; }
    static Spin Meant(Spin a, Spin b) => a.After(b);
}

class ROT4003_DefaultReadTwice
{
    static Quaternion Local(Quaternion child, Quaternion parent = default) => Quaternion.Inverse(parent) * child * parent;
    static Quaternion Code(Quaternion a, Quaternion b, bool hasParent) => hasParent ? Local(a, b) : Local(a);
    static Spin Meant(Spin a, Spin b, bool hasParent) => hasParent ? b.Back.After(a).After(b) : a;
}

class ROT4003_DefaultInABlock
{
    static Quaternion Local(Quaternion child, Quaternion parent = default)
    {
        var back = Quaternion.Inverse(parent);
        return back * child * parent;
    }

    static Quaternion Code(Quaternion a, Quaternion b, bool hasParent) => hasParent ? Local(a, b) : Local(a);
    static Spin Meant(Spin a, Spin b, bool hasParent) => hasParent ? b.Back.After(a).After(b) : a;
}

class ROT4003_FieldNeverSet
{
    Quaternion Turn(Quaternion by) => facing *= by;
    static Quaternion Code(Quaternion q) => new ROT4003_FieldNeverSet().Turn(q);
    static Spin Meant(Spin q) => q;
    Quaternion facing;
}

class ROT4003_Sum
{
    static Vector3 Code(Quaternion a, Quaternion b, Vector3 v) => Vector3.Transform(v, a + b);
    static Arrow Meant1(Spin a, Spin b, Arrow v) => a.Turn(b.Turn(v));
    static Arrow Meant2(Spin a, Spin b, Arrow v) => b.Turn(a.Turn(v));
    static Arrow Meant3(Spin a, Spin b, Arrow v) => a.Halfway(b).Turn(v);
}

class ROT4003_Difference
{
    static Vector3 Code(Quaternion a, Quaternion b, Vector3 v) { a -= b; return Vector3.Transform(v, a); }
    static Arrow Meant1(Spin a, Spin b, Arrow v) => a.Turn(b.Back.Turn(v));
    static Arrow Meant2(Spin a, Spin b, Arrow v) => b.Back.Turn(a.Turn(v));
}

class ROT4003_Mean
{
    static Vector3 Code(Quaternion a, Quaternion b, Vector3 v) => Vector3.Transform(v, (Note("a", a) + Note("b", b)) * 0.5f);
    static Arrow Meant(Spin a, Spin b, Arrow v) => a.Halfway(b).Turn(v);
}

// Beyond π, a Slerp would turn backwards.
class ROT4003_SpeedTimesTime
{
    static Quaternion Code(Quaternion q, [From(0, 9)] float speed, [From(0.01, 0.1)] float deltaTime) =>
        q * (Quaternion.CreateFromAxisAngle(Vector3.UnitY, speed) * deltaTime);
    static Spin Meant(Spin q, double k, double t) => q.After(Spin.About(AlongY, D(k * t)));
}

class ROT4003_RotationTimesTime
{
    static Vector3 Code(Quaternion spin, [From(0.1, 0.9)] float deltaTime, Vector3 v) => Vector3.Transform(v, spin * deltaTime);
    static Arrow Meant(Spin q, double t, Arrow v) => Spin.About(q.Vector, q.Size * t).Turn(v);
}

class ROT4003_TimeInTheMiddle
{
    static Vector3 Code(Quaternion spin, [From(0.1, 0.9)] float deltaTime, Quaternion q, Vector3 v) => Vector3.Transform(v, spin * deltaTime * q);
    static Arrow Meant(Spin a, double t, Spin b, Arrow v) => Spin.About(a.Vector, a.Size * t).Turn(b.Turn(v));
}

class ROT4003_ScaledInTwoSteps
{
    static Vector3 Code(Quaternion spin, float speed, float deltaTime, Vector3 v) { var step = spin * speed; return Vector3.Transform(v, step * deltaTime); }
}

class ROT4003_FactoryBeforeTheOrientation
{
    static Vector3 Code(Quaternion facing, [From(0.1, 0.9)] float deltaTime, Vector3 v) =>
        Vector3.Transform(v, Quaternion.CreateFromAxisAngle(Vector3.UnitY, 2) * facing * deltaTime);
    static Arrow Meant(Spin q, double t, Arrow v) => Spin.About(AlongY, D(2 * t)).Turn(q.Turn(v));
}

class ROT4003_Halved
{
    static Vector3 Code(Quaternion q, Vector3 v) => Vector3.Transform(v, q * 0.5f);
    static Arrow Meant1(Spin q, Arrow v) => Spin.None.Halfway(q).Turn(v);
    static Arrow Meant2(Spin q, Arrow v) => q.Turn(v);
}

class ROT4004_Members
{
    static Quaternion Code(Quaternion q) => new(q.W, q.X, q.Y, q.Z);
    static Spin Meant(Spin q) => q;
}

class ROT4004_Stream
{
    static Queue<float> packet;
    static float ReadW() => packet.Dequeue();
    static float ReadX() => packet.Dequeue();
    static float ReadY() => packet.Dequeue();
    static float ReadZ() => packet.Dequeue();
    static Quaternion Code(Quaternion q) { packet = new([q.W, q.X, q.Y, q.Z]); return new Quaternion(ReadW(), ReadX(), ReadY(), ReadZ()); }
    static Spin Meant(Spin q) => q;
}

class ROT4004_FirstReadLoadsTheRest
{
    static Quaternion pending;
    static float x, y, z;
    static float W() { (x, y, z) = (pending.X, pending.Y, pending.Z); return pending.W; }
    static Quaternion Read() => new(W(), x, y, z);
    static Quaternion Code(Quaternion q) { pending = q; return Read(); }
    static Spin Meant(Spin q) => q;
}

class ROT4004_ReaderNamedLikeMaths
{
    abstract class QuaternionReader { public abstract float ReadW(); public abstract float ReadX(); public abstract float ReadY(); public abstract float ReadZ(); }
    class Packet(Queue<float> numbers) : QuaternionReader
    {
        public override float ReadW() => numbers.Dequeue();
        public override float ReadX() => numbers.Dequeue();
        public override float ReadY() => numbers.Dequeue();
        public override float ReadZ() => numbers.Dequeue();
    }

    static Quaternion Read(QuaternionReader r) => new(r.ReadW(), r.ReadX(), r.ReadY(), r.ReadZ());
    static Quaternion Code(Quaternion q) => Read(new Packet(new([q.W, q.X, q.Y, q.Z])));
    static Spin Meant(Spin q) => q;
}
