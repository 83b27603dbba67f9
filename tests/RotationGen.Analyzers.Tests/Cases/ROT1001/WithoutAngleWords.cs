using System;

namespace Cases.ROT1001_WithoutAngleWords;

class FieldOfAnotherClass
{
    public class Boat { public double Course; }
    class Compass { void Read(Boat boat, double east, double north) => boat.Course = Math.Atan2(east, north) * 180 / Math.PI; }
    class Chart { double Northing(Boat boat, double miles) => miles * Math.Cos({|ROT1001:boat.Course|}); }
}

class InstanceConversionHelper
{
    double ToDegrees(double radians) { return radians * 180 / Math.PI; }
    double Rise(double y, double x) => Math.Sin({|ROT1001:ToDegrees(Math.Atan2(y, x))|});
}

class UnnamedInstanceHelperOfAnotherClass
{
    class Tools { public double Shown(double a) => a * 57.29578; }
    double Rise(Tools tools, double y, double x) => Math.Sin({|ROT1001:tools.Shown(Math.Atan2(y, x))|});
}

class LoopWhoseTestReadsTheAngle
{
    double Sum(double startDegrees, double step, double endDegrees)
    {
        double a = startDegrees, total = 0;
        while (a < endDegrees) { a += step; total += Math.Sin({|ROT1001:a|}); }
        return total;
    }
}

class DocumentedDegreesThroughSetterMethod
{
    double climb;

    /// <param name="angle">The steepest climb, in degrees.</param>
    public void Configure(double angle) => Remember(angle);
    void Remember(double value) => climb = value;
    public double Rise => Math.Sin({|ROT1001:climb|});
}

// One map layer takes the axis for a longitude, which says nothing of other charts.
class QuietMemberOfManyUses
{
    public class Axis { public double Maximum; }
    class Map { double Tile(Axis axis) => axis.Maximum * Math.PI / 180; }
    class Bars { double Top(Axis axis) => axis.Maximum + 1; bool Fits(Axis axis, double bar) => bar < axis.Maximum; }
    class Polar { Axis Round() => new Axis { Maximum = 2 * Math.PI }; }
}

class QuietValueOfAnotherObject
{
    public class Slider { public double Value; }
    readonly Slider turn = new(), wave = new();
    void Load(double y) => turn.Value = Math.Atan(y) * 180 / Math.PI;
    double Bob() => Math.Sin(wave.Value);
}
