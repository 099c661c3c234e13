using System.Collections.Concurrent;
using BrandSafe.Domain;
using BrandSafe.Domain.Channels;
using BrandSafe.Domain.Verdicts;
using BrandSafe.Domain.Videos;
using BrandSafe.Grains.Storage;
using BrandSafe.Grains.Videos;
using BrandSafe.Projections.Clustering;
using BrandSafe.Projections.Pipeline;
using BrandSafe.Projections.ReadModels;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace BrandSafe.Projections.Deepening;

/// <summary>Sends the most urgent videos to the deep tier.</summary>
public sealed partial class Deepener(Projector projector, IGrainFactory grains, IServiceProvider services, ILogger<Deepener> logger)
{
    public const int BatchSize = 64;

    // A video that breaks the deep tier keeps its fast verdict, and must not hold up the rest.
    private readonly ConcurrentDictionary<VideoId, bool> failed = new();

    /// <summary>Returns how many videos it took up; 0 when none is waiting.</summary>
    public async Task<int> RunBatchAsync(int most, CancellationToken cancel)
    {
        List<(VideoId Video, ChannelId? Channel)> next;
        ILookup<ChannelId, ChannelVideo> channels;
        using (var loan = await projector.BorrowAsync(cancel))
        {
            next = await loan.Generation.Agenda.AwaitingDeepTierAsync(Math.Clamp(most, 0, BatchSize), failed.Keys, cancel);
            channels = await loan.Generation.Models.ChannelVideosAsync(next.Select(each => each.Channel).OfType<ChannelId>(), cancel);
        }

        // A grain is busy while it waits for a worker, so few are started at a time.
        var options = new ParallelOptions
        {
            MaxDegreeOfParallelism = (Environment.ProcessorCount + 1) * Math.Max(1, services.GetRequiredService<Peers>().All.Count),
            CancellationToken = cancel,
        };
        await Parallel.ForEachAsync(next, options, (each, _) => DeepenAsync(each.Video, each.Channel is { } id ? channels[id] : []));
        if (next.Count > 0)
        {
            await projector.SyncAsync(cancel);
        }

        return next.Count;
    }

    /// <summary>Works through the queue for as long as the node runs, but stands aside while an import keeps the projector busy.</summary>
    public async Task RunAsync(CancellationToken stopping)
    {
        while (!stopping.IsCancellationRequested)
        {
            try
            {
                if (projector.IsBusy || await RunBatchAsync(BatchSize, stopping) == 0)
                {
                    await Task.Delay(TimeSpan.FromSeconds(1), stopping);
                }
            }
            catch (Exception error) when (stopping.IsCancellationRequested || error is UnavailableException || StoreFaults.IsOutage(error))
            {
                await Task.WhenAny(Task.Delay(TimeSpan.FromSeconds(5), stopping));
            }
        }
    }

    internal static ChannelPrior? PriorOf(VideoId video, IEnumerable<ChannelVideo> catalogue)
    {
        // As many as the trees were trained with.
        const int Most = 8;
        var others = catalogue
            .Where(each => each.Facts.IsRated() && each.Facts.Id != video)
            .OrderByDescending(each => each.PublishedAt)
            .Take(Most)
            .ToList();
        return others.Count == 0
            ? null
            : new ChannelPrior(
                others.Count,
                [.. Garm.Categories.Select(category => Math.Round(others.Average(each => each.Scores[(int)category]), 3))]
            );
    }

    [LoggerMessage(LogLevel.Warning, "The deep tier failed on {Video}, which keeps its fast verdict: {Cause}")]
    private static partial void LogFailure(ILogger logger, VideoId video, string cause);

    private async ValueTask DeepenAsync(VideoId video, IEnumerable<ChannelVideo> catalogue)
    {
        try
        {
            await grains.GetGrain<IVideoGrain>(video.Value).DeepenAsync(PriorOf(video, catalogue));
        }
        catch (Exception error)
            when (error is DamagedStreamException or not (UnavailableException or InvalidInputException) && !StoreFaults.IsOutage(error))
        {
            failed[video] = true;
            LogFailure(logger, video, error.Message);
        }
    }
}
