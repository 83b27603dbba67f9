namespace RotationGen.Declarations;

/// <summary>What a project's references and assembly attributes give it.</summary>
internal sealed record Surroundings(EquatableArray<ForeignType> Foreign, EquatableArray<VectorType> Vectors, Features Features);

/// <summary>All that one type's file depends on.</summary>
/// <param name="Others">Every rotation type of the project, this one included, then those of other libraries.</param>
/// <param name="Vectors">Other libraries' vector types, apart from that of System.Numerics.</param>
internal sealed record TypeInSet(DeclaredType Type, string FileName, EquatableArray<Rotation> Others, EquatableArray<VectorType> Vectors, Features Features)
{
    /// <summary>Whether a member or a conversion method reads or writes its position.</summary>
    public bool UsesPosition { get; init; }
}

/// <summary>A project's rotation types and conversion methods together, with their names settled.</summary>
/// <param name="Surroundings">With no foreign types where the project has no type of its own to convert them to.</param>
internal sealed record RotationSet(EquatableArray<TypeInSet> Declared, EquatableArray<MethodGroup> Methods, Surroundings Surroundings)
{
    /// <summary>Every pair gets conversions, so the code grows with the square of this.</summary>
    public const int MostTypes = 100;

    public Features Features => Surroundings.Features;

    /// <summary>Those of the methods that can be served.</summary>
    public IEnumerable<MethodPlan> Plans => Methods.SelectMany(group => group.Methods).Select(method => method.Plan).OfType<MethodPlan>();

    public static RotationSet Of(IEnumerable<DeclaredType> found, IEnumerable<ConversionMethod> methods, Surroundings surroundings)
    {
        // A type is found once for each of its parts that repeats the attribute.
        List<DeclaredType> declared = [.. found.GroupBy(type => type.Rotation.FullName).OrderBy(group => group.Key, StringComparer.Ordinal).Select(group => group.First())];
        if (declared.Count is 0 or > MostTypes)
        {
            declared = [];
            methods = methods.Select(method => UsesDeclaredType(method) ? method with { Plan = null } : method);
            surroundings = surroundings with { Foreign = default, Vectors = default };
        }

        var names = new ToNames(declared.Select(type => (type.Rotation.ToName!, type.Rotation.FullName)));
        EquatableArray<Rotation> all = declared.Select(type => type.Rotation with { ToName = names.OfDeclared(type.Rotation.ToName!) })
            .Concat(surroundings.Foreign.Select(type => type.Rotation with { ToName = names.Claim(type) }))
            .ToEquatable();
        HashSet<string> fileNames = new(StringComparer.OrdinalIgnoreCase);
        HashSet<string> posesOfMethods = [.. methods.SelectMany(method => method.Plan?.Sides ?? []).Where(side => side.Type.IsPose).Select(side => side.Type.FullName)];
        IEnumerable<TypeInSet> types = declared
            .Select(type => new TypeInSet(type, FreeFileName(type.Rotation.FullName, fileNames), all, surroundings.Vectors, surroundings.Features)
            {
                UsesPosition = all.Any(type.Rotation.SharesPositionWith) || (type.Rotation.Position is not null && posesOfMethods.Contains(type.Rotation.FullName)),
            });
        IEnumerable<MethodGroup> groups = methods.GroupBy(method => method.Owner).OrderBy(group => group.Key.FullName, StringComparer.Ordinal)
            .Select(group => new MethodGroup(group.Key, FreeFileName(group.Key.FullName + ".Methods", fileNames), group.ToEquatable(), surroundings.Features));
        return new RotationSet(types.ToEquatable(), groups.ToEquatable(), surroundings);
    }

    private static bool UsesDeclaredType(ConversionMethod method) => (method.Plan?.Source.Declared ?? method.Plan?.Target.Declared) is not null;

    // File names that differ only in case would make the compiler discard every generated file.
    private static string FreeFileName(string fullName, HashSet<string> taken)
    {
        string name = fullName.Substring("global::".Length).Replace("@", "").Replace('<', '-').Replace(">", "").Replace(", ", "-");
        while (!taken.Add(name))
        {
            name += "-";
        }

        return name + GeneratedFiles.Suffix;
    }
}
