using RotationGen.Analysis.Rules.TraceQuaternions;
using RotationGen.CodeFixes.Usage.Editing;

namespace RotationGen.CodeFixes.Usage.Quaternions;

/// <summary>Replaces a hand-written conversion from a matrix, and deletes the locals that fed it.</summary>
internal sealed class FromMatrixFix : IUsageFix
{
    public string Kind => TraceFixes.Kind;

    public IEnumerable<Edit[]> Candidates(FixRequest request)
    {
        var (scope, text, creation, parts) = request;
        var lines = scope.Shorten(text, creation).Split('\n');
        var deletions = UnusedLocals.After(creation, lines[0], scope).Select(Statements.Delete).ToList();
        var arguments = Array.ConvertAll(parts, Arguments.Around);
        var replacements = parts.Length == 0
            ? [[Edit.Replace(creation, lines[0])]]
            : SharedValue.Candidates(scope.FreeName("q", creation), lines[0], arguments, [.. lines.Skip(1)]);
        return replacements.Select(Edit[] (edits) => [.. edits, .. deletions]);
    }
}
