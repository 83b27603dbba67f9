using System.Numerics;

namespace RotationGen.Poses.Tests;

public class OperationTests
{
    private static readonly Placement Some = Placement.From(new Vec(0.3, -0.5, 1.1), 1, 2, 3);

    [Fact]
    public void ReplacingOnePartKeepsTheOtherAndAnyOtherData()
    {
        var node = new Node(1500, Quaternion.Identity, new Vector3(1, 2, 3));
        Frame scaled = new() { M11 = 2, M22 = 2, M33 = 2, M14 = 4, M44 = 2 };

        Assert.Equal(node with { Position = new Vector3(4, 5, 6) }, node.WithPosition(4, 5, 6));
        Assert.Equal(node with { Rotation = new Quaternion(0, 0, 1, 0) }, node.WithRotation(new Kuka(9, 9, 9, 180, 0, 0)));
        Assert.Equal(new Kuka(1, 2, 3, 900, 0, 0), new Kuka(0, 0, 0, 900, 0, 0).WithPosition(new Godot.Vector3(1, 2, 3)));
        Assert.Equal((2, 7), (scaled.WithRotation(Quat.Identity).ToPlacement().Tx, scaled.WithPosition(7, 0, 0).ToPlacement().Tx));
    }

    [Fact]
    public void TurningKeepsThePositionAndADirectionIsNotMoved()
    {
        Kuka turned = new Kuka(1, 2, 3, 0, 0, 0).IntegrateBody(0, 0, Math.PI / 4, 2);

        Assert.Equal((1, 2, 3, 90), (turned.X, turned.Y, turned.Z, Math.Round(turned.A, 9)));
        Assert.Equal(Math.PI / 4, Kuka.Identity.WorldRateTo(turned, 2).Z, 1e-15);
        Assert.Equal((0, 1, 0), new Kuka(1, 2, 3, 90, 0, 0).Rotate(1, 0, 0));
    }

    [Fact]
    public void PosesFarFromTheOriginKeepTheDigitsOfTheStepBetweenThem()
    {
        Kuka a = new(4e9, 5e9, 0, 90, 0, 0), b = a with { Y = 5e9 + 0.125 };

        Assert.Equal(new Kuka(0.125, 0, 0, 0, 0, 0), b.RelativeTo(a));
    }

    [Fact]
    public void EachPointOfASpanGetsWhatItWouldGetAlone()
    {
        var random = new Random(3);
        Vector3[] points = [.. Enumerable.Range(0, 77).Select(_ => new Vector3(random.NextSingle(), random.NextSingle(), random.NextSingle()))];
        Vector3[] inDoubles = new Vector3[77], inFloats = [.. points];
        Godot.Vector3[] others = [.. points.Select(point => new Godot.Vector3(point.X, point.Y, point.Z))];
        Node node = Some.ToNode();

        Some.InverseTransformPoint(points, inDoubles);
        node.TransformPoint(inFloats);
        node.TransformPoint(others);

        Assert.Equal(points.Select(point => Some.InverseTransformPoint(point)), inDoubles);
        Assert.Equal(points.Select(point => node.TransformPoint(point)), inFloats);
        Assert.Equal(inFloats, others.Select(point => new Vector3(point.X, point.Y, point.Z)));
    }

    [Fact]
    public void AlignFindsThePoseOfACloudThatIsFarAway()
    {
        (double X, double Y, double Z)[] from = [(1e6, 0, 0), (1e6 + 1, 0, 0), (1e6, 2, 0), (1e6, 0, 3)];

        Placement found = Placement.Align(from, [.. from.Select(point => Some.TransformPoint(point.X, point.Y, point.Z))]);

        Assert.InRange(found.RadiansTo(Some), 0, 1e-9);
        Assert.InRange(found.DistanceTo(Some), 0, 1e-3);
    }

    [Fact]
    public void TooFewPointsGiveTheShortestArcAndMeetingCentroids()
    {
        Assert.Equal(new Kuka(3, 3, 3, 0, 0, 0), Kuka.Align([(1.0, 2, 3)], [(4.0, 5, 6)]));
        Assert.Equal(new Kuka(0, 0, 1, 0, 0, 0), Kuka.Align([(0.1, 0, 0), (0.1, 0, 0), (0.1, 0, 0)], [(0.1, 0, 1), (0.1, 0, 1), (0.1, 0, 1)]));
        Assert.Equal(new Kuka(5, 0, 0, 90, 0, 0), Kuka.Align([(0.0, 0, 0), (2, 0, 0)], [(5.0, 0, 0), (5, 2, 0)]));
        Assert.Throws<ArgumentException>("from", () => Kuka.Align(ReadOnlySpan<Vector3>.Empty, []));
        Assert.Throws<ArgumentException>("to", () => Kuka.Align([Vector3.One], []));
        Assert.True(double.IsNaN(Kuka.Align([(1.0, 2, 3), (double.NaN, 0, 0)], [(4.0, 5, 6), (0, 0, 0)]).X));
    }

    [Fact]
    public void RoundingDoesNotTwistPointsThatLieInALine()
    {
        Vector3 a = Vector3.Normalize(new(1, 2, 3)), b = Vector3.Normalize(new(-2, 1, 1));
        Vector3[] Line(Vector3 start, Vector3 along) => [.. Enumerable.Range(0, 9).Select(step => start + (along * step))];

        Placement found = Placement.Align(Line(new(300, 100, 200), a), Line(new(-100, 500, 50), b));

        Assert.InRange(found.ToQuat().RadiansTo(Quat.Between(a, b)), 0, 1e-4);
    }

    [Fact]
    public void NothingAllocates()
    {
        Placement[] poses = [.. Enumerable.Repeat(Some, 200)];
        var results = new Kuka[200];
        Vector3[] points = [Vector3.UnitX, Vector3.UnitY, Vector3.UnitZ];
        double UseEverything()
        {
            Kuka.From(poses, results);
            Kuka.Track(poses, results);
            Some.ToNode().WithPosition(1, 2, 3).WithRotation(Some).TransformPoint(points);
            Frame frame = Frame.From(View.From(Some.ToQuat(), 1, 2, 3).ToTransform3D()).Inverse();
            Kuka blended = Kuka.Spline(Kuka.Mean(results), Kuka.Align(points, points), Kuka.Slerp(results[0], Kuka.Identity, 0.5), results[1], 0.5);
            return (frame * frame).Then(frame).RelativeTo(frame).DistanceTo(Frame.From(blended)) + (Ur.TryFrom(default(Node), out _) ? 1 : 0);
        }

        UseEverything();
        long before = GC.GetAllocatedBytesForCurrentThread();
        double result = UseEverything();

        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
        Assert.True(double.IsFinite(result));
    }
}
