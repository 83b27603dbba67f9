using System.Collections.Immutable;
using Microsoft.CodeAnalysis;

namespace RotationGen.Declarations;

/// <summary>A parameter of a conversion method, or its result.</summary>
/// <param name="Type">The type of one value: for many at once, the span's element.</param>
/// <param name="Place">Where its type is written.</param>
/// <param name="Parameter">Null for the result.</param>
internal sealed record Slot(ITypeSymbol Type, ImmutableArray<AttributeData> Attributes, Location Place, IParameterSymbol? Parameter)
{
    /// <summary>The parameter that holds its position, for a pose that is taken apart.</summary>
    public Slot? Apart { get; init; }

    /// <summary>What starts an attribute on it.</summary>
    public string AttributeTarget => Parameter is null ? "return: " : "";

    public IEnumerable<(AttributeData Attribute, Kind Kind)> Kinds => Description.KindsOf(Attributes);

    public static Slot Of(IParameterSymbol parameter, Location place) => new(parameter.Type, parameter.GetAttributes(), place, parameter);

    public static Slot OfResult(IMethodSymbol method, Location place) => new(method.ReturnType, method.GetReturnTypeAttributes(), place, null);

    /// <summary>The element type of a span that holds whole values, and not the numbers of one.</summary>
    public static ITypeSymbol? SpanElement(ITypeSymbol type) =>
        type is INamedTypeSymbol { Name: "Span" or "ReadOnlySpan", Arity: 1, ContainingNamespace.Name: nameof(System) } span
        && span.TypeArguments[0] is { SpecialType: SpecialType.None } element
            ? element
            : null;

    /// <summary>A side that only repeats what its type says has been checked there.</summary>
    public void CheckAxes(Meaning meaning, Problems problems)
    {
        if (!Attributes.IsEmpty || meaning.Description is null)
        {
            UnrealAxes.Check(meaning.Description, meaning.Axes, Place, problems);
        }
    }

    /// <summary>What its own attributes say, and where they are silent, its type. Null if an attribute is at fault.</summary>
    public Meaning? ReadMeaning(Compilation compilation, Problems problems)
    {
        Meaning? ofType = Meaning.Of(Type, compilation);
        StatedAxes? axes = AxesReader.Read(Attributes, problems) ?? ofType?.Axes;
        PoseDescription? pose = PoseDescription.Read(Attributes, problems)?.CompletedBy(ofType?.Description?.Pose);
        List<(AttributeData Attribute, Kind Kind)> kinds = [.. Kinds];
        foreach ((AttributeData extra, Kind kind) in kinds.Where(each => each.Kind != kinds[0].Kind))
        {
            problems.Add(DeclarationRules.TwoKinds, extra.Place(), Type.ShortName(), kinds[0].Kind, kind);
        }

        if (problems.Found.Count > 0 || Attributes.Any(attribute => Description.Is(attribute, AxesReader.Attribute) && !new Options(attribute, problems).AreValid))
        {
            return null;
        }

        if (kinds.Count == 0)
        {
            return ofType is null ? null : (ofType with { Axes = axes }).AsPose(pose);
        }

        return Description.Read(kinds[0].Attribute, kinds[0].Kind, problems) is { } own
            ? new Meaning(Completed(own, ofType?.Description), axes).AsPose(pose ?? ofType?.StatedPose)
            : null;
    }

    // [RotationMatrix(Convention = …)] on a Godot Basis need not repeat where its entries are.
    private static Description Completed(Description own, Description? ofType)
    {
        if (ofType?.Kind != own.Kind)
        {
            return own;
        }

        own = own with { Tolerance = own.Tolerance ?? ofType.Tolerance };

        // Godot's Transform3D with RowVectors takes its indexer's columns for rows, which is its rotation.
        bool isReadByIndex = ofType.Pose is { IsOfLibrary: true } && own.Representation.IsTransposed;
        return own.Members is null && !isReadByIndex ? own with { Members = ofType.Members, BorderMembers = ofType.BorderMembers } : own;
    }
}
