using Microsoft.CodeAnalysis;
using RotationGen.Analysis.Common;
using RotationGen.Analysis.Flow;
using RotationGen.Analysis.Geometry;
using RotationGen.Analysis.Model;
using RotationGen.Analysis.Reporting;

namespace RotationGen.Analysis.Rules.Recovery;

/// <summary>Replaces a hand-written axis of a matrix by that of a generated conversion.</summary>
internal sealed class SingularAxisFixes(BodyFlow flow, Resolver resolver, Reporter reporter)
{
    private const double Tolerance = 1e-5;
    private static readonly SampleRotation Sample = new(1);

    /// <param name="divisions">Everything that is divided by one sine or length.</param>
    /// <param name="angle">The argument of that sine.</param>
    public FixDescriptor[]? For(List<Value> divisions, Product? angle)
    {
        var entries = resolver.TransitiveOperands(divisions[0]).Select(part => MatrixEntry.OfSkew(part, resolver)).OfType<MatrixEntry>();
        if (entries.FirstOrDefault()?.Matrix is not { } matrix || !LiesWithinHalfTurn(angle))
        {
            return null;
        }

        var repetition = new Repetition(divisions.Last().Syntax, flow, resolver, reporter);
        if (new GeneratedMembers(repetition, resolver.Project).AxisOf(matrix) is not var (turn, axis, numberType))
        {
            return null;
        }

        var evaluator = new ConcreteEvaluator(resolver, value => InSample(value, matrix, angle));
        var texts = divisions.ConvertAll(division => Replacement(division, evaluator, axis, numberType));
        if (texts.Contains(null))
        {
            return null;
        }

        return [RecoveryFixes.UseGeneratedAxis(turn, texts!, divisions.ConvertAll(division => division.Syntax))];
    }

    /// <summary>The text of the axis's component that has this value in the sample.</summary>
    private static string? ComponentWith(double number, string[] axis) =>
        SampleRotation.Find(number, SampleRotation.Axis) is var (index, isNegated) ? (isNegated ? "-" : "") + axis[index] : null;

    private static bool IsSingle(ITypeSymbol? type) => type?.SpecialType == SpecialType.System_Single;

    /// <summary>NaN unless the value has just one outcome.</summary>
    private static double Evaluate(Value value, ConcreteEvaluator evaluator) =>
        evaluator.Outcomes(value, null) is { Count: 1 } outcomes ? outcomes[0] : double.NaN;

    // A generated axis goes with an angle from 0 to π. For one that is passed in, and may be negative, it could be the opposite.
    private bool LiesWithinHalfTurn(Product? angle) => angle is null || angle.Variables.TrueForAll(factor =>
        resolver.RoleOf(resolver.InlineCalls(factor.Value)) is Role.ArcCosine or Role.ArcTangent);

    private double? InSample(Value value, Value matrix, Product? angle) =>
        angle?.SoleVariable is { } variable && resolver.Same(variable, value)
            ? Sample.Angle / angle.Coefficient
            : Sample.Read(value, matrix, resolver);

    private string? Replacement(Value division, ConcreteEvaluator evaluator, string[] axis, ITypeSymbol? numberType)
    {
        if (division.Type.IsNumber())
        {
            return ComponentWith(Evaluate(division, evaluator), axis);
        }

        var product = Product.AsComputed(resolver.InputsOf(division, Role.Normalize)?[0] ?? division, resolver);
        var vector = product.Variables.Find(factor => factor.Value.Type.IsVector());
        if (!division.Type.IsVector() || vector is null || resolver.ComponentsOf(vector.Value) is not { } parts)
        {
            return null;
        }

        var numbers = parts.Select(part => Evaluate(part, evaluator) * product.Coefficient).ToList();
        var length = Math.Sqrt(numbers.Sum(number => number * number));
        var scales = product.Variables.FindAll(factor => factor != vector);
        var isNormalized = resolver.RoleOf(division) == Role.Normalize
            || scales.TrueForAll(scale => resolver.Same(resolver.InputsOf(scale.Value, Role.Length)?[0], vector.Value));
        var scaledLength = scales.Select(scale => Math.Pow(Evaluate(scale.Value, evaluator), scale.Divides ? -1 : 1))
            .Aggregate(length, (all, scale) => all * scale);
        var isUnit = isNormalized || Math.Abs(scaledLength - 1) < Tolerance;

        // The sine is positive, so the direction is all that is left to check.
        var components = numbers.ConvertAll(number => ComponentWith(number / length, axis));
        if (!isUnit || components.Contains(null))
        {
            return null;
        }

        var narrows = IsSingle(division.Type.Components()[0].ValueType()) && !IsSingle(numberType);
        var cast = narrows ? "(float)" : "";
        return $"new {GeneratedCalls.NameOf(division.Type!)}({string.Join(", ", components.Select(component => cast + component))})";
    }
}
