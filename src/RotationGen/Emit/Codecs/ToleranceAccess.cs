using RotationGen.Declarations;
using static RotationGen.Emit.Names;

namespace RotationGen.Emit;

/// <summary>Writes the members of a codec that refuse a value beyond its tolerance. They stand before those that read the storage.</summary>
internal static class ToleranceAccess
{
    /// <summary>The name of the codec's member that gives whatever the storage holds.</summary>
    public static string AnyComponents(Rotation type) => type.Tolerance is null ? "Components" : "AnyComponents";

    /// <summary>The name of the codec's member that tells whether the storage can be read.</summary>
    public static string IsReadable(Rotation type) => type.Tolerance is null ? "IsWellFormed" : "IsReadable";

    public static void Write(CodeWriter code, Rotation type, Layout layout)
    {
        if (type.Tolerance is not { } tolerance)
        {
            return;
        }

        string self = type.FullName, arguments = $"Load(value), Format, {Number(tolerance)}";
        string readable = layout.CanBeMalformed ? $"{IsReadable(type)}(value) && " : "";
        code.Paragraph($"public static bool IsWellFormed({self} value) => {readable}{Kernels}{type.Kind.CarefulClass}.IsValid({arguments});");
        code.Paragraph($"public {Kernels}{type.Kind.KernelValue} Components({self} value, {Kernels}Refusal refusal)");
        code.Body(
        [
            .. layout.CanBeMalformed ? CodeWriter.If($"!{IsReadable(type)}(value)", $"return {AnyComponents(type)}(value, refusal);") : [],
            .. CodeWriter.If("IsWellFormed(value)", "return Load(value);"),
            $"{Kernels}Tolerances.Refuse({arguments}, refusal);",
            $"return {NaN(type.Kind)};",
        ]);
    }
}
