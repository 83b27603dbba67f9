using Microsoft.CodeAnalysis;
using RotationGen.Analysis.Common;
using RotationGen.Analysis.Flow;
using RotationGen.Analysis.Geometry;
using RotationGen.Analysis.Model;
using RotationGen.Analysis.Reporting;

namespace RotationGen.Analysis.Rules.Recovery;

/// <summary>Reports an axis that is found by dividing by the sine of the angle, with no branch for where that is zero (ROT3003).</summary>
internal sealed class SingularAxisChecks(BodyFlow flow, Resolver resolver, Reporter reporter)
{
    /// <summary>To the evaluator: a value that depends on the angle in an unknown way, so that a test of it is a guard.</summary>
    private const double Related = double.NaN;

    public void Run()
    {
        foreach (var divisions in new AxisDivisions(flow, resolver).Find())
        {
            Check(divisions);
        }
    }

    private void Check(List<AxisDivision> divisions)
    {
        var (result, divisor, sine, source, pathCondition) = divisions[0];
        var angle = resolver.RoleOf(sine) == Role.Sine ? Product.AsComputed(sine.Operands.Last(), resolver) : null;
        var vanishing = divisor ?? new Constant(result.Syntax, null, 0);
        var isZeroAtIdentity = EvaluatorAt(0, angle, source).Outcomes(vanishing, null).Contains(0);
        if (!isZeroAtIdentity || IsGuardedByCallers(result) || new NaNGuards(flow, resolver).IsTested(result))
        {
            return;
        }

        // A quaternion holds the sine of half the angle, which is 1 at 180°.
        int[] singularities = source == AxisSource.VectorPart ? [0] : [0, 180];
        var unhandled = singularities.Where(IsUnhandled).Select(degrees => degrees + "°").ToList();
        if (unhandled.Count == 0)
        {
            return;
        }

        var fixes = source == AxisSource.SkewPart
            ? new SingularAxisFixes(flow, resolver, reporter).For(divisions.ConvertAll(division => division.Result), angle)
            : null;
        var quote = divisor is null ? "its own length" : Reporter.Quote(divisor);
        reporter.Report(RecoveryDescriptors.SingularAxis, result, fixes, quote, string.Join(" and ", unhandled));

        bool IsUnhandled(int degrees)
        {
            var evaluator = EvaluatorAt(degrees * Math.PI / 180, angle, source);
            return evaluator.Outcomes(vanishing, pathCondition).Contains(0) && !IsTestedLater(result, evaluator);
        }
    }

    // axis = skew / Sin(angle); if (angle < 1e-6) axis = UnitX;
    private bool IsTestedLater(Value division, ConcreteEvaluator evaluator) =>
        flow.Conditions.Exists(test => test.Syntax.SpanStart > division.Syntax.Span.End && evaluator.IsRelated(test));

    private ConcreteEvaluator EvaluatorAt(double radians, Product? angle, AxisSource source) => new(resolver, value =>
    {
        if (angle is not null && angle.Variables.Exists(factor => resolver.Same(factor.Value, value)))
        {
            return angle.SoleVariable is null ? Related : radians / angle.Coefficient;
        }

        if (AxisDivisions.IsGivenSine(value, resolver))
        {
            return 0;
        }

        return source switch
        {
            AxisSource.VectorPart => InIdentityQuaternion(value),
            AxisSource.Cross => InPairOfVectors(value, radians),
            _ => InMatrix(value, radians),
        };
    });

    private double? InIdentityQuaternion(Value value)
    {
        if (QuaternionParts.IsScalarPart(value))
        {
            return 1;
        }

        var measured = resolver.InputsOf(value, Role.Length) is { Length: 1 } vector ? resolver.StripAliases(vector[0]) : value;
        if (QuaternionParts.IsVectorPart(measured))
        {
            return 0;
        }

        return value.Is(ApiTrait.Identity) ? Related : null;
    }

    private double? InPairOfVectors(Value value, double radians) => resolver.RoleOf(value) switch
    {
        Role.Dot => Math.Cos(radians),
        Role.Cross => Related,
        _ => null,
    };

    private double? InMatrix(Value value, double radians)
    {
        if (MatrixEntry.OfSkew(value, resolver) is not null)
        {
            return 0;
        }

        var trace = 1 + (2 * Math.Cos(radians));
        if (resolver.RoleOf(value) == Role.Trace)
        {
            return trace;
        }

        if (MatrixEntry.Of(value, resolver, stride: 3) is { } entry)
        {
            return entry.IsDiagonal ? trace / 3 : Related;
        }

        var isGivenAngle = value is Input or Member && value.Type.IsReal() && AngleNames.IsAngle(value.Symbol!.Name);
        return isGivenAngle ? Related : null;
    }

    // angle < 1e-6 ? UnitX : GeneralAxis(m, angle), where GeneralAxis is private.
    private bool IsGuardedByCallers(Value division)
    {
        var sites = new CallSites(flow, resolver);
        if (sites.FunctionAround(division) is not { DeclaredAccessibility: Accessibility.Private } helper)
        {
            return false;
        }

        return sites.Of(helper) is not { } calls || calls.Exists(site => TestsWhatIsDivided(site.Call, division));
    }

    private bool TestsWhatIsDivided(Guarded site, Value division)
    {
        var call = (Call)site.Value;
        if (new Substitution(call.Method, call.Instance, call.Arguments, level: 1).Apply(division) is not { } inlined)
        {
            return site.PathCondition is not null;
        }

        var divided = resolver.TransitiveOperands(inlined).Where(part => part is not Self && resolver.NumberOf(part) is null).ToList();
        return PathCondition.Since(null, site.PathCondition).SelectMany(decision => Tested(decision.Test))
            .Any(tested => AngleNames.IsAngle(Resolver.NameOf(tested)) || divided.Exists(part => resolver.Same(part, tested)));

        // A test with && or || is a choice of constants, and the comparisons are on its paths.
        IEnumerable<Value> Tested(Value test) => resolver.Sources(test, OperandsAndTests).Select(source => source.Bare);

        IEnumerable<Value> OperandsAndTests(Value value) => value is Phi choice
            ? value.Operands.Concat(choice.Paths.SelectMany(path => PathCondition.Since(null, path.PathCondition), (_, each) => each.Test))
            : value.Operands.Append(resolver.Expand(value) ?? value);
    }
}
