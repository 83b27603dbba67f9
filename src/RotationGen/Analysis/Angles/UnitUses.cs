using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using RotationGen.Analysis.Common;
using RotationGen.Analysis.Flow;
using RotationGen.Analysis.Model;

namespace RotationGen.Analysis.Angles;

/// <summary>Finds what a body expects of the values that it uses.</summary>
internal sealed class UnitUses(BodyFlow flow, Resolver resolver, int depth, UnitSummaries? given = null)
{
    private readonly UnitSummaries summaries = given ?? UnitSummaries.Of(resolver.Project);
    private readonly DeclaredUnits declared = DeclaredUnits.Of(resolver.Project);
    private readonly ConversionSides sides = ConversionSides.Of(resolver.Project);
    private readonly Dictionary<Value, List<(Value Source, LiteralRule Literals)>> knownSources = [];

    public List<UnitUse> Arithmetic => ArithmeticUses.In(flow, resolver.Project, resolver.Cancellation);

    /// <summary>The arguments, stores and results for which a unit is expected.</summary>
    /// <param name="isWorthAsking">Spares looking into other bodies for a value whose use is of no interest.</param>
    public IEnumerable<UnitUse> Sinks(Func<Value, ISymbol, bool> isWorthAsking)
    {
        var arguments = flow.Steps.SelectMany(step => OfArguments(step, isWorthAsking));
        var stores = flow.Stores.Select(store => OfStore(store, isWorthAsking));
        var elements = flow.ElementStores.Select(store => OfElementStore(store.Collection, store.Value, store.PathCondition));
        var results = flow.Exits.SelectMany(exit => exit.Returns, (exit, result) => OfResult(result, exit.Function));
        return arguments.Concat(stores).Concat(elements).Concat(results).OfType<UnitUse>();
    }

    /// <summary>The value, and everything that reaches it with its unit unchanged.</summary>
    public List<(Value Source, LiteralRule Literals)> SourcesOf(Value used)
    {
        if (knownSources.TryGetValue(used, out var known))
        {
            return known;
        }

        var sources = knownSources[used] = [];
        var seen = new HashSet<Value>();
        Visit(used, LiteralRule.AnyShortNumber);
        return sources;

        void Visit(Value value, LiteralRule rule)
        {
            value = resolver.StripAliases(value);
            if (value is Constant || !seen.Add(value))
            {
                return;
            }

            sources.Add((value, rule));
            if (value is Binary { IsProduct: true } && Product.AsWritten(value, resolver) is var product
                && Scaling.MainFactor(product, resolver) is { } main)
            {
                Visit(main.Value, Scaling.RuleAfter(product, rule));
            }

            foreach (var operand in OperandsInSameUnit(value))
            {
                Visit(operand, rule);
            }
        }
    }

    /// <summary>Whether the source reaches the value with its unit unchanged.</summary>
    public bool Reaches(Value source, Value used) => SourcesOf(used).Exists(other => resolver.Same(other.Source, source));

    // <returns>The phases in degrees.</returns> on ToPhaseRadians, as copied from its twin.
    private static bool NameDisputes(ISymbol slot, Evidence promise) => promise.Strength == Strength.Comment
        && AngleUnits.OfWord(AngleNames.WordsOf(slot.Name).LastOrDefault() ?? "") == promise.Unit.Other();

    private IEnumerable<Value> OperandsInSameUnit(Value value) => value switch
    {
        Phi or Negation or Binary { IsSum: true } => value.Operands,
        Binary { Kind: BinaryOperatorKind.Remainder } remainder => [remainder.Left],
        _ => Scaling.SharedInputs(value, resolver) ?? resolver.ComponentsOf(value) ?? [],
    };

    private Evidence? StatedOrClaimed(ISymbol slot) => declared.Stated(slot) ?? summaries.Claimed(slot, resolver.Cancellation);

    private bool MayHaveUnit(ISymbol member) => AngleSigns.Of(resolver.Project).MayHaveUnit(member, resolver.Cancellation);

