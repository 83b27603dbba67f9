using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using RotationGen.CodeFixes.Repairing;

namespace RotationGen.CodeFixes.Declarations;

/// <summary>The repairs of the attributes that describe a rotation.</summary>
internal static class AttributeRepairs
{
    /// <summary>Either of two kinds may be the one that was meant, unless the type's members fit only one.</summary>
    public static IEnumerable<Repair> RemoveOneKind(Site site)
    {
        if (site.Around<AttributeSyntax>() is not { } extra || DescribedType.At(site) is not { Attribute: var first } described)
        {
            return [];
        }

        Repair Removal(AttributeSyntax attribute) =>
            new($"Remove [{attribute.Name}] from '{described.Name}'", new TextChange(SpanOf(attribute), "")) { Proof = Proof.NoNewDeclarationError };
        return first.SyntaxTree == extra.SyntaxTree ? [Removal(extra), Removal(first)] : [Removal(extra) with { IsGuess = true }];
    }

    public static IEnumerable<Repair> SetName(Site site) => site is { Suggestion: { } name } && site.Around<AttributeSyntax>() is { } attribute
        ? [new Repair($"Set Name = \"{name}\"", Changes.SetOption(attribute, "Name", $"\"{name}\""))]
        : [];

    private static TextSpan SpanOf(AttributeSyntax attribute)
    {
        var list = (AttributeListSyntax)attribute.Parent!;
        return list.Attributes.IndexOf(attribute) switch
        {
            0 when list.Attributes.Count == 1 => Changes.UpToNext(list.SpanStart, list.CloseBracketToken),
            0 => TextSpan.FromBounds(attribute.SpanStart, list.Attributes[1].SpanStart),
            var index => TextSpan.FromBounds(list.Attributes[index - 1].Span.End, attribute.Span.End),
        };
    }
}
