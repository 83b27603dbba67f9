using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using RotationGen.Analysis.Model;
using RotationGen.Analysis.Rules.Quaternions;
using RotationGen.CodeFixes.Usage.Editing;
using RotationGen.CodeFixes.Usage.Rotations;

namespace RotationGen.CodeFixes.Usage.Quaternions;

/// <summary>
/// Builds a rotation from an axis and an angle: new Quaternion(axis, angle) becomes Quaternion.CreateFromAxisAngle(axis, angle).
/// </summary>
internal sealed class FromAxisAngleFix : IUsageFix
{
    private static readonly string[] Factories =
        ["AngleAxis", "CreateFromAxisAngle", "RotationAxis", "FromAxisAngle", "AxisAngle", ".ctor"];

    public string Kind => FactoryFixKinds.FromAxisAngle;

    public IEnumerable<Edit[]> Candidates(FixRequest request)
    {
        var (scope, text, target, nodes) = request;
        var (type, assignment) = FromEulerFix.Built(target, scope);
        var parts = Array.ConvertAll(nodes, Arguments.Around);
        var given = RotationIdioms.UnitNamed(text.Split(',').Last());
        foreach (var factory in Factories.SelectMany(name => type?.GetMembers(name).OfType<IMethodSymbol>() ?? []).Where(TakesAxisAndAngle))
        {
            var takesAxisFirst = factory.Parameters[0].Type.IsVector();
            var (axisSlot, angleSlot) = (factory.Parameters[takesAxisFirst ? 0 : 1], factory.Parameters[takesAxisFirst ? 1 : 0]);
            if (scope.UnitOf(angleSlot) is not { } unit
                || new RotationIdioms(scope, target).Converted($"{parts.Last()}", given, unit) is not { } angle)
            {
                continue;
            }

            var (name, axis) = (scope.NameOf(type!, target), Axis(parts, axisSlot.Type, scope));
            var method = assignment + (factory.MethodKind == MethodKind.Constructor ? $"new {name}" : $"{name}.{factory.Name}");
            var positional = takesAxisFirst ? $"{method}({axis}, {angle})" : $"{method}({angle}, {axis})";
            var isShuffled = !Arguments.AreInOrder(parts);
            yield return [Edit.Replace(target, positional) with { Reorders = isShuffled || !takesAxisFirst }];

            // Named arguments keep their order, for when that matters.
            yield return [Edit.Replace(target, $"{method}({axisSlot.Name}: {axis}, {angleSlot.Name}: {angle})") with { Reorders = isShuffled }];
        }
    }

    private static bool TakesAxisAndAngle(IMethodSymbol method) => method.Parameters.Length == 2
        && method.Parameters.Any(parameter => parameter.Type.IsVector() && parameter.Name.StartsWith("axis", StringComparison.Ordinal));

    private static string Axis(ExpressionSyntax[] parts, ITypeSymbol vector, Scope scope) =>
        parts.Length == 2 ? $"{parts[0]}" : $"new {scope.NameOf(vector, parts[0])}({parts[0]}, {parts[1]}, {parts[2]})";
}
