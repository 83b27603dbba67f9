using System.Globalization;
using RotationGen.Declarations;

namespace RotationGen.Emit;

/// <summary>Names that none of the user's can capture. <see cref="ShortNames"/> shortens them afterwards.</summary>
internal static class Names
{
    /// <summary>What goes before the name that a kernel has in its source.</summary>
    public const string Kernels = KernelSet.FullName + "." + KernelSet.Prefix;

    public const string Inline = $"[{CompilerServices}MethodImplAttribute({CompilerServices}MethodImplOptions.AggressiveInlining)]";
    public const string NeverInline = $"[{CompilerServices}MethodImplAttribute({CompilerServices}MethodImplOptions.NoInlining)]";
    public const string Hidden = "[global::System.ComponentModel.EditorBrowsableAttribute(global::System.ComponentModel.EditorBrowsableState.Never)]";
    public const string SetsRequiredMembers = "[global::System.Diagnostics.CodeAnalysis.SetsRequiredMembersAttribute]";

    private const string CompilerServices = "global::System.Runtime.CompilerServices.";

    /// <summary>The last part of a full name.</summary>
    public static string Simple(string fullName) => fullName.Substring(fullName.LastIndexOfAny([':', '.']) + 1);

    /// <summary>The call of another constructor, with a default for each of its parameters.</summary>
    public static string Chain(IEnumerable<string> types) => $"    : this({string.Join(", ", types.Select(type => $"default({type})"))})";

    /// <summary>Some cultures have another minus sign.</summary>
    public static string Integer(int number) => number.ToString(CultureInfo.InvariantCulture);

    /// <summary>A double that reads back exactly. The runtime of an older compiler drops digits with "R".</summary>
    public static string Number(double number)
    {
        string brief = number.ToString("G15", CultureInfo.InvariantCulture);
        bool isExact = double.TryParse(brief, NumberStyles.Float, CultureInfo.InvariantCulture, out double read) && read == number;
        string digits = isExact ? brief : number.ToString("G17", CultureInfo.InvariantCulture);
        return digits.All(char.IsDigit) ? digits + ".0" : digits;
    }

    /// <summary>The kernels' value of a kind, with NaN in every component.</summary>
    public static string NaN(Kind kind) => $"new {Kernels}{kind.KernelValue}({string.Join(", ", kind.Components.Select(_ => "double.NaN"))})";

    /// <summary>Subtracting from zero gives no -0.</summary>
    public static string Signed(string number, int sign) => sign < 0 ? "0 - " + number : number;

    public static string KernelsIn(bool floats) => floats ? $"{Kernels}{KernelSources.Singles}.{KernelSet.Prefix}" : Kernels;

    public static string Real(bool floats) => floats ? "float" : "double";

    public static string Span(string element) => $"global::System.Span<{element}>";

    public static string ReadOnlySpan(string element) => $"global::System.ReadOnlySpan<{element}>";

    public static string UnitAttribute(bool degrees) => degrees ? "global::RotationGen.DegreesAttribute" : "global::RotationGen.RadiansAttribute";

    /// <summary>The attribute that states a component's unit, followed by a space, or nothing.</summary>
    public static string UnitOf(Representation representation, int component) =>
        representation.Kind.IsAngle(component) ? $"[{UnitAttribute(representation.Degrees)}] " : "";

    /// <summary>A call that reads a value as a quaternion, and throws for a value that is no rotation.</summary>
    public static string ReadSource(Rotation type) => $"default({type.Codec}).Read(source, {Refusal("Source")})";

    /// <param name="argument">A member of the kernels' Argument enum.</param>
    public static string Refusal(string argument) => $"{Kernels}Refusal.Of({Kernels}Argument.{argument})";
}
