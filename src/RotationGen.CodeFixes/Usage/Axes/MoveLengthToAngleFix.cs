using RotationGen.Analysis.Common;
using RotationGen.Analysis.Rules.Axes;
using RotationGen.CodeFixes.Usage.Editing;

namespace RotationGen.CodeFixes.Usage.Axes;

/// <summary>Takes a scaled axis for a turning speed: normalizes it, and multiplies the angle beside it by its length.</summary>
internal sealed class MoveLengthToAngleFix : NormalizeUnlessZeroFix
{
    private static readonly string[] Lengths = ["Length()", "Length", "magnitude"];

    public override string Kind => AxisFixKinds.MoveLengthToAngle;

    public override IEnumerable<Edit[]> Candidates(FixRequest request)
    {
        var (scope, _, axis, _) = request;
        var angle = Arguments.AnglesIn(axis.Parent?.Parent, scope).FirstOrDefault();
        var vector = Precedences.Text(axis, Precedence.Primary);
        var length = Lengths.Select(member => $"{vector}.{member}").Append($"math.length({axis})")
            .FirstOrDefault(code => scope.TypeOf(code, axis).IsReal());
        if (angle is null || length is null)
        {
            return [];
        }

        return base.Candidates(request).Select(Edit[] (edits) => [.. edits, .. Wrapper.Times(length).Around(angle)]);
    }
}
