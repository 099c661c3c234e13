using System.Text;
using BrandSafe.Domain.Text;

namespace BrandSafe.Analysis.Text;

/// <summary>Splits text into words and symbols that keep their place in the original. Links are left out.</summary>
internal sealed class Tokenizer(Disguises disguises)
{
    /// <summary>Stands for "[ __ ]", which YouTube's automatic captions put in place of a swear word.</summary>
    public const string Bleep = "bleepedword";

    private const int LongestWord = 40;

    private static readonly string[] AsciiSymbols = [.. Enumerable.Range(0, 128).Select(code => $"{(char)code}")];

    public static Tokenizer Plain { get; } = new(new Disguises([], []));

    public List<Token> Scan(string text) => Scan(text, 0, text.Length);

    public List<Token> Scan(string text, int start, int end)
    {
        var tokens = new List<Token>();
        var span = text.AsSpan(0, end);
        for (var at = start; at < end;)
        {
            var folded = Folding.FoldAt(span, at, out var width);
            if (folded is "h" && Folding.LinkLength(span[at..]) is > 0 and var link)
            {
                at += link;
            }
            else if (folded is { Length: > 0 } || (span[at] is '$' or '@' && at + 1 < end && !char.IsWhiteSpace(span[at + 1])))
            {
                at = ReadChunk(span, at, tokens);
            }
            else if (BleepLength(span[at..]) is > 0 and var bleep)
            {
                tokens.Add(new Token(Bleep, at, at += bleep, IsWord: true));
            }
            else
            {
                AddSymbol(span, at, width, folded, tokens);
                at += width;
            }
        }

        return SpacedLetters.Join(tokens, text, disguises);
    }

    private static int BleepLength(ReadOnlySpan<char> text) => text is ['[', ' ' or '\u00A0', '_', '_', ' ' or '\u00A0', ']', ..] ? 6 : 0;

    private static bool IsMask(char character) => character is '*' or '@' or '$' or '!' or '#' or '%';

    // A run of one symbol is one token, so that a ruled line does not crowd out the words.
    private static void AddSymbol(ReadOnlySpan<char> text, int at, int width, string? folded, List<Token> tokens)
    {
        Rune.DecodeFromUtf16(text[at..], out var rune, out _);
        if (folded is not null || Rune.IsWhiteSpace(rune) || Rune.IsControl(rune))
        {
            return;
        }

        var symbol = rune.IsAscii ? AsciiSymbols[rune.Value] : rune.ToString();
        if (tokens is [.., var last] && last.End == at && last.Text == symbol)
        {
            tokens[^1] = last with { End = at + width };
        }
        else
        {
            tokens.Add(new Token(symbol, at, at + width, IsWord: false));
        }
    }

    // Reads letters, digits and masks together, in case they are one disguised word; if not, as the words and symbols they seem.
    private int ReadChunk(ReadOnlySpan<char> text, int start, List<Token> tokens)
    {
        var (end, masked) = (start, false);
        while (end < text.Length)
        {
            var inWord = Folding.FoldAt(text, end, out var width) is not null || IsInnerApostrophe(text, end);
            if (!inWord && !IsMask(text[end]))
            {
                break;
            }

            masked |= !inWord;
            end += width;
        }

        if (masked && end - start <= LongestWord && disguises.Unmask(text[start..end]) is (var word, var length))
        {
            tokens.Add(new Token(word, start, start + length, IsWord: true));
            return start + length;
        }

        for (var at = start; at < end;)
        {
            var wordEnd = masked && text[at..end].IndexOfAny(Disguises.Masks) is >= 0 and var mask ? at + mask : end;
            if (wordEnd > at)
            {
                AddWords(text, at, wordEnd, splitCase: at > 0 && text[at - 1] == '#', tokens);
                at = wordEnd;
            }
            else
            {
                AddSymbol(text, at++, 1, null, tokens);
            }
        }

        return end;
    }

    private static bool IsInnerApostrophe(ReadOnlySpan<char> text, int at) =>
        Folding.IsApostrophe(text[at]) && at + 1 < text.Length && char.IsLetter(text[at + 1]);

    // "#RoadTrip" is two words.
    private void AddWords(ReadOnlySpan<char> text, int start, int end, bool splitCase, List<Token> tokens)
    {
        for (var at = start + 1; at <= end; at++)
        {
            if (at == end || (splitCase && char.IsUpper(text[at]) && char.IsLower(text[at - 1])))
            {
                if (Folding.FoldWord(text[start..at]) is { Length: > 0 } word)
                {
                    var cut =
                        word.Length <= LongestWord
                            ? word
                            : word[..(char.IsLowSurrogate(word[LongestWord]) ? LongestWord - 1 : LongestWord)];
                    tokens.Add(new Token(disguises.Respell(cut), start, at, IsWord: true));
                }

                start = at;
            }
        }
    }
}
