using Microsoft.CodeAnalysis;
using RotationGen.Analysis.Common;
using RotationGen.Analysis.Model;

namespace RotationGen.Analysis.Angles;

/// <summary>The unit that a parameter, member or operation wants. The subject completes "… expects radians".</summary>
internal sealed record Expectation(AngleUnit Unit, string Subject, LiteralRule Literals = LiteralRule.MultiplesOfFive)
{
    /// <summary>What needs the unit in the end, however many calls away.</summary>
    public string Origin { get; init; } = Subject;

    /// <summary>Why the unit is wanted, where the subject does not show it.</summary>
    public Evidence? Ground { get; init; }

    /// <summary>The ground is what is done with the value, and not the subject's own declaration.</summary>
    public bool IsFromUses { get; init; }

    /// <summary>The parameter or member that wants it.</summary>
    public ISymbol? Slot { get; init; }

    /// <summary>The value only goes into Sin or its kin, so it need not be meant as an angle.</summary>
    public bool OnlyFeedsTrigonometry { get; init; }

    /// <summary>The parameter or member is called an angle by a word with no other meaning.</summary>
    public bool IsCalledAngle { get; init; }

    /// <summary>The most that a direction may turn in one step.</summary>
    public bool IsStepLimit { get; init; }

    /// <summary>What a declaration asks for, with the evidence where the reader may not know it.</summary>
    public static Expectation Of(ISymbol slot, Evidence declared, LiteralRule literals = LiteralRule.MultiplesOfFive)
    {
        var isAngle = !declared.IsRate && AngleNames.IsOnlyAngle(slot.Name);
        if (declared.Strength == Strength.Library)
        {
            return new Expectation(declared.Unit, slot.OwningMember().Describe(), literals) { IsCalledAngle = isAngle };
        }

        var name = slot is IMethodSymbol ? $"the result of {slot.Describe()}" : slot.Describe();
        return new Expectation(declared.Unit, name, literals) { Ground = declared, Slot = slot, IsCalledAngle = isAngle };
    }
}
