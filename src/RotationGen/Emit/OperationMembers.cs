using RotationGen.Declarations;
using static RotationGen.Emit.CodecWriter;
using static RotationGen.Emit.Names;

namespace RotationGen.Emit;

/// <summary>Writes the operations that every rotation type has. A pose lacks those that would have to make up a position.</summary>
internal sealed class OperationMembers(MemberWriter members, Rotation type, Layout layout, Features features)
{

    private readonly string self = type.FullName;
    private readonly Kind kind = type.Kind;
    private readonly string operations = members.Kernel("Operations");

    private readonly string noun = Phrases.Noun(type);

    /// <summary>The type that holds the rotation's components and nothing else.</summary>
    private readonly Rotation plain = type.IsPose ? type.RotationPart() : type;

    public void Write()
    {
        WriteOwnComponents();
        WriteThen();
        WriteProduct();
        WriteDistance("RadiansTo", degrees: false);
        WriteDistance("DegreesTo", degrees: true);
        WriteSlerp();
        if (!type.IsPose)
        {
            WriteBetween();
            WriteSwingTwist();
        }

        new MotionMembers(members, type, features).Write();
        new FitMembers(members, type, features).Write();
        LookMembers.Write(members, type);
        foreach (VectorMap map in VectorMap.All(type, layout))
        {
            new VectorMapMembers(members, map, features).Write();
        }
    }

    // These work on the kind's own components, with no detour through a quaternion.
    private void WriteOwnComponents()
    {
        string refusal = Refusal("Rotation");
        string Call(string method, string components, string last) => $"{Kernels}{kind.CarefulClass}.{method}({components}, {Format(type)}, {last})";

        // IsValid and Normalized are there for the values that the type's tolerance refuses.
        string Any(string whenMalformed) => layout.CanBeMalformed ? AnyComponents(type, "this", whenMalformed) : Load(type, "this");
        string accepted = type.Tolerance is null ? Any(refusal) : Components(type, "this", refusal);

        string identity = $"new {Kernels}{kind.KernelValue}({string.Join(", ", kind.Identity)})";
        string hasPosition = type.IsPose ? $" && {Kernels}Numbers.IsFinite({type.PositionCodec()}.Load(this))" : "";
        members.StaticProperty($"The {noun} that changes nothing.", self, "Identity", Make(identity, "Join", "default"));
        members.Instance(
            "Whether the components are finite, and unit or orthonormal within the tolerance.",
            "bool",
            "IsValid",
            [new("double", "tolerance", Default: " = 1e-5")],
            Call("IsValid", Any(Kernels + "Refusal.Quiet"), "tolerance") + hasPosition);

        Documentation normalized = new("The nearest valid value. It is not made canonical.") { Throws = Phrases.NotRotation };
        members.Instance(normalized, self, "Normalized", [], Make(Call("Normalize", Any(refusal), refusal), "Keep", "this"));
        Documentation inverse = new($"The {noun} that undoes this one.") { Throws = Phrases.NotRotation };
        members.Instance(inverse, self, "Inverse", [], Make(Call("Invert", accepted, refusal), "Inverse", "this"));
    }

    /// <summary>A value with these components. For a pose, an operation gives it its position, from the argument.</summary>
    private string Make(string components, string operation, string argument) =>
        type.IsPose ? $"{operations}.{operation}({Store(plain, components)}, {argument})" : Store(type, components);

    private void WriteThen() => members.Instance(
        new Documentation(type.IsPose ? "Takes a point through this pose, and then through the next." : "First this rotation, then the next, both about fixed axes.") { Throws = Phrases.EitherNotRotation },
        self,
        "Then",
        [new(self, "next")],
        $"{operations}.Then(this, next)");

    private void WriteProduct()
    {
        void Write(string summary, string product) =>
            members.Method(summary, $"public static {self} operator *", "op_Multiply", [new(self, "left"), new(self, "right")], [product]);

        (string first, string second) = type.Representation.IsTransposed ? ("left", "right") : ("right", "left");
        if (kind.HasProduct)
        {
            string name = kind == Kind.Matrix ? "The product of the stored entries" : "Hamilton's product";
            string remark = type.IsPose ? "The position goes along." : "It checks nothing.";
            Write($"{name}: first {first}, then {second}. {remark}", Product(first, second));
        }
        else if (type.IsPose)
        {
            Write($"Takes a point through {first}, and then through {second}.", $"{operations}.Then({first}, {second})");
        }
    }

    // An attitude matrix and its translation are no 4×4 matrix of the pose.
    private string Product(string first, string second)
    {
        bool isWholeMatrix = !type.IsPose || (layout.Position!.IsInBorder && type.Representation.Convention != Convention.Attitude);
        if (layout.WholeCreation is not null && isWholeMatrix)
        {
            return $"{type.Codec}.Multiply(left, right)";
        }

        string rotation = Store(plain, $"{Load(type, "left", type.Floats)} * {Load(type, "right", type.Floats)}");
        if (!type.IsPose)
        {
            return rotation;
        }

        string position = $"{new VectorMap(type, layout.Position, IsInverse: false).Of(second, floats: false)} * {type.PositionCodec()}.Load({first})";
        return $"default({type.PositionCodec()}).Create({rotation}, {position})";
    }

    private void WriteDistance(string name, bool degrees) => members.Instance(
        new Documentation("The angle of the rotation that takes this one to the other.")
        {
            Returns = degrees ? "Degrees, from 0 to 180." : "Radians, from 0 to π.",
            Throws = Phrases.EitherNotRotation,
        },
        type.Real,
        name,
        [new(self, "other")],
        $"{(type.Floats ? "(float)" : "")}{operations}.{name}(this, other)",
        attribute: $"[return: {UnitAttribute(degrees)}]");

    private void WriteSlerp()
    {
        Documentation documentation = new($"Interpolates along the shortest arc{(type.IsPose ? " and a straight line" : "")}, at a steady rate.")
        {
            Parameters = ["The start.", "The end.", "0 at the start, and 1 at the end. Beyond those, the arc goes on."],
            Throws = Phrases.EitherNotRotation,
        };
        members.Static(documentation, self, "Slerp", [new(self, "a"), new(self, "b"), new("double", "t")], $"{operations}.Slerp(a, b, t)");
    }

    private void WriteBetween()
    {
        Documentation documentation = new("The shortest rotation that turns one direction to another, which may be its opposite.")
        {
            Throws = "A vector is zero. Any other length will do.",
        };
        foreach ((VectorArgument from, VectorArgument to) in VectorArgument.Pairs(members, "from", "the first direction", "to", "the second direction"))
        {
            string body = $"{operations}.Between({from.Coordinates}, {to.Coordinates})";
            members.Static(documentation, self, "Between", [.. from.Parameters, .. to.Parameters], body, from.Access);
        }
    }

    private void WriteSwingTwist()
    {
        foreach (VectorArgument axis in VectorArgument.Ways(members, "axis", "the axis of the twist").Where(_ => features.Tuples))
        {
            Documentation documentation = new("Splits this into a twist about an axis and a swing across it.")
            {
                Parameters = axis.Meanings,
                Returns = "The two parts. This rotation is <c>Twist.Then(Swing)</c>.",
                Throws = "The axis is zero, or this value is not a rotation.",
            };
            members.Method(
                documentation,
                $"{axis.Access} {members.ReadOnly}({self} Swing, {self} Twist) SwingTwist",
                "SwingTwist",
                axis.Parameters,
                [$"{operations}.SwingTwist(this, {axis.Coordinates}, out {self} swing, out {self} twist);", "return (swing, twist);"]);
        }
    }
}
