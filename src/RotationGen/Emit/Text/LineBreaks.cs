using System.Text.RegularExpressions;

namespace RotationGen.Emit;

/// <summary>Breaks a long line of generated code at its loosest joint. It only adds white space, and none inside a string.</summary>
internal static class LineBreaks
{
    public const int Width = 120;

    private const string Step = "    ";
    private const string Slashes = "/// ";

    /// <summary>Loosest first.</summary>
    private static readonly string[] Operators = ["&&", "|", "+", "*"];

    private static readonly Regex WholeElement = new(@"^/// <(\w+)[^<>]*>.*</\1>$");

    public static string FitAll(string lines) => string.Join("\n", lines.Split('\n').SelectMany(Fit));

    private static IEnumerable<string> Fit(string line)
    {
        if (line.Length <= Width)
        {
            return [line];
        }

        string text = line.TrimStart(' '), indent = line.Substring(0, line.Length - text.Length);
        if (WholeElement.IsMatch(text))
        {
            return Element(indent + Slashes, text.Substring(Slashes.Length));
        }

        if (text.StartsWith("// ", StringComparison.Ordinal) || text.StartsWith(Slashes, StringComparison.Ordinal))
        {
            int start = text.IndexOf(' ') + 1;
            return Prose(indent + text.Substring(0, start), text.Substring(start));
        }

        bool endsInComment = text.Contains("//");
        return endsInComment ? [line] : Code(indent, text, "");
    }

    /// <param name="tail">What follows on the last line, such as the brackets that close around this code.</param>
    private static IEnumerable<string> Code(string indent, string code, string tail)
    {
        if (indent.Length + code.Length + tail.Length <= Width)
        {
            return [indent + code + tail];
        }

        var outline = new Outline(code);
        if (outline.Split(" => ") is { Count: 2 } member)
        {
            return [.. Code(indent, member[0], " =>"), .. Code(indent + Step, member[1], tail)];
        }

        if (outline.Split(", ") is { Count: > 1 } items)
        {
            return items.SelectMany((item, index) => Code(indent, item, index == items.Count - 1 ? tail : ","));
        }

        if (Operators.FirstOrDefault(each => outline.Split($" {each} ").Count > 1) is { } sign)
        {
            List<string> operands = outline.Split($" {sign} ");
            IEnumerable<string> later = operands.Skip(1)
                .SelectMany((operand, index) => Code(indent + Step, $"{sign} {operand}", index == operands.Count - 2 ? tail : ""));
            return [.. Code(indent, operands[0], ""), .. later];
        }

        return outline.Brackets.Count == 0 ? [indent + code + tail] : InsideBrackets(indent, code, tail, outline.Brackets);
    }

    // The last pair that opens within the width leaves the most on the first line.
    private static List<string> InsideBrackets(string indent, string code, string tail, IReadOnlyList<(int Open, int Close)> brackets)
    {
        (int open, int close) = brackets.Where((pair, index) => index == 0 || indent.Length + pair.Open < Width).Last();
        string inside = code.Substring(open + 1, close - open - 1).Trim(), after = code.Substring(close) + tail;
        if (code[open] == '{')
        {
            return [indent + code.Substring(0, open).TrimEnd(), indent + "{", .. Code(indent + Step, inside, ""), indent + after];
        }

        string first = indent + code.Substring(0, open + 1);
        List<string> lines = [first, .. Code(indent + Step, inside, after)];
        (int lastOpen, int lastClose) = brackets[brackets.Count - 1];
        if (lines[lines.Count - 1].Length <= Width || lastOpen == open)
        {
            return lines;
        }

        // Long type arguments, and then long arguments.
        return
        [
            first,
            .. Code(indent + Step, inside, code.Substring(close, lastOpen - close + 1)),
            .. Code(indent + Step, code.Substring(lastOpen + 1, lastClose - lastOpen - 1), code.Substring(lastClose) + tail),
        ];
    }

    /// <param name="element">One whole XML element.</param>
    private static IEnumerable<string> Element(string prefix, string element)
    {
        int start = element.IndexOf('>') + 1, end = element.LastIndexOf('<');
        return [prefix + element.Substring(0, start), .. Prose(prefix, element.Substring(start, end - start)), prefix + element.Substring(end)];
    }

    private static IEnumerable<string> Prose(string prefix, string text)
    {
        int room = Math.Max(Width - prefix.Length, Width / 2);
        while (text.Length > room && text.LastIndexOf(' ', room) is > 0 and int space)
        {
            yield return prefix + text.Substring(0, space);
            text = text.Substring(space + 1);
        }

        yield return prefix + text;
    }
}
