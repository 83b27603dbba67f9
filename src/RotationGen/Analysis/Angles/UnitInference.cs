using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using RotationGen.Analysis.Common;
using RotationGen.Analysis.Flow;
using RotationGen.Analysis.Model;

namespace RotationGen.Analysis.Angles;

/// <summary>Works out the unit of a value from where it comes from. This part follows variables, members and calls.</summary>
/// <param name="resolver">The resolver of the body at hand.</param>
/// <param name="depth">How many more members may be followed into other bodies.</param>
/// <param name="given">Summaries to use in place of the project's usual ones.</param>
internal sealed partial class UnitInference(Resolver resolver, int depth, UnitSummaries? given = null)
{
    private readonly UnitSummaries summaries = given ?? UnitSummaries.Of(resolver.Project);
    private readonly ConversionSides sides = ConversionSides.Of(resolver.Project);
    private readonly AngleSigns signs = AngleSigns.Of(resolver.Project);
    private readonly DeclaredUnits declared = DeclaredUnits.Of(resolver.Project);

    /// <summary>Follows only the members that <see cref="AngleSigns"/> calls visible, to tell cheaply where to look closer.</summary>
    public bool OnlyVisible { get; init; }

    private Fixpoint<Evidence> Units => field ??= new(resolver.Budget, value => Located(value, RefineByName(value, Derive(value))));

    /// <summary>Null where nothing is known, or where the signs contradict each other.</summary>
    public Evidence? UnitOf(Value value) => Infer(value) is { Strength: not Strength.Contradictory } evidence ? evidence : null;

    public Evidence? Infer(Value value) =>
        value.Type is null || value.Type.CanHoldAngles() || PropertyStores.IsRead(value) ? Units.Of(value) : null;

    /// <summary>Whether more than a literal or a hint gives the value a unit.</summary>
    public bool HasFirmUnit(Value value) => Infer(value) is { IsStrongerThanLiteral: true };

    private static Evidence? From(ISymbol source, Evidence? evidence) => evidence is null ? null : evidence with { Source = source };

    private static Evidence? Located(Value value, Evidence? evidence) =>
        evidence is { Site: null, Strength: not Strength.Contradictory } ? evidence with { Site = value.Syntax.GetLocation() } : evidence;

    // spinSpeed = 90 is a rate, and yaw = 37 needs no round number to be degrees.
    private static Evidence? RefineByName(Value value, Evidence? evidence)
    {
        if (evidence is null || value is Call || value.Symbol is not { Name: var name })
        {
            return evidence;
        }

        if (QuantityNames.IsRate(name))
        {
            return evidence with { IsRate = true };
        }

        if (evidence.Strength == Strength.Literal && AngleNames.IsAngle(name))
        {
            return evidence with { IsFactor = false, IsCalledAngle = evidence.IsCalledAngle || AngleNames.IsOnlyAngle(name) };
        }

        return evidence;
    }

    private Evidence? Claimed(ISymbol slot) => summaries.Claimed(slot, resolver.Cancellation);

    private Evidence? Derive(Value value)
    {
        if (value is Alias alias)
        {
            return OfAlias(alias);
        }

        if (resolver.Unwrap(value) is { } inner && value is not Output)
        {
            return value is Member member && declared.Stated(member.Symbol) is { } stated ? stated : Infer(inner);
        }

        if (value is Member or Element && sides.OfPart(value, resolver) is { } ofSide)
        {
            return ofSide;
        }

        return value switch
        {
            Constant constant => value.Type.IsVector() ? null : Evidence.OfLiteral(constant.Number),
            Input { Parameter: var parameter } => From(parameter, declared.Stated(parameter) ?? Claimed(parameter)),
            Member member => OfMember(member),
            Element element => OfElement(element),
            Group group => OfList(group),
            Negation negation => Infer(negation.Operand),
            Phi phi => OfPaths(phi),
            Updated => OfComponents(value),
            Output output => OfOutput(output),
            Call call => OfCall(call),
            Binary { IsSum: true } sum => OfSum(sum),
            Binary { IsProduct: true } turned when turned.Left.Type.IsQuaternion() => OfComponent(turned.Right),
            Binary { IsProduct: true } => OfProduct(Product.AsWritten(value, resolver), value),
            Binary { Kind: BinaryOperatorKind.Remainder } remainder => OfWrapped(remainder.Left, resolver.NumberOf(remainder.Right)),
            _ => null,
        };
    }

