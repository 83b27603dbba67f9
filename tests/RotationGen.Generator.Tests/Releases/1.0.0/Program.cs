// Written against release 1.0.0, and never to be edited. Results.txt holds what it gave there.
using System;
using System.Collections.Generic;
using System.Globalization;
using System.Linq;
using System.Numerics;
using System.Runtime.InteropServices;
using System.Text.Json;
using RotationGen;
using static Sums;

[assembly: RotationInterop(typeof(Message), Kind = RotationKind.EulerAngles, Order = EulerOrder.XYZ, Extrinsic = true, Units = Units.Degrees,
    Members = new[] { "Roll", "Pitch", "Yaw" })]

[RotationMatrix] public readonly partial struct Mat3 { }
[RotationMatrix(Convention = MatrixConvention.RowVectors, Precision = Precision.Single)] public readonly partial struct Rows { }
[AxisAngle(Units.Degrees)] public readonly partial struct Turn { public bool IsNone => Angle == 0; }
[AxisAngle(Precision = Precision.Single)] public readonly partial record struct Hinge;
[RotationVector] public partial struct Spin { }
[UnitQuaternion] public readonly partial struct Versor { }
[EulerAngles(EulerOrder.ZYX, Units.Degrees)] public readonly partial struct Heading { }
[UnitQuaternion] public partial record struct Reading(long Time, double W, double X, double Y, double Z);

[RotationMatrix]
public partial struct Frame
{
    public double M11, M12, M13, M14, M21, M22, M23, M24, M31, M32, M33, M34, M41, M42, M43, M44;
}

[RotationMatrix(Members = new[] { "Row0.X", "Row0.Y", "Row0.Z", "Row1.X", "Row1.Y", "Row1.Z", "Row2.X", "Row2.Y", "Row2.Z" })]
public partial struct Placement
{
    public Vector4 Row0, Row1, Row2, Row3;
}

// Names that later releases might want, used for other things.
[AxisAngle(Units.Degrees)]
public partial struct Dial
{
    public static double Mix(Random random) => Power(2) + Spline.Knots + Align.Left + (random is null ? 0 : 1);
}

public static class Spline
{
    public const int Knots = 30;
}

public static class Align
{
    public const int Left = 500;
}

public static class Sums
{
    public static double Power(double x) => x * x;

    public static double Power(this Turn turn, double torque) => turn.Angle * torque;

    public static string ToString(this Spin spin, string label) => label + spin.Z.ToString(CultureInfo.InvariantCulture);

    public static double WithRotation(this Reading reading, Turn turn) => reading.Time + turn.Angle;
}

public sealed class Message
{
    public double Roll { get; set; }

    public double Pitch { get; set; }

    public double Yaw { get; set; }
}

public static class P
{
    public static List<string> Run()
    {
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        var lines = new List<string>();
        void Show(string name, object value) => lines.Add($"{name}: {value}");

        Turn turn = new(1, 2, 3, 100), other = new(new Vector3(0, 1, 0), -40);
        Mat3 m = turn.ToMat3();
        Show("matrix", m);
        Show("float rows", turn.ToRows());
        Show("float hinge", Hinge.From(m));
        Show("vector", Spin.From(m));
        Show("quaternion", m.ToVersor());
        Show("angles", m.ToHeading());
        Show("own storage", turn.ToReading());
        Show("float numerics", turn.ToQuaternion());
        Show("float from numerics", Turn.From(Matrix4x4.CreateScale(2) * turn.ToMatrix4x4() * Matrix4x4.CreateTranslation(1, 2, 3)));
        Show("class", Turn.From(new Message { Roll = 10, Pitch = 20, Yaw = 30 }).ToMessage().Yaw);
        Show("half turn", new Turn(0, -1, 1, 180).ToMat3().ToTurn());
        Show("tiny", new Spin(1e-20, 0, 0).ToMat3().ToSpin().X * 1e20);
        Show("lock", new Heading(30, 90, 10).ToVersor().ToHeading());
        Show("near", Turn.From(m, near: new Turn(1, 2, 3, 455)));
        Show("about", Turn.About(-1, -2, -3, m));
        Show("try", (Turn.TryFrom(default(Versor), out Turn failed), failed));
        Show("identity", Versor.Identity);
        Show("valid", (m.IsValid(), turn.IsValid(tolerance: 0.1)));
        Show("normalized", turn.Normalized());
        Show("inverse", turn.Inverse());
        Show("then", turn.Then(next: other));
        Show("product", m * other.ToMat3());
        Show("rotate", turn.Rotate(1.0, 2, -3));
        Show("float rotate", turn.InverseRotate(new Vector3(1, 2, -3)));
        Show("distance", (turn.DegreesTo(other), turn.RadiansTo(other)));
        Show("slerp", Turn.Slerp(turn, other, t: 0.25));
        Show("between", Turn.Between(new(1, 0, 0), new(0, 3, 4)));
        Show("swing and twist", turn.SwingTwist(new(0, 0, 1)));
        Show("mean", Turn.Mean([turn, other, turn]));
        Show("nine entries", (new Frame(0, -1, 0, 1, 0, 0, 0, 0, 1) * new Frame { M11 = 1, M22 = 1, M33 = 1 }) is var frame ? (frame.M12, frame.M44) : default);
        Show("rows", Turn.From(new Placement(new(0, -1, 0, 0), new(1, 0, 0, 0), new(0, 0, 1, 0))));
        Show("own names", (Dial.Mix(null), turn.Power(2), new Spin(1, 2, 3).ToString("z"), new Reading(7, 1, 0, 0, 0).WithRotation(turn)));
        Show("equality", (turn == new Turn(1, 2, 3, 100), turn.Equals(other), turn is (1, 2, 3, 100)));

        Mat3[] path = [.. Enumerable.Range(0, 40).Select(step => new Turn(1, 2, 2, 25 * step).ToMat3())];
        var tracked = new Turn[path.Length];
        Turn.Track(path, tracked);
        Show("track", tracked[39]);
        Turn.From(path, tracked);
        Show("span", tracked[17]);

        Store(new Mat3(0.1, 2, 3, 4, 5, 6, 7, 8, 9));
        Store(new Rows(0.1f, 2, 3, 4, 5, 6, 7, 8, 9));
        Store(new Turn(0.1, 2, 3, 4));
        Store(new Hinge(0.1f, 2, 3, 4));
        Store(new Spin(0.1, 2, 3));
        Store(new Versor(0.1, 2, 3, 4));
        Store(new Heading(0.1, 2, 3));
        return lines;

        void Store<T>(T value) where T : struct =>
            Show("stored", $"{typeof(T).Name}|{value}|{JsonSerializer.Serialize(value)}|{Convert.ToHexString(MemoryMarshal.AsBytes(new[] { value }.AsSpan()))}");
    }
}
