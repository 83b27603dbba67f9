using Microsoft.CodeAnalysis;
using RotationGen.Analysis.Common;

namespace RotationGen.Declarations;

/// <summary>A slot, and what its attributes and its type say that it holds.</summary>
internal sealed record DescribedSlot(Slot Slot, Meaning Meaning);

/// <summary>Warns of what we may have misunderstood in a conversion method that can be served.</summary>
internal sealed class SideChecks(IMethodSymbol method, Compilation compilation, DescribedSlot source, DescribedSlot target, Problems problems)
{
    /// <param name="near">The value to stay near, if the method takes one.</param>
    public void CheckRotations(Slot? near)
    {
        CheckAny();
        List<string> words = Words.Of(method.Name);
        CheckUnits(source, SaidOf(words, after: "from", before: "to"));
        CheckUnits(target, SaidOf(words, after: "to", before: "from"));
        UnreadAttributes.CheckTarget(target.Slot, problems);
        CheckOptions(source);
        CheckOptions(target);
        CheckPoses();
        if (near is not null)
        {
            const string Remedy = "the value to stay near is described by the result, so put the attribute in [return: …], or convert that value first";
            UnreadAttributes.CheckSilent(near, target.Slot, Remedy, problems);
            CheckUnits(target with { Slot = near }, []);
        }
    }

    public void CheckVectors(Swizzle plain, Swizzle declared)
    {
        CheckAny();
        UnreadAttributes.CheckPoseAlone(source.Slot.Attributes.Concat(target.Slot.Attributes), problems);
        UnreadAttributes.CheckUnitMarksOfVectors(source.Slot, target.Slot, problems);
        string? option = source.Meaning.Axes?.VectorOption ?? target.Meaning.Axes?.VectorOption;
        if (source.Meaning.Axes is not null && target.Meaning.Axes is not null)
        {
            IEnumerable<string> names = method.Parameters.Select(parameter => parameter.Name).Append(method.Name);
            VectorNameCheck.Check(names, plain, declared, option, source.Slot.Place, problems);
        }
    }

    // In DegreesToQuaternion and QuaternionFromDegrees, "degrees" is said of the source.
    private static IEnumerable<string> SaidOf(List<string> words, string after, string before)
    {
        if (!words.Contains(after) && !words.Contains(before))
        {
            return [];
        }

        return words.Skip(words.IndexOf(after) + 1).TakeWhile(word => word != before);
    }

    private void CheckAny()
    {
        if ((source.Meaning.Axes is null) != (target.Meaning.Axes is null))
        {
            Slot silent = source.Meaning.Axes is null ? source.Slot : target.Slot;
            problems.Warn(DeclarationWarnings.AxesOnOneSide, silent.Place, method.Name, silent.Type.ShortName(), silent.AttributeTarget);
        }

        if (target.Slot.Parameter is { } written)
        {
            string remedy = $"the result is the parameter '{written.Name}', so put the attribute on that";
            UnreadAttributes.CheckSilent(Slot.OfResult(method, Location.None), target.Slot, remedy, problems);
        }
    }

    private void CheckOptions(DescribedSlot side)
    {
        UnreadAttributes.CheckPrecision(side.Slot, problems);
        if (side.Slot.Kinds.FirstOrDefault().Attribute is not { } attribute)
        {
            return;
        }

        // A pose that is only implied says nothing of why the attribute is there.
        Description own = side.Meaning.Description! with { Pose = PoseDescription.Read(side.Slot.Attributes, new Problems()) };
        UnreadAttributes.CheckRestated(attribute, own, side.Slot.Type, Meaning.Of(side.Slot.Type, compilation)?.Description, problems);
    }

    private void CheckPoses()
    {
        foreach (Slot side in new[] { source.Slot, target.Slot }.Where(side => side.Apart is not null))
        {
            string remedy = $"the attributes of '{side.Parameter!.Name}' describe its position too, so put it there";
            UnreadAttributes.CheckSilent(side.Apart!, side, remedy, problems);
        }

        if (source.Meaning.Description!.Pose is { } from && target.Meaning.Description!.Pose is { } to && (from.MetersPerUnit is null) != (to.MetersPerUnit is null))
        {
            Slot silent = from.MetersPerUnit is null ? source.Slot : target.Slot;
            string remedy = $"add [{silent.AttributeTarget}Pose(MetersPerUnit = …)]";
            problems.Warn(DeclarationWarnings.UnitOnOneSide, silent.Place, method.Name, silent.Type.ShortName(), remedy);
        }
    }

    private void CheckUnits(DescribedSlot side, IEnumerable<string> saidInMethodName)
    {
        Description description = side.Meaning.Description!;
        UnreadAttributes.CheckUnitMarks(side.Slot, description.Representation, problems);
        string name = side.Slot.Parameter?.Name ?? "";
        var names = new ContradictingNames(description, side.Meaning.Axes?.Axes, side.Slot.Place, problems);
        if (!names.WarnsOfUnit(name))
        {
            names.WarnsOfUnit(method.Name, saidInMethodName);
        }
    }
}
