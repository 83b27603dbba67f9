using RotationGen.Analysis.Common;
using RotationGen.Analysis.Flow;
using RotationGen.Analysis.Geometry;
using RotationGen.Analysis.Model;

namespace RotationGen.Analysis.Rules.TraceQuaternions;

/// <summary>The trace of a rotation matrix, in any of the usual spellings.</summary>
/// <param name="Terms">The diagonal entries, or the one value that gives their sum.</param>
/// <param name="Owners">The matrix, or its three axes, where they are in sight.</param>
internal sealed record Trace(List<Value> Terms, Value[] Owners)
{
    /// <summary>The trace, if the value is 1 + trace, however it is floored or scaled.</summary>
    public static Trace? UnderRoot(Value radicand, Resolver resolver)
    {
        var terms = Product.TermsOf(WithoutFloorOrScale(radicand, resolver), resolver)
            .SelectMany(term => Inlined(term, resolver)).ToList();
        var variables = terms.Where(term => resolver.NumberOf(term.Value) is null).Select(term => resolver.StripAliases(term.Value))
            .ToList();
        var constant = terms.Sum(term => resolver.NumberOf(term.Value) * term.Sign ?? 0);
        if (terms.Exists(term => term.Sign < 0))
        {
            return null;
        }

        // The fourth entry of a 4×4 diagonal is the 1.
        var hasOne = Math.Abs(constant - 1) < 0.001;
        if (MatrixEntry.DiagonalAmong(variables, resolver) is { } diagonal && variables.Count == (hasOne ? 3 : 4))
        {
            return new Trace(variables, diagonal[0].Matrix is { } matrix ? [matrix] : []);
        }

        return hasOne ? OfAxes(variables) ?? OfSum(variables, resolver) : null;
    }

    // Max(0, 1 + trace), Abs(1 + trace), (1 + trace) / 4
    private static Value WithoutFloorOrScale(Value value, Resolver resolver)
    {
        var inputs = resolver.InputsOf(value, Role.Max) ?? resolver.InputsOf(value, Role.Abs) ?? [value];
        var variable = Array.Find(inputs, input => resolver.NumberOf(input) is null) ?? value;
        return Product.AsComputed(variable, resolver).SoleVariable ?? variable;
    }

    // A helper that adds up the diagonal.
    private static List<(Value Value, int Sign)> Inlined((Value Value, int Sign) term, Resolver resolver) =>
        term.Sign > 0 && resolver.InlineCalls(term.Value) is Binary { IsSum: true } sum ? Product.TermsOf(sum, resolver) : [term];

    // right.x + up.y + forward.z
    private static Trace? OfAxes(List<Value> terms)
    {
        var reads = terms.OfType<Member>().Where(read => read.Instance?.Type.IsVector() == true)
            .OrderBy(read => VectorTypes.ComponentIndex(read.Symbol.Name)).ToList();
        var isDiagonal = terms.Count == 3 && reads.Select(read => VectorTypes.ComponentIndex(read.Symbol.Name)).SequenceEqual([0, 1, 2])
            && reads.Select(read => read.Instance!.Syntax.ToString()).Distinct().Count() == 3;
        return isDiagonal ? new Trace(terms, [.. reads.Select(read => read.Instance!)]) : null;
    }

    // m.Trace(), a parameter called trace, or a sum of m[i, i]
    private static Trace? OfSum(List<Value> terms, Resolver resolver)
    {
        if (terms.Count != 1)
        {
            return null;
        }

        if (resolver.RoleOf(terms[0]) == Role.Trace)
        {
            return new Trace(terms, [.. terms[0].Operands]);
        }

        var isNamed = terms[0] is Input && Words.Of(Resolver.NameOf(terms[0])).Exists(word => word is "trace" or "tr");
        var isSummedInLoop = terms[0] is Phi && resolver.TransitiveOperands(terms[0])
            .Any(part => part is Element { Indices: { Length: 2 } indices } && resolver.Same(indices[0], indices[1]));
        return isNamed || isSummedInLoop ? new Trace(terms, []) : null;
    }
}
