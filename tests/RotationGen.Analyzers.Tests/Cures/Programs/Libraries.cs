using System;
using System.Collections.Generic;
using RotationGen.Analyzers.Tests.Cures;
using static RotationGen.Analyzers.Tests.Cures.Arrow;
using static RotationGen.Analyzers.Tests.Cures.Effects;
using static RotationGen.Analyzers.Tests.Cures.Exact;
using G = Godot;
using K = Silk.NET.Maths;
using O = OpenTK;
using St = Stride.Core.Mathematics;
using X = Microsoft.Xna.Framework;

class ROT1001_GodotVector
{
    static G.Quaternion Code([From(-80, 80)] float a, G.Vector3 v) { var tiltDegrees = v * a; return G.Quaternion.FromEuler(tiltDegrees); }
    static Spin Meant(double a, Arrow v) => Spin.Yxz(v.A * a, v.B * a, v.C * a);
}

class ROT1001_Stride
{
    static St.Quaternion Code([From(-180, 180)] int turnDegrees) => St.Quaternion.RotationY(turnDegrees);
    static Spin Meant(int a) => Spin.About(AlongY, a);
}

class ROT1007_GodotOnTheGround
{
    static bool Code(float x, float z) => G.Vector3.Back.AngleTo(new G.Vector3(x, 0, z)) < -0.2f;
    static bool Meant(double x, double z) => R(Towards(x, z)) < -0.2;
}

class ROT1008_GodotFacing
{
    static G.Vector3 Code(G.Vector3 v) => G.Basis.FromEuler(v.Normalized()) * G.Vector3.Forward;
    static Arrow Meant(Arrow v) => v;
}

class ROT1008_GodotWithAnOrder
{
    static G.Vector3 Code(G.Vector3 v) => G.Basis.FromEuler(v.Normalized(), G.EulerOrder.Xyz) * G.Vector3.Forward;
    static Arrow Meant(Arrow v) => v;
}

class ROT1007_AlsoTestedForItsSize
{
    static (bool, bool) Code(float x, float z) { var a = G.Vector3.Back.AngleTo(new G.Vector3(x, 0, z)); return (a < 0, a < 0.5f); }
}

class ROT1008_GodotAngles
{
    static float Code(G.Quaternion q, G.Vector3 v) => v.AngleTo(q.GetEuler());
    static double Meant(Spin q, Arrow v) => v.Apart(q.Turn(AlongZ.Times(-1)));
}

class ROT2002_MonoGameByReference
{
    static (X.Vector3, X.Vector3) Code(X.Vector3 a, X.Vector3 b)
    {
        var hinge = b - a;
        X.Matrix.CreateFromAxisAngle(ref hinge, 0, out var rest);
        X.Quaternion.CreateFromAxisAngle(ref hinge, X.Vector3.Distance(a, b), out var turn);
        return (X.Vector3.Transform(X.Vector3.Transform(a, rest), turn), hinge);
    }

    static (Arrow, Arrow) Meant(Arrow a, Arrow b)
    {
        var line = b.Plus(a.Times(-1));
        return (Spin.About(line, D(line.Size)).Turn(a), line);
    }
}

class ROT2004_MonoGameListItem
{
    static X.Vector3 Code(X.Vector3 v) { List<X.Vector3> all = [v * 3]; all[0].Normalize(); return all[0]; }
    static Arrow Meant(Arrow v) => v;
}

class ROT2004_StrideProperty
{
    static St.Quaternion Facing { get; set; }
    static St.Quaternion Code(St.Quaternion q) { Facing = q; Facing.Invert(); return Facing; }
    static Spin Meant(Spin q) => q.Back;
}

class ROT3005_GodotColumns
{
    static G.Quaternion Code(G.Basis b)
    {
        var s = 2 * MathF.Sqrt(1 + b.X.X + b.Y.Y + b.Z.Z);
        return new((b.Y.Z - b.Z.Y) / s, (b.Z.X - b.X.Z) / s, (b.X.Y - b.Y.X) / s, s / 4);
    }

