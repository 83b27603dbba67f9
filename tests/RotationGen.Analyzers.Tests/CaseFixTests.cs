using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using RotationGen.Analyzers.Tests.Harness;
using RotationGen.CodeFixes.Usage;

namespace RotationGen.Analyzers.Tests;

/// <summary>Runs Fix All on each file under Cases.</summary>
public class CaseFixTests
{
    private static readonly HashSet<string> Fixable = [.. new UsageCodeFixProvider().FixableDiagnosticIds];
    private static readonly ConcurrentDictionary<string, Document> Documents = new();

    // Cases that stand among others with a fix, but where no fix can know what was meant.
    private static readonly string[] WithoutCure =
    [
        "ROT1007/Spellings.cs EqualsMinusHalfTurn",
        "ROT1008/Spellings.cs Field",
        "ROT1008/Spellings.cs Flat",
        "ROT1008/Spellings.cs GodotLookAt",
        "ROT1008/Spellings.cs Helper",
        "ROT1008/Spellings.cs IntoHelper",
        "ROT1008/Spellings.cs LerpTowardsDirection",
        "ROT1008/Spellings.cs PropertyDirection",
        "ROT1008/Spellings.cs TranslateAlongEuler",
        "ROT1008/Unity.cs ThroughField",
        "ROT1008/Unity.cs ThroughHelper",
        "ROT4001/Spellings.cs DifferenceCompared",
        "ROT4003/Spellings.cs PartsScaled",
        "ROT4003/Spellings.cs PartsSummed",
    ];

    public static IEnumerable<object[]> FixableCases =>
        from file in CaseFiles.All
        from name in file.Cases.Keys
        where file.MarksIn(name).Exists(mark => Fixable.Contains(mark.Id))
        select new object[] { file.Name, name };

    [Theory]
    [MemberData(nameof(FixableCases))]
    public async Task AFixedCaseCompilesAndKeepsOnlyWarningsThatOfferAChoice(string file, string name)
    {
        var cases = CaseFiles.Get(file);

        var outcome = await cases.AfterFixAll;

        var code = outcome.Source.Substring(outcome.Cases[name].Start, outcome.Cases[name].Length);
        Assert.True(outcome.Within(name, outcome.Errors).Count == 0, $"{string.Join("\n", outcome.Errors)}\n{code}");

        // A fix may leave a suggestion, as a clamped Acos does.
        var warnings = outcome.Diagnostics.FindAll(found => found.Severity == DiagnosticSeverity.Warning && Fixable.Contains(found.Id));
        foreach (var warning in cases.ExpectsFixes ? outcome.Within(name, warnings) : [])
        {
            var offers = await Fixer.OffersAsync(Documents.GetOrAdd(file, _ => Fixer.Open([outcome.Source]).Documents.First()), warning);
            var isSettled = WithoutCure.Contains($"{file} {name}")
                ? offers.Count == 0
                : offers.Count > 0 && offers.TrueForAll(offer => offer.Key.Contains("Choice", StringComparison.Ordinal));
            Assert.True(isSettled, $"{offers.Count} fixes for {warning}\n{code}");
        }
    }
}
