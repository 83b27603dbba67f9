using RotationGen.Declarations;

namespace RotationGen.Emit;

/// <param name="Type">With "out " before it for an out parameter.</param>
internal readonly record struct Parameter(string Type, string Name, string Attribute = "", string Default = "")
{
    public static Parameter[] Coordinates(string type, string prefix = "") =>
        [.. "XYZ".Select(axis => new Parameter(type, prefix == "" ? char.ToLowerInvariant(axis).ToString() : prefix + axis))];

    public override string ToString() => $"{Attribute}{Type} {Name}{Default}";
}

/// <summary>Writes a type's documented members, leaving out those that the user has written.</summary>
internal sealed class MemberWriter(CodeWriter code, DeclaredType type, IEnumerable<VectorType> vectors, Features features)
{
    private readonly HashSet<string> written = [.. type.Written.Members, type.Rotation.Name];

    public CodeWriter Code => code;

    public KernelAliases Aliases { get; } = new(type);

    /// <summary>The types that a member can take as a vector, each with the accessibility of such a member.</summary>
    public IReadOnlyList<(VectorType Type, string Access)> Vectors { get; } =
    [
        .. from vector in features.Numerics ? vectors.Prepend(VectorType.Numerics) : vectors
           let access = vector.Reach.AccessibilityIn(type.Rotation.Reach)
           where access is not null
           select (vector, access),
    ];

    /// <summary>The modifier that spares callers a defensive copy, where the language has it.</summary>
    public string ReadOnly => features.ReadOnlyMembers ? "readonly " : "";

    /// <summary>
    /// Whether a member that release 1.0.0 did not have must be left out, with all its overloads, because the user's code has
    /// another use for the name. <see cref="NewerMembers"/> lists those members.
    /// </summary>
    public bool GivesWay(string name) => type.Written.NamesInUse.Contains(name) || written.Any(member => member.Split('(', '<')[0] == name);

    /// <summary>A kernel that is generic in the type and its codec. For a pose, its counterpart with the same methods.</summary>
    public string Kernel(string name) => type.Rotation.IsPose
        ? Aliases.For("Pose" + name, $"{Names.Kernels}Pose{name}<{PoseNames.TypeArguments(type.Rotation)}>")
        : Aliases.For(name, $"{Names.Kernels}{name}<{type.Rotation.FullName}, {type.Rotation.Codec}>");

    public void Static(
        Documentation summary, string returns, string name, Parameter[] parameters, string body,
        string access = "public", string? attribute = null) =>
        Method(summary, $"{access} static {returns} {name}", name, parameters, [body], attribute);

    public void Instance(
        Documentation summary, string returns, string name, Parameter[] parameters, string body,
        string access = "public", string? attribute = null) =>
        Method(summary, $"{access} {ReadOnly}{returns} {name}", name, parameters, [body], attribute);

    /// <param name="start">The declaration up to its parameters.</param>
    /// <param name="name">Its name in metadata.</param>
    /// <param name="body">One expression, or several statements.</param>
    public void Method(
        Documentation summary, string start, string name, Parameter[] parameters, IReadOnlyList<string> body, string? attribute = null)
    {
        if (written.Contains(name) || written.Contains($"{name}({string.Join(", ", parameters.Select(parameter => parameter.Type))})"))
        {
            return;
        }

        string comment = string.Join("\n", summary.Lines(parameters));
        string declaration = $"{start}({string.Join(", ", parameters)})";
        if (body.Count > 1)
        {
            code.Paragraph(comment, Marks.Code, attribute, declaration);
            code.Body(body);
        }
        else
        {
            code.Paragraph(comment, Marks.Code, attribute, $"{declaration} => {body[0]};");
        }
    }

    public void StaticProperty(string summary, string returns, string name, string body)
    {
        if (!written.Any(member => member.Split('(', '<')[0] is var taken && (taken == name || taken == "get_" + name)))
        {
            code.Paragraph(Summary(summary), Marks.Code, $"public static {returns} {name} => {body};");
        }
    }

    public static string Summary(string text) => $"/// <summary>{text}</summary>";
}
