using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;

namespace RotationGen.Generator.Tests;

/// <summary>Holds a program to its comments: a line that ends in "// ROT0027" gets that warning once, and any other line gets none.</summary>
internal static partial class MarkedLines
{
    public static void Verify(string program, IEnumerable<Diagnostic> found)
    {
        string[] lines = program.Split('\n');
        IEnumerable<string> expected = from line in lines from mark in Mark().Matches(line) select $"{mark.Value}: {line.Trim()}";
        string[] actual = [.. found.Select(each => $"{each.Id}: {lines[each.Location.GetLineSpan().StartLinePosition.Line].Trim()}")];

        Assert.True(
            expected.SequenceEqual(actual),
            $"Missing:\n{string.Join('\n', expected.Except(actual))}\nUnwanted:\n{string.Join('\n', actual.Except(expected))}\nAll: {actual.Length}");
    }

    [GeneratedRegex(@"(?<=//.*)ROT\d{4}")]
    private static partial Regex Mark();
}
