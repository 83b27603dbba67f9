using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.Rename;
using Microsoft.CodeAnalysis.Text;
using RotationGen.Package.Tests.Harness;
using static RotationGen.Package.Tests.Editor.EditorServices;

namespace RotationGen.Package.Tests.Editor;

/// <summary>What a user of the packed package sees in an editor. In the code that a test types, $ is the caret.</summary>
[Collection(nameof(UsesPackage))]
public sealed class EditorTests(PackedPackage package) : IAsyncLifetime
{
    private EditorServices editor;

    public async Task InitializeAsync() => editor = await Of(package);

    public Task DisposeAsync() => Task.CompletedTask;

    [Fact]
    public async Task CompletionOffersGeneratedMembersAndNoKernelOrCodec()
    {
        (Document file, int caret) = Type("class C { object M() => Turn.$ }");
        string[] members = await Completions(file, caret);
        (file, caret) = Type("class C { void M() { $ } }");
        string[] types = await Completions(file, caret);

        Assert.Contains("Slerp", members);
        Assert.DoesNotContain(members, item => item.Contains("Codec"));
        Assert.Contains("DegreesAttribute RotationGen", types);
        Assert.Equal(["KernelSet RotationGen.Internal"], types.Where(item => Regex.IsMatch(item, @"Codec|^Kernel|RotationGen\.")));
    }

    [Theory]
    [InlineData("Matrix")]
    [InlineData("Quat")]
    [InlineData("Conversion")]
    [InlineData("Kind")]
    public async Task NoFixForAMissingUsingLeadsToAKernel(string name)
    {
        List<CodeAction> fixes = await FixesOnLine($"class C {{ ${name} field; StringBuilder known; }}");

        Assert.Contains(fixes, action => action.Title == "using System.Text;");
        Assert.DoesNotContain(fixes.SelectMany(WithMenu), action => Regex.IsMatch(action.Title, "Kernel|RotationGen"));
    }

    [Theory]
    [InlineData("$Ypr value;", "Where the nose points.", "intrinsic ZYX Euler angles in degrees", "Yaw about z, then Pitch about y", "x forward/north, y right/east, z down")]
    [InlineData("$Turn value;", "A turn.", "Of the user's own.", "an axis and an angle in radians", "no axes")]
    [InlineData("Parts.$Versor value;", "a Hamilton quaternion", "FRD")]
    [InlineData("object value = Rotations.$ToEuler(default);", "For the log.", "in the axes FLU", "intrinsic YXZ Euler angles in degrees", "in the axes RUB")]
    public async Task HoverGivesTheUnitTheOrderAndTheAxes(string member, params string[] phrases)
    {
        (Document file, int caret) = Type($"class C {{ {member} }}");

        string hover = await Hover(file, caret);

        Assert.All(phrases, phrase => Assert.Contains(phrase, hover));
    }

    [Fact]
    public async Task AnEditInOneFileChangesTheWarningInAnotherWhichLinksBack()
    {
        const string Writer = "class Boom { public double Lean; public void Read(double y, double x) => Lean = Math.Atan2(y, x)FACTOR; }";
        Document writer = editor.App.AddDocument("Boom.cs", Writer.Replace("FACTOR", ""), filePath: PathOf("Boom.cs"));
        Document reader = writer.Project.AddDocument("Reader.cs", "class Reader { double Height(Boom boom) => Math.Sin(boom.Lean); }", filePath: PathOf("Reader.cs"));
        Document edited = reader.Project.GetDocument(writer.Id).WithText(SourceText.From(Writer.Replace("FACTOR", " * 180 / Math.PI"))).Project.GetDocument(reader.Id);

        Assert.Empty(await OurSquiggles(reader));
        Squiggle warning = Assert.Single(await OurSquiggles(edited));
        Assert.Equal("ROT1001", warning.Id);
        Assert.Contains("Boom.Read", warning.Message);
        Assert.Contains("Boom.cs", warning.Related);
    }

    [Fact]
    public async Task TheEditorAndTheBuildGiveTheSameWarningsAcrossProjects()
    {
        IEnumerable<string> built = Regex.Matches(editor.BuildLog, @"Uses\.cs(\(\d+,\d+\): )warning (ROT\d+: .*?)(?: \(http\S+\))? \[\S+proj\]")
            .Select(match => match.Groups[1].Value + match.Groups[2].Value).Distinct();

        IEnumerable<string> shown = (await OurSquiggles(editor.App.Documents.Single(file => file.Name == "Uses.cs")))
            .Select(each => $"({each.Line},{each.Column}): {each.Id}: {each.Message}");

        Assert.Contains(built, line => line.Contains("Arm.Marked"));
        Assert.True(built.Order().SequenceEqual(shown.Order()), string.Join('\n', ["Only built:", .. built.Except(shown), "Only shown:", .. shown.Except(built)]));
    }

