using System.Globalization;
using Microsoft.CodeAnalysis;
using RotationGen.Generator.Tests.Harness;

namespace RotationGen.Generator.Tests;

public class AxesAtUsesTests
{
    private const string Types = """
        [assembly: RotationInterop(typeof(Godot.Quaternion), Name = "GodotQuaternion")]
        [assembly: RotationInterop(typeof(Godot.Basis), Axes = AxisConvention.Godot)]

        [UnitQuaternion, Axes(AxisConvention.Ros)] public partial struct Ros { }
        [UnitQuaternion, Axes(AxisConvention.Unity)] public partial struct Unity { }
        [UnitQuaternion, Axes(AxisConvention.Godot, Body = AxisConvention.Gltf)] public partial struct Model { }
        [UnitQuaternion, Axes(AxisConvention.Gltf)] public partial struct Node { }
        [UnitQuaternion, Axes(AxisConvention.OpenGL, Body = AxisConvention.OpenCV)] public partial struct Camera { }
        [AxisAngle] public partial struct Turn { }
        [UnitQuaternion, Axes("ENU", Body = "FLU")] public partial struct Attitude { }
        [RotationMatrix(Convention = MatrixConvention.RowVectors), Axes("ENU", Body = "FLU")] public partial struct Rows { }

        [UnitQuaternion, Pose, Axes("ENU", Body = "FLU")] public partial struct Robot { }
        [UnitQuaternion, Pose(Inverted = true), Axes("ENU", Body = "RDF")] public partial struct Shot { }

        public static partial class Methods
        {
            [RotationConversion] [return: Axes("RUF")] public static partial Godot.Vector3 Point([Axes("FLU")] Godot.Vector3 point);
            [RotationConversion] [return: Axes("RUF")] public static partial Godot.Vector3 Flip([Axes("RDF")] Godot.Vector3 point);
            [RotationConversion] public static partial Unity OfAttitude(this Attitude attitude);
            [RotationConversion] public static partial Unity OfBodyStep([Axes("FLU")] this Attitude step);
            [RotationConversion] public static partial Unity OfRos([Axes("FLU")] System.Numerics.Quaternion ros);
            [RotationConversion] public static partial Unity OfRos([Axes("FLU")] Godot.Quaternion ros);
            [RotationConversion] [return: Axes("RUF")] public static partial System.Numerics.Quaternion ToUnityNumbers(Ros ros);
            [RotationConversion] [return: Axes("FLU")] public static partial Godot.Quaternion AsItIs(Ros ros);
        }
        """;

    private const string Skips = """
        class C
        {
            Turn kept;

            void Engines(Ros ros, Godot.Quaternion engine, Godot.Quaternion[] many, Ros[] results, Ros? maybe)
            {
                ros.ToGodotQuaternion(); // ROT0027
                default(Camera).ToGodotQuaternion(); // ROT0027
                maybe?.ToGodotQuaternion(); // ROT0027
                Ros.From(engine); // ROT0027
                Ros.From(near: ros, source: engine); // ROT0027
                Ros.TryFrom(engine, out _); // ROT0027
                Ros.Track(many, results); // ROT0027
                Func<Godot.Quaternion, Ros> convert = Ros.From; // ROT0027
                Turn.From(engine).ToRos(); // ROT0027
                ros.ToTurn().ToGodotQuaternion(); // ROT0027
            }

            void RightWithEngines(Ros ros, Model model, Node node, Turn turn, Godot.Quaternion engine)
            {
                ros.ToBasis();
                Ros.From(ros.ToBasis());
                model.ToGodotQuaternion();
                Model.From(engine);
                node.ToGodotQuaternion();
                turn.ToGodotQuaternion();
                Turn.From(engine).Inverse().ToGodotQuaternion();
                Methods.OfRos(engine);
                Ros.From(Methods.AsItIs(ros));
            }

            void Hops(Ros ros, Ros[] path, Unity[] results, bool flag)
            {
                ros.ToTurn().ToUnity(); // ROT0027
                Unity.From(ros.ToQuaternion()); // ROT0027
                Unity.From(Turn.From(ros).Normalized().ToMatrix4x4()); // ROT0027
                Turn.Slerp(ros.ToTurn(), path[0].ToTurn(), 0.5).ToUnity(); // ROT0027
                Turn.About(0, 0, 1, ros).ToUnity(); // ROT0027
                ros.ToTurn().ToAttitude(); // ROT0027
                Ros.From(Methods.ToUnityNumbers(ros)); // ROT0027
                Methods.OfRos(ros.ToUnity().ToQuaternion()); // ROT0027
                Methods.OfRos(Methods.ToUnityNumbers(ros)); // ROT0027
                Methods.Point(Methods.Point(default)); // ROT0027
                Robot.From(ros.ToTurn(), 1, 2, 3); // ROT0027

                Turn turn = ros.ToTurn();
                turn = turn.Inverse();
                if (flag) turn.ToUnity(); // ROT0027
                if (Turn.TryFrom(ros, out var tried)) tried.ToUnity(); // ROT0027

                var turns = new Turn[path.Length];
                Turn.Track(path, turns);
                Unity.From(turns, results); // ROT0027
                turns[0].ToUnity(); // ROT0027
            }

            void RightHops(Ros ros, Unity unity, Turn given, bool flag)
            {
                ros.ToUnity();
                Console.WriteLine(ros.ToTurn().Angle);
                ros.ToTurn().ToRos();
                new Turn(0, 1, 0, 1).ToUnity();
                given.ToUnity();
                kept.ToUnity();
                ros.ToTurn().Then(given).ToUnity();
                Unity.From(Methods.ToUnityNumbers(ros));
                Methods.OfRos(ros.ToQuaternion());
                Methods.Flip(Methods.Flip(default));

                var byHand = ros.ToQuaternion();
                (byHand.X, byHand.Y, byHand.Z) = (byHand.Y, -byHand.Z, -byHand.X);
                Unity.From(byHand);

                var mended = ros.ToQuaternion();
                Mend(ref mended);
                Unity.From(mended);

                Turn reused = ros.ToTurn();
                reused = unity.ToTurn();
                reused.ToUnity();

                Turn either = unity.ToTurn();
                if (flag) either = ros.ToTurn(); else either.ToUnity();
                if (flag) either.ToRos(); else either.ToUnity();
            }

            static void Mend(ref System.Numerics.Quaternion q) { }
        }
        """;

