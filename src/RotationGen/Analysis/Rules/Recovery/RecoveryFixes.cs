using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using RotationGen.Analysis.Reporting;

namespace RotationGen.Analysis.Rules.Recovery;

internal static class RecoveryFixKinds
{
    /// <summary>Clamps the target to [-1, 1].</summary>
    public const string Clamp = "Clamp";

    /// <summary>Replaces an Acos by Atan2, with the text for the sine. Nodes: the part of the argument to keep, if not all of it.</summary>
    public const string Atan2 = "Atan2";

    /// <summary>Replaces the target by the text, which calls a generated member.</summary>
    public const string UseGenerated = "UseGenerated";

    /// <summary>The text's first line is a conversion. The others, where {0} stands for it, replace the target and the nodes.</summary>
    public const string UseGeneratedAxis = "UseGeneratedAxis";
}

/// <summary>Describes the fixes for a hand-written recovery of an angle or an axis.</summary>
internal static class RecoveryFixes
{
    public static FixDescriptor Clamp(SyntaxNode cosine) => new(RecoveryFixKinds.Clamp, "Clamp to [-1, 1]", cosine);

    public static FixDescriptor Atan2(string sine, SyntaxNode acos, params SyntaxNode[] kept) =>
        new(RecoveryFixKinds.Atan2, "Use Atan2 of the sine and the cosine", acos) { Text = sine, Nodes = kept };

    public static FixDescriptor UseGenerated(string code, SyntaxNode target) =>
        new(RecoveryFixKinds.UseGenerated, TitleFor(code), target) { Text = code };

    public static FixDescriptor UseGeneratedAxis(string conversion, List<string> codes, List<SyntaxNode> places) =>
        new(RecoveryFixKinds.UseGeneratedAxis, TitleFor(conversion), places[0])
        {
            Text = string.Join("\n", codes.Prepend(conversion)),
            Nodes = [.. places.Skip(1)],
        };

    private static string TitleFor(string code) =>
        "Use the generated " + Regex.Match(code, @"\.(To\w+|From|Between|RadiansTo)\(").Groups[1].Value;
}
