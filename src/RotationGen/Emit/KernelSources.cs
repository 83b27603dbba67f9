using System.Text;
using Microsoft.CodeAnalysis;
using RotationGen.Declarations;

namespace RotationGen.Emit;

/// <summary>
/// Emits the kernels. Most are written against aliases, such as Real and Lane, and are emitted once for each
/// precision and vector width, each time into a namespace of its own that gives the aliases their meaning.
/// </summary>
internal static class KernelSources
{
    public const string Root = "RotationGen.Kernels";

    /// <summary>The namespace, under the root, of the kernels that work in floats.</summary>
    public const string Singles = "Singles";

    private const string Using = "    using ";
    private const string Boolean = "global::System.Boolean";

    private static readonly string[] Shared =
        ["Form", "Refusal", "Numbers", "Angles", "Geometry", "Codecs", "Copying", "Attempt", "Continuation"];

    private static readonly string[] SharedForSpans = ["SpanChecks", "PlainSpans"];
    private static readonly string[] Operations = ["Motion", "RandomRotation", "Operations"];
    private static readonly string[] OperationsOnSpans =
        ["Tracking", "QuatSum", "PairSum", "Weights", "Eigenvector", "ChordalMean", "Alignment", "Fits"];

    private static readonly string[] FormulaParts = ["Values", "Arithmetic", "SineAndCosine", "Arctangent"];
    private static readonly int[] VectorBits = [128, 256, 512];

    public static void Add(SourceProductionContext context, KernelNeeds? needs)
    {
        if (needs is null)
        {
            return;
        }

        AddScalars(context, needs, floats: false);
        if (needs.Singles.Kinds.Count > 0)
        {
            AddScalars(context, needs, floats: true);
        }

        if (needs.Features.Burst == BurstAttribute.StandIn)
        {
            const string StandIn = "BurstDiscardAttribute";
            context.AddSource(StandIn + ".g.cs", EmbeddedSources.Header + EmbeddedSources.HideTypes(Marks.OnTypes(EmbeddedSources.Read(StandIn))));
        }
    }

    private static IEnumerable<string> InDoublesOnly(KernelNeeds needs) =>
    [
        .. Shared,
        .. WithRelatives([.. needs.Doubles.Kinds, Kind.Quaternion]).SelectMany(kind => kind.OtherKernels.Prepend(kind.CarefulClass)),
        .. When(needs.Operations, Operations),
        .. When(needs.LookRotation, "Looking"),
        .. When(needs.Features.Spans, SharedForSpans),
        .. When(needs.Features.Vectors, "IPacking", "Fused"),
        .. When(needs.Features.Spans && needs.Operations, OperationsOnSpans),
        .. When(needs is { Operations: true, Features: { Spans: true, Tuples: true } }, "TupleReader"),
        .. When(needs is { Operations: true, Features: { Spans: true, Numerics: true } }, "NumericsReader"),
        .. When(needs.Features.Intrinsics, "Blend"),
    ];

