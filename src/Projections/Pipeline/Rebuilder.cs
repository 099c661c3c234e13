using BrandSafe.Grains.Storage;
using BrandSafe.Projections.Clustering;
using Microsoft.Extensions.DependencyInjection;
using Npgsql;

namespace BrandSafe.Projections.Pipeline;

/// <summary>Builds all projections again from the log, beside the live ones, and then switches to them.</summary>
public sealed class Rebuilder
{
    private static readonly TimeSpan Tick = TimeSpan.FromMilliseconds(50);

    private readonly Projector projector;
    private readonly Generations generations;
    private readonly EventLog log;
    private readonly Peers peers;
    private readonly ShardKeeper? keeper;

    internal Rebuilder(IServiceProvider services) =>
        (projector, generations, log, peers, keeper) = (
            services.GetRequiredService<Projector>(),
            services.GetRequiredService<Generations>(),
            services.GetRequiredService<EventLog>(),
            services.GetRequiredService<Peers>(),
            services.GetRequiredService<ProjectionOptions>().Cluster is null ? null : services.GetRequiredService<ShardKeeper>()
        );

    /// <summary>In a cluster, every node builds its own part, and the rebuild goes on if the caller gives up.</summary>
    /// <param name="shards">Null keeps their number.</param>
    public async Task RebuildAsync(int? shards, CancellationToken cancel)
    {
        GenerationName next;
        using (var loan = await projector.BorrowAsync(cancel, evenIfBehind: true))
        {
            next = Generations.New(shards ?? loan.Generation.Index.ShardCount);
        }

        while (!await generations.TryAnnounceAsync(next))
        {
            await Task.Delay(Tick, cancel);
        }

        await (
            keeper is null
                ? BuildAsync(next, cancel)
                : UntilAsync(() => peers.All.Count > 0 && peers.All.All(node => node.Generation == next.Name), cancel)
        );
    }

    /// <summary>For a node of a cluster: takes part in a rebuild, if one is under way.</summary>
    public async Task FollowAsync(CancellationToken cancel)
    {
        if (
            projector.Live is { } live
            && await generations.ReadAsync() is var (current, next)
            && (current!.Name != live.Name ? current : next) is { } wanted
        )
        {
            await BuildAsync(wanted, cancel);
        }
    }

    private static async Task UntilAsync(Func<bool> condition, CancellationToken cancel)
    {
        while (!condition())
        {
            await Task.Delay(Tick, cancel);
        }
    }

    private async Task BuildAsync(GenerationName name, CancellationToken cancel)
    {
        Generation? retired = null;
        try
        {
            var next = retired = projector.Next = await generations.OpenAsync(name);
            await (keeper is null ? CatchUpAsync(next, cancel) : AgreeAsync(next, keeper, cancel));

            // With the live generation paused, the new one goes at least as far, so that no query sees time run backwards.
            await projector.WhilePausedAsync(
                async _ =>
                {
                    await CatchUpAsync(next, cancel);
                    await generations.MakeLiveAsync(next.Name);
                    retired = projector.SwitchToNext();
                },
                cancel
            );
            await UntilAsync(() => peers.All.All(node => node.Generation != retired!.Name), cancel);
        }
        finally
        {
            projector.Next = null;
            await UntilAsync(() => retired?.InUse != true, CancellationToken.None);
            retired?.Dispose();
            if (keeper is null)
            {
                await AbandonAsync(name);
            }
        }

        await generations.DeleteOthersAsync(shared: true);
    }

    // While it stays announced, no other rebuild can start; so this waits out a database that is restarting.
    private async Task AbandonAsync(GenerationName name)
    {
        for (var tries = 1; ; tries++)
        {
            try
            {
                await generations.AbandonAsync(name.Name);
                return;
            }
            catch (NpgsqlException) when (tries < 200)
            {
                await Task.Delay(Tick * 2);
            }
        }
    }

    private async Task CatchUpAsync(Generation next, CancellationToken cancel)
    {
        for (var head = await log.HeadAsync(); next.WrittenPosition < head && await next.AdvanceAsync(cancel);)
        {
            cancel.ThrowIfCancellationRequested();
        }

        next.Commit();
    }

    // Keeps it up with the log until every node has its part.
    private async Task AgreeAsync(Generation next, ShardKeeper shards, CancellationToken cancel)
    {
        for (
            projector.NextIsReady = false;
            !projector.NextIsReady || (await generations.ReadAsync()).Live!.Name != next.Name;
            await Task.Delay(Tick, cancel)
        )
        {
            next.Index.Local.Hold(shards.AssignedHere(next.Index.ShardCount) | next.Index.Local.Held);
            await CatchUpAsync(next, cancel);
            while (await next.JoinAsync(cancel))
            {
                cancel.ThrowIfCancellationRequested();
            }

            projector.NextIsReady = true;
            if (peers.All.All(node => node.Generation == next.Name || (node.Next == next.Name && node.NextIsReady)))
            {
                await generations.MakeLiveAsync(next.Name);
            }
        }
    }
}
