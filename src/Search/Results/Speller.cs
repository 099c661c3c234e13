using BrandSafe.Search.Indexing;
using BrandSafe.Search.Words;

namespace BrandSafe.Search.Results;

/// <summary>Completes and corrects words from those in the titles.</summary>
internal sealed class Speller(Func<string, List<(string Term, long Videos)>> terms)
{
    /// <summary>A word in more videos than this is taken as meant.</summary>
    private const int RareWord = 2;

    /// <summary>The query with its last word completed, commonest first.</summary>
    public List<string> Complete(string query, int limit) =>
        WordScanner.Scan(query) is [.., { Text.Length: > 1 } last] && last.End == query.Length
            ? [.. Words(last.Text).OrderByDescending(each => each.Videos).Take(limit).Select(each => query[..last.Start] + each.Word)]
            : [];

    /// <summary>The query with its rare words replaced by common ones that are nearly the same; null if there are none.</summary>
    public string? DidYouMean(Hits hits)
    {
        const int MostCorrected = 4;
        var text = hits.Plan.Query.Text;
        var doubtful = hits
            .Plan.Words.Zip(hits.VideosWithWord)
            .Where(pair =>
                pair is { First: { Typed: not null, Fields: Queries.QueryWord.AllFields, Text.Length: > 3 }, Second: <= RareWord }
                && pair.First.Text.All(char.IsLetter)
            );
        foreach (var (word, videos) in doubtful.Take(MostCorrected).OrderByDescending(pair => pair.First.Typed!.Value.Start.Value))
        {
            if (Nearest(word.Text, leastVideos: (videos * 5) + 1) is { } better)
            {
                text = text![..word.Typed!.Value.Start] + better + text[word.Typed.Value.End..];
            }
        }

        return text == hits.Plan.Query.Text ? null : text;
    }

    // Insertions, deletions, substitutions, and swaps of neighbours.
    private static int Distance(string a, string b)
    {
        var cost = new int[a.Length + 1, b.Length + 1];
        for (var i = 0; i <= a.Length; i++)
        {
            for (var j = 0; j <= b.Length; j++)
            {
                cost[i, j] =
                    i == 0 || j == 0
                        ? i + j
                        : Math.Min(Math.Min(cost[i - 1, j], cost[i, j - 1]) + 1, cost[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                {
                    cost[i, j] = Math.Min(cost[i, j], cost[i - 2, j - 2] + 1);
                }
            }
        }

        return cost[a.Length, b.Length];
    }

    // People rarely get a word's first letter wrong, unless they swap it with the second.
    private string? Nearest(string word, long leastVideos)
    {
        var most = word.Length > 5 ? 2 : 1;
        return Words(word[..1])
            .Concat(Words($"{word[1]}{word[0]}"))
            .Where(each => each.Videos >= leastVideos && Math.Abs(each.Word.Length - word.Length) <= most)
            .Select(each => (each.Word, each.Videos, Distance: Distance(word, each.Word)))
            .Where(each => each.Distance > 0 && each.Distance <= most)
            .OrderBy(each => each.Distance)
            .ThenByDescending(each => each.Videos)
            .Select(each => each.Word)
            .FirstOrDefault();
    }

    private IEnumerable<(string Word, long Videos)> Words(string prefix) =>
        terms(Tags.SpellingPrefix + prefix).Select(each => (each.Term[Tags.SpellingPrefix.Length..], each.Videos));
}
