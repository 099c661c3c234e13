using BrandSafe.Domain.Content;
using BrandSafe.Domain.Events;
using BrandSafe.Domain.Lists;
using BrandSafe.Domain.Videos;
using BrandSafe.Grains.Crawling;
using BrandSafe.Projections.Catalogs;
using BrandSafe.Projections.Pipeline;

namespace BrandSafe.Projections.Upkeep;

/// <summary>Queues the videos and channels that are due to be fetched again.</summary>
public sealed class RecrawlPlanner(Projector projector, Catalog catalog, CrawlQueue queue, Retention retention, TimeProvider clock)
{
    private const int MostAtOnce = 100_000;

    /// <summary>Ten units an hour, so that surges cannot starve the rest.</summary>
    private const int MostSurging = 500;

    private const double FastViewsPerDay = 50_000;

    /// <summary>Shares of the retention time. Spare quota is used from the first; from the second, nothing else comes before.</summary>
    private const double RoutineFrom = 0.5,
        ExpiringFrom = 0.8;

    private static readonly TimeSpan InDemandEvery = TimeSpan.FromDays(1),
        FastEvery = TimeSpan.FromHours(6),
        FastFor = TimeSpan.FromDays(7),
        SurgingEvery = TimeSpan.FromHours(1);

    public async Task PlanAsync(CancellationToken cancel)
    {
        await projector.SyncAsync(cancel);
        using var loan = await projector.BorrowAsync(cancel);
        var (agenda, now) = (loan.Generation.Agenda, clock.GetUtcNow());
        await queue.TidyAsync();
        await queue.AddOverdueWalksAsync();
        foreach (var (share, priority) in new[] { (ExpiringFrom, CrawlPriority.Expiring), (RoutineFrom, CrawlPriority.Routine) })
        {
            var due = await agenda.FetchedBeforeAsync(now - (retention.Api * share), MostAtOnce);
            await queue.AddAsync(
                due.Select(stream => new CrawlTask(
                    stream.Kind == StreamKey.VideoKind ? CrawlKind.Video : CrawlKind.Channel,
                    stream.Id,
                    priority,
                    CrawlDetails.None
                ))
            );
        }

        var listed = catalog
            .Lists.Values.Where(list => list is { Archived: false, Latest.Definition: { Kind: ListKind.Inclusion, Unit: ListUnit.Videos } })
            .SelectMany(list => list.Members)
            .Select(VideoId.Parse);
        await AddAsync(agenda.SurgingAsync(now - SurgingEvery, MostSurging), CrawlPriority.Surging);
        await AddAsync(agenda.FastMovingAsync(FastViewsPerDay, now - FastFor, now - FastEvery, MostAtOnce), CrawlPriority.InDemand);
        foreach (var videos in listed.Distinct().Chunk(MostAtOnce))
        {
            await AddAsync(agenda.StaleAmongAsync(videos, now - InDemandEvery), CrawlPriority.InDemand);
        }

        await PlanAskedAsync(cancel);
    }

    /// <summary>Only the gateway that an ad server asked knows of it.</summary>
    public async Task PlanAskedAsync(CancellationToken cancel)
    {
        using var loan = await projector.BorrowAsync(cancel);
        await AddAsync(
            loan.Generation.Agenda.StaleAmongAsync(loan.Generation.PreBid.TakeAsked(), clock.GetUtcNow() - InDemandEvery),
            CrawlPriority.InDemand
        );
    }

    private async Task AddAsync(Task<List<VideoId>> videos, CrawlPriority priority) =>
        await queue.AddAsync((await videos).Select(id => CrawlTask.Video(id, priority)));
}
