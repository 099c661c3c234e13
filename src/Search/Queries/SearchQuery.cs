using BrandSafe.Domain.Channels;
using BrandSafe.Domain.Regions;
using BrandSafe.Domain.Searching;
using BrandSafe.Domain.Videos;
using BrandSafe.Search.Scoring;

namespace BrandSafe.Search.Queries;

/// <param name="Text">In the query language. Null matches every video.</param>
public sealed record SearchQuery(string? Text, int Limit)
{
    /// <summary>A limit that no search reaches.</summary>
    public const int NoLimit = 1 << 30;

    /// <summary>The cursor of the last hit that has been seen.</summary>
    public string? After { get; init; }

    /// <summary>Null turns the policy filter off.</summary>
    public PolicyFilter? Policy { get; init; }

    /// <summary>Only videos that this other policy blocks.</summary>
    public PolicyFilter? AlsoBlockedBy { get; init; }

    /// <summary>Find the videos that the policy blocks, instead of those that it allows.</summary>
    public bool Blocked { get; init; }

    /// <summary>A video must be in one of them.</summary>
    public IReadOnlyList<string> Segments { get; init; } = [];

    public SearchFilters Filters { get; init; } = new();

    public IReadOnlyList<VideoId> Except { get; init; } = [];

    /// <summary>The channels of the filter's countries; a video must be of one of them. Null is no condition.</summary>
    public IReadOnlyList<ChannelId>? AmongChannels { get; init; }

    /// <summary>Leaves out the videos that are known to be popular, but not there.</summary>
    public Region? NotOnlyPopularOutside { get; init; }
    public DateTimeOffset? MeasuredAfter { get; init; }
    internal DateTimeOffset? MeasuredBy { get; init; }
    internal bool LastMeasuredFirst => MeasuredBy is not null;

    public Ranking Ranking { get; init; } = new();

    public RankingSettings Settings { get; init; } = RankingSettings.Default;

    /// <summary>Null uses none.</summary>
    public Synonyms? Synonyms { get; init; }

    public SortOrder Sort { get; init; }

    public bool OnePerChannel { get; init; }

    public bool CountFacets { get; init; }

    public SearchMode Mode { get; init; }

    /// <summary>The query's meaning; needed unless the mode is keyword.</summary>
    public float[]? Vector { get; init; }

    /// <summary>What a freshness boost counts from.</summary>
    public DateTimeOffset Now { get; init; }

    public TimeSpan Deadline { get; init; } = TimeSpan.FromSeconds(2);
}
