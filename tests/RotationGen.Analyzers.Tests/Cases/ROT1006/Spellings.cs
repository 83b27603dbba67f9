using System;
using System.Collections.Generic;
using UnityEngine;
using G = Godot;
using S = Stride.Core.Mathematics;
using X = Microsoft.Xna.Framework;

namespace Cases.ROT1006_Spellings;

class SevenSpokes { Quaternion M(int i) => Quaternion.Euler(0, i * ({|ROT1006:360 / 7|}), 0); }

class ConstCount
{
    const int Count = 16;
    Quaternion M(int i) { float step = {|ROT1006:360 / Count|}; return Quaternion.Euler(0, 0, step * i); }
}

class FieldStep { readonly float step = {|ROT1006:360 / 50|}; Quaternion M(int i) => Quaternion.AngleAxis(step * i, Vector3.up); }

class ConstStep { const float Step = {|ROT1006:90 / 4|}; void M(Transform t) => t.Rotate(0, Step, 0); }

class HalfOfOdd { Quaternion M() => Quaternion.Euler(0, {|ROT1006:45 / 2|}, 0); }

class OneHalfPi { double M() => Math.Cos({|ROT1006:1 / 2|} * Math.PI); }

class PiTimesBracket { float M() => ({|ROT1006:2 / 3|}) * MathF.PI; }

class DegreesOver180 { double M(int degrees) => {|ROT1006:degrees / 180|} * Math.PI; }

class DegreesOver360 { double M(int heading) => Math.Sin({|ROT1006:heading / 360|} * 2 * Math.PI); }

class OneOver180 { double M(double degrees) => Math.Sin(degrees * ({|ROT1006:1 / 180|}) * Math.PI); }

class LoopFraction
{
    void M(Vector2[] p)
    {
        for (int i = 0; i < p.Length; i++) { float t = {|ROT1006:i / p.Length|}; p[i] = new Vector2(Mathf.Cos(t * 2 * Mathf.PI), 0); }
    }
}

class CastTooLate { float M(int i, int n) => Mathf.Sin((float)({|ROT1006:i / n|}) * Mathf.PI * 2); }

class PiFirst { double M(int i, int n) => Math.Cos(2 * Math.PI * ({|ROT1006:i / n|})); }

class FullTurnDegrees { Quaternion M(int i, int n) => Quaternion.Euler(0, {|ROT1006:i / n|} * 360f, 0); }

class ClockHand { Quaternion M(DateTime now) => Quaternion.Euler(0, 0, {|ROT1006:now.Second / 60|} * 360); }

class HourHand { Quaternion M(DateTime now) => Quaternion.Euler(0, 0, (now.Hour + {|ROT1006:now.Minute / 60|}) * 30); }

class Gauge { Quaternion M(int speed, int maxSpeed) => Quaternion.Euler(0, 0, {|ROT1006:speed / maxSpeed|} * 270); }

class GaugeLerp { Quaternion M(int fuel, int maxFuel) => Quaternion.Euler(0, 0, Mathf.Lerp(-90, 90, {|ROT1006:fuel / maxFuel|})); }

class SlerpFraction
{
    void M(Quaternion[] keys, Quaternion a, Quaternion b)
    {
        for (int i = 0; i < keys.Length; i++) keys[i] = Quaternion.Slerp(a, b, {|ROT1006:i / keys.Length|});
    }
}

class ThroughHelper
{
    static float Share(int i, int n) => {|ROT1006:i / n|};
    float M(int i, int n) => Mathf.Sin(Share(i, n) * 2 * Mathf.PI);
}

class IntoHelper { static double Height(double turns) => Math.Sin(turns * Math.Tau); double M(int i, int n) => Height({|ROT1006:i / n|}); }

class Minutes { double M(int degrees, int minutes) => (degrees + {|ROT1006:minutes / 60|}) * Math.PI / 180; }

class GodotTau { G.Vector2 M(int i, int n) => G.Vector2.Right.Rotated({|ROT1006:i / n|} * G.Mathf.Tau); }

class XnaTwoPi { X.Matrix M(int frame, int frames) => X.Matrix.CreateRotationZ({|ROT1006:frame / frames|} * X.MathHelper.TwoPi); }

class XnaToRadians { float M() => X.MathHelper.ToRadians({|ROT1006:360 / 32|}); }

class StridePi { S.Quaternion M() => S.Quaternion.RotationX({|ROT1006:3 / 4|} * S.MathUtil.Pi); }

class DrawingPie
{
    void M(System.Drawing.Graphics g, int done, int total) => g.FillPie(null, 0, 0, 9, 9, 0, {|ROT1006:done / total|} * 360);
}

class SkiaRotate { void M(SkiaSharp.SKCanvas c) => c.RotateDegrees({|ROT1006:360 / 100|}); }

class WpfRotate { object M(int percent) => new System.Windows.Media.RotateTransform({|ROT1006:percent / 100|} * 360); }

class ByteAngle { Quaternion M(byte b) => Quaternion.Euler(0, {|ROT1006:b / 256|} * 360, 0); }

class ByteStep { Quaternion M(byte b) => Quaternion.Euler(0, b * ({|ROT1006:360 / 256|}), 0); }

class AtanOfIntegers { double M(int dy, int dx) => Math.Atan({|ROT1006:dy / dx|}); }

class Thirteenths { void M(Transform[] all) { for (int i = 0; i < 13; i++) all[i].Rotate(0, {|ROT1006:360 / 13|} * i, 0); } }

class LocalCount { Quaternion M(int i) { int n = 7; float step = {|ROT1006:360 / n|}; return Quaternion.Euler(0, step * i, 0); } }

class RadToDegInts
{
    Quaternion M(float radians) => Quaternion.Euler(0, radians * (180 / 3), 0) * Quaternion.Euler(0, {|ROT1006:180 / 7|}, 0);
}

class QuarterPi { G.Vector2 M(G.Vector2 v) => v.Rotated(G.Mathf.Pi * ({|ROT1006:1 / 4|})); }

class IndexOverLength { float M(List<int> all, int i) => MathF.Cos({|ROT1006:i / all.Count|} * MathF.PI); }

class ProgressField
{
    float progress;
    void Set(int done, int all) => progress = {|ROT1006:done / all|};
    Quaternion M() => Quaternion.Euler(0, 0, progress * 360);
}

class MillisecondsOfTurn { double M(long ms) => Math.Sin({|ROT1006:ms / 1000|} * 2 * Math.PI); }

class LongDivision { double M(long k, long n) => Math.Cos({|ROT1006:k / n|} * Math.PI * 2); }

class HalfInsideASum { Quaternion M(float share, float fan) => Quaternion.AngleAxis(fan * (share - {|ROT1006:1 / 2|}), Vector3.forward); }

class CountsBackFromStart { double M(double start, int degrees) => Math.Sin(start - {|ROT1006:degrees / 360|} * 2 * Math.PI); }
