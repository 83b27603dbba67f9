using RotationGen.Generator.Tests.Harness;

namespace RotationGen.Generator.Tests;

/// <summary>Each type starts with the other data 7 and some rotation, and is given the rotation vector (0, 0, 2).</summary>
public class OtherDataTests
{
    private static readonly (string Declaration, string Start, string Kept)[] Types =
    [
        ("[RotationVector] readonly partial record struct T(long Time, double X, double Y, double Z);", "new(7, 1, 0, 0)", "t.Time"),
        ("[RotationVector] partial struct T { public required double X, Y, Z; public required string Label; }", "new() { X = 1, Y = 0, Z = 0, Label = \"7\" }", "int.Parse(t.Label)"),
        (
            "[RotationVector] readonly partial struct T { readonly int id; public T(int id) : this() => this.id = id; public double X { get; } public double Y { get; } "
                + "public double Z { get; } public int Id => id; }",
            "new(7)", "t.Id"
        ),
        ("[RotationVector(Members = new[] { \"R.X\", \"R.Y\", \"R.Z\" })] partial record struct T(Vector3 P, Vector3 R);", "new(new(7), new(1))", "t.P.Y"),
        ("[RotationVector(Members = new[] { \"V.X\", \"V.Y\", \"V.Z\" })] partial record struct T(Vector4 V);", "new(new(1, 0, 0, 7))", "t.V.W"),
        (
            "[RotationVector] partial struct T { public double X, Y, Z, Time; public readonly double Length; "
                + "public T(double x, double y, double z) { (X, Y, Z) = (x, y, z); Length = Math.Sqrt(x * x + y * y + z * z); } }",
            "new(1, 0, 0) { Time = 5 }", "t.Time + t.Length"
        ),
        (
            "[RotationVector] partial struct T(double x, double y, double z) { readonly double[] cells = [x, y, z]; public int Id; "
                + "public double X { get => cells[0]; set => cells[0] = value; } public double Y => cells[1]; public double Z => cells[2]; }",
            "new(1, 0, 0) { Id = 6 }", "t.Id + start.X"
        ),
        (
            "[RotationMatrix] partial struct T { public double M11, M12, M13, M14, M21, M22, M23, M24, M31, M32, M33, M34, M41, M42, M43, M44; }",
            "T.Identity with { M24 = 7 }", "t.M24 * t.M44"
        ),
    ];

    [Fact]
    public void WithRotationKeepsTheRest()
    {
        IEnumerable<string> types = Types.Select((row, index) => $$"""
            namespace N{{index}}
            {
                {{row.Declaration}}
                static class Use
                {
                    public static double[] Run()
                    {
                        T start = {{row.Start}}, t = start.WithRotation(new Spin(0, 0, 2));
                        return [{{row.Kept}}, t.ToSpin().X, t.ToSpin().Y, t.ToSpin().Z];
                    }
                }
            }
            """);
        var found = (double[][])Target.Newest.Generate($$"""
            using System.Numerics;
            {{string.Join('\n', types)}}
            [RotationVector] partial struct Spin { }
            static class P { public static double[][] Run() => [{{string.Join(", ", Types.Select((_, index) => $"N{index}.Use.Run()"))}}]; }
            """).Run()!;

        Assert.All(found, each => Assert.Equal([7, 0, 0, 2], each.Select(number => Math.Round(number, 12))));
    }

    [Theory]
    [InlineData("partial struct T { }")]
    [InlineData("partial record struct T(double X, double Y, double Z);")]
    [InlineData("partial struct T { double[] v; public T(double x, double y, double z) => v = [0, x, y, z]; double Time => v[0]; double X => v[1]; double Y => v[2]; double Z => v[3]; int id; }")]
    public void ItIsLeftOutWhereThereIsNothingToKeepOrItCannotBeKept(string declaration) =>
        Assert.Empty(Target.Lean.Generate("[RotationVector] " + declaration).Type("T").GetMembers("WithRotation"));
}
