using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;
using RotationGen.Analysis;
using RotationGen.Analysis.Flow;
using RotationGen.Analyzers.Tests.Harness;
using static RotationGen.Analyzers.Tests.Engine.Engines;

namespace RotationGen.Analyzers.Tests.Engine;

/// <summary>Holds what an analysis costs. It counts and does not time, so it gives the same on any machine.</summary>
public class WorkTests
{
    private static readonly string Game = File.ReadAllText(Path.Combine(Compilations.ProjectFolder, "Projects", "Game.cs"));

    private static readonly string[] UnitIds = ["ROT1001", "ROT1002", "ROT1003", "ROT1004", "ROT1005"];

    // Lower these when the analyzers come to do less. A change that raises one should say what the work buys.
    [Fact]
    public async Task ASmallGameTakesNoMoreWorkThanItDid()
    {
        var (counts, warnings) = await CountAsync(Copies(1));

        Assert.Equal(["ROT1001 at boat.Course", "ROT2002 at to - from", "ROT3002 at Maths.Degrees(Vector3.Dot(a, b))"], warnings);
        AssertAtMost(new Counts(Graphs: 12, Summaries: 50, BodiesBound: 14, Lookups: 58), counts);
    }

    [Fact]
    public async Task TenCopiesTakeTenTimesTheWork()
    {
        var (one, ten) = (await CountAsync(Copies(1)), await CountAsync(Copies(10)));

        Assert.Equal(10 * one.Warnings.Count, ten.Warnings.Count);

        // A name is looked up for all its namesakes at once, so a later copy can have a body bound that one copy alone does not.
        AssertAtMost(one.Counts.Times(10) with { BodiesBound = 12 * one.Counts.BodiesBound }, ten.Counts);
    }

    [Fact]
    public async Task ClassesThatShareTheirMembersNamesCostNoMoreThanOthers()
    {
        var (distinct, shared) = (await CountAsync(Classes(50, i => $"{i}")), await CountAsync(Classes(50, _ => "")));

        // The first class is analyzed before it is known that others will be, and may take a few steps more or less.
        Assert.Equal((50, 50), (distinct.Warnings.Count, shared.Warnings.Count));
        AssertAtMost(distinct.Counts with { Lookups = distinct.Counts.Lookups + 10 }, shared.Counts);
    }

    [Theory]
    [InlineData("the command line")]
    [InlineData(".editorconfig")]
    [InlineData(".globalconfig")]
    [InlineData("the category")]
    public async Task ARuleThatIsTurnedOffCostsNothing(string where)
    {
        var project = Project(
            "class A { public double Course; void Read(double y) => Course = y * 180 / Math.PI; }",
            "class B { double tiltDegrees; double M(A a) => Math.Cos(a.Course) + Math.Tan(tiltDegrees); }");
        var settings = new Settings(where);
        var ids = where == "the command line" ? UnitIds : [];
        var options = Compilations.Options.WithSyntaxTreeOptionsProvider(settings)
            .WithSpecificDiagnosticOptions(ids.ToImmutableDictionary(id => id, _ => ReportDiagnostic.Suppress));

        var (on, off) = (await CountAsync(project), await CountAsync(project.WithOptions(options), new ManySettings(where)));

        Assert.Equal(2, on.Warnings.Count);
        Assert.Equal(new Counts(0, 0, 0, 0), off.Counts);
    }

    [Fact]
    public async Task ARuleThatIsOffForItsCategoryAndOnByItsIdStillReports()
    {
        var project = Project("class A { double M(double tiltDegrees) => Math.Sin(tiltDegrees); }")
            .WithOptions(Compilations.Options.WithSpecificDiagnosticOptions([new("ROT1001", ReportDiagnostic.Warn)]));

        Assert.Single((await CountAsync(project, new ManySettings("the category"))).Warnings);
    }

