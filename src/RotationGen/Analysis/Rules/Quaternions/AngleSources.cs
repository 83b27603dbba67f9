using Microsoft.CodeAnalysis;
using RotationGen.Analysis.Angles;
using RotationGen.Analysis.Common;
using RotationGen.Analysis.Flow;
using RotationGen.Analysis.Geometry;
using RotationGen.Analysis.Model;

namespace RotationGen.Analysis.Rules.Quaternions;

internal enum AngleSourceKind
{
    Literal,
    Name,

    /// <summary>A name such as rotY, which a component may have too.</summary>
    WeakName,

    /// <summary>A conversion of a number of which nothing else is known, and which may be a rate.</summary>
    Conversion,
    Unit,
}

/// <summary>Why a value is taken for an angle, and its unit if that is known.</summary>
internal sealed record AngleSource(AngleSourceKind Kind, AngleUnit? Unit, string Reason)
{
    /// <summary>Where the evidence for that is.</summary>
    public Location? Site { get; init; }
}

/// <summary>Recognises the values that are plainly angles. A speed is none: a pure quaternion holds one on purpose.</summary>
internal sealed class AngleSources(Resolver resolver)
{
    private static readonly HashSet<string> AngleWords = Words.Set("angle angles yaw pitch roll heading tilt euler");
    private static readonly HashSet<string> WeakWords = Words.Set("rot rotation rotate turn theta");
    private static readonly HashSet<string> NotAnAngle = Words.Set("sin cos tan sine cosine half quat quaternion q w axis");

    private readonly UnitInference inference = new(resolver, Limits.SummaryDepth);

    public AngleSource? Of(Value value)
    {
        if (!value.Type.IsNumber() && !value.Type.IsVector())
        {
            return null;
        }

        if (value.Type.IsNumber() && resolver.InitialNumberOf(value) is { } number && OfNumber(number) is { } literal)
        {
            // A setting's number is that of its initializer.
            return literal with { Site = (resolver.StripAliases(value) as Member)?.Symbol.Locations.FirstOrDefault() };
        }

        if (value is Constant constant && AngleLiterals.LooksLikeDegrees(constant.Number, LiteralRule.AnyShortNumber))
        {
            return IsScale(constant.Number) ? null : InDegrees($"{AngleLiterals.Format(constant.Number)} is far beyond 1");
        }

        if (Words.HasAny(Resolver.NameOf(value), NotAnAngle) || resolver.NumberOf(value) is not null)
        {
            return null;
        }

        return value switch
        {
            Binary { IsProduct: true } => OfProduct(Product.AsWritten(value, resolver)),
            Binary { IsSum: true } sum => OfStep(sum),
            Alias { IsFirstValue: true, Symbol: ILocalSymbol local } => OfLocal(local, resolver.StripAliases(value)),
            Input or Member or Call or Output or Element => OfUnit(value) ?? OfName(value),
            _ => null,
        };
    }

    private static AngleSource InDegrees(string reason) => new(AngleSourceKind.Literal, AngleUnit.Degrees, reason);

    private static bool IsScale(double number) => Math.Abs(number) is 100 or 127 or 128 or 255 or 256;

    private static bool Says(string name, HashSet<string> words) =>
        Words.HasAny(name, words) && !Words.HasAny(name, NotAnAngle) && !QuantityNames.IsRate(name);

    private static AngleSource? OfNumber(double number)
    {
        if (AngleLiterals.LooksLikeDegrees(number, LiteralRule.MultiplesOfFive) && !IsScale(number))
        {
            return InDegrees($"{AngleLiterals.Format(number)} is a round number of degrees");
        }

        // Among the many fractions of π, a component such as 0.785 or 1.309 could be one by chance.
        var twelfths = Math.Abs(number) / (Math.PI / 12);
        var isRound = twelfths is > 0.9 and < 24.1 && Math.Abs(twelfths - Math.Round(twelfths)) < (Math.Abs(number) > 1 ? 0.007 : 1e-5);
        var reason = $"{AngleLiterals.Format(number)} is {AngleLiterals.Format(number * 180 / Math.PI)}° in radians";
        return isRound ? new AngleSource(AngleSourceKind.Literal, AngleUnit.Radians, reason) : null;
    }

