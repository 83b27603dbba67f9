using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using RotationGen.Analysis.Rules.Ranges;
using RotationGen.CodeFixes.Usage.Editing;

namespace RotationGen.CodeFixes.Usage.Rotations;

/// <summary>Calls SignedAngle for Angle, or SignedAngleTo for AngleTo. In space the sign is about the axis in the text.</summary>
internal sealed class SignedAngleFix : IUsageFix
{
    public string Kind => RangeFixKinds.SignedAngle;

    public IEnumerable<Edit[]> Candidates(FixRequest request)
    {
        if (request.Target is not InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax access } call
            || request.Scope.Model.GetSymbolInfo(call).Symbol?.ContainingType is not { } vector)
        {
            return [];
        }

        var rename = Edit.Before(access.Name, "Signed");
        var name = request.Scope.NameOf(vector, call);
        var end = new TextSpan(call.ArgumentList.CloseParenToken.SpanStart, 0);

        // Unity's name for the axis, and Godot's.
        string[] axes = request.Text switch
        {
            "X" => ["right", "Right"],
            "Y" => ["up", "Up"],
            "Z" => ["forward", "Back"],
            _ => [],
        };
        return axes.Length == 0 ? [[rename]] : axes.Select(Edit[] (axis) => [rename, new Edit(end, $", {name}.{axis}")]);
    }
}
