using System;
using UnityEngine;

namespace Cases.ROT1006_LookAlikes;

class CountVariable { Quaternion M(int i, int count) => Quaternion.Euler(0, 360 / count * i, 0); }

class MultipliedFirst { Quaternion M(int i, int count) => Quaternion.Euler(0, i * 360 / count, 0); }

class PiBeforeDivision { double M(int i, int n) => Math.Sin(2 * Math.PI * i / n); }

class Cast { double M(int i, int n) => Math.Sin((double)i / n * Math.Tau); }

class WholeTurns { int M(int degrees) => degrees - degrees / 360 * 360; }

class CentredFan { Quaternion M(int i, int count, float spread) => Quaternion.Euler(0, (i - count / 2) * spread, 0); }

class Alternating { Quaternion M(int i) => Quaternion.Euler(0, (i + 1) / 2 * 15 * (i % 2 * 2 - 1), 0); }

class Quadrant { double M(int degrees) => degrees / 90 * Math.PI / 2; }

class Octant { Quaternion M(int heading) => Quaternion.Euler(0, (heading + 22) / 45 * 45, 0); }

class CubeFace { Quaternion M(int index) => Quaternion.Euler(index / 4 * 90, index % 4 * 90, 0); }

class SphereGrid { double M(int k, int n) => Math.Sin(k / n * Math.PI / n) * Math.Cos(k % n * 2 * Math.PI / n); }

class RingOfRows { double M(int k, int perRing, int rings) => Math.Sin(k / perRing * 2 * Math.PI / rings); }

class FftShift { double M(int n, double f) => Math.Cos(2 * Math.PI * f * (n / 2)); }

class Ticks { Quaternion M(int milliseconds) => Quaternion.Euler(0, 0, milliseconds / 1000 * 6); }

class Nmea { double M(int packed) => (packed / 100 + packed % 100 / 60.0) * Math.PI / 180; }

class Volume { double M(double r) => 4.0 / 3 * Math.PI * r * r * r; }

class HalfWidth { double M(int width, double focal) => Math.Atan(width / 2 / focal); }

class HalfTurnsFlip { Quaternion M(int index, int half) => Quaternion.Euler(0, index / half * 180, 0); }

class UnwrappedTurns { double M(int ticks, int ticksPerTurn, double within) => ticks / ticksPerTurn * 2 * Math.PI + within; }

class ExactConst { const int Sides = 12; Quaternion M(int i) => Quaternion.Euler(0, i * (360 / Sides), 0); }

class SectorIndex { double M(int degrees, int size) { int sector = degrees / size; return sector * size * Math.PI / 180; } }

class HalfOfCount { double M(int i, int n) => Math.Sin((i - n / 2) * Math.PI / n); }

class Layer { Quaternion M(int i) => Quaternion.Euler(0, i / 3 * 90, 0); }

class CountsLaps { int M(int degrees) => degrees / 360; }

class FrameSteps { Quaternion M(int frame, int hold) => Quaternion.Euler(0, 0, frame / hold * 30); }

class BinOfTransform { double M(int k, int j, int n, int m) => Math.Cos(2 * Math.PI * (k / m) * j / n); }

class Circumference { double M(int w, int n) { double r = w / n; return 2 * Math.PI * r; } }

class WrapsByWholeTurns { double M(int degrees) => Math.Sin(degrees * Math.PI / 180 - degrees / 360 * 2 * Math.PI); }
