using System.Collections.Concurrent;
using BrandSafe.Domain;
using BrandSafe.Domain.Access;
using BrandSafe.Domain.Channels;
using BrandSafe.Domain.Content;
using BrandSafe.Domain.Events;
using BrandSafe.Domain.Videos;
using BrandSafe.Grains.Channels;
using BrandSafe.Grains.Crawling;
using BrandSafe.Grains.Storage;
using BrandSafe.Grains.Videos;
using BrandSafe.Projections.Clustering;
using BrandSafe.Projections.Pipeline;
using Microsoft.Extensions.DependencyInjection;

namespace BrandSafe.Projections.Upkeep;

/// <summary>Whose text to erase.</summary>
public sealed record ErasureRequest
{
    /// <summary>Videos, by id or URL.</summary>
    public IReadOnlyList<string>? VideoIds { get; init; }

    /// <summary>Channels, each with all its videos. They stop being followed.</summary>
    public IReadOnlyList<string>? ChannelIds { get; init; }

    /// <summary>The channel ids of people whose comments are to go.</summary>
    public IReadOnlyList<string>? CommenterIds { get; init; }

    /// <summary>
    /// Also rewrite the shards and the database's files, whose free space still holds the old bytes. This takes as long as a
    /// rebuild.
    /// </summary>
    public bool? Scrub { get; init; }
}

/// <summary>What an erasure removed.</summary>
/// <param name="Streams">From how many videos and channels.</param>
/// <param name="Contents">How many pieces of text, old versions and derived features included.</param>
public sealed record Erasure(int Streams, int Contents);

/// <summary>Erases text when someone asks or its time is up, and ends overrides whose time is up.</summary>
public sealed class Eraser(
    Projector projector,
    Rebuilder rebuilder,
    ContentStore contents,
    CrawlQueue crawls,
    IEnumerable<ITextKeeper> keepers,
    IGrainFactory grains,
    Retention retention,
    TimeProvider clock,
    IServiceProvider services
)
{
    private const int AtOnce = 500;

    // A stream that cannot be read cannot record an erasure either, and must not hold up the others.
    private readonly ConcurrentDictionary<StreamKey, bool> stuck = new();

    /// <summary>Completes once no query shows the text.</summary>
    public async Task<Erasure> EraseAsync(Caller caller, ErasureRequest request, CancellationToken cancel)
    {
        var (channels, commenters) = (
            (request.ChannelIds ?? []).Select(id => ChannelId.Parse(id ?? "")).ToList(),
            (request.CommenterIds ?? []).Select(id => ChannelId.Parse(id ?? "")).ToList()
        );
        var streams = (request.VideoIds ?? [])
            .Select(id => StreamKey.Of(VideoId.Parse(id ?? "")))
            .Concat(channels.Select(StreamKey.Of))
            .ToList();
        if (streams.Count + commenters.Count == 0 && request.Scrub != true)
        {
            throw new InvalidInputException("Name a video, a channel or a commenter.");
        }

        await projector.SyncAsync(cancel);
        foreach (var channel in channels)
        {
            using var loan = await projector.BorrowAsync(cancel);
            await grains.GetGrain<IChannelGrain>(channel.Value).UnfollowAsync($"erased by {caller.Id}");
            streams.AddRange((await loan.Generation.Agenda.VideosOfAsync([channel]))[channel].Select(StreamKey.Of));
        }

        var everything = new EraseContent(clock.GetUtcNow(), Expiry: null, caller.Id, Only: null);
        var work = streams.Distinct().Select(stream => (stream, everything)).ToList();
        foreach (var commenter in commenters)
        {
            work.AddRange((await contents.WrittenByAsync(commenter)).Select(same => (same.Key, everything with { Only = [.. same] })));
        }

        await crawls.CancelAsync(streams.Select(stream => stream.Id));
        var erased = new List<int>();
        foreach (var some in work.Chunk(AtOnce))
        {
            erased.AddRange(await Task.WhenAll(some.Select(each => EraseAsync(each.stream, each.everything))));
        }

        await projector.SyncAsync(cancel);
        List<string> ids = [.. streams.Select(stream => stream.Id), .. commenters.Select(id => id.Value)];
        await Task.WhenAll(keepers.Select(keeper => keeper.EraseAsync(ids, cancel)));
        await services.GetRequiredService<Peers>().EraseAsync(ids, cancel);
        if (request.Scrub == true)
        {
            await rebuilder.RebuildAsync(shards: null, cancel);
            await contents.ScrubAsync(cancel);
        }

        return new Erasure(erased.Count(count => count > 0), erased.Sum());
    }

    /// <summary>Does some of what is due. True if there may be more.</summary>
    public async Task<bool> SweepAsync(CancellationToken cancel)
    {
        var now = clock.GetUtcNow();
        List<VideoId> overrides;
        List<StreamKey> texts;
        using (var loan = await projector.BorrowAsync(cancel, evenIfBehind: true))
        {
            overrides = (await loan.Generation.Agenda.ExpiredOverridesAsync(now)).FindAll(id => !stuck.ContainsKey(StreamKey.Of(id)));
            texts = (await loan.Generation.Agenda.ExpiredTextAsync(retention, now, AtOnce + stuck.Count)).FindAll(stream =>
                !stuck.ContainsKey(stream)
            );
        }

        await Task.WhenAll([
            .. overrides.Select(id =>
                UnlessDamagedAsync(StreamKey.Of(id), grains.GetGrain<IVideoGrain>(id.Value).LiftOverrideAsync(by: null))
            ),
            .. texts.Select(stream =>
                UnlessDamagedAsync(stream, EraseAsync(stream, new EraseContent(now, retention, By: null, Only: null)))
            ),
        ]);
        await (overrides.Count + texts.Count > 0 ? projector.SyncAsync(cancel) : Task.CompletedTask);
        return texts.Count >= AtOnce;
    }

    public Task SweepKeepersAsync(CancellationToken cancel) =>
        Task.WhenAll(keepers.Select(keeper => keeper.ExpireAsync(retention, clock.GetUtcNow(), cancel)));

    private Task<int> EraseAsync(StreamKey stream, EraseContent command) =>
        stream.Kind == StreamKey.VideoKind
            ? grains.GetGrain<IVideoGrain>(stream.Id).EraseAsync(command)
            : grains.GetGrain<IChannelGrain>(stream.Id).EraseAsync(command);

    private async Task UnlessDamagedAsync(StreamKey stream, Task work)
    {
        try
        {
            await work;
        }
        catch (DamagedStreamException)
        {
            stuck[stream] = true;
        }
    }
}
