using Microsoft.CodeAnalysis.Operations;
using RotationGen.Analysis.Common;
using RotationGen.Analysis.Flow;
using RotationGen.Analysis.Geometry;
using RotationGen.Analysis.Model;

namespace RotationGen.Analysis.Rules.Recovery;

/// <summary>Recognises a trace, a dot product or an entry of a rotation matrix that is written out as a sum or a loop.</summary>
internal sealed class CosineFormulas(Resolver resolver)
{
    private const int MostTerms = 4;

    /// <param name="sum">A chain of additions and subtractions.</param>
    /// <param name="whole">The argument of Acos or Asin that it is part of.</param>
    public Cosine? OfSum(Value sum, Value whole)
    {
        var terms = Product.TermsOf(sum, resolver).ConvertAll(term => new Term(term.Sign, Product.AsComputed(term.Value, resolver)));
        if (AsTrace(terms) is { } trace)
        {
            return trace;
        }

        var scale = Math.Abs(terms[0].Coefficient);
        if (terms.Count > MostTerms || !terms.TrueForAll(term => term.IsProductOfVariables && Math.Abs(term.Coefficient) == scale))
        {
            return null;
        }

        if (IsSphericalLawOfCosines(terms))
        {
            return new Cosine(CosineKind.GreatCircle, [sum], scale, -scale);
        }

        if (terms.TrueForAll(IsSquareOfQuaternionPart))
        {
            return AsDiagonalEntry(sum, terms, scale);
        }

        if (!terms.TrueForAll(term => term.Factors.Count == 2 && !resolver.Same(term.Factors[0], term.Factors[1])))
        {
            return null;
        }

        if (IsDotProduct(terms, whole))
        {
            var vectors = terms[0].Factors.Select(factor => (resolver.StripAliases(factor) as Member)?.Instance).OfType<Value>();
            return new DotProducts(resolver).Of(sum, [.. vectors], scale);
        }

        return IsHalfOfEntry(terms) ? new Cosine(CosineKind.QuaternionProducts, [sum], scale / 2, -scale / 2) : null;
    }

    public Cosine? OfLoop(Phi total)
    {
        var step = total.Operands.Select(resolver.StripAliases).OfType<Binary>()
            .FirstOrDefault(sum => sum.Kind == BinaryOperatorKind.Add && resolver.StripAliases(sum.Left) == total);
        var added = step is null ? null : resolver.StripAliases(step.Right);

        // trace += m[i, i]
        if (added is Element { Indices.Length: 2 } entry && resolver.Same(entry.Indices[0], entry.Indices[1]))
        {
            return new Cosine(CosineKind.Trace, [total], 3, -1) { Operands = [entry.Collection] };
        }

        // total += a[i] * b[i]
        var isTermOfDot = added is Binary { Kind: BinaryOperatorKind.Multiply } product && AreOneElementOfTwo(product.Left, product.Right);
        return isTermOfDot ? Cosine.Of(CosineKind.Dot, total) : null;
    }

    private static Cosine? AsDiagonalEntry(Value sum, List<Term> squares, double scale) =>
        (squares.Count, squares.Sum(term => term.Sign * term.Product.Sign)) switch
        {
            // 1 - 2 * (x * x + y * y)
            (2, 2) => new Cosine(CosineKind.QuaternionProducts, [sum], scale),

            // w * w - x * x - y * y + z * z
            (4, 0) => new Cosine(CosineKind.QuaternionProducts, [sum], scale, -scale),
            _ => null,
        };

    private Cosine? AsTrace(List<Term> terms)
    {
        var reads = terms.Select(term => term.Product.SoleVariable).OfType<Value>().Select(resolver.StripAliases).ToList();

        // m.M11 + m.M22 + m.M33
        if (MatrixEntry.DiagonalAmong(reads, resolver) is { } diagonal)
        {
            return new Cosine(CosineKind.Trace, [.. diagonal.Select(entry => entry.Read)], 1, -1.0 / 3)
            {
                Diagonal = diagonal,
                Operands = diagonal[0].Matrix is { } matrix ? [matrix] : [],
            };
        }

        // m.A + m.E + m.I - 1, however the entries are spelled.
        var hasThreeEntries = terms.Count == 4 && reads.Count == 3 && reads.TrueForAll(read => read is Member or Element);
        var addsThemLessOne = terms.TrueForAll(term => term.Coefficient == (term.Factors.Count == 0 ? -1 : 1));
        return hasThreeEntries && addsThemLessOne ? new Cosine(CosineKind.Trace, [.. reads], 1, -1.0 / 3) : null;
    }

