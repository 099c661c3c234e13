using BrandSafe.Domain.Channels;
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

    internal SearchFilters ToFilters() =>
        new()
        {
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