    private static void AddScalars(SourceProductionContext context, KernelNeeds needs, bool floats)
    {
        Features features = needs.Features;
        (EquatableArray<Kind> kinds, bool takesSpans) = floats ? needs.Singles : needs.Doubles;
        bool withVectors = takesSpans && features.Vectors;
        string space = floats ? $"{Root}.{Singles}" : Root, real = floats ? "global::System.Single" : "global::System.Double";
        string mask = features.Intrinsics ? $"global::System.Runtime.Intrinsics.Vector128<{real}>" : Boolean;
        string[] files =
        [
            .. floats ? [] : InDoublesOnly(needs),
            features.Intrinsics ? "ScalarLane" : "PlainLane",

            // Every kind goes through a quaternion, and rotates vectors through a matrix.
            .. Formulas([.. kinds, Kind.Quaternion, .. needs.Operations ? [Kind.Matrix] : Array.Empty<Kind>()]),
            "Conversion",
            .. When(kinds.Contains(Kind.Matrix) && (needs.Operations || !floats), "Border"),
            .. When(withVectors, "SpanConversion", "Widest"),
            .. When(features.Spans && !withVectors, "NoVectors"),
            .. When(needs.Operations, "Operator"),
            .. When(needs.Operations && features.Numerics, "NumericsVectors"),
            .. When(needs.Operations && features is { Spans: true, Numerics: true }, "VectorSpans"),
        ];
        IEnumerable<string> sources = files.Select(EmbeddedSources.Read);
        if (features.Burst == BurstAttribute.None)
        {
            sources = sources.Select(source => source.Replace("        [global::Unity.Burst.BurstDiscard]\n", ""));
        }

        AddNamespace(context, features, space, [("Real", real), ("Lane", real), ("Mask", mask), ("Check", Boolean)], sources);
        foreach (int bits in VectorBits.Where(_ => withVectors))
        {
            AddVectors(context, features, $"{space}.Bits{bits}", real, realBits: floats ? 32 : 64, bits, kinds);
        }
    }

    private static void AddVectors(
        SourceProductionContext context, Features features, string space, string real, int realBits, int bits, IReadOnlyList<Kind> kinds)
    {
        string vec = $"global::System.Runtime.Intrinsics.Vector{bits}", lane = $"{vec}<{real}>";
        string[] rearranging = bits == 256 ? ["Transpose256", "Widening256"] : [$"Shuffles{bits / realBits}", "Transpose", "Widening"];
        string[] files = ["VectorLane", .. Formulas(kinds), .. rearranging, "PackedLoops", "PackedVectors", "Blocks"];
        AddNamespace(
            context,
            features,
            space,
            [("Real", real), ("Vec", vec), ("Lane", lane), ("Mask", lane), ("Check", lane), ("LaneIndex", $"global::System.Int{realBits}")],
            [.. files.Select(EmbeddedSources.Read), PackedKindsWriter.Write(kinds)]);
    }

    private static IEnumerable<string> Formulas(IEnumerable<Kind> kinds) =>
        FormulaParts.Concat(WithRelatives(kinds).Select(kind => kind.FormulasClass));

    // The kernels of one family call each other.
    private static IEnumerable<Kind> WithRelatives(IEnumerable<Kind> kinds) => Kind.All.Intersect(kinds.SelectMany(kind => kind.Family));

    // Each source is one namespace block: its usings, then its types. The blocks become one.
    private static void AddNamespace(
        SourceProductionContext context, Features features, string space, (string Name, string Type)[] aliases, IEnumerable<string> sources)
    {
        var usings = new SortedSet<string>(StringComparer.Ordinal);
        var types = new StringBuilder();
        foreach (string source in sources)
        {
            string[] lines = source.TrimEnd().Split('\n');
            string[] inside = [.. lines.Take(lines.Length - 1).Skip(2)];
            usings.UnionWith(inside.TakeWhile(IsUsing).Select(line => line.Replace($"static {Root}.", "static " + OwnerOf(line, space))));
            types.Append('\n').Append(string.Join("\n", inside.SkipWhile(line => line == "" || IsUsing(line)))).Append('\n');
        }

        IEnumerable<string> directives = usings.Concat(aliases.Select(alias => $"{Using}{alias.Name} = {alias.Type};"));
        string body = string.Join("\n", directives) + "\n" + EmbeddedSources.HideTypes(Marks.OnTypes(SourceFile.WithoutIdleHints(types.ToString(), features)));
        context.AddSource(space + ".g.cs", $"{SourceFile.Header(features)}namespace {space}\n{{\n{body}}}\n");
    }

    private static bool IsUsing(string line) => line.StartsWith(Using, StringComparison.Ordinal);

    private static string OwnerOf(string usingStatic, string space) =>
        $"global::{(usingStatic.EndsWith(".Forms;", StringComparison.Ordinal) ? Root : space)}.";

    private static string[] When(bool condition, params string[] files) => condition ? files : [];
}
