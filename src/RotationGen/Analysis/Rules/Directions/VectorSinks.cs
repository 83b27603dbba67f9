using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using RotationGen.Analysis.Common;
using RotationGen.Analysis.Flow;
using RotationGen.Analysis.Model;

namespace RotationGen.Analysis.Rules.Directions;

/// <summary>What takes the vector, and the unit if it takes Euler angles.</summary>
internal sealed record VectorNeed(string Subject, AngleUnit? Unit = null);

/// <summary>The places that take Euler angles.</summary>
internal sealed class EulerSinks(ProjectContext project) : SinkSearch<VectorNeed>(project)
{
    private readonly VectorMeanings vectors = VectorMeanings.Of(project);

    /// <summary>The vector whose X, Y and Z the three values are, in any order.</summary>
    public static Value? VectorSpreadOver(Value[] values, Resolver resolver)
    {
        var reads = values.Select(resolver.StripAliases).OfType<Member>()
            .Where(read => read.Instance?.Type.IsVector() == true && VectorTypes.ComponentIndex(read.Symbol.Name) is not null).ToList();
        var isSpread = reads.Select(read => read.Symbol.Name).Distinct().Count() == 3
            && reads.TrueForAll(read => resolver.Same(read.Instance, reads[0].Instance));
        return isSpread ? reads[0].Instance : null;
    }

    protected override bool CanTake(Handover handover) => VectorMeanings.IsSpatial(handover.Type);

    protected override bool Follows(ISymbol slot) => vectors.HasEngine;

    protected override VectorNeed? NeedOf(Handover handover, Resolver resolver) =>
        vectors.UnitOfEulerAngles(handover.Slot) is { } unit ? new VectorNeed(handover.Receiver.Describe(), unit) : null;

    protected override IEnumerable<(Value Value, VectorNeed Need)> OtherSinks(BodyFlow flow, Resolver resolver) =>
        from call in flow.Steps.Select(step => step.Value).OfType<Call>()
        let unit = vectors.UnitOfThreeAngles(call.Method)
        where unit is not null
        select ((Value)call, new VectorNeed(call.Method.Describe(), unit));

    // A member that is given both kinds of vector has two meanings.
    protected override bool Guards(ISymbol slot, BodyFlow flow, Resolver resolver) => flow.Stores.Exists(store =>
        store.Target.IsDeclaredLike(slot) && vectors.UnitOfEulerAngles(resolver.StripAliases(store.Value)) is not null);

    // A scaled direction is not carried: Vector3.up * degrees is a common way to write Euler angles.
    protected override IEnumerable<Value> CarriedInto(Value value, Resolver resolver)
    {
        if (value is Phi or Negation)
        {
            return value.Operands;
        }

        if (value is Call blend && resolver.RoleOf(blend) == Role.Blend)
        {
            return blend.Inputs.Take(2).Where(end => end.Type.IsVector());
        }

        if (value is not Call call || !(Resolver.IsCreation(call) || vectors.UnitOfThreeAngles(call.Method) is not null))
        {
            return [];
        }

        return VectorSpreadOver(call.Arguments, resolver) is { } vector ? [vector] : call.Arguments.Where(part => part.Type.IsNumber());
    }
}

/// <summary>The places that take a direction.</summary>
internal sealed class DirectionSinks(ProjectContext project) : SinkSearch<VectorNeed>(project)
{
    protected override bool CanTake(Handover handover) => handover.Type.IsVector();

    protected override VectorNeed? NeedOf(Handover handover, Resolver resolver) =>
        VectorMeanings.TakesDirection(handover) ? new VectorNeed(handover.Receiver.Describe()) : null;

    protected override bool Guards(ISymbol slot, BodyFlow flow, Resolver resolver) => flow.Stores.Exists(store =>
        store.Target.IsDeclaredLike(slot) && DirectionSources.Describe(resolver.StripAliases(store.Value), resolver) is not null);

    // position += eulerAngles * speed
    protected override IEnumerable<(Value Value, VectorNeed Need)> OtherSinks(BodyFlow flow, Resolver resolver) =>
        from sum in flow.Steps.Select(step => step.Value).OfType<Binary>()
        where sum.Kind == BinaryOperatorKind.Add && DirectionSources.IsPosition(sum.Left, resolver)
        select (sum.Right, new VectorNeed("a sum with a position"));

    protected override IEnumerable<Value> CarriedInto(Value value, Resolver resolver) => value switch
    {
        Phi or Negation => value.Operands,
        Binary { IsProduct: true } product when !product.Left.Type.IsOneQuaternion() =>
            value.Operands.Where(operand => operand.Type.IsVector()),
        Call or Member when resolver.RoleOf(value) == Role.Normalize => value.Operands.Take(1),
        _ => [],
    };
}
