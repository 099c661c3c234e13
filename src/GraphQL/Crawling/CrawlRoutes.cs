using BrandSafe.Domain.Channels;
using BrandSafe.Grains.Crawling;
using BrandSafe.GraphQL.Access;
using BrandSafe.GraphQL.Rest;
using static BrandSafe.GraphQL.Access.Permission;

namespace BrandSafe.GraphQL.Crawling;

internal static class CrawlRoutes
{
    public static Route[] All() =>
        [
            Route.Of(Routes.Get, "/v1/crawls", Inspect, "The crawl's queue, quota and latest problems.", async http =>
                await http.Service<CrawlDesk>().StatusAsync()
            ),
            Route.Of<CrawlRequest, CrawlStatus>(Routes.Post, "/v1/crawls", Administer, "Queues a crawl.", async (http, request) =>
                await http.Service<CrawlDesk>().RequestAsync(request)
            ),
            Route.Of<CrawlRequest, CrawlCost>(
                Routes.Post,
                "/v1/crawl-dry-runs",
                Administer,
                "What a crawl would cost.",
                async (http, request) => await http.Service<CrawlDesk>().EstimateAsync(request)
            ),
            Route.Of(Routes.Delete, "/v1/followed-channels/{id}", Administer, "Stops crawling a channel's new uploads.", async http =>
                await http.Service<CrawlDesk>().UnfollowAsync(http.Caller(), ChannelId.Parse(http.Id()))
            ),
        ];
}
