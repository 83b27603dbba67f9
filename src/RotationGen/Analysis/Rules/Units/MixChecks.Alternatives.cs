using RotationGen.Analysis.Angles;
using RotationGen.Analysis.Flow;
using RotationGen.Analysis.Model;

namespace RotationGen.Analysis.Rules.Units;

// This part finds a variable or result that has one unit on one path, and the other on another.
internal sealed partial class MixChecks
{
    /// <summary>Finds x == 0 ? 90 : Atan(y / x).</summary>
    public void CheckAlternatives()
    {
        var flow = body.Flow;
        if (flow.Conditions.Count == 0)
        {
            return;
        }

        var used = flow.Steps.SelectMany(step => step.Value.Operands)
            .Concat(flow.Stores.Select(store => store.Value))
            .Concat(flow.Exits.SelectMany(exit => exit.Returns, (_, result) => result.Value));
        var choices = used.Where(value => value.Type.CanHoldAngles()).Select(resolver.StripAliases).OfType<Phi>().Distinct();
        foreach (var paths in choices.Select(choice => choice.Paths).Concat(flow.Exits.Select(exit => exit.Returns)))
        {
            CheckAlternatives(paths);
        }
    }

    private void CheckAlternatives(List<Guarded> paths)
    {
        var rightAngles = paths.Select(path => resolver.StripAliases(path.Value)).Where(IsRightAngle).ToList();
        if (rightAngles.Count == 0 || paths.Find(path => IsComputedInRadians(path.Value)) is not { Value: { } radians } computed)
        {
            return;
        }

        // In if (a < least) least = a, the 180 that least starts at is only larger than any angle.
        if (computed.PathCondition is { } condition && resolver.Involves(condition.Test, radians))
        {
            return;
        }

        var fixes = new MixFixes(body).ForAlternatives(rightAngles, paths.Select(path => path.Value).Where(IsComputedInRadians));
        foreach (var degrees in rightAngles)
        {
            var literal = new Side(degrees, inference.Infer(degrees)!);
            var stronger = new Side(resolver.StripAliases(radians), inference.Infer(radians)!);
            Report(degrees, stronger, literal, "alternatives for one value", fixes);
        }
    }

    private bool IsRightAngle(Value value) => value is Constant or Negation && resolver.NumberOf(value) is 90 or -90 or 180 or -180 or 270
        && inference.UnitOf(value) is { Unit: AngleUnit.Degrees };

    private bool IsComputedInRadians(Value value) => resolver.StripAliases(value) is not Phi && body.HasVisibleUnit(value)
        && inference.UnitOf(value) is { Unit: AngleUnit.Radians, Strength: >= Strength.Arithmetic, IsRate: false };
}
