using Microsoft.CodeAnalysis;
using RotationGen.Analysis;
using RotationGen.Analysis.Flow;
using RotationGen.Analyzers.Tests.Harness;

namespace RotationGen.Analyzers.Tests.Engine;

public class FilterTests
{
    public static TheoryData<string> Groups => [.. Engines.CaseGroups.Select(group => group.Key)];

    [Theory]
    [MemberData(nameof(Groups))]
    public async Task EveryCaseGetsTheSameDiagnosticsAndFixesWithTheFilterOff(string group)
    {
        var files = Engines.CaseGroups[group].ToList();
        var compilation = Compilations.Create(files.Select(file => file.Source), Compilations.WithLibraries);
        var trees = compilation.SyntaxTrees.ToList();

        var filtered = (await compilation.AnalyzeAsync()).ConvertAll(InFull);
        var unfiltered = (await compilation.AnalyzeAsync(usesFilter: false)).ConvertAll(InFull);

        Assert.Empty(unfiltered.Except(filtered).Select(found => "lost " + found).Concat(filtered.Except(unfiltered)));
        Assert.Equal(files.Sum(file => file.Marks.Count), filtered.Count);

        string InFull(Diagnostic found)
        {
            var fixes = found.Properties.OrderBy(property => property.Key, StringComparer.Ordinal);
            return $"{files[trees.IndexOf(found.Location.SourceTree)].Name} {found} {string.Join(' ', fixes)}";
        }
    }

    [Theory]
    [InlineData("int M(string text) => text.Length > 90 ? text.IndexOf('°') * 180 : 360;")]
    [InlineData("decimal M(decimal price, decimal rate) => Math.Round(price * rate - price, 2);")]
    public void CodeWithNoAnglesMattersToNoRule(string members)
    {
        var compilation = Engines.Project($"class C {{ {members} }}");
        var (body, owner) = compilation.MethodM();
        var project = new ProjectContext(compilation, usesFilter: true);

        Assert.DoesNotContain(UsageRules.Rules, rule => rule.CanMatter(project.Bodies.OutlineOf(body, owner), project, default));
    }

    [Fact]
    public async Task AMarkInAReferencedProjectIsSeenThroughHelpers()
    {
        var library = Compilations.Create(
            ["""
            using RotationGen;
            public static class Motor
            {
                public static void Drive([Radians] double a) { }
                public static void Mount([Normalized] System.Numerics.Vector3 v) { }
            }
            """],
            Compilations.Framework,
            "Library");
        var user = Compilations.Create(
            ["""
            using System.Numerics;
            class C
            {
                void Go(double a) => Motor.Drive(a);
                void Fit(Vector3 v) => Motor.Mount(v);
                void A(double tiltDegrees) => Go(tiltDegrees);
                void B() => Fit(Vector3.One);
            }
            """],
            [.. Compilations.Framework, Compilations.Reference(library)]);

        Assert.Equal(["ROT1001 at tiltDegrees", "ROT2001 at Vector3.One"], Engines.Summarize(await user.AnalyzeAsync()));
    }
}
