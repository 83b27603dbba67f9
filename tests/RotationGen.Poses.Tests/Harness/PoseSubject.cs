using System.Reflection;

namespace RotationGen.Poses.Tests;

/// <summary>A pose type under test. It reaches the fields directly, through no generated code.</summary>
internal sealed record PoseSubject(Subject Rotation, string PositionMembers, double? MetersPerUnit = null, bool Inverted = false)
{
    private const string Generated = "Tx Ty Tz";

    // The position's three numbers, reached as a rotation vector's are.
    private readonly Subject position = new(Rotation.Type, Shape.Vector, Members: PositionMembers);

    public static IReadOnlyList<PoseSubject> All { get; } =
    [
        new(new(typeof(Placement), Shape.Quaternion), Generated),
        new(new(typeof(Node), Shape.Quaternion, Members: "Rotation.X Rotation.Y Rotation.Z Rotation.W"), "Position.X Position.Y Position.Z"),
        new(new(typeof(Kuka), Shape.Euler, Degrees: true, Members: "A B C"), "X Y Z", MetersPerUnit: 0.001),
        new(new(typeof(Ur), Shape.Vector, Members: "Rx Ry Rz"), "X Y Z", MetersPerUnit: 1),
        new(new(typeof(Screw), Shape.AxisAngle), Generated),
        new(new(typeof(Orbiter), Shape.Rodrigues), Generated),
        new(new(typeof(Frame), Shape.Matrix), "M14 M24 M34"),
        new(new(typeof(View), Shape.Matrix, Transposed: true), Generated, Inverted: true),
    ];

    public static TheoryData<string> Names => [.. All.Select(subject => subject.Type.Name)];

    public Type Type => Rotation.Type;

    public double Eps => Rotation.Eps;

    public static PoseSubject Named(string name) => All.Single(subject => subject.Type.Name == name);

    public object Create(Exact rotation, params double[] translation)
    {
        double[] corner = Type == typeof(Frame) ? [1] : [];
        string members = $"{Rotation.Members ?? Rotation.UsualMembers} {PositionMembers}{(corner.Length > 0 ? " M44" : "")}";
        return new Subject(Type, Rotation.Shape, Members: members).Create([.. Rotation.Components(Rotation.Create(rotation)), .. translation, .. corner]);
    }

    public object Any(Random random) => Create(ExactPose.AnyRotation(random), ExactPose.AnyPoint(random));

    public double[] Position(object value) => position.Components(value);

    public double[] Numbers(object value) => [.. Rotation.Components(value), .. Position(value)];

    /// <summary>What the value's own numbers do to a point, exactly.</summary>
    public ExactPose Meaning(object value) => new(Rotation.Meaning(value), [.. Position(value).Select(part => (Wide)part)]);

    public object Call(string name, params object[] arguments) => Rotation.Call(name, arguments);

    public object Identity() => Type.GetProperty("Identity", BindingFlags.Public | BindingFlags.Static)!.GetValue(null)!;
}
