using RotationGen.Generator.Tests.Harness;

namespace RotationGen.Generator.Tests;

/// <summary>The definition: rotate a vector of the body and then change its axes, or change its axes and rotate it by the result.</summary>
public class AllAxesTests
{
    private static readonly string[] All =
    [
        .. from order in new[] { "RUF", "RFU", "URF", "UFR", "FRU", "FUR" }
           from flips in Enumerable.Range(0, 8)
           select string.Concat(order.Select((letter, axis) => ((flips >> axis) & 1) == 0 ? letter : Opposite(letter))),
    ];

    private static readonly string[] Kinds =
    [
        "UnitQuaternion(Members = new[] { \"[0]\", \"[1]\", \"[2]\", \"[3]\" })", "RotationMatrix", "AxisAngle(Units.Degrees)",
        "EulerAngles(EulerOrder.ZYX)", "RotationVector", "RotationMatrix(Convention = MatrixConvention.RowVectors)", "EulerAngles(EulerOrder.YXY, Extrinsic = true)",
        "ModifiedRodrigues",
    ];

    /// <summary>Each of the 48 is a source once with its body alike, and twice with another body, so that every pair of handedness and every turn occurs.</summary>
    [Fact]
    public void EveryChangeOfAxesAgreesWithRotatingAVector()
    {
        var random = new Random(48);
        List<(string World, string Body, string ToWorld, string ToBody)> changes = [.. All.Select(axes => (axes, axes, "FLU", "FLU"))];
        changes.AddRange(All.Select(body => (IsRightHanded(body) ? "RUB" : "RUF", body, "FRD", "FRD")));
        changes.AddRange(All.Select(world => All[random.Next(48)] is var to ? (world, Alike(world), to, Alike(to)) : default));
        string Alike(string axes) => All.Where(other => IsRightHanded(other) == IsRightHanded(axes)).ElementAt(random.Next(24));
        IEnumerable<string> methods = changes.Select((change, index) => $"""
            [RotationConversion] [return: {Kinds[Kind(index, 3)]}, Axes("{change.ToWorld}", Body = "{change.ToBody}")]
            private static partial double[] Change{index}([{Kinds[Kind(index, 0)]}, Axes("{change.World}", Body = "{change.Body.ToLowerInvariant()}")] double[] source);
            """);
        IEnumerable<string> helpers = Kinds.Select((kind, index) => $"""
            [RotationConversion] [return: {kind}] private static partial double[] Make{index}([RotationMatrix] double[] matrix);
            [RotationConversion] [return: RotationMatrix] private static partial double[] Matrix{index}([{kind}] double[] source);
            """);
        IEnumerable<string> calls = changes.Select((_, index) => $"Matrix{Kind(index, 3)}(Change{index}(Make{Kind(index, 0)}(m)))");
        var run = (Func<double[], double[][]>)Target.Lean.Generate($$"""
            static partial class P
            {
                {{string.Join('\n', methods.Concat(helpers))}}
                public static Func<double[], double[][]> Run() => m => [{{string.Join(", ", calls)}}];
            }
            """).Run()!;
        double[] matrix = [.. new[] { 81, -76, 48, 84, 87, -4, -32, 36, 111 }.Select(entry => entry / 121.0)], vector = [2, -3, 7];

        Assert.All(changes.Zip(run(matrix)), each =>
        {
            (string world, string body, string toWorld, string toBody) = each.First;
            double[] expected = Change(Times(matrix, vector), world, toWorld);
            Assert.All(expected.Zip(Times(each.Second, Change(vector, body, toBody))), pair => Assert.Equal(pair.First, pair.Second, 2e-14));
        });
    }

    [Fact]
    public void EveryChangeOfAVectorKeepsWhereItPointsAndHowItTurns()
    {
        IEnumerable<string> methods = All.Select(axes => $"""
            [RotationConversion] [return: Axes("{axes}")] private static partial double[] To{axes}([Axes("NED")] double[] v);
            [RotationConversion] [return: Axes("{axes}", Angular = true)] private static partial double[] RateTo{axes}([Axes("NED")] double[] v);
            """);
        var found = (double[][][])Target.Lean.Generate($$"""
            static partial class P
            {
                {{string.Join('\n', methods)}}
                public static double[][][] Run() => [{{string.Join(", ", All.Select(axes => $"[To{axes}([1, 2, 3]), RateTo{axes}([4, -5, 7])]"))}}];
            }
            """).Run()!;

        // The velocity of a point is the rate times its position, in any axes.
        Assert.All(All.Zip(found), each =>
        {
            Assert.Equal(Change([1, 2, 3], "FRD", each.First), each.Second[0]);
            Assert.Equal(Change(Cross([4, -5, 7], [1, 2, 3]), "FRD", each.First), Cross(each.Second[1], each.Second[0]));
        });
    }

    // Each kind meets its own, where components are copied, and others.
    private static int Kind(int change, int offset) => (change + (change / 8 % 2 * offset)) % Kinds.Length;

    private static char Opposite(char letter) => "LRDUBF"["RLUDFB".IndexOf(letter)];

    private static double[] Change(double[] vector, string from, string to) =>
        [.. to.Select(direction => from.IndexOf(direction) is >= 0 and var same ? vector[same] : -vector[from.IndexOf(Opposite(direction))])];

    // Right times up is back, by the right hand.
    private static bool IsRightHanded(string axes) =>
        Cross(Change([1, 0, 0], axes, "RUB"), Change([0, 1, 0], axes, "RUB")).SequenceEqual(Change([0, 0, 1], axes, "RUB"));

    private static double[] Cross(double[] a, double[] b) => [(a[1] * b[2]) - (a[2] * b[1]), (a[2] * b[0]) - (a[0] * b[2]), (a[0] * b[1]) - (a[1] * b[0])];

    private static double[] Times(double[] matrix, double[] vector) => [.. matrix.Chunk(3).Select(row => row.Zip(vector, (a, b) => a * b).Sum())];
}
