using System;
using System.Collections.Generic;
using System.Linq;
using System.Numerics;
using RotationGen;
using static System.Math;

namespace Cases.ROT1003_Comparisons;

class UnitsCompared { bool Steep(double y, double x) => {|ROT1003:Math.Atan2(y, x) > 45|}; }

class UnitsAcosBelowThreshold { const double MaxAngle = 30; bool Near(double c) => {|ROT1003:Math.Acos(c) < MaxAngle|}; }

class UnitsAtanAboveTwelve { bool Steep(double y, double x) => {|ROT1003:Math.Atan2(y, x) > 12|}; }

class UnitsAtanAboveFive { bool Steep(double rise) => {|ROT1003:Math.Abs(Math.Atan(rise)) > 5|}; }

class UnitsDegreesComparedWithHalfPi { bool Behind(double bearingDeg) => {|ROT1003:Math.Abs(bearingDeg) > Math.PI / 2|}; }

class UnitsSubtractsTauFromDegrees
{
    double F(double lonDeg) { while ({|ROT1003:lonDeg > Math.PI|}) {|ROT1003:lonDeg -= 2 * Math.PI|}; return lonDeg; }
}

class UnitsMarkedCompared { [Degrees] public double A; [Radians] public double B; bool F() => {|ROT1003:A < B|}; }

class UnitsDocReturnsRadians { /// <returns>The bearing, in radians.</returns>
    static double B() => 0; bool F() => {|ROT1003:B() > 180|}; }

class UnitsEdgeDirectionBinned
{
    int Bin(double gx, double gy)
    {
        var direction = Math.Atan2(gy, gx);
        return {|ROT1003:direction < 22.5|} ? 0 : {|ROT1003:direction < 67.5|} ? 1 : 2;
    }
}

class UnitsCompassPoint
{
    string Name(double y, double x) { var h = Math.Atan2(y, x); if ({|ROT1003:h >= 45|} && {|ROT1003:h < 135|}) return "N"; return "E"; }
}

class UnitsToleranceField { readonly double toleranceDegrees = 2; bool F(double c) => {|ROT1003:Math.Acos(c) <= toleranceDegrees|}; }

class UnitsComparedWithNamedLimit { bool Sees(float cosine, float halfFovDegrees) => {|ROT1003:MathF.Acos(cosine) < halfFovDegrees|}; }

class UnitsComparedByPattern { bool Steep(double rise) => Math.Atan(rise) is {|ROT1003:> 30|} or {|ROT1003:< -30|}; }

class UnitsComparedAbsolute { bool Behind(double y, double x) { var a = Math.Atan2(y, x); return {|ROT1003:Math.Abs(a) > 90|}; } }

class UnitsEqualityWithRightAngle { bool Square(double c) => {|ROT1003:Acos(c) == 90|}; }

class UnitsSwitchOnAngle
{
    string Side(double y, double x) => Atan2(y, x) switch { {|ROT1003:> 45|} => "up", {|ROT1003:< -45|} => "down", _ => "level" };
}
