using System.Reflection;
using System.Runtime.CompilerServices;

namespace RotationGen.Tests;

public enum Shape
{
    Matrix,
    AxisAngle,
    Vector,
    Quaternion,
    Euler,
    Rodrigues,
}

/// <summary>A type under test, with what its numbers mean. It reaches the fields directly, through no generated code.</summary>
internal sealed record Subject(Type Type, Shape Shape, bool Degrees = false, bool Transposed = false, string Order = "ZYX", bool Extrinsic = false, string? Members = null)
{
    private FieldInfo[][]? paths;

    public bool Floats => Paths[0][^1].FieldType == typeof(float);

    public double Eps => Floats ? Math.ScaleB(1, -23) : Math.ScaleB(1, -52);

    public double HalfTurn => Degrees ? 180 : Floats ? MathF.PI : Math.PI;

    private FieldInfo[][] Paths => paths ??= [.. (Members ?? UsualMembers).Split(' ').Select(PathTo)];

    public string UsualMembers => Shape switch
    {
        Shape.Matrix => "M11 M12 M13 M21 M22 M23 M31 M32 M33",
        Shape.AxisAngle => "X Y Z Angle",
        Shape.Vector or Shape.Rodrigues => "X Y Z",
        Shape.Quaternion => "X Y Z W",
        _ => "First Second Third",
    };

    public object Create(params double[] components) =>
        Paths.Zip(components).Aggregate(RuntimeHelpers.GetUninitializedObject(Type), (value, each) => Set(value, each.First, Floats ? (object)(float)each.Second : each.Second));

    /// <summary>The value nearest the rotation. For Euler angles it is only one of like size: ask for its Meaning.</summary>
    public object Create(Exact rotation)
    {
        (Wide[] axis, Wide radians) = rotation.AxisAndAngle();
        Wide angle = Degrees ? radians * 180 / Wide.Pi : radians;
        Wide[] components = Shape switch
        {
            Shape.Matrix => (Transposed ? rotation.Inverse : rotation).Matrix(),
            Shape.AxisAngle => [.. axis, angle],
            Shape.Quaternion => [rotation.X, rotation.Y, rotation.Z, rotation.W],
            Shape.Rodrigues => [.. axis.Select(part => part * Wide.Tan(radians * 0.25))],
            _ => [.. axis.Select(part => part * angle)],
        };
        return Create([.. components.Select(part => part.High)]);
    }

    public double[] Components(object value) => [.. Paths.Select(path => Convert.ToDouble(path.Aggregate(value, (owner, field) => field.GetValue(owner)!), null))];

    /// <summary>The rotation that a value's numbers stand for, exactly.</summary>
    public Exact Meaning(object value)
    {
        Wide[] c = [.. Components(value).Select(part => (Wide)part)];
        Wide Radians(Wide angle) => Degrees ? Exact.Radians(angle) : angle;
        return Shape switch
        {
            Shape.Matrix => Transposed ? Exact.OfMatrix(c).Inverse : Exact.OfMatrix(c),
            Shape.AxisAngle => Exact.About(c[0], c[1], c[2], Radians(c[3])),
            Shape.Vector => Exact.About(c[0], c[1], c[2], Radians(Wide.Length(c))),
            Shape.Quaternion => Exact.OfQuaternion(c[0], c[1], c[2], c[3]),
            Shape.Rodrigues => Exact.OfRodrigues(c[0], c[1], c[2]),
            _ => Exact.OfEuler(Order, Extrinsic, [.. c.Select(Radians)]),
        };
    }

    /// <summary>
    /// The angle from the value to the rotation, divided by the rotation's own below one radian. A matrix, quaternion
    /// or axis that is further than that from being orthonormal or unit counts with that distance.
    /// </summary>
    public double Error(object value, Exact wanted)
    {
        double[] c = Components(value);
        double scale = wanted.Angle is > 0 and < 1 ? wanted.Angle : 1;
        double drift = Shape switch
        {
            Shape.Matrix => (Transposed ? wanted.Inverse : wanted).Matrix().Zip(c, (entry, stored) => Math.Abs((entry - stored).High)).Max(),
            Shape.AxisAngle => Math.Abs((Wide.Length(c[0], c[1], c[2]) - 1).High),
            Shape.Quaternion => Math.Abs((Wide.Length(c[0], c[1], c[2], c[3]) - 1).High),
            _ => 0,
        };
        return c.All(double.IsFinite) ? Math.Max(drift, wanted.RadiansTo(Meaning(value)) / scale) : double.PositiveInfinity;
    }

    public object From(object source) => Call("From", source);

    /// <summary>Calls a static member, or an instance member of the first argument.</summary>
    public object Call(string name, params object[] arguments)
    {
        Type[] types = [.. arguments.Select(argument => argument.GetType())];
        return Type.GetMethod(name, BindingFlags.Public | BindingFlags.Static, types) is { } method
            ? Invoke(method, null, arguments)
            : Invoke(Type.GetMethod(name, types[1..])!, arguments[0], arguments[1..]);
    }

    public (bool Succeeded, object Result) TryFrom(object source)
    {
        object[] arguments = [source, null!];
        return ((bool)Invoke(Type.GetMethod("TryFrom", [source.GetType(), Type.MakeByRefType()])!, null, arguments), arguments[1]);
    }

    /// <summary>Calls From or Track on spans.</summary>
    public object[] Many(string name, Subject source, IReadOnlyList<object> values) =>
        (object[])Invoke(typeof(Subject).GetMethod(nameof(OverSpans), BindingFlags.NonPublic | BindingFlags.Static)!.MakeGenericMethod(source.Type, Type), null, [name, values]);

    public override string ToString() => Type.Name;

    private static object[] OverSpans<TSource, TTarget>(string name, IReadOnlyList<object> values)
    {
        var results = new TTarget[values.Count];
        typeof(TTarget).GetMethod(name, [typeof(ReadOnlySpan<TSource>), typeof(Span<TTarget>)])!
            .CreateDelegate<Action<ReadOnlySpan<TSource>, Span<TTarget>>>()(values.Cast<TSource>().ToArray(), results);
        return [.. results.Cast<object>()];
    }

    private static object Invoke(MethodInfo method, object? target, object[] arguments) => method.Invoke(target, BindingFlags.DoNotWrapExceptions, null, arguments, null)!;

    private static object Set(object owner, FieldInfo[] path, object number)
    {
        path[0].SetValue(owner, path.Length == 1 ? number : Set(path[0].GetValue(owner)!, path[1..], number));
        return owner;
    }

    private FieldInfo[] PathTo(string member)
    {
        const BindingFlags Any = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic;
        List<FieldInfo> path = [];
        foreach (string name in member.Split('.'))
        {
            Type owner = path.Count == 0 ? Type : path[^1].FieldType;
            path.Add(owner.GetField(name, Any) ?? owner.GetField($"<{name}>k__BackingField", Any)!);
        }

        return [.. path];
    }
}
