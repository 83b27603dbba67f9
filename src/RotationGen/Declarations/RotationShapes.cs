using Microsoft.CodeAnalysis;

namespace RotationGen.Declarations;

/// <summary>What an attributed type stores, and in which members.</summary>
/// <param name="Components">The path to each component, in the order of its kind.</param>
internal sealed record RotationShape(Representation Representation, IReadOnlyList<MemberPath> Components);

/// <summary>For the usage analyzers, which see a type after its members have been generated, in source or metadata.</summary>
internal static class RotationShapes
{
    public static RotationShape? Of(INamedTypeSymbol type)
    {
        RotationShape? shape = type.IsValueType && Description.KindsOf(type).Any() ? Find(type, Meaning.Own(type).Description) : null;
        return shape is null || shape.Components.Any(path => path.Root.IsIndex) ? null : shape;
    }

    /// <summary>
    /// What one side of a conversion method stores. For a span of many values, it is what each element stores.
    /// Null for a vector, and for any other method.
    /// </summary>
    /// <param name="slot">A parameter, or the method for its result.</param>
    public static RotationShape? OfSide(ISymbol slot, Compilation compilation)
    {
        if ((slot as IMethodSymbol ?? slot.ContainingSymbol) is not IMethodSymbol method || MethodReader.AttributeOn(method) is null)
        {
            return null;
        }

        // The value to stay near is described by the result.
        bool isNear = slot is IParameterSymbol { RefKind: not RefKind.Out } && !method.ReturnsVoid
            && Operand.Of(method, compilation).ElementAtOrDefault(1)?.Value.Name == slot.Name;
        Slot side = slot is IParameterSymbol parameter && !isNear ? Slot.Of(parameter, Location.None) : Slot.OfResult(method, Location.None);
        side = side with { Type = Slot.SpanElement(side.Type) ?? side.Type };
        return Find(side.Type, side.ReadMeaning(compilation, new Problems())?.Description);
    }

    private static RotationShape? Find(ITypeSymbol type, Description? description)
    {
        if (description is null)
        {
            return null;
        }

        var matcher = new MemberMatcher(type, description, _ => true, Location.None);
        IReadOnlyList<MemberPath>? paths = (matcher.IndexedNaming() is { } indexed ? [indexed] : matcher.Namings())
            .Select(names => matcher.Match(names, _ => true, new Problems()))
            .FirstOrDefault(found => found is not null);
        return paths is null ? null : new RotationShape(description.Representation, paths);
    }
}
