using BrandSafe.Domain;
using BrandSafe.Domain.Channels;
using BrandSafe.Domain.Observations;
using BrandSafe.Domain.Values;
using BrandSafe.Domain.Videos;
using BrandSafe.Grains.Channels;
using BrandSafe.Grains.Videos;
using BrandSafe.Ingest.Files;
using BrandSafe.Ingest.JsonFiles;
using Polly;

namespace BrandSafe.Ingest;

public sealed record Observations(IReadOnlyList<VideoObservation> Videos, IReadOnlyList<ChannelObservation> Channels)
{
    public static Observations Among(IReadOnlyList<FileRecord> records) =>
        new(
            [.. records.OfType<VideoRecord>().Select(record => record.Video)],
            [.. records.OfType<ChannelRecord>().Select(record => record.Channel)]
        );
}

public sealed record IntakeResult(int Imported, int Unchanged)
{
    /// <summary>One cause for each observation that could not be recorded, because its stream is damaged.</summary>
    public ValueList<string> Refused { get; init; } = [];
}

/// <summary>Hands observations to their grains.</summary>
public sealed class Intake(IGrainFactory grains, TimeProvider clock)
{
    /// <summary>When a node dies, its grains fail until the cluster has noticed and moved them.</summary>
    private static readonly ResiliencePipeline Handover = new ResiliencePipelineBuilder()
        .AddRetry(
            new()
            {
                ShouldHandle = new PredicateBuilder().Handle<OrleansException>(),
                MaxRetryAttempts = 30,
                Delay = TimeSpan.FromSeconds(1),
            }
        )
        .Build();

    public Task<IntakeResult> RecordAsync(IReadOnlyList<VideoObservation> videos) => RecordAsync(new Observations(videos, []));

    /// <summary>Completes once all are durable. Observations of one video or channel keep their order.</summary>
    public async Task<IntakeResult> RecordAsync(Observations observations)
    {
        var uploaders = observations
            .Videos.Select(video =>
                video.Uploader
                ?? (video.Facts.ChannelId is { } id ? new ChannelObservation(id, video.Provenance, video.Text.ChannelTitle) : null)
            )
            .OfType<ChannelObservation>()
            .Distinct();
        var (videos, channels) = (
            Task.WhenAll(
                observations.Videos.GroupBy(video => video.Id).Select(same => CountAsync([.. same], Video(same.Key).ObserveAsync))
            ),
            ChannelsAsync()
        );
        await Task.WhenAll(videos, channels);
        var all = videos.Result.Concat(channels.Result).ToList();
        return new IntakeResult(all.Sum(each => each.Imported), all.Sum(each => each.Unchanged))
        {
            Refused = [.. all.SelectMany(each => each.Refused)],
        };

        // What a video says of its channel is no record of its own, and is not counted.
        async Task<IntakeResult[]> ChannelsAsync()
        {
            var counted = await ObserveAsync(observations.Channels);
            await ObserveAsync(uploaders);
            return counted;
        }
    }

    /// <summary>The records of one JSON reply that was fetched from the API, at the time that it gives or else now.</summary>
    internal List<FileRecord> ReadReply(ReadOnlyMemory<byte> json, DateTimeOffset? fetchedAt = null)
    {
        var now = clock.GetUtcNow().ToMicroseconds();
        var when = new Provenance(Source.Api, fetchedAt < now ? fetchedAt.Value.ToMicroseconds() : now, Dated: true);
        return JsonFile.ReadRecord(new RawRecord(1, json, TooLarge: false), new Origin("reply", when, now, new ImportOptions()));
    }

    private static async Task<IntakeResult> CountAsync<T>(T[] observations, Func<T[], Task<int>> observe)
    {
        try
        {
            var changed = await Handover.ExecuteAsync(async _ => await observe(observations));
            return new IntakeResult(changed, observations.Length - changed);
        }
        catch (DamagedStreamException error)
        {
            return new IntakeResult(0, 0) { Refused = [.. observations.Select(_ => error.Message)] };
        }
    }

    private IVideoGrain Video(VideoId id) => grains.GetGrain<IVideoGrain>(id.Value);

    private Task<IntakeResult[]> ObserveAsync(IEnumerable<ChannelObservation> channels) =>
        Task.WhenAll(
            channels
                .GroupBy(channel => channel.Id)
                .Select(same => CountAsync([.. same], grains.GetGrain<IChannelGrain>(same.Key.Value).ObserveAsync))
        );
}
