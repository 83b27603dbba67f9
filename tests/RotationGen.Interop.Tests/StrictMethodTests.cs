using System.Numerics;
using System.Runtime.InteropServices;

namespace RotationGen.Interop.Tests;

public class StrictMethodTests
{
    private static readonly Quaternion Some = Quaternion.CreateFromYawPitchRoll(0.5f, 0.2f, 0.1f);

    // For row vectors, so each of its rows is a column of R.
    private static readonly Matrix4x4 SomeMatrix = Matrix4x4.CreateFromQuaternion(Some);

    [Fact]
    public void AnIndexerThatTakesTheColumnFirstIsReadSo()
    {
        var expected = new Godot.Quaternion(Some.X, Some.Y, Some.Z, Some.W);
        Columns columns = default;
        ByColumns written = StrictMethods.ToColumns(Some);
        for (int cell = 0; cell < 9; cell++)
        {
            columns[cell / 3][cell % 3] = SomeMatrix[cell / 3, cell % 3];
            Assert.Equal(SomeMatrix[cell / 3, cell % 3], written[cell / 3, cell % 3], 1e-6);
        }

        Assert.True(expected.IsEqualApprox(StrictMethods.OfTransform(new Godot.Transform3D(new Godot.Basis(expected), new Godot.Vector3(1, 2, 3)))));
        Assert.True(expected.IsEqualApprox(StrictMethods.OfTransposed(new Godot.Transform3D(new Godot.Basis(expected), default))));
        AssertNear(Some, StrictMethods.OfColumns(columns));
    }

    [Fact]
    public void EulerMembersThatAreNamedForTheirAxesNeedNoMembers()
    {
        AssertNear(Some, StrictMethods.OfUnityAngles(new Vector3(0.2f, 0.5f, 0.1f)));
        AssertNear(Some, StrictMethods.OfTarget((7, 8, 9, 0.2f, 0.5f, 0.1f)));
    }

    [Fact]
    public void ASizeIsMovedAndNeverNegated() => Assert.Equal(new Vector3(2, 3, 1), StrictMethods.Scale(new Vector3(1, 2, 3)));

    [Fact]
    public void SpansThatShareMemoryAreRefusedHoweverTheirTypesAreSpelled()
    {
        var tuples = new (double, double, double)[3];
        var vectors = new Vector3[3];
        var labelled = new (string, double, double, double)[3];

        Assert.Throws<ArgumentException>("moved", () => StrictMethods.Points(tuples.AsSpan(0, 2), tuples.AsSpan(1)));
        Assert.Throws<ArgumentException>("moved", () => StrictMethods.Points(vectors.AsSpan(0, 2), MemoryMarshal.Cast<Vector3, Godot.Vector3>(vectors.AsSpan(1))));
        Assert.Throws<ArgumentException>("results", () => StrictMethods.Labelled(labelled.AsSpan(0, 2), labelled.AsSpan(1)));
    }

    [Fact]
    public void VectorsMayChangeTheirAxesInPlace()
    {
        Vector3[] vectors = [new(1, 2, 3), new(4, 5, 6)];

        StrictMethods.Points(vectors, MemoryMarshal.Cast<Vector3, Godot.Vector3>(vectors.AsSpan()));

        Assert.Equal([new(-2, 3, 1), new(-5, 6, 4)], vectors);
    }

    [Fact]
    public void ATryFormDoesNotThrowForStorageThatCannotBeRead()
    {
        var fromOne = (double[,])Array.CreateInstance(typeof(double), [3, 3], [1, 1]);

        Assert.False(StrictMethods.TryImmutable(default, out _));
        Assert.False(StrictMethods.TryGrid(fromOne, out _));
        Assert.True(StrictMethods.TryImmutable([0, 0, 0], out _));
    }

    [Fact]
    public void AnExceptionNamesTheMethodsOwnParameter()
    {
        Quaternion[] attitudes = [.. Enumerable.Repeat(Some, 40), default, .. Enumerable.Repeat(Some, 40)];

        Assert.Throws<ArgumentException>("rvec", () => StrictMethods.OfArray([1, 2]));
        Assert.Throws<ArgumentNullException>("rvec", () => StrictMethods.OfArray(null!));
        Assert.Throws<ArgumentException>("in", () => StrictMethods.OfSpan(new double[9]));
        Assert.Throws<ArgumentException>("attitude", () => StrictMethods.Follow(default, [0, 0, 0]));
        Assert.Throws<ArgumentException>("previous", () => StrictMethods.Follow(Some, [0, 0]));
        Assert.Throws<ArgumentException>("matrices", () => StrictMethods.Many(attitudes, new Matrix4x4[1]));
        Assert.Contains("index 40", Assert.Throws<ArgumentException>("attitudes", () => StrictMethods.Many(attitudes, new Matrix4x4[81])).Message);
    }

    // A camera's intrinsics, 30° with a minus sign lost, a mirror, and NaN.
    [Theory]
    [InlineData("2.76E+05 from orthonormal", new[] { 525, 0, 319.5, 0, 525, 239.5, 0, 0, 1 })]
    [InlineData("0.866 from orthonormal, which is beyond the tolerance of 0.001", new[] { 0.866, 0.5, 0, 0.5, 0.866, 0, 0, 0, 1 })]
    [InlineData("reflection", new[] { -1.0, 0, 0, 0, 1, 0, 0, 0, 1 })]
    [InlineData("NaN", new[] { double.NaN, 0, 0, 0, 1, 0, 0, 0, 1 })]
    public void AMatrixBeyondItsToleranceIsRefusedWithItsDefect(string defect, double[] matrix)
    {
        Assert.Contains(defect, Assert.Throws<ArgumentException>("m", () => StrictMethods.Strict(matrix)).Message);
        Assert.False(StrictMethods.TryStrict(matrix, out _));
    }

    [Fact]
    public void AMatrixWithinItsToleranceGivesTheNearestRotation() => AssertNear(
        Quaternion.CreateFromAxisAngle(Vector3.UnitZ, MathF.Atan2(0.5f, 0.866f)), StrictMethods.Strict([0.866, -0.5, 0, 0.5, 0.866, 0, 0, 0, 1]));

    [Fact]
    public void AToleranceHoldsInOtherAxesAndInSpans()
    {
        Quaternion[] many = [.. Enumerable.Repeat(Some, 40), Some * 1.01f, .. Enumerable.Repeat(Some, 40)];

        Assert.Contains("length is 2,", Assert.Throws<ArgumentException>("q", () => StrictMethods.StrictInAxes(new Quaternion(0, 0, 0, 2))).Message);
        Assert.Contains("axis's length is 3,", Assert.Throws<ArgumentException>("turn", () => StrictMethods.StrictInBodyAxes([0, 3, 0, 1])).Message);
        Assert.Contains("index 40", Assert.Throws<ArgumentException>(() => StrictMethods.StrictMany(many, new Matrix4x4[81])).Message);
        AssertNear(Quaternion.Identity, StrictMethods.StrictInAxes(new Quaternion(0, 0, 0, 1.0005f)));
    }

    private static void AssertNear(Quaternion expected, Quaternion actual) => Assert.InRange((expected - actual).Length(), 0, 1e-6);
}
