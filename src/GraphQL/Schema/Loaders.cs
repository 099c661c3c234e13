using BrandSafe.Domain.Channels;
using BrandSafe.Domain.Values;
using BrandSafe.Domain.Videos;
using BrandSafe.Projections.Channels;
using BrandSafe.Projections.Videos;

namespace BrandSafe.GraphQL.Schema;

// Each turns the look-ups of one request into one query.
internal sealed class VideoLoader(VideoQueries videos, IBatchScheduler scheduler, DataLoaderOptions options)
    : BatchDataLoader<VideoId, VideoView>(scheduler, options)
{
    protected override async Task<IReadOnlyDictionary<VideoId, VideoView>> LoadBatchAsync(
        IReadOnlyList<VideoId> keys,
        CancellationToken cancellationToken
    ) => await videos.VideosAsync(keys, cancellationToken);
}

internal sealed class SafetyLoader(VideoQueries videos, IBatchScheduler scheduler, DataLoaderOptions options)
    : BatchDataLoader<VideoId, SafetyView>(scheduler, options)
{
    protected override async Task<IReadOnlyDictionary<VideoId, SafetyView>> LoadBatchAsync(
        IReadOnlyList<VideoId> keys,
        CancellationToken cancellationToken
    ) => await videos.SafetyAsync(keys, cancellationToken);
}

internal sealed class FeaturesLoader(VideoQueries videos, IBatchScheduler scheduler, DataLoaderOptions options)
    : BatchDataLoader<VideoId, FeaturesView>(scheduler, options)
{
    protected override async Task<IReadOnlyDictionary<VideoId, FeaturesView>> LoadBatchAsync(
        IReadOnlyList<VideoId> keys,
        CancellationToken cancellationToken
    ) => await videos.FeaturesAsync(keys, cancellationToken);
}

internal sealed class EngagementLoader(VideoQueries videos, IBatchScheduler scheduler, DataLoaderOptions options)
    : GroupedDataLoader<VideoId, EngagementPoint>(scheduler, options)
{
    protected override Task<ILookup<VideoId, EngagementPoint>> LoadGroupedBatchAsync(
        IReadOnlyList<VideoId> keys,
        CancellationToken cancellationToken
    ) => videos.EngagementAsync(keys, cancellationToken);
}

internal sealed class ChannelLoader(ChannelQueries channels, IBatchScheduler scheduler, DataLoaderOptions options)
    : BatchDataLoader<ChannelId, ChannelView>(scheduler, options)
{
    protected override async Task<IReadOnlyDictionary<ChannelId, ChannelView>> LoadBatchAsync(
        IReadOnlyList<ChannelId> keys,
        CancellationToken cancellationToken
    ) => await channels.ChannelsAsync(keys, cancellationToken);
}

internal sealed class CatalogueLoader(ChannelQueries channels, IBatchScheduler scheduler, DataLoaderOptions options)
    : BatchDataLoader<ChannelId, Catalogue>(scheduler, options)
{
    protected override async Task<IReadOnlyDictionary<ChannelId, Catalogue>> LoadBatchAsync(
        IReadOnlyList<ChannelId> keys,
        CancellationToken cancellationToken
    ) => await channels.CataloguesAsync(keys, cancellationToken);
}

internal sealed class CaptionsLoader(VideoQueries videos, IBatchScheduler scheduler, DataLoaderOptions options)
    : BatchDataLoader<VideoId, ValueList<CaptionTrack>>(scheduler, options)
{
    protected override async Task<IReadOnlyDictionary<VideoId, ValueList<CaptionTrack>>> LoadBatchAsync(
        IReadOnlyList<VideoId> keys,
        CancellationToken cancellationToken
    ) => await videos.CaptionsAsync(keys, cancellationToken);
}
