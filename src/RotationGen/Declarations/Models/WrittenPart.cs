namespace RotationGen.Declarations;

/// <summary>What the user's own code for a type has, as far as it changes what is generated.</summary>
/// <param name="Members">Each is a name, and for a method its parameter types in brackets.</param>
/// <param name="NamesInUse">The names that a new member would capture: those of extension methods, and of things that the type mentions.</param>
/// <param name="Attributes">The class names of the type's attributes.</param>
/// <param name="Properties">The public properties that Newtonsoft.Json writes unasked.</param>
/// <param name="Printed">What a formatted string shows. Empty where the user has a ToString or IFormattable.</param>
internal sealed record WrittenPart(
    EquatableArray<string> Members,
    EquatableArray<string> NamesInUse,
    EquatableArray<string> Attributes,
    EquatableArray<WrittenProperty> Properties,
    EquatableArray<PrintedMember> Printed,
    bool HasJsonConstructor,
    bool HasPublicConstructor,
    bool HasRemarks);

internal sealed record WrittenProperty(string Name, string Type);

/// <param name="Access">What follows the value in code.</param>
internal sealed record PrintedMember(string Access, bool IsNumber);
