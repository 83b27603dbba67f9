using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using RotationGen.Analysis.Common;
using RotationGen.Analysis.Flow;
using RotationGen.Analysis.Model;

namespace RotationGen.Analysis.Angles;

/// <summary>What the declaration of a parameter, member or result says of its unit, before any code is read.</summary>
internal sealed class DeclaredUnits(KnownApis apis, Annotations annotations, ConversionSides sides)
{
    private readonly ConcurrentDictionary<ISymbol, Declared> known = new(SymbolEqualityComparer.Default);

    public static DeclaredUnits Of(ProjectContext project) =>
        project.Service(static project =>
            new DeclaredUnits(project.Apis, new Annotations(project.Compilation), ConversionSides.Of(project)));

    /// <summary>By an attribute or by the table of libraries. This is not open to doubt.</summary>
    public Evidence? Stated(ISymbol slot) => slot.Kind == SymbolKind.Local ? null : About(slot).Stated;

    /// <summary>By a comment or by the name. What the code does with the value can overrule this.</summary>
    public Evidence? Claimed(ISymbol slot) => MayBeClaimed(slot) ? About(slot).Claimed : null;

    /// <summary>What the comment says, and what the name says.</summary>
    public static IEnumerable<Evidence> ClaimsOn(ISymbol slot)
    {
        var counterparts = slot.WithCounterparts();
        return new[] { First(counterparts, UnitComments.Of), FromNames(counterparts) }.OfType<Evidence>();
    }

    // Locals are the most numerous slots, and have nothing but their own name and comment. The flag of a lock has not even a name.
    private static bool MayBeClaimed(ISymbol slot) =>
        slot.Kind != SymbolKind.Local || (slot.Name is { } name && UnitNames.MayNameUnit(name)) || UnitComments.MayGiveUnit(slot);

    private static Evidence? First(ISymbol[] counterparts, Func<ISymbol, Evidence?> read)
    {
        foreach (var counterpart in counterparts)
        {
            if (read(counterpart) is { } found)
            {
                return found;
            }
        }

        return null;
    }

    private static Evidence? FromNames(ISymbol[] counterparts) => First(counterparts, FromName) ?? FromMethodName(counterparts[0]);

    private static Evidence? FromName(ISymbol slot)
    {
        if (!UnitNames.MayNameUnit(slot.Name))
        {
            return null;
        }

        if (slot is IMethodSymbol method)
        {
            if (method.AssociatedSymbol is not null || NameDescribesInput(method))
            {
                return null;
            }

            if (UnitNames.ConversionCalled(method.Name) is { } target)
            {
                return Named(method, target, Strength.Name);
            }
        }

        return UnitNames.UnitIn(slot.Name, slot.ValueType()) is var (unit, isHint)
            ? Named(slot, unit, isHint ? Strength.Hint : Strength.Name)
            : null;
    }

    private static bool NameDescribesInput(IMethodSymbol method)
    {
        if (method.Parameters.IsEmpty)
        {
            return false;
        }

        // SinDegrees(30)
        if (UnitNames.ConversionCalled(method.Name) is null && UnitNames.UnitTakenBy(method.Name) is not null)
        {
            return true;
        }

        // Rad2Hours(a) and DegToMetres(a) give some other unit.
        var words = AngleNames.WordsOf(method.Name);
        if (UnitNames.ConversionCalled(method.Name) is null && UnitNames.ConvertsFromUnit(words))
        {
            return true;
        }

        // RotatedDegrees(v, 30) gives a vector, not three angles as EulerDegrees(q) and MetersToRadians(point) do.
        var givesNumber = method.ReturnType.IsNumber() || method.ReturnType.Name is "Task" or "ValueTask";
        var convertsList = words.Count > 2 && words[words.Count - 2] == "to" && method.ReturnType is IArrayTypeSymbol;
        return !givesNumber && !convertsList && !words.Contains("euler");
    }

    // The value of FromDegrees(double value).
    private static Evidence? FromMethodName(ISymbol slot)
    {
        if (slot is not IParameterSymbol { RefKind: not RefKind.Out, ContainingSymbol: IMethodSymbol method } parameter
            || !parameter.Type.IsReal() || UnitNames.UnitTakenBy(method.Name) is not { } unit)
        {
            return null;
        }

        var isTheAngle = AngleNames.IsAngle(slot.Name) || method.Parameters.Count(other => other.Type.IsNumber()) == 1;
        return isTheAngle ? Named(method, unit, Strength.Name) : null;
    }

    private static Evidence Named(ISymbol symbol, AngleUnit unit, Strength strength)
    {
        var name = symbol is ILocalSymbol or IParameterSymbol ? symbol.Name : symbol.Describe();
        return new(unit, strength, $"the name '{name}' says so")
        {
            Brief = symbol is IMethodSymbol ? null : "its name says so",
            IsRate = QuantityNames.IsRate(symbol.Name),
            Site = Sites.Of(symbol),
        };
    }

    // The Angle of an [AxisAngle(Units.Degrees)] type.
    private static Evidence? FromRotationType(ISymbol slot)
    {
        if (RotationTypes.ComponentOf(slot) is not var (representation, index) || !representation.Kind.IsAngle(index))
        {
            return null;
        }

        var unit = representation.Degrees ? AngleUnit.Degrees : AngleUnit.Radians;
        return new Evidence(unit, Strength.Attribute, $"{slot.ContainingType.Name} is declared in {unit.Word()}");
    }

    private Declared About(ISymbol slot) => known.TryGetValue(slot, out var declared) ? declared : known[slot] = Read(slot);

    private Declared Read(ISymbol slot)
    {
        var counterparts = slot.WithCounterparts();
        var stated = slot.Kind == SymbolKind.Local ? null : First(counterparts, FindStated);
        if (!slot.ValueType().CanHoldAngles())
        {
            return new Declared(stated, null);
        }

        var (comment, name) = (First(counterparts, UnitComments.Of), FromNames(counterparts));
        var claim = comment is not null && name is null
            ? comment with { Reason = "only " + comment.Reason, Brief = "only " + comment.Brief }
            : Evidence.Combine(comment, name);
        return new Declared(stated, claim);
    }

    private Evidence? FromAttribute(ISymbol slot)
    {
        return Marked(AngleUnit.Degrees, Annotations.Degrees) ?? Marked(AngleUnit.Radians, Annotations.Radians);

        Evidence? Marked(AngleUnit unit, string attribute) => !annotations.Marks(slot, attribute)
            ? null
            : new(unit, Strength.Attribute, $"{slot.Describe()} is marked [{unit}]")
            {
                Brief = $"it is marked [{unit}]",
                Site = Sites.Of(slot),
            };
    }

    private Evidence? FromLibrary(ISymbol slot) =>
        apis.UnitOf(slot) is { } unit ? new Evidence(unit, Strength.Library, $"it comes from {slot.OwningMember().Describe()}") : null;

    private Evidence? FindStated(ISymbol slot)
    {
        var evidence = FromAttribute(slot) ?? FromRotationType(slot) ?? sides.OfWhole(slot) ?? FromLibrary(slot);
        return evidence is null ? null : evidence with { IsRate = QuantityNames.IsRate(slot.Name) };
    }

    private readonly record struct Declared(Evidence? Stated, Evidence? Claimed);
}
