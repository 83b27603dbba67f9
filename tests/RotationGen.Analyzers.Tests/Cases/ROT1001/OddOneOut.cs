using System;

namespace Cases.ROT1001_OddOneOut;

// The writes agree, and one reader does not.
class LoneReaderOfLiterals
{
    double lean;
    void Left() => lean = -30;
    void Right() => lean = 30;
    double Drop() => Math.Sin({|ROT1001:lean|}) + Math.Cos({|ROT1001:lean|});
}

class LoneReaderThroughWrapper
{
    struct View { public double North; }

    class Globe
    {
        View wanted;
        public double WantedLat { get { return wanted.North; } set { wanted.North = value; } }
    }

    class Window
    {
        readonly Globe globe = new Globe();

        void KeepOffPoles()
        {
            if (globe.WantedLat > 85) globe.WantedLat = 85;
            if (globe.WantedLat < -85) globe.WantedLat = -85;
        }

        void Wrap() { globe.WantedLat = (globe.WantedLat + 90.0) % 180.0 - 90.0; }

        double DragScale() => 1 / Math.Max(0.1, Math.Cos({|ROT1001:globe.WantedLat|}));
    }
}

// The readers agree, and one write does not.
class LoneWrite
{
    double heading;
    void Aim(double y, double x) => heading = {|ROT1001:Math.Atan2(y, x) * 180 / Math.PI|};
    double East() => Math.Sin(heading);
    double North() => Math.Cos(heading);
}

class LoneWriteWithNoAngleWord
{
    public class Boat { public double Course; }
    class Compass { void Read(Boat b, double y, double x) => b.Course = {|ROT1001:Math.Atan2(y, x) * 180 / Math.PI|}; }
    class Chart { double North(Boat b) => Math.Cos(b.Course); double East(Boat b) => Math.Sin(b.Course); }
}

class LoneWriteAmongRightOnes
{
    double heading;
    void Aim(double y, double x) => heading = Math.Atan2(y, x);
    void Reverse() => heading = Math.PI;
    void Follow(double courseDegrees) => heading = {|ROT1001:courseDegrees|};
    double East() => Math.Sin(heading);
}

class NameSidesWithTheWrite
{
    double headingDegrees;
    void Aim(double y, double x) => headingDegrees = Math.Atan2(y, x) * 180 / Math.PI;
    double East() => Math.Sin({|ROT1001:headingDegrees|});
    double North() => Math.Cos({|ROT1001:headingDegrees|});
}

class QuietPhasesOfAWave
{
    double offset;
    void Early() => offset = 30;
    void Late() => offset = 60;
    double Height() => Math.Sin(offset);
}