    private Evidence? OfAlias(Alias alias)
    {
        var computed = Infer(alias.Held);
        if (alias.Symbol is IFieldSymbol or IPropertySymbol && declared.Stated(alias.Symbol) is { } stated)
        {
            return stated;
        }

        // After degrees = ToRadians(degrees), the name no longer describes the value.
        if (alias.Symbol is not { } variable || !alias.IsFirstValue)
        {
            return computed;
        }

        // const double Degree = Math.PI / 180 is a factor and no angle.
        var isFactor = resolver.NumberOf(alias) is { } number && AngleLiterals.ConversionBy(number) is not null;
        var evidence = isFactor ? computed : Evidence.Reconcile(computed, Claimed(variable));
        return evidence?.Source is null ? From(variable, evidence) : evidence;
    }

    // new[] { width, 90 } may hold unlike things, so every entry must be known.
    private Evidence? OfList(Group list) =>
        Array.TrueForAll(list.Items, item => Infer(item) is not null || resolver.NumberOf(item) is not null)
            ? OfAlternatives(list.Items)
            : null;

    private Evidence? OfElement(Element element)
    {
        var collection = element.Collection;
        var index = element.Indices.Length == 1 ? resolver.NumberOf(element.Indices[0]) : null;
        if (index >= 0 && resolver.StripAliases(collection) is Group listed && index < listed.Items.Length)
        {
            var claim = collection.Symbol is { } variable ? Claimed(variable) : null;
            return Evidence.Reconcile(Infer(listed.Items[(int)index.Value]), claim);
        }

        if (collection.Type.IsVector())
        {
            return OfComponent(collection);
        }

        // After row.Add(time); row.Add(heading); nothing says what row[0] is.
        var picksFromMixedList = index is not null && collection.Type is not IArrayTypeSymbol && resolver.StripAliases(collection) is Phi;
        return picksFromMixedList ? null : Infer(collection);
    }

    private Evidence? OfMember(Member member)
    {
        var symbol = member.Symbol;
        if (declared.Stated(symbol) is { } stated)
        {
            return stated;
        }

        if (VectorTypes.PicksComponents(symbol.Name) && member.Instance is { } vector && vector.Type.IsVector())
        {
            return OfComponent(vector);
        }

        if (OfHeldValue(member) is { IsStrongerThanLiteral: true } held)
        {
            return held;
        }

        if (resolver.NumberOf(member) is { } number && !symbol.IsInSource())
        {
            return Evidence.OfLiteral(number);
        }

        if (!symbol.IsPlainStorage() || !symbol.IsInSource())
        {
            return OfComputed(member, symbol);
        }

        return IsFollowed(symbol) ? From(symbol, summaries.HeldBy(symbol, depth, resolver.Cancellation)) : null;
    }

    private Evidence? OfHeldValue(Member read) =>
        !OnlyVisible && read.Symbol.IsHeldValue() && read.Instance is Member { Symbol: var holder } && holder.IsInSource()
            ? summaries.PutInto(holder, depth, resolver.Cancellation)
            : null;

    // A position (90, 0, 45) has components that look like degrees, so only firm evidence passes from a vector to its parts.
    private Evidence? OfComponent(Value vector) =>
        HasFirmUnit(vector) && !Resolver.IsCreation(resolver.InlineCalls(vector)) ? Infer(vector) : null;

    private Evidence? OfComponents(Value vector) => resolver.ComponentsOf(vector) is { } components ? OfAlternatives(components) : null;

