using Microsoft.CodeAnalysis.Operations;
using RotationGen.Analysis.Flow;
using RotationGen.Analysis.Geometry;
using RotationGen.Analysis.Model;

namespace RotationGen.Analysis.Rules.Axes;

/// <summary>Recognises code that has looked at a vector's length, and so needs no warning about it.</summary>
internal static class LengthGuards
{
    /// <summary>Whether the conditions test the vector in any way.</summary>
    public static bool IsTested(Value vector, PathCondition? pathCondition, Resolver resolver) =>
        Condition.AllOf(pathCondition, resolver).Exists(condition => resolver.Involves(condition.Test, vector));

    /// <summary>Whether the conditions test that the vector is a unit one. A test against zero does not.</summary>
    public static bool IsTestedAsUnit(Value vector, PathCondition? pathCondition, Resolver resolver) =>
        Condition.AllOf(pathCondition, resolver).Select(condition => condition.Test).Any(test =>
            IsTestForHalfTurn(test, vector, resolver) || (resolver.Involves(test, vector) && IsTestForUnit(test, resolver)));

    /// <summary>Whether a path leaves its vector as it is only because there is no need, or no way, to normalize it.</summary>
    public static bool IsExemptPath(Guarded path, Phi phi, Resolver resolver)
    {
        if (IsTestedAsUnit(path.Value, path.PathCondition, resolver))
        {
            return true;
        }

        if (!phi.Paths.Exists(other => MayNormalize(other.Value, path.Value, resolver)))
        {
            return false;
        }

        // if (v.Length() > 0) v = Normalize(v), or if (normalize) …
        var shared = phi.Paths.Select(other => other.PathCondition).Aggregate(PathCondition.Shared);
        var sources = resolver.StripAliases(path.Value).Operands.Append(path.Value).ToList();
        for (var decision = path.PathCondition; decision != shared && decision is not null; decision = decision.Earlier)
        {
            if (resolver.TransitiveOperands(decision.Test).Any(IsReasonToSkip))
            {
                return true;
            }
        }

        // Several paths that met earlier have lost the conditions that told them apart.
        return path.PathCondition == shared;

        bool IsReasonToSkip(Value tested) =>
            VectorNames.IsNormalized(tested.Symbol?.Name ?? "") || sources.Exists(source => resolver.Same(tested, source));
    }

    // v.IsNormalized(), or Abs(v.Length() - 1) < 1e-4
    private static bool IsTestForUnit(Value test, Resolver resolver)
    {
        var parts = resolver.TransitiveOperands(test).ToList();
        if (parts.Exists(part => VectorNames.IsNormalized(part.Symbol?.Name ?? "") && resolver.RoleOf(part) != Role.Normalize))
        {
            return true;
        }

        return parts.Exists(part => resolver.NumberOf(part) is > 0.9 and < 1.1)
            && parts.Exists(part => resolver.RoleOf(part) is Role.Length or Role.Dot);
    }

    // Where q.W == 0 or Abs(q.W) < 1e-6, the rest of the quaternion is a unit vector.
    private static bool IsTestForHalfTurn(Value test, Value vector, Resolver resolver)
    {
        if (resolver.StripAliases(test) is not Binary { IsComparison: true } comparison
            || resolver.NumberOf(comparison.Right) is not (>= 0 and < 0.01))
        {
            return false;
        }

        var tested = comparison.Kind == BinaryOperatorKind.Equals ? comparison.Left : resolver.InputsOf(comparison.Left, Role.Abs)?[0];
        var scalar = tested is null ? null : resolver.StripAliases(tested);
        return scalar is not null && QuaternionParts.IsScalarPart(scalar) && scalar.Operands.All(owner => resolver.Involves(vector, owner));
    }

    // Anything that is computed from v, but for -v and v + w.
    private static bool MayNormalize(Value result, Value vector, Resolver resolver) => !resolver.Same(result, vector)
        && resolver.StripAliases(result) is not (Negation or Binary { IsSum: true } or Phi)
        && resolver.Involves(result, vector);
}
