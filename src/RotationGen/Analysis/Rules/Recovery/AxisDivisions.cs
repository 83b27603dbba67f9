using Microsoft.CodeAnalysis.Operations;
using RotationGen.Analysis.Common;
using RotationGen.Analysis.Flow;
using RotationGen.Analysis.Geometry;
using RotationGen.Analysis.Model;

namespace RotationGen.Analysis.Rules.Recovery;

/// <summary>What an axis is read from. Each of these is the axis times a sine.</summary>
internal enum AxisSource
{
    SkewPart,
    VectorPart,
    Cross,
}

/// <summary>A step that turns an axis times a sine into the axis.</summary>
/// <param name="Result">The division, or the call that normalizes.</param>
/// <param name="Divisor">Null for a call that normalizes.</param>
/// <param name="Sine">The sine, root or length in the divisor.</param>
/// <param name="Source">What is divided.</param>
/// <param name="PathCondition">What is known there.</param>
internal sealed record AxisDivision(Value Result, Value? Divisor, Value Sine, AxisSource Source, PathCondition? PathCondition);

/// <summary>Finds where a body divides the skew part of a matrix, a quaternion's vector part or a cross product by a sine.</summary>
internal sealed class AxisDivisions(BodyFlow flow, Resolver resolver)
{
    /// <summary>A sine whose angle is out of sight: a parameter called sinAngle, or SinCos(a).Sin.</summary>
    public static bool IsGivenSine(Value value, Resolver resolver)
    {
        var isPartOfSinCos = value is Member { Instance: { } pair } && resolver.InputsOf(pair, Role.SineAndCosine) is not null;
        return (value is Input || isPartOfSinCos) && AngleNames.IsSine(value.Symbol!.Name);
    }

    /// <summary>The divisions, in one group for each sine: the three components of an axis get one report.</summary>
    public IEnumerable<List<AxisDivision>> Find()
    {
        if (!flow.Steps.Exists(step => MayRecoverAxis(step.Value)))
        {
            return [];
        }

        var groups = new List<List<AxisDivision>>();
        foreach (var division in flow.Steps.Select(flow.WithDisjunctions).Select(DivisionAt).OfType<AxisDivision>())
        {
            if (groups.Find(group => resolver.Same(group[0].Sine, division.Sine)) is not { } group)
            {
                groups.Add(group = []);
            }

            group.Add(division);
        }

        return groups.Where(group => group.Count > 1 || !IsSlope(group[0].Result));
    }

    private bool MayRecoverAxis(Value step) => resolver.RoleOf(step) == Role.Sine
        || IsSkew(step)
        || step.Operands.Any(IsVectorPart);

    // After if (q.W < 0) q = -q, it is that of q on one path and its opposite on the other.
    private bool IsVectorPart(Value value) => resolver.StripAliases(value) is var bare && bare is Phi choice
        ? choice.Operands.Select(WithoutSign).All(QuaternionParts.IsVectorPart)
        : QuaternionParts.IsVectorPart(bare);

    private Value WithoutSign(Value value) =>
        resolver.StripAliases(value) is var bare && bare is Negation opposite ? WithoutSign(opposite.Operand) : bare;

    // (heights[1, 2] - heights[2, 1]) / Sin(a)
    private bool IsSlope(Value quotient) => quotient.Type.IsNumber() && resolver.TransitiveOperands(quotient).Any(part =>
        MatrixEntry.OfSkew(part, resolver) is { IsPlainlyOfMatrix: false, Matrix: { } table } && Resolver.NameOf(table).Length > 2);

    private AxisDivision? DivisionAt(Guarded step)
    {
        var (value, pathCondition) = step;
        if (resolver.InputsOf(value, Role.Normalize) is { Length: 1 } vector)
        {
            var isOfSkewPart = SourceOf(vector[0]) == AxisSource.SkewPart;
            return isOfSkewPart ? new AxisDivision(value, null, value, AxisSource.SkewPart, pathCondition) : null;
        }

        if (value is not Binary { IsProduct: true })
        {
            return null;
        }

        var factors = Product.AsComputed(value, resolver).Variables;
        var dividends = factors.Where(factor => !factor.Divides).Select(factor => factor.Value);
        if (factors.Find(factor => factor.Divides) is not { } divisor
            || dividends.Select(SourceOf).FirstOrDefault(found => found is not null) is not { } source)
        {
            return null;
        }

        // q.X * Sin(t * angle) / Sin(angle) is a slerp.
        if (dividends.Any(dividend => resolver.RoleOf(resolver.InlineCalls(dividend)) == Role.Sine))
        {
            return null;
        }

        return SineIn(divisor.Value, source) is { } sine ? new AxisDivision(value, divisor.Value, sine, source, pathCondition) : null;
    }

    private Value? SineIn(Value divisor, AxisSource source)
    {
        var parts = resolver.TransitiveOperands(divisor).ToList();
        var sine = parts.Find(part => resolver.RoleOf(part) == Role.Sine);

        // A cross product over its length is any normal, and seldom the axis of a rotation.
        if (sine is not null || source == AxisSource.Cross)
        {
            return sine;
        }

        return parts.Find(part => IsGivenSine(part, resolver)) ?? parts.Find(part => resolver.RoleOf(part) is Role.Sqrt or Role.Length);
    }

    private AxisSource? SourceOf(Value value)
    {
        value = value.Type.IsVector() ? resolver.InlineCalls(value) : resolver.StripAliases(value);

        // 0.5 * (m.M23 - m.M32)
        var scaled = value is Binary { IsProduct: true } ? Product.AsComputed(value, resolver).SoleVariable : null;
        if (scaled is not null && resolver.StripAliases(scaled) != value)
        {
            return SourceOf(scaled);
        }

        // new Vector3(q.X, q.Y, q.Z)
        if (value.Type.IsVector() && resolver.ComponentsOf(value) is { Length: 3 } parts)
        {
            return parts.Select(SourceOf).Distinct().ToList() is { Count: 1 } sources ? sources[0] : null;
        }

        // skew[i], after double[] skew = { m[2, 1] - m[1, 2], … }
        if (value is Element item && MatrixEntry.Of(value, resolver) is null && ListedItems(item.Collection) is { Length: 3 } items)
        {
            return Array.TrueForAll(items, each => IsSkew(resolver.StripAliases(each))) ? AxisSource.SkewPart : null;
        }

        if (IsSkew(value) || IsEntryOfSkewMatrix(value))
        {
            return AxisSource.SkewPart;
        }

        if (IsVectorPart(value))
        {
            return AxisSource.VectorPart;
        }

        return resolver.RoleOf(value) == Role.Cross ? AxisSource.Cross : null;
    }

    private Value[]? ListedItems(Value collection) => resolver.TransitiveOperands(collection).OfType<Group>().FirstOrDefault()?.Items;

    private bool IsSkew(Value value) => MatrixEntry.OfSkew(value, resolver) is not null;

    // (r - Transpose(r)).M23
    private bool IsEntryOfSkewMatrix(Value value) => MatrixEntry.Of(value, resolver) is { IsDiagonal: false, Matrix: { } matrix }
        && resolver.StripAliases(matrix) is Binary { Kind: BinaryOperatorKind.Subtract } difference
        && difference.Operands.Any(IsTranspose);

    private bool IsTranspose(Value matrix) =>
        resolver.StripAliases(matrix).Symbol?.Name.StartsWith("transpose", StringComparison.OrdinalIgnoreCase) == true;
}
