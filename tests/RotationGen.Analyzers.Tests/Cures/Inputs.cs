using System.Reflection;
using N = System.Numerics;
using S = Stride.Core.Mathematics;
using X = Microsoft.Xna.Framework;

namespace RotationGen.Analyzers.Tests.Cures;

/// <summary>Where a parameter's seeded numbers lie. Without it they lie within ±1.</summary>
[AttributeUsage(AttributeTargets.Parameter)]
public sealed class FromAttribute(double low, double high) : Attribute
{
    public double Low => low;

    public double High => high;
}

/// <summary>Seeded arguments. One run gives the same number, vector or rotation at one position, in whichever type is asked for.</summary>
internal static class Inputs
{
    public const int Runs = 60;

    // The first runs are where formulas break: no turn and equal vectors, the same a rounding too long, and a half turn.
    private const int Identity = 0;
    private const int TooLong = 1;
    public const int HalfTurn = 2;
    private const int MostParameters = 4;

    // Neighbouring seeds give related numbers.
    private static readonly int[] Seeds = new Random(20).GetItems<int>([.. Enumerable.Range(0, 100_000)], Runs * MostParameters);

    /// <param name="run">The seed.</param>
    /// <param name="method">The method to call.</param>
    /// <param name="code">The program under test, whose parameters have the ranges.</param>
    public static object[] For(int run, MethodInfo method, MethodInfo code) =>
        [.. method.GetParameters().Select(parameter => Create(parameter.ParameterType, run, code.GetParameters()[parameter.Position]))];

    private static object Create(Type type, int run, ParameterInfo parameter)
    {
        var random = new Random(Seeds[(run * MostParameters) + parameter.Position]);
        var range = parameter.GetCustomAttribute<FromAttribute>() ?? new FromAttribute(-1, 1);
        var number = range.Low + (random.NextDouble() * (range.High - range.Low));
        var direction = new Arrow(random.NextDouble() - 0.5, random.NextDouble() - 0.5, random.NextDouble() - 0.5).Direction;
        var (vector, rotation) = run switch
        {
            Identity => (Arrow.AlongX, Spin.None),
            TooLong => (Arrow.AlongX.Times(1 + 3e-7), Spin.None with { Scalar = 1 + 3e-7 }),
            HalfTurn => (direction, Spin.About(Arrow.AlongY, parameter.Position == 0 ? 180 : 40)),
            _ => (direction, Spin.About(direction, random.NextDouble() * 175)),
        };
        return type switch
        {
            _ when type == typeof(bool) => number > 0,
            _ when type.IsPrimitive => Convert.ChangeType(parameter.ParameterType == typeof(int) ? Math.Round(number) : number, type, null),
            _ when type == typeof(Arrow) => vector,
            _ when type == typeof(Spin) => rotation,
            { Name: "Vector3" } => Activator.CreateInstance(type, (float)vector.A, (float)vector.B, (float)vector.C),
            _ => RotationAs(rotation, type, scale: (float)(run == TooLong ? rotation.Scalar : 1)),
        };
    }

    // Each matrix is made by its own library, so the tests do not rest on our idea of its layout.
    private static object RotationAs(Spin rotation, Type type, float scale)
    {
        var (x, y, z, w) = ((float)rotation.Vector.A, (float)rotation.Vector.B, (float)rotation.Vector.C, (float)rotation.Scalar);
        return type switch
        {
            _ when type == typeof(N.Matrix4x4) => N.Matrix4x4.CreateFromQuaternion(new(x, y, z, w)) * N.Matrix4x4.CreateScale(scale),
            _ when type == typeof(X.Matrix) => X.Matrix.CreateFromQuaternion(new(x, y, z, w)),
            _ when type == typeof(S.Matrix) => S.Matrix.RotationQuaternion(new(x, y, z, w)),
            _ when type == typeof(Godot.Basis) => new Godot.Basis(new Godot.Quaternion(x, y, z, w)),
            _ when type == typeof(UnityEngine.Matrix4x4) => UnityEngine.Matrix4x4.Rotate(new(x, y, z, w)),
            _ when type == typeof(UnityEngine.Transform) => new UnityEngine.Transform { rotation = new(x, y, z, w) },
            _ => Activator.CreateInstance(type, x, y, z, w),
        };
    }
}
