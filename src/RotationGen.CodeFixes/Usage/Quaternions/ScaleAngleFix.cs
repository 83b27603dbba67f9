using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using RotationGen.Analysis.Common;
using RotationGen.Analysis.Model;
using RotationGen.Analysis.Rules.Quaternions;
using RotationGen.CodeFixes.Usage.Editing;

namespace RotationGen.CodeFixes.Usage.Quaternions;

/// <summary>Takes a part of a turn: turn * dt becomes Slerp(Identity, turn, dt), and a factory's angle is scaled where it stands.</summary>
internal sealed class ScaleAngleFix : IUsageFix
{
    public string Kind => NonUnitFixKinds.ScaleAngle;

    public IEnumerable<Edit[]> Candidates(FixRequest request)
    {
        var (scope, _, product, _) = request;
        var (rotations, scale) = (new List<ExpressionSyntax>(), new List<(ExpressionSyntax Number, bool Divides)>());
        if (!Split(product, rotations, scale, scope) || rotations.Count == 0 || scale.Count == 0)
        {
            return [];
        }

        var turn = rotations.Find(rotation => rotation is InvocationExpressionSyntax or ObjectCreationExpressionSyntax) ?? rotations.Last();
        var factors = string.Concat(scale.Select(factor => (factor.Divides ? " / " : " * ") + Bracketed(factor.Number)));
        return PartsOf(turn, factors, scope)
            .Select(part => string.Join(" * ", rotations.Select(rotation => rotation == turn ? part : Bracketed(rotation))))
            .Select(Edit[] (code) => [Edit.Replace(product, code) with { Reorders = true }]);
    }

    private static string Bracketed(ExpressionSyntax factor) => Precedences.Text(factor, Precedence.Unary);

    private static bool Split(ExpressionSyntax value, List<ExpressionSyntax> rotations, List<(ExpressionSyntax, bool)> scale, Scope scope)
    {
        if (scope.TypeOf(value).IsNumber())
        {
            scale.Add((value, false));
            return true;
        }

        switch (value)
        {
            case ParenthesizedExpressionSyntax brackets when Precedences.Of(brackets.Expression) >= Precedence.Multiplicative:
                return Split(brackets.Expression, rotations, scale, scope);
            case BinaryExpressionSyntax product when product.IsKind(SyntaxKind.MultiplyExpression):
                return Split(product.Left, rotations, scale, scope) && Split(product.Right, rotations, scale, scope);
            case BinaryExpressionSyntax quotient when quotient.IsKind(SyntaxKind.DivideExpression):
                var splits = Split(quotient.Left, rotations, scale, scope);
                scale.Add((quotient.Right, true));
                return splits && scope.TypeOf(quotient.Right).IsNumber();
            default:
                rotations.Add(value);
                return value is not AssignmentExpressionSyntax && scope.TypeOf(value).IsOneQuaternion();
        }
    }

    /// <param name="rotation">A factory's call, or any other rotation.</param>
    /// <param name="factors">What follows an angle to scale it, as in " * speed / 2".</param>
    /// <param name="scope">The scope.</param>
    private static IEnumerable<string> PartsOf(ExpressionSyntax rotation, string factors, Scope scope)
    {
        // Slerp would take a speed above π the short way, which is backwards.
        var list = rotation.ChildNodes().OfType<ArgumentListSyntax>().FirstOrDefault();
        var isFactory = scope.Model.GetSymbolInfo(rotation).Symbol is IMethodSymbol method
            && !method.Parameters.Any(parameter => parameter.Type.IsOneQuaternion());
        var angles = Arguments.AnglesIn(list, scope).FindAll(angle => scope.Model.GetConstantValue(angle).Value is not (0 or 0f));
        if (isFactory && angles.Count > 0)
        {
            yield return rotation.ReplaceNodes(angles, (angle, _) => SyntaxFactory.ParseExpression(Scaled(angle))).ToString();
            yield break;
        }

        var name = scope.NameOf(scope.TypeOf(rotation)!, rotation);
        var amount = factors.StartsWith(" * ", StringComparison.Ordinal) && !factors.Contains('/') ? factors.Substring(3) : "1f" + factors;
        yield return $"{name}.Slerp({name}.Identity, {rotation}, {amount})";
        yield return $"{name}.Identity.Slerp({rotation}, {amount})";

        // 1 / 2 would be 0.
        string Scaled(ExpressionSyntax angle) => scope.TypeOf(angle).IsInteger() && factors.Contains('/')
            ? Wrapper.Cast("float").AroundCode($"{angle}") + factors
            : Precedences.Text(angle, Precedence.Multiplicative) + factors;
    }
}
