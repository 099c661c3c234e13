using BrandSafe.Domain.Searching;
using BrandSafe.Domain.Verdicts;

namespace BrandSafe.Projections.Searching;

/// <summary>How results are ordered.</summary>
public sealed record Ranking
{
    public const string DefaultScheme = "bm25f_safety";
    public const double DefaultLambda = 0.5;

    /// <summary>The scoring formula: <c>bm25f_safety</c>.</summary>
    public string? Scheme { get; init; }

    /// <summary>From 0 to 1: the share of its score that a wholly unsafe video loses. The default is 0.5.</summary>
    public double? SafetyLambda { get; init; }
}

public sealed record SearchRequest
{
    public string? Query { get; init; }

    public string? PolicyId { get; init; }

    public IReadOnlyList<string>? ContextualSegments { get; init; }

    public SearchFilters? Filters { get; init; }

    public int? Limit { get; init; }

    public int? Offset { get; init; }

    public Ranking? Ranking { get; init; }
}

/// <summary>A video that matches.</summary>
/// <param name="VideoId">YouTube's id.</param>
/// <param name="ChannelId">The uploading channel's id.</param>
/// <param name="Title">The title, as plain text.</param>
/// <param name="ChannelTitle">The channel's name.</param>
/// <param name="ViewCount">Views, if known.</param>
/// <param name="Score">Relevance times the safety prior. Comparable only within one search.</param>
/// <param name="SafetyVerdict">The verdict in force.</param>
/// <param name="SafetyPolicyFlags">The categories at medium or above.</param>
/// <param name="ContextualScores">Its score in each segment that it is in.</param>
public sealed record SearchResult(
    string VideoId,
    string? ChannelId,
    string? Title,
    string? ChannelTitle,
    long? ViewCount,
    double Score,
    Verdict SafetyVerdict,
    IReadOnlyList<RiskCategory> SafetyPolicyFlags,
    IReadOnlyDictionary<string, double> ContextualScores);

/// <summary>Which shards took part in a search.</summary>
/// <param name="ShardsQueried">How many were searched.</param>
/// <param name="ShardsWithHits">How many gave a result on this page.</param>
public sealed record ShardStats(int ShardsQueried, int ShardsWithHits);

public sealed record SearchResponse(IReadOnlyList<SearchResult> Results, long TotalMatched, double TookMs, ShardStats ShardStats);
