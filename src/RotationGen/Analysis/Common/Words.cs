namespace RotationGen.Analysis.Common;

/// <summary>Splits identifiers and comments into whole words, so that "gradient" never says "rad".</summary>
internal static class Words
{
    private const int LongestName = 64;

    // The same few names are asked about again and again. A table of fixed size cannot grow in a compiler server.
    private static readonly Split?[] Recent = new Split?[4096];

    /// <summary>The lower-case words of a text, split at capitals, digits and punctuation.</summary>
    public static List<string> Of(string text) => [.. Recall(text)];

    public static string? First(string text) => Recall(text).FirstOrDefault();

    /// <summary>Whether one of the name's words is in the set.</summary>
    public static bool HasAny(string name, HashSet<string> words)
    {
        foreach (var word in Recall(name))
        {
            if (words.Contains(word))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The set of words that are separated by spaces.</summary>
    public static HashSet<string> Set(string words) => [.. words.Split(' ')];

    public static bool ContainsIgnoringCase(this string text, string part) => text.IndexOf(part, StringComparison.OrdinalIgnoreCase) >= 0;

    private static string[] Recall(string text)
    {
        if (text.Length > LongestName)
        {
            return SplitUp(text);
        }

        ref var place = ref Recent[text.GetHashCode() & (Recent.Length - 1)];
        return (place is { } known && known.Text == text ? known : place = new Split(text, SplitUp(text))).Words;
    }

    private static string[] SplitUp(string text)
    {
        var words = new List<string>();
        var start = 0;
        for (var i = 1; i <= text.Length; i++)
        {
            if (i < text.Length && !StartsWord(text, i))
            {
                continue;
            }

            if (char.IsLetterOrDigit(text[start]))
            {
                words.Add(text.Substring(start, i - start).ToLowerInvariant());
            }

            start = i;
        }

        return [.. words];
    }

    private static bool StartsWord(string text, int i)
    {
        var (previous, current) = (text[i - 1], text[i]);
        if (!char.IsLetter(previous) || !char.IsLetter(current))
        {
            return !(char.IsDigit(previous) && char.IsDigit(current));
        }

        // The A of FOVAngle starts a word too.
        var isBeforeLowerCase = i + 1 < text.Length && char.IsLower(text[i + 1]);
        return char.IsUpper(current) && (char.IsLower(previous) || isBeforeLowerCase);
    }

    private sealed record Split(string Text, string[] Words);
}
