using Microsoft.CodeAnalysis;
using RotationGen.Analysis.Common;
using RotationGen.Analysis.Flow;
using RotationGen.Analysis.Geometry;
using RotationGen.Analysis.Model;

namespace RotationGen.Analysis.Rules.Recovery;

/// <summary>Finds the dot products, traces and rotation entries that a number is computed from.</summary>
/// <param name="resolver">The resolver of the body at hand.</param>
/// <param name="depth">How many more members may be followed into other bodies.</param>
internal sealed class CosineFinder(Resolver resolver, int depth)
{
    private readonly DotProducts dots = new(resolver);
    private readonly CosineFormulas formulas = new(resolver);

    public List<Cosine> In(Value number)
    {
        var recognized = new Dictionary<Value, Cosine?>();
        return [.. Sources(number).Select(source => Recognized(source.Bare) ?? Named(source.Written, source.Bare)).OfType<Cosine>()];

        IEnumerable<(Value Written, Value Bare)> Sources(Value value) =>
            resolver.Sources(value, bare => IsConstant(bare) || Recognized(bare) is not null ? [] : SourcesOf(bare));

        bool IsConstant(Value value) => resolver.NumberOf(value) is not null;

        Cosine? Recognized(Value value) => recognized.TryGetValue(value, out var cosine)
            ? cosine
            : recognized[value] = IsConstant(value) ? null : Recognize(value, number);

        // A name counts only where nothing further back shows what the value is.
        Cosine? Named(Value written, Value value) =>
            ByName(written, value) is { } named && !IsConstant(value) && !Sources(value).Skip(1).Any(IsKnown) ? named : null;

        bool IsKnown((Value Written, Value Bare) source) => (Recognized(source.Bare) ?? ByName(source.Written, source.Bare)) is not null;
    }

    private static Cosine? ByName(Value written, Value value)
    {
        var name = value is Input or Member or Phi ? Resolver.NameOf(written).TrimStart('_').ToLowerInvariant() : "";
        if (name is "trace" or "tr")
        {
            return new Cosine(CosineKind.Trace, [value], 3, -1);
        }

        return ScalarParts.IsNamed(name, value) ? Cosine.Of(CosineKind.QuaternionW, value) : null;
    }

    // Only through what the evaluator can compute: Math.Round(dot, 5) hides its dot product, and rightly.
    private IEnumerable<Value> SourcesOf(Value value)
    {
        var role = resolver.RoleOf(value);
        if (role == Role.None && resolver.Expand(value) is { } expansion)
        {
            return [expansion];
        }

        var isArithmetic = value is Binary or Negation or Phi
            || (value is Call && role is Role.Abs or Role.Min or Role.Max or Role.Clamp or Role.Power or Role.Sqrt);
        return isArithmetic ? value.Operands.Where(operand => operand.Type.IsNumber()) : [];
    }

    private Cosine? Recognize(Value value, Value whole)
    {
        Value[] operands = [.. value.Operands];
        switch (resolver.RoleOf(value))
        {
            case Role.Dot when operands.Length == 2:
                return dots.OfCall(value, operands);
            case Role.Trace:
                var isFourByFour = operands[0].Type?.Name.Contains('4') == true;
                return new Cosine(CosineKind.Trace, [value], isFourByFour ? [4, 0] : [3, -1]) { Operands = operands };
        }

        if (ScalarParts.Is(value, resolver) && !IsGetterOfChoice(value))
        {
            return OfScalarPart(value);
        }

        return value switch
        {
            Binary { IsSum: true } => formulas.OfSum(value, whole),
            Binary { IsProduct: true } product when DotProducts.IsOperator(product) => dots.OfCall(value, operands),
            Binary { IsProduct: true } when Fraction.Of(value, resolver) is { } fraction => OfFraction(value, fraction),
            Binary => null,
            Phi loop => formulas.OfLoop(loop),
            Call call when dots.IsZippedSum(call) => Cosine.Of(CosineKind.Dot, value),
            _ when MatrixEntry.Of(value, resolver, stride: 3) is { IsPlainlyOfMatrix: true } => Cosine.Of(CosineKind.Entry, value),
            Member member => OfStored(member),
            _ => null,
        };
    }

    private Cosine? OfFraction(Value quotient, Fraction fraction) => new Triangles(resolver).OfQuotient(quotient, fraction)
        ?? new Bearings(resolver).OfQuotient(quotient, fraction)
        ?? new Orbits(resolver).OfQuotient(quotient, fraction);

    private Cosine? OfScalarPart(Value scalar) => scalar switch
    {
        Element => Cosine.Of(CosineKind.QuaternionW, scalar),
        Member { Instance: { } owner } when !dots.IsJustNormalized(owner) => Cosine.Of(CosineKind.QuaternionW, scalar, owner),
        _ => null,
    };

    // After if (q.W > 1) q.Normalize(), the field behind W has one value for each path.
    private bool IsGetterOfChoice(Value read) =>
        read is Member { Instance: { } owner } && resolver.StripAliases(owner) is Phi && resolver.Expand(read) is not null;

    // facing = Dot(a, b) in one method, and Acos(facing) in another.
    private Cosine? OfStored(Member read)
    {
        var member = read.Symbol;
        if (!member.IsInSource() || !member.IsPlainStorage() || VectorTypes.ComponentIndex(member.Name) is not null)
        {
            return null;
        }

        var held = InverseSummaries.Of(resolver.Project).HeldBy(member, depth, resolver.Cancellation);
        return held is null ? null : held with { Parts = [read] };
    }
}
