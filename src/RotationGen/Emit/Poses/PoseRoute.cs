using RotationGen.Declarations;
using static RotationGen.Emit.Names;

namespace RotationGen.Emit;

/// <summary>The calls that convert one pose to another: those of the rotation's <see cref="Route"/>, and then one that adds the position.</summary>
/// <param name="from">As seen in the target's frame.</param>
/// <param name="position">The struct that reads the source's position in that frame.</param>
/// <param name="aliases">Those of the target's own file, for a route that several members take.</param>
internal sealed class PoseRoute(Rotation from, string position, Rotation to, KernelAliases? aliases = null, string sourceName = "source") : IConversionCalls
{
    private readonly Rotation part = to.RotationPart();
    private readonly Route rotation = new(from, to.RotationPart(), aliases) { SourceName = sourceName };

    public string? Inlining => rotation.Inlining;

    /// <summary>The name of the local that <see cref="Try"/> declares.</summary>
    public string Local { get; init; } = "rotation";

    private string Conversion =>
        $"{Kernels}PoseConversion<{from.FullName}, {position}, {rotation.Conversion}, {part.FullName}, {to.FullName}, {to.PositionCodec()}>";

    private string Kernel => aliases?.For("PoseFrom" + from.Name, Conversion, from) ?? Conversion;

    /// <summary>A pose's calls where the two share a position, and otherwise a rotation's.</summary>
    public static IConversionCalls Between(Rotation source, Rotation target, KernelAliases? aliases = null) => source.SharesPositionWith(target)
        ? new PoseRoute(Route.Seen(source, target), source.PositionCodec(target.Frame), target, aliases)
        : Route.Between(source, target, aliases);

    public string One(string source) => $"{Kernel}.Join({rotation.One(source)}, {source})";

    public (string Call, string? Attribute) FromParameter(string source) => (One(source), Inlining);

    public string Try(string source, string result) =>
        $"{Kernel}.TryJoin({rotation.Try(source, $"{part.FullName} {Local}")}, {Local}, {source}, out {result})";

    public string Near(string source, string near)
    {
        string earlier = $"default({to.PositionCodec()}).Rotation({near}, {Kernels}Refusal.Of({ParameterNames.Argument(near)}))";
        return $"{Kernel}.Join({rotation.Near(source, earlier, near)}, {source})";
    }

    public string Many(string source, string destination)
    {
        if (!rotation.HasVectors || to.IsClass)
        {
            return Route.OneByOne(from, to, Kernel, source, destination);
        }

        string spans = $"{Kernels}PoseSpans<{from.FullName}, {rotation.SpanConversion}, {part.FullName}, {to.FullName}, {Conversion}>";
        string forms = $"{CodecWriter.Format(from)} | {CodecWriter.Format(to)}";
        return $"{aliases?.For("PoseSpansFrom" + from.Name, spans, from) ?? spans}.Many({source}, {destination}, {forms}{Route.NamingSpans(source, destination)})";
    }

    public string Track(string converted)
    {
        string tracking = $"{Kernels}Tracking<{to.FullName}, {Kernels}PoseTracking<{PoseNames.TypeArguments(to)}>>";
        return $"{aliases?.For("PoseTracking", tracking) ?? tracking}.Track({converted}, {CodecWriter.Format(from)})";
    }
}
