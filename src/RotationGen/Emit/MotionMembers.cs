using RotationGen.Declarations;
using static RotationGen.Emit.Names;

namespace RotationGen.Emit;

/// <summary>Writes powers, rates, splines and random rotations. Each gives way to a name that the user's code already has.</summary>
internal sealed class MotionMembers(MemberWriter members, Rotation type, Features features)
{
    private readonly string self = type.FullName;
    private readonly string operations = members.Kernel("Operations");

    public void Write()
    {
        WritePower();
        WriteIntegrate("IntegrateBody", "its own axes, as a gyroscope measures it");
        WriteIntegrate("IntegrateWorld", "the fixed axes");
        WriteRateTo("BodyRateTo", "this rotation's own axes");
        WriteRateTo("WorldRateTo", "the fixed axes");
        WriteSpline();
        WriteCreateRandom();
    }

    private void WritePower()
    {
        if (type.IsPose || members.GivesWay("Power"))
        {
            return;
        }

        Documentation documentation = new("The rotation about the same axis by a multiple of the angle, which is taken within a half turn.")
        {
            Parameters = ["The multiple: 0.5 gives half of the rotation, and -1 its inverse."],
        };
        members.Instance(documentation, self, "Power", [new("double", "t")], $"{operations}.Power(this, t)");
    }

    private void WriteIntegrate(string name, string axes)
    {
        if (members.GivesWay(name))
        {
            return;
        }

        string radians = $"[{UnitAttribute(degrees: false)}] ";
        foreach (VectorArgument rate in VectorArgument.Ways(members, "rate", "the rate, in radians a second", attribute: radians))
        {
            Documentation documentation = new($"This {Phrases.Noun(type)} after turning{(type.IsPose ? ", with its stored position unchanged," : "")} at a steady rate about {axes}.")
            {
                Parameters = [.. rate.Meanings, "How long it turns."],
            };
            string body = $"{operations}.{name}(this, {rate.Coordinates}, seconds)";
            members.Instance(documentation, self, name, [.. rate.Parameters, new("double", "seconds")], body, rate.Access);
        }
    }

    private void WriteRateTo(string name, string axes)
    {
        if (members.GivesWay(name) || !features.Tuples)
        {
            return;
        }

        Documentation documentation = new($"The least steady rate, about {axes}, that reaches another rotation.")
        {
            Parameters = ["The rotation to reach.", "The time in which to reach it."],
            Returns = "The rate, in radians a second.",
            Throws = "A value is not a rotation, or the time is zero.",
        };
        string real = type.Real, cast = type.Floats ? "(float)" : "";
        members.Method(
            documentation,
            $"public {members.ReadOnly}({real} X, {real} Y, {real} Z) {name}",
            name,
            [new(self, "other"), new("double", "seconds")],
            [$"{Kernels}Triple rate = {operations}.{name}(this, other, seconds);", $"return ({cast}rate.X, {cast}rate.Y, {cast}rate.Z);"],
            $"[return: {UnitAttribute(degrees: false)}]");
    }

    private void WriteSpline()
    {
        if (members.GivesWay("Spline"))
        {
            return;
        }

        Documentation documentation = new("Interpolates between evenly timed keys, with no jump in the rate from one segment to the next.")
        {
            Parameters =
            [
                "The key before the segment. For the first segment, repeat its start.",
                "The start of the segment.",
                "The end of the segment.",
                "The key after the segment. For the last segment, repeat its end.",
                "0 at the start, and 1 at the end.",
            ],
        };
        Parameter[] parameters = [new(self, "before"), new(self, "a"), new(self, "b"), new(self, "after"), new("double", "t")];
        members.Static(documentation, self, "Spline", parameters, $"{operations}.Spline(before, a, b, after, t)");
    }

    private void WriteCreateRandom()
    {
        if (type.IsPose || members.GivesWay("CreateRandom"))
        {
            return;
        }

        const string Summary = "A random rotation, uniform over all rotations.";
        members.Static(Summary, self, "CreateRandom", [new("global::System.Random", "random")], $"{operations}.CreateRandom(random)");
    }
}
