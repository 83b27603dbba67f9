using System.Numerics;

namespace RotationGen.Poses.Tests;

public class ConversionTests
{
    private static readonly Placement Some = new(0, 0, 0.6, 0.8, 1, 2, 3);

    [Fact]
    public void ARobotsTargetKeepsItsPlaceInAnotherUnit()
    {
        Assert.Equal(new Ur(0.5, 0, 0.25, 0, 0, Math.PI / 2), new Kuka(500, 0, 250, 90, 0, 0).ToUr());
        Assert.Equal(0.4919, new Kuka(491.9, 0, 0, 0, 0, 0).ToUr().X, 1e-16);
    }

    [Fact]
    public void APosesRotationHasThePlainConversionsBits()
    {
        var random = new Random(1);
        for (int round = 0; round < 200; round++)
        {
            var pose = (Placement)PoseSubject.Named(nameof(Placement)).Any(random);
            var rotation = new Quat(pose.X, pose.Y, pose.Z, pose.W);
            (Ur ur, Screw screw, Placement twice) = (pose.ToUr(), pose.ToNode().ToScrew(), pose.Then(pose));

            Assert.Equal(rotation.ToVec(), new Vec(ur.Rx, ur.Ry, ur.Rz));
            Assert.Equal(rotation.ToVec(), pose.ToVec());
            Assert.Equal(Turn.From(rotation.ToQuaternion()), new Turn(screw.X, screw.Y, screw.Z, screw.Angle));
            Assert.Equal(rotation.Then(rotation), new Quat(twice.X, twice.Y, twice.Z, twice.W));
        }
    }

    [Theory]
    [MemberData(nameof(PoseSubject.Names), MemberType = typeof(PoseSubject))]
    public void EachElementOfASpanGetsWhatItWouldGetAlone(string name)
    {
        var random = new Random(2);
        PoseSubject target = PoseSubject.Named(name);
        foreach (PoseSubject source in PoseSubject.All)
        {
            object[] values = [.. Enumerable.Range(0, 150).Select(_ => source.Any(random))];
            values[3] = source.Identity();
            values[140] = source.Create(Exact.Identity, 1, double.NaN, 3);

            Assert.Equal(values.Select(value => target.Numbers(target.Call("From", value))), target.Rotation.Many("From", source.Rotation, values).Select(target.Numbers));
        }
    }

    [Theory]
    [MemberData(nameof(PoseSubject.Names), MemberType = typeof(PoseSubject))]
    public void NaNInEitherPartGivesNaNAndFailsTryFrom(string name)
    {
        PoseSubject target = PoseSubject.Named(name);
        Placement[] sources = [new(0, 0, 0, 1, 1, double.NaN, 3), new(0, 0, 0, 1, 1, 2, double.PositiveInfinity), new(0, double.NaN, 0, 1, 1, 2, 3)];

        Assert.All(sources, source => Assert.All(target.Numbers(target.Call("From", source)), number => Assert.True(double.IsNaN(number))));
        Assert.All(sources, source => Assert.False(target.Rotation.TryFrom(source).Succeeded || source.IsValid()));
        Assert.Equal((true, target.Call("From", Some)), target.Rotation.TryFrom(Some));
    }

    [Fact]
    public void APositionTooLargeForFloatsFailsTryFrom() => Assert.False(Screw.TryFrom(new Placement(0, 0, 0, 1, 1e300, 0, 0), out _));

    [Fact]
    public void ARefusedElementIsNamedAndThoseBeforeItAreWhole()
    {
        Placement[] source = [.. Enumerable.Repeat(Some, 200), default, Some];
        var destination = new Ur[source.Length];

        Assert.Contains("index 200", Assert.Throws<ArgumentException>("source", () => Ur.From(source, destination)).Message);
        Assert.Equal((Some.ToUr(), default(Ur)), (destination[199], destination[201]));
        Assert.Throws<ArgumentException>("destination", () => Ur.From(source, new Ur[1]));
    }

    [Fact]
    public void NearAndTrackCountTurnsAndKeepThePositions()
    {
        Placement[] path = [.. Enumerable.Range(0, 20).Select(step => new Placement(0, 0, Math.Sin(step / 2.0), Math.Cos(step / 2.0), step, 0, 7))];
        var tracked = new Ur[path.Length];

        Ur.Track(path, tracked);

        Assert.All(tracked, (pose, step) => Assert.Equal((step, 7, step), (pose.X, pose.Z, Math.Round(pose.Rz, 9))));
        Assert.Equal(tracked[19], Ur.From(path[19], near: tracked[18]));
    }

    [Fact]
    public void AMatrixsScaleDoesNotMoveTheBodysOrigin()
    {
        Matrix4x4 model = Matrix4x4.CreateScale(2, 3, 4) * Matrix4x4.CreateFromYawPitchRoll(0.5f, 0.2f, 0.1f) * Matrix4x4.CreateTranslation(1, 2, 3);
        Matrix4x4.Invert(model, out Matrix4x4 m);
        var view = new View(m.M11, m.M12, m.M13, m.M21, m.M22, m.M23, m.M31, m.M32, m.M33, m.M41, m.M42, m.M43);

        Assert.All(
            [Node.From(model), Node.From(model * 5), view.ToNode(), view.Normalized().ToNode()],
            node => Assert.InRange((node.Position - new Vector3(1, 2, 3)).Length() + (node.Rotation - Quaternion.CreateFromYawPitchRoll(0.5f, 0.2f, 0.1f)).Length(), 0, 5e-6));
    }

    [Fact]
    public void AProjectionIsRefused() =>
        Assert.Contains("projection", Assert.Throws<ArgumentException>(() => Placement.From(Matrix4x4.CreatePerspectiveFieldOfView(1, 1, 0.1f, 10))).Message);

    [Fact]
    public void APoseIsMadeFromTheBodysOrientationAndOrigin()
    {
        var quarterTurn = new Quat(0, 0, 1, 1);

        Assert.Equal(new Kuka(1, 2, 3, 90, 0, 0), Kuka.From(quarterTurn, 1, 2, 3));
        Assert.Equal((0, 0, 0), View.From(quarterTurn, new Vector3(1, 2, 3)).TransformPoint(1.0, 2, 3));
        Assert.Equal((1, 0, 0), View.From(quarterTurn, 1, 2, 3).TransformPoint(1.0, 3, 3));
        Assert.Equal(0, View.From(quarterTurn, 1, 2, 3).ToQuat().RadiansTo(quarterTurn), 1e-15);
    }

    [Fact]
    public void NoMemberMakesUpAPosition()
    {
        string[] lacking = ["Between", "About", "LookRotation", "SwingTwist", "Power", "CreateRandom"];

        Assert.Empty(typeof(Screw).GetMethods().Select(method => method.Name).Intersect(lacking));
        Assert.Null(typeof(Screw).GetMethod("From", [typeof(Quat)]));
        Assert.Null(typeof(Quat).GetMethod("ToScrew"));
        Assert.Null(typeof(Quat).GetMethod("ToTransform3D"));
    }
}
