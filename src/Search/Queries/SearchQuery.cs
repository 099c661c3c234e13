using BrandSafe.Domain.Policies;
using BrandSafe.Domain.Searching;
using BrandSafe.Domain.Videos;

namespace BrandSafe.Search.Queries;

/// <param name="Text">Null matches every video.</param>
public sealed record SearchQuery(string? Text, int Limit)
{
    public int Offset { get; init; }

    /// <summary>Null turns the policy filter off.</summary>
    public Policy? Policy { get; init; }

    /// <summary>Find the videos that the policy blocks, instead of those that it allows.</summary>
    public bool Blocked { get; init; }

    /// <summary>A video must be in one of them.</summary>
    public IReadOnlyList<string> Segments { get; init; } = [];

    public SearchFilters Filters { get; init; } = new();

    /// <summary>From 0 to 1: the share of its score that a wholly unsafe video loses.</summary>
    public double SafetyLambda { get; init; }
}

public readonly record struct Hit(VideoId Id, double Score, int Shard);

public sealed record Hits(IReadOnlyList<Hit> Page, long Total, int ShardsQueried);
