using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using RotationGen.Analysis.Rules.Directions;
using RotationGen.CodeFixes.Usage.Editing;

namespace RotationGen.CodeFixes.Usage.Rotations;

/// <summary>Turns towards a direction: Quaternion.Euler(direction) becomes Quaternion.LookRotation(direction).</summary>
internal class LookRotationFix : IUsageFix
{
    private static readonly string[] EulerAngles = ["eulerAngles", "GetEuler()"];

    public virtual string Kind => DirectionFixKinds.LookRotation;

    /// <summary>Each library's rotation for the direction {0}.</summary>
    protected virtual string[] Rotations => ["global::UnityEngine.Quaternion.LookRotation({0})", "global::Godot.Basis.LookingAt({0})"];

    public IEnumerable<Edit[]> Candidates(FixRequest request)
    {
        var (scope, text, target, nodes) = request;
        var direction = nodes.FirstOrDefault() ?? target;
        var factory = nodes.Length > 0 ? target : FactoryAround(target, scope);
        foreach (var format in Rotations)
        {
            var rotation = scope.Shorten(string.Format(CultureInfo.InvariantCulture, format, direction), target);
            if (scope.TypeOf(rotation, target) is not { } type)
            {
                continue;
            }

            if (factory is not null && SymbolEqualityComparer.Default.Equals(scope.TypeOf(factory), type))
            {
                yield return [Edit.Replace(factory, rotation)];
            }

            // Beside an order, these angles would be in the wrong one.
            if (factory is InvocationExpressionSyntax { ArgumentList.Arguments.Count: 2 })
            {
                continue;
            }

            foreach (var code in EulerAngles.Select(member => $"{rotation}.{member}"))
            {
                if (scope.UnitOf(scope.SymbolOf(code, target)) is { } unit
                    && new RotationIdioms(scope, target).Converted(code, unit, RotationIdioms.UnitNamed(text)) is { } angles)
                {
                    yield return [Edit.Replace(target, angles)];
                }
            }
        }
    }

    private static InvocationExpressionSyntax? FactoryAround(ExpressionSyntax argument, Scope scope) =>
        argument.Parent is ArgumentSyntax { Parent.Parent: InvocationExpressionSyntax call }
        && scope.Model.GetSymbolInfo(call).Symbol is { Name: "Euler" or "FromEuler", IsStatic: true }
            ? call
            : null;
}

/// <summary>Stands an object on a surface: Quaternion.Euler(normal) becomes Quaternion.FromToRotation(Vector3.up, normal).</summary>
internal sealed class TurnUpFix : LookRotationFix
{
    public override string Kind => DirectionFixKinds.TurnUp;

    protected override string[] Rotations =>
    [
        "global::UnityEngine.Quaternion.FromToRotation(global::UnityEngine.Vector3.up, {0})",
        "new global::Godot.Quaternion(global::Godot.Vector3.Up, {0})",
    ];
}
