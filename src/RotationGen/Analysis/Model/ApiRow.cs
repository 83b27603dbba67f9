namespace RotationGen.Analysis.Model;

/// <summary>A library's rows. Its types live in each of the namespaces, which are separated by spaces.</summary>
internal sealed record Library(string Name, string Namespaces, ApiRow[] Rows);

/// <summary>
/// What is known of each of the members on each of the types. Every list is separated by spaces. The lists of units and
/// axes hold parameter names, <see cref="Result"/> and <see cref="Inputs"/>.
/// </summary>
internal sealed record ApiRow(string Types, string Members, Role Role = Role.None)
{
    /// <summary>The return value, an out parameter named result, or the value of a field or property.</summary>
    public const string Result = "return";

    /// <summary>Every parameter that carries a value in.</summary>
    public const string Inputs = "*";

    /// <summary>In place of the types, for a name that means the same in any library.</summary>
    public const string AnyType = "*";

    public ApiTrait Traits { get; init; }

    /// <summary>The values that the result can take. A property that gives back what was stored has no range.</summary>
    public AngleRange? Range { get; init; }

    public Signature? Signature { get; init; }

    public string Degrees { get; init; } = "";

    public string Radians { get; init; } = "";

    /// <summary>Axes that the library uses as they are.</summary>
    public string UnitAxis { get; init; } = "";

    /// <summary>Axes that the library normalises itself.</summary>
    public string AnyAxis { get; init; } = "";

    /// <summary>Singles out an overload whose unit differs from that of its namesakes.</summary>
    public int? ParameterCount { get; init; }

    /// <summary>The first major version of the library's assembly for which the row holds.</summary>
    public int SinceVersion { get; init; }

    public bool HasUnits => Degrees.Length + Radians.Length > 0;

    public bool HasAxes => UnitAxis.Length + AnyAxis.Length > 0;
}
