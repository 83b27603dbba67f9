using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;

namespace RotationGen.Declarations;

/// <summary>Picks the attributes to suggest for a side that nothing describes, from its storage and the names around it.</summary>
internal static class SideAdvice
{
    private static readonly (Kind Kind, Regex Words)[] Names =
    [
        (Kind.Euler, Words("euler|ypr|rpy|yaw|angles")),
        (Kind.AxisAngle, Words("axis_?angle|angle_?axis")),
        (Kind.RotationVector, Words("rvec|rot(ation)?_?vec|rodrigues")),
        (Kind.Quaternion, Words("quat")),
        (Kind.Matrix, Words("matrix|dcm")),
    ];

    /// <summary>The likeliest attributes, as in "[return: AxisAngle] or [return: UnitQuaternion]".</summary>
    public static string Attributes(IMethodSymbol method, Slot side)
    {
        Kind[] fitting = KindsThatFit(side.Type);
        IEnumerable<Kind> likeliest = KindsNamedBy(method, side.Type).Intersect(fitting).Union(fitting).Take(2);
        return string.Join(" or ", likeliest.Select(kind => $"[{side.AttributeTarget}{kind}{(kind == Kind.Euler ? "(EulerOrder.ZYX, Units.Degrees)" : "")}]"));
    }

    public static IEnumerable<Kind> KindsNamedBy(IMethodSymbol method, ITypeSymbol type)
    {
        string text = string.Join(" ", [method.Name, type.Name, .. method.Parameters.Select(parameter => parameter.Name)]);
        return Names.Where(each => each.Words.IsMatch(text)).Select(each => each.Kind);
    }

    private static Kind[] KindsThatFit(ITypeSymbol type)
    {
        bool Has(string name) => MemberMatcher.Named(type, name).Any();
        int elements = type is INamedTypeSymbol { IsTupleType: true } tuple ? tuple.TupleElements.Length : 0;
        if (type is IArrayTypeSymbol { Rank: 2 } or IArrayTypeSymbol { ElementType: IArrayTypeSymbol } || Has("M11"))
        {
            return [Kind.Matrix];
        }

        if (Has("Angle"))
        {
            return [Kind.AxisAngle];
        }

        if (Has("W") || elements == 4)
        {
            return [Kind.Quaternion, Kind.AxisAngle];
        }

        if (Has("Pitch"))
        {
            return [Kind.Euler];
        }

        return Has("X") || elements == 3 ? [Kind.Euler, Kind.RotationVector] : [Kind.Quaternion, Kind.Matrix, Kind.Euler, Kind.RotationVector, Kind.AxisAngle];
    }

    private static Regex Words(string pattern) => new(pattern, RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);
}
