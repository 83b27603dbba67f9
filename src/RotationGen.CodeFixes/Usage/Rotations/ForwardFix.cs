using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using RotationGen.Analysis.Model;
using RotationGen.Analysis.Rules.Directions;
using RotationGen.CodeFixes.Usage.Editing;

namespace RotationGen.CodeFixes.Usage.Rotations;

/// <summary>Gives the direction that Euler angles face: transform.eulerAngles becomes transform.forward.</summary>
internal sealed class ForwardFix : IUsageFix
{
    public string Kind => DirectionFixKinds.Forward;

    public IEnumerable<Edit[]> Candidates(FixRequest request)
    {
        var (scope, text, angles, _) = request;
        var idioms = new RotationIdioms(scope, angles);
        var radians = idioms.Converted($"{angles}", RotationIdioms.UnitNamed(text), AngleUnit.Radians);
        var degrees = idioms.Converted($"{angles}", RotationIdioms.UnitNamed(text), AngleUnit.Degrees);
        var owner = angles is MemberAccessExpressionSyntax { Name.Identifier.ValueText: "eulerAngles" } access ? access.Expression : null;
        string?[] directions =
        [
            owner is null ? null : $"{owner}.forward",
            owner is null ? null : $"{owner} * global::UnityEngine.Vector3.forward",
            $"global::UnityEngine.Quaternion.Euler({degrees}) * global::UnityEngine.Vector3.forward",
            $"global::Godot.Basis.FromEuler({radians}) * global::Godot.Vector3.Forward",
        ];
        return directions.OfType<string>().Select(code => scope.Shorten(code, angles))
            .Where(code => SymbolEqualityComparer.Default.Equals(scope.TypeOf(code, angles), scope.TypeOf(angles)))
            .Select(Edit[] (code) => [Edit.Replace(angles, code)]);
    }
}
