using System.Text.Json.Serialization;
using BrandSafe.Domain.Searching;
using BrandSafe.Domain.Verdicts;
using BrandSafe.Domain.Videos;

namespace BrandSafe.Projections.Searching;

/// <summary>Its fields are described in docs/search.md.</summary>
public sealed record SearchRequest
{
    public string? Query { get; init; }

    public IReadOnlyList<VideoId>? LikeVideoIds { get; init; }

    public SearchMode? Mode { get; init; }

    public string? PolicyId { get; init; }

    public IReadOnlyList<string>? ContextualSegments { get; init; }

    public SearchFilters? Filters { get; init; }

    public Ranking? Ranking { get; init; }

    public SortOrder? Sort { get; init; }

    public bool? CollapseByChannel { get; init; }

    public bool? Synonyms { get; init; }

    public int? Limit { get; init; }

    public string? After { get; init; }

    public bool? Snippets { get; init; }

    public bool? Explain { get; init; }

    public bool? Facets { get; init; }

    /// <summary>Into how many to group the page.</summary>
    public int? Clusters { get; init; }
}

/// <summary>A video that matches.</summary>
/// <param name="VideoId">YouTube's id.</param>
/// <param name="ChannelId">The uploading channel's id.</param>
/// <param name="Title">The title, as plain text.</param>
/// <param name="ChannelTitle">The channel's name.</param>
/// <param name="ViewCount">Views, if known.</param>
/// <param name="PublishedAt">When it was published, if known.</param>
/// <param name="Score">Relevance times the safety prior and any boosts. Comparable only within one search.</param>
/// <param name="SafetyVerdict">The verdict in force.</param>
/// <param name="SafetyPolicyFlags">The categories at medium or above.</param>
/// <param name="ContextualScores">Its score in each segment that it is in.</param>
/// <param name="Snippets">The best matching passage of each field.</param>
/// <param name="Explanation">The score in its parts.</param>
public sealed record SearchResult(
    string VideoId,
    string? ChannelId,
    string? Title,
    string? ChannelTitle,
    long? ViewCount,
    DateTimeOffset? PublishedAt,
    double Score,
    Verdict SafetyVerdict,
    IReadOnlyList<RiskCategory> SafetyPolicyFlags,
    IReadOnlyDictionary<string, double> ContextualScores,
    IReadOnlyList<Snippet>? Snippets,
    Explanation? Explanation
);

/// <summary>Which shards took part in a search.</summary>
/// <param name="ShardsQueried">How many were searched.</param>
/// <param name="ShardsWithHits">How many gave a result on this page.</param>
/// <param name="ShardsFailed">Those that could not be searched. Their videos are missing from the results.</param>
public sealed record ShardStats(int ShardsQueried, int ShardsWithHits, IReadOnlyList<ShardFailure> ShardsFailed);

/// <param name="NextCursor">Null on the last page.</param>
public sealed record SearchResponse(
    IReadOnlyList<SearchResult> Results,
    long TotalMatched,
    bool TotalIsExact,
    string? NextCursor,
    string? DidYouMean,
    Facets? Facets,
    IReadOnlyList<Cluster>? Clusters,
    double TookMs,
    ShardStats ShardStats
)
{
    /// <summary>The cursor after the result at an index.</summary>
    [JsonIgnore]
    public Func<int, string> CursorAt { get; init; } = _ => "";
}
