using Microsoft.CodeAnalysis;

namespace RotationGen.Declarations;

/// <summary>What a type's numbers mean, by its attributes, by RotationInterop or by the table of known libraries.</summary>
/// <param name="Description">Null for a type that is not known to be a rotation.</param>
/// <param name="IsPacked">A known library's type is its components in memory.</param>
internal sealed record Meaning(Description? Description, StatedAxes? Axes, bool IsPacked = false)
{
    private static readonly string[] OptionsOfAnyType = ["Name", "Kind", "Axes", "BodyAxes", "Tolerance", .. PoseDescription.InteropOptions];

    /// <summary>The pose that stays when the rotation is described anew: one that an attribute states.</summary>
    public PoseDescription? StatedPose => Description?.Pose is { IsOfLibrary: false } stated ? stated : null;

    /// <summary>Unchanged for null, and for a vector.</summary>
    public Meaning AsPose(PoseDescription? pose) => pose is null || Description is null ? this : this with { Description = Description with { Pose = pose } };

    /// <summary>A fault is not reported here, but where the attribute stands.</summary>
    public static Meaning? Of(ITypeSymbol type, Compilation compilation) => Of(type, compilation.Assembly);

    /// <summary>As a project sees it, by that project's RotationInterop lines.</summary>
    public static Meaning? Of(ITypeSymbol type, IAssemblySymbol project)
    {
        AttributeData? interop = InteropReader.LineFor(type, project);
        return interop is null ? Own(type) : OfInterop(type, interop, new Problems());
    }

    public static Meaning Own(ITypeSymbol type)
    {
        var ignored = new Problems();
        StatedAxes? axes = AxesReader.Read(type.GetAttributes(), ignored);
        if (Description.KindsOf(type).FirstOrDefault() is ({ } attribute, var kind))
        {
            PoseDescription? pose = PoseDescription.Read(type.GetAttributes(), ignored) is { } stated ? stated with { MembersPlace = null } : null;
            return new Meaning(Description.Read(attribute, kind, ignored) is { } own ? own with { MembersPlace = null, Pose = pose } : null, axes);
        }

        (Description? known, bool isPacked) = type is INamedTypeSymbol named ? KnownLayouts.Find(named) : default;
        return new Meaning(known, axes, isPacked);
    }

    /// <summary>Null if the attribute is at fault.</summary>
    public static Meaning? OfInterop(ITypeSymbol type, AttributeData attribute, Problems problems)
    {
        var options = new Options(attribute, problems);
        Meaning own = Own(type);
        StatedAxes? axes = AxesReader.Read(options, "BodyAxes", problems) ?? own.Axes;
        int choice = options.Choice("Kind", Kind.All.Count + 1);
        PoseDescription? pose = PoseDescription.OfInterop(options)?.CompletedBy(own.Description?.Pose);
        double? tolerance = choice == 0 ? Description.ReadTolerance(options) : null;
        if (problems.Found.Count > 0)
        {
            return null;
        }

        if (choice > 0)
        {
            Kind kind = Kind.All[choice - 1];
            if (kind == Kind.Euler && options.Find("Order") is null)
            {
                problems.Add(DeclarationRules.CannotJoin, options.PlaceOf("Kind"), type.ToDisplayString(), "add Order, the axes of its three angles");
                return null;
            }

            UnreadAttributes.CheckInteropOptions(options, kind, problems);
            if (Description.Read(attribute, kind, problems) is not { } described)
            {
                return null;
            }

            described = described with { Pose = pose ?? own.StatedPose };
            UnreadAttributes.CheckRestated(attribute, described, type, own.Description, problems);
            return new Meaning(described, axes);
        }

        bool isKnown = own.Description is not null || VectorReader.IsVector(type);
        if (isKnown && attribute.NamedArguments.All(argument => OptionsOfAnyType.Contains(argument.Key)))
        {
            UnreadAttributes.CheckInteropOptions(options, own.Description?.Kind, problems);
            Description? known = own.Description is { } it ? it with { Tolerance = tolerance ?? it.Tolerance, Pose = pose ?? it.Pose } : null;
            return own with { Description = known, Axes = axes };
        }

        string why = isKnown ? "options such as Members and Convention describe it anew" : "its layout is not known";
        string remedy = why + ", so add Kind, such as Kind = RotationKind.UnitQuaternion";
        problems.Add(DeclarationRules.CannotJoin, options.PlaceOf("Type"), type.ToDisplayString(), remedy);
        return null;
    }
}
