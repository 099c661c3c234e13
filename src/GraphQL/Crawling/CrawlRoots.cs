using BrandSafe.Domain.Access;
using BrandSafe.Domain.Channels;
using BrandSafe.Grains.Crawling;

namespace BrandSafe.GraphQL.Crawling;

[ExtendObjectType(OperationTypeNames.Query)]
internal sealed class CrawlRoots
{
    /// <summary>The crawl's queue, quota and latest problems.</summary>
    public Task<CrawlStatus> GetCrawlStatusAsync([Service] CrawlDesk desk) => desk.StatusAsync();

    /// <summary>What a crawl would cost. Calls nothing.</summary>
    /// <param name="input">What to fetch.</param>
    public Task<CrawlCost> DryRunCrawlAsync(CrawlRequest input, [Service] CrawlDesk desk) => desk.EstimateAsync(input);

    /// <summary>Unknown videos that ad servers and audits have asked about, queued for crawling; the first 10,000.</summary>
    public async Task<IReadOnlyList<string>> GetWantedVideoIdsAsync([Service] WantedVideos wanted) => await wanted.ListAsync(10_000);
}

[ExtendObjectType(OperationTypeNames.Mutation)]
internal sealed class CrawlMutations
{
    /// <summary>Queues a crawl, and answers at once.</summary>
    /// <param name="input">What to fetch.</param>
    public Task<CrawlStatus> CrawlAsync(CrawlRequest input, [Service] CrawlDesk desk) => desk.RequestAsync(input);

    /// <summary>Stops crawling a channel's new uploads.</summary>
    /// <param name="channelId">Its id, or its <c>/channel/</c> URL.</param>
    public Task<CrawlStatus> UnfollowChannelAsync(string channelId, [GlobalState] Caller caller, [Service] CrawlDesk desk) =>
        desk.UnfollowAsync(caller, ChannelId.Parse(channelId));
}
