using Microsoft.CodeAnalysis;
using RotationGen.Declarations;

namespace RotationGen.Emit;

/// <summary>
/// Lets the kernels' exceptions name a conversion method's parameters. Burst allows no string to be passed along, so each
/// name travels as a number.
/// </summary>
internal static class ParameterNames
{
    private const string Class = "Parameters";
    private const string Enum = KernelSet.Prefix + "Argument";

    /// <summary>Those that the kernels' Argument enum has already.</summary>
    private static readonly string[] Usual = ["source", "near", "destination", "rotation"];

    public static EquatableArray<string> Of(RotationSet set) => set.Plans.Where(plan => plan.Vectors is null)
        .SelectMany(plan => plan.Parameters).Select(Bare).Except(Usual).OrderBy(name => name, StringComparer.Ordinal).ToEquatable();

    /// <summary>The code for a parameter's value of the Argument enum.</summary>
    public static string Argument(string parameter) => Bare(parameter) is var name && Usual.Contains(name)
        ? $"{Names.Kernels}Argument.{char.ToUpperInvariant(name[0])}{name.Substring(1)}"
        : $"{Names.Kernels}{Class}.Of_{name}";

    public static void Add(SourceProductionContext context, EquatableArray<string> names, Features features)
    {
        if (names.Count == 0)
        {
            return;
        }

        var code = new CodeWriter();
        int depth = code.OpenAll(["namespace " + KernelSet.Namespace, KernelSet.Header, $"internal static partial class {KernelSet.Prefix}{Class}"]);
        HashSet<int> taken = [];
        code.Paragraph([.. names.Select(name => $"public const {Enum} Of_{name} = ({Enum})0x{Number(name, taken):X8};")]);
        code.Paragraph($"static partial void Find({Enum} argument, ref string name)");
        code.Body(CodeWriter.Block("switch (argument)", names.SelectMany(name => new[] { $"case Of_{name}:", $"    name = \"{name}\";", "    break;" })));
        code.CloseAll(depth);
        context.AddSource($"{KernelSources.Root}.{Class}.g.cs", SourceFile.Header(features) + code);
    }

    private static string Bare(string parameter) => parameter.TrimStart('@');

    // By the name and not by its place in the list, so that hot reload finds the other methods unchanged when one is added.
    private static int Number(string name, HashSet<int> taken)
    {
        const int AboveTheEnum = 1 << 30;
        int number = name.Aggregate(0, (hash, letter) => unchecked((hash * 31) + letter) & (AboveTheEnum - 1));
        while (!taken.Add(number))
        {
            number++;
        }

        return AboveTheEnum + number;
    }
}
