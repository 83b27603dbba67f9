using System.Globalization;
using Microsoft.CodeAnalysis;
using RotationGen.Analysis.Common;
using RotationGen.Analysis.Flow;
using RotationGen.Analysis.Reporting;

namespace RotationGen.Analysis.Rules.Axes;

internal static class AxisFixKinds
{
    /// <summary>Normalizes the target.</summary>
    public const string Normalize = "Normalize";

    /// <summary>Normalizes the target, and leaves a zero vector as it is.</summary>
    public const string NormalizeUnlessZero = "NormalizeUnlessZero";

    /// <summary>The same, and multiplies the angle beside the target by its length.</summary>
    public const string MoveLengthToAngle = "MoveLengthToAngle";

    /// <summary>Divides the target and the nodes, the components of an axis, by the length in the text.</summary>
    public const string Divide = "Divide";
}

/// <summary>Describes the fixes for an axis.</summary>
internal static class AxisFixes
{
    private const string Title = "Normalize the axis";

    public static FixDescriptor[] ForVector(AxisUse use, Length length, Resolver resolver)
    {
        var axis = use.Values[0];
        if (length.Number is not null)
        {
            return [Normalize(axis)];
        }

        var hasFixedPart = resolver.ComponentsOf(axis)?.Any(part => resolver.NumberOf(part) is not (null or 0)) == true;
        var normalize = hasFixedPart || LengthGuards.IsTested(axis, use.PathCondition, resolver)
            ? Normalize(axis)
            : new(AxisFixKinds.NormalizeUnlessZero, Title, axis.Syntax);

        // Normalizing up * speed drops the speed, which may have been meant to scale the turn.
        var isScaled = Product.AsComputed(axis, resolver).Variables.Exists(factor => !factor.Divides && factor.Value.Type.IsNumber());
        var scale = new FixDescriptor(AxisFixKinds.MoveLengthToAngle, Title + " and scale the angle by its length", axis.Syntax);
        return isScaled ? FixDescriptor.Choice(normalize, scale) : [normalize];
    }

    public static FixDescriptor Divide(List<SyntaxNode> components, double length) => new(AxisFixKinds.Divide, Title, components[0])
    {
        Text = length.ToString("R", CultureInfo.InvariantCulture),
        Nodes = [.. components.Skip(1)],
    };

    private static FixDescriptor Normalize(Value axis) => new(AxisFixKinds.Normalize, Title, axis.Syntax);
}
