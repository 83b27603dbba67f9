using System.Globalization;
using System.Reflection;
using System.Runtime.Loader;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using RotationGen.Declarations;
using RotationGen.Generator.Tests.Harness;

namespace RotationGen.Generator.Tests;

public partial class ManualTests
{
    // A new console project's implicit usings, and a stand-in for System.Console, which tests that run side by side cannot share.
    private const string ConsoleProject = """
        global using System;
        global using System.Collections.Generic;
        global using System.IO;
        global using System.Linq;
        static class Console
        {
            public static readonly List<string> Lines = [];
            public static void WriteLine(object value) => Lines.Add(value.ToString());
        }
        """;

    // Unity has no package to test against. These have the shapes of the real types.
    private const string UnityEngine = """
        namespace UnityEngine
        {
            public struct Vector3
            {
                public float x, y, z;
                public Vector3(float x, float y, float z) => (this.x, this.y, this.z) = (x, y, z);
            }

            public struct Quaternion { public float x, y, z, w; }
            public class Transform { public Vector3 position { get; set; } public Quaternion rotation { get; set; } }
            public class MonoBehaviour { public Transform transform => null; }
        }
        """;

    private static readonly string[] Guides =
    [
        .. Directory.GetFiles(Build.RepositoryRoot, "*.md"),
        .. Directory.GetFiles(Path.Combine(Build.RepositoryRoot, "docs"), "*.md"),
        Path.Combine(Build.RepositoryRoot, "src", "RotationGen.Package", "README.md"),
    ];

    private static readonly string RulePages = Path.Combine(Build.RepositoryRoot, "docs", "rules");

    public static IEnumerable<object[]> GuideExamples =>
        from page in Guides
        from index in Enumerable.Range(0, Examples(page).Length)
        select new object[] { Path.GetRelativePath(Build.RepositoryRoot, page), index };

    public static TheoryData<string> DeclarationIds => [.. Rules.Select(rule => rule.Id)];

    private static IEnumerable<DiagnosticDescriptor> Rules =>
        new DiagnosticAnalyzer[] { new DeclarationAnalyzer(), new SerializerAnalyzer(), new UseAnalyzer() }
            .SelectMany(each => each.SupportedDiagnostics).DistinctBy(rule => rule.Id);

    /// <summary>
    /// Each example is a whole file, compiled as it stands. A comment after a WriteLine is what it prints, and a comment
    /// that starts with "warning" is the start of what the analyzers say.
    /// </summary>
    [Theory]
    [MemberData(nameof(GuideExamples))]
    public async Task AnExampleBuildsAsItStandsAndDoesWhatItSays(string page, int index)
    {
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        string example = Examples(Path.Combine(Build.RepositoryRoot, page))[index];
        Build build = ProjectFor(example).Generate(example);

        Assembly program = new AssemblyLoadContext(null).LoadFromStream(new MemoryStream(build.Image()));
        IEnumerable<Diagnostic> found = await build.Compilation.WithAnalyzers([.. Analyzers()]).GetAnalyzerDiagnosticsAsync();

        Assert.Collection(
            found.OrderBy(each => each.Location.SourceSpan).Select(each => $"{each.Id}: {each.GetMessage(CultureInfo.InvariantCulture)}"),
            [.. Captures(Warning(), example).Select(start => (Action<string>)(message => Assert.StartsWith(start, message)))]);
        Assert.Equal(Captures(Printed(), example), Output(program));
    }

    [Theory]
    [MemberData(nameof(DeclarationIds))]
    public void ARulesPageShowsItsErrorAndThenItsFix(string id)
    {
        string page = Path.Combine(RulePages, id + ".md");

        Assert.Equal($"# {id}: {Rules.Single(rule => rule.Id == id).Title}", File.ReadLines(page).First());
        Assert.All(
            Examples(page).Select(example => Target.Newest.Generate(example)),
            (build, index) => Assert.Equal(index == 0 ? [id] : [], build.Errors().Concat(build.WarningsAtUses()).Select(error => error.Id)));
    }

    [Fact]
    public void EveryLinkLeadsToAFileAndAHeading() => Assert.Empty(
        from page in Guides.Concat(Directory.GetFiles(RulePages))
        from link in Link().Matches(File.ReadAllText(page))
        let file = link.Groups[1].Value == "" ? page : Path.Combine(Path.GetDirectoryName(page)!, link.Groups[1].Value)
        where !Path.Exists(file) || (link.Groups[2].Success && !Anchors(file).Contains(link.Groups[2].Value))
        select $"{Path.GetFileName(page)}: {link.Value}");

    private static Target ProjectFor(string example) => example.Contains("using UnityEngine;", StringComparison.Ordinal)
        ? Target.Standard21.With(MetadataReference.CreateFromImage(Target.Standard21.Library(UnityEngine)))
        : Target.Newest.With(MetadataReference.CreateFromFile(typeof(Godot.Basis).Assembly.Location)) with { Polyfills = [ConsoleProject] };

    private static IEnumerable<DiagnosticAnalyzer> Analyzers() => typeof(RotationGenerator).Assembly.GetTypes()
        .Where(type => type.IsDefined(typeof(DiagnosticAnalyzerAttribute), inherit: false))
        .Select(type => (DiagnosticAnalyzer)Activator.CreateInstance(type)!);

    private static List<string> Output(Assembly program)
    {
        if (program.EntryPoint is null)
        {
            return [];
        }

        program.EntryPoint.Invoke(null, [Array.Empty<string>()]);
        return (List<string>)program.GetType("Console")!.GetField("Lines")!.GetValue(null)!;
    }

    private static string[] Examples(string page) => Captures(CodeBlock(), File.ReadAllText(page));

    private static string[] Captures(Regex pattern, string text) => [.. pattern.Matches(text).Select(match => match.Groups[1].Value)];

    private static IEnumerable<string> Anchors(string page) => File.ReadLines(page).Where(line => line.StartsWith('#'))
        .Select(line => line.TrimStart('#', ' ').ToLowerInvariant().Replace(' ', '-'))
        .Select(heading => string.Concat(heading.Where(letter => char.IsLetterOrDigit(letter) || letter == '-')));

    [GeneratedRegex("```csharp\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex CodeBlock();

    [GeneratedRegex(@"Console\.WriteLine\(.*\); +// (.*)")]
    private static partial Regex Printed();

    [GeneratedRegex(@"// warning (ROT\d{4}.*)")]
    private static partial Regex Warning();

    [GeneratedRegex(@"\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)")]
    private static partial Regex Link();
}
