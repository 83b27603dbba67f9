using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;

namespace RotationGen.Declarations;

/// <summary>A conversion as its caller sees it.</summary>
/// <param name="IsDeclared">It is a [RotationConversion] method, and not a member of a rotation type.</param>
internal sealed record Conversion(ConversionSide Source, ConversionSide Target, bool IsDeclared);

/// <param name="Type">The type of one value: for many at once, the span's element.</param>
/// <param name="Axes">Null where it states none.</param>
/// <param name="Description">Null for a vector.</param>
internal sealed record ConversionSide(ITypeSymbol Type, Axes? Axes, Description? Description, HeldPosition Position)
{
    /// <summary>Null for the instance or the result.</summary>
    public IParameterSymbol? Parameter { get; init; }
}

internal enum HeldPosition
{
    None,

    /// <summary>It stores one, which no generated member reads.</summary>
    Unmarked,

    /// <summary>A matrix's translation, which counts opposite a pose.</summary>
    Implied,

    Pose,
}

/// <summary>Tells which generated methods convert, and between what. They may be of this project or of one that it references.</summary>
internal sealed class Conversions(Compilation compilation)
{
    private readonly ConcurrentDictionary<IMethodSymbol, Conversion?> conversions = new(SymbolEqualityComparer.Default);
    private readonly ConcurrentDictionary<INamedTypeSymbol, ConversionSide> owners = new(SymbolEqualityComparer.Default);

    public Conversion? Of(IMethodSymbol method) =>
        conversions.GetOrAdd(method, each => MethodReader.AttributeOn(each) is null ? ReadMember(each) : ReadDeclared(each));

    /// <summary>The rotation type that a generated member belongs to.</summary>
    public ConversionSide OwnerOf(ISymbol member) => owners.GetOrAdd(member.ContainingType, type => OfType(type, type));

    private Conversion? ReadMember(IMethodSymbol method)
    {
        ConversionSide Given(IParameterSymbol parameter) => OfType(ValueType(parameter), method) with { Parameter = parameter };
        IParameterSymbol? destination = method.Parameters.FirstOrDefault(each => each.Name is "destination" or "result");
        return method.Name switch
        {
            "From" or "TryFrom" or "Track" => new Conversion(Given(method.Parameters[0]), OwnerOf(method) with { Parameter = destination }, IsDeclared: false),
            "About" or "WithRotation" => new Conversion(Given(method.Parameters.Last()), OwnerOf(method), IsDeclared: false),
            not nameof(ToString) when method.Name.StartsWith("To", StringComparison.Ordinal) && method.Parameters.IsEmpty =>
                new Conversion(OwnerOf(method), OfType(method.ReturnType, method), IsDeclared: false),
            _ => null,
        };
    }

    private Conversion? ReadDeclared(IMethodSymbol method)
    {
        List<Operand> operands = Operand.Of(method, compilation);
        bool returnsResult = !method.ReturnsVoid && method.ReturnType.SpecialType != SpecialType.System_Boolean;
        if (operands.Count < (returnsResult ? 1 : 2))
        {
            return null;
        }

        ConversionSide target = returnsResult ? OfSlot(Slot.OfResult(method, Location.None), method) : OfOperand(operands[1]);
        return new Conversion(OfOperand(operands[0]), target, IsDeclared: true);
    }

    private ConversionSide OfOperand(Operand operand)
    {
        ConversionSide side = OfSlot(Slot.Of(operand.Value, Location.None) with { Type = ValueType(operand.Value) }, operand.Value);
        return operand.Position is null ? side : side with { Position = HeldPosition.Pose };
    }

    // A type's axes are those that the RotationInterop lines of the member's own project give it.
    private ConversionSide OfSlot(Slot slot, ISymbol member)
    {
        Axes? axes = (AxesReader.Read(slot.Attributes, new Problems()) ?? Meaning.Of(slot.Type, member.ContainingAssembly)?.Axes)?.Axes;
        return Side(slot.Type, axes, slot.ReadMeaning(compilation, new Problems())?.Description) with { Parameter = slot.Parameter };
    }

    private ConversionSide OfType(ITypeSymbol type, ISymbol member)
    {
        Meaning? meaning = Meaning.Of(type, member.ContainingAssembly);
        return Side(type, meaning?.Axes?.Axes, meaning?.Description);
    }

    private ConversionSide Side(ITypeSymbol type, Axes? axes, Description? description) => new(type, axes, description, description switch
    {
        null => HeldPosition.None,
        { Pose: not null } => HeldPosition.Pose,
        _ when !PositionFinder.HasPosition(type, description, compilation) => HeldPosition.None,
        _ => PositionFinder.HasTranslation(type, description, compilation) ? HeldPosition.Implied : HeldPosition.Unmarked,
    });

    private static ITypeSymbol ValueType(IParameterSymbol parameter) => Slot.SpanElement(parameter.Type) ?? parameter.Type;
}
