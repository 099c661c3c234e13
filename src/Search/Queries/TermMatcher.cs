using BrandSafe.Domain.Policies;
using BrandSafe.Domain.Searching;
using BrandSafe.Domain.Values;
using BrandSafe.Domain.Videos;
using BrandSafe.Search.Indexing;
using BrandSafe.Search.Results;
using BrandSafe.Search.Words;

namespace BrandSafe.Search.Queries;

/// <summary>A video's text, split and stemmed once for any number of policies.</summary>
public sealed class MatchableText
{
    public MatchableText(VideoText text, IEnumerable<string> entities, string language)
    {
        var indexed = new IndexedText(text, entities, language);
        var written = Runs().ToList();
        IndexedText.Stem([indexed]);
        Stemmer = indexed.Stemmer;
        Passages = [.. written.Zip(Runs(), (before, after) => new Passage(before.Field, before.Words, after.Words))];

        IEnumerable<(SearchField Field, string[] Words)> Runs() =>
            from field in IndexedText.Fields
            from words in indexed[field]
            select (field, words.Where(word => !word.Overlaps).Select(word => word.Text).ToArray());
    }

    internal int Stemmer { get; }

    internal List<Passage> Passages { get; }

    /// <summary>A text that no phrase runs out of.</summary>
    internal sealed record Passage(SearchField Field, string[] Words, string[] Stems);
}

/// <summary>Finds a policy's blocked terms in one video. A phrase search of the shards finds these videos, and some more.</summary>
public sealed class TermMatcher
{
    private static readonly int English = Stemmers.For("en");

    private readonly Dictionary<string, int[]> byFirstStem;

    public TermMatcher(ValueList<BlockedTerm> terms)
    {
        Terms = terms;
        var words = terms
            .Select(term => WordScanner.Scan(term.Text).Where(word => !word.Overlaps).Select(word => word.Text).ToList())
            .ToList();
        var stems = new Queue<ValueList<Stem>>(Stemmers.StemsOf([.. words.SelectMany(each => each)]));
        Phrases =
        [
            .. terms.Zip(words, (term, own) =>
                own.ConvertAll(word => new QueryWord(word, term.Entity ? 1 << (int)SearchField.Entities : QueryWord.AllFields, 0)
                {
                    Stems = stems.Dequeue(),
                })
            ),
        ];
        byFirstStem = Phrases
            .SelectMany((phrase, index) => phrase.Take(1).SelectMany(first => first.Stems).Select(stem => (stem.Text, index)))
            .GroupBy(each => each.Text, each => each.index)
            .ToDictionary(same => same.Key, same => same.ToArray());
    }

    public ValueList<BlockedTerm> Terms { get; }

    /// <summary>For each term.</summary>
    internal List<List<QueryWord>> Phrases { get; }

    /// <summary>In the policy's order.</summary>
    public List<BlockedTerm> Find(MatchableText video)
    {
        var found = new SortedSet<int>();
        foreach (var passage in video.Passages)
        {
            for (var at = 0; at < passage.Stems.Length; at++)
            {
                foreach (var term in byFirstStem.GetValueOrDefault(passage.Stems[at], []))
                {
                    if (StandsAt(Phrases[term], passage, at, video.Stemmer))
                    {
                        found.Add(term);
                    }
                }
            }
        }

        return [.. found.Select(index => Terms[index])];
    }

    private static bool StandsAt(List<QueryWord> phrase, MatchableText.Passage passage, int at, int stemmer) =>
        at + phrase.Count <= passage.Stems.Length
        && phrase
            .Index()
            .All(word =>
                word.Item.Matches(passage.Stems[at + word.Index], stemmer, passage.Field)
                && (stemmer != English || Inflections.Covers(word.Item.Text, passage.Words[at + word.Index]))
            );
}
