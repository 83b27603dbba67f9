using Microsoft.CodeAnalysis;

namespace RotationGen.Emit;

/// <summary>
/// Hot reload gives the constraints of a newly added generic type to other types' parameters, and the program then ends in a
/// TypeLoadException (dotnet/roslyn#73448). It cannot change a constant, though, and asks for a restart. So a constant lists the
/// kernels that have constraints.
/// </summary>
internal static class HotReloadGuard
{
    /// <summary>The constant must be there before the first kernel is, so it goes into a type that every project has.</summary>
    public static void Add(SourceProductionContext context, IEnumerable<KernelFile> files)
    {
        IEnumerable<string> constrainedKernels =
            from file in files
            from source in file.Sources
            where source.Contains(" where T")
            select $"{file.Name}.{KernelNames.DeclaredIn(source).First()}";
        var code = new CodeWriter();
        int depth = code.OpenAll(["namespace RotationGen", "partial class RotationConversionAttribute"]);
        code.Paragraph(
            "// Hot reload cannot add these safely. A change here makes it ask for a restart.",
            "private const string RestartToAddGenericKernels = \"\"" + string.Concat(constrainedKernels.Select(name => $"\n    + \"{name} \"")) + ";");
        code.CloseAll(depth);
        context.AddSource("RotationGen.HotReload.g.cs", EmbeddedSources.Header + code);
    }
}
