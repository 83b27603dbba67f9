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

        bool isServed = MethodReader.AttributeOn(method) is not null && problems.Found.Count == 0 && method.PartialImplementationPart is not null;
        if (isServed && new DroppedPositions(new Conversions(context.Compilation)).Check(method) is { } dropped)
        {
            context.ReportDiagnostic(dropped);
        }

        foreach (Diagnostic problem in problems.All.Where(each => !IsOfHolder(each)))
        {
            context.ReportDiagnostic(problem);
        }
    }

    /// <summary>Reports a type that cannot hold its conversion methods. An editor shows that live only if it is reported for the type.</summary>
    public static void CheckHolder(SymbolAnalysisContext context)
    {
        var type = (INamedTypeSymbol)context.Symbol;
        IEnumerable<IMethodSymbol> methods = type.TypesWithin().SelectMany(each => each.GetMembers()).OfType<IMethodSymbol>()
            .Where(method => MethodReader.AttributeOn(method) is not null);
        if (!methods.Any() || (!Containers.NotPartial(type).Any() && !Containers.IsFileLocal(type)))
        {
            return;
        }

        var problems = new Problems();
        foreach (IMethodSymbol method in methods)
        {
            MethodReader.Read(method, context.Compilation, problems);
        }

        bool IsInHeader(Location place) => type.Declarations().Contains(place.SourceTree?.GetRoot().FindToken(place.SourceSpan.Start).Parent);
        foreach (IGrouping<Location, Diagnostic> alike in problems.Found.Where(each => IsOfHolder(each) && IsInHeader(each.Location)).GroupBy(each => each.Location))
        {
            context.ReportDiagnostic(alike.First());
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

    private static bool IsOfHolder(Diagnostic problem) => problem.Id == DeclarationRules.NotPartial.Id || problem.Id == DeclarationRules.FileLocal.Id;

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
