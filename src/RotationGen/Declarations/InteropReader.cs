using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace RotationGen.Declarations;

/// <summary>One of another library's types, a rotation or a vector. Those of System.Numerics need no attribute.</summary>
internal sealed record Interop(AttributeData? Attribute, ForeignType? Rotation, VectorType? Vector, Problems Problems)
{
    public string? FullName => Rotation?.Rotation.FullName ?? Vector?.FullName;
}

/// <summary>Turns [assembly: RotationInterop] into models, or into the reasons why there are none.</summary>
internal static class InteropReader
{
    private static readonly string[] AlwaysKnown = ["System.Numerics.Quaternion", "System.Numerics.Matrix4x4"];

    public static IEnumerable<AttributeData> Attributes(Compilation compilation) => Attributes(compilation.Assembly);

    public static IEnumerable<AttributeData> Attributes(IAssemblySymbol project) =>
        project.GetAttributes().Where(attribute => Description.Is(attribute, "RotationInterop"));

    public static AttributeData? LineFor(ITypeSymbol type, IAssemblySymbol project) => Attributes(project).FirstOrDefault(line =>
        line.ConstructorArguments.FirstOrDefault() is { Kind: TypedConstantKind.Type, Value: ITypeSymbol named }
        && SymbolEqualityComparer.Default.Equals(named, type));

    public static List<Interop> Read(Compilation compilation)
    {
        List<Interop> named = [];
        bool IsNamed(ITypeSymbol type) => named.Exists(each => each.FullName == type.FullName());
        foreach (AttributeData attribute in Attributes(compilation))
        {
            named.Add(Read(attribute, compilation, IsNamed));
        }

        IEnumerable<Interop> unasked =
            from name in AlwaysKnown
            let type = compilation.FindLibraryType(name)
            where type is not null && !IsNamed(type)
            let problems = new Problems()
            let model = ReadRotation(type, Meaning.Own(type), type.Name, compilation, Location.None, problems)
            select new Interop(null, model is null ? null : model with { FallbackToName = "ToNumerics" + type.Name }, null, problems);
        return [.. unasked, .. named];
    }

    private static Interop Read(AttributeData attribute, Compilation compilation, Func<ITypeSymbol, bool> isNamed)
    {
        var problems = new Problems();
        var options = new Options(attribute, problems);
        var refused = new Interop(attribute, null, null, problems);
        object? given = options.Find("Type") is { Kind: not TypedConstantKind.Array } constant ? constant.Value : null;
        if (!options.AreValid || given is ITypeSymbol { TypeKind: TypeKind.Error } and not INamedTypeSymbol { IsUnboundGenericType: true })
        {
            return refused;
        }

        Location place = options.PlaceOf("Type");
        string? obstacle = given is INamedTypeSymbol named ? Obstacle(named, compilation, isNamed) : "name a struct or class";
        if (obstacle is not null || given is not INamedTypeSymbol type)
        {
            problems.Add(DeclarationRules.CannotJoin, place, (given as ITypeSymbol)?.ToDisplayString() ?? "null", obstacle!);
            return refused;
        }

        string name = ReadName(type, options);
        return Meaning.OfInterop(type, attribute, problems) switch
        {
            null => refused,
            { Description: null } => refused with { Vector = ReadVector(type, compilation, place, problems) },
            var meaning => refused with { Rotation = ReadRotation(type, meaning, name, compilation, place, problems) },
        };
    }

    private static string ReadName(INamedTypeSymbol type, Options options)
    {
        string name = options.Find("Name") is { Kind: TypedConstantKind.Primitive, Value: string chosen }
            ? chosen
            : char.ToUpperInvariant(type.Name[0]) + type.Name.Substring(1);
        if (name == "" || !SyntaxFacts.IsValidIdentifier("To" + name) || name.Any(letter => char.GetUnicodeCategory(letter) == UnicodeCategory.Format))
        {
            options.Refuse("Name", "write what should follow \"To\" in a method's name, such as \"EngineQuaternion\"");
        }

        return name;
    }

    private static string? Obstacle(INamedTypeSymbol type, Compilation compilation, Func<ITypeSymbol, bool> isNamed) => type switch
    {
        { IsUnboundGenericType: true } => "give its type arguments, such as <float>",
        { TypeKind: not (TypeKind.Struct or TypeKind.Class) } or { IsStatic: true } or { IsRefLikeType: true } or { IsTupleType: true } =>
            "name an ordinary struct or class",
        _ when type.IsRotationTypeOf(compilation) => "it is a rotation type of this project already, so remove this line",
        _ when isNamed(type) => "another line names it already, so remove this one",
        _ when !compilation.IsSymbolAccessibleWithin(type, compilation.Assembly) || type.MetadataName.StartsWith("<", StringComparison.Ordinal) =>
            "make it visible to the whole project",
        _ when Reach.Of(type).IsForbidden => "it is obsolete, so name its replacement",
        _ when !type.HasGlobalName(compilation) => "its library has only an extern alias, so add 'global' to the reference's aliases",
        _ => null,
    };

    private static ForeignType? ReadRotation(INamedTypeSymbol type, Meaning meaning, string name, Compilation compilation, Location place, Problems problems)
    {
        UnrealAxes.Check(meaning.Description, meaning.Axes, place, problems);
        if (new ForeignStorage(type, meaning.Description!, new Viewpoint(compilation, compilation.Assembly), place).Read(problems) is not { } storage)
        {
            return null;
        }

        new ContradictingNames(meaning.Description!, meaning.Axes?.Axes, place, problems).CheckMembers(type, storage);
        new PoseChecks(meaning, place, problems).Check(storage);
        Rotation rotation = Rotation.Of(type, KernelSet.CodecOf(type), meaning.Description!, storage, meaning.Axes?.Axes);
        return new ForeignType(rotation with { ToName = "To" + name }, storage.Layout with { IsPacked = meaning.IsPacked });
    }

    private static VectorType? ReadVector(INamedTypeSymbol type, Compilation compilation, Location place, Problems problems) =>
        new ForeignStorage(type, VectorReader.Description, new Viewpoint(compilation, compilation.Assembly), place).Read(problems) is { } storage
            ? new VectorType(type.FullName(), KernelSet.CodecOf(type), storage.Layout, storage.Floats, Reach.Of(type))
            : null;
}
