using BrandSafe.Domain;
using BrandSafe.Domain.Searching;
using BrandSafe.Domain.Videos;
using BrandSafe.Search.Queries;

namespace BrandSafe.Search.Results;

/// <param name="Key">What it was ordered by.</param>
public readonly record struct Hit(int Shard, VideoId Id, double Key, long Created, double Relevance, double SafetyPrior, double Boost)
{
    public double Score => Relevance * SafetyPrior * Boost;

    /// <summary>In a search sorted by views or date, that number; 0 if unknown. The offset is ranking_source.cc's.</summary>
    public double SortValue => Key > 0 ? Key - 1e11 : 0;
}

/// <summary>One page of a search, and what is needed to say more about its hits.</summary>
public sealed record Hits
{
    internal Hits(Plan plan, Statistics statistics, long[] videosWithWord) =>
        (Plan, Statistics, VideosWithWord) = (plan, statistics, videosWithWord);

    public required IReadOnlyList<Hit> Page { get; init; }

    public required bool HasMore { get; init; }

    public required long Total { get; init; }

    /// <summary>
    /// False when a shard failed, a wildcard was cut short, or the search was by meaning; the total is then a least number.
    /// </summary>
    public required bool TotalIsExact { get; init; }

    public required IReadOnlyList<ShardFailure> Failures { get; init; }

    public Facets? Facets { get; init; }

    public int ShardsQueried => Plan.OnlyShard is null ? Plan.ShardCount : 1;

    internal Plan Plan { get; }

    internal Statistics Statistics { get; }

    internal long[] VideosWithWord { get; }

    /// <summary>By when the video was created; null in a keyword search.</summary>
    internal IReadOnlyDictionary<long, double>? Similarities { get; init; }

    /// <summary>For an answer that must not be missing a shard's videos.</summary>
    public Hits Whole() =>
        Failures is [var first, ..]
            ? throw new UnavailableException($"Shard {first.Shard} has failed, so the answer would be incomplete.")
            : this;

    public string CursorOf(Hit hit) => new Cursor(hit.Key, hit.Created, Statistics).Encode(Plan.Query);

    public IReadOnlyList<Snippet> Snippets(VideoText text, string language) => new Highlighter(Plan.Words, language).Snippets(text);

    public Explanation Explain(Hit hit, VideoText text, IEnumerable<string> entities, string language) =>
        new(
            hit.Relevance,
            hit.SafetyPrior,
            hit.Boost,
            Similarities?.TryGetValue(hit.Created, out var similarity) == true ? similarity : null,
            Plan.Query is { Ranking.Scheme: null or RankingScheme.Bm25fSafety, Mode: not SearchMode.Semantic }
                ? Explainer.Words(Plan, Statistics, new Indexing.IndexedText(text, entities, language))
                : []
        );
}
