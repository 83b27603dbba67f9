using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using RotationGen.CodeFixes.Repairing;
using RotationGen.Declarations;

namespace RotationGen.CodeFixes.Poses;

/// <param name="TypeName">The type that it makes a pose. Null for a side of a conversion method.</param>
internal sealed record PoseMark(SyntaxTree File, IReadOnlyList<TextChange> Changes, string? TypeName = null);

/// <summary>Writes [Pose], or its like, at each place that a warning names.</summary>
internal static class PoseMarks
{
    /// <summary>Null unless every place can be marked within this project.</summary>
    public static List<PoseMark>? At(IReadOnlyList<Location> places, Compilation compilation)
    {
        List<PoseMark> marks = [.. places.Select(place => At(place, compilation)).OfType<PoseMark>()];
        return marks.Count == places.Count ? marks : null;
    }

    // An editor may hand back a place in another file as a path alone.
    private static PoseMark? At(Location place, Compilation compilation)
    {
        string path = place.GetLineSpan().Path;
        SyntaxTree? file = place.SourceTree is { } tree && compilation.ContainsSyntaxTree(tree)
            ? tree
            : compilation.SyntaxTrees.FirstOrDefault(each => each.FilePath == path);
        if (file is null || place.SourceSpan.End > file.Length)
        {
            return null;
        }

        SyntaxNode node = file.GetRoot().FindNode(place.SourceSpan);
        var names = new OurNames(compilation.GetSemanticModel(file), node.SpanStart);
        string pose = names.Attribute(PoseDescription.Attribute);
        PoseMark Adding(TextChange change, string? typeName = null) => new(file, [.. names.Import, change], typeName);
        return node switch
        {
            AttributeSyntax { Parent.Parent: TypeDeclarationSyntax type } kind => Adding(After(kind, pose), type.Identifier.ValueText),
            AttributeSyntax line => new PoseMark(file, [Changes.SetOption(line, "Pose", "true")], NameAfterTo(line)),
            ParameterSyntax { AttributeLists: { Count: > 0 } lists } => Adding(After(lists.Last().Attributes.Last(), pose)),
            ParameterSyntax parameter => Adding(Changes.AddAttribute(parameter, pose)),
            MethodDeclarationSyntax method => Adding(OnResult(method, pose)),
            _ => null,
        };
    }

    private static TextChange After(AttributeSyntax attribute, string name) => Changes.Insert(attribute.Span.End, ", " + name);

    private static TextChange OnResult(MethodDeclarationSyntax method, string name) =>
        method.AttributeLists.LastOrDefault(list => list.Target?.Identifier.ValueText == "return") is { } list
            ? After(list.Attributes.Last(), name)
            : Changes.Insert(method.AttributeLists.Last().Span.End, $"{Changes.BreakBefore(method)}[return: {name}]");

    // Only its To… methods are at stake, so the line's Name counts where it has one.
    private static string? NameAfterTo(AttributeSyntax line)
    {
        AttributeArgumentSyntax? name = line.ArgumentList?.Arguments.FirstOrDefault(argument => argument.NameEquals?.Name.Identifier.ValueText == "Name");
        SyntaxNode? spelled = name?.Expression ?? (SyntaxNode?)line.DescendantNodes().OfType<TypeOfExpressionSyntax>().FirstOrDefault()?.Type;
        return spelled?.GetLastToken().ValueText;
    }
}
