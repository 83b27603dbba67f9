using RotationGen.Declarations;

namespace RotationGen.Emit;

/// <summary>Writes a constructor for a type that lacks one, and for a type with no data, the fields and all that goes with them.</summary>
internal sealed class StorageMembers(MemberWriter members, DeclaredType type, Features features)
{
    private readonly CodeWriter code = members.Code;
    private readonly string self = type.Rotation.FullName;
    private readonly Representation representation = type.Rotation.Representation;
    private readonly IReadOnlyList<string> fields = [.. type.Fields.Select(field => field.Name)];
    private readonly TextMembers text = new(members, type);

    public string BaseList
    {
        get
        {
            string?[] interfaces = [NeedsEquality ? $"global::System.IEquatable<{self}>" : null, text.IsFormattable ? TextMembers.Interface : null];
            return interfaces.Any(name => name is not null) ? " : " + string.Join(", ", interfaces.OfType<string>()) : "";
        }
    }

    public string?[] TypeAttributes =>
    [
        type.NeedsFields && !type.Written.Attributes.Contains("DebuggerDisplayAttribute") ? "[global::System.Diagnostics.DebuggerDisplayAttribute(\"{ToString(),nq}\")]" : null,
        Serializers.OnType,
    ];

    // A record's equality comes from the compiler.
    private bool NeedsEquality => type.NeedsFields && !type.IsRecord;

    private bool HasAngle => representation.Kind == Kind.AxisAngle;

    private IEnumerable<(VectorType Type, string Access)> VectorConstructors => members.Vectors.Where(vector =>
        type is { NeedsFields: true, Constructor.Marker: null, Rotation.IsPose: false } && representation.Kind.StartsWithVector
        && !type.Written.Members.Contains($".ctor({vector.Type.FullName}{(HasAngle ? ", " + type.Rotation.Real : "")})"));

    private SerializerMarks Serializers => new(code, type, features, hasOneConstructor: !VectorConstructors.Any() && !type.Written.HasPublicConstructor);

    private string ConstructorName => Names.Simple(self);

    private string Stores => MemberWriter.Summary($"Stores {Phrases.Meaning(representation)}{(type.Rotation.IsPose ? " and a position" : "")}, as given. Conversions check it.");

    public void Write()
    {
        foreach ((string name, int index) in type.Fields.Where(_ => type.NeedsFields))
        {
            code.Paragraph(
            [
                MemberWriter.Summary(Phrases.Component(type.Rotation, index)),
                Marks.Data,
                .. Serializers.OnField,
                $"{Names.UnitOf(representation, index)}public readonly {type.Rotation.Real} {name};",
            ]);
        }

        foreach (GeneratedConstructor constructor in new[] { type.Constructor, type.WholeConstructor }.OfType<GeneratedConstructor>())
        {
            WriteConstructor(constructor);
        }

        if (type.Replacement is { } replacement && !members.GivesWay(ReplacementMembers.Method))
        {
            ReplacementMembers.WriteConstructor(code, type, replacement);
        }

        foreach ((VectorType vector, string access) in VectorConstructors)
        {
            WriteVectorConstructor(vector, access);
        }

        if (type.NeedsFields)
        {
            Serializers.WriteStandIns();
            WriteDeconstruct();
        }

        text.Write();
        if (NeedsEquality)
        {
            WriteEquality();
        }
    }

    private void WriteConstructor(GeneratedConstructor constructor)
    {
        List<Parameter> parameters = [.. constructor.Parameters.Select(each => new Parameter(each.Type, each.Name, Names.UnitOf(representation, each.Component)))];
        if (constructor.Marker is not null)
        {
            parameters.Add(new Parameter(constructor.Marker, ConstructorPlanner.MarkerName));
        }

        code.Paragraph(
            Stores,
            Marks.Code,
            Serializers.OnConstructor,
            constructor.SetsRequiredMembers ? Names.SetsRequiredMembers : null,
            Names.Inline,
            $"{constructor.Accessibility} {ConstructorName}({string.Join(", ", parameters)})",
            constructor.Chained is { } chained ? Names.Chain(chained) : null);
        var creation = new CreationWriter(_ => throw new InvalidOperationException("A constant holds no component."), type.Rotation.Floats);
        List<string> constants = [.. constructor.Constants.Select(each => $"this.{each.Name} = {creation.Expression(each.Value)};")];
        code.Body([.. constructor.Parameters.Select(each => $"this.{each.Member} = {each.Name};"), .. creation.Statements, .. constants]);
    }

    private void WriteVectorConstructor(VectorType vector, string access)
    {
        string name = HasAngle ? "axis" : "vector", cast = type.Rotation.Floats == vector.Floats ? "" : $"({type.Rotation.Real})";
        string angle = HasAngle ? $", {Names.UnitOf(representation, 3)}{type.Rotation.Real} angle" : "";
        code.Paragraph(
            Stores,
            Marks.Code,
            $"{access} {ConstructorName}({Names.UnitOf(representation, 0)}{vector.FullName} {name}{angle})",
            $"    : this({VectorArgument.CoordinatesOf(vector, name, cast)}{(HasAngle ? ", angle" : "")})");
        code.Body();
    }

    private void WriteDeconstruct() => members.Method(
        "Gives the components, in constructor order.",
        $"public {members.ReadOnly}void Deconstruct",
        "Deconstruct",
        [.. fields.Select((name, index) => new Parameter("out " + type.Rotation.Real, MemberNames.Parameter(name), Names.UnitOf(representation, index)))],
        [.. fields.Select(name => $"{MemberNames.Parameter(name)} = {name};")]);

    private void WriteEquality()
    {
        const string Caveat = "One rotation can have several values: RadiansTo compares rotations.";
        Parameter[] operands = [new(self, "left"), new(self, "right")];
        members.Instance($"Whether the components are equal. {Caveat}", "bool", "Equals", [new(self, "other")], string.Join(" && ", fields.Select(name => $"{name}.Equals(other.{name})")));
        members.Instance("Whether the object is of this type and has equal components.", "bool", "Equals", [new("object", "obj")], $"obj is {self} other && Equals(other)", "public override");

        members.Method(
            "A hash of the components.",
            $"public override {members.ReadOnly}int GetHashCode",
            "GetHashCode",
            [],
            ["int hash = 0;", .. fields.Select(name => $"hash = unchecked((hash * 31) + {name}.GetHashCode());"), "return hash;"]);
        members.Method($"Whether the components are equal. {Caveat}", "public static bool operator ==", "op_Equality", operands, ["left.Equals(right)"]);
        members.Method("Whether any component differs.", "public static bool operator !=", "op_Inequality", operands, ["!left.Equals(right)"]);
    }
}