    private static void AssertAtMost(Counts most, Counts actual) => Assert.True(
        actual.Graphs <= most.Graphs && actual.Summaries <= most.Summaries
            && actual.BodiesBound <= most.BodiesBound && actual.Lookups <= most.Lookups,
        $"{actual} is more than {most}.");

    // Each type is a file of its own.
    private static Compilation Copies(int count)
    {
        var types = CaseFile.CasesIn(Game).Values.OrderBy(span => span.Start).Select(SourceText.From(Game).ToString).ToList();
        return Project([.. Enumerable.Range(0, count).SelectMany(i => types.Select(type => $"namespace Copy{i}; {type}"))]);
    }

    private static Compilation Classes(int count, Func<int, string> suffix) => Project([.. Enumerable.Range(0, count).Select(i => $$"""
        class C{{i}}
        {
            public float Heading#;
            public Vector3 Axis#;
            public void Steer#(float by) => Heading# = Limit#(by) * 180 / MathF.PI;
            public float Limit#(float by) => Ease#(by) + 1;
            public float Ease#(float by) => by * by;
            public void Lean#(Vector3 way) => Keep#(way);
            public void Keep#(Vector3 way) => Axis# = way;
            public float North#(C{{i}} other) => MathF.Cos(other.Heading#);
        }
        """.Replace("#", suffix(i)))]);

    // On one thread, so that no two of them work out one answer.
    private static async Task<(Counts Counts, List<string> Warnings)> CountAsync(Compilation project, ManySettings settings = null)
    {
        var work = new Work();
        var options = new CompilationWithAnalyzersOptions(
            new AnalyzerOptions([], settings ?? new ManySettings("")), null, concurrentAnalysis: false, logAnalyzerExecutionTime: false);
        var analyzer = new UsageAnalyzer { OnStart = context => work = context.Work };
        var sequential = project.WithOptions(((CSharpCompilationOptions)project.Options).WithConcurrentBuild(false));
        var found = await sequential.WithAnalyzers([analyzer], options).GetAnalyzerDiagnosticsAsync();
        return (new Counts(work.Graphs.Count, work.Summaries.Count, work.BodiesBound.Count, work.Lookups.Count), Summarize(found));
    }

    private sealed record Counts(int Graphs, int Summaries, int BodiesBound, int Lookups)
    {
        public Counts Times(int factor) => new(factor * Graphs, factor * Summaries, factor * BodiesBound, factor * Lookups);
    }

    private sealed class Settings(string where) : SyntaxTreeOptionsProvider
    {
        public override GeneratedKind IsGenerated(SyntaxTree tree, CancellationToken cancellationToken) => GeneratedKind.Unknown;

        public override bool TryGetDiagnosticValue(
            SyntaxTree tree, string diagnosticId, CancellationToken cancellationToken, out ReportDiagnostic severity) =>
            IsOff(".editorconfig", diagnosticId, out severity);

        public override bool TryGetGlobalDiagnosticValue(
            string diagnosticId, CancellationToken cancellationToken, out ReportDiagnostic severity) =>
            IsOff(".globalconfig", diagnosticId, out severity);

        private bool IsOff(string file, string id, out ReportDiagnostic severity)
        {
            severity = ReportDiagnostic.Suppress;
            return where == file && UnitIds.Contains(id);
        }
    }

    private sealed class ManySettings(string where) : AnalyzerConfigOptionsProvider
    {
        public override AnalyzerConfigOptions GlobalOptions { get; } = new Options(where == "the category");

        public override AnalyzerConfigOptions GetOptions(SyntaxTree tree) => GlobalOptions;

        public override AnalyzerConfigOptions GetOptions(AdditionalText textFile) => GlobalOptions;

        private sealed class Options(bool isOff) : AnalyzerConfigOptions
        {
            public override bool TryGetValue(string key, out string value)
            {
                value = "none";
                return isOff && key == "dotnet_analyzer_diagnostic.category-Rotation.severity";
            }
        }
    }
}
