using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using RotationGen.Declarations;

namespace RotationGen.CodeFixes.Descriptions;

/// <summary>A value for Members.</summary>
/// <param name="IsGuess">The names fit, but do not say that they mean this.</param>
internal sealed record Naming(IReadOnlyList<string> Paths, bool IsGuess);

/// <summary>Finds the ways in which a type's numbers could be the components of a kind.</summary>
internal sealed class Namings(ITypeSymbol type, Representation representation, Viewpoint viewpoint)
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    private static readonly Regex OfRotation = new(
        "^(r|q|n|rot(ation)?|quat(ernion)?|ori(ent(ation)?)?|att(itude)?|axis|imag(inary)?|vec(tor)?|euler(angles)?|angles?)?$", AnyCase);
    private static readonly Regex OfPosition = new(@"^(t|p|pos\w*|trans\w*|origin|loc\w*|vel\w*|scale)$", AnyCase);
    private static readonly Regex ForAngle = new("^((rot(ation)?_?)?(angle|theta|phi)_?(in)?)?(rad(ians)?|deg(rees)?)?$", AnyCase);
    private static readonly Regex ForScalar = new("scalar|real|^[qr]?_?w$", AnyCase);

    /// <summary>The axes of yaw, pitch and roll: in aerospace, in games, with y forward and z up, and with x forward and y up.</summary>
    private static readonly string[] YawPitchRollAxes = ["ZYX", "YXZ", "ZXY", "YZX"];

    private readonly List<string> numbers = [.. NumbersOf(type, viewpoint)];

    /// <summary>The type's own numbers, without those inside its members.</summary>
    public IReadOnlyList<string> Direct => numbers.FindAll(path => !path.Contains('.'));

    public IEnumerable<Naming> All()
    {
        List<Naming> named = [.. ByNames()];
        return named.Count > 0 ? named : ByPositions();
    }

    private static IEnumerable<string> NumbersOf(ITypeSymbol type, Viewpoint viewpoint) => MembersOf(type, viewpoint).SelectMany(member =>
        member.ValueType().IsReal()
            ? [member.Name]
            : MembersOf(member.ValueType(), viewpoint).Where(part => part.ValueType().IsReal()).Select(part => $"{member.Name}.{part.Name}"));

    // A field and the property that shows it are one number.
    private static IEnumerable<ISymbol> MembersOf(ITypeSymbol type, Viewpoint viewpoint)
    {
        IEnumerable<ISymbol> members = type switch
        {
            INamedTypeSymbol { IsTupleType: true } tuple => tuple.TupleElements,
            INamedTypeSymbol { SpecialType: SpecialType.None } named => named.WithAncestors().SelectMany(SymbolFacts.DataMembers),
            _ => [],
        };
        return members.Where(viewpoint.CanRead).GroupBy(member => MemberNames.Bare(member.Name), StringComparer.OrdinalIgnoreCase)
            .Select(twins => twins.OrderByDescending(member => member.DeclaredAccessibility).First());
    }

    private IEnumerable<Naming> ByNames()
    {
        if (representation.Kind == Kind.Matrix)
        {
            return Matrices();
        }

        if (representation.Order is { } order)
        {
            IEnumerable<Naming> byAxes = Vectors().Select(vector => vector with { Paths = [.. order.Select(axis => vector.Paths[axis - 'X'])] });
            return order[0] == order[2] ? [] : [.. YawPitchRolls(order), .. byAxes];
        }

        return representation.Kind.Components.Count == 3 ? Vectors() : Vectors().SelectMany(WithFourth);
    }

    // Rx, Ry and Rz; XRot, YRot and ZRot; or Rotation.X, Rotation.Y and Rotation.Z.
    private IEnumerable<Naming> Vectors() =>
        from forX in numbers
        from at in new[] { forX.Length - 1, forX.Length - MemberNames.Bare(forX).Length }.Distinct()
        where forX[at] is 'x' or 'X'
        let stem = MemberNames.Bare(forX.Remove(at, 1)).Trim('_', '.')
        let paths = FindAll("xyz".Select(axis => forX.Remove(at, 1).Insert(at, axis.ToString())))
        where paths is not null && !OfPosition.IsMatch(stem)
        select new Naming(paths, IsGuess: !OfRotation.IsMatch(stem));

    private IEnumerable<Naming> WithFourth(Naming vector)
    {
        bool isQuaternion = representation.Kind == Kind.Quaternion;
        string forX = vector.Paths[0];
        if (isQuaternion && FindAll([forX.Substring(0, forX.Length - 1) + "w"]) is { } fellow)
        {
            return [vector with { Paths = [.. vector.Paths, .. fellow] }];
        }

        List<string> spare = [.. Direct.Except(Vectors().SelectMany(each => each.Paths)).Where(name => !SaysOtherUnit(name))];
        List<string> telling = spare.FindAll(name => (isQuaternion ? ForScalar : ForAngle).IsMatch(MemberNames.Bare(name)));
        return (telling.Count > 0 ? telling : spare)
            .Select(fourth => new Naming([.. vector.Paths, fourth], vector.IsGuess || telling.Count == 0));
    }

    private bool SaysOtherUnit(string name) => Regex.IsMatch(name, representation.Degrees ? "rad(ians?)?$" : "deg(rees?)?$", AnyCase);

    private IEnumerable<Naming> YawPitchRolls(string order)
    {
        string[]? names = FindAll(["Yaw", "Pitch", "Roll"]) ?? FindAll(["Heading", "Pitch", "Roll"]) ?? FindAll(["Heading", "Attitude", "Bank"]);
        return
            from axes in names is null ? [] : YawPitchRollAxes
            where axes[1] == order[1]
            let isYawOutermost = (axes == order) != representation.Extrinsic
            orderby isYawOutermost descending
            select new Naming([.. order.Select(axis => names![axes.IndexOf(axis)])], IsGuess: !isYawOutermost);
    }

    // R11 to R33, or a00 to a22.
    private IEnumerable<Naming> Matrices() =>
        from corner in numbers
        from first in Enumerable.Range(0, 2)
        where corner.EndsWith($"{first}{first}", StringComparison.Ordinal)
        let stem = corner.Substring(0, corner.Length - 2)
        let paths = FindAll(Enumerable.Range(0, 9).Select(index => $"{stem}{first + (index / 3)}{first + (index % 3)}"))
        where paths is not null && (first == 0 || FindAll([stem + "00"]) is null)
        select new Naming(paths, IsGuess: false);

    // Where names say nothing, the orders that libraries use.
    private IEnumerable<Naming> ByPositions()
    {
        Kind kind = representation.Kind;
        bool isFlat = numbers.Count == 0 && kind == Kind.Quaternion;
        IReadOnlyList<string> paths = isFlat ? ["[0]", "[1]", "[2]", "[3]"] : Direct;
        if (paths.Count != kind.Components.Count || paths.Any(path => MemberNames.Match(path, "X")))
        {
            return [];
        }

        IReadOnlyList<string>[] orders = kind switch
        {
            _ when kind == Kind.Euler => [paths, [.. paths.Reverse()]],
            { Components.Count: 4 } => [paths, [.. paths.Skip(1), paths[0]]],
            _ => [paths],
        };
        return orders.Select(order => new Naming(order, IsGuess: true));
    }

    private string[]? FindAll(IEnumerable<string> names)
    {
        string[] found = [.. names.Select(name => numbers.Find(number => MemberNames.Match(number, name)))];
        return found.Contains(null) ? null : found;
    }
}
