using BrandSafe.Domain.Values;
using BrandSafe.Grains.Hosting;
using BrandSafe.Grains.Storage;
using BrandSafe.Projections.Catalogs;
using BrandSafe.Projections.Clustering;
using BrandSafe.Projections.Pipeline;
using BrandSafe.Projections.Upkeep;
using Microsoft.Extensions.DependencyInjection;

namespace BrandSafe.Projections.Status;

/// <summary>What the system holds, and how far its projections have come.</summary>
/// <param name="Videos">Videos in the log.</param>
/// <param name="Channels">Channels in the log.</param>
/// <param name="Events">Events in the log.</param>
/// <param name="SearchableVideos">Videos in the search index.</param>
/// <param name="AwaitingDeepTier">Videos that only the fast tier has judged.</param>
/// <param name="Shards">The number of search shards.</param>
/// <param name="ProjectionLag">About how many events queries do not reflect yet.</param>
/// <param name="ProjectionFault">Why projections have stopped; null while they run.</param>
/// <param name="FormatVersion">The version of the stored data's format.</param>
/// <param name="SetAside">Up to 100 streams that cannot be read.</param>
/// <param name="Nodes">The living nodes of a cluster; empty for a lone node.</param>
public sealed record StatusView(
    long Videos,
    long Channels,
    long Events,
    long SearchableVideos,
    long AwaitingDeepTier,
    int Shards,
    long ProjectionLag,
    string? ProjectionFault,
    int FormatVersion,
    IReadOnlyList<SetAside> SetAside,
    IReadOnlyList<NodeView> Nodes
);

public sealed class StatusQuery(Projector projector, Catalog catalog, EventLog log, IServiceProvider services)
{
    public async Task<StatusView> GetAsync(CancellationToken cancel)
    {
        using var loan = await projector.BorrowAsync(cancel, evenIfBehind: true);
        var live = loan.Generation;
        var (totals, head) = (await log.TotalsAsync(cancel), await log.HeadAsync());
        return new StatusView(
            totals.Videos,
            totals.Channels,
            totals.Events,
            live.Index.DocumentCount,
            await live.Agenda.CountAwaitingDeepTierAsync(),
            live.Index.ShardCount,
            Math.Max(0, head - live.Position),
            projector.Fault,
            StoreSchema.FormatVersion,
            [.. catalog.Damaged.Select(each => new SetAside(each.Key.Value, each.Value)), .. await live.Agenda.SetAsideAsync()],
            [
                .. services
                    .GetRequiredService<Peers>()
                    .All.OrderBy(node => node.Name, StringComparer.Ordinal)
                    .Select(node => new NodeView(
                        node.Name,
                        [.. new[] { Roles.Ingest, Roles.Index, Roles.Gateway }.Where(role => node.Roles.HasFlag(role)).Select(Json.Code)],
                        [.. Enumerable.Range(0, live.Index.ShardCount).Where(shard => (node.Shards >> shard & 1) == 1)],
                        Math.Max(0, head - node.Position),
                        node.IsReady
                    )),
            ]
        );
    }
}
