using Microsoft.CodeAnalysis;
using RotationGen.Analysis.Common;
using RotationGen.Analysis.Model;

namespace RotationGen.Analysis.Flow;

/// <summary>The numbers behind members that are constant without being const, such as a static readonly conversion factor.</summary>
internal sealed class NamedConstants(ProjectContext project)
{
    private readonly SummaryCache<double?> numbers = new(project, Limits.ConstantDepth);

    /// <param name="member">A field or property that holds a number.</param>
    /// <param name="depth">How many more constants may be followed. Initializers can name each other in a circle.</param>
    /// <param name="cancellation">Ends the search.</param>
    public double? ValueOf(ISymbol member, int depth, CancellationToken cancellation) =>
        numbers.TryGet(member, depth, out var number) ? number : Find(member, depth, cancellation);

    private static bool IsPartOfFactor(double number) => number is 180 or 360 || AngleLiterals.ConversionBy(number) is not null;

    private double? Find(ISymbol member, int depth, CancellationToken cancellation) => numbers.Get(member, depth, () =>
        FromSource(member, depth, cancellation) ?? (member.IsStatic ? UnitNames.ConstantCalled(member.Name) : null));

    private double? FromSource(ISymbol member, int depth, CancellationToken cancellation)
    {
        var isConstant = member.IsStatic && member.IsFixed() && !member.IsVirtual;
        if (depth == 0 || !member.IsInSource() || !(isConstant || member.ValueType().IsReal()))
        {
            return null;
        }

        var getter = member.IsPlainStorage() ? null : (member as IPropertySymbol)?.GetMethod;
        var body = getter is null
            ? project.Bodies.OutlineOfInitializer(member, cancellation)
            : project.Bodies.OutlineOf(getter, cancellation);
        if (body is null || !(isConstant || Array.Exists(body.Numbers, IsPartOfFactor)))
        {
            return null;
        }

        if (ValueGivenBy(project.Bodies.FlowOf(body, cancellation), isGetter: getter is not null) is not { } value)
        {
            return null;
        }

        // A member that can be given another value counts only when it starts as a conversion factor: float toRad = PI / 180.
        // A step of one degree is no factor.
        var number = new Resolver(project, depth - 1, cancellation).NumberOf(value);
        var isFactor = number is { } factor && AngleLiterals.ConversionBy(factor) is not null && !QuantityNames.IsStep(member.Name);
        return isConstant || isFactor ? number : null;
    }

    private static Value? ValueGivenBy(BodyFlow? flow, bool isGetter)
    {
        if (!isGetter)
        {
            return flow?.Stores.LastOrDefault()?.Value;
        }

        return flow?.Exits[0].Returns is { Count: 1 } returns ? returns[0].Value : null;
    }
}
