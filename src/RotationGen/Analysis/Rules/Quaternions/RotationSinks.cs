using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using RotationGen.Analysis.Common;
using RotationGen.Analysis.Flow;
using RotationGen.Analysis.Model;

namespace RotationGen.Analysis.Rules.Quaternions;

/// <summary>A use of a quaternion as a rotation. It completes "but it …".</summary>
internal sealed record RotationNeed(string Use);

/// <summary>The places that make at least the given demand of a quaternion.</summary>
internal abstract class RotationSinks(ProjectContext project, QuaternionDemand least) : SinkSearch<RotationNeed>(project)
{
    /// <summary>The project's own operator of a name, if the type has one for an operand of the other type.</summary>
    public static IMethodSymbol? OwnOperator(ITypeSymbol type, string name, ITypeSymbol? other) =>
        type.GetMembers(name).OfType<IMethodSymbol>()
            .FirstOrDefault(method => method.IsInSource() && method.Parameters.Length == 2
                && SymbolEqualityComparer.Default.Equals(method.Parameters[1].Type, other));

    protected override bool CanTake(Handover handover) => handover.Type.IsOneQuaternion();

    protected override RotationNeed? NeedOf(Handover handover, Resolver resolver)
    {
        var demand = handover.Call is { } call ? DemandOf(call, resolver) : RotationUses.OfProperty(handover.Slot);
        return demand >= least ? new RotationNeed($"reaches {handover.Receiver.Describe()}") : null;
    }

    protected override IEnumerable<(Value Value, RotationNeed Need)> OtherSinks(BodyFlow flow, Resolver resolver)
    {
        foreach (var step in flow.Steps.Select(step => step.Value))
        {
            if (step is Call { Instance: { } receiver } call && receiver.Type.IsOneQuaternion() && DemandOf(call, resolver) >= least)
            {
                yield return (receiver, new RotationNeed($"reaches {call.Method.Describe()}"));
            }
            else if (step is Binary { Kind: BinaryOperatorKind.Multiply } product && DemandOf(product, resolver) >= least
                && !IsTermOfSum(product, flow, resolver))
            {
                var need = new RotationNeed(product.Type.IsVector() ? "rotates a vector" : "is multiplied");
                foreach (var operand in product.Operands.Where(operand => operand.Type.IsOneQuaternion()))
                {
                    yield return (operand, need);
                }
            }
        }
    }

    // In q + spin * q * 0.5f, a spin of zero is right.
    private static bool IsTermOfSum(Binary product, BodyFlow flow, Resolver resolver) => product.Type.IsOneQuaternion()
        && flow.Steps.Exists(step => step.Value is Binary { IsSum: true } sum && sum.Type.IsOneQuaternion()
            && sum.Operands.Any(term => Product.AsComputed(term, resolver).Operations.Contains(product)));

    private static QuaternionDemand DemandOf(Call call, Resolver resolver)
    {
        // Multiply(q, 0.5f) scales.
        var scales = resolver.RoleOf(call) == Role.Multiply && Array.Exists(call.Inputs, input => input.Type.IsNumber());
        return scales ? QuaternionDemand.None : AsImplemented(call.Method, RotationUses.OfCall(call.Method), resolver);
    }

    private static QuaternionDemand DemandOf(Binary product, Resolver resolver)
    {
        if (product.Operands.Any(operand => operand.Type.IsNumber()) || !product.Operands.Any(operand => operand.Type.IsOneQuaternion()))
        {
            return QuaternionDemand.None;
        }

        var demand = product.Type.IsVector() && product.Left.Type.Shape() is null ? QuaternionDemand.UnitLength : QuaternionDemand.NonZero;
        var own = product.Left.Type is { } type ? OwnOperator(type, WellKnownMemberNames.MultiplyOperatorName, product.Right.Type) : null;
        return own is null ? demand : AsImplemented(own, demand, resolver);
    }

    // The project's own Rotate or ToMatrix may test for zero, or divide by the length.
    private static QuaternionDemand AsImplemented(IMethodSymbol method, QuaternionDemand demand, Resolver resolver)
    {
        if (demand == QuaternionDemand.None || !method.IsInSource() || method.IsGenerated())
        {
            return demand;
        }

        if (resolver.Project.Bodies.FlowOf(method, resolver.Cancellation) is not { Conditions.Count: 0 } flow)
        {
            return QuaternionDemand.None;
        }

        // Any body may be called Transform or Rotate, but one that does the arithmetic calls little else.
        var calls = flow.Steps.Select(step => step.Value).OfType<Call>().Where(call => !Resolver.IsCreation(call)).ToList();
        var isArithmetic = flow.Steps.Exists(step => step.Value is Binary { IsProduct: true }) || method.IsOfGameEngine();
        if (!isArithmetic)
        {
            return QuaternionDemand.None;
        }

        var mayNormalize = flow.Steps.Exists(step => step.Value is Binary { Kind: BinaryOperatorKind.Divide })
            || calls.Exists(call => resolver.RoleOf(call) is not (Role.Cross or Role.Dot))
            || flow.Locals.Exists(local => resolver.RoleOf(resolver.StripAliases(local)) == Role.Normalize);
        return mayNormalize ? QuaternionDemand.NonZero : demand;
    }
}

/// <summary>The places where a zero quaternion does harm.</summary>
internal sealed class NonZeroSinks(ProjectContext project) : RotationSinks(project, QuaternionDemand.NonZero)
{
    // Zero on only some paths is most often a placeholder that every real path replaces.
    protected override IEnumerable<Value> CarriedInto(Value value, Resolver resolver) => [];

    // In a member, zero stands for "not set yet".
    protected override bool Follows(ISymbol slot) => slot is IParameterSymbol or IMethodSymbol { IsVirtual: false, IsOverride: false };

    protected override bool Guards(ISymbol slot, BodyFlow flow, Resolver resolver) => ZeroQuaternions.IsTested(slot, flow, resolver);
}

/// <summary>The places where a quaternion that is not unit does harm.</summary>
internal sealed class UnitLengthSinks(ProjectContext project) : RotationSinks(project, QuaternionDemand.UnitLength)
{
    public bool IsNormalizedByReader(ISymbol slot, Resolver resolver) =>
        ReadersOf(slot, resolver.Cancellation).Exists(flow => Guards(slot, flow, resolver));

    // The length of a product is the product of the lengths.
    protected override IEnumerable<Value> CarriedInto(Value value, Resolver resolver) => value switch
    {
        Phi or Negation => value.Operands,
        Binary { Kind: BinaryOperatorKind.Multiply } when value.Operands.All(operand => operand.Type.IsOneQuaternion()) => value.Operands,
        Call when value.Is(ApiTrait.Composes | ApiTrait.Conjugates) && value.Type.IsOneQuaternion() => value.Operands,
        _ => [],
    };

    protected override bool IsShared(ISymbol member) => true;

    protected override bool Guards(ISymbol slot, BodyFlow flow, Resolver resolver) =>
        NonUnitQuaternions.IsNormalizedIn(flow, value => value.ComesFrom(slot), resolver);
}
