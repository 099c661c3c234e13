using BrandSafe.Domain.Channels;
using BrandSafe.Domain.Copyright;
using BrandSafe.Domain.Regions;
using BrandSafe.Domain.Values;

namespace BrandSafe.Domain.Searching;

/// <summary>Conditions that every result must meet. A video whose value is unknown does not meet a condition on it.</summary>
public sealed record SearchFilters
{
    /// <summary>ISO 639 codes; a video must be in one of them.</summary>
    public ValueList<string>? Language { get; init; }

    /// <summary>Where the campaign runs; a video must be suitable in all of them.</summary>
    public ValueList<Region>? Region { get; init; }

    /// <summary>A video must be of one of them.</summary>
    public ValueList<ChannelId>? ChannelIds { get; init; }

    public long? MinViewCount { get; init; }

    public long? MaxViewCount { get; init; }

    /// <summary>Inclusive.</summary>
    public DateTimeOffset? PublishedAfter { get; init; }

    /// <summary>Exclusive.</summary>
    public DateTimeOffset? PublishedBefore { get; init; }

    public int? MinDurationSeconds { get; init; }

    public int? MaxDurationSeconds { get; init; }

    /// <summary>Over the 24 hours up to its newest count.</summary>
    public double? MinViewsPerHour { get; init; }
    public double? MaxViewsPerHour { get; init; }
    public int? MaxToxicCommentPercent { get; init; }
    public int? MaxSpamCommentPercent { get; init; }
    public int? MinLikePercent { get; init; }

    /// <summary>A video must have trended, or have a tenth of its views, in one of them.</summary>
    public ValueList<Region>? PopularIn { get; init; }

    /// <summary>A video's channel must be of one of them.</summary>
    public ValueList<Region>? ChannelCountry { get; init; }
    public CopyrightStatus? Copyright { get; init; }
}
