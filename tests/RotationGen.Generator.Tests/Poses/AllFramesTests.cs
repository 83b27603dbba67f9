using RotationGen.Generator.Tests.Harness;
using RotationGen.Tests;

namespace RotationGen.Generator.Tests;

/// <summary>All 48 axes on each side, with body axes, Inverted and units, against the definition: move a point, then change its axes.</summary>
public class AllFramesTests
{
    private const double Eps = 1.0 / (1L << 52);

    private static readonly string[] AllAxes =
        [.. from x in "RLUDFB" from y in "RLUDFB" from z in "RLUDFB" let axes = $"{x}{y}{z}" where axes.Select(Line).Distinct().Count() == 3 select axes];

    private static readonly (string Attribute, Subject Subject)[] Kinds =
    [
        ("RotationMatrix(", new(typeof(Nine), Shape.Matrix)),
        ("RotationMatrix(Convention = MatrixConvention.RowVectors, ", new(typeof(Nine), Shape.Matrix, Transposed: true)),
        ("AxisAngle(Units.Degrees, ", new(typeof(Nine), Shape.AxisAngle, Degrees: true, Members: "M11 M12 M13 M21")),
        ("RotationVector(", new(typeof(Nine), Shape.Vector, Members: "M11 M12 M13")),
        ("UnitQuaternion(", new(typeof(Nine), Shape.Quaternion, Members: "M11 M12 M13 M21")),
        ("EulerAngles(EulerOrder.ZYX, ", new(typeof(Nine), Shape.Euler, Members: "M11 M12 M13")),
        ("EulerAngles(EulerOrder.YZY, Extrinsic = true, ", new(typeof(Nine), Shape.Euler, Order: "YZY", Extrinsic: true, Members: "M11 M12 M13")),
        ("ModifiedRodrigues(", new(typeof(Nine), Shape.Rodrigues, Members: "M11 M12 M13")),
    ];

    // As written, and in tenths of a millimetre.
    private static readonly (string Text, int Size)[] Units = [("1", 10000), ("0.001", 10), ("0.0254", 254)];

    [Fact]
    public void EveryChangeOfFrameIsAsDefined()
    {
        var random = new Random(48);
        (Side From, Side To)[] pairs = [.. AllAxes.Select((axes, index) => (AnySide(random, axes), AnySide(random, AllAxes[((index * 7) + 5) % 48])))];
        IEnumerable<string> methods = pairs.Select((pair, index) => $"[RotationConversion] [return: {pair.To}] static public partial double[] M{index}([{pair.From}] double[] source);");

        var converters = (Func<double[], double[]>[])Target.Lean.Generate($$"""
            static partial class P
            {
                {{string.Join('\n', methods)}}
                public static object Run() => new Func<double[], double[]>[] { {{string.Join(", ", pairs.Select((_, index) => $"M{index}"))}} };
            }
            """).Run()!;

        for (int round = 0; round < 48 * 40; round++)
        {
            Check(pairs[round % 48].From, pairs[round % 48].To, converters[round % 48], random);
        }
    }

    private static void Check(Side from, Side to, Func<double[], double[]> convert, Random random)
    {
        double[] source = [.. from.Kind.Components(from.Kind.Create(ExactPose.AnyRotation(random))), .. ExactPose.AnyPoint(random)];
        ExactPose before = from.BodyToWorld(source), after = to.BodyToWorld(convert(source));
        Wide scale = (Wide)from.Unit.Size / to.Unit.Size;
        Wide[] InWorld(Wide[] point) => Change(point, from.World, to.World, scale);
        Wide[] InBody(Wide[] point) => Change(point, from.Body, to.Body, scale);
        Wide[] origin = [0, 0, 0], point = ExactPose.Widen(ExactPose.AnyPoint(random));

        // The stored position is where the target's own numbers take the origin.
        Wide[] wanted = to.Inverted ? InBody(before.Inverse.Apply(origin)) : InWorld(before.Apply(origin));
        double bound = from.Inverted != to.Inverted ? 4 : from.Unit == to.Unit ? 1e-10 : 1;
        double length = Wide.Length(wanted).High, reach = length + Wide.Length(InBody(point)).High;
        Assert.InRange(ExactPose.Distance(ExactPose.Widen(convert(source)[^3..]), wanted) / length / Eps, 0, bound);
        Assert.InRange(ExactPose.Distance(after.Apply(InBody(point)), InWorld(before.Apply(point))) / reach / Eps, 0, 8);
    }

    private static Wide[] Change(Wide[] point, string from, string to, Wide scale) =>
        [.. to.Select(direction => Enumerable.Range(0, 3).Where(axis => Line(from[axis]) == Line(direction)).Select(axis => point[axis] * scale * (from[axis] == direction ? 1 : -1)).Single())];

    private static int Line(char direction) => "RLUDFB".IndexOf(direction, StringComparison.Ordinal) / 2;

    private static double Handedness(string axes)
    {
        double[][] rows = [.. Enumerable.Range(0, 3).Select(axis => Change([axis == 0 ? 1 : 0, axis == 1 ? 1 : 0, axis == 2 ? 1 : 0], axes, "RUB", 1).Select(part => part.High).ToArray())];
        return Enumerable.Range(0, 3).Sum(i => rows[0][i] * ((rows[1][(i + 1) % 3] * rows[2][(i + 2) % 3]) - (rows[1][(i + 2) % 3] * rows[2][(i + 1) % 3])));
    }

    private static Side AnySide(Random random, string world)
    {
        string[] bodies = [.. AllAxes.Where(axes => Handedness(axes) == Handedness(world))];
        (string attribute, Subject kind) = Kinds[random.Next(Kinds.Length)];
        return new Side(attribute, kind, world, random.Next(2) == 0 ? world : bodies[random.Next(24)], random.Next(2) == 0, Units[random.Next(Units.Length)]);
    }

    /// <summary>An array of a rotation's components, and then its position.</summary>
    private sealed record Side(string Attribute, Subject Kind, string World, string Body, bool Inverted, (string Text, int Size) Unit)
    {
        private int Count => Kind.Components(default(Nine)).Length;

        public ExactPose BodyToWorld(double[] numbers)
        {
            var own = new ExactPose(Kind.Meaning(Kind.Create(numbers[..Count])), ExactPose.Widen(numbers[Count..]));
            return Inverted ? own.Inverse : own;
        }

        public override string ToString() => $"{Attribute}Members = {Indices(0, Count)}), Axes(\"{World}\", Body = \"{Body}\"), "
            + $"Pose(Members = {Indices(Count, 3)}, Inverted = {(Inverted ? "true" : "false")}, MetersPerUnit = {Unit.Text})";

        private static string Indices(int first, int count) => $"[{string.Join(", ", Enumerable.Range(first, count).Select(index => $"\"[{index}]\""))}]";
    }

    private record struct Nine(double M11, double M12, double M13, double M21, double M22, double M23, double M31, double M32, double M33);
}
