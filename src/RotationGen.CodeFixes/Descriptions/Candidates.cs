using Microsoft.CodeAnalysis;
using RotationGen.Declarations;

namespace RotationGen.CodeFixes.Descriptions;

/// <summary>One thing that a side of a conversion method could hold, and where its components then are.</summary>
/// <param name="IsStated">The type says so itself, and needs no attribute.</param>
internal sealed record Candidate(Description Description, IReadOnlyList<MemberPath> Components, bool IsStated = false)
{
    public Representation Representation => Description.Representation;
}

/// <summary>Finds the descriptions that a type's storage fits.</summary>
/// <param name="isCreated">Whether values must be made, and not only read.</param>
internal sealed class Candidates(ITypeSymbol type, Viewpoint viewpoint, bool isCreated)
{
    private static readonly Representation[] Representations =
    [
        new(Kind.Matrix),
        new(Kind.Matrix, Convention: Convention.RowVectors),
        new(Kind.Quaternion),
        .. InBothUnits(new(Kind.AxisAngle)),
        .. InBothUnits(new(Kind.RotationVector)),
        new(Kind.ModifiedRodrigues),
        .. Representation.Orders.SelectMany(order => InBothUnits(new(Kind.Euler, Order: order))),
    ];

    /// <summary>Those that the usual names, or else the likely ones, lead to.</summary>
    public IEnumerable<Candidate> Likely() => Representations.SelectMany(representation => Fit(new Description(representation)) is { } usual
        ? [usual]
        : new Namings(type, representation, viewpoint).All().Select(naming => Fit(new Description(representation, naming.Paths)))
            .OfType<Candidate>());

    /// <summary>Those, and then Euler angles in each arrangement of three numbers, since code shows what their names do not.</summary>
    public IEnumerable<Candidate> InEveryOrder()
    {
        List<Candidate> likely = [.. Likely()];
        string[] paths = [.. likely.Find(each => each.Components.Count == 3)?.Components.Select(path => path.Code) ?? []];
        IEnumerable<Description> arranged =
            from representation in Representations
            where representation.Kind == Kind.Euler
            from first in paths
            from second in paths.Except([first])
            select new Description(representation, [first, second, paths.Except([first, second]).Single()]);
        return likely.Concat(arranged.Select(Fit).OfType<Candidate>());
    }

    /// <summary>Null unless the generator would take it with no complaint, and it leaves none of a vector's numbers out.</summary>
    public Candidate? Fit(Description description)
    {
        var problems = new Problems();
        Storage? storage = new ForeignStorage(type, description, viewpoint, Location.None).Read(problems, isCreated);
        bool leavesFourth = description.Kind.Components.Count == 3 && VectorReader.HasFurtherNumber(type);
        return storage?.Placement is { } placement && !problems.All.Any() && !leavesFourth
            ? new Candidate(description, placement.Components)
            : null;
    }

    private static Representation[] InBothUnits(Representation inRadians) => [inRadians, inRadians with { Degrees = true }];
}
