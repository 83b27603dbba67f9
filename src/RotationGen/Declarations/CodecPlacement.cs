using Microsoft.CodeAnalysis;

namespace RotationGen.Declarations;

/// <summary>Decides where the codec of a rotation type goes. Inside the type it shows in completion, so it is there only if it must be.</summary>
internal static class CodecPlacement
{
    public static bool CanStandOutside(INamedTypeSymbol type, Storage storage, Compilation compilation)
    {
        if (Reach.Of(type) is not { IsForbidden: false, Enclosures.Count: 0 } || storage.Layout.Guards.Count > 0)
        {
            return false;
        }

        if (storage.Constructor?.Accessibility == "private" || storage.WholeConstructor is not null)
        {
            return false;
        }

        var outside = new Viewpoint(compilation, compilation.Assembly);
        List<Step> steps = [.. (storage.Placement?.All ?? []).SelectMany(path => path.Steps)];
        List<ISymbol> members = [.. steps.Select(step => step.Member).OfType<ISymbol>()];
        IEnumerable<IMethodSymbol> constructors = steps.Select(step => step.Type).Append(type).OfType<INamedTypeSymbol>()
            .Where(created => SymbolEqualityComparer.Default.Equals(created.ContainingAssembly, compilation.Assembly))
            .SelectMany(SymbolFacts.OwnConstructors);
        IEnumerable<IMethodSymbol> setters = members.OfType<IPropertySymbol>().Select(property => property.SetMethod).OfType<IMethodSymbol>();
        return members.TrueForAll(outside.CanRead)
            && constructors.All(outside.CanUse)
            && (!SetsMembers(storage.Layout) || setters.All(outside.CanUse));
    }

    private static bool SetsMembers(Layout layout) => new[] { layout.Creation, layout.WholeCreation, layout.Position?.Creation }.OfType<Value>()
        .SelectMany(value => value.WithAllParts())
        .Any(part => part is FilledValue or Creation { Initializers.Count: > 0 });
}
