using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using RotationGen.Analysis.Model;
using RotationGen.Analysis.Rules.Quaternions;
using RotationGen.CodeFixes.Usage.Editing;
using RotationGen.CodeFixes.Usage.Rotations;

namespace RotationGen.CodeFixes.Usage.Quaternions;

/// <summary>Builds a rotation from Euler angles: new Quaternion(0, 90, 0, 0) becomes Quaternion.Euler(0, 90, 0).</summary>
internal class FromEulerFix : IUsageFix
{
    public virtual string Kind => FactoryFixKinds.FromEuler;

    /// <summary>The quaternion that a constructor makes or that Set changes, and the code that must go before a new value.</summary>
    public static (ITypeSymbol? Type, string Assignment) Built(ExpressionSyntax call, Scope scope) => call switch
    {
        BaseObjectCreationExpressionSyntax { Initializer: not null } => (null, ""),
        InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax access } when !scope.TypeOf(call).IsOneQuaternion() =>
            (scope.TypeOf(access.Expression), $"{access.Expression} = "),
        _ => (scope.TypeOf(call), ""),
    };

    public IEnumerable<Edit[]> Candidates(FixRequest request)
    {
        var idioms = new RotationIdioms(request.Scope, request.Target);
        return request.Target is AssignmentExpressionSyntax assignment
            ? ForComponent(assignment, request, idioms).Select(Edit[] (code) => [Edit.Replace(assignment, code)])
            : ForAll(request, idioms);
    }

    protected virtual string Step(ExpressionSyntax quaternion, string turn) => $"{quaternion} *= {turn}";

    private static IEnumerable<Edit[]> ForAll(FixRequest request, RotationIdioms idioms)
    {
        var (type, assignment) = Built(request.Target, request.Scope);
        var units = request.Text.Split(',');
        foreach (var factory in type is null || request.Nodes.Length != 4 ? [] : idioms.FactoriesOf(type))
        {
            var angles = request.Nodes.Take(3)
                .Select((part, i) => AngleFor(Arguments.Around(part), RotationIdioms.UnitNamed(units[i]), factory.Unit, idioms)).ToList();
            if (!angles.Contains(null))
            {
                var reorders = !factory.TakesXFirst || !Arguments.AreInOrder([.. request.Nodes.Take(3)]);
                yield return [Edit.Replace(request.Target, assignment + factory.Call(angles!)) with { Reorders = reorders }];
            }
        }
    }

    // The other components of new Quaternion(q.x, 180, q.z, q.w) were meant as angles too, and so was that of q.y + 90.
    private static string? AngleFor(ExpressionSyntax part, AngleUnit? given, AngleUnit needed, RotationIdioms idioms)
    {
        if (idioms.EulerAngleFor(part) is var (code, unit))
        {
            return idioms.Converted(code, unit, needed);
        }

        if (!part.DescendantNodesAndSelf().Any(idioms.IsComponent))
        {
            return idioms.Converted($"{part}", given, needed);
        }

        return part is BinaryExpressionSyntax sum && Precedences.Of(sum) == Precedence.Additive
            && (AngleFor(sum.Left, given, needed, idioms), AngleFor(sum.Right, given, needed, idioms)) is ({ } left, { } right)
                ? $"{left} {sum.OperatorToken} {right}"
                : null;
    }

    // q.z = angle sets that Euler angle, and q.z += angle turns by it.
    private IEnumerable<string> ForComponent(AssignmentExpressionSyntax assignment, FixRequest request, RotationIdioms idioms)
    {
        if (assignment.Parent is not (ExpressionStatementSyntax or ArrowExpressionClauseSyntax)
            || assignment.Left is not MemberAccessExpressionSyntax { Expression: var quaternion } access
            || VectorTypes.ComponentIndex(access.Name.Identifier.ValueText) is not (< 3 and var axis)
            || request.Scope.TypeOf(quaternion) is not { } type)
        {
            yield break;
        }

        var isStep = !assignment.IsKind(SyntaxKind.SimpleAssignmentExpression);
        foreach (var factory in idioms.FactoriesOf(type))
        {
            var angles = Enumerable.Range(0, 3).Select(other => isStep ? "0" : Kept(other, factory.Unit)).ToArray();
            angles[axis] = AngleFor(assignment.Right, RotationIdioms.UnitNamed(request.Text), factory.Unit, idioms);
            if (angles.Contains(null))
            {
                continue;
            }

            if (assignment.IsKind(SyntaxKind.SubtractAssignmentExpression))
            {
                angles[axis] = Wrapper.Minus.AroundCode(angles[axis]!);
            }

            yield return isStep ? Step(quaternion, factory.Call(angles!)) : $"{quaternion} = {factory.Call(angles!)}";
        }

        string? Kept(int other, AngleUnit needed) =>
            idioms.EulerAngle(quaternion, other) is var (code, unit) ? idioms.Converted(code, unit, needed) : null;
    }
}

/// <summary>The same for a step that goes on the left: q.y += 90 becomes q = Quaternion.Euler(0, 90, 0) * q.</summary>
internal sealed class StepOnTheLeftFix : FromEulerFix
{
    public override string Kind => FactoryFixKinds.StepOnTheLeft;

    protected override string Step(ExpressionSyntax quaternion, string turn) => $"{quaternion} = {turn} * {quaternion}";
}
