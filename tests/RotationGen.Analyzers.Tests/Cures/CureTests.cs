using System.Reflection;
using Microsoft.CodeAnalysis;
using RotationGen.Analysis.Reporting;
using RotationGen.Analyzers.Tests.Harness;
using RotationGen.CodeFixes.Usage;

namespace RotationGen.Analyzers.Tests.Cures;

/// <summary>
/// Runs the programs under Programs before and after each fix. Each is a class, named after the rule of its first warning, whose method
/// Code has a bug. Every fix must give what Meant gives. Meant1, Meant2 and so on are a choice. With neither, there must be no fix.
/// </summary>
public class CureTests
{
    public static IEnumerable<object[]> Programs =>
        from file in ProgramFile.Names
        from name in CaseFile.CasesIn(ProgramFile.Read(file)).Keys
        where name.StartsWith("ROT", StringComparison.Ordinal)
        select new object[] { file, name };

    [Theory]
    [MemberData(nameof(Programs))]
    public async Task EveryFixIsACure(string fileName, string program)
    {
        var file = await ProgramFile.GetAsync(fileName);
        Assert.Equal(program.Split('_')[0], file.Written.DiagnosticsIn(program).FirstOrDefault()?.Id);
        var offers = file.Offers[program];
        Assert.All(file.AfterOneOffer.Take(offers.Count), build => Assert.Empty(RulesIn(build).Except(RulesIn(file.Written))));

        if (file.Written.Method(program, "Meant") is not null)
        {
            Assert.NotEmpty(offers);
            foreach (var build in file.AfterOffers.Take(offers.Count).Append(file.AfterFixAll))
            {
                AssertCures(file.Written, build, program, "Meant");
            }

            Assert.Equal(file.AfterOffers[0].TextOf(program), file.AfterFixAll.TextOf(program));
            return;
        }

        var choices = Enumerable.Range(1, 9).Select(number => $"Meant{number}").Where(name => file.Written.Method(program, name) is not null).ToList();
        Assert.True(choices.Count == offers.Count, $"Offered: {string.Join("; ", offers.Select(offer => offer.Title))}");
        Assert.All(choices, (meant, rank) => AssertCures(file.Written, file.AfterOffers[rank], program, meant));
        Assert.Equal(file.Written.TextOf(program), file.AfterFixAll.TextOf(program));

        IEnumerable<string> RulesIn(Build build) =>
            build.DiagnosticsIn(program).Where(found => found.Severity == DiagnosticSeverity.Warning).Select(found => found.Id);
    }

    [Fact]
    public async Task EveryKindOfFixIsRun()
    {
        var kinds = typeof(UsageCodeFixProvider).Assembly.GetTypes().Where(type => type.IsClass && type.GetInterface("IUsageFix") is not null)
            .Select(type => type.GetProperty("Kind").GetValue(Activator.CreateInstance(type)));
        var files = await Task.WhenAll(ProgramFile.Names.Select(ProgramFile.GetAsync));

        var run =
            from file in files
            from program in file.Offers
            from fix in FixDescriptor.Read(file.Written.DiagnosticsIn(program.Key)[0], file.Written.Root)
            where program.Value.Exists(offer => offer.Title.StartsWith(fix.Title + ":", StringComparison.Ordinal))
            select fix.Kind;

        Assert.Empty(kinds.Except(run));
    }

    // A clamped Acos of a float is 1e-3 off near 0.
    private static double ToleranceFor(string program, MethodInfo code) => program.Split('_')[0] switch
    {
        "ROT3001" or "ROT3002" => 2e-3,
        _ => code.ReturnType == typeof(double) ? 1e-10 : 1e-4,
    };

    private static void AssertCures(Build written, Build cured, string program, string intention)
    {
        var (before, after, meant) = (written.Method(program, "Code"), cured.Method(program, "Code"), written.Method(program, intention));
        var tolerance = ToleranceFor(program, before);
        var wasWrong = false;
        for (var run = 0; run < Inputs.Runs; run++)
        {
            var old = Result.Of(before, Inputs.For(run, before, before));
            var actual = Result.Of(after, Inputs.For(run, after, before));
            var expected = Result.Of(meant, Inputs.For(run, meant, before));

            // A quaternion and its opposite are one rotation. But ROT3005's formula gives one of them, wherever it works.
            var keepsSign = program.StartsWith("ROT3005", StringComparison.Ordinal) && run != Inputs.HalfTurn;
            var allowsOpposite = meant.ReturnType == typeof(Spin) && !keepsSign;
            Assert.True(actual.Matches(expected, tolerance, allowsOpposite), $"Run {run} gives {actual} and not {expected}:\n{cured.TextOf(program)}");
            Assert.Equal(old.Effects, actual.Effects);
            wasWrong |= !old.Matches(expected, tolerance, allowsOpposite);
        }

        Assert.True(wasWrong, "The code is right without the fix.");
        Assert.DoesNotContain(cured.DiagnosticsIn(program), found => found.Severity == DiagnosticSeverity.Warning);
    }
}
