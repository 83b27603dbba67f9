using RotationGen.Analysis.Rules.Ranges;
using RotationGen.CodeFixes.Usage.Editing;

namespace RotationGen.CodeFixes.Usage.Rotations;

/// <summary>Brings one of Unity's Euler angles into -180 to 180 wherever it is tested: Mathf.DeltaAngle(0, angle).</summary>
internal sealed class WrapEulerAngleFix : IUsageFix
{
    public string Kind => RangeFixKinds.SignedEuler;

    public IEnumerable<Edit[]> Candidates(FixRequest request)
    {
        var method = request.Scope.Shorten("global::UnityEngine.Mathf.DeltaAngle", request.Target);
        var wrapper = new Wrapper($"{method}(0, ", ")", Precedence.Lowest, Precedence.Primary);
        return [[.. request.Nodes.Prepend(request.Target).SelectMany(wrapper.Around)]];
    }
}
