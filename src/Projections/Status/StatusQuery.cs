using BrandSafe.Grains.Storage;
using BrandSafe.Projections.Catalogs;
using BrandSafe.Projections.Pipeline;
using BrandSafe.Projections.Upkeep;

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
    IReadOnlyList<SetAside> SetAside
);

public sealed class StatusQuery(Projector projector, Catalog catalog, EventLog log)
{
    public async Task<StatusView> GetAsync(CancellationToken cancel)
    {
        using var loan = await projector.BorrowAsync(cancel, evenIfBehind: true);
        var live = loan.Generation;
        var totals = await log.TotalsAsync(cancel);
        return new StatusView(
            totals.Videos,
            totals.Channels,
            totals.Events,
            live.Index.DocumentCount,
            await live.Agenda.CountAwaitingDeepTierAsync(),
            live.Index.ShardCount,
            Math.Max(0, await log.HeadAsync() - live.Position),
            projector.Fault,
            StoreSchema.FormatVersion,
            [.. catalog.Damaged.Select(each => new SetAside(each.Key.Value, each.Value)), .. await live.Agenda.SetAsideAsync()]
        );
    }
}
