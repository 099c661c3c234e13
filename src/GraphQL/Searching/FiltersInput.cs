using BrandSafe.Domain.Channels;
using BrandSafe.Domain.Copyright;
using BrandSafe.Domain.Searching;

namespace BrandSafe.GraphQL.Searching;

/// <summary>Conditions that every result must meet. A video whose value is unknown does not meet a condition on it.</summary>
internal sealed class FiltersInput
{
    /// <summary>ISO 639 codes; a video must be in one of them.</summary>
    public IReadOnlyList<string>? Language { get; set; }

    /// <summary>ISO 3166 codes of where the campaign runs; a video must be suitable in all of them.</summary>
    public IReadOnlyList<string>? Region { get; set; }

    /// <summary>A video must be of one of these channels.</summary>
    public IReadOnlyList<string>? ChannelIds { get; set; }

    /// <summary>The fewest views.</summary>
    public long? MinViewCount { get; set; }

    /// <summary>The most views.</summary>
    public long? MaxViewCount { get; set; }

    /// <summary>The earliest time of publication, inclusive.</summary>
    public DateTimeOffset? PublishedAfter { get; set; }

    /// <summary>The latest time of publication, exclusive.</summary>
    public DateTimeOffset? PublishedBefore { get; set; }

    /// <summary>The shortest length.</summary>
    public int? MinDurationSeconds { get; set; }

    /// <summary>The longest length.</summary>
    public int? MaxDurationSeconds { get; set; }

    /// <summary>The fewest views an hour, over the 24 hours up to its newest count.</summary>
    public double? MinViewsPerHour { get; set; }

    /// <summary>The most views an hour, over the same span.</summary>
    public double? MaxViewsPerHour { get; set; }

    /// <summary>From 0 to 100.</summary>
    public int? MaxToxicCommentPercent { get; set; }

    /// <summary>From 0 to 100.</summary>
    public int? MaxSpamCommentPercent { get; set; }

    /// <summary>From 0 to 100, of likes and dislikes together.</summary>
    public int? MinLikePercent { get; set; }

    /// <summary>ISO 3166 codes; a video must have trended, or have a tenth of its views, in one of them.</summary>
    public IReadOnlyList<string>? PopularIn { get; set; }

    /// <summary>ISO 3166 codes; a video's channel must be of one of them.</summary>
    public IReadOnlyList<string>? ChannelCountry { get; set; }

    /// <summary>The outcome of its copyright check.</summary>
    public CopyrightStatus? Copyright { get; set; }

    internal SearchFilters ToFilters() =>
        new()
        {
            MinViewsPerHour = MinViewsPerHour,
            MaxViewsPerHour = MaxViewsPerHour,
            MaxToxicCommentPercent = MaxToxicCommentPercent,
            MaxSpamCommentPercent = MaxSpamCommentPercent,
            MinLikePercent = MinLikePercent,
            PopularIn = [.. (PopularIn ?? []).Select(Domain.Regions.Region.Parse)],
            ChannelCountry = [.. (ChannelCountry ?? []).Select(Domain.Regions.Region.Parse)],
            Copyright = Copyright,
            Language = [.. Language ?? []],
            Region = [.. (Region ?? []).Select(Domain.Regions.Region.Parse)],
            ChannelIds = [.. (ChannelIds ?? []).Select(ChannelId.Parse)],
            MinViewCount = MinViewCount,
            MaxViewCount = MaxViewCount,
            PublishedAfter = PublishedAfter?.ToUniversalTime(),
            PublishedBefore = PublishedBefore?.ToUniversalTime(),
            MinDurationSeconds = MinDurationSeconds,
            MaxDurationSeconds = MaxDurationSeconds,
        };
}
