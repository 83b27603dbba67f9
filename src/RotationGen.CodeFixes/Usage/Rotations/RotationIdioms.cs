using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using RotationGen.Analysis.Common;
using RotationGen.Analysis.Model;
using RotationGen.CodeFixes.Usage.Editing;
using RotationGen.CodeFixes.Usage.Units;

namespace RotationGen.CodeFixes.Usage.Rotations;

/// <summary>A way to build a quaternion from its angles about X, Y and Z, and the unit that it takes them in.</summary>
internal sealed record EulerFactory(string Format, AngleUnit Unit)
{
    public bool TakesXFirst => Format.IndexOf("{0}", StringComparison.Ordinal) < Format.IndexOf("{1}", StringComparison.Ordinal);

    public string Call(IEnumerable<string> angles) => string.Format(CultureInfo.InvariantCulture, Format, [.. angles]);
}

/// <summary>
/// How the libraries write Euler angles and the rotations that are built from them, at one place in the code. A member counts only
/// if the table of libraries gives its unit.
/// </summary>
internal sealed class RotationIdioms(Scope scope, ExpressionSyntax place)
{
    // {0} to {2} are the angles about X, Y and Z. Named arguments keep their order, for when that matters.
    private static readonly string[] EulerFactories =
    [
        "Euler({0}, {1}, {2})",
        "CreateFromYawPitchRoll({1}, {0}, {2})",
        "CreateFromYawPitchRoll(pitch: {0}, yaw: {1}, roll: {2})",
        "RotationYawPitchRoll({1}, {0}, {2})",
        "RotationYawPitchRoll(pitch: {0}, yaw: {1}, roll: {2})",
        "FromEulerAngles({0}, {1}, {2})",
        "FromEuler(new global::Godot.Vector3({0}, {1}, {2}))",
    ];

    // What follows a quaternion to read its Euler angles, and which of their components is about X, Y and Z.
    private static readonly (string Member, string Components)[] EulerAngles =
    [
        ("eulerAngles", "xyz"),
        ("GetEuler()", "XYZ"),
        ("GetEuler()", "xyz"),
        ("YawPitchRoll", "YXZ"),
        ("ToEulerAngles()", "XYZ"),
    ];

    public static AngleUnit? UnitNamed(string text) => Enum.TryParse<AngleUnit>(text, out var unit) ? unit : null;

    public IEnumerable<EulerFactory> FactoriesOf(ITypeSymbol quaternion)
    {
        // Before version 3, OpenTK's pitch is about Z.
        if (quaternion.RootNamespace() == "OpenTK" && quaternion.ContainingAssembly.Identity.Version.Major < 3)
        {
            yield break;
        }

        foreach (var format in EulerFactories.Select(call => $"{scope.NameOf(quaternion, place)}.{scope.Shorten(call, place)}"))
        {
            var method = scope.SymbolOf(string.Format(CultureInfo.InvariantCulture, format, 0, 0, 0), place) as IMethodSymbol;
            if (scope.UnitOf(method?.Parameters[0]) is { } unit)
            {
                yield return new EulerFactory(format, unit);
            }
        }
    }

    /// <summary>A quaternion's Euler angle about an axis.</summary>
    public (string Code, AngleUnit Unit)? EulerAngle(ExpressionSyntax quaternion, int axis)
    {
        foreach (var (member, components) in EulerAngles)
        {
            var code = $"{quaternion}.{member}.{components[axis]}";
            if (scope.TypeOf(code, place).IsReal() && scope.UnitOf(scope.SymbolOf($"{quaternion}.{member}", place)) is { } unit)
            {
                return (code, unit);
            }
        }

        return null;
    }

    /// <summary>The same for the quaternion whose X, Y or Z the expression reads.</summary>
    public (string Code, AngleUnit Unit)? EulerAngleFor(ExpressionSyntax component) =>
        IsComponent(component) && component is MemberAccessExpressionSyntax access
        && VectorTypes.ComponentIndex(access.Name.Identifier.ValueText) is < 3 and var axis
            ? EulerAngle(access.Expression, axis)
            : null;

    public bool IsComponent(SyntaxNode node) => node is MemberAccessExpressionSyntax access
        && VectorTypes.ComponentIndex(access.Name.Identifier.ValueText) is not null && scope.TypeOf(access.Expression).IsOneQuaternion();

    /// <summary>The code of an angle or a vector of angles, converted where the units are known and differ. Null if it cannot be.</summary>
    public string? Converted(string code, AngleUnit? from, AngleUnit? to)
    {
        if (from is null || to is not { } unit || from == to || code is "0" or "0f" or "0.0f")
        {
            return code;
        }

        var type = scope.TypeOf(code, place);
        var real = type.IsInteger() ? scope.Model.Compilation.GetSpecialType(SpecialType.System_Single) : type;
        return real is null ? null : ConversionIdioms.At(place, real, unit, scope).FirstOrDefault()?.AroundCode(code);
    }
}
