using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using RotationGen.Analysis.Common;
using RotationGen.Declarations;

namespace RotationGen.Analysis.Flow;

/// <summary>The members that a body may call or assign, found by name where that is safe and by binding the body where it is not.</summary>
internal sealed class TargetIndex(Compilation compilation, Bodies bodies)
{
    private readonly ConcurrentDictionary<string, ISymbol[]> membersByName = new();

    private readonly Lazy<ILookup<string, INamedTypeSymbol>> typesByName = new(() => compilation.Assembly.GlobalNamespace.TypesWithin()
        .SelectMany(type => type.MemberNames.Append(type.Name), (type, name) => (Type: type, Name: name))
        .ToLookup(entry => entry.Name, entry => entry.Type));

    // With using Turn = Maths.Rotation, the name in new Turn(…) is no type's.
    private readonly Lazy<HashSet<string>> aliases = new(() => [.. compilation.SyntaxTrees.SelectMany(tree => AliasesIn(tree.GetRoot()))]);

    // Our attributes can mark any member of another assembly, in its source or from here, and no table has its name.
    private readonly Lazy<bool> mayHaveMarkedLibraries = new(() =>
        compilation.SourceModule.ReferencedAssemblySymbols.Any(assembly => assembly.GlobalNamespace.GetMembers("RotationGen").Any())
        || compilation.Assembly.GetAttributes().Any(mark => mark.IsOurs() && mark.AttributeClass!.Name != "RotationInteropAttribute"));

    /// <summary>Every member of the project that the body hands a value to, and their namesakes.</summary>
    public IEnumerable<ISymbol> Of(BodyTokens body, CancellationToken cancellation)
    {
        if (body.HasUnnamedCall || mayHaveMarkedLibraries.Value || body.Targets.Exists(aliases.Value.Contains))
        {
            return bodies.OutlineAt(body.Syntax, cancellation)?.Targets.Select(target => target.Symbol) ?? [];
        }

        return body.Targets.Distinct().SelectMany(name => membersByName.GetOrAdd(name, MembersNamed));
    }

    private static IEnumerable<string> AliasesIn(SyntaxNode file) => file
        .DescendantNodes(node => node is CompilationUnitSyntax or BaseNamespaceDeclarationSyntax)
        .Select(node => (node as UsingDirectiveSyntax)?.Alias?.Name.Identifier.ValueText)
        .OfType<string>();

    private static IEnumerable<ISymbol> MembersNamed(string name, INamedTypeSymbol type) =>
        type.Name == name ? type.InstanceConstructors : type.GetMembers(name);

    private ISymbol[] MembersNamed(string name) => [.. typesByName.Value[name].SelectMany(type => MembersNamed(name, type))];
}
