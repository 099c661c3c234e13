using BrandSafe.Domain.Lists;
using BrandSafe.Domain.Values;
using BrandSafe.Domain.Videos;
using BrandSafe.Projections.History;
using BrandSafe.Projections.Lists;
using BrandSafe.Projections.Searching;
using BrandSafe.Projections.Status;
using BrandSafe.Projections.Videos;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace BrandSafe.GraphQL.Rest;

/// <summary>
/// The /v1 routes. They are plain request delegates: bound parameters would be compiled at start, which every cold command pays
/// for.
/// </summary>
internal static class Routes
{
    public static void MapRest(this IEndpointRouteBuilder routes)
    {
        routes.MapGet("/v1/videos/{id}", http =>
            ForVideoAsync(http, id => http.Service<VideoQueries>().VideoAsync(id, http.RequestAborted))
        );
        routes.MapGet("/v1/videos/{id}/safety", http =>
            ForVideoAsync(http, async id =>
                (await http.Service<VideoQueries>().SafetyAsync([id], http.RequestAborted)).GetValueOrDefault(id)
            )
        );
        routes.MapGet("/v1/videos/{id}/history", http =>
            ForVideoAsync(http, id =>
                http.Service<HistoryQueries>()
                    .VerdictsAsync(id, http.Request.Query["as_of"] is [{ } time, ..] ? Times.Parse(time) : null, http.RequestAborted)
            )
        );
        routes.MapPost("/v1/search", async http =>
            await http.AnswerAsync(
                await http.Service<SearchQueries>().SearchAsync(await http.ReadAsync<SearchRequest>(), http.RequestAborted)
            )
        );
        routes.MapGet("/v1/completions", async http =>
            await http.AnswerAsync(
                new
                {
                    Completions = await http.Service<SearchQueries>()
                        .CompleteAsync(http.Request.Query["query"].ToString(), null, http.RequestAborted),
                }
            )
        );
        foreach (var kind in Enum.GetValues<ListKind>())
        {
            routes.MapPost($"/v1/lists/{kind.Code()}", async http =>
                await http.AnswerAsync(
                    await http.Service<ListService>().GenerateAsync(kind, await http.ReadAsync<ListRequest>(), http.RequestAborted)
                )
            );
        }

        routes.MapGet("/v1/status", async http => await http.AnswerAsync(await http.Service<StatusQuery>().GetAsync(http.RequestAborted)));
    }

    private static async Task ForVideoAsync<T>(HttpContext http, Func<VideoId, Task<T?>> find)
    {
        // Routing leaves an escaped slash escaped, and a video's URL has several.
        var id = VideoId.Parse(Uri.UnescapeDataString((string)http.Request.RouteValues["id"]!));
        await (
            await find(id) is { } found
                ? http.AnswerAsync(found)
                : Problems.WriteAsync(http, StatusCodes.Status404NotFound, $"The video {id} is not known; import it first.")
        );
    }
}
