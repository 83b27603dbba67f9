using RotationGen.Declarations;

namespace RotationGen.Emit;

/// <summary>Writes ToString for a type with generated fields, and formatting for any type whose text the user has left alone.</summary>
internal sealed class TextMembers(MemberWriter members, DeclaredType type)
{
    public const string Interface = "global::System.IFormattable";

    private const string Invariant = "global::System.Globalization.CultureInfo.InvariantCulture";

    private readonly EquatableArray<PrintedMember> printed = type.Written.Printed;

    public bool IsFormattable => printed.Count > 0;

    public void Write()
    {
        if (type.NeedsFields)
        {
            IReadOnlyList<string> fields = [.. type.Fields.Select(field => field.Name)];
            string format = string.Join(", ", fields.Select((name, index) => $"{name} = {{{index}:R}}"));

            // A literal for each row, since a matrix's would not fit a line.
            format = format.Replace(", M21", ", \" + \"M21").Replace(", M31", ", \" + \"M31").Replace(", Tx", ", \" + \"Tx");
            members.Instance(
                "The components, written the same in every culture.",
                "string",
                "ToString",
                [],
                $"string.Format({Invariant}, \"{type.Rotation.Name} {{{{ {format} }}}}\", {string.Join(", ", fields)})",
                "public override");
        }

        if (IsFormattable)
        {
            WriteFormatting();
        }
    }

    // The interface is explicit, because beside a public overload with a provider, CA1305 would flag every ToString().
    private void WriteFormatting()
    {
        if (!type.Written.NamesInUse.Contains("ToString"))
        {
            members.Instance(
                "The components, each in a numeric format such as \"F1\", written the same in every culture.",
                "string",
                "ToString",
                [new("string", "format")],
                $"(({Interface})this).ToString(format, null)");
        }

        IEnumerable<string> parts = printed.Select((member, index) =>
            $"    + \"{(index == 0 ? "" : ",")} {member.Access.TrimStart('.').Replace("@", "")} = \" + this{member.Access}{(member.IsNumber ? ".ToString(format, provider)" : "")}");
        members.Code.Paragraph(Marks.Code, $"{members.ReadOnly}string {Interface}.ToString(string format, global::System.IFormatProvider provider)");
        members.Code.Body(
        [
            .. CodeWriter.If("string.IsNullOrEmpty(format)", "return ToString();"),
            $"provider = provider ?? {Invariant};",
            $"return \"{type.Rotation.Name} {{\"",
            .. parts,
            "    + \" }\";",
        ]);
    }
}
