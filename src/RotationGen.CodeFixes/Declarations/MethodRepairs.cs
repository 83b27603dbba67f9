using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using RotationGen.Analysis.Model;
using RotationGen.CodeFixes.Descriptions;
using RotationGen.CodeFixes.Repairing;
using RotationGen.Declarations;

namespace RotationGen.CodeFixes.Declarations;

/// <summary>The repairs of conversion methods. None of them deletes a body that does something.</summary>
internal static class MethodRepairs
{
    public static IEnumerable<Repair> MakePartial(Site site)
    {
        if (site.Token.Parent is not MethodDeclarationSyntax method || method.Identifier != site.Token || !CanBeGenerated(method, site.Model))
        {
            return [];
        }

        bool hasBody = method.Body is not null || method.ExpressionBody is not null;
        if (!hasBody && method.Modifiers.Any(SyntaxKind.PartialKeyword))
        {
            return [];
        }

        string title = $"Make '{method.Identifier}' partial{(hasBody ? ", with no body" : "")}";
        return [new Repair(title, Changes.MakePartial(method)) { Proof = Proof.NoNewCompilerError }];
    }

    public static IEnumerable<Repair> MarkForStrayAttribute(Site site)
    {
        if (site.Around<MethodDeclarationSyntax>() is not { } method || site.Around<AttributeSyntax>() is not { } stray)
        {
            return [];
        }

        // Each stray attribute has a warning, and a line needs the fix once.
        AttributeSyntax? first = method.DescendantNodes().OfType<AttributeSyntax>()
            .FirstOrDefault(each => LineOf(each) == LineOf(stray) && DescribesSide(each, site.Model));
        return first == stray ? Mark(method, site.Model) : [];
    }

    public static IEnumerable<Repair> Mark(MethodDeclarationSyntax method, SemanticModel model)
    {
        if (!CanBeGenerated(method, model))
        {
            return [];
        }

        var names = new OurNames(model, method.SpanStart);
        return
        [
            new Repair(
                $"Mark '{method.Identifier}' [{MethodReader.Attribute}]",
                [.. names.Import, Changes.AddAttribute(method, names.Attribute(MethodReader.Attribute)), .. Changes.MakePartial(method)])
            {
                Proof = Proof.NoNewError,

                // A body that only throws or gives a default may be meant so.
                IsGuess = method.Body is not null || method.ExpressionBody is not null,
            },
        ];
    }

    /// <summary>Nothing in a side's type tells its convention or unit, so the user picks from those that fit.</summary>
    public static IEnumerable<Repair> DescribeSide(Site site)
    {
        if (site.Around<TypeSyntax>() is null || DescribedType.SideAt(site) is not var (name, slot, method)
            || slot.ReadMeaning(site.Compilation, new Problems()) is not { Description: null })
        {
            return [];
        }

        SyntaxNode side = (SyntaxNode?)site.Around<ParameterSyntax>() ?? site.Around<MethodDeclarationSyntax>()!;
        bool isResult = side is MethodDeclarationSyntax;
        string subject = isResult ? $"the result of '{name}'" : $"'{name}'";
        var names = new OurNames(site.Model, side.SpanStart);
        List<Kind> hinted = [.. SideAdvice.KindsNamedBy(method, slot.Type)];
        return
            from candidate in new Candidates(slot.Type, new Viewpoint(site.Compilation, method.ContainingType), isCreated: isResult).Likely()
            let description = candidate.Description
            orderby hinted.Contains(description.Kind) descending
            let attribute = slot.AttributeTarget + DescriptionText.Attribute(description, names)
            select new Repair($"Describe {subject} as {DescriptionText.Words(description)}", [.. names.Import, AddSideAttribute(side, attribute)])
            {
                IsGuess = true,
                Menu = description.Kind == Kind.Euler ? $"Describe {subject} as Euler angles" : null,
            };
    }

    // A result's attribute reads best after [RotationConversion].
    private static TextChange AddSideAttribute(SyntaxNode side, string attribute)
    {
        if (side is not MethodDeclarationSyntax { AttributeLists.Count: > 0 } method)
        {
            return Changes.AddAttribute(side, attribute);
        }

        AttributeListSyntax last = method.AttributeLists.Last();
        bool endsLine = last.GetTrailingTrivia().Any(SyntaxKind.EndOfLineTrivia);
        return Changes.Insert(last.CloseBracketToken.GetNextToken().SpanStart, $"[{attribute}]{(endsLine ? Changes.BreakBefore(method) : " ")}");
    }

    private static bool CanBeGenerated(MethodDeclarationSyntax method, SemanticModel model) =>
        model.GetDeclaredSymbol(method) is { IsAbstract: false, PartialDefinitionPart: null } symbol
        && symbol.PartialImplementationPart?.IsOurOutput() != false
        && symbol.FindAttribute("DllImportAttribute") is null
        && HasOnlyPlaceholder(method);

    private static bool HasOnlyPlaceholder(MethodDeclarationSyntax method) =>
        (method.ExpressionBody?.Expression ?? (SyntaxNode?)method.Body) switch
        {
            null or BlockSyntax { Statements.Count: 0 } => true,
            BlockSyntax { Statements: { Count: 1 } only } =>
                only[0] is ThrowStatementSyntax || IsPlaceholder((only[0] as ReturnStatementSyntax)?.Expression),
            var expression => IsPlaceholder(expression),
        };

    private static bool IsPlaceholder(SyntaxNode? value) =>
        value?.Kind() is SyntaxKind.ThrowExpression or SyntaxKind.DefaultExpression
            or SyntaxKind.DefaultLiteralExpression or SyntaxKind.NullLiteralExpression;

    private static bool DescribesSide(AttributeSyntax attribute, SemanticModel model) =>
        attribute.Parent is AttributeListSyntax { Parent: ParameterSyntax } or AttributeListSyntax { Target.Identifier.ValueText: "return" }
        && model.GetTypeInfo(attribute).Type is { ContainingNamespace.Name: "RotationGen" } type
        && !Annotations.IsAnnotation(type as INamedTypeSymbol);

    private static int LineOf(SyntaxNode node) => node.GetLocation().GetLineSpan().StartLinePosition.Line;
}
