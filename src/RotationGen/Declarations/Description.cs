using Microsoft.CodeAnalysis;

namespace RotationGen.Declarations;

/// <summary>What an attribute, or the table of known layouts, says about a type.</summary>
/// <param name="Members">The path of each component. Null where the usual names apply.</param>
/// <param name="MembersPlace">Where the user wrote them.</param>
internal sealed record Description(Representation Representation, IReadOnlyList<string>? Members = null, Location? MembersPlace = null, bool WantsFloats = false)
{
    public Kind Kind => Representation.Kind;

    /// <summary>The paths that Members gives for a matrix's <see cref="Border"/>, with null for each that it leaves out.</summary>
    public IReadOnlyList<string?>? BorderMembers { get; init; }

    public double? Tolerance { get; init; }

    /// <summary>Null for a plain rotation.</summary>
    public PoseDescription? Pose { get; init; }

    /// <summary>Attributes are matched by name, because each project has its own copy of them.</summary>
    public static bool Is(AttributeData attribute, string name) => Is(attribute.AttributeClass, name);

    public static bool Is(INamedTypeSymbol? attributeClass, string name) =>
        attributeClass is { ContainingType: null, ContainingNamespace: { Name: "RotationGen", ContainingNamespace.IsGlobalNamespace: true } } type
        && type.Name == name + "Attribute";

    public static IEnumerable<(AttributeData Attribute, Kind Kind)> KindsOf(ITypeSymbol type) =>
        type.GetAttributes() is { IsEmpty: false } attributes ? KindsOf(attributes) : [];

    public static IEnumerable<(AttributeData Attribute, Kind Kind)> KindsOf(IEnumerable<AttributeData> attributes) =>
        from attribute in attributes
        from kind in Kind.All
        where Is(attribute, kind.Attribute)
        select (attribute, kind);

    /// <summary>Null if an option is wrong, or so unfinished that the compiler reports it.</summary>
    public static Description? Read(AttributeData attribute, Kind kind, Problems problems)
    {
        var options = new Options(attribute, problems);
        var representation = new Representation(
            kind,
            Degrees: options.Choice("Units", 2) == 1 && kind.HasAngles,
            Convention: kind == Kind.Matrix ? (Convention)options.Choice("Convention", 3) : default,
            Order: kind == Kind.Euler ? Representation.Orders[options.Choice("Order", Representation.Orders.Count)] : null,
            Extrinsic: kind == Kind.Euler && options.Find("Extrinsic")?.Value is true);
        var description = new Description(representation, null, options.PlaceOf("Members"), options.Choice("Precision", 2) == 1)
        {
            Tolerance = ReadTolerance(options),
        };
        if (options.Find("Members") is { Kind: TypedConstantKind.Array, IsNull: false } members)
        {
            description = description.WithMembers([.. members.Values.Select(value => value.Value as string ?? "")], options);
        }

        return options.AreValid ? description : null;
    }

    public static double? ReadTolerance(Options options) => options.Positive("Tolerance", "1e-3");

    private Description WithMembers(string[] names, Options options)
    {
        if (names.Any(name => PathSyntax.Parse(name) is null))
        {
            options.Refuse("Members", "write each as the name of a field or property, such as nameof(Yaw), or a path, such as \"Row0.X\" or \"Data[0]\"");
            return this;
        }

        if (Kind == Kind.AxisAngle && names.Length == 2)
        {
            return this with { Members = [names[0] + ".X", names[0] + ".Y", names[0] + ".Z", names[1]] };
        }

        if (Kind == Kind.Matrix && names.Length is 10 or 12 or 16)
        {
            return WithBorder(names);
        }

        if (names.Length != Kind.Components.Count)
        {
            string larger = Kind == Kind.Matrix ? ", or all 12 or 16 of a larger matrix, row by row" : "";
            options.Refuse("Members", $"write {Kind.Components.Count} names, for {string.Join(", ", Kind.Components)} in that order{larger}");
        }

        return this with { Members = names };
    }

    // Ten names are the nine entries and the corner. Twelve include the translation, on the side where the convention has it.
    private Description WithBorder(string[] names)
    {
        if (names.Length == 10)
        {
            return this with { Members = [.. names.Take(9)], BorderMembers = [null, null, null, null, null, null, names[9]] };
        }

        int columns = names.Length == 12 && Representation.Convention == Convention.RowVectors ? 3 : 4;
        string? At(int row, int column) => column < columns ? names.ElementAtOrDefault((row * columns) + column) : null;
        return this with
        {
            Members = [.. Enumerable.Range(0, 9).Select(index => At(index / 3, index % 3)!)],
            BorderMembers = [.. Border.Cells.Select(cell => At(cell.Row, cell.Column))],
        };
    }
}
