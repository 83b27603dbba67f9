using System.Collections.Immutable;
using Microsoft.CodeAnalysis;

namespace RotationGen.Declarations;

/// <summary>The reasons why a declaration cannot be served. Each has a page under docs/rules.</summary>
internal static class DeclarationRules
{
    private const string Category = "Declaration";

    public static readonly DiagnosticDescriptor NotPartial = new(
        "ROT0001", "A rotation type must be partial", "Add 'partial' to '{0}', so that code can be generated for '{1}'",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true, helpLinkUri: HelpLinks.For("ROT0001"),
        description: "The generator adds members in a second part of the type, so the type and every type around it must be partial.");

    public static readonly DiagnosticDescriptor NotStruct = new(
        "ROT0002", "A rotation type must be a struct",
        "The rotation type '{0}' is a {1}: declare it as a 'partial struct' or 'partial record struct'",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true, helpLinkUri: HelpLinks.For("ROT0002"),
        description: "A rotation type is a struct or a record struct, and not a ref struct. To convert a class, use it in a "
            + "[RotationConversion] method, or describe it with [assembly: RotationInterop].");

    public static readonly DiagnosticDescriptor Generic = new(
        "ROT0003", "A rotation type cannot be generic",
        "The rotation type '{0}' depends on the type parameters of '{1}': "
            + "declare a type for float and one for double, outside any generic type",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true, helpLinkUri: HelpLinks.For("ROT0003"),
        description: "The formulas are written for float and double, so neither a rotation type nor a type around it can have type "
            + "parameters. Declare a type for each precision; they convert to each other.");

    public static readonly DiagnosticDescriptor FileLocal = new(
        "ROT0004", "A rotation type cannot be file-local",
        "The members of '{0}' are generated in another file: write 'internal' in place of 'file'",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true, helpLinkUri: HelpLinks.For("ROT0004"),
        description: "Generated members are in another file, which cannot add to a file-local type.");

    public static readonly DiagnosticDescriptor TwoKinds = new(
        "ROT0005", "A rotation type has one kind", "'{0}' is already marked [{1}]: remove [{2}], or declare a second type for it",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true, helpLinkUri: HelpLinks.For("ROT0005"),
        description: "The attribute says what the numbers mean, and they can mean only one thing. Two types with one attribute each "
            + "convert to each other.");

    public static readonly DiagnosticDescriptor MissingMember = new(
        "ROT0006", "A component has no member", "'{0}' has {1}: {2}",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true, helpLinkUri: HelpLinks.For("ROT0006"),
        description: "Each number of the rotation needs one field or property, which is found by its name and never by its position. "
            + "If yours have other names, list them in the attribute, as in Members = new[] { \"Yaw\", \"Pitch\", \"Roll\" }.");

    public static readonly DiagnosticDescriptor MixedMembers = new(
        "ROT0007", "Components must be all float or all double",
        "The component '{0}' is {1}: declare it as {2}, so that all components are float or all are double",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true, helpLinkUri: HelpLinks.For("ROT0007"),
        description: "The members that hold the rotation decide its precision, so they must all be float or all be double.");

    public static readonly DiagnosticDescriptor BadOption = new(
        "ROT0008", "An option of the attribute is not valid", "'{0}' is not valid: {1}",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true, helpLinkUri: HelpLinks.For("ROT0008"),
        description: "An option is none of its enum's values, Name cannot follow 'To' in a method's name, or Members does not name "
            + "each number once. An entry of Members is a name, a path such as \"Row0.X\", or an index such as \"[3]\".");

    public static readonly DiagnosticDescriptor CannotCreate = new(
        "ROT0009", "A rotation type cannot be created", "'{0}' cannot be created from its components: {1}",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true, helpLinkUri: HelpLinks.For("ROT0009"),
        description: "A conversion must create its result. The type needs members that can be set, or a constructor whose parameters "
            + "are named after them. If the setters write to an array, that constructor must allocate it.");

