using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using RotationGen.Analysis.Common;
using RotationGen.Analysis.Flow;
using RotationGen.Analysis.Model;

namespace RotationGen.Analysis.Angles;

internal enum SinkKind
{
    /// <summary>A parameter or member, whose uses can show its unit.</summary>
    Slot,

    /// <summary>A result or an out parameter, which has the unit that its declaration promises.</summary>
    Result,

    /// <summary>An element of a collection.</summary>
    Element,
}

/// <summary>A place where a unit may be expected of a value.</summary>
internal sealed record UnitSink(Value Value, ISymbol? Slot, SinkKind Kind, PathCondition? PathCondition)
{
    /// <summary>The use, where it takes no summary to know it.</summary>
    public UnitUse? Known { get; init; }

    public static UnitSink Of(UnitUse use) => new(use.Value, null, SinkKind.Slot, use.PathCondition) { Known = use };
}

/// <summary>The sinks of a body, and the reads that reach each. Neither needs a summary, so they are found once for all.</summary>
internal sealed class UnitSinks(BodyFlow flow, List<UnitSink> all)
{
    private ILookup<string, (Value Read, UnitSink Sink, LiteralRule Literals)>? readings;

    public List<UnitSink> All => all;

    public static UnitSinks In(BodyFlow flow, Resolver resolver)
    {
        var known = resolver.Project.Service(static _ => new ConcurrentDictionary<BodyFlow, UnitSinks>());
        return known.TryGetValue(flow, out var sinks) ? sinks : known.GetOrAdd(flow, new UnitSinks(flow, Find(flow, resolver.Fresh())));
    }

    /// <summary>The sinks and the arithmetic that a parameter or member reaches with its unit unchanged.</summary>
    public IEnumerable<(UnitSink Sink, LiteralRule Literals)> ReachedBy(ISymbol slot, Resolver resolver)
    {
        readings ??= Index(resolver.Fresh());
        return readings[slot.Name].Concat(readings[""])
            .Where(reading => reading.Read.IsReadOf(slot))
            .GroupBy(reading => reading.Sink, (sink, reads) => (sink, reads.Min(read => read.Literals)));
    }

    private static List<UnitSink> Find(BodyFlow flow, Resolver resolver)
    {
        var (signs, sides) = (AngleSigns.Of(resolver.Project), ConversionSides.Of(resolver.Project));
        var sinks = new List<UnitSink>();
        foreach (var (step, pathCondition) in flow.Steps)
        {
            if (step is Call call && signs.MayHaveUnit(call.Method, resolver.Cancellation)
                && resolver.RoleOf(call) is not (Role.ToRadians or Role.ToDegrees))
            {
                AddArguments(call, pathCondition);
            }
        }

        sinks.AddRange(flow.Stores.Select(store => OfStore(store, flow, resolver)).OfType<UnitSink>());
        sinks.AddRange(flow.ElementStores.Select(store =>
            new UnitSink(store.Value, store.Collection, SinkKind.Element, store.PathCondition)));
        sinks.AddRange(flow.Exits.SelectMany(exit => exit.Returns, (exit, result) =>
            new UnitSink(result.Value, exit.Function, SinkKind.Result, result.PathCondition)));
        return sinks.FindAll(sink => sink.Known is not null || sink.Slot?.ValueType().CanHoldAngles() == true);

        void AddArguments(Call call, PathCondition? pathCondition)
        {
            foreach (var parameter in call.Method.Parameters)
            {
                if (parameter.RefKind == RefKind.Out)
                {
                    continue;
                }

                var argument = call.Arguments[parameter.Ordinal];
                sinks.Add(new UnitSink(argument, parameter, SinkKind.Slot, pathCondition));
                foreach (var (angle, declared) in sides.PartsOf(argument, parameter, resolver))
                {
                    sinks.Add(UnitSink.Of(new UnitUse(angle, Expectation.Of(parameter, declared), UseKind.Sink, pathCondition)));
                }
            }
        }
    }

    private static UnitSink? OfStore(Store store, BodyFlow flow, Resolver resolver)
    {
        var (target, instance, value, pathCondition) = store;
        if (!target.ValueType().CanHoldAngles() || resolver.IsOverwritten(store, flow))
        {
            return null;
        }

        if (target is IParameterSymbol { RefKind: RefKind.Out })
        {
            return new UnitSink(value, target, SinkKind.Result, pathCondition);
        }

        // node.Rotation.Y = yaw
        var declared = DeclaredUnits.Of(resolver.Project);
        var isComponent = VectorTypes.ComponentIndex(target.Name) is not null;
        if (isComponent && instance is Member vector && declared.Stated(vector.Symbol) is { } stated)
        {
            return UnitSink.Of(new UnitUse(value, new Expectation(stated.Unit, vector.Symbol.Describe()), UseKind.Sink, pathCondition));
        }

        if (!AngleSigns.Of(resolver.Project).MayHaveUnit(target.OwningMember(), resolver.Cancellation))
        {
            return null;
        }

        // const float Deg2Radf = PI / 180 is a factor, whatever its name seems to say.
        var isFactor = declared.Claimed(target) is not null
            && resolver.NumberOf(value) is { } number && AngleLiterals.ConversionBy(number) is not null;
        var isBorrowed = declared.Stated(target) is null && IsConvertedInPlace(store, resolver);
        return isFactor || isBorrowed ? null : new UnitSink(value, target, SinkKind.Slot, pathCondition);
    }

    // After p.Tilt = ToRadians(p.Tilt) the member is only borrowed, as a variable is whose name has gone stale.
    private static bool IsConvertedInPlace(Store store, Resolver resolver) =>
        UnitConversion.Of(store.Value, resolver)?.Operand.SoleVariable is { } operand
        && SymbolEqualityComparer.Default.Equals(operand.Symbol, store.Target)
        && resolver.StripAliases(operand) is Member read
        && resolver.Involves(store.Instance ?? read, read.Instance ?? read);

    // A parameter can go by another name, as a setter's value does, and a body has few. So they share one key.
    private ILookup<string, (Value Read, UnitSink Sink, LiteralRule Literals)> Index(Resolver resolver)
    {
        var found = new List<(Value Read, UnitSink Sink, LiteralRule Literals)>();
        foreach (var sink in all.Concat(ArithmeticUses.In(flow, resolver).Select(UnitSink.Of)))
        {
            // In speed * dt, the speed can be large in either unit.
            var unscaled = Scaling.SourcesOf(sink.Value, resolver, throughVariableFactors: false);
            foreach (var read in Scaling.SourcesOf(sink.Value, resolver).Where(source => source is Input or Member))
            {
                found.Add((read, sink, unscaled.Contains(read) ? LiteralRule.AnyShortNumber : LiteralRule.MultiplesOfFortyFive));
            }
        }

        return found.ToLookup(reading => reading.Read is Member member ? member.Symbol.Name : "");
    }
}
