using System.Globalization;
using Microsoft.CodeAnalysis;
using RotationGen.Generator.Tests.Harness;

namespace RotationGen.Generator.Tests;

public class PositionsAtUsesTests
{
    private const string Types = """
        [assembly: RotationInterop(typeof(Godot.Transform3D))]

        [EulerAngles(EulerOrder.ZYX, Members = ["A", "B", "C"])] public partial record struct Kuka(double X, double Y, double Z, double A, double B, double C);
        [UnitQuaternion(Members = ["Qx", "Qy", "Qz", "Qw"])] public partial record struct Tum(double Tx, double Ty, double Tz, double Qx, double Qy, double Qz, double Qw);
        [UnitQuaternion] public partial record struct Timed(double Time, double X, double Y, double Z, double W);
        [RotationMatrix] public partial struct Mat4 { public double M11, M12, M13, M14, M21, M22, M23, M24, M31, M32, M33, M34, M41, M42, M43, M44; }
        [UnitQuaternion, Pose] public partial struct Unitless { }
        [UnitQuaternion, Pose(MetersPerUnit = 1)] public partial struct Metres { }
        [UnitQuaternion, Pose(MetersPerUnit = 0.001)] public partial struct Millimetres { }
        """;

    private const string Uses = """
        using System.Numerics;

        class C
        {
            void Dropped(Kuka k, Tum t, Mat4 m, Matrix4x4 world, Metres pose, Kuka[] path, Tum[] results)
            {
                k.ToTum(); // ROT0034
                k.ToMatrix4x4(); // ROT0034
                Mat4.From(world); // ROT0034
                Kuka.TryFrom(pose, out _); // ROT0034
                Tum.Track(path, results); // ROT0034
                Func<Tum, Kuka> convert = Kuka.From; // ROT0034
                k.Normalized(); // ROT0034
                Kuka.Slerp(Kuka.Identity, k, 0.5); // ROT0034
                Kuka.Mean(path); // ROT0034
                k.IntegrateBody(0, 0, 1, 1); // ROT0034
                k.Inverse().Normalized(); // ROT0034
                _ = t * t; // ROT0034
                _ = (m.Inverse() * m).M14; // ROT0034
                _ = m.Then(Mat4.Identity).M14; // ROT0034
                (Mat4.Identity with { M14 = 1 }).Inverse(); // ROT0034
                k.Inverse().WithRotation(t); // ROT0034

                Kuka inverse = k.Inverse(); // ROT0034
                Console.WriteLine(inverse.A + inverse.X);
            }

            void Kept(Kuka k, Tum t, Timed timed, Mat4 m, Matrix4x4 world, Metres pose)
            {
                _ = m * m;
                k.WithRotation(t);
                k.ToTimed();
                timed.ToKuka();
                timed.Inverse();
                pose.Inverse().ToMat4();
                pose.WithRotation(k);
                Metres.From(world);
                Metres.From(k, k.X, k.Y, k.Z);
            }

            void NoneToDrop(Timed timed)
            {
                Kuka.Identity.Inverse();
                Kuka.Between(1, 0, 0, 0, 1, 0).ToTum();
                Mat4.From(Matrix4x4.CreateRotationX(1));
                new Mat4(0, -1, 0, 1, 0, 0, 0, 0, 1).Inverse();

                Mat4 turn = timed.ToMat4();
                (turn * turn).Inverse();
            }

            void NotMissed(Kuka k, Tum t, Mat4 m, Tum previous)
            {
                k.Inverse().Rotate(1, 0, 0);
                t.DegreesTo(k.ToTum());
                t.Then(previous.Inverse()).ToTimed();
                (m.Inverse() * m).ToQuaternion();
                k.WithRotation(k.Normalized());
                Console.WriteLine(t.ToKuka().A);
                _ = k.ToTum() with { Tx = k.X, Ty = k.Y, Tz = k.Z };

                Tum step = t.Then(previous.Inverse());
                Console.WriteLine(step.DegreesTo(Tum.Identity) + step.Qw);

                Mat4 placed = k.ToMat4();
                placed.M14 = k.X;
                Console.WriteLine(placed);
            }

            void Units(Millimetres small, Metres large, Unitless unknown, Godot.Transform3D node, Matrix4x4 matrix)
            {
                small.ToUnitless(); // ROT0033
                Metres.From(unknown); // ROT0033
                small.ToTransform3D(); // ROT0033
                Metres.From(small.ToMatrix4x4()); // ROT0033
                small.ToMetres();
                large.ToTransform3D();
                Metres.From(node);
                unknown.ToTransform3D();
                Millimetres.From(matrix);
                Millimetres.From(small.ToMatrix4x4());
                small.WithRotation(unknown);
            }
        }

        static partial class Methods
        {
            [RotationConversion] internal static partial Tum A(Kuka k); // ROT0034
            [RotationConversion] internal static partial Matrix4x4 B(Matrix4x4 m); // ROT0034
            [RotationConversion] internal static partial bool C(Unitless pose, out Kuka k); // ROT0034
            [RotationConversion] internal static partial void D(ReadOnlySpan<Mat4> source, Span<Tum> destination); // ROT0034
            [RotationConversion] internal static partial Matrix4x4 E([Pose] Matrix4x4 m);
            [RotationConversion] internal static partial Quaternion F(Matrix4x4 m);
            [RotationConversion] internal static partial Matrix4x4 G(Quaternion q);
            [RotationConversion] internal static partial void H(Unitless pose, out Quaternion rotation, out Vector3 position);
            [RotationConversion] internal static partial Matrix4x4 I([RotationVector, Pose] double[] rvec, double[] tvec);
            static Tum ReportedAtTheMethod(Kuka k) => A(k);
        }
        """;

    private static readonly Target WithGodot = Target.Newest.With(MetadataReference.CreateFromFile(typeof(Godot.Basis).Assembly.Location));
    private static readonly Lazy<Build> Program = new(() => WithGodot.Generate(Uses, Types));

    [Fact]
    public void OnlyTheMarkedLinesAreReported()
    {
        Compilation compilation = Program.Value.Compilation;

        Assert.DoesNotContain(compilation.GetSemanticModel(compilation.SyntaxTrees.First()).GetDiagnostics(), found => found.Severity == DiagnosticSeverity.Error);
        MarkedLines.Verify(Uses, Found());
    }

    [Fact]
    public void AMessageNamesWhatToMark() => Assert.Superset(
        new HashSet<string>
        {
            "'ToTum' takes only the rotation of 'Kuka', and drops its position: add [Pose] to 'Kuka' and 'Tum', with MetersPerUnit on both sides if their units differ",
            "'*' takes only the rotation of 'Tum', and drops its position: add [Pose] to 'Tum'",
            "'B' takes only the rotation of 'Matrix4x4', and drops its position: add [Pose] to 'm'",
            "'ToTransform3D' does not scale the position, because no unit is stated for 'Transform3D': "
                + "write MetersPerUnit in its RotationInterop line, such as 1 for metres",
        },
        Found().Select(each => each.GetMessage(CultureInfo.InvariantCulture)).ToHashSet());

    private static IEnumerable<Diagnostic> Found() => Program.Value.WarningsAtUses().Concat(Program.Value.Errors());
}
