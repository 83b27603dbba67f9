using RotationGen.Declarations;
using static RotationGen.Emit.Names;

namespace RotationGen.Emit;

/// <summary>Writes LookRotation, which needs the type to say where forward and up are.</summary>
internal static class LookMembers
{
    private const string Name = "LookRotation";

    public static void Write(MemberWriter members, Rotation type)
    {
        if (type.Axes is not { } axes || type.IsPose || members.GivesWay(Name))
        {
            return;
        }

        string[] directions =
        [
            "bodyForward: " + Direction(axes.Body, 'F'), "bodyUp: " + Direction(axes.Body, 'U'),
            "worldForward: " + Direction(axes.World, 'F'), "worldUp: " + Direction(axes.World, 'U'),
        ];
        string looking = $"{Kernels}Looking looking = new {Kernels}Looking(\n    {string.Join(",\n    ", directions)});";
        foreach ((VectorArgument forward, VectorArgument up) in VectorArgument.Pairs(members, "forward", "where to face", "up", "where up should lean"))
        {
            Documentation documentation = new("Turns the body's forward to a direction of the world, with its up as near as can be to another. "
                + "If that is zero or parallel to the first, the world's up stands in for it.")
            {
                Parameters = [.. forward.Meanings, .. up.Meanings],
                Throws = "The forward direction is zero. Any other length will do.",
            };
            string arguments = $"{forward.Coordinates}, {up.Coordinates}, {Kernels}Form.{(forward.Floats ? "Floats" : "None")}";
            string result = $"return {members.Kernel("Operations")}.Canonical(looking.Along({arguments}));";
            members.Method(documentation, $"{forward.Access} static {type.FullName} {Name}", Name, [.. forward.Parameters, .. up.Parameters], [looking, result]);
        }
    }

    private static string Direction(string axes, char direction)
    {
        (int axis, int sign) = Axes.Coordinate(axes, direction);
        return $"new {Kernels}Triple({string.Join(", ", Enumerable.Range(0, 3).Select(index => Integer(index == axis ? sign : 0)))})";
    }
}