    private IEnumerable<UnitUse?> OfArguments(Guarded step, Func<Value, ISymbol, bool> isWorthAsking)
    {
        if (step.Value is not Call call || resolver.RoleOf(call) is Role.ToRadians or Role.ToDegrees || !MayHaveUnit(call.Method))
        {
            return [];
        }

        var inputs = call.Method.Parameters.Where(parameter => parameter.RefKind != RefKind.Out);
        var parts =
            from parameter in inputs
            from part in sides.PartsOf(call.Arguments[parameter.Ordinal], parameter, resolver)
            select new UnitUse(part.Angle, Expectation.Of(parameter, part.Declared), UseKind.Sink, step.PathCondition);
        return inputs.Select(input => OfSlot(call.Arguments[input.Ordinal], input, step.PathCondition, isWorthAsking)).Concat(parts);
    }

    private UnitUse? OfStore(Store store, Func<Value, ISymbol, bool> isWorthAsking)
    {
        if (!store.Target.ValueType().CanHoldAngles() || resolver.IsOverwritten(store, flow))
        {
            return null;
        }

        if (store.Target is IParameterSymbol { RefKind: RefKind.Out })
        {
            return OfResult(new Guarded(store.Value, store.PathCondition), store.Target);
        }

        // node.Rotation.Y = yaw
        if (VectorTypes.ComponentIndex(store.Target.Name) is not null && store.Instance is Member vector
            && declared.Stated(vector.Symbol) is { } stated)
        {
            return new UnitUse(store.Value, new Expectation(stated.Unit, vector.Symbol.Describe()), UseKind.Sink, store.PathCondition);
        }

        // const float Deg2Radf = PI / 180 is a factor, whatever its name seems to say.
        var isFactor = resolver.NumberOf(store.Value) is { } number && AngleLiterals.ConversionBy(number) is not null;
        if ((isFactor && declared.Claimed(store.Target) is not null) || IsConvertedInPlace(store)
            || !MayHaveUnit(store.Target.OwningMember()))
        {
            return null;
        }

        return OfSlot(store.Value, store.Target, store.PathCondition, isWorthAsking);
    }

    // anglesInDegrees[i] = value
    private UnitUse? OfElementStore(ISymbol? collection, Value value, PathCondition? pathCondition)
    {
        if (collection is null || collection.ValueType().IsVector()
            || StatedOrClaimed(collection) is not { IsStrongerThanLiteral: true } held)
        {
            return null;
        }

        var isInPlace = resolver.TransitiveOperands(value).OfType<Element>()
            .Any(element => collection.IsDeclaredLike(element.Collection.Symbol ?? collection));
        return isInPlace ? null : new UnitUse(value, Expectation.Of(collection, held), UseKind.Sink, pathCondition);
    }

    private UnitUse? OfSlot(Value value, ISymbol slot, PathCondition? pathCondition, Func<Value, ISymbol, bool> isWorthAsking)
    {
        if (!slot.ValueType().CanHoldAngles())
        {
            return null;
        }

        var needsSummary = slot.IsInSource() && declared.Stated(slot) is null;
        if (needsSummary && !(AngleSigns.Of(resolver.Project).IsLookedInto(slot, resolver.Cancellation) && isWorthAsking(value, slot)))
        {
            return null;
        }

        var expectation = summaries.ExpectedBy(slot, depth, resolver.Cancellation);
        return expectation is null ? null : new UnitUse(value, expectation, UseKind.Sink, pathCondition);
    }

    private UnitUse? OfResult(Guarded result, ISymbol slot)
    {
        if (StatedOrClaimed(slot) is not { IsStrongerThanLiteral: true } promise
            || NameDescribesArgument(slot, promise, result.Value) || NameDisputes(slot, promise))
        {
            return null;
        }

        return OptsOutOfConversion(slot, result.Value)
            ? null
            : new UnitUse(result.Value, Expectation.Of(slot, promise), UseKind.Sink, result.PathCondition);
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

    // After p.Tilt = ToRadians(p.Tilt) the member is only borrowed, as a variable is whose name has gone stale.
    private bool IsConvertedInPlace(Store store)
    {
        if (declared.Stated(store.Target) is not null || UnitConversion.Of(store.Value, resolver)?.Operand.SoleVariable is not { } operand)
        {
            return false;
        }

        return SymbolEqualityComparer.Default.Equals(operand.Symbol, store.Target)
            && resolver.StripAliases(operand) is Member read
            && resolver.Involves(store.Instance ?? read, read.Instance ?? read);
    }
}
