using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;

namespace RotationGen.Declarations;

/// <summary>A conversion as its caller sees it.</summary>
/// <param name="IsDeclared">It is a [RotationConversion] method, and not a member of a rotation type.</param>
internal sealed record Conversion(ConversionSide Source, ConversionSide Target, bool IsDeclared);

/// <param name="Type">The type of one value: for many at once, the span's element.</param>
/// <param name="Parameter">Null for the instance or the result.</param>
/// <param name="Axes">Null where it states none.</param>
internal sealed record ConversionSide(ITypeSymbol Type, IParameterSymbol? Parameter, Axes? Axes);

/// <summary>Tells which generated methods convert, and between what. They may be of this project or of one that it references.</summary>
internal sealed class Conversions
{
    private readonly ConcurrentDictionary<IMethodSymbol, Conversion?> known = new(SymbolEqualityComparer.Default);

    /// <summary>The axes that a type has for the code that was generated into a project.</summary>
    public static Axes? AxesOf(ITypeSymbol type, IAssemblySymbol project) => Meaning.Of(type, project)?.Axes?.Axes;

    public Conversion? Of(IMethodSymbol method) =>
        known.GetOrAdd(method, each => MethodReader.AttributeOn(each) is null ? ReadMember(each) : ReadDeclared(each));

    private static Conversion? ReadMember(IMethodSymbol method)
    {
        ConversionSide own = Side(method, method.ContainingType, []);
        IParameterSymbol? destination = method.Parameters.FirstOrDefault(each => each.Name is "destination" or "result");
        return method.Name switch
        {
            "From" or "TryFrom" or "Track" => new Conversion(Side(method.Parameters[0]), own with { Parameter = destination }, IsDeclared: false),
            "About" or "WithRotation" => new Conversion(Side(method.Parameters.Last()), own, IsDeclared: false),
            not nameof(ToString) when method.Name.StartsWith("To", StringComparison.Ordinal) && method.Parameters.IsEmpty =>
                new Conversion(own, Side(method, method.ReturnType, []), IsDeclared: false),
            _ => null,
        };
    }

    private static Conversion? ReadDeclared(IMethodSymbol method)
    {
        bool returnsResult = !method.ReturnsVoid && method.ReturnType.SpecialType != SpecialType.System_Boolean;
        if (method.Parameters.Length < (returnsResult ? 1 : 2))
        {
            return null;
        }

        ConversionSide target = returnsResult ? Side(method, method.ReturnType, method.GetReturnTypeAttributes()) : Side(method.Parameters[1]);
        return new Conversion(Side(method.Parameters[0]), target, IsDeclared: true);
    }

    private static ConversionSide Side(IParameterSymbol parameter) =>
        Side(parameter, Slot.SpanElement(parameter.Type) ?? parameter.Type, parameter.GetAttributes()) with { Parameter = parameter };

    private static ConversionSide Side(ISymbol owner, ITypeSymbol type, IEnumerable<AttributeData> attributes) =>
        new(type, Parameter: null, AxesReader.Read(attributes, new Problems())?.Axes ?? AxesOf(type, owner.ContainingAssembly));
}
