using BrandSafe.Domain.Policies;
using BrandSafe.Domain.Regions;
using BrandSafe.Domain.Signals;
using BrandSafe.Domain.Verdicts;
using BrandSafe.Domain.Videos;

namespace BrandSafe.Search.Indexing;

/// <summary>A video as the index needs it.</summary>
/// <param name="CreatedAt">The log position of the video's first event. It orders equal scores, the same way on any shard.</param>
/// <param name="ChangedAt">The log position of the change that this document answers.</param>
public sealed record SearchDocument(
    VideoId Id,
    long CreatedAt,
    long ChangedAt,
    VideoFacts Facts,
    VideoText Text,
    long? Views,
    Assessment Assessment
)
{
    public IReadOnlyList<string> Entities { get; init; } = [];

    /// <summary>Those that its facts and assessment do not show.</summary>
    public Traits Traits { get; init; }

    public Reception Reception { get; init; }

    /// <summary>Over the day up to <see cref="MeasuredAt"/>.</summary>
    public double? ViewsPerHour { get; init; }
    public DateTimeOffset? MeasuredAt { get; init; }
    public IReadOnlyList<Region> PopularIn { get; init; } = [];
    public bool CopyrightChecked { get; init; }

    public float[]? Embedding { get; init; }

    /// <summary>False spares replacing a vector by itself.</summary>
    public bool EmbeddingChanged { get; init; } = true;

    /// <summary>All of a channel's videos share a shard. A video of no known channel is a channel by itself.</summary>
    internal string ShardKey => Facts.ChannelId?.Value ?? Id.Value;
}

/// <summary>A video that is to leave the index. Its positions are as a document's.</summary>
public sealed record Withdrawal(VideoId Id, long CreatedAt, long ChangedAt);
