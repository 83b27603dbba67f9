using Microsoft.CodeAnalysis;
using RotationGen.Analysis.Angles;
using RotationGen.Analysis.Flow;
using RotationGen.Analysis.Rules.Axes;
using RotationGen.Analysis.Rules.Ranges;
using static RotationGen.Analyzers.Tests.Engine.Engines;

namespace RotationGen.Analyzers.Tests.Engine;

/// <summary>In random loops, what is known of a value does not depend on which values were asked about before it.</summary>
public class OrderTests
{
    private const int Programs = 40;

    // Each # becomes one of three variables.
    private static readonly string[] Statements =
    [
        "a# = a#;", "a# += a#;", "a# = a# * 180 / Math.PI;", "a# = Math.Atan2(a#, 1);", "a# = Math.Abs(a#);", "a# = tiltDegrees;",
        "a# = Keep(a#);", "a# = -a#;", "a# = Math.Sin(a#);", "a# = Math.Acos(a#);", "a# = 90;",
        "v# = v#;", "v# += Vector3.UnitY;", "v# = Vector3.Normalize(v#);", "v# *= 2;", "v# = Vector3.Cross(v#, v#);",
        "v# = -v#;", "v#.Y = 0;",
    ];

    private static readonly Lazy<(ProjectContext Project, List<BodyFlow> Flows)> Loops = new(Generate);

    [Fact]
    public void Units() => AssertAnyOrderAgrees(resolver => new UnitInference(resolver, Limits.SummaryDepth).Infer);

    [Fact]
    public void Lengths() => AssertAnyOrderAgrees(resolver => new LengthInference(resolver, Limits.SummaryDepth).Of);

    [Fact]
    public void Ranges() => AssertAnyOrderAgrees(resolver => new BoundedAngles(resolver, Limits.SummaryDepth).Of);

    [Fact]
    public void Sinks() => AssertAnyOrderAgrees(resolver =>
    {
        var sources = new Sums(resolver.Project).NearestSources(resolver, IsSource);
        return value => Describe(sources.Of(value) ?? []);
    });

    // Where nothing is computed, the fixed point is what a plain search of the graph reaches.
    [Fact]
    public void TheFixedPointOfSourcesIsAllThatCanBeReached()
    {
        var (project, flows) = Loops.Value;
        foreach (var flow in flows)
        {
            var resolver = new Resolver(project, default);
            var sources = new Sums(project).NearestSources(resolver, IsSource);
            foreach (var value in ValuesIn(flow, resolver))
            {
                var reached = resolver.Sources(value, part => part is Call { Method.Name: "Keep" } ? part.Operands : Sums.Terms(part));
                Assert.Equal(Describe(reached.Select(source => source.Bare).Where(IsSource)), Describe(sources.Of(value) ?? []));
            }
        }
    }

    private static void AssertAnyOrderAgrees(Func<Resolver, Func<Value, object>> evaluator)
    {
        var (project, flows) = Loops.Value;
        var (random, known) = (new Random(2), 0);
        foreach (var flow in flows)
        {
            var resolver = new Resolver(project, default);
            var values = ValuesIn(flow, resolver);
            var alone = values.ToDictionary(value => value, value => evaluator(resolver.Fresh())(value));
            known += alone.Values.Count(answer => answer is not null);
            for (var order = 0; order < 4; order++)
            {
                random.Shuffle(values);
                var ask = evaluator(resolver.Fresh());
                Assert.All(values, value => Assert.Equal(alone[value], ask(value)));
            }
        }

        Assert.True(known > 2 * Programs, $"Only {known} values have an answer.");
    }

    private static bool IsSource(Value value) => value is Input or Call { Method.Name: "Atan2" };

    private static string Describe(IEnumerable<Value> sources) =>
        sources.Any() ? string.Join(' ', sources.Select(source => source.Syntax.SpanStart).Distinct().Order()) : null;

    private static Value[] ValuesIn(BodyFlow flow, Resolver resolver) =>
        [.. flow.Steps.SelectMany(step => resolver.TransitiveOperands(step.Value)).Distinct()];

    private static (ProjectContext, List<BodyFlow>) Generate()
    {
        var random = new Random(1);
        var compilation = Project("class C { static double Keep(double a) => a; " + Repeat(Programs, Method) + "}");
        var project = new ProjectContext(compilation, usesFilter: true);
        var methods = compilation.GetTypeByMetadataName("C").GetMembers().OfType<IMethodSymbol>().Where(method => method.Name[0] == 'M');
        return (project, [.. methods.Select(method => project.Bodies.FlowOf(method, default))]);

        string Method(int i) => $$"""
            void M{{i}}(double tiltDegrees, double a0, Vector3 v0)
            {
                var (a1, a2, v1, v2) = (Math.Asin(a0), tiltDegrees, Vector3.UnitX, Vector3.Zero);
                {{Loop(2)}} {{Loop(1)}}
                Console.WriteLine(a0 + a1 + a2 + (v0 + v1 + v2).X);
            }
            """;

        string Loop(int depth) => Fill("while (a# < a#) { ") + Repeat(5, _ => Statement(depth)) + "}";

        string Statement(int depth) => random.Next(6) switch
        {
            0 when depth > 0 => Loop(depth - 1),
            1 => Fill("if (a# > 0) ") + Statement(0),
            _ => Fill(Statements[random.Next(Statements.Length)]),
        };

        string Fill(string text) => string.Concat(text.Select(letter => letter == '#' ? (char)('0' + random.Next(3)) : letter));
    }

    private sealed class Sums(ProjectContext project) : SinkSearch<object>(project)
    {
        public static IEnumerable<Value> Terms(Value value) => value is Phi or Negation or Binary { IsSum: true } ? value.Operands : [];

        protected override bool CanTake(Handover handover) => false;

        protected override object NeedOf(Handover handover, Resolver resolver) => null;

        protected override IEnumerable<Value> CarriedInto(Value value, Resolver resolver) => Terms(value);
    }
}
