using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using RotationGen.Analysis.Angles;
using RotationGen.Analysis.Flow;
using RotationGen.Analysis.Model;
using RotationGen.Analysis.Reporting;

namespace RotationGen.Analysis.Rules.Units;

/// <summary>One of two values whose units clash.</summary>
internal sealed record Side(Value Value, Evidence Evidence)
{
    public AngleUnit Unit => Evidence.Unit;
}

/// <summary>Chooses the side to convert where units are mixed. Either ends the clash, but each gives the result another unit.</summary>
internal sealed class MixFixes(UnitChecks body)
{
    private readonly Resolver resolver = body.Resolver;
    private readonly WantedUnit wanted = new(body);

    /// <param name="whole">The sum, comparison or call.</param>
    /// <param name="first">Its left side or first argument.</param>
    /// <param name="second">The other side.</param>
    public FixDescriptor[]? For(Value whole, Side first, Side second)
    {
        if (whole is Binary { IsComparison: true } || resolver.RoleOf(whole) == Role.IsClose)
        {
            return ForTest(whole, first, second);
        }

        if (whole.Syntax is AssignmentExpressionSyntax)
        {
            return ForStep(whole, first, second);
        }

        if ((wanted.Of(whole) ?? UnitOfVariable(whole, first, second) ?? UnitOfVariable(whole, second, first)) is { } unit)
        {
            return Convert(first.Unit == unit ? second : first);
        }

        return Choice(Convert(second), Convert(first));
    }

    /// <summary>For steep ? 90 : Asin(rise).</summary>
    public FixDescriptor[]? ForAlternatives(IEnumerable<Value> inDegrees, IEnumerable<Value> inRadians)
    {
        Value[] computed = [.. inRadians];
        var toRadians = UnitFixes.Convert(AngleUnit.Radians, [.. inDegrees]);
        var toDegrees = UnitFixes.Convert(AngleUnit.Degrees, computed);
        return wanted.Of(computed[0]) switch
        {
            AngleUnit.Radians => toRadians,
            AngleUnit.Degrees => toDegrees,
            _ => Choice(toDegrees, toRadians),
        };
    }

    private static FixDescriptor[] Choice(FixDescriptor[]? one, FixDescriptor[]? other) =>
        FixDescriptor.Choice([.. one ?? [], .. other ?? []]);

    // A test comes out the same in either unit. What differs is what is left for the angle's other uses.
    private FixDescriptor[]? ForTest(Value whole, Side first, Side second)
    {
        var (radians, degrees) = first.Unit == AngleUnit.Radians ? (first, second) : (second, first);
        if (IsRounded(radians.Value))
        {
            return Convert(radians);
        }

        if (StartOf(Scaling.WithoutAbs(radians.Value, resolver)) is not { } origin || !IsConstant(degrees.Value))
        {
            var keepsFirst = whole is Call || whole.Syntax is PatternSyntax || first.Evidence.Strength >= second.Evidence.Strength;
            return Convert(keepsFirst ? second : first);
        }

        var fromTheStart = UnitFixes.Convert(AngleUnit.Degrees, origin);
        return (wanted.IsOnlyComparedWithDegrees(origin) ? AngleUnit.Degrees : wanted.BesideItsLimits(origin)) switch
        {
            AngleUnit.Degrees => fromTheStart,
            AngleUnit.Radians => Convert(degrees),
            _ => Choice(Convert(degrees), fromTheStart),
        };
    }

    // After var a = Atan2(y, x), the variable has no unit of its own, and may have been meant in degrees from the start.
    private Value? StartOf(Value variable)
    {
        var origin = resolver.StripAliases(variable);
        var isLocal = Resolver.StripTemporaries(variable).Symbol is ILocalSymbol;
        return isLocal && origin is Call && body.Reporter.Covers(origin) && IsInverseFunction(origin) ? origin : null;
    }

    // a += 360
    private FixDescriptor[]? ForStep(Value whole, Side variable, Side step)
    {
        if (StartOf(variable.Value) is not { } origin)
        {
            return Convert(step);
        }

        var fromTheStart = UnitFixes.Convert(step.Unit, origin);
        if ((wanted.Of(origin) ?? wanted.Of(whole)) is not { } unit)
        {
            return Choice(Convert(step), fromTheStart);
        }

        return unit == variable.Unit ? Convert(step) : fromTheStart;
    }

    // The result stays in the unit of a variable that it goes back into, or that only a constant is added to.
    private AngleUnit? UnitOfVariable(Value whole, Side variable, Side other)
    {
        // pitch = 0.98 * pitch + 0.02 * Atan2(y, x)
        var isStoredBack = body.Flow.Stores.Exists(store => resolver.StripAliases(store.Value) == whole
            && resolver.TransitiveOperands(variable.Value).Any(part => part.IsReadOf(store.Target))
            && !resolver.TransitiveOperands(other.Value).Any(part => part.IsReadOf(store.Target)));

        // Whoever writes Atan2(y, x) + 90 may well believe that Atan2 gives degrees.
        var isOffset = IsConstant(other.Value) && !IsConstant(variable.Value) && !IsInverseFunction(variable.Value);
        return isStoredBack || isOffset ? variable.Unit : null;
    }

    // Round(Acos(c)) == 90 is meant to round degrees.
    private bool IsRounded(Value radians) => !IsConstant(radians)
        && (resolver.RoleOf(resolver.StripAliases(radians)) == Role.Round || radians.Syntax.Parent is CastExpressionSyntax);

    private bool IsConstant(Value value) => resolver.NumberOf(value) is not null;

    private bool IsInverseFunction(Value value) => body.Uses.SourcesOf(value)
        .Exists(source => resolver.RoleOf(source) is Role.ArcSine or Role.ArcCosine or Role.ArcTangent);

    private FixDescriptor[]? Convert(Side side) => IsConstant(side.Value) && UnitConversion.Of(side.Value, resolver) is null
        ? UnitFixes.ConvertLimit(side.Unit.Other(), side.Value)
        : UnitFixes.BringTo(side.Unit.Other(), side.Value, resolver);
}
