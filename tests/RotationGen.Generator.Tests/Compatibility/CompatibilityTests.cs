using System.Globalization;
using System.Reflection;
using System.Runtime.InteropServices;
using System.Text.Json;
using System.Text.RegularExpressions;
using RotationGen.Generator.Tests.Harness;

namespace RotationGen.Generator.Tests;

/// <summary>The files in Release1 were written for, or by, release 1.0.0 (commit 138b4bb). They never change.</summary>
public partial class CompatibilityTests
{
    private const string Stored = "stored: ";

    private static readonly string Folder = Path.Combine(Build.RepositoryRoot, "tests", "RotationGen.Generator.Tests", "Release1");
    private static readonly string[] Results = File.ReadAllLines(Path.Combine(Folder, "Results.txt"));
    private static readonly Lazy<Build> Program = new(() => Target.Newest.Generate(File.ReadAllText(Path.Combine(Folder, "Program.cs"))));
    private static readonly Lazy<Assembly> Built = new(() => Assembly.Load(Program.Value.Image()));

    public static TheoryData<string> StoredValues =>
        [.. Results.Where(line => line.StartsWith(Stored, StringComparison.Ordinal)).Select(line => line[Stored.Length..])];

    /// <summary>The last digits may differ, as they do between processors.</summary>
    [Fact]
    public void AProgramForTheFirstReleaseBuildsAndGivesTheSameResults()
    {
        var lines = (List<string>)Built.Value.GetType("P")!.GetMethod("Run")!.Invoke(null, null)!;

        Assert.Empty(Program.Value.Errors());
        Assert.Equal(Results.Select(line => Number().Replace(line, "#")), lines.Select(line => Number().Replace(line, "#")));
        Assert.All(Results.Zip(lines), pair =>
        {
            double eps = pair.First.StartsWith("float", StringComparison.Ordinal) ? Math.ScaleB(1, -23) : Math.ScaleB(1, -52);
            Assert.All(Numbers(pair.First).Zip(Numbers(pair.Second)), numbers =>
                Assert.True(Math.Abs(numbers.First - numbers.Second) <= 4 * eps * Math.Max(1, Math.Abs(numbers.First)), $"{pair.First}\n{pair.Second}"));
        });
        Assert.Equal(Results.Where(line => line.StartsWith(Stored, StringComparison.Ordinal)), lines.Where(line => line.StartsWith(Stored, StringComparison.Ordinal)));
    }

    [Theory]
    [MemberData(nameof(StoredValues))]
    public void WhatTheFirstReleaseStoredReadsBack(string record)
    {
        (string name, string text, string json, string hex) = record.Split('|') is [var a, var b, var c, var d] ? (a, b, c, d) : throw new FormatException(record);
        Type type = Built.Value.GetType(name)!;
        MethodInfo fromBytes = typeof(CompatibilityTests).GetMethod(nameof(FromBytes), BindingFlags.NonPublic | BindingFlags.Static)!;

        Assert.Equal(text, JsonSerializer.Deserialize(json, type)!.ToString());
        Assert.Equal(text, Newtonsoft.Json.JsonConvert.DeserializeObject(json, type)!.ToString());
        Assert.Equal(text, fromBytes.MakeGenericMethod(type).Invoke(null, [Convert.FromHexString(hex)])!.ToString());
    }

    [Fact]
    public void EveryMemberAndRuleOfTheFirstReleaseRemains() =>
        Assert.Empty(Surface(Path.Combine(Folder, "PublicSurface.txt")).Except(Surface(Path.Combine(Build.RepositoryRoot, "src", "RotationGen", "PublicSurface.txt"))));

    private static T FromBytes<T>(byte[] bytes)
        where T : struct => Assert.Single(MemoryMarshal.Cast<byte, T>(bytes).ToArray());

    // Each member stands with its type's name. A type may gain interfaces, and an attribute may gain targets.
    private static IEnumerable<string> Surface(string file)
    {
        string owner = "";
        foreach (string line in File.ReadLines(file).Where(line => line != ""))
        {
            owner = line[0] == ' ' ? owner : line.Split([" : ", " AttributeUsage"], StringSplitOptions.None)[0];
            yield return line[0] == ' ' ? owner + line : owner;
        }
    }

    private static IEnumerable<double> Numbers(string line) => Number().Matches(line).Select(number => double.Parse(number.Value, CultureInfo.InvariantCulture));

    [GeneratedRegex(@"(?<![\w.])-?\d+(\.\d+)?(E[-+]\d+)?(?![\w.])")]
    private static partial Regex Number();
}
