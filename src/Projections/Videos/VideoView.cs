using BrandSafe.Domain.Copyright;
using BrandSafe.Domain.Regions;
using BrandSafe.Domain.Signals;
using BrandSafe.Domain.Videos;
using BrandSafe.Projections.Pipeline;

namespace BrandSafe.Projections.Videos;

/// <summary>A video as last observed. Null is unknown, never zero or false.</summary>
public sealed record VideoView
{
    /// <summary>YouTube's id.</summary>
    public required string VideoId { get; init; }

    /// <summary>The watch page.</summary>
    public string Url => Domain.Videos.VideoId.Parse(VideoId).Url;

    /// <summary>The uploading channel's id.</summary>
    public string? ChannelId { get; init; }

    /// <summary>The channel's name, as it was given with this video.</summary>
    public string? ChannelTitle { get; init; }

    /// <summary>The title, as plain text.</summary>
    public string? Title { get; init; }

    /// <summary>The description, as plain text.</summary>
    public string? Description { get; init; }

    /// <summary>The uploader's tags.</summary>
    public IReadOnlyList<string>? Tags { get; init; }

    /// <summary>When it was published.</summary>
    public DateTimeOffset? PublishedAt { get; init; }

    /// <summary>Its length; null also while it is live.</summary>
    public int? DurationSeconds { get; init; }

    /// <summary>YouTube's category.</summary>
    public int? CategoryId { get; init; }

    /// <summary>Views.</summary>
    public long? ViewCount { get; init; }

    /// <summary>Likes.</summary>
    public long? LikeCount { get; init; }

    /// <summary>Dislikes, which only sources from before 2022 have.</summary>
    public long? DislikeCount { get; init; }

    /// <summary>Comments.</summary>
    public long? CommentCount { get; init; }

    /// <summary>The language that the uploader declared for its sound.</summary>
    public string? AudioLanguage { get; init; }

    /// <summary>Whether it is a live broadcast.</summary>
    public LiveStatus? Live { get; init; }

    /// <summary>Whether YouTube marks it as made for children.</summary>
    public bool? MadeForKids { get; init; }

    /// <summary>Whether YouTube restricts it to adults.</summary>
    public bool? AgeRestricted { get; init; }

    /// <summary>Whether it is a Short, where the source says.</summary>
    public bool? IsShort { get; init; }

    /// <summary>The parts that its uploader has named.</summary>
    public IReadOnlyList<Chapter>? Chapters { get; init; }

    /// <summary>When it was found to be deleted or private; null while it is there.</summary>
    public DateTimeOffset? RemovedAt { get; init; }

    /// <summary>True once its text has expired or been erased.</summary>
    public bool TextErased { get; init; }

    /// <summary>The languages of the caption tracks that were judged.</summary>
    public IReadOnlyList<string> CaptionLanguages { get; init; } = [];

    /// <summary>Its speed, its likes, and what its comments are like.</summary>
    public required EngagementSignals Signals { get; init; }

    /// <summary>Where it was made, rated and watched.</summary>
    public required RegionalSignals Regions { get; init; }

    /// <summary>Whether it is in a registered work, with the evidence.</summary>
    public required CopyrightCheck Copyright { get; init; }

    /// <summary>The verdict in force.</summary>
    public SafetyView? Safety { get; init; }

    /// <summary>Without captions and comments.</summary>
    internal VideoText Text() =>
        new()
        {
            Title = Title,
            Description = Description,
            Tags = Tags is null ? null : [.. Tags],
            ChannelTitle = ChannelTitle,
        };

    internal static VideoView Of(VideoChange change) =>
        Of(change.Id, change.State, change.Text, change.Signals) with
        {
            Chapters = change.Chapters,
        };

    private static VideoView Of(VideoId id, VideoState video, VideoText text, EngagementSignals signals) =>
        new()
        {
            Signals = signals,
            Regions = RegionalSignals.Of(video),
            Copyright = CopyrightCheck.Of(video),
            VideoId = id.Value,
            ChannelId = video.Facts.ChannelId?.Value,
            ChannelTitle = text.ChannelTitle,
            Title = text.Title,
            Description = text.Description,
            Tags = text.Tags,
            PublishedAt = video.Facts.PublishedAt,
            DurationSeconds = video.Facts.DurationSeconds,
            CategoryId = video.Facts.CategoryId,
            ViewCount = video.Counts.Views,
            LikeCount = video.Counts.Likes,
            DislikeCount = video.Counts.Dislikes,
            CommentCount = video.Counts.Comments,
            AudioLanguage = video.Facts.AudioLanguage,
            Live = video.Facts.Live,
            IsShort = video.Facts.IsShort,
            RemovedAt = video.RemovedAt,
            TextErased = video.TitleIsErased,
            MadeForKids = video.Facts.MadeForKids,
            AgeRestricted = video.Facts.AgeRestricted,
            CaptionLanguages = [.. text.Captions.Select(track => track.Language).Distinct()],
        };
}

/// <summary>A video's counts at one time. Null is hidden or unknown.</summary>
/// <param name="ObservedAt">When they were seen.</param>
/// <param name="Dated">False when the source gave no time; <c>observedAt</c> is then when its file was written.</param>
/// <param name="ViewCount">Views.</param>
/// <param name="LikeCount">Likes.</param>
/// <param name="DislikeCount">Dislikes.</param>
/// <param name="CommentCount">Comments.</param>
public sealed record EngagementPoint(
    DateTimeOffset ObservedAt,
    bool Dated,
    long? ViewCount,
    long? LikeCount,
    long? DislikeCount,
    long? CommentCount
);
