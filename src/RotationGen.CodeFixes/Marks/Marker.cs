using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using RotationGen.Analysis.Common;
using RotationGen.CodeFixes.Repairing;

namespace RotationGen.CodeFixes.Marks;

/// <summary>Writes [Degrees], [Radians] or [Normalized]: on the declaration where this project has it, and otherwise on the assembly.</summary>
/// <param name="document">Where the user is, which is where an attribute of the assembly goes.</param>
internal sealed class Marker(Document document, Compilation compilation)
{
    /// <summary>Null for what no attribute can mark or name.</summary>
    /// <param name="slot">A field, a property, a parameter or, for its result, a method.</param>
    public CodeAction? Action(ISymbol slot, string attribute)
    {
        string title = $"Mark {Describe(slot)} [{attribute}]";
        if (slot is IMethodSymbol { MethodKind: MethodKind.Constructor })
        {
            return null;
        }

        if (slot.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax() is { } declaration && DocumentOf(declaration) is { } home)
        {
            bool takesAttributes =
                declaration is VariableDeclaratorSyntax or ParameterSyntax or BasePropertyDeclarationSyntax or BaseMethodDeclarationSyntax;
            return takesAttributes ? CodeAction.Create(title, token => Repair.ApplyAsync(home, InPlace(declaration, attribute), token)) : null;
        }

        return CanBeNamed(slot) ? CodeAction.Create(title + " on the assembly", token => OnAssemblyAsync(slot, attribute, token)) : null;
    }

    public static string Describe(ISymbol slot) => slot is IMethodSymbol ? "the result of " + slot.Describe() : slot.Describe();

    private static ISymbol MemberOf(ISymbol slot) => slot is IParameterSymbol ? slot.ContainingSymbol : slot;

    // In `float a, b, c;` an attribute would mark all three.
    private static IEnumerable<TextChange> SetApart(VariableDeclaratorSyntax variable, FieldDeclarationSyntax field, string attribute)
    {
        SeparatedSyntaxList<VariableDeclaratorSyntax> variables = field.Declaration.Variables;
        string header = field.SyntaxTree.GetText().ToString(TextSpan.FromBounds(field.SpanStart, field.Declaration.Type.Span.End));
        int index = variables.IndexOf(variable);
        TextChange Split(int separator, string mark) => new(
            Changes.UpToNext(variables.GetSeparator(separator).SpanStart, variables.GetSeparator(separator)),
            $";{Changes.BreakBefore(field)}{mark}{header} ");

        yield return index == 0 ? Changes.AddAttribute(field, attribute) : Split(index - 1, $"[{attribute}] ");
        if (index < variables.Count - 1)
        {
            yield return Split(index, "");
        }
    }

    private Document? DocumentOf(SyntaxNode declaration) =>
        document.Project.GetDocument(declaration.SyntaxTree) is { } home and not SourceGeneratedDocument ? home : null;

    private List<TextChange> InPlace(SyntaxNode declaration, string attribute)
    {
        var names = new OurNames(compilation.GetSemanticModel(declaration.SyntaxTree), declaration.SpanStart);
        string name = names.Attribute(attribute);
        return declaration switch
        {
            VariableDeclaratorSyntax { Parent.Parent: FieldDeclarationSyntax field } variable =>
                [.. names.Import, .. SetApart(variable, field, name)],
            BaseMethodDeclarationSyntax => [.. names.Import, Changes.AddAttribute(declaration, "return: " + name)],
            _ => [.. names.Import, Changes.AddAttribute(declaration, name)],
        };
    }

    private bool CanBeNamed(ISymbol slot) =>
        MemberOf(slot) is { ContainingType: { IsTupleType: false, CanBeReferencedByName: true } type } member
        && (member.CanBeReferencedByName || member is IMethodSymbol { MethodKind: MethodKind.Constructor })
        && compilation.IsSymbolAccessibleWithin(type, compilation.Assembly);

    private async Task<Document> OnAssemblyAsync(ISymbol slot, string attribute, CancellationToken token)
    {
        SemanticModel model = (await document.GetSemanticModelAsync(token).ConfigureAwait(false))!;
        int position = OurNames.OutsideNamespaces(model.SyntaxTree);
        ISymbol member = MemberOf(slot);
        INamedTypeSymbol type = member.ContainingType;
        string typeName = (type.IsGenericType ? type.ConstructUnboundGenericType() : type).ToMinimalDisplayString(model, position);
        string memberName = member switch
        {
            IMethodSymbol { MethodKind: MethodKind.Constructor } => $"\"{type.Name}\"",
            _ when type.IsGenericType || !compilation.IsSymbolAccessibleWithin(member, compilation.Assembly) => $"\"{member.Name}\"",
            _ => $"nameof({typeName}.{RotationGen.Declarations.SymbolFacts.Escaped(member.Name)})",
        };
        var names = new OurNames(model, position);
        string mark = $"{names.Attribute(attribute)}(typeof({typeName}), {memberName}{(slot is IParameterSymbol ? $", \"{slot.Name}\"" : "")})";
        return await Repair.ApplyAsync(document, [.. names.Import, OurNames.OnAssembly(model.SyntaxTree, mark)], token).ConfigureAwait(false);
    }
}