    public static readonly DiagnosticDescriptor TooManyTypes = new(
        "ROT0010", "A project has more than 100 rotation types",
        "This project has {0} rotation types and the limit is {1}, because every pair gets conversions: move some to another project",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true, helpLinkUri: HelpLinks.For("ROT0010"),
        description: "Every pair of rotation types gets conversions, so the generated code grows with the square of their number. Move "
            + "some to another project, or use [RotationConversion] methods, which do not count.");

    public static readonly DiagnosticDescriptor CannotJoin = new(
        "ROT0011", "Another library's type cannot be used", "RotationInterop cannot use '{0}': {1}",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true, helpLinkUri: HelpLinks.For("ROT0011"),
        description: "RotationInterop needs a type that generated code can name, and only one line for it. Unless RotationGen knows "
            + "the type, say what it holds, as in Kind = RotationKind.UnitQuaternion.");

    public static readonly DiagnosticDescriptor NameTaken = new(
        "ROT0012", "A conversion's name is taken",
        "'{0}' already converts to '{1}': choose another name for '{2}', such as Name = \"{3}\"",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true, helpLinkUri: HelpLinks.For("ROT0012"),
        description: "A conversion is called 'To' and the type's name, so two types of one name would share it. Give one of them a "
            + "Name in its RotationInterop line.");

    public static readonly DiagnosticDescriptor NameClash = new(
        "ROT0013", "A name clashes with a generated field", "'{0}' needs a member named '{1}': rename this {2}",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true, helpLinkUri: HelpLinks.For("ROT0013"),
        description: "A type with no data is given a field for each number, such as X or Angle. C# allows neither the type nor another "
            + "member to have the same name.");

    public static readonly DiagnosticDescriptor OldLanguage = new(
        "ROT0014", "Rotation types need C# 7.3", "The members of '{0}' need C# 7.3: set LangVersion to 7.3 or later",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true, helpLinkUri: HelpLinks.For("ROT0014"),
        description: "Generated code is C# 7.3. Remove LangVersion from the project file, or set it to 7.3 or later.");

    public static readonly DiagnosticDescriptor BadMethod = new(
        "ROT0021", "A conversion method cannot be generated", "The body of '{0}' cannot be generated: {1}",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true, helpLinkUri: HelpLinks.For("ROT0021"),
        description: "A [RotationConversion] method is partial, and has a shape such as T M(S source), T M(S source, T near), bool M(S "
            + "source, out T result) or void M(S source, T destination). A side that is not a known rotation type needs an "
            + "attribute, such as [RotationMatrix] or [return: UnitQuaternion].");

    public static readonly DiagnosticDescriptor BadAxes = new(
        "ROT0022", "The axes are not valid", "The axes \"{0}\" are not valid: {1}",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true, helpLinkUri: HelpLinks.For("ROT0022"),
        description: "Axes are three letters that say where +x, +y and +z point, as in \"FLU\": one of R and L, one of U and D, and "
            + "one of F and B. E, W, N and S mean R, L, F and B. Body must have the same handedness. AxisConvention has those "
            + "of well-known systems.");

    public static readonly DiagnosticDescriptor NoPosition = new(
        "ROT0032", "The position of a pose is not known", "The position of '{0}' is not known: {1}",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true, helpLinkUri: HelpLinks.For("ROT0032"),
        description: "A pose's position is a matrix's translation, a vector called Position, Translation or Origin, or three numbers "
            + "such as Tx, Ty and Tz. Where there is none of those, or more than one, name it in the Members of [Pose].");

    public static ImmutableArray<DiagnosticDescriptor> All { get; } = ImmutableArray.Create(
        NotPartial, NotStruct, Generic, FileLocal, TwoKinds, MissingMember, MixedMembers, BadOption, CannotCreate, TooManyTypes,
        CannotJoin, NameTaken, NameClash, OldLanguage, BadMethod, BadAxes, NoPosition);
}