    // tilt * Mathf.Deg2Rad, 90 * Time.deltaTime and Random.value * 360
    private AngleSource? OfProduct(Product product)
    {
        if (product.SoleVariable is not { } operand || QuantityNames.IsRate(Resolver.NameOf(VectorComponents.OwnerOf(operand) ?? operand)))
        {
            return null;
        }

        if (AngleLiterals.ConversionBy(Math.Abs(product.Coefficient)) is { } unit)
        {
            var kind = Of(resolver.StripAliases(operand)) is null ? AngleSourceKind.Conversion : AngleSourceKind.Unit;
            return new AngleSource(kind, unit, $"it is converted to {unit.Word()}");
        }

        var isStep = Scaling.KeepsUnit(product.Variables[0], resolver)
            && AngleLiterals.LooksLikeDegrees(product.Coefficient, LiteralRule.MultiplesOfFifteen);
        return isStep ? InDegrees("it is a multiple of a round number of degrees") : null;
    }

    // transform.rotation.y + speed * Time.deltaTime, but not q.y + derivative.y * dt
    private AngleSource? OfStep(Binary sum)
    {
        if (QuaternionComponents.ReadBy(resolver.StripAliases(sum.Left), resolver) is not (var quaternion, < QuaternionTypes.W)
            || !QuaternionComponents.IsOfEngineObject(quaternion, resolver))
        {
            return null;
        }

        var factors = Product.AsComputed(sum.Right, resolver).Variables;
        var isStep = factors.Exists(Scaling.IsTime) && !factors.Exists(factor => IsPartOfQuaternion(factor.Value));
        return isStep && Of(sum.Right) is null ? new AngleSource(AngleSourceKind.Unit, null, "it is turned by a step in time") : null;
    }

    // float angle = speed * Time.time;
    private AngleSource? OfLocal(ILocalSymbol local, Value held)
    {
        if (held is not Binary { IsProduct: true } || !Says(local.Name, AngleWords) || Of(held) is not null)
        {
            return null;
        }

        var product = Product.AsComputed(held, resolver);
        var isWhole = Math.Abs(product.Coefficient) >= 1 && product.Variables.Exists(Scaling.IsTime) && !IsPartOfQuaternion(held);
        return isWhole ? new AngleSource(AngleSourceKind.Name, null, $"the name '{local.Name}' says so") : null;
    }

    private bool IsPartOfQuaternion(Value value) => resolver.TransitiveOperands(value).Any(part =>
        part.Type.IsOneQuaternion() || part.Type.Components().Length == 4 || resolver.RoleOf(part) is Role.Sine or Role.Cosine);

    private AngleSource? OfUnit(Value value)
    {
        var isBuilt = resolver.Unwrap(value) is not null || Resolver.IsCreation(value);
        if (isBuilt || inference.UnitOf(value) is not { IsStrongerThanLiteral: true, IsRate: false } evidence)
        {
            return null;
        }

        return new AngleSource(AngleSourceKind.Unit, evidence.Unit, evidence.Reason) { Site = evidence.Site };
    }

    // A parameter or member called yaw, or the X of one called eulerAngles. A local is judged by what it holds.
    private AngleSource? OfName(Value value)
    {
        if (VectorComponents.OwnerOf(value) is { } vector)
        {
            value = resolver.StripAliases(vector);
        }

        if (value is not (Input or Member) || value.Symbol?.Name is not { } name || resolver.Unwrap(value) is not null)
        {
            return null;
        }

        var kind = Says(name, AngleWords) ? AngleSourceKind.Name : AngleSourceKind.WeakName;
        return Says(name, AngleWords) || Says(name, WeakWords) ? new AngleSource(kind, null, $"the name '{name}' says so") : null;
    }
}
