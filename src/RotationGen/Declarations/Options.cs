using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace RotationGen.Declarations;

/// <summary>The arguments of an attribute, by name, whether they go to its constructor or its properties.</summary>
internal sealed class Options(AttributeData attribute, Problems problems)
{
    public bool AreValid { get; private set; } = attribute.AttributeConstructor is not null
        && attribute.ConstructorArguments.Length == attribute.AttributeConstructor.Parameters.Length
        && attribute.ConstructorArguments.Concat(attribute.NamedArguments.Select(pair => pair.Value)).All(value => value.Kind != TypedConstantKind.Error);

    public TypedConstant? Find(string name) =>
        attribute.NamedArguments.Where(pair => pair.Key == name).Select(pair => (TypedConstant?)pair.Value).FirstOrDefault()
        ?? (PositionOf(name) is >= 0 and int position && position < attribute.ConstructorArguments.Length ? attribute.ConstructorArguments[position] : null);

    /// <summary>False too for a parameter that has its default because no argument is given.</summary>
    public bool IsWritten(string name) => attribute.NamedArguments.Any(pair => pair.Key == name) || ArgumentFor(name) is not null;

    /// <summary>The value of an option that is an enum with so many members.</summary>
    public int Choice(string name, int count)
    {
        int value = Find(name) is { Kind: TypedConstantKind.Enum, Value: int given } ? given : 0;
        if (value >= 0 && value < count)
        {
            return value;
        }

        Refuse(name, "write one of the enum's named values");
        return 0;
    }

    /// <summary>The value of an option that is a finite number above zero, or null where it is not given.</summary>
    public double? Positive(string name, string example)
    {
        if (Find(name) is not { Kind: TypedConstantKind.Primitive, Value: double given })
        {
            return null;
        }

        if (given is > 0 and <= double.MaxValue)
        {
            return given;
        }

        Refuse(name, $"write a number above zero, such as {example}");
        return null;
    }

    public void Refuse(string name, string remedy)
    {
        AreValid = false;
        problems.Add(DeclarationRules.BadOption, PlaceOf(name), name, remedy);
    }

    public Location PlaceOf(string name) => ArgumentFor(name)?.GetLocation() ?? attribute.Place();

    private AttributeArgumentSyntax? ArgumentFor(string name)
    {
        SeparatedSyntaxList<AttributeArgumentSyntax> arguments = (attribute.ApplicationSyntaxReference?.GetSyntax() as AttributeSyntax)?.ArgumentList?.Arguments ?? default;
        return arguments.FirstOrDefault(each => name.Equals((each.NameEquals?.Name ?? each.NameColon?.Name)?.Identifier.ValueText, StringComparison.OrdinalIgnoreCase))
            ?? arguments.Where(each => each.NameEquals is null).ElementAtOrDefault(PositionOf(name));
    }

    private int PositionOf(string name) =>
        attribute.AttributeConstructor?.Parameters.FirstOrDefault(parameter => name.Equals(parameter.Name, StringComparison.OrdinalIgnoreCase))?.Ordinal ?? -1;
}
