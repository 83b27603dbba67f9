using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace RotationGen.CodeFixes.Repairing;

/// <summary>Small changes to declarations, in the layout that the file has.</summary>
internal static class Changes
{
    public static TextChange Insert(int position, string text) => new(new TextSpan(position, 0), text);

    public static TextChange Remove(SyntaxToken token) => new(UpToNext(token.SpanStart, token), "");

    /// <summary>Takes the white space after the last token too, as far as the next token or comment.</summary>
    public static TextSpan UpToNext(int start, SyntaxToken last)
    {
        SyntaxToken next = last.GetNextToken();
        int end = last.TrailingTrivia.Concat(next.LeadingTrivia)
            .Where(trivia => !trivia.IsKind(SyntaxKind.WhitespaceTrivia) && !trivia.IsKind(SyntaxKind.EndOfLineTrivia))
            .Select(trivia => trivia.FullSpan.Start)
            .DefaultIfEmpty(Math.Max(next.SpanStart, last.Span.End))
            .First();
        return TextSpan.FromBounds(start, end);
    }

    public static string NewLineOf(SyntaxTree file)
    {
        SourceText text = file.GetText();
        return text.Lines.Count > 1 ? text.ToString(TextSpan.FromBounds(text.Lines[0].End, text.Lines[1].Start)) : "\n";
    }

    /// <summary>What parts the node from a new neighbour: a line break and its indent, or a space if it does not start its line.</summary>
    public static string BreakBefore(SyntaxNode node)
    {
        SourceText text = node.SyntaxTree.GetText();
        string start = text.ToString(TextSpan.FromBounds(text.Lines.GetLineFromPosition(node.SpanStart).Start, node.SpanStart));
        return string.IsNullOrWhiteSpace(start) ? NewLineOf(node.SyntaxTree) + start : " ";
    }

    /// <param name="attribute">Without its brackets.</param>
    public static TextChange AddAttribute(SyntaxNode declaration, string attribute) =>
        Insert(declaration.SpanStart, $"[{attribute}]{(declaration is MethodDeclarationSyntax ? BreakBefore(declaration) : " ")}");

    /// <summary>Gives a property of the attribute a value, in place of any that it has.</summary>
    public static TextChange SetOption(AttributeSyntax attribute, string name, string value)
    {
        if (attribute.ArgumentList is not { Arguments: var arguments } list)
        {
            return Insert(attribute.Span.End, $"({name} = {value})");
        }

        return arguments.FirstOrDefault(argument => argument.NameEquals?.Name.Identifier.ValueText == name) switch
        {
            { } old => new TextChange(old.Expression.Span, value),
            _ when arguments.Count == 0 => Insert(list.OpenParenToken.Span.End, $"{name} = {value}"),
            _ => Insert(arguments.Span.End, $", {name} = {value}"),
        };
    }

    /// <summary>Makes each type around the node partial, and the node itself if it is one.</summary>
    public static IEnumerable<TextChange> MakeTypesPartial(SyntaxNode node) => node.AncestorsAndSelf().OfType<TypeDeclarationSyntax>()
        .Where(type => !type.Modifiers.Any(SyntaxKind.PartialKeyword))
        .Select(type => Insert(type.Keyword.SpanStart, "partial "));

    /// <summary>Makes the method a partial one with no body, in partial types.</summary>
    public static IEnumerable<TextChange> MakePartial(MethodDeclarationSyntax method)
    {
        List<TextChange> changes = [.. MakeTypesPartial(method)];

        // Without an accessibility, a partial method can return nothing.
        if (!method.Modifiers.Any(modifier => SyntaxFacts.IsAccessibilityModifier(modifier.Kind())) && GivesResult(method))
        {
            changes.Add(Insert(method.Modifiers.Count > 0 ? method.Modifiers[0].SpanStart : method.ReturnType.SpanStart, "private "));
        }

        if (!method.Modifiers.Any(SyntaxKind.PartialKeyword))
        {
            changes.Add(Insert(method.ReturnType.SpanStart, "partial "));
        }

        changes.AddRange(method.Modifiers.Where(modifier => modifier.IsKind(SyntaxKind.ExternKeyword)).Select(Remove));
        return method.Body is null && method.ExpressionBody is null ? changes : [.. changes, ReplaceBody(method, ";")];
    }

    public static TextChange ReplaceBody(MethodDeclarationSyntax method, string text) =>
        new(TextSpan.FromBounds(method.ParameterList.Span.End, method.Span.End), text);

    private static bool GivesResult(MethodDeclarationSyntax method) =>
        method.ReturnType is not PredefinedTypeSyntax { Keyword.RawKind: (int)SyntaxKind.VoidKeyword }
        || method.ParameterList.Parameters.Any(parameter => parameter.Modifiers.Any(SyntaxKind.OutKeyword));
}
