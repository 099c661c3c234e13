using System.Collections.Concurrent;
using BrandSafe.Domain.Text;
using BrandSafe.Domain.Values;
using BrandSafe.Search.Native;

namespace BrandSafe.Search.Words;

/// <param name="MadeBy">A bit for each stemmer that gives this stem.</param>
internal readonly record struct Stem(string Text, long MadeBy);

/// <summary>
/// Xapian's Snowball stemmers, behind caches so that most words never cross the ABI. A video is stemmed in its own language. A query's
/// language is unknown, so its words are stemmed in all, and each stem is matched only against videos of the languages that gave it.
/// </summary>
internal static class Stemmers
{
    private const int CacheLimit = 200_000;

    /// <summary>A stemmer's number is its place here, and is stored in the shards: add new ones at the end.</summary>
    private static readonly string[] Languages =
    [
        "none",
        "en",
        "es",
        "pt",
        "fr",
        "de",
        "it",
        "nl",
        "ru",
        "tr",
        "id",
        "ar",
        "sv",
        "da",
        "no",
        "fi",
        "hu",
        "ro",
    ];

    private static readonly ConcurrentDictionary<(int Stemmer, string Word), string> ForVideos = new();
    private static readonly ConcurrentDictionary<string, ValueList<Stem>> ForQueries = new();

    /// <summary>A title too short to tell is most often English.</summary>
    public static int For(string language) =>
        Math.Max(0, Array.IndexOf(Languages, language == LanguageCode.Undetermined ? "en" : language));

    /// <summary>Replaces each word by its stem, crossing the ABI at most once.</summary>
    public static void StemInPlace(IEnumerable<(int Stemmer, List<Word> Words)> texts)
    {
        var unknown = new List<(int Stemmer, List<Word> Words, int Index)>();
        var request = new MessageWriter();
        foreach (var (stemmer, words) in texts.Where(text => text.Stemmer > 0))
        {
            for (var i = 0; i < words.Count; i++)
            {
                if (ForVideos.TryGetValue((stemmer, words[i].Text), out var stem))
                {
                    words[i] = words[i] with { Text = stem };
                }
                else
                {
                    unknown.Add((stemmer, words, i));
                    request.Text(Languages[stemmer]).Text(words[i].Text);
                }
            }
        }

        if (unknown.Count > 0)
        {
            Bound(ForVideos);
            var reply = Xapian.Stem(request);
            foreach (var (stemmer, words, i) in unknown)
            {
                words[i] = words[i] with { Text = ForVideos.GetOrAdd((stemmer, words[i].Text), OrWhole(reply.Text(), words[i].Text)) };
            }
        }
    }

    /// <summary>Every stem of each word, crossing the ABI at most once.</summary>
    public static ValueList<Stem>[] StemsOf(IReadOnlyList<string> words)
    {
        var found = words.Select(word => ForQueries.GetValueOrDefault(word)).ToArray();
        if (Array.TrueForAll(found, stems => stems is not null))
        {
            return found!;
        }

        Bound(ForQueries);
        var request = new MessageWriter();
        foreach (var word in words)
        {
            Array.ForEach(Languages, language => request.Text(language).Text(word));
        }

        var reply = Xapian.Stem(request);
        for (var i = 0; i < words.Count; i++)
        {
            var stems = new OrderedDictionary<string, long>();
            for (var stemmer = 0; stemmer < Languages.Length; stemmer++)
            {
                var stem = OrWhole(reply.Text(), words[i]);
                stems[stem] = stems.GetValueOrDefault(stem) | (1L << stemmer);
            }

            found[i] = ForQueries[words[i]] = [.. stems.Select(pair => new Stem(pair.Key, pair.Value))];
        }

        return found!;
    }

    // Some stemmers strip a short word to nothing.
    private static string OrWhole(string stem, string word) => stem.Length > 0 ? stem : word;

    private static void Bound<TKey, TValue>(ConcurrentDictionary<TKey, TValue> cache)
        where TKey : notnull
    {
        if (cache.Count > CacheLimit)
        {
            cache.Clear();
        }
    }
}
