using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using RotationGen.Analysis.Model;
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
        return Replacements(creation, lines[0], Array.ConvertAll(parts, Arguments.Around), [.. lines.Skip(1)], scope)
            .Select(Edit[] (edits) => [.. edits, .. deletions]);
    }

    private static IEnumerable<Edit[]> Replacements(
        ExpressionSyntax creation, string conversion, ExpressionSyntax[] arguments, string[] components, Scope scope)
    {
        var name = scope.FreeName("q", creation);
        if (scope.TypeOf(creation) is not { } type || type.Shape() is not null)
        {
            return arguments.Length == 0
                ? [[Edit.Replace(creation, conversion)]]
                : SharedValue.Candidates(name, conversion, arguments, components);
        }

        // The formula's W is never negative, which code that drops W or blends relies on. A library's may be.
        var (isNegative, opposite) = (IsNegative(type), Opposite(type, creation, scope));
        if (arguments.Length == 0)
        {
            return SharedValue.Candidates(name, conversion, [creation], [$"{isNegative} ? {opposite} : {{0}}"]);
        }

        var raw = scope.FreeName("raw", creation);
        var positive = $"{conversion} is var {raw} && " + $"{isNegative} ? {opposite} : {raw}".Replace("{0}", raw);
        return SharedValue.Candidates(name, positive, arguments, components);
    }

    private static string IsNegative(ITypeSymbol quaternion) => $"{{0}}.{quaternion.Components().Last().Name} < 0";

    // Unity's quaternion has no minus.
    private static string Opposite(ITypeSymbol quaternion, ExpressionSyntax place, Scope scope) =>
        scope.KeepsType(Wrapper.Minus, quaternion, place)
            ? "-{0}"
            : $"new {scope.NameOf(quaternion, place)}({string.Join(", ", quaternion.Components().Select(part => "-{0}." + part.Name))})";
}
