using BrandSafe.Domain.Copyright;
using BrandSafe.Domain.Videos;
using BrandSafe.Grains.Copyright;
using BrandSafe.GraphQL.Access;
using BrandSafe.GraphQL.Rest;
using BrandSafe.Projections.Copyright;
using BrandSafe.Projections.Searching;
using static BrandSafe.GraphQL.Access.Permission;

namespace BrandSafe.GraphQL.Signals;

internal static class SignalRoutes
{
    public static Route[] All() =>
        [
            Route.Of<TrendingRequest, Trending>(
                Routes.Post,
                "/v1/trending",
                Read,
                "The videos that are gaining views fastest.",
                async (http, request) => await http.Service<TrendingQuery>().GetAsync(http.Caller(), request, http.RequestAborted)
            ),
            Route.Of(Routes.Get, "/v1/works", Inspect, "The registered reference works.", async http =>
                await http.Service<CopyrightService>().WorksAsync(http.RequestAborted)
            ),
            Route.Of<byte[], Work>(
                Routes.Put,
                "/v1/works/{id}?title&owner",
                Administer,
                "Registers a media file as a reference work.",
                async (http, media) =>
                    await http.Service<CopyrightService>()
                        .RegisterAsync(
                            http.Caller(),
                            http.Id(),
                            http.Query("title"),
                            http.Query("owner"),
                            await MediaReader.Default.ReadAsync(media, http.RequestAborted),
                            http.RequestAborted
                        )
            ),
            Route.Of(Routes.Delete, "/v1/works/{id}", Administer, "Withdraws a reference work.", async http =>
                await http.Service<CopyrightService>().WithdrawAsync(http.Caller(), http.Id(), http.RequestAborted)
            ),
            Route.Of<byte[], CopyrightCheck>(
                Routes.Put,
                "/v1/videos/{id}/media",
                Administer,
                "Checks a video's media file against the works.",
                async (http, media) =>
                    await http.Service<CopyrightService>()
                        .CheckAsync(
                            http.Caller(),
                            VideoId.Parse(http.Id()),
                            await MediaReader.Default.ReadAsync(media, http.RequestAborted),
                            http.RequestAborted
                        )
            ),
        ];
}
