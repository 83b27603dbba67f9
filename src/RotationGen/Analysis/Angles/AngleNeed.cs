using Microsoft.CodeAnalysis;
using RotationGen.Analysis.Common;
using RotationGen.Analysis.Flow;
using RotationGen.Analysis.Model;

namespace RotationGen.Analysis.Angles;

/// <summary>A place that takes an angle.</summary>
/// <param name="Unit">The unit that it takes.</param>
/// <param name="Use">Completes "but it …", as "reaches Quaternion.Euler" does.</param>
internal sealed record AngleNeed(AngleUnit Unit, string Use)
{
    /// <summary>The place is Sin or one of its kin, which also make waves of numbers that are no angles.</summary>
    public bool IsTrigonometry { get; init; }

    /// <summary>The number that the angle is compared with or clamped to.</summary>
    public double? Limit { get; init; }

    /// <summary>What a library, an attribute or a name such as tiltDegrees says that the slot takes.</summary>
    public static AngleNeed? Of(Handover handover, ProjectContext project)
    {
        var role = handover.Call is { } call ? project.Apis.RoleOf(call.Method) : Role.None;
        if (role is Role.ToRadians or Role.ToDegrees || UnitOf(handover.Slot, project) is not { } evidence)
        {
            return null;
        }

        return new AngleNeed(evidence.Unit, $"reaches {handover.Receiver.Describe()}{(evidence.IsWords ? $" ({evidence.Reason})" : "")}")
        {
            IsTrigonometry = role is Role.Sine or Role.Cosine or Role.Tangent or Role.SineAndCosine,
        };
    }

    /// <summary>The unit that a declaration gives an angle. A speed is no angle, and a mere hint does not count.</summary>
    public static Evidence? UnitOf(ISymbol slot, ProjectContext project)
    {
        var declared = DeclaredUnits.Of(project);
        return (declared.Stated(slot) ?? declared.Claimed(slot)) is { IsStrongerThanLiteral: true, IsRate: false } evidence
            ? evidence
            : null;
    }
}
