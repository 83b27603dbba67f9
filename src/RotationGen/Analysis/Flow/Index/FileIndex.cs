using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace RotationGen.Analysis.Flow;

/// <summary>
/// Where each word of a file stands. It is made from the text, so that no syntax is built for code that nobody asks about, and it
/// lives as long as the syntax tree, so that an edit costs one file.
/// </summary>
internal sealed class FileIndex
{
    private static readonly ConditionalWeakTable<SyntaxTree, FileIndex> Files = new();

    private readonly SyntaxTree tree;

    /// <summary>Sorted. Each has a word's hash in its upper half, and its position in the lower.</summary>
    private readonly long[] words;

    private FileIndex(SyntaxTree tree)
    {
        var text = tree.GetText().ToString();
        this.tree = tree;
        words = new long[Read(text, null)];
        Read(text, words);
        Array.Sort(words);
    }

    /// <summary>The hashes of its words, each once.</summary>
    public IEnumerable<int> Hashes => words.Where((word, i) => i == 0 || HashIn(words[i - 1]) != HashIn(word)).Select(HashIn);

    public static FileIndex Of(SyntaxTree tree) => Files.GetValue(tree, static key => new FileIndex(key));

    public static int HashOf(string name) => name.Aggregate(0, Extend);

    /// <summary>The identifiers with the name, in the file or a part of it. Only binding can say what they mean.</summary>
    public IEnumerable<SyntaxToken> Mentions(string name, TextSpan? part = null)
    {
        var hash = HashOf(name);
        var (found, end) = (Array.BinarySearch(words, Entry(hash, part?.Start ?? 0)), Entry(hash, part?.End ?? int.MaxValue));
        for (var i = found < 0 ? ~found : found; i < words.Length && words[i] < end; i++)
        {
            var token = tree.GetRoot().FindToken((int)words[i]);
            if (token.IsKind(SyntaxKind.IdentifierToken) && token.Span.Contains((int)words[i]) && token.ValueText == name)
            {
                yield return token;
            }
        }
    }

    private static int Extend(int hash, char letter) => unchecked((hash * 16_777_619) ^ letter);

    private static long Entry(int hash, int position) => ((long)hash << 32) + position;

    private static int HashIn(long entry) => (int)(entry >> 32);

    /// <returns>The number of words.</returns>
    [MethodImpl(OutlineBuilder.OptimizeAtOnce)]
    private static int Read(string text, long[]? entries)
    {
        var count = 0;
        for (var i = 0; i < text.Length; i++)
        {
            var (start, hash) = (i, 0);
            for (; i < text.Length && SyntaxFacts.IsIdentifierPartCharacter(text[i]); i++)
            {
                hash = Extend(hash, text[i]);
            }

            if (i > start)
            {
                entries?[count] = Entry(hash, start);
                count++;
            }
        }

        return count;
    }
}
