using System;
using System.Collections.Generic;
using System.Linq;
using System.Numerics;
using static System.Math;

namespace Cases.ROT3003_DivisionsNoFix;

class AcosAxisWithoutSingularityBranch
{
    Vector3 Axis(Matrix4x4 m, float angle) => {|ROT3003:new Vector3(m.M23 - m.M32, m.M31 - m.M13, m.M12 - m.M21) / (2 * MathF.Sin(angle))|};
}

class AcosLogMap
{
    double[] Log(double[,] r)
    {
        var t = {|ROT3004:Math.Acos(Math.Clamp((r[0, 0] + r[1, 1] + r[2, 2] - 1) / 2, -1, 1))|};
        var k = t / (2 * Math.Sin(t));
        return [{|ROT3003:k * (r[2, 1] - r[1, 2])|}, k * (r[0, 2] - r[2, 0]), k * (r[1, 0] - r[0, 1])];
    }
}

class AcosAxisOverRootOfCosine
{
    Vector3 Axis(Matrix4x4 m)
    {
        var c = Math.Clamp((m.M11 + m.M22 + m.M33 - 1) / 2, -1, 1);
        var s = MathF.Sqrt(1 - c * c);
        return {|ROT3003:new Vector3(m.M23 - m.M32, m.M31 - m.M13, m.M12 - m.M21) * (0.5f / s)|};
    }
}

class AcosAxisDividedInPlace
{
    Vector3 Axis(Matrix4x4 m, float angle)
    {
        Vector3 n;
        n.X = m.M23 - m.M32;
        n.Y = m.M31 - m.M13;
        n.Z = m.M12 - m.M21;
        {|ROT3003:n /= 2 * MathF.Sin(angle)|};
        return n;
    }
}

class AcosAxisArray
{
    double[] F(double[,] r, double t)
    {
        var k = 1 / (2 * Math.Sin(t));
        return [{|ROT3003:k * (r[2, 1] - r[1, 2])|}, k * (r[0, 2] - r[2, 0]), k * (r[1, 0] - r[0, 1])];
    }
}

class AcosAxisOverParameterSine
{
    Vector3 F(Matrix4x4 m, float sinTheta) => {|ROT3003:new Vector3(m.M23 - m.M32, m.M31 - m.M13, m.M12 - m.M21) / (2 * sinTheta)|};
}

class AcosAxisArrayDividedInLoop
{
    double[] F(double[,] r, double t)
    {
        double[] n = { r[2, 1] - r[1, 2], r[0, 2] - r[2, 0], r[1, 0] - r[0, 1] };
        for (int i = 0; i < 3; i++) {|ROT3003:n[i] /= 2 * Math.Sin(t)|};
        return n;
    }
}

class AcosAxisBySinCos
{
    Vector3 F(Matrix4x4 m, float t)
    {
        var (s, _) = MathF.SinCos(t);
        return {|ROT3003:new Vector3(m.M23 - m.M32, m.M31 - m.M13, m.M12 - m.M21) * (0.5f / s)|};
    }
}

class AcosAxisLocalsOfQuaternion
{
    Vector3 F(Quaternion q)
    {
        float x = q.X, y = q.Y, z = q.Z;
        var s = MathF.Sqrt(1 - q.W * q.W);
        return new({|ROT3003:x / s|}, y / s, z / s);
    }
}

class AcosAxisQuaternionTimesReciprocal
{
    Vector3 F(Quaternion q) { var k = 1 / MathF.Sqrt(1 - q.W * q.W); return new({|ROT3003:q.X * k|}, q.Y * k, q.Z * k); }
}

class AcosFullTextbook
{
    (Vector3, float) F(Matrix4x4 m)
    {
        float t = {|ROT3004:MathF.Acos(Math.Clamp((m.M11 + m.M22 + m.M33 - 1) / 2, -1, 1))|};
        float d = 2 * MathF.Sin(t);
        return (new Vector3({|ROT3003:(m.M23 - m.M32) / d|}, (m.M31 - m.M13) / d, (m.M12 - m.M21) / d), t);
    }
}

class AcosAxisOverRootOfPows
{
    double F(double[,] m)
    {
        var s = Math.Sqrt(Math.Pow(m[2, 1] - m[1, 2], 2) + Math.Pow(m[0, 2] - m[2, 0], 2) + Math.Pow(m[1, 0] - m[0, 1], 2));
        return {|ROT3003:(m[2, 1] - m[1, 2]) / s|};
    }
}

class AcosAxisOneComponent { double F(double[,] a, double t) => {|ROT3003:(a[2, 1] - a[1, 2]) / (2 * Math.Sin(t))|}; }

class AcosAxisOfLocalEntries
{
    Vector3 F(Matrix4x4 m, float t)
    {
        float yz = m.M23, zy = m.M32, zx = m.M31, xz = m.M13, xy = m.M12, yx = m.M21;
        return {|ROT3003:new Vector3(yz - zy, zx - xz, xy - yx) / (2 * MathF.Sin(t))|};
    }
}

class AcosAxisByHelper
{
    static Vector3 Vee(Matrix4x4 m) => new(m.M23 - m.M32, m.M31 - m.M13, m.M12 - m.M21);
    Vector3 F(Matrix4x4 m, float t) => {|ROT3003:Vee(m) / (2 * MathF.Sin(t))|};
}

