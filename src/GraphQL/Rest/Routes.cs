using System.Text;
using BrandSafe.Domain;
using BrandSafe.Domain.Access;
using BrandSafe.Domain.Lists;
using BrandSafe.Domain.Policies;
using BrandSafe.Domain.Regions;
using BrandSafe.Domain.Values;
using BrandSafe.Domain.Videos;
using BrandSafe.Grains.Policies;
using BrandSafe.GraphQL.Access;
using BrandSafe.GraphQL.Audit;
using BrandSafe.GraphQL.Crawling;
using BrandSafe.GraphQL.Signals;
using BrandSafe.Projections.Access;
using BrandSafe.Projections.Exports;
using BrandSafe.Projections.Lists;
using BrandSafe.Projections.Placements;
using BrandSafe.Projections.Policies;
using BrandSafe.Projections.PreBid;
using BrandSafe.Projections.Searching;
using BrandSafe.Projections.Status;
using BrandSafe.Projections.Videos;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using static BrandSafe.GraphQL.Access.Permission;

namespace BrandSafe.GraphQL.Rest;

internal sealed record Completions(IReadOnlyList<string> Queries);

public sealed record PolicyList(IReadOnlyList<PolicyView> Policies);

public sealed record ListList(IReadOnlyList<ListView> Lists);

internal sealed record Export(IReadOnlyList<ExportFile> Files);

public sealed record KeyList(IReadOnlyList<ApiKey> Keys);

public sealed record KeyRequest
{
    public required Role Role { get; init; }

    public string? Advertiser { get; init; }

    public string? Name { get; init; }
}

/// <summary>
/// The /v1 routes. They are plain request delegates: bound parameters would be compiled at start, which every cold command pays
/// for.
/// </summary>
internal static class Routes
{
    public const string Get = "GET",
        Post = "POST",
        Put = "PUT",
        Delete = "DELETE";

    public static IReadOnlyList<Route> All { get; } =
    [.. Videos(), .. Lists(), .. Policies(), .. SignalRoutes.All(), .. CrawlRoutes.All(), .. AuditRoutes.All(), .. Administration()];

    public static void MapRest(this IEndpointRouteBuilder routes)
    {
        All.ToList().ForEach(route => routes.MapMethods(route.Path, [route.Method], route.Handle));
        routes.MapGet("/v1/openapi.json", http => http.Response.WriteAsJsonAsync(OpenApi.Document(All), OpenApi.Readable));
    }

    private static Route[] Videos() =>
        [
            Route.Of<PreBidRequest, PreBidResponse>(
                Post,
                "/v1/classify",
                Permission.PreBid,
                "Whether to bid on each of up to 1,000 videos.",
                (http, request) => http.Service<PreBidService>().DecideAsync(http.Caller(), request, http.RequestAborted)
            ),
            Route.Of(Get, "/v1/videos/{id}", Read, "A video, with its verdict.", http =>
                KnownAsync(http, id => http.Service<VideoQueries>().VideoAsync(id, http.RequestAborted))
            ),
            Route.Of(Get, "/v1/videos/{id}/safety", Read, "The verdict in force, with its evidence.", http =>
                KnownAsync(http, async id =>
                    (await http.Service<VideoQueries>().SafetyAsync([id], http.RequestAborted)).GetValueOrDefault(id)
                )
            ),
            Route.Of<SearchRequest, SearchResponse>(
                Post,
                "/v1/search",
                Read,
                "Videos that match a query and that a policy allows.",
                async (http, request) => await http.Service<SearchQueries>().SearchAsync(http.Caller(), request, http.RequestAborted)
            ),
            Route.Of<ExportRequest, ExportPage>(
                Post,
                "/v1/exports",
                Read,
                "A page of videos with their verdicts, features and transcripts.",
                async (http, request) => await http.Service<ExportQuery>().PageAsync(http.Caller(), request, http.RequestAborted)
            ),
            Route.Of(Get, "/v1/completions?query", Read, "A query with its last word completed.", async http => new Completions(
                await http.Service<SearchQueries>().CompleteAsync(http.Query("query") ?? "", null, http.RequestAborted)
            )),
            Route.Of<byte[], PlacementAudit>(
                Post,
                "/v1/placements?policy_id&region&as_of",
                Inspect,
                "Judges the placement report or URL list in the body.",
                async (http, file) =>
                    await http.Service<PlacementAuditor>()
                        .AuditAsync(
                            http.Caller(),
                            file,
                            http.Query("policy_id"),
                            Region.ParseOptional(http.Query("region")),
                            http.Time("as_of"),
                            http.RequestAborted
                        )
            ),
        ];

