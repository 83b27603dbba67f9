using System.Collections.Immutable;
using Microsoft.CodeAnalysis;

namespace RotationGen.Declarations;

/// <summary>Declarations that are served, but perhaps not as meant. Each has a page under docs/rules.</summary>
internal static class DeclarationWarnings
{
    private const string Category = "Declaration";

    public static readonly DiagnosticDescriptor PositionAsRotation = new(
        "ROT0015",
        "X, Y and Z may be a position",
        "X, Y and Z are taken for the rotation of '{0}', though it also has {1}: "
            + "if those hold it, write {2}; if not, name X, Y and Z in Members",
        Category, DiagnosticSeverity.Warning, isEnabledByDefault: true, helpLinkUri: HelpLinks.For("ROT0015"),
        description: "Unless Members says otherwise, X, Y and Z are taken for the rotation. Beside members such as Rx or Qx they are "
            + "more likely a position, and every result would be wrong.");

    public static readonly DiagnosticDescriptor ConstructorUnits = new(
        "ROT0016",
        "A constructor takes other units than the type holds",
        "'{0}' is declared to hold {1}, but its constructor takes '{2}' in {3}: "
            + "rename the parameter, as in '{4}', or correct the declared Units",
        Category, DiagnosticSeverity.Warning, isEnabledByDefault: true, helpLinkUri: HelpLinks.For("ROT0016"),
        description: "Results are created by passing each number to the constructor's parameter of the same name, so an angle would be "
            + "converted twice. Put the unit in the parameter's name, or correct Units in the attribute.");

    public static readonly DiagnosticDescriptor HiddenExtension = new(
        "ROT0017",
        "A generated member hides an extension method",
        "Calls reach the generated '{0}.{1}' and not this extension method: "
            + "rename it, or move it into '{0}', where it replaces the generated one",
        Category, DiagnosticSeverity.Warning, isEnabledByDefault: true, helpLinkUri: HelpLinks.For("ROT0017"),
        description: "C# prefers a type's own method to an extension method, so existing calls now reach the generated one. That may "
            + "do something else: Inverse() removes a matrix's scale, for example.");

    public static readonly DiagnosticDescriptor UnknownCorner = new(
        "ROT0018",
        "The corner of a 4×4 matrix is not known",
        "'{0}' seems to be a 4×4 matrix, but results will have 0 in its corner: "
            + "name all 16 entries in Members, row by row, and make them settable",
        Category, DiagnosticSeverity.Warning, isEnabledByDefault: true, helpLinkUri: HelpLinks.For("ROT0018"),
        description: "A rotation as a 4×4 matrix has 1 as its last entry. Which member that is cannot be told, or it cannot be set, so "
            + "results would be singular.");

    public static readonly DiagnosticDescriptor UnusedInterop = new(
        "ROT0019",
        "Nothing is generated for a type in RotationInterop",
        "Nothing is generated for '{0}', because this project has no rotation type to convert it to: "
            + "declare one, or a [RotationConversion] method",
        Category, DiagnosticSeverity.Warning, isEnabledByDefault: true, helpLinkUri: HelpLinks.For("ROT0019"),
        description: "RotationInterop only describes another library's type. The conversions belong to your own rotation types and "
            + "[RotationConversion] methods, and this project has none that uses it.");

    public static readonly DiagnosticDescriptor SerializerLosesValue = new(
        "ROT0020",
        "A serializer loses a rotation's value",
        "{0} loses the value of '{1}', because {2}: {3}",
        Category, DiagnosticSeverity.Warning, isEnabledByDefault: true, helpLinkUri: HelpLinks.For("ROT0020"),
        description: "Some serializers cannot see or cannot set generated fields, and give zeros with no error. Declare the members "
            + "yourself, under the same names.");

