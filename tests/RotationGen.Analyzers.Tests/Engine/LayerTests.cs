using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using RotationGen.Analysis;
using RotationGen.Analyzers.Tests.Harness;

namespace RotationGen.Analyzers.Tests.Engine;

/// <summary>Each layer uses only those before it, and no family of rules uses another.</summary>
public class LayerTests
{
    private const string Root = "RotationGen.Analysis";

    private static readonly string[] Layers = ["Common", "Model", "Flow", "Geometry", "Angles", "Reporting", "Rules"];
    private static readonly string Folder = Path.Combine(Compilations.RepositoryRoot, "src", "RotationGen", "Analysis");

    private static readonly Type[] Types =
        [.. typeof(UsageAnalyzer).Assembly.GetTypes().Where(type => type.Namespace?.StartsWith(Root, StringComparison.Ordinal) == true)];

    [Fact]
    public void NoFileUsesAHigherLayerOrAnotherFamily()
    {
        var faults =
            from path in Directory.GetFiles(Folder, "*.cs", SearchOption.AllDirectories)
            let folders = Path.GetDirectoryName(Path.GetRelativePath(Folder, path)).Split(Path.DirectorySeparatorChar)
            // A layer is one namespace, however its files are grouped. Each family of rules has its own.
            let place = string.Join('.', folders.Take(folders[0] == "Rules" ? 2 : 1))
            from fault in FaultsIn(File.ReadAllText(path), place)
            select $"{Path.GetFileName(path)} in {place}: {fault}";

        Assert.Empty(faults);
    }

    [Theory]
    [InlineData("Flow", "using RotationGen.Analysis.Angles;", "")]
    [InlineData("Flow", "", "Rules.Units.UnitRule rule;")]
    [InlineData("Model", "", "object all = UsageRules.All;")]
    [InlineData("Rules.Axes", "using static RotationGen.Analysis.Rules.Units.UnitFixes;", "")]
    [InlineData("Rules.Axes", "", "object id = Units.UnitDescriptors.MixedUnits;")]
    public void TheCheckSeesEachWayOfNamingAnotherLayer(string place, string usings, string members) =>
        Assert.NotEmpty(FaultsIn($"{usings} namespace {Root}.{place}; class C {{ {members} }}", place));

    private static IEnumerable<string> FaultsIn(string source, string place)
    {
        var root = CSharpSyntaxTree.ParseText(source).GetCompilationUnitRoot();
        var declared = root.Members.OfType<BaseNamespaceDeclarationSyntax>().Single().Name.ToString();
        if (declared != $"{Root}.{place}".TrimEnd('.'))
        {
            return [$"its namespace is {declared}"];
        }

        return PlacesNamedIn(root).Distinct().Where(used => !MayUse(place, used)).Select(used => $"uses '{used}'");
    }

    // A type of another namespace is reached by a using directive, by a qualified name, or by being in a namespace around this one.
    private static IEnumerable<string> PlacesNamedIn(CompilationUnitSyntax root)
    {
        var imported = root.Usings.Select(directive => directive.NamespaceOrType.ToString()).ToList();
        var names = root.DescendantNodes()
            .Where(node => node is QualifiedNameSyntax or MemberAccessExpressionSyntax or IdentifierNameSyntax)
            .Select(node => node.ToString())
            .ToHashSet();
        return
            from type in Types
            where !type.IsNested
            let place = type.Namespace[Root.Length..].TrimStart('.')
            let parts = type.FullName.Split('`')[0].Split('.')
            let fewestParts = place.Length == 0 ? 1 : 2
            let spellings = Enumerable.Range(fewestParts, parts.Length - fewestParts + 1).Select(count => string.Join('.', parts[^count..]))
            where imported.Contains(type.Namespace) || spellings.Any(names.Contains)
            select place;
    }

    private static bool MayUse(string user, string used)
    {
        if (user.Length == 0 || used == "Rules")
        {
            return user.Length == 0 || user.StartsWith("Rules", StringComparison.Ordinal);
        }

        var (userParts, usedParts) = (user.Split('.'), used.Split('.'));
        if (usedParts[0] == "Rules")
        {
            return userParts.Take(2).SequenceEqual(usedParts.Take(2));
        }

        return Array.IndexOf(Layers, usedParts[0]) is >= 0 and var level && level <= Array.IndexOf(Layers, userParts[0]);
    }
}
