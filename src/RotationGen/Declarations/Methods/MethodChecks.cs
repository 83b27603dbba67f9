using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;

namespace RotationGen.Declarations;

/// <summary>Reports the conversion methods that cannot be served, and the attributes of one on any other method.</summary>
internal static class MethodChecks
{
    public static void Check(SymbolAnalysisContext context)
    {
        var method = (IMethodSymbol)context.Symbol;
        if (method.PartialDefinitionPart is not null || !HasAnyAttribute(method))
        {
            return;
        }

        var problems = new Problems();
        if (MethodReader.AttributeOn(method) is null)
        {
            WarnOfStrayAttributes(method, problems);
        }
        else if (MethodReader.Read(method, context.Compilation, problems) is { Plan: not null } && WasNotServed(method))
        {
            const string Remedy = "it depends on code that another source generator adds, which ours cannot see, so move that code to another project";
            MethodReader.Refuse(method, method.Locations[0], Remedy, problems);
        }

        foreach (Diagnostic problem in problems.All)
        {
            context.ReportDiagnostic(problem);
        }
    }

    /// <summary>The full names of the types that the project's conversion methods convert.</summary>
    public static IEnumerable<string> TypesIn(INamespaceOrTypeSymbol container) => container.GetMembers().SelectMany(member => member switch
    {
        INamespaceOrTypeSymbol inner => TypesIn(inner),
        IMethodSymbol method when MethodReader.AttributeOn(method) is not null =>
            method.Parameters.Select(parameter => parameter.Type).Append(method.ReturnType).Select(type => (Slot.SpanElement(type) ?? type).FullName()),
        _ => [],
    });

    private static bool HasAnyAttribute(IMethodSymbol method) =>
        !method.GetAttributes().IsEmpty || !method.GetReturnTypeAttributes().IsEmpty
        || method.Parameters.Any(parameter => !parameter.GetAttributes().IsEmpty);

    private static bool WasNotServed(IMethodSymbol method) => OnlyThrows(method.PartialImplementationPart) || OtherGenerators.KeptBodyFrom(method);

    private static bool OnlyThrows(IMethodSymbol? implementation) =>
        implementation?.Declarations().FirstOrDefault() is MethodDeclarationSyntax { ExpressionBody.Expression: ThrowExpressionSyntax };

    private static void WarnOfStrayAttributes(IMethodSymbol method, Problems problems)
    {
        IEnumerable<AttributeData> attributes = method.Parameters.SelectMany(parameter => parameter.GetAttributes()).Concat(method.GetReturnTypeAttributes());
        foreach (AttributeData stray in attributes.Where(UnreadAttributes.DescribesSide))
        {
            problems.Warn(DeclarationWarnings.StrayAttribute, stray.Place(), stray.AttributeClass!.Name.Replace(nameof(Attribute), ""));
        }
    }
}