    private static Route[] Lists() =>
        [
            .. Enum.GetValues<ListKind>()
                .Select(kind =>
                    Route.Of<ListRequest, ListView>(
                        Post,
                        $"/v1/lists/{kind.Code()}",
                        ChangeOwn,
                        $"Makes an {kind.Code()} list, which then refreshes itself.",
                        (http, request) =>
                            WithItemsAsync(
                                http,
                                http.Service<ListService>().GenerateAsync(http.Caller(), kind, request, http.RequestAborted)
                            )
                    )
                ),
            Route.Of(Get, "/v1/lists", ReadOwn, "The advertiser's lists, without their items.", http =>
                ValueTask.FromResult(new ListList(http.Service<ListService>().All(http.Caller())))
            ),
            Route.Of(Get, "/v1/lists/{id}?version&as_of", ReadOwn, "One version of a list; by default the latest.", FindListAsync),
            Route.Of(
                Get,
                "/v1/lists/{id}/export?format&version&as_of",
                ReadOwn,
                "A list as urls, csv, google_ads or dv360 files.",
                async http => new Export(
                    ListExporter.Export(
                        await FindListAsync(http),
                        Json.FromCode<ExportFormat>(http.Query("format") ?? "urls")
                            ?? throw new InvalidInputException($"The format must be one of {Json.AllCodes<ExportFormat>()}.")
                    )
                )
            ),
            Route.Of(Get, "/v1/lists/{id}/changes?from&to", ReadOwn, "What changed between two versions, and why.", async http =>
                await http.Service<ListService>()
                    .CompareAsync(http.Caller(), ListId.Parse(http.Id()), http.Number("from"), http.Number("to"), http.RequestAborted)
            ),
            Route.Of(Delete, "/v1/lists/{id}", ChangeOwn, "Stops a list from refreshing. Its versions are kept.", async http =>
                await http.Service<ListService>().ArchiveAsync(http.Caller(), ListId.Parse(http.Id()))
            ),
        ];

    private static Route[] Policies() =>
        [
            Route.Of(Get, "/v1/policies", ReadOwn, "The built-in policies and the advertiser's.", http =>
                ValueTask.FromResult(new PolicyList(http.Service<PolicyBook>().All(http.Caller())))
            ),
            Route.Of(Get, "/v1/policies/{id}?version", ReadOwn, "One version of a policy; by default the latest.", http =>
                ValueTask.FromResult(http.Service<PolicyBook>().Find(http.Caller(), http.Id(), http.Number("version")))
            ),
            Route.Of<byte[], PolicyView>(
                Put,
                "/v1/policies/{id}",
                ChangeOwn,
                "Saves the YAML in the body as a policy's next version.",
                async (http, yaml) => await http.Service<PolicyBook>().SaveAsync(http.Caller(), http.Id(), Rules(yaml))
            ),
            Route.Of<byte[], DryRun>(
                Post,
                "/v1/policy-dry-runs?against&region",
                ReadOwn,
                "What the YAML in the body would gain and lose.",
                async (http, yaml) =>
                    await http.Service<PolicyQueries>()
                        .DryRunAsync(
                            http.Caller(),
                            Rules(yaml),
                            http.Query("against"),
                            Region.ParseOptional(http.Query("region")),
                            http.RequestAborted
                        )
            ),
        ];

    private static Route[] Administration() =>
        [
            Route.Of(Get, "/v1/status", Inspect, "Counts and projection lag.", async http =>
                await http.Service<StatusQuery>().GetAsync(http.RequestAborted)
            ),
            Route.Of(Get, "/v1/keys", Administer, "All API keys, without their secrets.", http =>
                ValueTask.FromResult(new KeyList(http.Service<AccessService>().Keys()))
            ),
            Route.Of<KeyRequest, ApiKey>(
                Post,
                "/v1/keys",
                Administer,
                "Makes a key. Its secret is in this answer only.",
                async (http, request) =>
                    await http.Service<AccessService>().CreateKeyAsync(http.Caller(), request.Role, request.Advertiser, request.Name)
            ),
            Route.Of(Delete, "/v1/keys/{id}", Administer, "Revokes a key.", async http =>
                await http.Service<AccessService>().RevokeKeyAsync(http.Caller(), http.Id())
            ),
        ];

    private static PolicyRules Rules(byte[] yaml) => PolicyYaml.Parse(Encoding.UTF8.GetString(yaml).TrimStart('\uFEFF'), "policy");

    private static ValueTask<ListView> FindListAsync(HttpContext http) =>
        WithItemsAsync(
            http,
            http.Service<ListService>()
                .FindAsync(http.Caller(), ListId.Parse(http.Id()), http.Number("version"), http.Time("as_of"), http.RequestAborted)
        );

    private static async ValueTask<ListView> WithItemsAsync(HttpContext http, Task<ListView> list) =>
        await http.Service<ListService>().WithItemsAsync(await list, http.RequestAborted);

    public static async ValueTask<T> KnownAsync<T>(HttpContext http, Func<VideoId, Task<T?>> find) =>
        await find(VideoId.Parse(http.Id()))
        ?? throw new NotFoundException($"The video {VideoId.Parse(http.Id())} is not known; import it first.");
}
