using System.Buffers;
using System.Text.RegularExpressions;
using BrandSafe.Domain.Text;

namespace BrandSafe.Analysis.Text;

/// <summary>
/// Undoes spellings meant to slip past filters: "f*ck", "s3x", "shiiit", and Cyrillic look-alikes. A spelling changes only into a
/// word that some rule looks for, so "ps5" and "A$AP" stay as they are.
/// </summary>
internal sealed partial class Disguises
{
    /// <summary>What stands for a letter in f*ck.</summary>
    public static readonly SearchValues<char> Masks = SearchValues.Create("*@$!#%");

    private const string LookAlikes = "аеорсухкіѕјмтнвαεικνορτυχ";
    private const string LookAlikesInLatin = "aeopcyxkisjmthbaeikvoptux";

    private static readonly SearchValues<char> LeetDigits = SearchValues.Create("0134579");

    private readonly HashSet<string> known;
    private readonly ILookup<int, string> byLength;
    private readonly HashSet<string> crude;

    /// <param name="crude">Words that people star out, likeliest first. Only these may match a spelling that is mostly stars.</param>
    public Disguises(IReadOnlyList<string> crude, IEnumerable<string> others)
    {
        this.crude = [.. crude];
        known = [.. crude, .. others];
        byLength = crude
            .Concat(known.Order(StringComparer.Ordinal))
            .Distinct()
            .Where(word => word.Length >= 3 && word.All(char.IsAsciiLetter))
            .ToLookup(word => word.Length);
    }

    public bool Knows(string word) => known.Contains(word) || (word.Length > 3 && word[^1] == 's' && known.Contains(word[..^1]));

    /// <summary>The plain spelling of a folded word.</summary>
    public string Respell(string word)
    {
        if (word.Length < 3)
        {
            return word;
        }

        if (!System.Text.Ascii.IsValid(word) && word.AsSpan().ContainsAnyInRange('a', 'z'))
        {
            var latin = string.Concat(word.Select(letter => LookAlikes.IndexOf(letter) is >= 0 and var i ? LookAlikesInLatin[i] : letter));
            word = System.Text.Ascii.IsValid(latin) ? latin : word;
        }

        if (HasTriple(word) && !Knows(word))
        {
            var (doubled, single) = (Stretch().Replace(word, "$1$1"), Stretch().Replace(word, "$1"));
            word = Knows(single) && !Knows(doubled) ? single : doubled;
        }

        return IsLeet(word) && !Knows(word) ? Match(word) ?? word : word;
    }

    /// <summary>The word that a chunk of letters and masks hides, and how much of the chunk spells it.</summary>
    public (string Word, int Length)? Unmask(ReadOnlySpan<char> chunk)
    {
        // The marks in "wow!!" and "*wow*" are punctuation; those in "f***" are not.
        chunk = chunk.TrimEnd("!#%@");
        chunk = chunk.EndsWith("**") ? chunk : chunk.TrimEnd('*');
        var pattern = new System.Text.StringBuilder();
        for (var at = 0; at < chunk.Length;)
        {
            pattern.Append(Folding.FoldAt(chunk, at, out var width) ?? (Folding.IsApostrophe(chunk[at]) ? "" : $"{chunk[at]}"));
            at += width;
        }

        var spelling = pattern.ToString();
        return spelling.AsSpan().ContainsAny(Masks) && spelling.Any(char.IsAsciiLetter) && Match(spelling) is { } word
            ? (word, chunk.Length)
            : null;
    }

    // Digits that only end a word, or outnumber its letters, are a model number: "win7", "A55".
    private static bool IsLeet(string word) =>
        word.AsSpan().TrimEnd("0123456789").ContainsAny(LeetDigits) && word.Count(char.IsAsciiDigit) * 2 <= word.Length;

    private static bool HasTriple(string word)
    {
        for (var i = 2; i < word.Length; i++)
        {
            if (word[i] == word[i - 1] && word[i] == word[i - 2] && char.IsLetter(word[i]))
            {
                return true;
            }
        }

        return false;
    }

    private static bool StandsFor(char written, char letter, bool inCrudeWord) =>
        written == letter
        || written switch
        {
            '*' or '#' or '%' => true,
            '@' => letter == 'a' || (inCrudeWord && letter == 'u'),
            '4' => letter == 'a',
            '3' => letter == 'e',
            '1' or '!' => letter is 'i' or 'l',
            '0' => letter == 'o',
            '5' or '$' => letter == 's',
            '7' => letter == 't',
            '9' => letter == 'g',
            _ => false,
        };

    [GeneratedRegex(@"(\p{L})\1{2,}")]
    private static partial Regex Stretch();

    private string? Match(string spelling) =>
        Find(spelling) ?? (spelling is [_, _, _, .., 's'] && Find(spelling[..^1]) is { } singular ? singular + "s" : null);

    private string? Find(string spelling)
    {
        var blanks = spelling.Count(written => written is '*' or '#' or '%');
        foreach (var word in byLength[spelling.Length])
        {
            var same = StandsFor(spelling[0], word[0], false) ? 1 : 0;
            var isCrude = same == 1 && crude.Contains(word);
            while (same > 0 && same < word.Length && StandsFor(spelling[same], word[same], isCrude))
            {
                same++;
            }

            if (same == word.Length && (isCrude || blanks * 3 <= word.Length))
            {
                return word;
            }
        }

        return null;
    }
}
