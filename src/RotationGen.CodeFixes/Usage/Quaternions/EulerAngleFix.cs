using Microsoft.CodeAnalysis.CSharp.Syntax;
using RotationGen.Analysis.Rules.Quaternions;
using RotationGen.CodeFixes.Usage.Editing;
using RotationGen.CodeFixes.Usage.Rotations;

namespace RotationGen.CodeFixes.Usage.Quaternions;

/// <summary>Reads the Euler angle in place of a component: q.y becomes q.eulerAngles.y.</summary>
internal class EulerAngleFix : IUsageFix
{
    public virtual string Kind => EulerAngleFixes.AsGiven;

    public IEnumerable<Edit[]> Candidates(FixRequest request)
    {
        var (scope, text, _, nodes) = request;
        var edits = text.Split(',').Select((unit, i) => Replace(nodes[2 * i], nodes[(2 * i) + 1], unit, scope)).ToList();
        return edits.Contains(null) ? [] : [[.. edits.OfType<Edit>()]];
    }

    protected virtual string InRange(string angle) => angle;

    private Edit? Replace(ExpressionSyntax component, ExpressionSyntax conversion, string neededUnit, Scope scope)
    {
        var idioms = new RotationIdioms(scope, component);
        var isWritten = component.Parent is AssignmentExpressionSyntax assignment && assignment.Left == component;
        if (isWritten || idioms.EulerAngleFor(component) is not var (code, unit))
        {
            return null;
        }

        code = scope.Shorten(InRange(code), component);
        var needed = RotationIdioms.UnitNamed(neededUnit);

        // q.z * Mathf.Rad2Deg, where the Euler angle is in degrees already.
        if (needed != unit && conversion != component)
        {
            return Edit.Replace(conversion, code);
        }

        return idioms.Converted(code, unit, needed) is { } angle ? Edit.Replace(component, angle) : null;
    }
}

/// <summary>The same for a use that needs -5° where Unity's Euler angles give 355°.</summary>
internal sealed class SignedEulerAngleFix : EulerAngleFix
{
    public override string Kind => EulerAngleFixes.Signed;

    protected override string InRange(string angle) => $"global::UnityEngine.Mathf.DeltaAngle(0, {angle})";
}
