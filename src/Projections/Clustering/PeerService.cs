using System.Globalization;
using System.Text.Json;
using BrandSafe.Grains.Hosting;
using BrandSafe.Grains.Storage;
using BrandSafe.Projections.Pipeline;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;

namespace BrandSafe.Projections.Clustering;

/// <summary>A node of the cluster.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Roles">Any of <c>ingest</c>, <c>index</c> and <c>gateway</c>.</param>
/// <param name="Shards">The shards that it answers for.</param>
/// <param name="ProjectionLag">About how many events it is behind the log.</param>
/// <param name="Ready">Whether it answers queries.</param>
public sealed record NodeView(string Name, IReadOnlyList<string> Roles, IReadOnlyList<int> Shards, long ProjectionLag, bool Ready);

/// <summary>This node's part in the cluster: it reports to the others, and answers their calls.</summary>
public sealed class PeerService
{
    public const string Sync = "/peer/sync",
        Catalog = "/peer/catalog",
        Erase = "/peer/erase",
        Shards = "/peer/shards",
        Snapshot = "/peer/snapshot";

    private readonly Peers peers;
    private readonly Projector projector;
    private readonly Catalogs.Catalog catalog;
    private readonly ShardKeeper keeper;
    private readonly ClusterOptions cluster;

    internal PeerService(IServiceProvider services) =>
        (peers, projector, catalog, keeper, cluster) = (
            services.GetRequiredService<Peers>(),
            services.GetRequiredService<Projector>(),
            services.GetRequiredService<Catalogs.Catalog>(),
            services.GetRequiredService<ShardKeeper>(),
            services.GetRequiredService<ProjectionOptions>().Cluster!
        );

    public async Task BeatAsync()
    {
        var (live, next) = (projector.Live, projector.Next);
        await peers.ExchangeAsync(
            new NodeReport(
                cluster.Name,
                cluster.PeerUrl,
                cluster.Roles,
                live?.Name,
                live?.Index.Local.Serving ?? 0,
                live?.Position ?? 0,
                projector.IsReady,
                next?.Name,
                next?.Index.Local.Serving ?? 0,
                projector.NextIsReady
            )
        );
        await catalog.RefreshAllAsync();
    }

    public Task ArrangeShardsAsync(CancellationToken cancel) => keeper.ArrangeAsync(cancel);

    public Task LeaveAsync() => peers.LeaveAsync();

    /// <summary>The caller has checked the cluster's secret.</summary>
    public async Task HandleAsync(HttpContext http)
    {
        var (query, cancel) = (http.Request.Query, http.RequestAborted);
        switch (http.Request.Path.Value)
        {
            case Sync:
                await projector.ReachAsync(Number("position"), cancel);
                break;
            case Catalog:
                await catalog.RefreshAllAsync();
                break;
            case Erase:
                var ids = await JsonSerializer.DeserializeAsync<List<string>>(http.Request.Body, cancellationToken: cancel);
                await Task.WhenAll(http.RequestServices.GetServices<ITextKeeper>().Select(each => each.EraseAsync(ids!, cancel)));
                break;
            case Shards:
                using (var request = new MemoryStream())
                using (var loan = projector.Borrow($"{query["generation"]}"))
                {
                    await http.Request.Body.CopyToAsync(request, cancel);
                    await http.Response.Body.WriteAsync(loan.Generation.Index.Answer((int)Number("operation"), request.ToArray()), cancel);
                }

                break;
            case Snapshot:
                await keeper.WriteSnapshotAsync($"{query["generation"]}", (int)Number("part"), http.Response.Body, cancel);
                break;
            default:
                http.Response.StatusCode = StatusCodes.Status404NotFound;
                break;
        }

        long Number(string name) => long.Parse($"{query[name]}", CultureInfo.InvariantCulture);
    }
}
