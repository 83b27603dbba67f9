using RotationGen.Declarations;

namespace RotationGen.Emit;

/// <summary>A file of codecs that stand in <see cref="KernelSet"/>.</summary>
internal static class CodecFile
{
    // No scope is read for this file, and a user's attribute class of this name would make the short one ambiguous.
    private static readonly FileScope Scope =
        new(KernelSet.Namespace, new[] { KernelSet.Header }.ToEquatable(), TakenNames: new[] { "EditorBrowsable" }.ToEquatable());

    public static string Of(Features features, Action<CodeWriter> writeCodecs)
    {
        var code = new CodeWriter();
        int depth = code.OpenAll(Scope.Headers);
        writeCodecs(code);
        code.CloseAll(depth);
        return SourceFile.Of(Scope, code.ToString(), new ShortNames(Scope, owner: null, nested: [], types: []), features);
    }
}
