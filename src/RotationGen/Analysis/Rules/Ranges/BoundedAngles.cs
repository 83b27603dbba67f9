using Microsoft.CodeAnalysis;
using RotationGen.Analysis.Angles;
using RotationGen.Analysis.Common;
using RotationGen.Analysis.Flow;
using RotationGen.Analysis.Geometry;
using RotationGen.Analysis.Model;

namespace RotationGen.Analysis.Rules.Ranges;

/// <summary>An angle that cannot leave a range.</summary>
/// <param name="Range">The range.</param>
/// <param name="Unit">The unit that the angle is in by now.</param>
/// <param name="Api">The library's member that gave it.</param>
/// <param name="Origin">Where it came into the body, which tells two uses of one angle.</param>
internal sealed record BoundedAngle(AngleRange Range, AngleUnit Unit, ISymbol Api, Value Origin)
{
    /// <summary>Where the library is asked for it.</summary>
    public Location Site { get; } = Origin.Syntax.GetLocation();
}

/// <summary>Follows an angle back to the library that gave it, through whatever leaves its range as it is.</summary>
internal sealed class BoundedAngles(Resolver resolver, int depth)
{
    private static readonly HashSet<string> Steps = Words.Set(
        "delta step input mouse speed amount change sensitivity axis dx dy look drag horizontal vertical");

    private Fixpoint<BoundedAngle> Angles => field ??= new(resolver.Budget, Derive);

    /// <summary>A parameter, and the angle that one caller passes for it.</summary>
    public (IParameterSymbol Parameter, BoundedAngle Angle)? Passed { get; init; }

    public BoundedAngle? Of(Value value)
    {
        value = resolver.StripAliases(value);
        return Passed is var (parameter, passed) && value.IsReadOf(parameter) ? passed with { Origin = value } : Angles.Of(value);
    }

    private static BoundedAngle? Common(List<BoundedAngle?> angles)
    {
        var first = angles.FirstOrDefault();
        var agree = angles.TrueForAll(angle => angle is not null && (angle.Range, angle.Unit) == (first!.Range, first.Unit));
        return agree ? first : null;
    }

    private BoundedAngle? Derive(Value value)
    {
        if (value.Symbol is { } api && value is Call or Member && resolver.Project.Apis.RangeOf(api) is { } range)
        {
            return DeclaredUnits.Of(resolver.Project).Stated(api)?.Unit is { } unit
                ? new BoundedAngle(range, unit, api, value)
                : null;
        }

        if (UnitConversion.Of(value, resolver) is { Halves: false, Operand: { Coefficient: 1, SoleVariable: { } operand } } conversion)
        {
            return Of(operand) is { } converted && converted.Unit != conversion.To ? converted with { Unit = conversion.To } : null;
        }

        switch (value)
        {
            case Member when VectorComponents.OwnerOf(value) is { } vector:
                return Of(vector) is { } whole ? whole with { Origin = value } : null;
            case Call rounding when resolver.RoleOf(rounding) == Role.Round:
                return Of(rounding.Inputs[0]);
            case Call size when resolver.RoleOf(size) == Role.Abs && Of(size.Inputs[0]) is { Range: AngleRange.Signed } signed:
                return signed with { Range = AngleRange.Unsigned, Origin = value };
            case Binary { IsSum: true } sum:
                return OfStep(sum);
            case Phi phi:
                return Common([.. phi.Operands.Where(path => resolver.NumberOf(path) != 0).Select(Of)]);
            case Call or Member when depth > 0 && RangeSigns.Of(resolver.Project).MayHaveRange(value.Symbol!):
                return OfSource(value) is { } found ? found with { Origin = value } : null;
            default:
                return null;
        }
    }

    // transform.eulerAngles.x - mouseY * sensitivity, but not a difference of two angles.
    private BoundedAngle? OfStep(Binary sum)
    {
        if (Of(sum.Left) is not { Range: AngleRange.FullTurn } angle || resolver.NumberOf(sum.Right) is not null)
        {
            return null;
        }

        var factors = Product.AsComputed(sum.Right, resolver).Variables.Select(factor => factor.Value).Append(sum.Right).ToList();
        return factors.Exists(IsCalledStep) && !factors.Exists(factor => Of(factor) is not null) ? angle : null;
    }

    // By its own name, that of what it holds, or that of its vector.
    private bool IsCalledStep(Value factor) => new[] { factor, resolver.StripAliases(factor), VectorComponents.OwnerOf(factor) }
        .Any(named => named is not null && Words.HasAny(Resolver.NameOf(named), Steps));

    private BoundedAngle? OfSource(Value use)
    {
        var member = use.Symbol!;
        if (!member.IsPlainStorage())
        {
            return resolver.Expand(use) is { } result ? Of(result) : null;
        }

        var summaries = resolver.Project.Service(static project => new SummaryCache<BoundedAngle>(project));
        return summaries.Get(member, depth, () =>
        {
            var inner = new Resolver(resolver.Project, resolver.Cancellation);
            var angles = new BoundedAngles(inner, depth - 1);
            var stored = resolver.Project.Users.StoresTo(member, resolver.Cancellation)?.Select(write => write.Store.Value) ?? [];
            return Common([.. stored.Where(value => inner.NumberOf(value) != 0).Select(angles.Of)]);
        });
    }
}
