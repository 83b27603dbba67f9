using Microsoft.CodeAnalysis;

namespace RotationGen.Declarations;

/// <summary>Works out how to build a value from its components with what its type already offers.</summary>
internal sealed class CreationPlanner(Viewpoint viewpoint, Kind kind)
{
    /// <summary>A call of the constructor that takes every component, matched by its parameters' names.</summary>
    public (Creation Creation, IMethodSymbol Constructor)? ThroughConstructor(INamedTypeSymbol type, IReadOnlyList<MemberPath> paths, bool isWhole = true)
    {
        IEnumerable<(Creation, IMethodSymbol)?> calls =
            from constructor in type.InstanceConstructors
            where !type.IsAbstract && viewpoint.CanUse(constructor) && LeavesNothingRequired(constructor)
            let arguments = Arguments(constructor, paths, isWhole)
            where arguments is not null
            orderby arguments.Count(argument => argument.Value is DefaultValue)
            select ((Creation, IMethodSymbol)?)(WithCorner(new Creation(type.FullName(), arguments.ToEquatable()), paths), constructor);
        return calls.FirstOrDefault();
    }

    /// <summary>The same for a type whose fields are yet to be generated, and so have the usual names.</summary>
    public (Creation Creation, IMethodSymbol Constructor)? ThroughConstructorOfComponents(
        INamedTypeSymbol type, ITypeSymbol real, IReadOnlyList<(string Name, int Component)> fields)
    {
        int ComponentOf(IParameterSymbol parameter) =>
            parameter.RefKind is RefKind.None or RefKind.In && SymbolEqualityComparer.Default.Equals(parameter.Type, real)
                ? fields.Where(field => MemberNames.Match(field.Name, parameter.Name)).Select(field => field.Component).DefaultIfEmpty(-1).First()
                : -1;
        IMethodSymbol? found = type.InstanceConstructors.FirstOrDefault(constructor =>
            viewpoint.CanUse(constructor) && constructor.Parameters.Select(ComponentOf).OrderBy(index => index).SequenceEqual(fields.Select(field => field.Component)));
        if (found is null)
        {
            return null;
        }

        IEnumerable<NamedValue> arguments = found.Parameters
            .Select(parameter => new NamedValue(SymbolFacts.Escaped(parameter.Name), new ComponentValue(ComponentOf(parameter))));
        return (new Creation(type.FullName(), arguments.ToEquatable()), found);
    }

    public Creation? ThroughInitializer(INamedTypeSymbol type, IReadOnlyList<MemberPath> paths)
    {
        List<(Step Step, Value? Value)> parts = Parts(paths);
        bool canCreate = !type.IsAbstract && type.InstanceConstructors.Any(constructor => constructor.Parameters.IsEmpty && viewpoint.CanUse(constructor));
        bool setsRequired = RequiredMembers(type).All(member => parts.Any(part => SymbolEqualityComparer.Default.Equals(part.Step.Member, member)));
        return canCreate && setsRequired && parts.All(CanInitialize) ? new Creation(type.FullName(), default, parts.Select(Initializer).ToEquatable()) : null;
    }

    /// <summary>Whichever way the type offers, for a part of a value, a tuple, or storage that is reached by index.</summary>
    public Value? Build(ITypeSymbol type, IReadOnlyList<MemberPath> paths)
    {
        if (!viewpoint.CanUse(type))
        {
            return null;
        }

        if (paths.Any(path => path.Root.IsIndex))
        {
            List<(Step Step, Value? Value)> parts = Parts(paths);
            return parts.Exists(part => part.Value is null) ? null : new FillingPlanner(viewpoint).Plan(type, [.. parts.Select(part => (part.Step, part.Value!))]);
        }

        return type switch
        {
            INamedTypeSymbol { IsTupleType: true } tuple => Tuple(tuple, paths),
            INamedTypeSymbol named => ThroughConstructor(named, paths, isWhole: false)?.Creation ?? ThroughInitializer(named, paths),
            _ => null,
        };
    }

    /// <summary>The type's own members that hold components, each with its value, or null where that cannot be built.</summary>
    public List<(Step Step, Value? Value)> Parts(IReadOnlyList<MemberPath> paths) =>
        [.. paths.GroupBy(path => path.Root.Access).Select(group => (group.First().Root, ValueOf([.. group])))];

    /// <summary>The error for a type that offers no way, with what it lacks.</summary>
    public Problems CannotCreate(ITypeSymbol type, IReadOnlyList<MemberPath> paths, Location place)
    {
        var problems = new Problems();
        problems.Add(DeclarationRules.CannotCreate, place, type.ShortName(), Remedy(Parts(paths)));
        return problems;
    }

    public static IEnumerable<ISymbol> RequiredMembers(INamedTypeSymbol? type) => type is null ? []
        : type.GetMembers().Where(member => member is IFieldSymbol { IsRequired: true } or IPropertySymbol { IsRequired: true }).Concat(RequiredMembers(type.BaseType));

    private static bool LeavesNothingRequired(IMethodSymbol constructor) =>
        !RequiredMembers(constructor.ContainingType).Any() || constructor.FindAttribute("SetsRequiredMembersAttribute") is not null;

