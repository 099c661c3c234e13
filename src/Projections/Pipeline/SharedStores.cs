using BrandSafe.Grains.Hosting;
using BrandSafe.Grains.Storage;
using BrandSafe.Projections.ReadModels;
using BrandSafe.Projections.Upkeep;
using Npgsql;

namespace BrandSafe.Projections.Pipeline;

/// <summary>
/// A generation's read models and agenda, which all nodes share. In a cluster, whichever index node gets to a batch first writes it, so
/// there is no leader to lose.
/// </summary>
internal sealed class SharedStores(string generation, IRowStore rows, NpgsqlDataSource database, ClusterOptions? cluster)
{
    private static readonly TimeSpan Tick = TimeSpan.FromMilliseconds(20);

    private (long Rows, long Agenda) positions;

    public Agenda Agenda { get; } = new(database, generation);

    public async Task<long> PositionAsync()
    {
        positions = (await rows.PositionAsync(generation), await Agenda.PositionAsync());
        return Math.Min(positions.Rows, positions.Agenda);
    }

    /// <summary>Completes once both hold the changes, whoever wrote them.</summary>
    public async Task StoreAsync(Changes changes, CancellationToken cancel)
    {
        if (cluster is null)
        {
            await WriteAsync(changes);
            return;
        }

        for (; await PositionAsync() < changes.Position; await Task.Delay(Tick, cancel))
        {
            await using var turn = cluster.Has(Roles.Index) ? await database.TryLockAsync(generation) : null;
            if (turn is not null && await PositionAsync() < changes.Position)
            {
                await WriteAsync(changes);
                return;
            }
        }
    }

    private async Task WriteAsync(Changes changes)
    {
        if (changes.Position > positions.Rows)
        {
            await rows.ApplyAsync(generation, RowBuilder.Build(changes.After(positions.Rows)), changes.Position);
            positions.Rows = changes.Position;
        }

        if (changes.Position > positions.Agenda)
        {
            await Agenda.ApplyAsync(changes.After(positions.Agenda));
            positions.Agenda = changes.Position;
        }
    }
}
