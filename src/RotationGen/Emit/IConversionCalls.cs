namespace RotationGen.Emit;

/// <summary>The kernel calls that convert one type to another. From, To… and conversion methods all take theirs from here.</summary>
internal interface IConversionCalls
{
    /// <summary>The attribute of a member whose body is <see cref="One"/>.</summary>
    string? Inlining { get; }

    string One(string source);

    /// <summary>The quickest call for a source that is a parameter, and the attribute of the member that makes it.</summary>
    (string Call, string? Attribute) FromParameter(string source);

    string Try(string source, string result);

    string Near(string source, string near);

    string Many(string source, string destination);

    string Track(string converted);
}
