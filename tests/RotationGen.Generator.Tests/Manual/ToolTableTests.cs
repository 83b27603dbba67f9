using System.Globalization;
using System.Numerics;
using System.Text.RegularExpressions;
using RotationGen.Generator.Tests.Harness;

namespace RotationGen.Generator.Tests;

/// <summary>Each row of the manual's table of tools is declared as it stands, and held to the numbers of the tool that it names.</summary>
public partial class ToolTableTests
{
    private const string Xyzw = """UnitQuaternion(Members = new[] { "[0]", "[1]", "[2]", "[3]" })""";
    private const string YawPitchRoll = "EulerAngles(EulerOrder.ZYX, Units.Degrees)";
    private const string BlendersEuler = "EulerAngles(EulerOrder.XYZ, Extrinsic = true)";

    // Unless a row says otherwise, the tool is given the position (1, 2, 3) and the quaternion (2, 4, 5, 6), which is 9 long.
    private static readonly Dictionary<string, Case> Tools = new()
    {
        // ROS-TCP-Connector, CoordinateSpaces.cs: ConvertToRUF of FLU, ENU and NED.
        ["ROS to Unity"] = new([-2, 3, 1], [-4, 5, 2, -6]),
        ["ROS outdoors to Unity"] = new([1, 3, 2], [-2, -1, 6, -11]),
        ["an autopilot to Unity"] = new([2, -3, 1], [4, -5, 2, -6]),

        // CARLA's ros-bridge, transforms.py: carla_location_to_ros_point and carla_rotation_to_RPY.
        // The first quaternion is that of FRotator::Quaternion for the same yaw, pitch and roll.
        ["Unreal's or CARLA's vectors and quaternions to ROS"] = new([1, -2, 3], [-30, -10, 5], TargetKind: YawPitchRoll)
        {
            GivenRotation = [-0.019436667336159, -0.095352424550506, 0.253916618511114, 0.962318285152623],
        },
        ["Unreal's or CARLA's angles to ROS"] = new(null, [-30, -10, 5], YawPitchRoll, YawPitchRoll) { GivenRotation = [30, 10, 5] },
        ["Unreal's angles to its quaternion"] = new(null, [-0.019436667336159, -0.095352424550506, 0.253916618511114, 0.962318285152623], YawPitchRoll)
        {
            GivenRotation = [30, 10, 5],
        },

        // glTF-Blender-IO: swizzle_yup_location and swizzle_yup_rotation, and then what it exports for the light of Blender's default scene.
        ["Blender's objects to glTF"] = new([1, 3, -2], [2, 5, -4, 6]),
        ["Blender's cameras and lights to glTF"] = new([4.0762453, 5.903862, -1.0054539], [-0.28416628, 0.7269423, 0.34203392, 0.52327549], BlendersEuler)
        {
            GivenPosition = [4.0762453, 1.0054539, 5.903862],
            GivenRotation = [0.65032798, 0.05521711, 1.86639082],
        },

        // Godot's gltf_document.cpp, _parse_nodes, and glTFast's NodeExtension.GetTransform.
        ["glTF to Godot"] = new([1, 2, 3], [2, 4, 5, 6]),
        ["glTF to Unity"] = new([-1, 2, 3], [2, -4, -5, 6]),

        // OpenCV's ovis.cpp: toOGRE, a half turn about x.
        ["OpenCV to OpenGL"] = new([1, -2, -3], [2, -4, -5, 6]),

        // Checked by its pixels, below.
        ["OpenCV to Unity"] = new(null, null, "RotationVector") { GivenPosition = [0.4, -0.3, 5], GivenRotation = [0.3, -0.5, 0.2] },

        // UnityARMatrixOps.GetPosition and GetRotation, ConversionHelper.ApiPoseToUnityPose, XrQuaternionf, and ToFVector and ToFQuat.
        ["ARKit to Unity"] = new([1, 2, -3], [2, 4, -5, -6]),
        ["ARCore to Unity"] = new([1, 2, -3], [-2, -4, 5, 6]),
        ["OpenXR to Unity"] = new([1, 2, -3], [-2, -4, 5, 6]),
        ["OpenXR to Unreal"] = new([-3, 1, 2], [-5, 2, 4, -6]),
    };

    private static readonly Match[] Rows = Row().Matches(File.ReadAllText(Path.Combine(Build.RepositoryRoot, "docs", "axes.md"))).ToArray();
    private static readonly Lazy<double[][][]> Converted = new(Compile);