    public static readonly DiagnosticDescriptor AxesOnOneSide = new(
        "ROT0023",
        "Only one side of a conversion states its axes",
        "'{0}' changes no axes, because none are stated for '{1}': add [{2}Axes(…)], with the other side's if they are the same",
        Category, DiagnosticSeverity.Warning, isEnabledByDefault: true, helpLinkUri: HelpLinks.For("ROT0023"),
        description: "A conversion changes axes only when both sides state theirs, and no library's type has axes until you state "
            + "them. This one takes the numbers as they are.");

    public static readonly DiagnosticDescriptor StrayAttribute = new(
        "ROT0024",
        "An attribute has no effect outside a conversion method",
        "[{0}] has no effect here: mark the method [RotationConversion], or put the attribute on the type",
        Category, DiagnosticSeverity.Warning, isEnabledByDefault: true, helpLinkUri: HelpLinks.For("ROT0024"),
        description: "On a parameter or a return value, [Axes] and the rotation attributes describe a side of a [RotationConversion] "
            + "method. To state an angle's unit on another method, use [Degrees] or [Radians].");

    public static readonly DiagnosticDescriptor UnrealAxes = new(
        "ROT0026",
        "Unreal's angles have other axes than its other numbers",
        "AxisConvention.{0} gives wrong results here: {1}",
        Category, DiagnosticSeverity.Warning, isEnabledByDefault: true, helpLinkUri: HelpLinks.For("ROT0026"),
        description: "In Unreal and CARLA, a positive pitch or roll turns the other way than a positive angle about y or x. "
            + "Their yaw, pitch and roll need AxisConvention.UnrealRotator, and their quaternions and vectors AxisConvention.Unreal.");

    public static readonly DiagnosticDescriptor NotRead = new(
        "ROT0029",
        "An attribute or an option is not read",
        "{0} has no effect here: {1}",
        Category, DiagnosticSeverity.Warning, isEnabledByDefault: true, helpLinkUri: HelpLinks.For("ROT0029"),
        description: "The generator does not read the attribute or the option in this place, so the conversion is not the one that "
            + "it describes. The message says where it belongs.");

    public static readonly DiagnosticDescriptor ContradictingName = new(
        "ROT0030",
        "A name contradicts the declaration",
        "'{0}' is named as {1}, but is declared as {2}: {3}",
        Category, DiagnosticSeverity.Warning, isEnabledByDefault: true, helpLinkUri: HelpLinks.For("ROT0030"),
        description: "The generated code follows the attributes and not the names. Where a name says another axis, unit or kind "
            + "of vector, one of the two is wrong.");

    public static readonly DiagnosticDescriptor WrongLength = new(
        "ROT0031",
        "Storage has another length than its rotation",
        "'{0}' holds {1} numbers, but its first {2} are used: list the right ones in Members{3}",
        Category, DiagnosticSeverity.Warning, isEnabledByDefault: true, helpLinkUri: HelpLinks.For("ROT0031"),
        description: "Unless Members says otherwise, storage that is reached by index holds the components and nothing else. This "
            + "one is longer or shorter, so its first elements are probably not the rotation.");

    public static readonly DiagnosticDescriptor UnitOnOneSide = new(
        "ROT0033",
        "Only one side of a conversion states its unit of length",
        "'{0}' does not scale the position, because no unit is stated for '{1}': {2}, such as 1 for metres",
        Category, DiagnosticSeverity.Warning, isEnabledByDefault: true, helpLinkUri: HelpLinks.For("ROT0033"),
        description: "A conversion scales a position only when both sides state MetersPerUnit, and no library's type has a unit until "
            + "you state it. This one takes the numbers as they are.");

    /// <summary>Those that <see cref="DeclarationAnalyzer"/> reports.</summary>
    public static ImmutableArray<DiagnosticDescriptor> OfDeclarations { get; } = ImmutableArray.Create(
        PositionAsRotation, ConstructorUnits, HiddenExtension, UnknownCorner, UnusedInterop, AxesOnOneSide, StrayAttribute, UnrealAxes,
        NotRead, ContradictingName, WrongLength, UnitOnOneSide);
}
