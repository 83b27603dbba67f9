using Microsoft.CodeAnalysis;
using RotationGen.Declarations;

namespace RotationGen.Emit;

/// <summary>
/// Emits the kernels. Most are written against aliases, such as Real and Lane, and are emitted once for each
/// precision and vector width, each time into a file of its own that gives the aliases their meaning.
/// </summary>
internal static class KernelSources
{
    /// <summary>The namespace of their sources.</summary>
    public const string Root = "RotationGen.Kernels";

    /// <summary>The group of the kernels that work in floats.</summary>
    public const string Singles = "Singles";

    private const string Boolean = "global::System.Boolean";

    private static readonly string[] Shared =
        ["Form", "Refusal", "Numbers", "Angles", "Geometry", "Codecs", "Copying", "Attempt", "Continuation"];

    private static readonly string[] SharedForSpans = ["SpanChecks", "PlainSpans"];
    private static readonly string[] Operations = ["Motion", "RandomRotation", "Operations"];
    private static readonly string[] OperationsOnSpans =
        ["Tracking", "QuatSum", "PairSum", "Weights", "Eigenvector", "ChordalMean", "Alignment", "Fits"];

    private static readonly string[] FormulaParts = ["Values", "Arithmetic", "SineAndCosine", "Arctangent"];

    public static IReadOnlyList<int> VectorBits { get; } = [128, 256, 512];

    public static string WidthName(int bits) => $"Bits{bits}";

    /// <param name="needs">Null for a project that needs none.</param>
    public static void Add(SourceProductionContext context, KernelNeeds? needs, Features features)
    {
        List<KernelFile> files = [.. FilesFor(needs)];
        foreach (KernelFile file in files)
        {
            context.AddSource(file.Name + ".g.cs", file.Write(features));
        }

        if (!features.IsOptimized)
        {
            HotReloadGuard.Add(context, files);
        }

        if (needs?.Features.Burst == BurstAttribute.StandIn)
        {
            const string StandIn = "BurstDiscardAttribute";
            context.AddSource(StandIn + ".g.cs", EmbeddedSources.Header + EmbeddedSources.HideTypes(Marks.OnTypes(EmbeddedSources.Read(StandIn))));
        }
    }

    private static IEnumerable<KernelFile> FilesFor(KernelNeeds? needs) => needs switch
    {
        null => [],
        { Singles.Kinds.Count: 0 } => InPrecision(needs, floats: false),
        _ => [.. InPrecision(needs, floats: false), .. InPrecision(needs, floats: true)],
    };

    private static IEnumerable<string> InDoublesOnly(KernelNeeds needs) =>
    [
        .. Shared,
        .. WithRelatives([.. needs.Doubles.Kinds, Kind.Quaternion]).SelectMany(kind => kind.OtherKernels.Prepend(kind.CarefulClass)),
        .. When(needs.Operations, Operations),
        .. When(needs.LookRotation, "Looking"),
        .. When(needs.Tolerances, "Tolerances"),
        .. When(needs.Features.Spans, SharedForSpans),
        .. When(needs.Features.Vectors, "IPacking", "Fused"),
        .. When(needs.Features.Spans && needs.Operations, OperationsOnSpans),
        .. When(needs is { Operations: true, Features: { Spans: true, Tuples: true } }, "TupleReader"),
        .. When(needs is { Operations: true, Features: { Spans: true, Numerics: true } }, "NumericsReader"),
        .. When(needs.Features.Intrinsics, "Blend"),
        .. When(needs.Poses, "PoseCodecs", "PoseConversion", "Positions"),
        .. When(needs.Poses && needs.Doubles.Kinds.Contains(Kind.Matrix), "MatrixPositions"),
        .. When(needs is { Poses: true, Features.Spans: true }, "PoseSpans"),
        .. When(needs.PoseOperations, "PoseOperations"),
        .. When(needs is { PoseOperations: true, Features.Spans: true }, "PoseFits"),
        .. When(needs is { Poses: true, Operations: true, Features.Spans: true }, "PoseTracking"),
    ];

