using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using RotationGen.Analysis.Common;
using RotationGen.Declarations;

namespace RotationGen.Analysis.Flow;

/// <summary>The members of the project that a name can stand for, where it is safe to go by names.</summary>
internal sealed class TargetIndex(Compilation compilation)
{
    private readonly Lazy<ILookup<string, INamedTypeSymbol>> typesByName = new(() => compilation.Assembly.GlobalNamespace.TypesWithin()
        .SelectMany(type => type.MemberNames.Append(type.Name), (type, name) => (Type: type, Name: name))
        .ToLookup(entry => entry.Name, entry => entry.Type));

    // With using Turn = Maths.Rotation, the name in new Turn(…) is no type's.
    private readonly Lazy<HashSet<string>> aliases = new(() => [.. compilation.SyntaxTrees.SelectMany(tree => AliasesIn(tree.GetRoot()))]);

    // Our attributes can mark any member of another assembly, in its source or from here, and no table has its name.
    private readonly Lazy<bool> mayHaveMarkedLibraries = new(() =>
        compilation.SourceModule.ReferencedAssemblySymbols.Any(assembly => assembly.GlobalNamespace.GetMembers("RotationGen").Any())
        || compilation.Assembly.GetAttributes().Any(mark => mark.IsOurs() && mark.AttributeClass!.Name != "RotationInteropAttribute"));

    /// <summary>The names that a body calls or assigns, or null where only binding can tell what it hands values to.</summary>
    public List<string>? NamesIn(SyntaxNode body)
    {
        if (mayHaveMarkedLibraries.Value || body is EqualsValueClauseSyntax)
        {
            return null;
        }

        var names = new List<string>();
        foreach (var node in BodySyntax.NodesIn(body))
        {
            if (node is SimpleNameSyntax name && Mentions.IsTarget(name))
            {
                names.Add(name.Identifier.ValueText);
            }
            else if (Mentions.IsUnnamedCall(node))
            {
                return null;
            }
        }

        return names.Exists(aliases.Value.Contains) ? null : names;
    }

    public IEnumerable<ISymbol> MembersNamed(string name) =>
        typesByName.Value[name].SelectMany(type => type.Name == name ? type.InstanceConstructors.As<ISymbol>() : type.GetMembers(name));

    private static IEnumerable<string> AliasesIn(SyntaxNode file) => file
        .DescendantNodes(node => node is CompilationUnitSyntax or BaseNamespaceDeclarationSyntax)
        .Select(node => (node as UsingDirectiveSyntax)?.Alias?.Name.Identifier.ValueText)
        .OfType<string>();
}
