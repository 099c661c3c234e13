using System.Text;
using BrandSafe.Domain.Text;

namespace BrandSafe.Search.Words;

/// <summary>A folded word, and where it stands in the original text.</summary>
/// <param name="Overlaps">A pair of characters from an unspaced script, at the same position as the single one before it.</param>
internal readonly record struct Word(string Text, int Start, int End, bool Overlaps = false);

/// <summary>Splits text into words, the same way for videos and for queries. Links are left out.</summary>
internal static class WordScanner
{
    /// <summary>Longer runs are not words, and could pass Xapian's limit of 245 bytes a term.</summary>
    private const int LongestWord = 48;

    public static List<Word> Scan(string text)
    {
        var words = new List<Word>();
        Span<char> buffer = stackalloc char[LongestWord + 32];
        for (var at = 0; at < text.Length;)
        {
            var folded = Folding.FoldAt(text, at, out var width);
            if (string.IsNullOrEmpty(folded))
            {
                at += width;
            }
            else if (IsUnspaced(folded))
            {
                AddCharacter(words, new Word(folded, at, at + width));
                at += width;
            }
            else if (folded == "h" && Folding.LinkLength(text.AsSpan(at)) is > 0 and var link)
            {
                at += link;
            }
            else
            {
                var start = at;
                var length = ReadWord(text, ref at, buffer);
                if (length <= LongestWord)
                {
                    words.Add(new Word(new string(buffer[..length]), start, at));
                }
            }
        }

        return words;
    }

    public static bool IsUnspaced(string word) => word[0] > 0x7F && Folding.IsUnspaced(Rune.GetRuneAt(word, 0).Value);

    private static void AddCharacter(List<Word> words, Word character)
    {
        if (words is [.., var last] && last.End == character.Start && IsUnspaced(last.Text))
        {
            words.Add(new Word(last.Text + character.Text, last.Start, character.End, Overlaps: true));
        }

        words.Add(character);
    }

    private static int ReadWord(string text, ref int at, Span<char> buffer)
    {
        var length = 0;
        while (at < text.Length)
        {
            var folded = Folding.FoldAt(text, at, out var width) ?? Joiner(text, at, length);
            if (folded is null || (folded.Length > 0 && IsUnspaced(folded)))
            {
                break;
            }

            if (length <= LongestWord)
            {
                folded.CopyTo(buffer[length..]);
                length += folded.Length;
            }

            at += width;
        }

        return length + ReadSuffix(text, ref at, length, buffer[length..]);
    }

    // "don't" is one word, and so are "AT&T" and "R&B", but not "salt&pepper".
    private static string? Joiner(string text, int at, int lengthSoFar) =>
        text[at] switch
        {
            _ when !IsLetterAt(text, at + 1) => null,
            '&' when lengthSoFar <= 2 && !(IsLetterAt(text, at + 2) && IsLetterAt(text, at + 3)) => "&",
            var character when Folding.IsApostrophe(character) => "",
            _ => null,
        };

    // "c++" and "f#" are not "c" and "f".
    private static int ReadSuffix(string text, ref int at, int length, Span<char> buffer)
    {
        var suffix =
            length != 1 || !char.IsAsciiLetter(text[at - 1])
                ? ""
                : text.AsSpan(at) switch
                {
                    ['+', '+', ..] => "++",
                    ['#', ..] when !IsLetterAt(text, at + 1) => "#",
                    _ => "",
                };
        suffix.CopyTo(buffer);
        at += suffix.Length;
        return suffix.Length;
    }

    private static bool IsLetterAt(string text, int at) => at < text.Length && char.IsLetter(text[at]);
}
