using Microsoft.CodeAnalysis;
using RotationGen.Analysis.Common;
using RotationGen.Analysis.Flow;
using RotationGen.Analysis.Model;
using RotationGen.Analysis.Reporting;
using static RotationGen.Analysis.Model.GeneratedCalls;

namespace RotationGen.Analysis.Rules.Recovery;

/// <summary>Writes calls of the generated members that can replace a hand-written formula. Null where the types have none.</summary>
internal sealed class GeneratedMembers(Repetition repetition, ProjectContext project)
{
    private List<INamedTypeSymbol> AxisAngleTypes => project.Service(static project => new AxisAngleTypes(project.Compilation)).All;

    /// <summary>The angle of a matrix or quaternion, in radians from 0 to π.</summary>
    public string? AngleOf(Value rotation)
    {
        // A type of ours has RadiansTo, which is shorter than going through degrees.
        if (AsAxisAngle(rotation) is var (converted, type) && (rotation.Type.Shape() is null || !type.Shape()!.Representation.Degrees))
        {
            return RadiansOf(converted, type);
        }

        return TextOf(rotation) is { } text && HasMethod(rotation.Type, "RadiansTo", rotation.Type)
            ? $"{text}.RadiansTo({NameOf(rotation.Type!)}.Identity)"
            : null;
    }

    /// <summary>The angle from one quaternion or direction to another, in radians from 0 to π.</summary>
    public string? AngleBetween(Value from, Value to)
    {
        if (TextOf(from) is not { } first || TextOf(to) is not { } second)
        {
            return null;
        }

        if (HasMethod(from.Type, "RadiansTo", to.Type))
        {
            return $"{first}.RadiansTo({second})";
        }

        var turn = AxisAngleTypes.Find(type => HasMethod(type, "Between", from.Type, to.Type));
        return turn is null ? null : RadiansOf($"{NameOf(turn)}.Between({first}, {second})", turn);
    }

    /// <summary>A matrix as an axis and an angle, the X, Y and Z of that with {0} standing for it, and their type.</summary>
    public (string Turn, string[] Axis, ITypeSymbol? Number)? AxisOf(Value matrix)
    {
        if (AsAxisAngle(matrix) is not var (converted, type) || !KeepsAxes(matrix.Type, type))
        {
            return null;
        }

        var axis = type.Shape()!.Components.Take(3).ToList();
        return (converted, [.. axis.Select(path => "{0}." + path.Code)], axis[0].Last.ValueType());
    }

    private static string RadiansOf(string value, INamedTypeSymbol type)
    {
        var shape = type.Shape()!;
        var angle = shape.Components[3];
        var hasPublicRadians = !shape.Representation.Degrees && angle.Last.DeclaredAccessibility == Accessibility.Public;
        return hasPublicRadians ? $"{value}.{angle.Code}" : $"{value}.RadiansTo({NameOf(type)}.Identity)";
    }

    private string? TextOf(Value value)
    {
        if (value is Alias { Held: Self } or Self)
        {
            return value.Type.Shape() is null ? null : "this";
        }

        return repetition.TextOf(value);
    }

    private (string Text, INamedTypeSymbol Type)? AsAxisAngle(Value rotation)
    {
        if (TextOf(rotation) is not { } text || AxisAngleTypes.Find(type => HasMethod(type, "From", rotation.Type)) is not { } target)
        {
            return null;
        }

        return (HasMethod(rotation.Type, "To" + target.Name) ? $"{text}.To{target.Name}()" : $"{NameOf(target)}.From({text})", target);
    }
}
