using BrandSafe.Domain;
using BrandSafe.Domain.Values;
using BrandSafe.Search.Words;

namespace BrandSafe.Search.Queries;

/// <param name="Text">Folded. A wildcard ends with its star.</param>
/// <param name="Fields">A bit for each field that is searched.</param>
/// <param name="Weight">0 for a word that only filters.</param>
internal sealed record QueryWord(string Text, int Fields, double Weight)
{
    public const int AllFields = 0b11111;

    public ValueList<Stem> Stems { get; init; } = [];

    /// <summary>Where the user typed it, if they did.</summary>
    public Range? Typed { get; init; }

    public bool IsWildcard => Text[^1] == '*';
}

/// <summary>The distinct words of a query. Saying a word twice does not make it count twice.</summary>
internal sealed class QueryWords
{
    public const int Most = 300,
        MostWildcards = 8,
        MostExpansions = 50;

    private readonly List<QueryWord> words = [];

    public int Add(string text, int fields, double weight, Range? typed = null)
    {
        var index = words.FindIndex(word => word.Text == text && word.Fields == fields);
        if (index >= 0)
        {
            words[index] = words[index] with { Weight = Math.Max(words[index].Weight, weight), Typed = words[index].Typed ?? typed };
            return index;
        }

        words.Add(new QueryWord(text, fields, weight) { Typed = typed });
        return words.Count > Most ? throw new InvalidInputException($"The query has more than {Most} different words.")
            : words.Count(word => word.IsWildcard) > MostWildcards
                ? throw new InvalidInputException($"The query has more than {MostWildcards} wildcards.")
            : words.Count - 1;
    }

    /// <summary>With their stems. Whole is false if a wildcard had more expansions than were kept.</summary>
    /// <param name="terms">Lists the index's terms that start with a prefix, with their numbers of videos.</param>
    public (List<QueryWord> Words, bool Whole) Resolve(Func<string, List<(string Term, long Videos)>> terms)
    {
        var stems = Stemmers.StemsOf(words.ConvertAll(word => word.Text.TrimEnd('*')));
        var whole = true;
        return (
            [.. words.Select((word, i) => word with { Stems = word.IsWildcard ? Expand(word.Text[..^1], stems[i]) : stems[i] })],
            whole
        );

        // The index holds stems, so "electri*" must also find "electr", which is shorter than what was typed.
        ValueList<Stem> Expand(string prefix, ValueList<Stem> own)
        {
            var longer = terms(prefix).Select(each => (Stem: each.Term[..^2], each.Videos));
            var spelled = Stemmers.StemsOf([
                .. terms(Indexing.Tags.SpellingPrefix + prefix)
                    .OrderByDescending(each => each.Videos)
                    .Take(10)
                    .Select(each => each.Term[1..]),
            ]);
            var commonest = longer
                .GroupBy(each => each.Stem)
                .OrderByDescending(same => same.Sum(each => each.Videos))
                .Select(same => new Stem(same.Key, long.MaxValue))
                .ToList();
            whole &= commonest.Count <= MostExpansions;
            var shorter = own.Concat(spelled.SelectMany(each => each)).Where(stem => stem.Text.Length < prefix.Length);
            return
            [
                .. commonest.Take(MostExpansions),
                .. shorter
                    .GroupBy(stem => stem.Text)
                    .Select(same => new Stem(same.Key, same.Aggregate(0L, (bits, stem) => bits | stem.MadeBy))),
            ];
        }
    }
}
