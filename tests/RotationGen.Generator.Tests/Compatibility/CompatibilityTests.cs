using System.Globalization;
using System.Reflection;
using System.Runtime.InteropServices;
using System.Text.Json;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using RotationGen.Generator.Tests.Harness;

namespace RotationGen.Generator.Tests;

/// <summary>
/// The files in Releases were written for, or by, release 1.0.0 (commit 138b4bb) and release 1.1.0 (commit e423245). They never change.
/// </summary>
public partial class CompatibilityTests
{
    private const string Stored = "stored: ";

    private static readonly Dictionary<string, Release> Releases =
        Directory.GetDirectories(Path.Combine(Build.RepositoryRoot, "tests", "RotationGen.Generator.Tests", "Releases"))
            .ToDictionary(folder => Path.GetFileName(folder), folder => new Release(folder));

    public static TheoryData<string> Versions => [.. Releases.Keys];

    public static IEnumerable<object[]> StoredValues =>
        from release in Releases
        from line in release.Value.Results
        where line.StartsWith(Stored, StringComparison.Ordinal)
        select new object[] { release.Key, line[Stored.Length..] };

    /// <summary>The last digits may differ, as they do between processors. A new warning is allowed.</summary>
    [Theory]
    [MemberData(nameof(Versions))]
    public void AReleasesProgramBuildsAndGivesTheSameResults(string version)
    {
        Release release = Releases[version];
        var lines = (List<string>)release.Built.GetType("P")!.GetMethod("Run")!.Invoke(null, null)!;
        string[] results = release.Results;

        Assert.DoesNotContain(release.Program.Errors(), found => found.Severity == DiagnosticSeverity.Error || found.Id == "AD0001");
        Assert.Equal(results.Select(line => Number().Replace(line, "#")), lines.Select(line => Number().Replace(line, "#")));
        Assert.All(results.Zip(lines), pair =>
        {
            double eps = pair.First.StartsWith("float", StringComparison.Ordinal) ? Math.ScaleB(1, -23) : Math.ScaleB(1, -52);
            Assert.All(Numbers(pair.First).Zip(Numbers(pair.Second)), numbers =>
                Assert.True(Math.Abs(numbers.First - numbers.Second) <= 4 * eps * Math.Max(1, Math.Abs(numbers.First)), $"{pair.First}\n{pair.Second}"));
        });
        Assert.Equal(results.Where(line => line.StartsWith(Stored, StringComparison.Ordinal)), lines.Where(line => line.StartsWith(Stored, StringComparison.Ordinal)));
    }

    [Theory]
    [MemberData(nameof(StoredValues))]
    public void WhatAReleaseStoredReadsBack(string version, string record)
    {
        (string name, string text, string json, string hex) = record.Split('|') is [var a, var b, var c, var d] ? (a, b, c, d) : throw new FormatException(record);
        Type type = Releases[version].Built.GetType(name)!;
        MethodInfo fromBytes = typeof(CompatibilityTests).GetMethod(nameof(FromBytes), BindingFlags.NonPublic | BindingFlags.Static)!;

        Assert.Equal(text, JsonSerializer.Deserialize(json, type)!.ToString());
        Assert.Equal(text, Newtonsoft.Json.JsonConvert.DeserializeObject(json, type)!.ToString());
        Assert.Equal(text, fromBytes.MakeGenericMethod(type).Invoke(null, [Convert.FromHexString(hex)])!.ToString());
    }

    [Theory]
    [MemberData(nameof(Versions))]
    public void EveryMemberAndRuleOfAReleaseRemains(string version) =>
        Assert.Empty(Surface(Releases[version].Folder).Except(Surface(Path.Combine(Build.RepositoryRoot, "src", "RotationGen"))));

    private static T FromBytes<T>(byte[] bytes)
        where T : struct => Assert.Single(MemoryMarshal.Cast<byte, T>(bytes).ToArray());

    // Each member stands with its type's name. A type may gain interfaces, and an attribute may gain targets.
    private static IEnumerable<string> Surface(string folder)
    {
        string owner = "";
        foreach (string line in File.ReadLines(Path.Combine(folder, "PublicSurface.txt")).Where(line => line != ""))
        {
            owner = line[0] == ' ' ? owner : line.Split([" : ", " AttributeUsage"], StringSplitOptions.None)[0];
            yield return line[0] == ' ' ? owner + line : owner;
        }
    }

    private static IEnumerable<double> Numbers(string line) => Number().Matches(line).Select(number => double.Parse(number.Value, CultureInfo.InvariantCulture));

    [GeneratedRegex(@"(?<![\w.])-?\d+(\.\d+)?(E[-+]\d+)?(?![\w.])")]
    private static partial Regex Number();

    private sealed record Release(string Folder)
    {
        public string[] Results { get; } = File.ReadAllLines(Path.Combine(Folder, "Results.txt"));

        public Build Program => field ??= Target.Newest.Generate(File.ReadAllText(Path.Combine(Folder, "Program.cs")));

        public Assembly Built => field ??= Assembly.Load(Program.Image());
    }
}
