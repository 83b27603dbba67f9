using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using RotationGen.Analysis.Flow;
using RotationGen.Analysis.Model;
using RotationGen.Analysis.Reporting;

namespace RotationGen.Analysis.Rules.Recovery;

/// <summary>Chooses the fixes for an Acos or Asin, and spells out the sine that Atan2 needs.</summary>
internal sealed class InverseFixes(BodyFlow flow, Resolver resolver, Reporter reporter)
{
    // Two cosines to try a formula on.
    private const double Acute = 0.3;
    private const double Obtuse = -0.6;

    /// <summary>The fixes, best first.</summary>
    public FixDescriptor[]? For(InverseCall call, Cosine cosine, bool canClamp)
    {
        var isAsWritten = call.IsDirect && call.Argument == call.Inverse.Arguments[0];
        var givesAngle = isAsWritten && resolver.RoleOf(call.Inverse) == Role.ArcCosine && IsCosineOfAngle(call.Argument, cosine);
        var atan2 = givesAngle ? Atan2(call.Inverse, cosine) : null;
        var member = givesAngle && TakesShortWay(call.Argument, cosine) ? Generated(call.Inverse, cosine) : null;

        // Behind a wrapper, the limits of the argument are those of Acos only if it is passed on as it is.
        var isPassedOn = call.IsDirect || resolver.Same(call.Passed, call.Argument);
        var clamp = canClamp && isPassedOn ? RecoveryFixes.Clamp(call.Passed.Syntax) : null;

        List<FixDescriptor?> ranked = cosine.IsOfRotation ? [atan2, clamp] : [clamp, atan2];
        var isOfGeneratedType = cosine.Operands.Length > 0 && cosine.Operands[0].Type.Shape() is not null;
        ranked.Insert(isOfGeneratedType ? 0 : ranked.Count, member);
        FixDescriptor[] fixes = [.. ranked.OfType<FixDescriptor>()];
        return fixes.Length == 0 ? null : fixes;
    }

    /// <summary>Whether the argument is the cosine of the angle: (trace - 1) / 2, or W or the dot product, with or without Abs.</summary>
    public bool IsCosineOfAngle(Value argument, Cosine cosine)
    {
        return Gives(Acute) && Gives(Obtuse);

        bool Gives(double expected) => ArgumentsAt(expected, argument, cosine) is { Count: > 0 } outcomes
            && outcomes.TrueForAll(outcome => Matches(outcome, expected));

        bool Matches(double outcome, double expected) =>
            Math.Abs(outcome - expected) < 1e-9 || (cosine.Kind != CosineKind.Trace && Math.Abs(outcome - Math.Abs(expected)) < 1e-9);
    }

    // A generated member takes the short way round, as Acos(Abs(q.W)) does and Acos(q.W) does not.
    private bool TakesShortWay(Value argument, Cosine cosine) =>
        !cosine.IsOfQuaternions || ArgumentsAt(Obtuse, argument, cosine).TrueForAll(outcome => outcome > 0);

    /// <summary>What the argument comes to for a rotation, or a pair of vectors, with the given cosine.</summary>
    private List<double> ArgumentsAt(double given, Value argument, Cosine cosine)
    {
        var high = cosine.Bounds[0];
        var low = cosine.Bounds.Length > 1 ? cosine.Bounds[1] : -high;
        return new CosineEvaluators(cosine, argument, resolver).At(low + ((high - low) * (given + 1) / 2)).Outcomes(argument, null);
    }

    private FixDescriptor? Generated(Call acos, Cosine cosine)
    {
        var generated = new GeneratedMembers(new Repetition(acos.Syntax, flow, resolver, reporter), resolver.Project);
        var angle = (cosine.Kind, cosine.Operands.Length) switch
        {
            (CosineKind.Trace or CosineKind.QuaternionW, 1) => generated.AngleOf(cosine.Operands[0]),
            (CosineKind.Dot, 2) when cosine.IsOfQuaternions || ArgumentsAt(Obtuse, acos.Arguments[0], cosine)[0] < 0 =>
                generated.AngleBetween(cosine.Operands[0], cosine.Operands[1]),
            _ => null,
        };
        if (angle is null)
        {
            return null;
        }

        if (!cosine.IsOfQuaternions)
        {
            return RecoveryFixes.UseGenerated(angle, acos.Syntax);
        }

        // Quaternions hold half the angle, so all of 2 * Acos(q.W) is replaced.
        var doubled = flow.Steps.Select(step => step.Value).FirstOrDefault(step => IsTwice(step, acos));
        return doubled is null
            ? RecoveryFixes.UseGenerated(angle + " / 2", acos.Syntax)
            : RecoveryFixes.UseGenerated(angle, doubled.Syntax);
    }

    private bool IsTwice(Value product, Value half) => product is Binary { Kind: BinaryOperatorKind.Multiply }
        && product.Operands.Contains(half)
        && product.Operands.Any(factor => resolver.NumberOf(factor) == 2);

    private FixDescriptor? Atan2(Call acos, Cosine cosine)
    {
        if (acos.Syntax is not InvocationExpressionSyntax invocation)
        {
            return null;
        }

        var expressions = new SourceExpressions(new Repetition(invocation, flow, resolver, reporter));
        var maths = invocation.Expression is MemberAccessExpressionSyntax access ? access.Expression + "." : "";
        var (sqrt, pow) = char.IsLower(acos.Method.Name[0]) ? (maths + "sqrt", maths + "pow") : (maths + "Sqrt", maths + "Pow");
        switch (cosine.Kind)
        {
            case CosineKind.Trace when expressions.SkewPart(cosine) is { } skew:
                return RecoveryFixes.Atan2($"{sqrt}({string.Join(" + ", skew.Select(part => $"{pow}({part}, 2)"))}) / 2", invocation);
            case CosineKind.QuaternionW when expressions.VectorPart(cosine) is { } vector:
                return RecoveryFixes.Atan2($"{sqrt}({string.Join(" + ", vector.Select(part => $"{part} * {part}"))})", invocation);
            case CosineKind.Dot when expressions.LengthOfCross(cosine) is { } cross:
                // The lengths cancel in Atan2, so only the dot product is kept.
                var argument = Resolver.StripTemporaries(acos.Arguments[0]);
                var dot = argument is Binary { Kind: BinaryOperatorKind.Divide } quotient ? quotient.Left : argument;
                return resolver.Same(dot, cosine.Parts[0]) ? RecoveryFixes.Atan2(cross, invocation, dot.Syntax) : null;
            default:
                return null;
        }
    }
}
