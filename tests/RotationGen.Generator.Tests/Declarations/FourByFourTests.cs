using System.Numerics;
using RotationGen.Generator.Tests.Harness;

namespace RotationGen.Generator.Tests;

/// <summary>Each type has sixteen floats in the order of Matrix4x4, so it can be seen as one, and System.Numerics gives what is expected.</summary>
public class FourByFourTests
{
    private const string Numbered = "M11, M12, M13, M14, M21, M22, M23, M24, M31, M32, M33, M34, M41, M42, M43, M44";
    private const string Nine = "float m11, float m12, float m13, float m21, float m22, float m23, float m31, float m32, float m33";
    private const string SetNine = "(M11, M12, M13, M21, M22, M23, M31, M32, M33) = (m11, m12, m13, m21, m22, m23, m31, m32, m33);";

    private static readonly (string Members, string Body)[] Layouts =
    [
        ("", $"public float {Numbered};"),
        ("", "public float m00, m01, m02, m03, m10, m11, m12, m13, m20, m21, m22, m23, m30, m31, m32, m33;"),
        ("", $"public float {Numbered}; public T({Nine}) : this() => {SetNine}"),
        ("X.X X.Y X.Z Y.X Y.Y Y.Z Z.X Z.Y Z.Z", "public Vector4 X, Y, Z, W;"),
        ("A1 A2 A3 B1 B2 B3 C1 C2 C3", "public float A1, A2, A3, A4, B1, B2, B3, B4, C1, C2, C3, C4, D1, D2, D3, D4;"),
        ("m0 m1 m2 m4 m5 m6 m8 m9 m10", "public float m0, m1, m2, m3, m4, m5, m6, m7, m8, m9, m10, m11, m12, m13, m14, m15;"),
        ("Right.X Right.Y Right.Z Up.X Up.Y Up.Z Back.X Back.Y Back.Z", "public Vector4 Right, Up, Back, Position;"),
        (
            "Row0.X Row0.Y Row0.Z Row1.X Row1.Y Row1.Z Row2.X Row2.Y Row2.Z",
            "public readonly Vector4 Row0, Row1, Row2, Row3; "
                + "public T(Vector4 row0, Vector4 row1, Vector4 row2, Vector4 row3) => (Row0, Row1, Row2, Row3) = (row0, row1, row2, row3);"
        ),
        ("ax ay az aw bx by bz bw cx cy cz cw tx ty tz one", "public float ax, ay, az, aw, bx, by, bz, bw, cx, cy, cz, cw, tx, ty, tz, one; static int unused;"),
        ("E[0] E[1] E[2] E[4] E[5] E[6] E[8] E[9] E[10]", "public Sixteen E;"),
    ];

    private static readonly Lazy<Func<Matrix4x4, Matrix4x4, Matrix4x4[]>[]> Types = new(Compile);

    public static TheoryData<int> Rows => [.. Enumerable.Range(0, Layouts.Length)];

    [Theory]
    [MemberData(nameof(Rows))]
    public void ResultsAreAffineAndAProductIsWhole(int row)
    {
        Matrix4x4 rotation = Matrix4x4.CreateFromYawPitchRoll(1, 2, 3), a = rotation * Matrix4x4.CreateTranslation(5, 6, 7);
        Matrix4x4 b = Matrix4x4.CreateRotationX(1) * Matrix4x4.CreateTranslation(1, 2, 3) * Matrix4x4.CreatePerspective(1, 2, 1, 9);

        Matrix4x4[] found = Types.Value[row](a, b);

        Matrix4x4[] expected = [rotation, rotation, rotation, a * b, b * a];
        Assert.All(expected.Zip(found), pair => Assert.All(
            Enumerable.Range(0, 16), entry => Assert.Equal(pair.First[entry / 4, entry % 4], pair.Second[entry / 4, entry % 4], 2e-5)));
    }

    [Fact]
    public void AReadonlyCornerIsSetThoughTheUsersConstructorLeavesIt() => Assert.Equal(1f, Target.Lean.Generate($$"""
        #pragma warning disable CS0649
        [RotationMatrix] readonly partial struct T { public readonly float {{Numbered}}; public T({{Nine}}) : this() => {{SetNine}} }
        static class P { public static object Run() => T.Identity.M44; }
        """).Run());

    [Fact]
    public void AThreeByFourProductMovesItsTranslation() => Assert.Equal((5.0 - 2, 1.0, 3.0), Target.Lean.Generate("""
        [RotationMatrix] public partial struct T { public double M11, M12, M13, M14, M21, M22, M23, M24, M31, M32, M33, M34; }
        static class P
        {
            static T quarter = new() { M12 = -1, M21 = 1, M33 = 1, M14 = 5 }, shift = T.Identity with { M14 = 1, M24 = 2, M34 = 3 };
            public static object Run() => quarter * shift is var m ? (m.M14, m.M24, m.M34) : default;
        }
        """).Run());

    // Each layout is declared once as a rotation type, and once as another library's type.
    private static Func<Matrix4x4, Matrix4x4, Matrix4x4[]>[] Compile()
    {
        List<string> attributes = [], types = [], calls = [];
        foreach ((int index, (string members, string body)) in Layouts.Index())
        {
            string options = "Convention = MatrixConvention.RowVectors" + (members == "" ? "" : $", Members = new[] {{ \"{members.Replace(" ", "\", \"")}\" }}");
            attributes.Add($"[assembly: RotationInterop(typeof(Library{index}.T), Name = \"Library{index}\", Kind = RotationKind.RotationMatrix, {options})]");
            types.Add($"namespace Own{index} {{ [RotationMatrix({options})] public partial struct T {{ {body} }} }}");
            types.Add($"namespace Library{index} {{ public struct T {{ {body} }} }}");
            calls.Add($"(a, b) => [Out(Own{index}.T.From(a)), Out(Own0.T.From(a).ToLibrary{index}()), Out(Own0.T.From(In<Library{index}.T>(a))), "
                + $"Out(In<Own{index}.T>(a) * In<Own{index}.T>(b)), Out(In<Own{index}.T>(b) * In<Own{index}.T>(a))]");
        }

        return (Func<Matrix4x4, Matrix4x4, Matrix4x4[]>[])Target.Newest.Generate($$"""
            #pragma warning disable CS0169
            using System.Numerics;
            using System.Runtime.CompilerServices;
            {{string.Join('\n', attributes.Concat(types))}}
            [InlineArray(16)] public struct Sixteen { float element; }
            static class P
            {
                public static Func<Matrix4x4, Matrix4x4, Matrix4x4[]>[] Run() => [{{string.Join(", ", calls)}}];
                static T In<T>(Matrix4x4 m) where T : struct => Unsafe.BitCast<Matrix4x4, T>(m);
                static Matrix4x4 Out<T>(T m) where T : struct => Unsafe.BitCast<T, Matrix4x4>(m);
            }
            """).Run()!;
    }
}
