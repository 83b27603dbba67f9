namespace RotationGen.Declarations;

/// <summary>A type or namespace that generated code calls by its simple name, where no name of the user's is in the way.</summary>
internal sealed record LibraryName(string Namespace, string Name, bool IsNamespace = false)
{
    private const string Suffix = "Attribute";

    /// <summary>
    /// A generator cannot see what another generates, so these are names that nobody would give to a generated type.
    /// Likely ones, such as Vector3 and Matrix, are reached through an alias and ::, which no type can capture.
    /// </summary>
    public static IReadOnlyList<LibraryName> All { get; } =
    [
        new("System", "Numerics", IsNamespace: true),

        // Their attributes are on every member, and the compiler would search each using directive for a simple name.
        new("System.CodeDom", "Compiler", IsNamespace: true),
        new("System.Diagnostics", "CodeAnalysis", IsNamespace: true),
        .. In("RotationGen", "DegreesAttribute", "RadiansAttribute"),
        .. In("System", "ArgumentException", "ArgumentNullException", "IEquatable", "IFormatProvider", "IFormattable"),
        .. In("System", "ReadOnlySpan", "SerializableAttribute", "Span"),
        .. In("System.ComponentModel", "EditorBrowsableAttribute", "EditorBrowsableState"),
        .. In("System.Diagnostics", "DebuggerDisplayAttribute"),
        .. In("System.Globalization", "CultureInfo"),
        .. In("System.Runtime.CompilerServices", "MethodImplAttribute", "MethodImplOptions"),
        .. In("System.Runtime.Serialization", "DataContractAttribute", "DataMemberAttribute"),
        .. In("System.Text.Json.Serialization", "JsonConstructorAttribute", "JsonIncludeAttribute"),
    ];

    public string FullName => $"{Namespace}.{Name}";

    /// <summary>An attribute goes without its suffix.</summary>
    public string ShortName => WithoutSuffix(Name);

    public static string WithoutSuffix(string name) =>
        name.EndsWith(Suffix, StringComparison.Ordinal) ? name.Substring(0, name.Length - Suffix.Length) : name;

    private static IEnumerable<LibraryName> In(string space, params string[] names) => names.Select(name => new LibraryName(space, name));
}
