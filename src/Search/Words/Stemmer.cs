using System.Collections.Concurrent;
using BrandSafe.Search.Native;

namespace BrandSafe.Search.Words;

/// <summary>Xapian's Snowball stemmer for one language, behind a cache so that most words never cross the ABI.</summary>
internal sealed class Stemmer(string language)
{
    private const int CacheLimit = 300_000;

    private readonly ConcurrentDictionary<string, string> stems = new(StringComparer.Ordinal);

    public static Stemmer English { get; } = new("en");

    /// <summary>Replaces each word by its stem, crossing the ABI at most once.</summary>
    public void StemInPlace(IReadOnlyList<List<Word>> texts)
    {
        var unknown = new List<(List<Word> Text, int Index)>();
        var request = new MessageWriter().Text(language);
        foreach (var text in texts)
        {
            for (var i = 0; i < text.Count; i++)
            {
                if (stems.TryGetValue(text[i].Text, out var stem))
                {
                    text[i] = text[i] with { Text = stem };
                }
                else
                {
                    unknown.Add((text, i));
                    request.Text(text[i].Text);
                }
            }
        }

        if (unknown.Count == 0)
        {
            return;
        }

        if (stems.Count > CacheLimit)
        {
            stems.Clear();
        }

        var reply = Xapian.Stem(request);
        foreach (var (text, index) in unknown)
        {
            text[index] = text[index] with { Text = stems.GetOrAdd(text[index].Text, reply.Text()) };
        }
    }
}