    private Evidence? OfOutput(Output output) => output.Parameter switch
    {
        { RefKind: RefKind.Ref } parameter => OfRefArgument(output, parameter),
        { RefKind: RefKind.Out } parameter => declared.Stated(parameter) ?? OfOutArgument(output, parameter),
        _ => null,
    };

    private Evidence? OfRefArgument(Output output, IParameterSymbol parameter)
    {
        if (resolver.Unwrap(output) is { } unchanged)
        {
            return Infer(unchanged);
        }

        return OfExpansion(output, parameter.ContainingSymbol);
    }

    // var (yaw, pitch) = pose reads a record's properties.
    private Evidence? OfOutArgument(Output output, IParameterSymbol parameter) => parameter.PropertyBehind() is { } property
        ? Infer(new Member(output.Syntax, output.Call.Instance, property))
        : OfComputed(output, parameter);

    private Evidence? OfCall(Call call)
    {
        if (UnitConversion.Of(call, resolver) is { } conversion)
        {
            return OfConversion(conversion);
        }

        if (declared.Stated(call.Method) is { } stated)
        {
            return stated;
        }

        if (Scaling.SharedInputs(call, resolver) is { } inputs)
        {
            return resolver.RoleOf(call) switch
            {
                Role.Wrap => OfWrapped(inputs[0], resolver.NumberOf(inputs[inputs.Length - 1])),
                Role.Abs or Role.Round or Role.CopySign => Infer(inputs[0]),
                var role => OfRange(inputs, role),
            };
        }

        if (PropertyStores.DefaultOf(call, resolver) is { } initial)
        {
            return Evidence.OfLiteral(initial);
        }

        if (Resolver.IsCreation(call))
        {
            return OfComponents(call);
        }

        return resolver.RoleOf(call) == Role.None ? OfComputed(call, call.Method) : null;
    }

    /// <summary>The unit of a method's result, an out parameter or a property with a getter.</summary>
    private Evidence? OfComputed(Value use, ISymbol slot)
    {
        var computed = OfExpansion(use, slot.OwningMember());
        var claim = From(slot, Claimed(slot));
        if (computed is not { IsStrongerThanLiteral: true } || claim is not { IsStrongerThanLiteral: true } || computed.Unit == claim.Unit)
        {
            return Evidence.Reconcile(computed, claim);
        }

        // Degrees(90) may give radians. Any other result that contradicts its name is reported where it is returned.
        var nameDescribesArgument = computed.IsConverted && use is Call { Arguments.Length: 1 }
            && UnitNames.ConversionCalled(slot.Name) is null;
        return nameDescribesArgument ? computed : Evidence.Contradiction;
    }

    private Evidence? OfExpansion(Value use, ISymbol callee) =>
        IsWorthReading(callee, use) && resolver.Expand(use) is { } expansion ? Infer(expansion) : null;

    // A helper with no sign of its own, such as Smooth(heading), can still hand on the unit of what it is given.
    private bool IsWorthReading(ISymbol callee, Value use)
    {
        if (!callee.IsInSource())
        {
            return false;
        }

        var inputs = (use as Output)?.Call.Operands ?? use.Operands;
        return IsFollowed(callee) || inputs.Any(input => Infer(input) is not null);
    }

    private bool IsFollowed(ISymbol member) =>
        OnlyVisible ? signs.IsVisible(member, resolver.Cancellation) : signs.MayHaveUnit(member, resolver.Cancellation);

    private Evidence? OfAlternatives(Value[] values)
    {
        var combined = Evidence.Combine(values.Select(Infer));

        // inRadians ? a : a * Deg2Rad handles both units.
        var converted = Array.FindAll(values, value => Infer(value) is { IsConverted: true });
        var isSometimesConverted = converted.Length > 0 && values.Any(plain =>
            Infer(plain) is null && resolver.NumberOf(plain) is null && converted.Any(other => resolver.Involves(other, plain)));
        return isSometimesConverted ? Evidence.Contradiction : combined;
    }
}
