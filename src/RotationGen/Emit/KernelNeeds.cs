using RotationGen.Declarations;

namespace RotationGen.Emit;

/// <summary>What a project needs of the kernels that work in one precision.</summary>
/// <param name="Kinds">Empty if it needs none of them.</param>
/// <param name="Vectors">Whether any span is converted in this precision.</param>
internal sealed record PrecisionNeeds(EquatableArray<Kind> Kinds, bool Vectors);

/// <summary>Which kernels a project needs. Its rotation types have every operation; a conversion method has only its own.</summary>
/// <param name="Doubles">The careful paths always work in doubles, so this has every kind.</param>
/// <param name="Features">With no spans where nothing takes them.</param>
internal sealed record KernelNeeds(PrecisionNeeds Doubles, PrecisionNeeds Singles, bool Operations, bool LookRotation, Features Features)
{
    /// <summary>Whether any type or side has a Tolerance.</summary>
    public bool Tolerances { get; private init; }

    /// <summary>Whether any conversion takes a position along.</summary>
    public bool Poses { get; private init; }

    /// <summary>Whether the project declares a pose type.</summary>
    public bool PoseOperations { get; private init; }

    public static KernelNeeds? Of(RotationSet set)
    {
        List<Rotation> declared = [.. set.Declared.Select(each => each.Type.Rotation)];
        List<Rotation> types = [.. declared, .. set.Surroundings.Foreign.Select(each => each.Rotation)];
        List<MethodPlan> methods = [.. set.Plans.Where(plan => plan.Vectors is null)];
        if (types.Count + methods.Count == 0)
        {
            return null;
        }

        // With the generic kernels for floats and spans in place, hot reload can add another method. See HotReloadGuard.
        bool expectsMethods = methods.Count > 0 && !set.Features.IsOptimized;
        bool hasFloats = declared.Exists(type => type.Floats), takesSpans = declared.Count > 0 || methods.Exists(IsForMany) || expectsMethods;
        bool HasVectors(bool inSingles) => methods.Exists(method => IsForMany(method) && RouteOf(method) is { HasVectors: true } route && route.InSingles == inSingles);
        IEnumerable<Rotation> inSingles = types.Where(type => hasFloats && type.Floats).Concat(methods.Where(method => RouteOf(method).InSingles).SelectMany(Sides));
        IEnumerable<Rotation> views = types.Where(type => type.Axes is not null)
            .SelectMany(type => declared.Select(target => target.Frame).Distinct().Select(frame => View.Of(type, frame)?.Seen ?? type));
        return new KernelNeeds(
            new PrecisionNeeds(KindsOf([.. types, .. views, .. methods.SelectMany(Sides)]), types.Exists(type => !type.Floats) || HasVectors(inSingles: false)),
            new PrecisionNeeds(KindsOf(inSingles, expectsMethods ? [Kind.Quaternion] : []), hasFloats || HasVectors(inSingles: true)),
            Operations: declared.Count > 0,
            LookRotation: declared.Exists(type => type is { Axes: not null, IsPose: false }),
            set.Features with { Spans = set.Features.Spans && takesSpans })
        {
            Tolerances = types.Concat(methods.SelectMany(Sides)).Any(type => type.Tolerance is not null),
            Poses = declared.Exists(type => types.Exists(type.SharesPositionWith)) || methods.Exists(method => method.Target.Type.IsPose),
            PoseOperations = declared.Exists(type => type.IsPose),
        };
    }

    private static bool IsForMany(MethodPlan method) => method.Shape == MethodShape.Many;

    private static Route RouteOf(MethodPlan method) => Route.Between(method.Source.Type, method.Target.Type);

    private static IEnumerable<Rotation> Sides(MethodPlan method) => [method.Source.Type, Route.Seen(method.Source.Type, method.Target.Type), method.Target.Type];

    private static EquatableArray<Kind> KindsOf(IEnumerable<Rotation> types, params Kind[] others) =>
        Kind.All.Intersect(types.Select(type => type.Kind).Concat(others)).ToEquatable();
}
