using System.Globalization;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;

namespace RotationGen.Declarations;

/// <summary>Finds the fourth row and column of a matrix, given the paths of its nine entries, whatever its members are called.</summary>
/// <param name="resolve">The path that a name of Members leads to, if any.</param>
/// <param name="isAssumed">Whether storage of unknown size is taken to have a border.</param>
internal sealed class BorderFinder(IReadOnlyList<MemberPath> entries, Func<string, MemberPath?> resolve, Func<ISymbol, bool> canRead, bool isAssumed)
{
    private const int FullCount = 16;
    private const int DeepestNesting = 3;

    private static readonly Regex Token = new("[0-9]+|.");

    private readonly ITypeSymbol real = entries[0].Type;

    /// <summary>The entries that exist, each as the component that <see cref="Border"/> numbers it.</summary>
    /// <param name="given">The names that Members gives for them, if it gives any.</param>
    public IReadOnlyList<MemberPath> Find(IReadOnlyList<string?>? given)
    {
        List<MemberPath> byName = Resolve(cell => given?[Border.IndexOf(cell)] ?? Extrapolate(cell));
        if (byName.Exists(IsCorner))
        {
            return byName;
        }

        List<MemberPath> byPlace = Resolve(NamesByPlace());
        return byPlace.Count > byName.Count ? byPlace : byName;
    }

    /// <summary>Whether the type has room for a 4×4 matrix, with other numbers between the rows of its nine entries.</summary>
    public bool LooksFourByFour()
    {
        List<string> numbers = Numbers();
        int[] places = [.. entries.Select(entry => numbers.IndexOf(entry.Code))];
        return numbers.Count >= FullCount && (places.Contains(-1) ? numbers.Count == FullCount : places.Max() - places.Min() >= entries.Count);
    }

    public static bool IsCorner(MemberPath path) => path.Value == new ComponentValue(Border.Corner);

    // A side counts only whole, so that one member that happens to continue the names is not taken for it.
    private List<MemberPath> Resolve(Func<(int Row, int Column), string?> nameOf)
    {
        MemberPath?[] found = [.. Border.Cells.Select((cell, index) => Resolve(nameOf(cell), Border.First + index))];
        MemberPath?[][] parts = [[.. found.Take(3)], [.. found.Skip(3).Take(3)], [found.Last()]];
        return [.. parts.Where(part => !part.Contains(null)).SelectMany(part => part).OfType<MemberPath>()];
    }

    private MemberPath? Resolve(string? name, int component)
    {
        if (name is null || resolve(name) is not { } path || entries.Any(entry => entry.Code == path.Code))
        {
            return null;
        }

        return SymbolEqualityComparer.Default.Equals(path.Type, real) ? path with { Value = new ComponentValue(component) } : null;
    }

    // M11 … M33 go on to M44, A1 … C3 to D4, m0 … m10 to m15, and Row0.X … Row2.Z to Row3.W.
    private string? Extrapolate((int Row, int Column) cell)
    {
        // Only an inline array says how many elements it has before it is read.
        if (!isAssumed && entries.Any(entry => entry.Steps.Any(step => step.IsIndex && Indexing.InlineLength(step.Owner) is null)))
        {
            return null;
        }

        string[][] tokens = [.. entries.Select(entry => Token.Matches(entry.Code.Replace("@", "")).Cast<Match>().Select(match => match.Value).ToArray())];
        if (tokens.Any(name => name.Length != tokens[0].Length))
        {
            return null;
        }

        string?[] continued = [.. tokens[0].Select((_, position) => Continue([.. tokens.Select(name => name[position])], cell))];
        return continued.Contains(null) ? null : string.Concat(continued);
    }

    private static string? Continue(string[] tokens, (int Row, int Column) cell)
    {
        if (tokens.All(token => token == tokens[0]))
        {
            return tokens[0];
        }

        if (tokens.All(token => token.Length < 5 && token[0] is >= '0' and <= '9'))
        {
            int? number = Continue([.. tokens.Select(token => int.Parse(token, CultureInfo.InvariantCulture))], cell);
            return number?.ToString(CultureInfo.InvariantCulture).PadLeft(tokens.Min(token => token.Length), '0');
        }

        string alphabet = tokens.All(token => "xyzXYZ".Contains(token)) ? "xyzw" : "abcdefghijklmnopqrstuvwxyz";
        int[] letters = [.. tokens.Select(token => alphabet.IndexOf(token, StringComparison.OrdinalIgnoreCase))];
        if (letters.Contains(-1) || Continue(letters, cell) is not { } letter || letter >= alphabet.Length)
        {
            return null;
        }

        return (char.IsUpper(tokens[0][0]) ? char.ToUpperInvariant(alphabet[letter]) : alphabet[letter]).ToString();
    }

    // Nine numbers, row by row, that change by a fixed step along each row and another down each column.
    private static int? Continue(int[] numbers, (int Row, int Column) cell)
    {
        int At(int row, int column) => numbers[0] + (row * (numbers[3] - numbers[0])) + (column * (numbers[1] - numbers[0]));
        bool isRegular = numbers.Select((number, index) => number == At(index / 3, index % 3)).All(fits => fits);
        return isRegular && At(cell.Row, cell.Column) is >= 0 and int next ? next : null;
    }

    // Right, Up, Forward and Position continue no pattern, but are sixteen numbers with the nine entries in a block.
    private Func<(int Row, int Column), string?> NamesByPlace()
    {
        List<string> numbers = Numbers();
        int[] places = [.. entries.Select(entry => numbers.IndexOf(entry.Code))];
        bool isBlock = numbers.Count is FullCount or 12 && places[0] == 0 && places[4] == 5;
        return cell => isBlock && Continue(places, cell) is { } place ? numbers.ElementAtOrDefault(place) : null;
    }

    // Fields show the layout. A type that hides them, as a protobuf message does, shows it by its settable properties.
    private List<string> Numbers()
    {
        ITypeSymbol type = entries[0].Root.Owner;
        List<string> stored = [.. Numbers(type, member => member.IsStored(), depth: 0).Select(access => access.TrimStart('.'))];
        return stored.Contains(entries[0].Code)
            ? stored
            : [.. Numbers(type, member => member is IPropertySymbol { SetMethod: not null }, depth: 0).Select(access => access.TrimStart('.'))];
    }

    private IEnumerable<string> Numbers(ITypeSymbol type, Func<ISymbol, bool> holdsData, int depth)
    {
        if (SymbolEqualityComparer.Default.Equals(type, real))
        {
            return [""];
        }

        if (depth == DeepestNesting || type.SpecialType != SpecialType.None)
        {
            return [];
        }

        return
            from member in type.DistinctData()
            where canRead(member) && holdsData(member)
            from inner in Numbers(member.ValueType(), part => part.IsStored(), depth + 1)
            select Step.To(member, type).Access + inner;
    }
}
