using BrandSafe.Domain;
using BrandSafe.Domain.Access;
using BrandSafe.Domain.Channels;
using BrandSafe.Domain.Events;
using BrandSafe.Grains.Channels;
using BrandSafe.Grains.Storage;

namespace BrandSafe.Grains.Crawling;

/// <summary>How the crawl stands.</summary>
/// <param name="Configured">False without an API key; work then only waits.</param>
/// <param name="FollowedChannels">Channels that are walked on a schedule.</param>
/// <param name="Waiting">The tasks in the queue.</param>
/// <param name="Quota">What has been spent today.</param>
/// <param name="ParkedUntil">When work that waits for quota goes on; null if none does.</param>
/// <param name="Problems">The latest 20.</param>
public sealed record CrawlStatus(
    bool Configured,
    long FollowedChannels,
    IReadOnlyList<WaitingWork> Waiting,
    IReadOnlyList<QuotaUse> Quota,
    DateTimeOffset? ParkedUntil,
    IReadOnlyList<CrawlProblem> Problems
);

/// <summary>Takes requests to crawl, and says how they stand. It never calls the API itself.</summary>
public sealed class CrawlDesk(
    CrawlQueue queue,
    QuotaLedger ledger,
    EventLog log,
    YouTubeOptions options,
    IGrainFactory grains,
    TimeProvider clock
)
{
    public async Task<CrawlCost> EstimateAsync(CrawlRequest request)
    {
        var tasks = request.ToTasks();
        var streams = await log.ReadStreamsAsync(tasks.Select(task => task.Details.Channel).OfType<ChannelId>().Select(StreamKey.Of));
        return CrawlCost.Of(tasks, streams.ToDictionary(events => events.Key.Id, events => events.Fold<ChannelState>()), options.Quota);
    }

    public async Task<CrawlStatus> RequestAsync(CrawlRequest request)
    {
        var tasks = request.ToTasks();
        await queue.AddAsync(
            request.Captions == true && options.OAuthFile is null
                ? throw new InvalidInputException("Captions need OAuth; set BRANDSAFE_YOUTUBE_OAUTH where the node runs.")
                : tasks
        );
        return await StatusAsync();
    }

    public async Task<CrawlStatus> UnfollowAsync(Caller by, ChannelId channel)
    {
        await grains.GetGrain<IChannelGrain>(channel.Value).UnfollowAsync($"asked by {by.Id}");
        await queue.CancelAsync([channel.Value]);
        return await StatusAsync();
    }

    public async Task<CrawlStatus> StatusAsync(CrawlPriority least = default)
    {
        var (waiting, configured) = (await queue.WaitingAsync(least), options.Keys.Count > 0);
        var parked = configured && (await ledger.ParkedAsync()).Intersect(waiting.Select(work => work.Kind)).Any();
        return new CrawlStatus(
            configured,
            await queue.FollowedChannelsAsync(),
            waiting,
            await ledger.TodayAsync(),
            parked ? QuotaRules.ResetAfter(clock.GetUtcNow()) : null,
            await queue.ProblemsAsync(20)
        );
    }
}
