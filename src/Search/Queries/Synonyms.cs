using BrandSafe.Search.Words;

namespace BrandSafe.Search.Queries;

/// <summary>Words and phrases that mean the same: one group a line, separated by commas.</summary>
public sealed class Synonyms
{
    private readonly ILookup<string, (string[] Phrase, string[][] Group)> byFirstWord;

    private Synonyms(IEnumerable<string> lines) =>
        byFirstWord = lines
            .Where(line => !line.TrimStart().StartsWith('#'))
            .Select(line =>
                line.Split(',')
                    .Select(phrase => WordScanner.Scan(phrase).Select(word => word.Text).ToArray())
                    .Where(words => words.Length > 0)
                    .ToArray()
            )
            .SelectMany(group => group.Select(phrase => (phrase, group)))
            .ToLookup(each => each.phrase[0]);

    /// <summary>The shipped ones, and an operator's if the file exists.</summary>
    public static Synonyms Load(string? path = null)
    {
        using var shipped = new StreamReader(typeof(Synonyms).Assembly.GetManifestResourceStream("synonyms.txt")!);
        return new Synonyms([.. shipped.ReadToEnd().Split('\n'), .. File.Exists(path) ? File.ReadAllLines(path) : []]);
    }

    /// <summary>The other ways to say any run of these words. A run's last word may be a plural.</summary>
    internal IEnumerable<string[]> Within(List<string> words) =>
        from start in Enumerable.Range(0, words.Count)
        from entry in words[start] is [_, _, .., 's'] plural
            ? byFirstWord[plural].Concat(byFirstWord[plural[..^1]])
            : byFirstWord[words[start]]
        where
            entry
                .Phrase.Index()
                .All(word =>
                    words.ElementAtOrDefault(start + word.Index) is var typed
                    && (typed == word.Item || (word.Index == entry.Phrase.Length - 1 && typed == word.Item + "s"))
                )
        from other in entry.Group
        where other != entry.Phrase
        select other;
}
