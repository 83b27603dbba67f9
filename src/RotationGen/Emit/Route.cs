using RotationGen.Declarations;
using static RotationGen.Emit.Names;

namespace RotationGen.Emit;

/// <summary>The calls that convert one rotation to another.</summary>
/// <param name="from">As seen in the target's frame.</param>
/// <param name="aliases">Those of the target's own file, for a route that several members take.</param>
internal sealed class Route(Rotation from, Rotation to, KernelAliases? aliases = null) : IConversionCalls
{
    /// <summary>What exceptions call the source.</summary>
    public string SourceName { get; init; } = "source";

    /// <summary>Whether components are copied, where a detour through a quaternion would round them.</summary>
    public bool Copies => to.Representation.Copies(from.Representation) && (from.TurnedFrom ?? from.Kind) == from.Kind;

    /// <summary>Whether the formulas work in floats.</summary>
    public bool InSingles => from.Floats && to.Floats && from.TurnedFrom is null && !Copies;

    /// <summary>Whether a span goes through the vector code, in a build that has it.</summary>
    public bool HasVectors => !Copies && !from.IsClass && !to.IsClass;

    public string? Inlining
    {
        get
        {
            if (Copies)
            {
                return null;
            }

            // Left to choose, the JIT inlines the member, runs out of budget inside the formulas and leaves calls to single operations.
            bool isShort = (from.Kind.HasProduct && to.Kind == Kind.AxisAngle) || (to.Kind.HasProduct && from.Kind != Kind.Euler);
            return isShort && from.TurnedFrom is null ? Inline : NeverInline;
        }
    }

    /// <summary>The kernel that converts one value, with no alias.</summary>
    public string Conversion => Copies ? Copying : Generic("Conversion");

    public string SpanConversion => Generic("SpanConversion");

    private string Kernel => Named("From", Conversion);

    private string Copying => $"{Kernels}Copying<{from.FullName}, {from.Codec}, {Kernels}{from.Kind.KernelValue}, {to.FullName}, {to.Codec}>";

    public static Route Between(Rotation source, Rotation target, KernelAliases? aliases = null) => new(Seen(source, target), target, aliases);

    public static Rotation Seen(Rotation source, Rotation target) => View.Of(source, target.Frame)?.Seen ?? source;

    /// <summary>The call that converts a span with no vector code.</summary>
    public static string OneByOne(Rotation from, Rotation to, string kernel, string source, string destination)
    {
        string spans = $"{source}, {destination}", names = NamingSpans(source, destination);
        if (from.FullName == to.FullName)
        {
            return $"{Kernels}PlainSpans.Many<{to.FullName}, {kernel}>({spans}{names})";
        }

        string types = $"{from.FullName}, {to.FullName}, {kernel}";
        return from.IsClass || to.IsClass
            ? $"{Kernels}PlainSpans.ManyObjects<{types}>({spans}{names})"
            : $"{Kernels}PlainSpans.Many<{types}>({spans}, {CodecWriter.Format(from)} | {CodecWriter.Format(to)}{names})";
    }

    /// <summary>The last arguments of a call on two spans, which say what its exceptions call them.</summary>
    public static string NamingSpans(string source, string destination) =>
        (source, destination) == ("source", "destination") ? "" : $", {ParameterNames.Argument(source)}, {ParameterNames.Argument(destination)}";

    public string One(string source)
    {
        bool needsEveryRegister = Inlining == Inline && from.Kind == Kind.Matrix && to.Kind == Kind.AxisAngle;
        return $"{Kernel}.{(needsEveryRegister ? "OneWithSpare" : "One")}({source}{Naming(SourceName, "source")})";
    }

    public (string Call, string? Attribute) FromParameter(string source) => Inlining == NeverInline && CodecWriter.IsLarge(from) && !from.IsClass
        ? ($"{Kernel}.ByReference({from.Codec}.Pass({source}){Naming(SourceName, "source")})", Inline)
        : (One(source), Inlining);

    public string Try(string source, string result) => $"{Kernel}.Try({source}, out {result})";

    public string Near(string source, string near) => Near(source, near, near);

    /// <param name="nearName">What exceptions call the earlier value.</param>
    public string Near(string source, string near, string nearName) =>
        $"{Kernels}Continuation.Near<{to.FullName}, {to.Codec}>({One(source)}, {near}, {CodecWriter.Format(from)}{Naming(nearName, "near")})";

    public string Many(string source, string destination) => HasVectors
        ? $"{Named("SpansFrom", SpanConversion)}.Many({source}, {destination}{NamingSpans(source, destination)})"
        : OneByOne(from, to, Kernel, source, destination);

    public string Track(string converted)
    {
        string tracking = $"{Kernels}Tracking<{to.FullName}, {to.Codec}>";
        return $"{aliases?.For("Tracking", tracking) ?? tracking}.Track({converted}, {CodecWriter.Format(from)})";
    }

    private static string Naming(string parameter, string usual) => parameter == usual ? "" : ", " + ParameterNames.Argument(parameter);

    private string Named(string prefix, string kernel) => aliases?.For(prefix + from.Name, kernel, from) ?? kernel;

    private string Generic(string name) => $"{KernelsIn(InSingles)}{name}<{from.FullName}, {from.Codec}, {to.FullName}, {to.Codec}>";
}
