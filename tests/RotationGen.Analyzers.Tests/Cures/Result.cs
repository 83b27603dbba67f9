using System.Globalization;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace RotationGen.Analyzers.Tests.Cures;

/// <summary>What one run of a method gave, as plain numbers, and the side effects that it had in their order.</summary>
internal sealed record Result(double[] Numbers, List<string> Effects)
{
    public static Result Of(MethodInfo method, object[] arguments)
    {
        var effects = Cures.Effects.Start();
        try
        {
            return new Result([.. Flatten(method.Invoke(null, arguments))], effects);
        }
        catch (TargetInvocationException thrown) when (thrown.InnerException is InvalidOperationException or ArgumentException)
        {
            // Godot rejects a quaternion that is no rotation.
            return new Result([double.NaN], effects);
        }
    }

    public bool Matches(Result meant, double tolerance, bool allowsOpposite) =>
        Matches(meant, tolerance, 1) || (allowsOpposite && Matches(meant, tolerance, -1));

    public override string ToString() => string.Join(", ", Numbers.Select(number => number.ToString("G5", CultureInfo.InvariantCulture)));

    private static IEnumerable<double> Flatten(object value) => value switch
    {
        IConvertible number => [number.ToDouble(null)],
        Arrow vector => [vector.A, vector.B, vector.C],
        Spin rotation => [.. Flatten(rotation.Vector), rotation.Scalar],
        ITuple tuple => Enumerable.Range(0, tuple.Length).SelectMany(i => Flatten(tuple[i])),
        _ => "XYZW".Select(letter => Component(value, $"{letter}")).Where(part => part is not null).SelectMany(Flatten),
    };

    private static object Component(object value, string name)
    {
        const BindingFlags Flags = BindingFlags.Public | BindingFlags.Instance | BindingFlags.IgnoreCase;
        return value.GetType().GetField(name, Flags)?.GetValue(value) ?? value.GetType().GetProperty(name, Flags)?.GetValue(value);
    }

    private bool Matches(Result meant, double tolerance, int sign) => Numbers.Length == meant.Numbers.Length
        && Numbers.Zip(meant.Numbers).All(pair => Math.Abs(pair.First - (sign * pair.Second)) <= tolerance * Math.Max(1, Math.Abs(pair.Second)));
}