    static Spin Meant(Spin q) => q;
}

class ROT3005_GodotRows
{
    static G.Quaternion Code(G.Basis b)
    {
        var s = 2 * MathF.Sqrt(1 + b.Row0.X + b.Row1.Y + b.Row2.Z);
        return new((b.Row1.Z - b.Row2.Y) / s, (b.Row2.X - b.Row0.Z) / s, (b.Row0.Y - b.Row1.X) / s, s / 4);
    }

    static Spin Meant(Spin q) => q.Back;
}

class ROT3005_GodotIndexer
{
    static G.Quaternion Code(G.Basis b)
    {
        var s = 2 * MathF.Sqrt(1 + b[0, 0] + b[1, 1] + b[2, 2]);
        return new((b[1, 2] - b[2, 1]) / s, (b[2, 0] - b[0, 2]) / s, (b[0, 1] - b[1, 0]) / s, s / 4);
    }

    static Spin Meant(Spin q) => q;
}

class ROT3005_MonoGame
{
    static X.Quaternion Code(X.Matrix m)
    {
        var s = 2 * MathF.Sqrt(m.M11 + m.M22 + m.M33 + m.M44);
        return new((m.M23 - m.M32) / s, (m.M31 - m.M13) / s, (m.M12 - m.M21) / s, s / 4);
    }

    static Spin Meant(Spin q) => q;
}

class ROT3005_Stride
{
    static St.Quaternion Code(St.Matrix m)
    {
        var s = 2 * MathF.Sqrt(1 + m[0, 0] + m[1, 1] + m[2, 2]);
        return new((m[1, 2] - m[2, 1]) / s, (m[2, 0] - m[0, 2]) / s, (m[0, 1] - m[1, 0]) / s, s / 4);
    }

    static Spin Meant(Spin q) => q;
}

class ROT4001_Godot
{
    static bool Code(G.Quaternion q) => MathF.Abs(q.Z) > 30;
    static bool Meant(Spin q) => q.AroundZ is > 30 or < -30;
}

class ROT4001_GodotNeverReaches { static bool Code(G.Quaternion q) => q.Y > 270; }

class ROT4001_Stride
{
    static St.Quaternion Code(St.Quaternion q) => St.Quaternion.RotationYawPitchRoll(q.Y, q.X, 0);
    static Spin Meant(Spin q) => Spin.Yxz(q.AroundX, q.AroundY, 0);
}

class ROT4002_Godot
{
    static G.Quaternion Code() => new(30, 45, 60, 1);
    static Spin Meant() => Spin.Yxz(30, 45, 60);
}

class ROT4002_GodotOwnerIsACall
{
    class Bone { public G.Quaternion Rotation = G.Quaternion.Identity; }
    static Bone Next() => Note("next", new Bone());
    static void Code() => Next().Rotation.Z = G.Mathf.Pi / 2;
}

class ROT4002_GodotIndexThatMoves { static void Code(G.Quaternion[] all, int i) => all[i++].Y = G.Mathf.Pi / 2; }

class ROT4002_MonoGame
{
    static X.Quaternion Code() => new(30, 45, 60, 1);
    static Spin Meant() => Spin.Yxz(30, 45, 60);
}

class ROT4002_Stride
{
    static St.Quaternion Code() => new(30, 45, 60, 1);
    static Spin Meant() => Spin.Yxz(30, 45, 60);
}

class ROT4002_Silk
{
    static K.Quaternion<float> Code() => new(30, 45, 60, 1);
    static Spin Meant() => Spin.Yxz(30, 45, 60);
}

class ROT4002_OpenTK
{
    static O.Quaternion Code() => new(O.Vector3.UnitZ, 30);
    static Spin Meant() => Spin.About(AlongZ, 30);
}

class ROT4003_GodotStep
{
    static G.Vector3 Code(G.Quaternion spin, [From(0.1, 0.9)] float delta, G.Vector3 v) => spin * delta * v;
    static Arrow Meant(Spin q, double t, Arrow v) => Spin.About(q.Vector, q.Size * t).Turn(v);
}
