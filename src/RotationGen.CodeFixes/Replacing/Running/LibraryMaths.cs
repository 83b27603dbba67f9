using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace RotationGen.CodeFixes.Replacing.Running;

/// <summary>The operators and library members that hand-written conversions are made of.</summary>
internal static class LibraryMaths
{
    private static readonly string[] MathTypes = ["Math", "MathF", "Mathf", "math", "MathHelper", "MathUtil", "Double", "Single"];

    private static readonly Dictionary<string, Func<double[], double>> OnNumbers = new(StringComparer.OrdinalIgnoreCase)
    {
        ["Sin/1"] = x => Math.Sin(x[0]),
        ["Cos/1"] = x => Math.Cos(x[0]),
        ["Tan/1"] = x => Math.Tan(x[0]),
        ["Asin/1"] = x => Math.Asin(x[0]),
        ["Acos/1"] = x => Math.Acos(x[0]),
        ["Atan/1"] = x => Math.Atan(x[0]),
        ["Atan2/2"] = x => Math.Atan2(x[0], x[1]),
        ["Sqrt/1"] = x => Math.Sqrt(x[0]),
        ["Pow/2"] = x => Math.Pow(x[0], x[1]),
        ["Abs/1"] = x => Math.Abs(x[0]),
        ["Sign/1"] = x => x[0].CompareTo(0.0),
        ["CopySign/2"] = x => x[1] < 0 ? -Math.Abs(x[0]) : Math.Abs(x[0]),
        ["Min/2"] = x => Math.Min(x[0], x[1]),
        ["Max/2"] = x => Math.Max(x[0], x[1]),
        ["Clamp/3"] = x => Math.Min(Math.Max(x[0], x[1]), x[2]),
        ["DegreesToRadians/1"] = ToRadians,
        ["ToRadians/1"] = ToRadians,
        ["DegToRad/1"] = ToRadians,
        ["Radians/1"] = ToRadians,
        ["RadiansToDegrees/1"] = ToDegrees,
        ["ToDegrees/1"] = ToDegrees,
        ["RadToDeg/1"] = ToDegrees,
        ["Degrees/1"] = ToDegrees,
    };

    private static readonly Dictionary<string, Func<Composite, object>> OnVectors = new(StringComparer.OrdinalIgnoreCase)
    {
        ["Length"] = vector => Math.Sqrt(Square(vector)),
        ["Magnitude"] = vector => Math.Sqrt(Square(vector)),
        ["LengthSquared"] = vector => Square(vector),
        ["SqrMagnitude"] = vector => Square(vector),
        ["Normalize"] = Unit,
        ["Normalized"] = Unit,
    };

    public static bool Knows(IMethodSymbol method) =>
        FunctionOf(method) is not null || IsOfVector(method) || method.Name is nameof(Array.GetLength) or "ThrowIfNull";

    /// <param name="inputs">The instance, if any, and then the arguments.</param>
    public static object? Call(ISymbol member, object?[] inputs) => (member.Name, inputs.FirstOrDefault()) switch
    {
        _ when FunctionOf(member) is { } function => function([.. inputs.Select(Number)]),
        ("ThrowIfNull", _) => null,
        (nameof(Array.GetLength), Composite array) when inputs.Length == 2 => (double)array.Lengths.ElementAtOrDefault((int)Number(inputs[1])),
        (nameof(Array.Length), Composite { Lengths.Count: > 0 } array) => (double)array.Lengths.Aggregate((product, length) => product * length),
        (_, Composite vector) when inputs.Length == 1 && IsOfVector(member) => OnVectors[member.Name](vector),
        ("Identity" or "identity", null) => IdentityMatrix(member.ContainingType),
        _ => throw new NotUnderstoodException(),
    };

    public static double Number(object? value) => value as double? ?? throw new NotUnderstoodException();

    public static object Apply(BinaryOperatorKind kind, object? left, object? right) => (kind, left, right) switch
    {
        (_, double x, double y) => OnTwoNumbers(kind, x, y),
        (BinaryOperatorKind.Multiply or BinaryOperatorKind.Divide, Composite vector, double scale) =>
            vector.Map(x => Number(OnTwoNumbers(kind, x, scale))),
        (BinaryOperatorKind.Multiply, double scale, Composite vector) => vector.Map(x => scale * x),
        (BinaryOperatorKind.Add or BinaryOperatorKind.Subtract, Composite one, Composite other) =>
            one.Zip(other, (x, y) => Number(OnTwoNumbers(kind, x, y))),
        (BinaryOperatorKind.Equals or BinaryOperatorKind.NotEquals, _, null) => left is null == (kind == BinaryOperatorKind.Equals),
        _ => throw new NotUnderstoodException(),
    };

    private static object OnTwoNumbers(BinaryOperatorKind kind, double x, double y) => kind switch
    {
        BinaryOperatorKind.Add => x + y,
        BinaryOperatorKind.Subtract => x - y,
        BinaryOperatorKind.Multiply => x * y,
        BinaryOperatorKind.Divide => x / y,
        BinaryOperatorKind.Remainder => x % y,
        BinaryOperatorKind.LessThan => x < y,
        BinaryOperatorKind.LessThanOrEqual => x <= y,
        BinaryOperatorKind.GreaterThan => x > y,
        BinaryOperatorKind.GreaterThanOrEqual => x >= y,
        BinaryOperatorKind.Equals => x == y,
        BinaryOperatorKind.NotEquals => x != y,
        _ => throw new NotUnderstoodException(),
    };

    private static Func<double[], double>? FunctionOf(ISymbol member) =>
        member is IMethodSymbol { IsStatic: true } method && MathTypes.Contains(method.ContainingType.Name)
        && OnNumbers.TryGetValue($"{method.Name}/{method.Parameters.Length}", out Func<double[], double> function)
            ? function
            : null;

    // A Normalize that returns nothing changes its vector.
    private static bool IsOfVector(ISymbol member) => OnVectors.ContainsKey(member.Name) && member is not IMethodSymbol { ReturnsVoid: true };

    private static Composite IdentityMatrix(INamedTypeSymbol type)
    {
        string[] names = [.. type.MemberNames.Select(name => name.ToUpperInvariant())];
        var matrix = new Composite(type);
        foreach (string diagonal in Enumerable.Range(0, 5).Select(index => $"M{index}{index}").Intersect(names))
        {
            matrix.Write(diagonal, 1.0);
        }

        return matrix.Leaves.Any() ? matrix : throw new NotUnderstoodException();
    }

    private static double Square(Composite vector) => vector.Leaves.Select(Number).Sum(x => x * x);

    private static Composite Unit(Composite vector) => vector.Map(x => x / Math.Sqrt(Square(vector)));

    private static double ToRadians(double[] x) => x[0] * Math.PI / 180;

    private static double ToDegrees(double[] x) => x[0] * 180 / Math.PI;
}
