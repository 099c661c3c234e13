using BrandSafe.Domain.Channels;
using BrandSafe.Domain.Values;
using BrandSafe.Domain.Videos;
using BrandSafe.Projections.Channels;
using BrandSafe.Projections.Videos;

namespace BrandSafe.GraphQL.Schema;

/// <summary>Turns the look-ups of one request into one query.</summary>
internal abstract class Loader<TKey, TValue>(
    Func<IReadOnlyList<TKey>, CancellationToken, Task<Dictionary<TKey, TValue>>> query,
    IBatchScheduler scheduler,
    DataLoaderOptions options
) : BatchDataLoader<TKey, TValue>(scheduler, options)
    where TKey : notnull
{
    protected override async Task<IReadOnlyDictionary<TKey, TValue>> LoadBatchAsync(
        IReadOnlyList<TKey> keys,
        CancellationToken cancellationToken
    ) => await query(keys, cancellationToken);
}

internal sealed class VideoLoader(VideoQueries videos, IBatchScheduler scheduler, DataLoaderOptions options)
    : Loader<VideoId, VideoView>(videos.VideosAsync, scheduler, options);

internal sealed class SafetyLoader(VideoQueries videos, IBatchScheduler scheduler, DataLoaderOptions options)
    : Loader<VideoId, SafetyView>(videos.SafetyAsync, scheduler, options);

internal sealed class FeaturesLoader(VideoQueries videos, IBatchScheduler scheduler, DataLoaderOptions options)
    : Loader<VideoId, FeaturesView>(videos.FeaturesAsync, scheduler, options);

internal sealed class CaptionsLoader(VideoQueries videos, IBatchScheduler scheduler, DataLoaderOptions options)
    : Loader<VideoId, ValueList<CaptionTrack>>(videos.CaptionsAsync, scheduler, options);

internal sealed class ChannelLoader(ChannelQueries channels, IBatchScheduler scheduler, DataLoaderOptions options)
    : Loader<ChannelId, ChannelView>(channels.ChannelsAsync, scheduler, options);

internal sealed class CatalogueLoader(ChannelQueries channels, IBatchScheduler scheduler, DataLoaderOptions options)
    : Loader<ChannelId, Catalogue>(channels.CataloguesAsync, scheduler, options);

internal sealed class EngagementLoader(VideoQueries videos, IBatchScheduler scheduler, DataLoaderOptions options)
    : GroupedDataLoader<VideoId, EngagementPoint>(scheduler, options)
{
    protected override Task<ILookup<VideoId, EngagementPoint>> LoadGroupedBatchAsync(
        IReadOnlyList<VideoId> keys,
        CancellationToken cancellationToken
    ) => videos.EngagementAsync(keys, cancellationToken);
}
