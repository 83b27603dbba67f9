using RotationGen.Declarations;
using static RotationGen.Emit.Names;

namespace RotationGen.Emit;

/// <summary>Writes the members that only a pose has.</summary>
internal sealed class PoseMembers(MemberWriter members, DeclaredType type)
{
    private readonly Rotation pose = type.Rotation;
    private readonly string self = type.Rotation.FullName;
    private readonly string operations = members.Kernel("Operations");

    /// <summary>Not for a type whose other data cannot be told from its pose, and would be lost.</summary>
    private bool CanReplace => (type.Replacement is not null || type.HoldsOnlyPose) && !members.GivesWay(ReplacementMembers.Method);

    private string OwnNumbers => pose.Frame.Inverted ? " This type is inverted, so its position is the stored translation, and not the body's origin." : "";

    public void Write()
    {
        Parameter[] other = [new(self, "other")];
        Documentation relative = new("This pose as the other sees it: <c>Then(other.Inverse())</c>.") { Throws = Phrases.EitherNotRotation };
        members.Instance(relative, self, "RelativeTo", other, $"{operations}.RelativeTo(this, other)");
        string cast = pose.Position!.Floats ? "(float)" : "";
        members.Instance("The distance between the two positions." + OwnNumbers, pose.Position.Real, "DistanceTo", other, $"{cast}{operations}.DistanceTo(this, other)");
        foreach (VectorArgument position in VectorArgument.Ways(members, "position", "the new position").Where(_ => CanReplace))
        {
            Documentation documentation = new("A copy with another position, and all else as it is." + OwnNumbers) { Parameters = position.Meanings };
            string call = Replacing($"{operations}.WithPosition(this, {position.Coordinates})");
            members.Instance(documentation, self, "WithPosition", position.Parameters, call, position.Access);
        }
    }

    /// <summary>The members that take only the rotation of another type.</summary>
    public void WriteFor(Rotation other, string access)
    {
        Rotation seen = Route.Seen(other, pose);
        foreach (VectorArgument position in VectorArgument.Ways(members, "position", "the body's origin, in this type's world axes and unit").Where(_ => !other.IsPose))
        {
            WriteFromParts(other, seen, position, access == "public" ? position.Access : access);
        }

        if (CanReplace)
        {
            Documentation documentation = new("A copy with the source's rotation, and the position and all other data as they are." + OwnNumbers)
            {
                Throws = "The source is not a rotation.",
            };
            string rotation = new Route(seen, pose.RotationPart(), members.Aliases).One("source");
            members.Instance(documentation, self, ReplacementMembers.Method, [new(other.FullName, "source")], Replacing($"{operations}.Keep({rotation}, this)"), access);
        }
    }

    private void WriteFromParts(Rotation other, Rotation seen, VectorArgument position, string access)
    {
        Documentation documentation = new($"The pose of a body with this orientation and this position. {Phrases.Result(other with { Position = null }, pose)}")
        {
            Parameters = ["The body's orientation in the world.", .. position.Meanings],
            Throws = "The first argument is not a rotation.",
        };
        string rotation = new Route(seen, pose.RotationPart(), members.Aliases) { SourceName = "rotation" }.One("rotation");
        string origin = $"new {Kernels}Triple({position.Coordinates})";
        string translation = pose.Frame.Inverted ? $"{Kernels}Positions.OfInverse(default({seen.Codec}).Read(rotation, {Kernels}Refusal.Quiet), {origin})" : origin;
        members.Static(documentation, self, "From", [new(other.FullName, "rotation"), .. position.Parameters], $"{operations}.Join({rotation}, {translation})", access);
    }

    private string Replacing(string replacement) => type.Replacement is null ? replacement : ReplacementMembers.Call(pose, replacement);
}