    private static bool Accepts(IParameterSymbol parameter, ITypeSymbol given) =>
        SymbolEqualityComparer.Default.Equals(parameter.Type, given) || (parameter.Type.SpecialType == SpecialType.System_Double && given.IsReal());

    private static NamedValue Initializer((Step Step, Value? Value) part) => new(SymbolFacts.Escaped(part.Step.Member!.Name), part.Value!);

    private static string Remedy(List<(Step Step, Value? Value)> parts)
    {
        if (parts.Exists(part => part.Step.IsIndex))
        {
            return "give it a settable indexer and a constructor that takes its length or an array, or write into one that exists";
        }

        if (parts.Find(part => part.Value is null).Step is { } unbuilt)
        {
            return $"give the type of '{unbuilt.Member!.Name}' settable members, or a constructor whose parameters are named after them";
        }

        string parameters = string.Join(", ", parts.Select(part => MemberNames.Parameter(part.Step.Member!.Name)));
        return $"give it a constructor with the parameters ({parameters}), or make those members settable";
    }

    private bool CanInitialize((Step Step, Value? Value) part) => part.Value is not null && viewpoint.CanInitialize(part.Step.Member!);

    // A constructor that takes only the nine entries may leave the corner as zero.
    private Creation WithCorner(Creation call, IReadOnlyList<MemberPath> paths)
    {
        var one = new ConstantValue(1);
        if (call.WithAllParts().Contains(one) || paths.FirstOrDefault(path => path.Value == one) is not { } corner)
        {
            return call;
        }

        (Step, Value?) part = (corner.Root, ValueOf([corner]));
        bool holdsOnlyCorner = paths.Count(path => path.Root.Access == corner.Root.Access) == 1;
        return holdsOnlyCorner && CanInitialize(part) ? call with { Initializers = new[] { Initializer(part) }.ToEquatable() } : call;
    }

    /// <param name="paths">All that start with one step.</param>
    private Value? ValueOf(List<MemberPath> paths) =>
        paths.Exists(path => path.Steps.Length == 1) ? paths[0].Value : Build(paths[0].Root.Type, [.. paths.Select(path => path.Inner())]);

    private TupleValue? Tuple(INamedTypeSymbol type, IReadOnlyList<MemberPath> paths)
    {
        static string? Position(ISymbol? element) => (element as IFieldSymbol)?.CorrespondingTupleField?.Name;
        List<(Step Step, Value? Value)> parts = Parts(paths);
        Value Element(IFieldSymbol element) =>
            parts.Find(part => Position(part.Step.Member) == Position(element)).Value ?? new DefaultValue(element.Type.FullName());
        return parts.All(part => part.Value is not null) ? new TupleValue(type.TupleElements.Select(Element).ToEquatable()) : null;
    }

    private List<NamedValue>? Arguments(IMethodSymbol constructor, IReadOnlyList<MemberPath> paths, bool isWhole)
    {
        if (constructor.Parameters.Any(parameter => parameter.RefKind is RefKind.Ref or RefKind.Out || parameter.Name == "")
            || constructor.Parameters.Select(parameter => parameter.Name).Distinct().Count() < constructor.Parameters.Length)
        {
            return null;
        }

        List<NamedValue> arguments = [];
        List<MemberPath> taken = [];
        foreach (IParameterSymbol parameter in constructor.Parameters)
        {
            List<MemberPath> own = [.. paths.Where(path => MemberNames.Match(path.First.Name, parameter.Name))];
            bool namesMember = MemberMatcher.Named(constructor.ContainingType, parameter.Name).Any();
            MemberPath? usual = !isWhole || namesMember ? null
                : paths.FirstOrDefault(path => path.Value is ComponentValue component && MemberNames.Match(kind.Components.ElementAtOrDefault(component.Index) ?? "", parameter.Name));
            Value? value;
            if (own.Count > 0)
            {
                // Members that differ only in case leave the parameter's meaning open.
                bool isClear = own.All(path => path.First.Name == own[0].First.Name);
                value = isClear && Accepts(parameter, own[0].Root.Type) ? ValueOf(own) : null;
                taken.AddRange(own);
            }
            else if (usual is not null)
            {
                value = Accepts(parameter, usual.Type) ? usual.Value : null;
                taken.Add(usual);
            }
            else if (parameter.IsOptional || parameter.IsParams)
            {
                continue;
            }
            else
            {
                // Other data may start empty. Any other parameter could change what the components mean.
                value = namesMember && viewpoint.CanUse(parameter.Type) ? new DefaultValue(parameter.Type.FullName()) : null;
            }

            if (value is null)
            {
                return null;
            }

            arguments.Add(new NamedValue(SymbolFacts.Escaped(parameter.Name), value));
        }

        // A constructor may take only the nine entries of a 4×4 matrix.
        bool mayOmitCorner = isWhole && !arguments.Any(argument => argument.Value is DefaultValue);
        bool IsServed(MemberPath path) => taken.Count(each => ReferenceEquals(each, path)) switch
        {
            0 => mayOmitCorner && path.Value is ConstantValue,
            var times => times == 1,
        };
        return paths.All(IsServed) ? arguments : null;
    }
}
