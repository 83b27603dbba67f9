using System.Numerics;

namespace RotationGen.Tests;

/// <summary>What the fourth row and column of a 4×4 source may hold.</summary>
public class AffineInputTests
{
    private static readonly Matrix4x4 Rotation = Matrix4x4.CreateFromAxisAngle(new(0.6f, 0, 0.8f), 2);
    private static readonly Matrix4x4 Pose = Rotation * Matrix4x4.CreateTranslation(5, 6, 7);

    public static TheoryData<string, string> Refused => new()
    {
        { "off-centre", "projection" },
        { "perspective", "projection" },
        { "view and projection", "projection" },
        { "negative corner", "negative corner" },
        { "transposed", "MatrixConvention.ColumnVectors" },
        { "transposed, by a millimetre", "last column" },
    };

    [Theory]
    [MemberData(nameof(Refused))]
    public void WhatIsNotAffineIsRefusedWithItsCause(string name, string cause)
    {
        Matrix4x4 m = name switch
        {
            "off-centre" => Matrix4x4.CreatePerspectiveOffCenterLeftHanded(0, 2, -1, 1, 1, 100),
            "perspective" => Matrix4x4.CreatePerspectiveFieldOfView(1, 1.5f, 0.1f, 100),
            "view and projection" => Pose * Matrix4x4.CreatePerspectiveFieldOfViewLeftHanded(1, 1.5f, 0.1f, 100),
            "negative corner" => Rotation with { M44 = -1 },
            "transposed" => Matrix4x4.Transpose(Pose),
            _ => Rotation with { M24 = 0.001f },
        };
        Matrix4x4[] many = [.. Enumerable.Repeat(Pose, 40)];
        many[21] = m;

        Assert.All(new[] { Subjects.Of<Rad>(), Subjects.Of<QuatF>(), Subjects.Of<Mat>() }, target =>
        {
            Expect.Refused(cause, () => target.From(m));
            Expect.Refused("at index 21", () => target.Many("From", Subjects.Of<Matrix4x4>(), [.. many.Cast<object>()]));
        });
        Expect.Refused(cause, () => Turn.About(0, 0, 1, m));
        Assert.False(Rad.TryFrom(m, out _) || MatF.TryFrom(m, out _));
    }

    [Fact]
    public void ATypesOwnOperationsJudgeItsBorder()
    {
        Pose4 transposed = Pose4.Identity with { M41 = 5 };

#pragma warning disable ROT0034 // These have no result.
        Expect.Refused("MatrixConvention.RowVectors", () => transposed.Inverse());
        Expect.Refused("last row", () => transposed.Then(Pose4.Identity));
#pragma warning restore ROT0034
        Assert.False(transposed.IsValid());
        Assert.True((Pose4.Identity with { M14 = 5 }).IsValid());
    }

    [Theory]
    [InlineData(float.NaN)]
    [InlineData(float.PositiveInfinity)]
    public void NaNInTheCornerOrOnTheEmptySideGivesNaN(float bad) => Assert.All(new[] { Pose with { M44 = bad }, Pose with { M24 = bad } }, m =>
    {
        Expect.AllNaN(Rad.From(m));
        Expect.AllNaN(MatF.From(m));
        Assert.False(QuatF.TryFrom(m, out _));
    });

    [Fact]
    public void NineEntriesAndTheRoundingOfInvertStillConvert()
    {
        Expect.Components(Rad.From(Rotation with { M44 = 0 }), 1e-6, 0.6, 0, 0.8, 2);
        Assert.All([1e-3f, 1, 1e3f], scale => Assert.All([1e-3f, 1, 1e6f], distance =>
        {
            Matrix4x4.Invert(Matrix4x4.CreateScale(scale) * Rotation * Matrix4x4.CreateTranslation(distance, -distance, distance / 3), out Matrix4x4 inverse);
            Expect.Components(Rad.From(inverse), 2e-6, -0.6, 0, -0.8, 2);
        }));

        Matrix4x4 projection = Matrix4x4.CreatePerspectiveFieldOfView(1, 1.5f, 0.5f, 100);
        Matrix4x4.Invert(projection, out Matrix4x4 unproject);
        Expect.Components(Rad.From(Pose * projection * unproject), 1e-5, 0.6, 0, 0.8, 2);
    }
}