    private static IEnumerable<KernelFile> InPrecision(KernelNeeds needs, bool floats)
    {
        Features features = needs.Features;
        (EquatableArray<Kind> kinds, bool takesSpans) = floats ? needs.Singles : needs.Doubles;
        bool withVectors = takesSpans && features.Vectors, hasPointSpans = needs.PoseOperations && features is { Spans: true, Numerics: true };
        string space = floats ? $"{Root}.{Singles}" : Root, real = floats ? "global::System.Single" : "global::System.Double";
        string mask = features.Intrinsics ? $"global::System.Runtime.Intrinsics.Vector128<{real}>" : Boolean;
        string[] files =
        [
            .. floats ? [] : InDoublesOnly(needs),
            features.Intrinsics ? "ScalarLane" : "PlainLane",

            // Every kind goes through a quaternion, and rotates vectors through a matrix.
            .. Formulas([.. kinds, Kind.Quaternion, .. needs.Operations || needs.Poses ? [Kind.Matrix] : Array.Empty<Kind>()]),
            "Conversion",
            .. When(kinds.Contains(Kind.Matrix) && (needs.Operations || !floats), "Border"),
            .. When(withVectors, "SpanConversion", "Widest"),
            .. When(features.Spans && !withVectors, "NoVectors"),
            .. When(needs.Operations, "Operator"),
            .. When(needs.Operations && features.Numerics, "NumericsVectors"),
            .. When(needs.Operations && features is { Spans: true, Numerics: true }, "VectorSpans"),
            .. When(needs.PoseOperations, "PointMap"),
            .. When(needs.PoseOperations && features.Numerics, "NumericsPoints"),
            .. When(hasPointSpans, "PointSpans", withVectors ? "WidestPoints" : "NoVectorPoints"),
        ];
        IEnumerable<string> sources = files.Select(EmbeddedSources.Read);
        if (features.Burst == BurstAttribute.None)
        {
            sources = sources.Select(source => source.Replace("        [global::Unity.Burst.BurstDiscard]\n", ""));
        }

        yield return new KernelFile(space, [("Real", real), ("Lane", real), ("Mask", mask), ("Check", Boolean)], [.. sources]);
        foreach (int bits in VectorBits.Where(_ => withVectors))
        {
            yield return InVectors($"{space}.{WidthName(bits)}", real, realBits: floats ? 32 : 64, bits, kinds, hasPointSpans);
        }
    }

    private static KernelFile InVectors(string space, string real, int realBits, int bits, IReadOnlyList<Kind> kinds, bool hasPoints)
    {
        string vec = $"global::System.Runtime.Intrinsics.Vector{bits}", lane = $"{vec}<{real}>";
        string[] rearranging = bits == 256 ? ["Transpose256", "Widening256"] : [$"Shuffles{bits / realBits}", "Transpose", "Widening"];
        string[] files = ["VectorLane", .. Formulas(kinds), .. rearranging, "PackedLoops", "PackedVectors", "Blocks", .. When(hasPoints, "PointMap", "PackedPoints")];
        return new KernelFile(
            space,
            [("Real", real), ("Vec", vec), ("Lane", lane), ("Mask", lane), ("Check", lane), ("LaneIndex", $"global::System.Int{realBits}")],
            [.. files.Select(EmbeddedSources.Read), PackedKindsWriter.Write(kinds)]);
    }

    private static IEnumerable<string> Formulas(IEnumerable<Kind> kinds) =>
        FormulaParts.Concat(WithRelatives(kinds).Select(kind => kind.FormulasClass));

    // The kernels of one family call each other.
    private static IEnumerable<Kind> WithRelatives(IEnumerable<Kind> kinds) => Kind.All.Intersect(kinds.SelectMany(kind => kind.Family));

    private static string[] When(bool condition, params string[] files) => condition ? files : [];
}
