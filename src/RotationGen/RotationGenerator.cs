using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using RotationGen.Declarations;
using RotationGen.Emit;

namespace RotationGen;

/// <summary>Gives attributed partial structs their conversions and operations, and conversion methods their bodies.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class RotationGenerator : IIncrementalGenerator
{
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        context.RegisterPostInitializationOutput(EmbeddedSources.AddAttributes);

        IncrementalValueProvider<RotationSet> set = Kind.All
            .Select(kind => Marked<TypeDeclarationSyntax, INamedTypeSymbol, DeclaredType>(context, kind.Attribute, DeclarationReader.Read))
            .Aggregate((some, more) => some.Combine(more).Select((both, _) => both.Left.Concat(both.Right).ToEquatable()))
            .Combine(Marked<MethodDeclarationSyntax, IMethodSymbol, ConversionMethod>(context, MethodReader.Attribute, MethodReader.Read))
            .Combine(context.CompilationProvider.Select((compilation, _) => ReadSurroundings(compilation)))
            .Select((project, _) => RotationSet.Of(project.Left.Left, project.Left.Right, project.Right));

        context.RegisterSourceOutput(set.SelectMany((all, _) => all.Declared.ToImmutableArray()), TypeFile.Add);
        context.RegisterSourceOutput(set.SelectMany((all, _) => all.Methods.ToImmutableArray()), MethodsFile.Add);
        context.RegisterSourceOutput(
            set.Select((all, _) => (Needs: KernelNeeds.Of(all), all.Features)),
            (output, kernels) => KernelSources.Add(output, kernels.Needs, kernels.Features));
        context.RegisterSourceOutput(set.Select((all, _) => InteropNeeds.Of(all)), InteropFile.Add);
        context.RegisterSourceOutput(
            set.Select((all, _) => (Names: ParameterNames.Of(all), all.Features)),
            (output, parameters) => ParameterNames.Add(output, parameters.Names, parameters.Features));
        ExplainUnreachableMethods(context);
    }

    private static void ExplainUnreachableMethods(IncrementalGeneratorInitializationContext context) => context.RegisterImplementationSourceOutput(
        context.SyntaxProvider.ForAttributeWithMetadataName(
                $"RotationGen.{MethodReader.Attribute}Attribute",
                (node, _) => UnreachableMethods.StopsTheBuild(node),
                (target, _) => UnreachableMethods.Explain((IMethodSymbol)target.TargetSymbol, target.SemanticModel.Compilation))
            .SelectMany((problems, _) => problems),
        (output, problem) => output.ReportDiagnostic(problem));

    private static Surroundings ReadSurroundings(Compilation compilation)
    {
        List<Interop> types = InteropReader.Read(compilation);
        return new Surroundings(
            types.Select(type => type.Rotation).OfType<ForeignType>().ToEquatable(),
            types.Select(type => type.Vector).OfType<VectorType>().Where(vector => vector.FullName != VectorType.Numerics.FullName).ToEquatable(),
            Features.Of(compilation));
    }

    // The problems are dropped here. DeclarationAnalyzer finds them again, and reports them.
    private static IncrementalValueProvider<EquatableArray<TModel>> Marked<TSyntax, TSymbol, TModel>(
        IncrementalGeneratorInitializationContext context, string attribute, Func<TSymbol, Compilation, Problems, TModel?> read)
        where TModel : class =>
        context.SyntaxProvider
            .ForAttributeWithMetadataName(
                $"RotationGen.{attribute}Attribute",
                (node, _) => node is TSyntax,
                (target, _) => target.TargetSymbol is TSymbol symbol ? read(symbol, target.SemanticModel.Compilation, new Problems()) : null)
            .Collect()
            .Select((models, _) => models.OfType<TModel>().ToEquatable());
}
