using RotationGen.Generator.Tests.Harness;

namespace RotationGen.Generator.Tests;

public class NullTests
{
    [Fact]
    public void NullAtAnyDepthMakesTryFromFalseAndFromNamesIt() => Assert.Equal(
        [
            "False False ArgumentNullException Not a rotation: it is null.",
            "False False ArgumentException Not a rotation: Axis is null.",
            "False False ArgumentException Not a rotation: Axis is null.",
            "False False ArgumentException Not a rotation: Cells is null.",
            "False False ArgumentException Not a rotation: its Cells.Length is 2, and must be 3.",
            "True True ArgumentException Not a rotation at index 17: Axis is null.",
        ],
        (string[])Target.Newest.Generate("""
            using System.Linq;
            [assembly: RotationInterop(typeof(Packet), Kind = RotationKind.AxisAngle)]
            [UnitQuaternion] public partial struct Q { }
            [RotationVector] public partial struct V { }
            [AxisAngle] public partial record struct Held(Arrow Axis, double Angle);
            [RotationVector(Members = new[] { "Cells[0]", "Cells[1]", "Cells[2]" })] public partial record struct Boxed(double[] Cells);
            public class Arrow { public double X, Y, Z; }
            public class Packet { public Arrow Axis; public double Angle; }
            static class P
            {
                public static string[] Run()
                {
                    Held[] many = [.. Enumerable.Repeat(new Held(new Arrow { Z = 1 }, 1), 40)];
                    many[17] = default;
                    return
                    [
                        Try(Q.TryFrom((Packet)null, out _), V.TryFrom((Packet)null, out _), () => Q.From((Packet)null)),
                        Try(Q.TryFrom(new Packet(), out _), V.TryFrom(new Packet(), out _), () => V.From(new Packet())),
                        Try(Q.TryFrom(default(Held), out _), default(Held).IsValid(), () => default(Held).Inverse()),
                        Try(Q.TryFrom(default(Boxed), out _), V.TryFrom(default(Boxed), out _), () => default(Boxed).Rotate(1, 2, 3)),
                        Try(Q.TryFrom(new Boxed([1, 2]), out _), V.TryFrom(new Boxed([1, 2]), out _), () => new Boxed([1, 2]).ToQ()),
                        Try(Q.TryFrom(many[0], out _), Boxed.From(many[0]).Cells is [0, 0, 1], () => Q.From(many, new Q[40])),
                    ];
                }

                static string Try(bool first, bool second, Action convert)
                {
                    try { convert(); return "no exception"; }
                    catch (ArgumentException e) { return $"{first} {second} {e.GetType().Name} {e.Message.Split(" (Parameter")[0]}"; }
                }
            }
            """).Run()!);

    [Fact]
    public void AVectorClassServesAndIsNamedWhenNull() => Assert.Equal("1 vector", Target.Newest.Generate("""
        [assembly: RotationInterop(typeof(Arrow))]
        [AxisAngle(Units.Degrees)] public partial struct T { }
        class Arrow { public double X, Y, Z; }
        static class P
        {
            public static string Run()
            {
                var turn = new T(new Arrow { Z = 1 }, 90);
                try { return turn.Rotate((Arrow)null).ToString(); }
                catch (ArgumentNullException e) { return $"{turn.Rotate(new Arrow { X = 1 }).Y} {e.ParamName}"; }
            }
        }
        """).Run());
}