    public static TheoryData<string> Names => [.. Tools.Where(tool => tool.Value.Rotation is not null).Select(tool => tool.Key)];

    [Fact]
    public void EachRowHasNumbers() => Assert.Equal(Tools.Keys, Rows.Select(NameOf));

    [Theory]
    [MemberData(nameof(Names))]
    public void TheDeclarationGivesWhatTheToolGives(string name)
    {
        Case tool = Tools[name];
        (double[] position, double[] rotation) = Results(name);

        // A quaternion may have any length and either sign.
        double scale = tool.TargetKind == Xyzw ? Math.CopySign(Math.Sqrt(tool.Rotation!.Sum(part => part * part)), tool.Rotation![3] * rotation[3]) : 1;
        Assert.Equal(tool.Rotation!.Select(part => part / scale), rotation, (expected, actual) => Math.Abs(expected - actual) < 2e-7);
        Assert.True(tool.Position is null || tool.Position.SequenceEqual(position), string.Join(", ", position));
    }

    /// <summary>OpenCV's projectPoints, with a focal length of 800 and the centre at (320, 240). Its y and its image's rows go down.</summary>
    [Theory]
    [InlineData(0, 0, 0, 384.0000, 192.0000)]
    [InlineData(1, 0, 0, 503.2719, 213.0690)]
    [InlineData(0, -1, 0, 341.3683, 337.3884)]
    [InlineData(0, 0, 1, 314.5343, 153.6575)]
    public void UnitysCameraSeesAPointWhereOpenCVDoes(float right, float up, float forward, double column, double row)
    {
        (double[] t, double[] q) = Results("OpenCV to Unity");

        Vector3 seen = Vector3.Transform(new Vector3(right, up, forward), new Quaternion((float)q[0], (float)q[1], (float)q[2], (float)q[3]))
            + new Vector3((float)t[0], (float)t[1], (float)t[2]);

        Assert.Equal(column, 320 + (800 * seen.X / seen.Z), 1e-3);
        Assert.Equal(row, 240 - (800 * seen.Y / seen.Z), 1e-3);
    }

    private static string NameOf(Match row) => row.Groups["name"].Value;

    private static (double[] Position, double[] Rotation) Results(string name) =>
        Converted.Value[Array.FindIndex(Rows, row => NameOf(row) == name)] is [var position, var rotation] ? (position, rotation) : default;

    private static double[][][] Compile()
    {
        IEnumerable<string> calls = Rows.Select(row => Tools[NameOf(row)]).Select((tool, index) =>
            $"[Position{index}({Literal(tool.GivenPosition)}), Rotation{index}({Literal(tool.GivenRotation)})]");

        // A position in UnrealRotator gets a warning, and has no numbers here.
        return (double[][][])Target.Lean.Generate($$"""
            static partial class P
            {
                {{string.Join('\n', Rows.Select(Methods))}}
                public static double[][][] Run() => [{{string.Join(", ", calls)}}];
            }
            """).RunDespiteWarnings()!;
    }

    private static string Methods(Match row, int index)
    {
        Case tool = Tools[NameOf(row)];
        (string source, string target) = (Arguments(row.Groups["source"].Value), Arguments(row.Groups["target"].Value));
        return $"""
            [RotationConversion] [return: Axes({target.Split(',')[0]})]
            private static partial double[] Position{index}([Axes({source.Split(',')[0]})] double[] position);
            [RotationConversion] [return: {tool.TargetKind}, Axes({target})]
            private static partial double[] Rotation{index}([{tool.SourceKind}, Axes({source})] double[] rotation);
            """;
    }

    private static string Arguments(string cell) => "AxisConvention." + cell.Replace("`", "").Replace("Body = ", "Body = AxisConvention.");

    private static string Literal(double[] numbers) => $"[{string.Join(", ", numbers.Select(number => number.ToString(CultureInfo.InvariantCulture)))}]";

    [GeneratedRegex(@"^\| (?<name>[^|`]+ to [^|`]+) \| (?<source>`[^|]+`) \| (?<target>`[^|]+`) \|", RegexOptions.Multiline)]
    private static partial Regex Row();

    /// <summary>The position and the rotation that a tool gives.</summary>
    private sealed record Case(double[]? Position, double[]? Rotation, string SourceKind = Xyzw, string TargetKind = Xyzw)
    {
        public double[] GivenPosition { get; init; } = [1, 2, 3];

        public double[] GivenRotation { get; init; } = [2, 4, 5, 6];
    }
}