    // Sin(a) * Sin(b) + Cos(a) * Cos(b) * Cos(c), or the same with Cos(c) multiplied out.
    private bool IsSphericalLawOfCosines(List<Term> terms) =>
        (terms.Count, terms.Sum(term => term.Factors.Count)) is (2, 5) or (3, 10)
        && terms.SelectMany(term => term.Factors).All(IsSineOrCosine);

    // Cos(lat), or place.CosLat
    private bool IsSineOrCosine(Value factor) => resolver.RoleOf(resolver.InlineCalls(factor)) is Role.Sine or Role.Cosine
        || Words.Of(Resolver.NameOf(factor)).FirstOrDefault() is "sin" or "cos";

    // q.X * q.X
    private bool IsSquareOfQuaternionPart(Term term) =>
        term.Factors.Count == 2 && resolver.Same(term.Factors[0], term.Factors[1])
        && resolver.StripAliases(term.Factors[0]) is Member part && part.Symbol.ContainingType.IsQuaternion();

    private bool IsDotProduct(List<Term> terms, Value whole)
    {
        if (terms.Exists(term => term.Coefficient < 0))
        {
            return false;
        }

        // ax * bx + ay * by
        var axes = terms.ConvertAll(term => AxisOf(term.Factors[0]) is { } axis && axis == AxisOf(term.Factors[1]) ? axis : (int?)null);
        if (!axes.Contains(null) && axes.Distinct().Count() == axes.Count)
        {
            return true;
        }

        return terms.TrueForAll(term =>
            AreOneMemberOfTwo(term.Factors[0], term.Factors[1]) || term.Factors.TrueForAll(factor => IsSquaredIn(whole, factor)));
    }

    // q.W * q.Y - q.Z * q.X
    private bool IsHalfOfEntry(List<Term> terms) =>
        terms.Count == 2 && terms.SelectMany(term => term.Factors).Select(AxisOf).OfType<int>().Distinct().Count() == 4;

    // a.North * b.North
    private bool AreOneMemberOfTwo(Value a, Value b) =>
        (resolver.StripAliases(a), resolver.StripAliases(b)) is (Member first, Member second)
        && first.Symbol.IsDeclaredLike(second.Symbol);

    // a[i] * b[i]
    private bool AreOneElementOfTwo(Value a, Value b) =>
        (resolver.StripAliases(a), resolver.StripAliases(b)) is (Element { Indices.Length: 1 } first, Element { Indices.Length: 1 } second)
        && resolver.Same(first.Indices[0], second.Indices[0])
        && !resolver.Same(first.Collection, second.Collection);

    // (a * c + b * d) / (Sqrt(a * a + b * b) * Hypot(c, d))
    private bool IsSquaredIn(Value whole, Value factor) => resolver.TransitiveOperands(whole).Any(part => part switch
    {
        Binary { Kind: BinaryOperatorKind.Multiply } square => resolver.Same(square.Left, factor) && resolver.Same(square.Right, factor),
        Call call when resolver.RoleOf(call) == Role.Power || call.Is(ApiTrait.Hypotenuse) =>
            call.Arguments.Any(argument => resolver.Same(argument, factor)),
        _ => false,
    });

    /// <summary>Which component a factor is: v.X, v[0], ax, x1 or b.X - a.X.</summary>
    private int? AxisOf(Value factor) => resolver.StripAliases(factor) switch
    {
        Element { Indices.Length: 1 } element => (int?)resolver.NumberOf(element.Indices[0]),
        Binary { Kind: BinaryOperatorKind.Subtract } step when AxisOf(step.Left) is { } axis && axis == AxisOf(step.Right) => axis,
        var source => VectorNames.AxisIn(Resolver.NameOf(factor)) ?? VectorNames.AxisIn(Resolver.NameOf(source)),
    };

    private sealed record Term(int Sign, Product Product)
    {
        public double Coefficient => Sign * Product.Coefficient;

        public List<Value> Factors { get; } = Product.Variables.ConvertAll(factor => factor.Value);

        public bool IsProductOfVariables => Factors.Count >= 2 && !Product.Variables.Exists(factor => factor.Divides);
    }
}
