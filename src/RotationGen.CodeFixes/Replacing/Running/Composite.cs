using Microsoft.CodeAnalysis;
using RotationGen.Declarations;

namespace RotationGen.CodeFixes.Replacing.Running;

/// <summary>Thrown where the code does something that the interpreter cannot follow, or that no conversion does.</summary>
internal sealed class NotUnderstoodException : Exception;

/// <summary>A struct, an object, a tuple or an array, while code is interpreted. A number is a double, whatever its type.</summary>
/// <param name="isInput">It has nothing but the components of a rotation, so reading anything else fails.</param>
internal sealed class Composite(ITypeSymbol type, bool isInput = false)
{
    private readonly Dictionary<string, object?> parts = [];

    public ITypeSymbol Type { get; } = type;

    /// <summary>Of an array, the length of each dimension.</summary>
    public IReadOnlyList<int> Lengths { get; set; } = [];

    public IEnumerable<object?> Leaves => parts.Values.SelectMany(part => part is Composite inner ? inner.Leaves : [part]);

    /// <summary>A field, the property that shows it and the parameter that sets it have one key.</summary>
    public static string KeyOf(ISymbol member) =>
        MemberNames.Bare(((member as IFieldSymbol)?.CorrespondingTupleField ?? member).Name).ToUpperInvariant();

    public static string KeyOf(IEnumerable<int> indices) => string.Join(",", indices);

    public static Composite OfComponents(ITypeSymbol type, IReadOnlyList<MemberPath> paths, double[] components)
    {
        var whole = new Composite(type, isInput: true);
        foreach ((MemberPath path, double component) in paths.Zip(components, (path, component) => (path, component)))
        {
            whole.Fill(path, component);
        }

        return whole;
    }

    public static object? DefaultOf(ITypeSymbol? type) => type switch
    {
        { SpecialType: SpecialType.System_Boolean } => false,
        { SpecialType: >= SpecialType.System_SByte and <= SpecialType.System_Double } => 0.0,
        { IsValueType: true } => new Composite(type),
        _ => null,
    };

    /// <summary>What an assignment stores: a struct is copied.</summary>
    public static object? Stored(object? value) =>
        value is Composite { Type.IsValueType: true, Type.IsRefLikeType: false } whole ? whole.Map(part => part) : value;

    public bool Has(string key) => parts.ContainsKey(key);

    public object? Read(string key, ITypeSymbol? partType) =>
        parts.TryGetValue(key, out object? part) ? part : parts[key] = isInput ? throw new NotUnderstoodException() : DefaultOf(partType);

    /// <summary>The number that was written there, if any.</summary>
    public double? Find(MemberPath path) => (parts.TryGetValue(KeyOf(path.Root), out object? part) ? part : null) switch
    {
        double number when path.Steps.Length == 1 => number,
        Composite inner when path.Steps.Length > 1 => inner.Find(path.Inner()),
        _ => null,
    };

    public void Write(string key, object? value)
    {
        bool isCallersOwn = isInput && (Type.IsReferenceType || Type.IsRefLikeType);
        object? stored = Stored(value);
        parts[key] = isCallersOwn || Reaches(stored) ? throw new NotUnderstoodException() : stored;
    }

    /// <summary>A copy with each number changed.</summary>
    public Composite Map(Func<double, double> change) => Zip(this, (number, _) => change(number));

    public Composite Zip(Composite other, Func<double, double, double> combine)
    {
        var result = new Composite(Type, isInput) { Lengths = Lengths };
        foreach (string key in parts.Keys.Union(other.parts.Keys).ToList())
        {
            result.parts[key] = (PartOrZero(key), other.PartOrZero(key)) switch
            {
                (double left, double right) => combine(left, right),
                (Composite { Type.IsValueType: true } left, Composite right) => left.Zip(right, combine),
                var (same, _) when other == this => same,
                _ => throw new NotUnderstoodException(),
            };
        }

        return result;
    }

    private static string KeyOf(Step step) => step.IsIndex ? KeyOf(step.Indices) : KeyOf(step.Member!);

    private object? PartOrZero(string key) => Has(key) || isInput ? Read(key, partType: null) : 0.0;

    // An object that holds itself would have no end of leaves.
    private bool Reaches(object? value) => value is Composite whole && (whole == this || whole.parts.Values.Any(Reaches));

    private void Fill(MemberPath path, double component)
    {
        string key = KeyOf(path.Root);
        Lengths = [.. path.Root.Indices.Select((index, dimension) => Math.Max(index + 1, Lengths.ElementAtOrDefault(dimension)))];
        if (path.Steps.Length == 1)
        {
            parts[key] = component;
            return;
        }

        parts[key] = Has(key) ? parts[key] : new Composite(path.Root.Type, isInput: true);
        ((Composite)parts[key]!).Fill(path.Inner(), component);
    }
}
