using Microsoft.CodeAnalysis;
using RotationGen.Analysis.Common;
using RotationGen.Analysis.Flow;
using RotationGen.Analysis.Model;

namespace RotationGen.Analysis.Angles;

/// <summary>Finds what a body expects of the values that it uses.</summary>
internal sealed class UnitUses(BodyFlow flow, Resolver resolver, int depth, UnitSummaries? given = null)
{
    private readonly UnitSummaries summaries = given ?? UnitSummaries.Of(resolver.Project);
    private readonly DeclaredUnits declared = DeclaredUnits.Of(resolver.Project);
    private readonly Dictionary<Value, List<Value>> knownSources = [];

    public List<UnitUse> Arithmetic => ArithmeticUses.In(flow, resolver);

    /// <summary>The arguments, stores and results for which a unit is expected.</summary>
    /// <param name="isWorthAsking">Spares looking into other bodies for a value whose use is of no interest.</param>
    public IEnumerable<UnitUse> Sinks(Func<Value, ISymbol, bool> isWorthAsking) =>
        UnitSinks.In(flow, resolver).All.Select(sink => UseAt(sink, isWorthAsking)).OfType<UnitUse>();

    /// <summary>The uses that a parameter or member reaches with its unit unchanged.</summary>
    public IEnumerable<UnitUse> Of(ISymbol slot)
    {
        foreach (var (sink, literals) in UnitSinks.In(flow, resolver).ReachedBy(slot, resolver))
        {
            if (UseAt(sink, static (_, _) => true) is { Expectation: var expectation } use)
            {
                yield return literals > expectation.Literals ? use with { Expectation = expectation with { Literals = literals } } : use;
            }
        }
    }

    /// <summary>The value, and everything that reaches it with its unit unchanged.</summary>
    public List<Value> SourcesOf(Value used) =>
        knownSources.TryGetValue(used, out var known) ? known : knownSources[used] = [.. Scaling.SourcesOf(used, resolver)];

    /// <summary>Whether the source reaches the value with its unit unchanged.</summary>
    public bool Reaches(Value source, Value used) => SourcesOf(used).Exists(other => resolver.Same(other, source));

    // <returns>The phases in degrees.</returns> on ToPhaseRadians, as copied from its twin.
    private static bool NameDisputes(ISymbol slot, Evidence promise) => promise.Strength == Strength.Comment
        && AngleUnits.OfWord(AngleNames.WordsOf(slot.Name).LastOrDefault() ?? "") == promise.Unit.Other();

    private Evidence? StatedOrClaimed(ISymbol slot) => declared.Stated(slot) ?? summaries.Claimed(slot, resolver.Cancellation);

    private UnitUse? UseAt(UnitSink sink, Func<Value, ISymbol, bool> isWorthAsking)
    {
        if (sink is not { Known: null, Slot: { } slot, Value: var value })
        {
            return sink.Known;
        }

        var expectation = sink.Kind switch
        {
            SinkKind.Slot => OfSlot(value, slot, isWorthAsking),
            SinkKind.Result => OfResult(value, slot),
            _ => OfElement(value, slot),
        };
        return expectation is null ? null : new UnitUse(value, expectation, UseKind.Sink, sink.PathCondition);
    }

    // anglesInDegrees[i] = value
    private Expectation? OfElement(Value value, ISymbol collection)
    {
        if (collection.ValueType().IsVector() || StatedOrClaimed(collection) is not { IsStrongerThanLiteral: true } held)
        {
            return null;
        }

        var isInPlace = resolver.TransitiveOperands(value).OfType<Element>()
            .Any(element => collection.IsDeclaredLike(element.Collection.Symbol ?? collection));
        return isInPlace ? null : Expectation.Of(collection, held);
    }

    private Expectation? OfSlot(Value value, ISymbol slot, Func<Value, ISymbol, bool> isWorthAsking)
    {
        var needsSummary = slot.IsInSource() && declared.Stated(slot) is null;
        if (needsSummary && !(AngleSigns.Of(resolver.Project).IsLookedInto(slot, resolver.Cancellation) && isWorthAsking(value, slot)))
        {
            return null;
        }

        return summaries.ExpectedBy(slot, depth, resolver.Cancellation);
    }

    private Expectation? OfResult(Value result, ISymbol slot)
    {
        if (StatedOrClaimed(slot) is not { IsStrongerThanLiteral: true } promise || NameDisputes(slot, promise))
        {
            return null;
        }

        return NameDescribesArgument(slot, promise, result) || OptsOutOfConversion(slot, result) ? null : Expectation.Of(slot, promise);
    }

    // override double ToRadians(double degrees) => degrees; as for a joint that slides.
    private bool OptsOutOfConversion(ISymbol slot, Value result) => slot is IMethodSymbol method
        && (method.IsVirtual || method.WithCounterparts().Length > 1)
        && UnitNames.ConversionCalled(method.Name) is not null
        && resolver.StripAliases(result) is Input;

    // double Degrees(double a) => a * Math.PI / 180;
    private bool NameDescribesArgument(ISymbol slot, Evidence promise, Value result)
    {
        if (promise.Strength != Strength.Name || slot is not IMethodSymbol { Parameters.Length: > 0 }
            || UnitNames.ConversionCalled(slot.Name) is not null)
        {
            return false;
        }

        return resolver.TransitiveOperands(result)
            .Select(part => UnitConversion.Of(part, resolver))
            .Where(conversion => conversion?.To == promise.Unit.Other())
            .Any(conversion => conversion!.Operand.Variables.Exists(factor => resolver.StripAliases(factor.Value) is Input));
    }
}
