using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using RotationGen.CodeFixes.Descriptions;
using RotationGen.CodeFixes.Repairing;
using RotationGen.Declarations;

namespace RotationGen.CodeFixes.Declarations;

/// <summary>The repairs of the members that hold a type's components.</summary>
internal static class MemberRepairs
{
    /// <summary>A member is added only where none that exists says by its name that it is the missing one.</summary>
    public static IEnumerable<Repair> NameOrAdd(Site site)
    {
        if (DescribedType.At(site) is not { Description.Members: null } described)
        {
            return [];
        }

        List<Naming> namings = [.. described.Namings()];
        IEnumerable<Repair> naming = SetMembers(site, described, namings);
        if (namings.Exists(each => !each.IsGuess) || AddMissing(site) is not { } adding)
        {
            return naming;
        }

        return [.. naming, adding with { IsGuess = MayHoldItOtherwise(described) }];
    }

    /// <summary>For a type whose X, Y and Z may be a position.</summary>
    public static IEnumerable<Repair> Choose(Site site) => DescribedType.At(site) is { } described
        ? SetMembers(site, described, described.Namings().Select(naming => naming with { IsGuess = true }))
        : [];

    private static IEnumerable<Repair> SetMembers(Site site, DescribedType described, IEnumerable<Naming> namings) =>
        from naming in namings
        where described.Attribute.SyntaxTree == site.Model.SyntaxTree
        let canUseNameof = described.IsOwn && naming.Paths.All(SyntaxFacts.IsValidIdentifier)
        let items = naming.Paths.Select(path => canUseNameof ? $"nameof({SymbolFacts.Escaped(path)})" : DescriptionText.Quoted(path))
        let title = $"Name the Members of '{described.Name}': {DescriptionText.Roles(described.Description.Representation, naming.Paths)}"
        select new Repair(title, Changes.SetOption(described.Attribute, "Members", DescriptionText.Array(items)))
        {
            Proof = Proof.NoNewDeclarationError,
            IsGuess = naming.IsGuess,
        };

    // Other data may hold the number in another form, and a constructor of the user's would leave a new member at zero.
    private static bool MayHoldItOtherwise(DescribedType described)
    {
        IReadOnlyList<string> components = described.Description.Kind.Components;
        bool IsComponent(ISymbol member) => components.Any(name => MemberNames.Match(name, member.Name));
        return described.Type.DataMembers().Any(member => member.IsStored() && !IsComponent(member))
            || ((INamedTypeSymbol)described.Type).OwnConstructors().Any(each => !each.IsImplicitlyDeclared && !each.IsPrimary());
    }

    /// <summary>Declares the missing members as one that exists is declared, after the others of its sort.</summary>
    private static Repair? AddMissing(Site site)
    {
        if (site.Suggestion?.Split(' ') is not { Length: > 1 } words
            || site.Around<TypeDeclarationSyntax>() is not { } type
            || site.Model.GetDeclaredSymbol(type)?.GetMembers(words[0]).FirstOrDefault() is not { } example
            || !example.IsStored())
        {
            return null;
        }

        string[] names = [.. words.Skip(1).Select(name => InStyleOf(example.Name, name))];
        string Each(Func<string, string> write) => string.Concat(names.Select(write));
        TextChange? change = example.Declarations().FirstOrDefault(node => node.SyntaxTree == type.SyntaxTree) switch
        {
            ParameterSyntax { Parent: ParameterListSyntax list } parameter when list.Parameters.All(each => each.Default is null) =>
                Changes.Insert(list.Parameters.Span.End, Each(name => $", {parameter.Type} {name}")),
            VariableDeclaratorSyntax { Parent: VariableDeclarationSyntax { Variables.Count: > 1 } declaration } =>
                Changes.Insert(declaration.Span.End, Each(name => ", " + name)),
            VariableDeclaratorSyntax { Parent.Parent: FieldDeclarationSyntax field } =>
                AfterItsSort(field, names.Select(name => $"{Modifiers(field)}{field.Declaration.Type} {name};")),
            PropertyDeclarationSyntax { AccessorList: { } accessors } property =>
                AfterItsSort(property, names.Select(name => $"{Modifiers(property)}{property.Type} {name} {accessors}")),
            _ => null,
        };
        string title = $"Add {string.Join(", ", names)} to '{type.Identifier}'";
        return change is null
            ? null
            : new Repair(title, change.Value) { Proof = Proof.NoNewCompilerError, ChangedType = type.Identifier.ValueText };
    }

    private static string InStyleOf(string example, string name)
    {
        string prefix = example.Substring(0, example.Length - MemberNames.Bare(example).Length);
        return prefix + (char.IsLower(example, prefix.Length) ? MemberNames.Parameter(name) : name);
    }

    private static string Modifiers(MemberDeclarationSyntax member) =>
        string.Concat(member.Modifiers.Select(modifier => modifier.Text + " "));

    private static TextChange AfterItsSort(MemberDeclarationSyntax example, IEnumerable<string> declarations)
    {
        MemberDeclarationSyntax last = ((TypeDeclarationSyntax)example.Parent!).Members
            .Last(member => member.RawKind == example.RawKind && !member.Modifiers.Any(SyntaxKind.StaticKeyword));
        string indent = last.GetLeadingTrivia().LastOrDefault(trivia => trivia.IsKind(SyntaxKind.WhitespaceTrivia)).ToString();
        string newLine = last.GetTrailingTrivia().LastOrDefault(trivia => trivia.IsKind(SyntaxKind.EndOfLineTrivia)).ToString();
        return newLine == ""
            ? Changes.Insert(last.Span.End, string.Concat(declarations.Select(text => " " + text)))
            : Changes.Insert(last.FullSpan.End, string.Concat(declarations.Select(text => indent + text + newLine)));
    }
}
