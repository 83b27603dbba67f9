using Microsoft.CodeAnalysis;
using RotationGen.Analysis.Common;

namespace RotationGen.Analysis.Model;

/// <summary>What [Degrees], [Radians] and [Normalized] mark: in place, or from this or a referenced assembly.</summary>
internal sealed class Annotations
{
    public const string Degrees = "DegreesAttribute";
    public const string Radians = "RadiansAttribute";
    public const string Normalized = "NormalizedAttribute";

    private readonly ILookup<ISymbol, string> marksBySlot;

    public Annotations(Compilation compilation)
    {
        var marks = compilation.SourceModule.ReferencedAssemblySymbols
            .Where(assembly => assembly.GlobalNamespace.GetMembers("RotationGen").Any())
            .Append(compilation.Assembly)
            .SelectMany(assembly => assembly.GetAttributes().Where(IsAnnotation))
            .SelectMany(attribute => AnnotationTarget.Of(attribute).Slots, (mark, slot) => (Slot: slot, mark.AttributeClass!.Name));
        marksBySlot = marks.ToLookup(mark => mark.Slot, mark => mark.Name, (IEqualityComparer<ISymbol>)SymbolEqualityComparer.Default);
    }

    public static bool IsAnnotation(AttributeData attribute) => IsAnnotation(attribute.AttributeClass);

    public static bool IsAnnotation(INamedTypeSymbol? attribute) => attribute is
    {
        Name: Degrees or Radians or Normalized,
        ContainingNamespace: { Name: "RotationGen", ContainingNamespace.IsGlobalNamespace: true },
    };

    /// <summary>Whether a parameter, a method's result, a field or a property has the attribute.</summary>
    public bool Marks(ISymbol slot, string attribute) =>
        slot.HasOurAttribute(attribute) || (marksBySlot.Count > 0 && marksBySlot[slot.OriginalDefinition].Contains(attribute));
}
