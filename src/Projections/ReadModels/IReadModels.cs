using BrandSafe.Domain.Channels;
using BrandSafe.Domain.Content;
using BrandSafe.Domain.Features;
using BrandSafe.Domain.Policies;
using BrandSafe.Domain.Values;
using BrandSafe.Domain.Videos;
using BrandSafe.Projections.Channels;
using BrandSafe.Projections.Videos;

namespace BrandSafe.Projections.ReadModels;

/// <summary>A video as its channel's partition holds it.</summary>
/// <param name="Scores">For each category, in order.</param>
internal sealed record ChannelVideo(PolicyFacts Facts, DateTimeOffset? PublishedAt, long? Views, ValueList<double> Scores);

/// <summary>Whole rows to write; a null value deletes. No key appears twice.</summary>
internal sealed class Rows
{
    public Dictionary<VideoId, VideoView?> Videos { get; } = [];

    public Dictionary<VideoId, SafetyView?> Safety { get; } = [];

    public Dictionary<VideoId, PolicyFacts> Standing { get; } = [];

    public Dictionary<VideoId, ValueList<CaptionTrack>?> Captions { get; } = [];

    /// <summary>The JSON of <see cref="VideoFeatures"/>, as the content store has it.</summary>
    public Dictionary<VideoId, byte[]?> Features { get; } = [];

    public Dictionary<(VideoId Video, DateTimeOffset At), EngagementPoint> Engagement { get; } = [];

    public Dictionary<ChannelId, ChannelView> Channels { get; } = [];

    /// <summary>By the handle's hash, so that nothing here needs erasing.</summary>
    public Dictionary<ContentHash, ChannelId> Handles { get; } = [];

    public Dictionary<(ChannelId Channel, VideoId Video), ChannelVideo?> ChannelVideos { get; } = [];
}

/// <summary>
/// Answers by key. Every read names its partitions, and none joins or scans, so that a wide-column store can stand in for PostgreSQL.
/// A key that has no row is missing from the answer.
/// </summary>
internal interface IReadModels
{
    /// <summary>The position of the last <see cref="ApplyAsync"/> that completed; 0 before any.</summary>
    Task<long> PositionAsync();

    /// <summary>The position never becomes durable before the rows. Applying the same rows again changes nothing.</summary>
    Task ApplyAsync(Rows rows, long position);

    Task<Dictionary<VideoId, VideoView>> VideosAsync(IEnumerable<VideoId> ids, CancellationToken cancel);

    Task<Dictionary<VideoId, SafetyView>> SafetyAsync(IEnumerable<VideoId> ids, CancellationToken cancel);

    /// <summary>The little that a policy asks about, which is much quicker to read than a whole verdict.</summary>
    Task<Dictionary<VideoId, PolicyFacts>> StandingAsync(IEnumerable<VideoId> ids, CancellationToken cancel);

    Task<Dictionary<VideoId, VideoFeatures>> FeaturesAsync(IEnumerable<VideoId> ids, CancellationToken cancel);

    Task<Dictionary<VideoId, ValueList<CaptionTrack>>> CaptionsAsync(IEnumerable<VideoId> ids, CancellationToken cancel);

    Task<Dictionary<ChannelId, ChannelView>> ChannelsAsync(IEnumerable<ChannelId> ids, CancellationToken cancel);

    /// <summary>The channel that last had each handle. It may have another by now.</summary>
    Task<Dictionary<ContentHash, ChannelId>> HandlesAsync(IEnumerable<ContentHash> hashes, CancellationToken cancel);

    /// <summary>Newest first.</summary>
    Task<ILookup<VideoId, EngagementPoint>> EngagementAsync(IEnumerable<VideoId> ids, CancellationToken cancel);

    Task<ILookup<ChannelId, ChannelVideo>> ChannelVideosAsync(IEnumerable<ChannelId> ids, CancellationToken cancel);
}