class AcosAxisOfSkewMatrix
{
    Vector3 F(Matrix4x4 m, float t)
    {
        var k = m - Matrix4x4.Transpose(m);
        return {|ROT3003:new Vector3(k.M23, k.M31, k.M12) / (2 * MathF.Sin(t))|};
    }
}

class AcosAxisOfCrossOverSine { Vector3 F(Vector3 a, Vector3 b, float t) => {|ROT3003:Vector3.Cross(a, b) / MathF.Sin(t)|}; }

class AcosAxisByParts
{
    double[] Axis(double[,] r, double theta)
    {
        var d = 2 * Math.Sin(theta);
        return [{|ROT3003:(r[2, 1] - r[1, 2]) / d|}, (r[0, 2] - r[2, 0]) / d, (r[1, 0] - r[0, 1]) / d];
    }
}

class AcosAxisByReciprocal
{
    double X(double[,] r, double theta) { var k = 1 / (2 * Math.Sin(theta)); return {|ROT3003:k * (r[2, 1] - r[1, 2])|}; }
}

class AcosAxisByNormalizing
{
    Vector3 Axis(Matrix4x4 m) => {|ROT3003:Vector3.Normalize(new Vector3(m.M23 - m.M32, m.M31 - m.M13, m.M12 - m.M21))|};
}

class AcosAxisBySkewLength
{
    (double, double, double) Axis(double[,] r)
    {
        double x = r[2, 1] - r[1, 2], y = r[0, 2] - r[2, 0], z = r[1, 0] - r[0, 1];
        var n = Math.Sqrt(x * x + y * y + z * z);
        return ({|ROT3003:x / n|}, y / n, z / n);
    }
}

class AcosAxisGuardedAtZeroOnly
{
    Vector3 Axis(Matrix4x4 m)
    {
        var angle = {|ROT3004:MathF.Acos(Math.Clamp((m.M11 + m.M22 + m.M33 - 1) / 2, -1, 1))|};
        if (angle < 1e-6f) return Vector3.UnitX;
        return {|ROT3003:new Vector3(m.M23 - m.M32, m.M31 - m.M13, m.M12 - m.M21) / (2 * MathF.Sin(angle))|};
    }
}

class AcosAxisOfQuaternion
{
    Vector3 Axis(Quaternion q) { var s = MathF.Sqrt(1 - q.W * q.W); return new Vector3({|ROT3003:q.X / s|}, q.Y / s, q.Z / s); }
}

class AcosAxisOfQuaternionBySine
{
    Vector3 Axis(Quaternion q, float angle) => {|ROT3003:new Vector3(q.X, q.Y, q.Z) / MathF.Sin(angle / 2)|};
}

class AcosAxisOutParameters
{
    void F(double[,] r, double th, out double x, out double y, out double z)
    {
        var s2 = 2.0 * Math.Sin(th);
        x = {|ROT3003:(r[2, 1] - r[1, 2]) / s2|};
        y = (r[0, 2] - r[2, 0]) / s2;
        z = (r[1, 0] - r[0, 1]) / s2;
    }
}

class AcosRotationVector
{
    Vector3 F(Matrix4x4 m, float th) => {|ROT3003:th / (2 * MathF.Sin(th)) * new Vector3(m.M23 - m.M32, m.M31 - m.M13, m.M12 - m.M21)|};
}

class AcosAxisOverTwoSines
{
    (double, double, double) Axis(double[][] r, double theta)
    {
        var d = 2 * Sin(theta);
        return ({|ROT3003:(r[2][1] - r[1][2]) / d|}, (r[0][2] - r[2][0]) / d, (r[1][0] - r[0][1]) / d);
    }
}

class AcosAxisOverRootOfW
{
    Vector3 Axis(Quaternion q) { var s = MathF.Sqrt(1 - q.W * q.W); return new({|ROT3003:q.X / s|}, q.Y / s, q.Z / s); }
}

// The caller's test is of another value, so it guards nothing.
class CallerTestsAnotherValue
{
    static double Along(double[,] r, double angle) => {|ROT3003:(r[2, 1] - r[1, 2]) / (2 * System.Math.Sin(angle))|};
    double M(double[,] r, double angle, bool isShown) => isShown ? Along(r, angle) : 0;
}

class AfterTakingTheShortWay
{
    float AxisX(System.Numerics.Quaternion q)
    {
        if (q.W < 0) q = -q;
        return {|ROT3003:q.X / System.MathF.Sqrt(1 - q.W * q.W)|};
    }
}

class QuietCallerTestsTheField
{
    System.Numerics.Quaternion q;
    float AxisX(float k) => q.X / System.MathF.Sqrt(1 - q.W * q.W) * k;
    public float M(float k) => q.W * q.W < 0.999f ? AxisX(k) : 1;
}

class CallerTestsAnotherField
{
    System.Numerics.Quaternion q;
    bool shown;
    float AxisX() => {|ROT3003:q.X / System.MathF.Sqrt(1 - q.W * q.W)|};
    public float M() => shown ? AxisX() : 1;
}