    private const string Steps = """
        class C
        {
            Attitude previous, preview, mountOffset, worldToCamera;

            void Wrong(Attitude a, Attitude b, Rows r, Rows s)
            {
                a.Inverse().ToUnity(); // ROT0028
                a.Then(a.Inverse()).ToUnity(); // ROT0028
                Unity.From(previous.Inverse().Then(b)); // ROT0028
                (a.Inverse() * b).Normalized().ToBasis(); // ROT0028
                (r * s.Inverse()).ToUnity(); // ROT0028
                a.Inverse().ToRows().ToUnity(); // ROT0028
                a.Inverse().OfAttitude(); // ROT0028

                Attitude step = b.Then(a.Inverse());
                step.Power(0.5).ToRos(); // ROT0028
                Array.Reverse(new[] { step });
                step.ToRos(); // ROT0028
                preview.Inverse().ToUnity(); // ROT0028
                b *= a.Inverse();
                b.ToUnity(); // ROT0028
            }

            void Poses(Robot a, Robot b, Shot first, Shot second)
            {
                a.RelativeTo(b).ToUnity(); // ROT0028
                a.RelativeTo(b).Then(b).ToUnity();
                first.Inverse().ToRobot(); // ROT0028
                first.Then(first.Inverse().Then(second)).ToRobot();
            }

            void Right(Attitude a, Attitude b, Attitude c, Unity unity, Rows r, Rows s, bool flag)
            {
                a.ToUnity().Inverse();
                a.Inverse().Inverse().ToUnity();
                a.Inverse().ToRows();
                a.Inverse().ToRows().Inverse().ToUnity();
                a.Inverse().Rotate(1, 0, 0);
                Console.WriteLine(b.Then(a.Inverse()).ToTurn().Angle);
                b.Then(a.Inverse()).ToTurn().ToRos();
                b.Then(a.Inverse()).OfBodyStep();
                unity.Inverse().ToRos();
                unity.Inverse().ToAttitude();
                Attitude.Identity.Inverse().ToUnity();
                mountOffset.Inverse().Then(a).ToUnity();
                worldToCamera.Inverse().ToUnity();

                Attitude inBody = b.Then(a.Inverse()), inWorld = a.Inverse().Then(b);
                inBody.Then(c).ToUnity();
                inBody.Inverse().Then(c).ToUnity();
                c.Then(inWorld).ToUnity();
                (c * inBody).ToUnity();
                (inWorld * c).ToUnity();
                (r * s.Inverse() * r).ToUnity();

                Attitude back = a;
                if (flag) back = a.Inverse();
                if (flag) back.Inverse().ToUnity();
            }
        }
        """;

