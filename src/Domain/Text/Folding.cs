using System.Collections.Concurrent;
using System.Globalization;
using System.Text;

namespace BrandSafe.Domain.Text;

/// <summary>Maps a character to its plain form: NFKC, lower case, no accents, and no fancy fonts.</summary>
public static class Folding
{
    private const string SmallCapitals = "ᴀʙᴄᴅᴇꜰɢʜɪᴊᴋʟᴍɴᴏᴘꞯʀꜱᴛᴜᴠᴡxʏᴢ";

    private static readonly string?[] Ascii =
    [
        .. Enumerable.Range(0, 128).Select(code => char.IsAsciiLetterOrDigit((char)code) ? $"{char.ToLowerInvariant((char)code)}" : null),
    ];

    private static readonly System.Buffers.SearchValues<char> AsciiWordCharacters = System.Buffers.SearchValues.Create(
        "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"
    );

    private static readonly ConcurrentDictionary<int, string?> Cache = new();

    /// <summary>Null for a character that separates words; empty for one that is invisible within a word.</summary>
    public static string? Fold(Rune rune) => rune.IsAscii ? Ascii[rune.Value] : Cache.GetOrAdd(rune.Value, code => Compute(new Rune(code)));

    /// <summary>Reads one character; a lone surrogate reads as a separator.</summary>
    public static string? FoldAt(ReadOnlySpan<char> text, int index, out int width)
    {
        Rune.DecodeFromUtf16(text[index..], out var rune, out width);
        return Fold(rune);
    }

    /// <summary>Folds each character of a word, and drops any separators within it.</summary>
    public static string FoldWord(ReadOnlySpan<char> word)
    {
        if (!word.ContainsAnyExcept(AsciiWordCharacters))
        {
            return string.Create(word.Length, word, static (lower, source) => source.ToLowerInvariant(lower));
        }

        var folded = new StringBuilder(word.Length);
        foreach (var rune in word.EnumerateRunes())
        {
            folded.Append(Fold(rune));
        }

        return folded.ToString();
    }

    public static bool IsApostrophe(char character) => character is '\'' or '’' or 'ʼ';

    /// <summary>True for scripts that are written without spaces between words, and for Hangul, whose words run long.</summary>
    public static bool IsUnspaced(int code) =>
        code
            is (>= 0x0E00 and <= 0x0EFF)
                or (>= 0x3040 and <= 0x9FFF)
                or (>= 0xAC00 and <= 0xD7AF)
                or (>= 0xF900 and <= 0xFAFF)
                or (>= 0x20000 and <= 0x3FFFF);

    /// <summary>The length of the link that starts the text, or 0.</summary>
    public static int LinkLength(ReadOnlySpan<char> text)
    {
        if (
            !text.StartsWith("http://", StringComparison.OrdinalIgnoreCase)
            && !text.StartsWith("https://", StringComparison.OrdinalIgnoreCase)
        )
        {
            return 0;
        }

        var end = text.IndexOfAnyExceptInRange('!', '~');
        return end < 0 ? text.Length : end;
    }

    private static string? Compute(Rune rune)
    {
        if (IsAccent(rune) || Rune.GetUnicodeCategory(rune) == UnicodeCategory.Format || IsApostropheLetter(rune))
        {
            return "";
        }

        if (EnclosedLetter(rune) is { } letter)
        {
            return $"{letter}";
        }

        if (
            !Rune.IsLetterOrDigit(rune)
            && Rune.GetUnicodeCategory(rune) is not (UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark)
        )
        {
            return null;
        }

        var plain = rune.ToString()
            .Normalize(NormalizationForm.FormKD)
            .ToLowerInvariant()
            .EnumerateRunes()
            .Where(part => !IsAccent(part) && !Rune.IsWhiteSpace(part));
        return WithoutStroke(string.Concat(plain).Normalize(NormalizationForm.FormC));
    }

    private static bool IsApostropheLetter(Rune rune) => rune.Value == 'ʼ';

    // Only marks that decorate: the vowel signs of Indic scripts and Thai are letters in all but name.
    private static bool IsAccent(Rune rune) =>
        rune.Value
            is (>= 0x0300 and <= 0x036F)
                or (>= 0x064B and <= 0x0652)
                or (>= 0x1AB0 and <= 0x1AFF)
                or (>= 0x1DC0 and <= 0x1DFF)
                or (>= 0x20D0 and <= 0x20FF)
                or (>= 0xFE00 and <= 0xFE2F);

    // Unicode counts these as symbols, or gives them no compatibility form.
    private static char? EnclosedLetter(Rune rune) =>
        rune.Value switch
        {
            >= 0x24B6 and <= 0x24E9 => (char)('a' + ((rune.Value - 0x24B6) % 26)),
            >= 0x1F130 and <= 0x1F189 when (rune.Value - 0x1F130) % 32 < 26 => (char)('a' + ((rune.Value - 0x1F130) % 32)),
            <= char.MaxValue when SmallCapitals.IndexOf((char)rune.Value) is >= 0 and var place => (char)('a' + place),
            _ => null,
        };

    private static string WithoutStroke(string letter) =>
        letter switch
        {
            "ł" => "l",
            "ø" => "o",
            "đ" => "d",
            "ı" => "i",
            "ß" => "ss",
            "æ" => "ae",
            "œ" => "oe",
            "ς" => "σ",
            _ => letter,
        };
}
