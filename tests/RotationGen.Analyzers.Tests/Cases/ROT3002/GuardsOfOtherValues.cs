using System;
using System.Numerics;

namespace Cases.ROT3002_GuardsOfOtherValues;

class HelperTestsItsOwnState
{
    double drift;
    double Follow(double error) { if (double.IsNaN(drift)) drift = 0; return drift += error; }
    double M(Vector3 a, Vector3 b) => Follow({|ROT3002:Math.Acos(Vector3.Dot(a, b))|});
}

class HelperTestsAnotherArgument
{
    static double Pick(double wanted, double angle) => double.IsNaN(wanted) ? angle : wanted;
    double M(Vector3 a, Vector3 b, double wanted) => Pick(wanted, {|ROT3002:Math.Acos(Vector3.Dot(a, b))|});
}

class QuietHelperTestsTheAngle
{
    static double Or(double fallback, double angle) => double.IsNaN(angle) ? fallback : angle;
    double M(Vector3 a, Vector3 b) => Or(0, Math.Acos(Vector3.Dot(a, b)));
}

class QuietHelperOfAHelperTestsTheAngle
{
    static bool IsUsable(double number) => double.IsFinite(number);
    static double Or(double fallback, double angle) => IsUsable(angle) ? angle : fallback;
    double M(Vector3 a, Vector3 b) => Or(0, Math.Acos(Vector3.Dot(a, b)));
}

class CallerTestsAnotherOutput
{
    static void Split(Matrix4x4 m, out double nose, out double bank)
    {
        nose = {|ROT3002:Math.Asin(-m.M32)|};
        bank = Math.Atan2(m.M12, m.M22);
    }

    double M(Matrix4x4 m) { Split(m, out var nose, out var bank); return double.IsNaN(bank) ? 0 : nose; }
}

class QuietCallerTestsThatOutput
{
    static void Split(Matrix4x4 m, out double nose, out double bank)
    {
        nose = Math.Asin(-m.M32);
        bank = Math.Atan2(m.M12, m.M22);
    }

    double M(Matrix4x4 m) { Split(m, out var nose, out var bank); return double.IsNaN(nose) ? bank : nose; }
}

class OrbitWithRefinedRadius
{
    public Func<double, double> GroundRadius;

    double Landfall(double p, double r, double e)
    {
        double anomaly = 0;
        for (int pass = 0; pass < 4; pass++)
        {
            anomaly = {|ROT3002:Math.Acos((p / r - 1) / e)|};
            r = GroundRadius(anomaly);
        }
        return anomaly;
    }
}

class SideChosenByAFlag
{
    double Elbow(double a, double b, double near, double far, bool reaches)
    {
        var c = reaches ? far : near;
        return {|ROT3002:Math.Acos((a * a + b * b - c * c) / (2 * a * b))|};
    }
}

class QuietCallerTestsAnElementOfTheResult
{
    static double[] Angles(Vector3 a, Vector3 b) { var r = new double[1]; r[0] = Math.Acos(Vector3.Dot(a, b)); return r; }
    double M(Vector3 a, Vector3 b) { var r = Angles(a, b); return double.IsNaN(r[0]) ? 0 : r[0]; }
}
