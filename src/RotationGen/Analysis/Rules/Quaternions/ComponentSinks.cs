using Microsoft.CodeAnalysis;
using RotationGen.Analysis.Angles;
using RotationGen.Analysis.Common;
using RotationGen.Analysis.Flow;
using RotationGen.Analysis.Geometry;
using RotationGen.Analysis.Model;

namespace RotationGen.Analysis.Rules.Quaternions;

/// <summary>Which component a place gives: 0 to 3 for X, Y, Z and W.</summary>
internal sealed record ComponentNeed(int Index);

/// <summary>The places where a number becomes a quaternion's component.</summary>
internal sealed class ComponentSinks(ProjectContext project) : SinkSearch<ComponentNeed>(project)
{
    /// <summary>A quaternion's member, or a method of the project that returns one.</summary>
    public static bool MayLeadToOne(ISymbol member)
    {
        if (member.ContainingType.IsOneQuaternion())
        {
            return true;
        }

        return member is IMethodSymbol { Parameters.Length: > 0 } method && method.ReturnType.IsOneQuaternion() && method.IsInSource();
    }

    protected override bool CanTake(Handover handover) =>
        (handover.Type.IsNumber() || handover.Type.IsVector()) && MayLeadToOne(handover.Receiver);

    protected override bool Follows(ISymbol slot) =>
        slot is IParameterSymbol { ContainingSymbol: var method } && MayLeadToOne(method) && !method.ContainingType.IsOneQuaternion();

    protected override ComponentNeed? NeedOf(Handover handover, Resolver resolver)
    {
        if (handover.Call is not { } call)
        {
            var isStore = handover.Slot is IFieldSymbol or IPropertySymbol { SetMethod: not null };
            return isStore && QuaternionTypes.ComponentOf(handover.Slot) is { } stored ? new ComponentNeed(stored) : null;
        }

        var takesParts = QuaternionComponents.GivenTo(call) is not null || QuaternionComponents.TakesVectorAndScalar(call.Method);
        if (!takesParts || TakesSine(call.Method, resolver))
        {
            return null;
        }

        return new ComponentNeed(QuaternionTypes.ComponentOf(handover.Slot) ?? 0);
    }

    // Half an angle is about its sine, so only a whole one is carried. The bounds of a clamp are not.
    protected override IEnumerable<Value> CarriedInto(Value value, Resolver resolver) => value switch
    {
        Phi or Negation or Binary { IsSum: true } => value.Operands,
        Binary { IsProduct: true } when Product.AsWritten(value, resolver) is { Coefficient: 1 or -1, SoleVariable: { } sole } => [sole],
        Call call when resolver.RoleOf(call) is Role.Clamp or Role.Abs or Role.Round => [call.Inputs[0]],
        Call call when resolver.RoleOf(call) is Role.Random or Role.Blend => Scaling.SharedInputs(call, resolver)!,
        _ when value.Type.IsVector() => resolver.ComponentsOf(value) ?? [],
        _ => [],
    };

    // A project's own Quaternion(x, y, z, w) may take an axis and an angle after all.
    private bool TakesSine(IMethodSymbol method, Resolver resolver) => method.IsInSource()
        && Project.Bodies.OutlineOf(method, resolver.Cancellation) is { } body && body.Has(Role.Sine);
}
