using RotationGen.Declarations;
using static RotationGen.Emit.Names;

namespace RotationGen.Emit;

/// <summary>The kernel calls that convert one type to another. From, To… and conversion methods all take theirs from here.</summary>
/// <param name="from">As seen in the target's axes.</param>
/// <param name="aliases">Those of the target's own file, for a route that several members take.</param>
internal sealed class Route(Rotation from, Rotation to, KernelAliases? aliases = null)
{
    /// <summary>What exceptions call the source.</summary>
    public string SourceName { get; init; } = "source";

    /// <summary>Whether components are copied, where a detour through a quaternion would round them.</summary>
    public bool Copies => to.Representation.Copies(from.Representation) && (from.TurnedFrom ?? from.Kind) == from.Kind;

    /// <summary>Whether the formulas work in floats.</summary>
    public bool InSingles => from.Floats && to.Floats && from.TurnedFrom is null && !Copies;

    /// <summary>Whether a span goes through the vector code, in a build that has it.</summary>
    public bool HasVectors => !Copies && !from.IsClass && !to.IsClass;

    /// <summary>The attribute of a member whose body is <see cref="One"/>.</summary>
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

    private string Kernel => Named("From", Copies ? Copying : Generic("Conversion"));

    private string Copying => $"{Kernels}Copying<{from.FullName}, {from.Codec}, {Kernels}{from.Kind.KernelValue}, {to.FullName}, {to.Codec}>";

    public static Route Between(Rotation source, Rotation target, KernelAliases? aliases = null) => new(Seen(source, target), target, aliases);

    public static Rotation Seen(Rotation source, Rotation target) => View.Of(source, target.Axes)?.Seen ?? source;

    public string One(string source)
    {
        bool needsEveryRegister = Inlining == Inline && from.Kind == Kind.Matrix && to.Kind == Kind.AxisAngle;
        return $"{Kernel}.{(needsEveryRegister ? "OneWithSpare" : "One")}({source}{Naming(SourceName, "source")})";
    }

    /// <summary>The quickest call for a source that is a parameter, and the attribute of the member that makes it.</summary>
    public (string Call, string? Attribute) FromParameter(string source) => Inlining == NeverInline && CodecWriter.IsLarge(from) && !from.IsClass
        ? ($"{Kernel}.ByReference({from.Codec}.Pass({source}){Naming(SourceName, "source")})", Inline)
        : (One(source), Inlining);

    public string Try(string source, string result) => $"{Kernel}.Try({source}, out {result})";

    public string Near(string canonical, string near) =>
        $"{Kernels}Continuation.Near<{to.FullName}, {to.Codec}>({canonical}, {near}, {CodecWriter.Format(from)}{Naming(near, "near")})";

    public string Many(string source, string destination)
    {
        string spans = $"{source}, {destination}";
        string names = spans == "source, destination" ? "" : $", {ParameterNames.Argument(source)}, {ParameterNames.Argument(destination)}";
        if (HasVectors)
        {
            return $"{Named("SpansFrom", Generic("SpanConversion"))}.Many({spans}{names})";
        }

        if (from.FullName == to.FullName)
        {
            return $"{Kernels}PlainSpans.Many<{to.FullName}, {Kernel}>({spans}{names})";
        }

        string types = $"{from.FullName}, {to.FullName}, {Kernel}";
        return from.IsClass || to.IsClass
            ? $"{Kernels}PlainSpans.ManyObjects<{types}>({spans}{names})"
            : $"{Kernels}PlainSpans.Many<{types}>({spans}, {CodecWriter.Format(from)} | {CodecWriter.Format(to)}{names})";
    }

    public string Track(string converted)
    {
        string tracking = $"{Kernels}Tracking<{to.FullName}, {to.Codec}>";
        return $"{aliases?.For("Tracking", tracking) ?? tracking}.Track({converted}, {CodecWriter.Format(from)})";
    }

    private static string Naming(string parameter, string usual) => parameter == usual ? "" : ", " + ParameterNames.Argument(parameter);

    private string Named(string prefix, string kernel) => aliases?.For(prefix + from.Name, kernel, from) ?? kernel;

    private string Generic(string name) => $"{KernelsIn(InSingles)}{name}<{from.FullName}, {from.Codec}, {to.FullName}, {to.Codec}>";
}
