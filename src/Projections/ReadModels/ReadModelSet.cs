using System.Text.Json;
using BrandSafe.Domain.Channels;
using BrandSafe.Domain.Content;
using BrandSafe.Domain.Features;
using BrandSafe.Domain.Policies;
using BrandSafe.Domain.Regions;
using BrandSafe.Domain.Values;
using BrandSafe.Domain.Videos;
using BrandSafe.Projections.Channels;
using BrandSafe.Projections.Videos;

namespace BrandSafe.Projections.ReadModels;

/// <summary>A video's policy facts, as of a position of the log.</summary>
internal sealed record StandingRow(PolicyFacts Facts, long At);

/// <summary>A video as its channel's partition holds it.</summary>
/// <param name="Scores">For each category, in order.</param>
internal sealed record ChannelVideo(PolicyFacts Facts, DateTimeOffset? PublishedAt, long? Views, ValueList<double> Scores, long At);

/// <summary>One generation's read models, by key. A key that has no row is missing from the answer.</summary>
/// <param name="catchUp">
/// Completes once this node has seen the log up to a position. Another node may have written a row before then.
/// </param>
internal sealed class ReadModelSet(IRowStore store, string generation, Func<long, CancellationToken, Task> catchUp)
{
    public Task<Dictionary<VideoId, VideoView>> VideosAsync(IEnumerable<VideoId> ids, CancellationToken cancel) =>
        OneEachAsync<VideoId, VideoView>(Table.Video, ids, cancel);

    public Task<Dictionary<VideoId, SafetyView>> SafetyAsync(IEnumerable<VideoId> ids, CancellationToken cancel) =>
        OneEachAsync<VideoId, SafetyView>(Table.Safety, ids, cancel);

    /// <summary>The little that a policy asks about, which is much quicker to read than a whole verdict.</summary>
    public async Task<Dictionary<VideoId, PolicyFacts>> StandingAsync(IEnumerable<VideoId> ids, CancellationToken cancel)
    {
        var rows = await OneEachAsync<VideoId, StandingRow>(Table.Standing, ids, cancel);
        await catchUp(rows.Values.Max(row => (long?)row.At) ?? 0, cancel);
        return rows.ToDictionary(pair => pair.Key, pair => pair.Value.Facts);
    }

    public Task<Dictionary<VideoId, VideoFeatures>> FeaturesAsync(IEnumerable<VideoId> ids, CancellationToken cancel) =>
        OneEachAsync<VideoId, VideoFeatures>(Table.Features, ids, cancel);

    public Task<Dictionary<VideoId, ValueList<CaptionTrack>>> CaptionsAsync(IEnumerable<VideoId> ids, CancellationToken cancel) =>
        OneEachAsync<VideoId, ValueList<CaptionTrack>>(Table.Captions, ids, cancel);

    public Task<Dictionary<ChannelId, ChannelView>> ChannelsAsync(IEnumerable<ChannelId> ids, CancellationToken cancel) =>
        OneEachAsync<ChannelId, ChannelView>(Table.Channel, ids, cancel);

    /// <summary>The channel that last had each handle. It may have another by now.</summary>
    public Task<Dictionary<ContentHash, ChannelId>> HandlesAsync(IEnumerable<ContentHash> hashes, CancellationToken cancel) =>
        OneEachAsync<ContentHash, ChannelId>(Table.Handle, hashes, cancel);

    public Task<List<(Region Country, ChannelId Channel)>> ChannelsInAsync(IEnumerable<Region> countries, CancellationToken cancel) =>
        ReadAsync<Region, ChannelId>(Table.CountryChannel, countries, cancel);

    /// <summary>Newest first.</summary>
    public async Task<ILookup<VideoId, EngagementPoint>> EngagementAsync(IEnumerable<VideoId> ids, CancellationToken cancel) =>
        (await ReadAsync<VideoId, EngagementPoint>(Table.Engagement, ids, cancel)).ToLookup(row => row.Key, row => row.Value);

    public async Task<ILookup<ChannelId, ChannelVideo>> ChannelVideosAsync(IEnumerable<ChannelId> ids, CancellationToken cancel)
    {
        var rows = await ReadAsync<ChannelId, ChannelVideo>(Table.ChannelVideo, ids, cancel);
        await catchUp(rows.Max(row => (long?)row.Value.At) ?? 0, cancel);
        return rows.ToLookup(row => row.Key, row => row.Value);
    }

    private async Task<Dictionary<TKey, TValue>> OneEachAsync<TKey, TValue>(Table table, IEnumerable<TKey> ids, CancellationToken cancel)
        where TKey : ITextValue<TKey> => (await ReadAsync<TKey, TValue>(table, ids, cancel)).ToDictionary();

    private async Task<List<(TKey Key, TValue Value)>> ReadAsync<TKey, TValue>(Table table, IEnumerable<TKey> ids, CancellationToken cancel)
        where TKey : ITextValue<TKey>
    {
        var keys = ids.Distinct().ToList();
        var found = keys.Count == 0 ? [] : await store.ReadAsync(generation, table, keys.ConvertAll(key => key.Value), cancel);
        return
        [
            .. found.SelectMany((bodies, i) => bodies.Select(body => (keys[i], JsonSerializer.Deserialize<TValue>(body, Json.Stored)!))),
        ];
    }
}
