using RotationGen.Declarations;
using static RotationGen.Emit.CodecWriter;
using static RotationGen.Emit.Names;

namespace RotationGen.Emit;

/// <summary>Writes the operations that every rotation type has.</summary>
internal sealed class OperationMembers(MemberWriter members, Rotation type, Layout layout, Features features)
{
    private const string EitherNotRotation = "One of the two is not a rotation.";

    private readonly string self = type.FullName;
    private readonly Kind kind = type.Kind;
    private readonly string operations = members.Kernel("Operations");

    public void Write()
    {
        WriteOwnComponents();
        WriteThen();
        WriteProduct();
        WriteDistance("RadiansTo", degrees: false);
        WriteDistance("DegreesTo", degrees: true);
        WriteSlerp();
        WriteBetween();
        WriteSwingTwist();
        new MotionMembers(members, type, features).Write();
        new FitMembers(members, type, features).Write();
        LookMembers.Write(members, type);
        new RotateMembers(members, type, features, inverse: false).Write();
        new RotateMembers(members, type, features, inverse: true).Write();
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
        members.StaticProperty("The rotation that changes nothing.", self, "Identity", Store(type, identity));
        members.Instance(
            "Whether the components are finite, and unit or orthonormal within the tolerance.",
            "bool",
            "IsValid",
            [new("double", "tolerance", Default: " = 1e-5")],
            Call("IsValid", Any(Kernels + "Refusal.Quiet"), "tolerance"));

        Documentation normalized = new("The nearest valid value. It is not made canonical.") { Throws = Phrases.NotRotation };
        members.Instance(normalized, self, "Normalized", [], Store(type, Call("Normalize", Any(refusal), refusal)));
        Documentation inverse = new("The rotation that undoes this one.") { Throws = Phrases.NotRotation };
        members.Instance(inverse, self, "Inverse", [], Store(type, Call("Invert", accepted, refusal)));
    }

    private void WriteThen() => members.Instance(
        new Documentation("First this rotation, then the next, both about fixed axes.") { Throws = EitherNotRotation },
        self,
        "Then",
        [new(self, "next")],
        $"{operations}.Then(this, next)");

    private void WriteProduct()
    {
        if (!kind.HasProduct)
        {
            return;
        }

        string name = kind == Kind.Matrix ? "The product of the stored entries" : "Hamilton's product";
        string order = type.Representation.IsTransposed ? "left, then right" : "right, then left";
        string product = layout.WholeCreation is null
            ? Store(type, $"{Load(type, "left", type.Floats)} * {Load(type, "right", type.Floats)}")
            : $"{type.Codec}.Multiply(left, right)";
        Parameter[] operands = [new(self, "left"), new(self, "right")];
        members.Method(
            $"{name}: first {order}. It checks nothing.", $"public static {self} operator *", "op_Multiply", operands, [product]);
    }

    private void WriteDistance(string name, bool degrees) => members.Instance(
        new Documentation("The angle of the rotation that takes this one to the other.")
        {
            Returns = degrees ? "Degrees, from 0 to 180." : "Radians, from 0 to π.",
            Throws = EitherNotRotation,
        },
        type.Real,
        name,
        [new(self, "other")],
        $"{(type.Floats ? "(float)" : "")}{operations}.{name}(this, other)",
        attribute: $"[return: {UnitAttribute(degrees)}]");

    private void WriteSlerp()
    {
        Documentation documentation = new("Interpolates along the shortest arc, at a steady rate.")
        {
            Parameters = ["The start.", "The end.", "0 at the start, and 1 at the end. Beyond those, the arc goes on."],
            Throws = EitherNotRotation,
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
