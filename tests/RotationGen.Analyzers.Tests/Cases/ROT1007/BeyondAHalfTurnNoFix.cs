using System;

namespace Cases.ROT1007_BeyondAHalfTurnNoFix;

class Atan2InDegrees { bool M(double y, double x) { var a = Math.Atan2(y, x) * 180 / Math.PI; return {|ROT1007:a > 225|}; } }

class Atan2InRadians { bool M(double y, double x) => {|ROT1007:Math.Atan2(y, x) > 3 * Math.PI / 2|}; }

class Pattern { bool M(double y, double x) => double.RadiansToDegrees(Math.Atan2(y, x)) is > 135 and {|ROT1007:< 225|}; }

class NegativeAcos { bool M(double c) => {|ROT1007:Math.Acos(c) < 0|}; }

class Reflex { bool M(UnityEngine.Vector3 a, UnityEngine.Vector3 b) => {|ROT1007:UnityEngine.Vector3.Angle(a, b) > 180|}; }

class SignedAngle { bool M(UnityEngine.Vector2 a, UnityEngine.Vector2 b) => {|ROT1007:UnityEngine.Vector2.SignedAngle(a, b) >= 270|}; }

class QuietWrapped { bool M(double y, double x) { var a = Math.Atan2(y, x) * 180 / Math.PI; if (a < 0) a += 360; return a > 225; } }

class QuietDefensiveWrap { double M(double y, double x) { var a = Math.Atan2(y, x); if (a >= Math.Tau) a -= Math.Tau; return a; } }

class QuietValidation { double M(double c) { var a = Math.Acos(c); if (a < 0 || a > Math.PI) throw new ArithmeticException(); return a; } }

class LimitConvertedByACall { bool M(Godot.Vector2 v) => {|ROT1007:v.Angle() > Godot.Mathf.DegToRad(270f)|}; }
