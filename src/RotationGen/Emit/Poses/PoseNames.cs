using RotationGen.Declarations;

namespace RotationGen.Emit;

/// <summary>The names of the structs that go with a pose's codec.</summary>
internal static class PoseNames
{
    /// <summary>The struct that takes the pose apart and puts it together.</summary>
    public static string PositionCodec(this Rotation pose) => pose.Codec + "_Position";

    /// <summary>The struct that reads the pose's position as a target wants it.</summary>
    public static string PositionCodec(this Rotation pose, Frame target) => pose.PositionCodec() + new FrameChange(pose.Frame, target).PositionSuffix;

    /// <summary>The plain rotation that the kernels make for a pose, so that the pose itself is created once and whole.</summary>
    public static Rotation RotationPart(this Rotation pose) => pose with
    {
        FullName = pose.Codec + "_Rotation",
        Name = Names.Simple(pose.Codec + "_Rotation"),
        Codec = pose.Codec + "_RotationCodec",
        IsClass = false,
        Tolerance = null,
        Position = null,
    };

    /// <summary>The type arguments of the kernels that operate on a pose.</summary>
    public static string TypeArguments(Rotation pose) =>
        $"{pose.FullName}, {pose.PositionCodec()}, {pose.RotationPart().FullName}, {pose.RotationPart().Codec}";
}
