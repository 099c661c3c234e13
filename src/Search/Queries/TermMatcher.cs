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
    public MatchableText(VideoText text, IEnumerable<string> entities, string language) =>
        IndexedText.Stem([Text = new IndexedText(text, entities, language)]);

    internal IndexedText Text { get; }
}

/// <summary>Finds a policy's blocked terms in one video, just as a phrase search would find them in the shards.</summary>
public sealed class TermMatcher
{
    private readonly ILookup<string, int> byFirstStem;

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
            .ToLookup(each => each.Text, each => each.index);
    }

    public ValueList<BlockedTerm> Terms { get; }

    /// <summary>For each term.</summary>
    internal List<List<QueryWord>> Phrases { get; }

    /// <summary>In the policy's order.</summary>
    public List<BlockedTerm> Find(MatchableText video)
    {
        var found = new SortedSet<int>();
        foreach (var field in IndexedText.Fields)
        {
            foreach (var words in video.Text[field].Select(all => all.FindAll(word => !word.Overlaps)))
            {
                for (var at = 0; at < words.Count; at++)
                {
                    found.UnionWith(
                        byFirstStem[words[at].Text]
                            .Where(term =>
                                at + Phrases[term].Count <= words.Count
                                && Phrases[term]
                                    .Index()
                                    .All(word => word.Item.Matches(words[at + word.Index].Text, video.Text.Stemmer, field))
                            )
                    );
                }
            }
        }

        return [.. found.Select(index => Terms[index])];
    }
}
