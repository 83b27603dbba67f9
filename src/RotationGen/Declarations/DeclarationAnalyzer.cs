using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace RotationGen.Declarations;

/// <summary>Reports the declarations that the generator skips or may have misunderstood. An analyzer does it so that they show live and obey pragmas.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class DeclarationAnalyzer : DiagnosticAnalyzer
{
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics =>
        DeclarationRules.All.AddRange(DeclarationWarnings.OfDeclarations).Add(UseWarnings.PositionDropped);

    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics);
        context.RegisterCompilationStartAction(start =>
        {
            var declared = new Lazy<List<INamedTypeSymbol>>(() =>
                [.. start.Compilation.Assembly.GlobalNamespace.TypesWithin().Where(type => type.IsValueType && IsAttributed(type))]);
            start.RegisterSymbolAction(symbol => CheckType(symbol, declared), SymbolKind.NamedType);
            start.RegisterSymbolAction(symbol => HiddenExtensions.Check(symbol, declared), SymbolKind.NamedType);
            start.RegisterSymbolAction(MethodChecks.Check, SymbolKind.Method);
            start.RegisterSymbolAction(MethodChecks.CheckHolder, SymbolKind.NamedType);
            start.RegisterSymbolAction(CheckAxesOfOtherType, SymbolKind.NamedType);
            start.RegisterSemanticModelAction(file => CheckInterop(file, declared));
        });
    }

    // An editor shows and fixes an error live only if it was reported for the type whose text it points at.
    private static void CheckType(SymbolAnalysisContext context, Lazy<List<INamedTypeSymbol>> declared)
    {
        foreach (INamedTypeSymbol type in ((INamedTypeSymbol)context.Symbol).TypesWithin().Where(IsAttributed))
        {
            var problems = new Problems();
            if (DeclarationReader.Read(type, context.Compilation, problems) is not null)
            {
                OtherGenerators.CheckType(type, problems);
            }

            if (SymbolEqualityComparer.Default.Equals(declared.Value.ElementAtOrDefault(RotationSet.MostTypes), type))
            {
                problems.Add(DeclarationRules.TooManyTypes, type.Locations[0], declared.Value.Count, RotationSet.MostTypes);
            }

            foreach (Diagnostic problem in problems.All.Where(each => SymbolEqualityComparer.Default.Equals(TypeAround(each.Location, type) ?? type, context.Symbol)))
            {
                context.ReportDiagnostic(problem);
            }
        }
    }

    private static INamedTypeSymbol? TypeAround(Location place, INamedTypeSymbol? type) =>
        type is null || type.DeclaringSyntaxReferences.Any(part => part.SyntaxTree == place.SourceTree && part.Span.Contains(place.SourceSpan))
            ? type
            : TypeAround(place, type.ContainingType);

    // A vector, or a type that a conversion method or RotationInterop describes.
    private static void CheckAxesOfOtherType(SymbolAnalysisContext context)
    {
        var problems = new Problems();
        if (!Description.KindsOf(context.Symbol.GetAttributes()).Any())
        {
            AxesReader.Read(context.Symbol.GetAttributes(), problems);
            UnreadAttributes.CheckPoseAlone(context.Symbol.GetAttributes(), problems);
        }

        foreach (Diagnostic problem in problems.All)
        {
            context.ReportDiagnostic(problem);
        }
    }

    private static void CheckInterop(SemanticModelAnalysisContext context, Lazy<List<INamedTypeSymbol>> declared)
    {
        SyntaxTree file = context.SemanticModel.SyntaxTree;
        Compilation compilation = context.SemanticModel.Compilation;
        if (!InteropReader.Attributes(compilation).Any(attribute => attribute.ApplicationSyntaxReference?.SyntaxTree == file))
        {
            return;
        }

        var names = new ToNames(declared.Value.Select(type => ("To" + type.Name, type.FullName())));
        HashSet<string>? converted = declared.Value.Count == 0 ? [.. MethodChecks.TypesIn(compilation.Assembly.GlobalNamespace)] : null;
        foreach (Interop interop in InteropReader.Read(compilation))
        {
            if (converted is null)
            {
                CheckToName(interop, names);
            }
            else if (interop is { Attribute: { } attribute, FullName: { } type } && !converted.Contains(type))
            {
                interop.Problems.Warn(DeclarationWarnings.UnusedInterop, attribute.Place(), type.Replace("global::", ""));
            }

            foreach (Diagnostic problem in interop.Problems.All.Where(problem => problem.Location.SourceTree == file))
            {
                context.ReportDiagnostic(problem);
            }
        }
    }

    private static void CheckToName(Interop interop, ToNames names)
    {
        if (interop.Rotation is { } type && names.Claim(type) is null && interop.Attribute is { } attribute)
        {
            string toName = type.Rotation.ToName!, name = SuggestName(type.Rotation, names);
            string fullName = type.Rotation.FullName.Replace("global::", "");
            interop.Problems.AddFixable(DeclarationRules.NameTaken, attribute.Place(), name, toName, names.OwnerOf(toName)!, fullName, name);
        }
    }

    // The library's name and the type's, as in GodotQuaternion.
    private static string SuggestName(Rotation type, ToNames names)
    {
        string library = new([.. type.FullName.Substring("global::".Length).TrimStart('@').TakeWhile(char.IsLetterOrDigit)]);
        string name = library + char.ToUpperInvariant(type.Name[0]) + type.Name.Substring(1);
        return Enumerable.Range(1, int.MaxValue - 1).Select(number => number == 1 ? name : name + number).First(candidate => names.OwnerOf("To" + candidate) is null);
    }

    private static bool IsAttributed(INamedTypeSymbol type) => Description.KindsOf(type).Any();
}
