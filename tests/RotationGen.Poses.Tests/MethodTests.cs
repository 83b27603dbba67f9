using System.Numerics;

namespace RotationGen.Poses.Tests;

public class MethodTests
{
    private static readonly Placement HalfTurn = new(0, 0, 1, 0, 1, 2, 3);

    [Fact]
    public void ARowOfColmapIsInvertedAndChangesItsAxes() => Assert.Equal(
        [0, -0.6, 0, 0.8, 2.6, 2, -1.8], PoseSubject.Named(nameof(Placement)).Numbers(Methods.FromColmap([0.8, 0, 0.6, 0, 1, 2, 3])).Select(number => Math.Round(number, 12)));

    [Fact]
    public void TheRotationAndThePositionMayComeApart()
    {
        Assert.Equal(new Placement(0, 0, 0, 1, 1, 2, 3), Methods.FromPnp([0, 0, 0], [1, 2, 3]));
        Assert.Equal(new Ur(0.5, 0, 0, 0, 0, 2 * Math.PI), Methods.FollowPnp([0, 0, 0], [500, 0, 0], new Ur(0, 0, 0, 0, 0, 6)));
        Assert.Equal(new Godot.Transform3D(Godot.Basis.Identity, new(1, 2, 3)), Methods.Join(Quat.Identity, new Vector3(1, 2, 3)));
        Assert.Throws<ArgumentException>("tvec", () => Methods.FromPnp([0, 0, 0], [1, 2]));
        Assert.Throws<ArgumentNullException>("rvec", () => Methods.FromPnp(null, [1, 2, 3]));
    }

    [Fact]
    public void TheyMayGoApartToo()
    {
        double[] rvec = new double[3], tvec = new double[3];

        Methods.Split(Matrix4x4.CreateScale(2) * Matrix4x4.CreateTranslation(1, 2, 3), out Quaternion rotation, out Vector3 position);
        Methods.ToPnp(HalfTurn, rvec, tvec);

        Assert.Equal((Quaternion.Identity, new Vector3(1, 2, 3)), (rotation, position));
        Assert.Equal([0, 0, Math.PI, 1, 2, -3], rvec.Concat(tvec));
    }

    [Fact]
    public void ATryFormTestsBothParts()
    {
        double[,] quarterTurn = { { 0, -1, 0 }, { 1, 0, 0 }, { 0, 0, 1 } };

        Assert.True(Methods.TryFromPnp(quarterTurn, [1, 2, 3], out Turn turn, out Vector3 position));
        Assert.Equal((new Turn(0, 0, 1, MathF.PI / 2), new Vector3(1, 2, 3)), (turn, position));
        Assert.False(Methods.TryFromPnp(quarterTurn, null, out _, out _));
        Assert.False(Methods.TryFromPnp(quarterTurn, [1, double.NaN, 3], out _, out _));
        Assert.False(Methods.TryFromPnp(new double[3, 3], [1, 2, 3], out _, out _));
    }

    [Fact]
    public void AChangeOfAxesBetweenMatricesKeepsTheTranslation() =>
        Assert.Equal(Matrix4x4.CreateTranslation(1, -2, 3), Methods.ToUnity(Matrix4x4.CreateTranslation(1, 2, 3)));

    [Fact]
    public void AMessageNeedsNoMembers()
    {
        PoseMessage message = Methods.ToMessage(HalfTurn);
        var matrices = new Matrix4x4[1];
        Methods.FromMessages([message], matrices);

        Assert.Equal((new PointMessage(1, 2, 3), new QuaternionMessage(0, 0, 1, 0)), (message.Position, message.Orientation));
        Assert.Equal(new Vector3(0, 2, 3), Vector3.Transform(Vector3.UnitX, matrices[0]));
        Assert.Equal((true, HalfTurn), (Methods.TryFromMessage(message, out Placement pose), pose));
        Assert.False(Methods.TryFromMessage(new PoseMessage { Orientation = message.Orientation }, out _));
        Assert.Contains("index 0: Position is null", Assert.Throws<ArgumentException>("messages", () => Methods.FromMessages([new() { Orientation = message.Orientation }], matrices)).Message);
    }

    [Fact]
    public void AGridIsFourByFour()
    {
        double[,] matrix = { { 9, 9, 9, 9 }, { 9, 9, 9, 9 }, { 9, 9, 9, 9 }, { 9, 9, 9, 9 } };

        Methods.Overwrite(HalfTurn, matrix);

        Assert.Equal(new double[,] { { -1, 0, 0, 1 }, { 0, -1, 0, 2 }, { 0, 0, 1, 3 }, { 0, 0, 0, 1 } }, matrix);
        Assert.Throws<ArgumentException>("matrix", () => Methods.Overwrite(HalfTurn, new double[3, 3]));
    }

    [Fact]
    public void AMethodMayDescribeAPoseTypeAnew() => Assert.Equal(new Placement(0, 0, -1, 0, 1, 2, -3), Methods.Undo(HalfTurn));
}
