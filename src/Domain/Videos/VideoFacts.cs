using BrandSafe.Domain.Channels;
using BrandSafe.Domain.Content;
using BrandSafe.Domain.Observations;
using BrandSafe.Domain.Regions;
using BrandSafe.Domain.Values;

namespace BrandSafe.Domain.Videos;

/// <summary>Whether a video is a live broadcast.</summary>
public enum LiveStatus
{
    /// <summary>An upload, or a broadcast that has ended.</summary>
    None,

    /// <summary>A broadcast that has not started.</summary>
    Upcoming,

    /// <summary>On air.</summary>
    Live,
}

/// <summary>A point on Earth.</summary>
/// <param name="Latitude">Degrees north.</param>
/// <param name="Longitude">Degrees east.</param>
public sealed record GeoPoint(double Latitude, double Longitude);

/// <summary>What is known of a video. Null is unknown.</summary>
public sealed record VideoFacts : IFacts<VideoFacts>
{
    public static VideoFacts Unknown { get; } = new();

    public static IReadOnlyList<Field<VideoFacts>> Fields { get; } =
    [
        new(x => x.ChannelId, (to, from) => to with { ChannelId = from.ChannelId }),
        new(x => x.TitleHash, (to, from) => to with { TitleHash = from.TitleHash }),
        new(x => x.DescriptionHash, (to, from) => to with { DescriptionHash = from.DescriptionHash }),
        new(x => x.TagsHash, (to, from) => to with { TagsHash = from.TagsHash }),
        new(x => x.ChannelTitleHash, (to, from) => to with { ChannelTitleHash = from.ChannelTitleHash }),
        new(x => x.ChaptersHash, (to, from) => to with { ChaptersHash = from.ChaptersHash }),
        new(x => x.IsShort, (to, from) => to with { IsShort = from.IsShort }),
        new(x => x.PublishedAt, (to, from) => to with { PublishedAt = from.PublishedAt }),
        new(x => x.CategoryId, (to, from) => to with { CategoryId = from.CategoryId }),
        new(x => x.DefaultLanguage, (to, from) => to with { DefaultLanguage = from.DefaultLanguage }),
        new(x => x.AudioLanguage, (to, from) => to with { AudioLanguage = from.AudioLanguage }),
        new(x => x.DurationSeconds, (to, from) => to with { DurationSeconds = from.DurationSeconds }),
        new(x => x.Live, (to, from) => to with { Live = from.Live }),
        new(x => x.HasCaptions, (to, from) => to with { HasCaptions = from.HasCaptions }),
        new(x => x.LicensedContent, (to, from) => to with { LicensedContent = from.LicensedContent }),
        new(x => x.MadeForKids, (to, from) => to with { MadeForKids = from.MadeForKids }),
        new(x => x.AgeRestricted, (to, from) => to with { AgeRestricted = from.AgeRestricted }),
        new(x => x.Ratings, (to, from) => to with { Ratings = from.Ratings }),
        new(x => x.RegionRestriction, (to, from) => to with { RegionRestriction = from.RegionRestriction }),
        new(x => x.Location, (to, from) => to with { Location = from.Location }),
    ];

    public ChannelId? ChannelId { get; init; }

    public ContentHash? TitleHash { get; init; }

    public ContentHash? DescriptionHash { get; init; }

    public ContentHash? TagsHash { get; init; }

    public ContentHash? ChannelTitleHash { get; init; }

    public ContentHash? ChaptersHash { get; init; }

    public bool? IsShort { get; init; }

    public DateTimeOffset? PublishedAt { get; init; }

    public int? CategoryId { get; init; }

    public string? DefaultLanguage { get; init; }

    public string? AudioLanguage { get; init; }

    public int? DurationSeconds { get; init; }

    public LiveStatus? Live { get; init; }

    public bool? HasCaptions { get; init; }

    public bool? LicensedContent { get; init; }

    public bool? MadeForKids { get; init; }

    public bool? AgeRestricted { get; init; }

    /// <summary>The Data API's codes for ratings boards' certificates, such as <c>mpaaR</c>.</summary>
    public ValueList<string>? Ratings { get; init; }

    public RegionRestriction? RegionRestriction { get; init; }

    public GeoPoint? Location { get; init; }

    public IEnumerable<ContentHash?> Hashes() => [TitleHash, DescriptionHash, TagsHash, ChannelTitleHash, ChaptersHash];
}