    [Fact]
    public async Task TwoWarningsOnALineHaveEntriesOfTheirOwnWithTheCureFirst()
    {
        List<CodeAction> fixes = await FixesOnLine("class C { public double M(double tiltDegrees) => $Math.Sin(tiltDegrees) * Math.Cos(tiltDegrees); }");
        string[] titles = [.. fixes.Select(action => action.Title).Where(title => title.StartsWith("Convert to rad", StringComparison.Ordinal) || title.Contains("ROT1001"))];

        Assert.Equal(4, titles.Distinct().Count());
        Assert.StartsWith("Convert to radians", titles[0]);
        Assert.Contains(fixes.SelectMany(WithMenu), action => action.Title == "Mark 'tiltDegrees' of C.M [Radians]");
    }

    [Theory]
    [InlineData("static class $C { [RotationConversion] public static partial Mat3 M(Turn turn); }", "Make 'C' partial")]
    [InlineData("static class C { [RotationConversion] public static Mat3 $M(Turn turn); }", "Make 'M' partial")]
    [InlineData("static partial class C { public static partial Mat3 $M(Turn turn); }", "Mark 'M' [RotationConversion]")]
    [InlineData("static partial class C { static partial void M(Turn turn, [$RotationMatrix] double[,] r); }", "Mark 'M' [RotationConversion]")]
    [InlineData("static partial class C { [RotationConversion] public static partial $Vector3 ToEuler(Turn q); }", "Describe the result of 'ToEuler' as intrinsic ZYX Euler angles in degrees")]
    [InlineData("[AxisAngle] partial struct $T { public double X, Y, Z, Theta; }", "Name the Members of 'T': X, Y, Z, Theta as Angle")]
    [InlineData("class C { object M(Parts.Versor q) => Ypr.From($q); }", "Add [assembly: RotationInterop(typeof(Versor))]")]
    [InlineData("class C { object M(Parts.Arm arm) => MathF.Sin($arm.NamedDegrees); }", "Mark Arm.NamedDegrees [Radians] on the assembly")]
    [InlineData(
        "class C { static Quaternion M(float[] r) { float s = 2 * MathF.Sqrt(1 + r[0] + r[4] + r[8]); return new($(r[7] - r[5]) / s, (r[2] - r[6]) / s, (r[3] - r[1]) / s, s / 4); } }",
        "Generate the body of 'M': a matrix for column vectors, v' = R v, to a Hamilton quaternion (ROT3005)")]
    public async Task TheLightBulbMendsIt(string code, string title)
    {
        (Document file, int caret) = Type("using System.Numerics;\nusing RotationGen;\n" + code);
        List<CodeAction> fixes = [.. (await editor.Fixes(file, new TextSpan(caret, 0))).SelectMany(WithMenu)];

        Assert.Contains(title, fixes.Select(action => action.Title));
        Assert.Empty(await Faults(await Apply(fixes.First(action => action.Title == title), file)));
    }

    [Fact]
    public async Task AMarkIsARefactoringToo()
    {
        (Document file, int caret) = Type("class C { public double $Lean; public double Height => Math.Sin(Lean); }");

        CodeAction mark = (await editor.Refactorings(file, caret)).SelectMany(WithMenu).Single(action => action.Title == "Mark C.Lean [Degrees]");

        Assert.Empty(await OurSquiggles(file));
        Assert.Equal("ROT1001", Assert.Single(await OurSquiggles(await Apply(mark, file))).Id);
    }

    [Fact]
    public async Task AfterARenameOneFixMendsEveryCall()
    {
        (Document file, int caret) = Type("class C { double A(Turn turn) => turn.$ToMat3().M11; object B(Ypr ypr) => ypr.ToMat3(); }");
        INamedTypeSymbol type = (await file.Project.GetCompilationAsync()).GetTypeByMetadataName("Mat3");
        Document renamed = (await Renamer.RenameSymbolAsync(file.Project.Solution, type, default(SymbolRenameOptions), "Basis")).GetDocument(file.Id);

        CodeAction fix = (await editor.Fixes(renamed, new TextSpan(caret, 0))).Single(action => action.Title == "Change 'ToMat3' to 'ToBasis' everywhere");

        Assert.Equal(["CS1061", "CS1061"], await Faults(renamed));
        Assert.Empty(await Faults(await Apply(fix, renamed)));
    }

    private static IEnumerable<CodeAction> WithMenu(CodeAction action) => [action, .. action.NestedActions];

    private static async Task<IEnumerable<Squiggle>> OurSquiggles(Document file) => (await Squiggles(file)).Where(each => each.Id.StartsWith("ROT", StringComparison.Ordinal));

    private static async Task<IEnumerable<string>> Faults(Document file) =>
    [
        .. (await OurSquiggles(file)).Select(each => each.Id),
        .. (await file.GetSemanticModelAsync()).GetDiagnostics().Where(found => found.Severity == DiagnosticSeverity.Error).Select(found => found.Id),
    ];

    private string PathOf(string name) => Path.Combine(Path.GetDirectoryName(editor.App.FilePath), name);

    private (Document File, int Caret) Type(string code) =>
        (editor.App.AddDocument("Typed.cs", code.Replace("$", ""), filePath: PathOf("Typed.cs")), code.IndexOf('$'));

    private Task<List<CodeAction>> FixesOnLine(string code)
    {
        (Document file, int caret) = Type(code);
        return editor.Fixes(file, TextSpan.FromBounds(caret, code.Length - 1));
    }
}