    private static readonly Target WithGodot = Target.Newest.With(MetadataReference.CreateFromFile(typeof(Godot.Basis).Assembly.Location));

    [Theory]
    [InlineData(nameof(Skips))]
    [InlineData(nameof(Steps))]
    public void OnlyTheMarkedLinesAreReported(string name)
    {
        string program = name == nameof(Skips) ? Skips : Steps;
        Build build = WithGodot.Generate(program, Types);

        Assert.DoesNotContain(build.Compilation.GetSemanticModel(build.Compilation.SyntaxTrees.First()).GetDiagnostics(), IsError);
        MarkedLines.Verify(program, build.WarningsAtUses());
    }

    [Fact]
    public void TheTypesMayBeOfAnotherProject()
    {
        Target user = WithGodot.With(MetadataReference.CreateFromImage(WithGodot.Library(Types)));

        Assert.All([Skips, Steps], program => MarkedLines.Verify(program, user.Generate(program).WarningsAtUses()));
    }

    [Fact]
    public void AMessageGivesBothAxesAndTheRemedy() => Assert.Equal(
        [
            "A value in the axes of 'Ros' (FLU) is taken to be in those of Godot (RUB), because 'Godot.Quaternion' states none: "
                + "write Axes = AxisConvention.Godot in its RotationInterop line",
            "A value in the axes of 'Ros' (FLU) is taken to be in those of 'Unity' (RUF), because 'Turn' states none: "
                + "convert directly, or state its axes",
            "'ToUnity' takes a rotation from the body's axes to the world's, but after 'Inverse' this one goes from the world's to the body's: "
                + "convert first, and call 'Inverse' on the result",
        ],
        WithGodot.Generate("class C { object M(Ros r, Attitude a) => (r.ToGodotQuaternion(), r.ToTurn().ToUnity(), a.Inverse().ToUnity()); }", Types)
            .WarningsAtUses().Select(each => each.GetMessage(CultureInfo.InvariantCulture)));

    [Fact]
    public void UnrealsPresetsAreHeldToWhatTheyDescribe()
    {
        const string Program = """
            using static RotationGen.AxisConvention;

            [assembly: RotationInterop(typeof(Theirs), Kind = RotationKind.EulerAngles, Order = EulerOrder.ZYX, Axes = Unreal)] // ROT0026

            public struct Theirs { public double First, Second, Third; }
            [EulerAngles(EulerOrder.ZYX, Units.Degrees), Axes(AxisConvention.Unreal)] partial struct Wrong { } // ROT0026
            [EulerAngles(EulerOrder.YZX), Axes(UnrealRotator)] partial struct AsStored { } // ROT0026
            [UnitQuaternion, Axes(UnrealRotator)] partial struct Flipped { } // ROT0026
            [EulerAngles(EulerOrder.ZYX), Axes(UnrealRotator)] partial struct InRadians { } // ROT0026
            [EulerAngles(EulerOrder.ZYX, Units.Degrees), Pose, Axes(UnrealRotator)] partial struct Transform { } // ROT0026
            [EulerAngles(EulerOrder.ZYX, Units.Degrees), Axes(UnrealRotator)] partial struct Rotator { }
            [EulerAngles(EulerOrder.XYZ, Units.Degrees, Extrinsic = true), Axes(UnrealRotator)] partial struct RollFirst { }
            [EulerAngles(EulerOrder.ZYX), Axes("FRU")] partial struct Own { }
            [EulerAngles(EulerOrder.ZYX), Axes(Unreal)] partial struct OwnConstant { const string Unreal = "FRD"; }
            [UnitQuaternion, Axes(Unreal)] partial struct Quat { }

            static partial class Methods
            {
                [RotationConversion] internal static partial Quat A([EulerAngles(EulerOrder.ZYX), Axes(Unreal)] double[] angles); // ROT0026
                [RotationConversion] [return: Axes(Ros)] internal static partial double[] B([Axes(UnrealRotator)] double[] location); // ROT0026
                [RotationConversion] [return: Axes(Ros)] internal static partial double[] C([Axes(Unreal)] double[] location);
                [RotationConversion] internal static partial Quat D(Wrong reportedAtItsType);
                [RotationConversion] internal static partial Quat E([Axes(UnrealRotator)] Wrong corrected);
            }
            """;

        MarkedLines.Verify(Program, Target.Lean.Generate(Program).Errors());
    }

    private static bool IsError(Diagnostic found) => found.Severity == DiagnosticSeverity.Error;
}
